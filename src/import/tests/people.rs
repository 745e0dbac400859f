//! Which name a user gets, and what comes along with it.

use super::{Options, assert_rows, assert_stops, users};

fn rows(usernames: &[&str], addresses: usize) -> String {
    let row = |(n, name): (usize, &&str)| {
        format!("{name},{},<B>\n", if n < addresses { format!("{n}@x.example") } else { String::new() })
    };
    format!("username,email,hash\n{}", usernames.iter().enumerate().map(row).collect::<String>())
}

#[test]
fn the_name_column_is_chosen_once_for_the_whole_file() {
    assert_rows(&rows(&["a", "b"], 2), &["2 a ", "3 b "]);
    assert_rows(&rows(&["a", "NULL"], 2), &["2 0@x.example", "3 1@x.example"]);
    assert_rows(&rows(&["", ""], 1), &["2 0@x.example", "3: username must not be empty"]);
    assert_rows(&rows(&["a", ""], 1), &["2 a ", "3: username must not be empty"]);
    assert_stops(&rows(&["", "b"], 1), &["line 2", "\"username\"", "\"email\"", "--username-column"]);
    let nearly_all = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", ""];
    assert_stops(&rows(&nearly_all, 11), &["line 12", "\"username\"", "\"email\""]);

    assert_rows(&rows(&["0b8f4a52-7c1e-4d0a-9a55-3f2b6c9d1e77"], 1), &["2 0@x.example"]);
    assert_rows("uid,name,pass,mail\n0,,,\n1,a,<B>,\n", &["3 a "]);

    let by_address = Options { username_column: Some("email".into()), ..Options::default() };
    let user = users(&rows(&["a"], 1), by_address).remove(0);
    assert_eq!((user.username.as_str(), user.email.as_deref()), ("0@x.example", Some("0@x.example")));
    assert_eq!(user.other_names, ["a"]);
}

#[test]
fn an_address_is_verified_only_on_the_old_systems_word() {
    let is_verified = |column: &str, cell: &str, addresses_verified| {
        let text = format!("email,hash,{column}\na@x.example,<B>,{cell}\n");
        users(&text, Options { addresses_verified, ..Options::default() })[0].email_verified
    };
    assert!(
        is_verified("EmailConfirmed", "1", false) && is_verified("email_verified_at", "2024-01-01 10:00:00", false)
    );
    assert!(is_verified("verified_email_addresses", "b@x.example|A@x.example", false));
    assert!(!is_verified("verified_email_addresses", "b@x.example", false));
    assert!(!is_verified("is_verified", "0", true) && !is_verified("is_verified", "1", false));
    assert!(!is_verified("email_verified_at", "0000-00-00 00:00:00", false));
    assert!(!is_verified("email_confirmed_at,confirmed_at", ",2024-01-01", false));
    assert!(!is_verified("raw_user_meta_data", r#""{""email_verified"":true}""#, false));
    assert!(is_verified("note", "", true) && !is_verified("email_verified", "false", true));
}

#[test]
fn groups_are_read_as_each_system_lists_them() {
    for text in [
        "user,hash,groups\na,<B>,\"staff, ops\"\n",
        "user,hash,groups\na,<B>,\"{staff,ops}\"\n",
        "user,hash,groups\na,<B>,\"[\"\"staff\"\",\"\"ops\"\"]\"\n",
        "user,hash,memberOf\na,<B>,\"CN=staff,DC=x;CN=ops,DC=x\"\n",
        r#"[{"user":"a","hash":"<B>","groups":["/staff",{"name":"ops"}],"user_metadata":{"groups":["admin"]}}]"#,
        r#"[{"model":"auth.user","fields":{"username":"a","password":"<B>","groups":[7,8,["ops"]]}},
            {"model":"auth.group","pk":7,"fields":{"name":"staff"}}]"#,
        "dn: cn=staff\ncn: staff\nmember: UID=a, dc=x\n\ndn: uid=a,dc=x\nuid: a\nuserPassword: <B>\n\n\
         dn: cn=ops\ncn: ops\nmemberUid: b\nmemberUid: a\n\ndn: cn=others\ncn: others\nmemberUid: b\n",
    ] {
        assert_eq!(users(text, Options::default())[0].groups, ["staff", "ops"], "{text}");
    }
}

#[test]
fn a_name_is_taken_whole_or_from_its_parts() {
    let both =
        users("user,hash,first_name,last_name,name\na,<B>,Zoë,Quill,\nb,<B>,B,,Ben B.\nc,<B>,,,\n", Options::default());
    assert_eq!(both.iter().map(|it| it.name.as_deref()).collect::<Vec<_>>(), [Some("Zoë Quill"), Some("Ben B."), None]);
}

#[test]
fn no_hash_is_left_behind_unasked() {
    let text = "user,password_hash,legacy\na,<B>,\nb,!,<B>\nc,not cached,\n";
    assert_stops(text, &["\"legacy\"", "line 3", "--hash-column", "--ignore-column"]);
    assert_stops(r#"{"user":"a","hash":"","auth":{"secret":"<B>"}}"#, &["\"auth.secret\""]);
    let ignoring = Options { ignored_columns: vec!["legacy".into()], ..Options::default() };
    assert_eq!(users(text, ignoring).iter().filter(|user| user.password_hash.is_none()).count(), 2);
    assert_rows("user,hash,remember\na,<B>,<B>\nb,3|<A>,\n", &["2 a <B>", "3 b <A>"]);

    let meteor = r#"{"emails":[{"address":"a@x.example","verified":true}],"services":{"password":{"bcrypt":"<B>"}}}"#;
    assert_rows(meteor, &["1 a@x.example bcrypt_sha256$<B>"]);
    let with_another = meteor.replacen('{', r#"{"email":"new@x.example","#, 1);
    assert_eq!([meteor, &with_another].map(|text| users(text, Options::default())[0].email_verified), [true, false]);
}
