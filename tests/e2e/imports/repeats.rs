//! One account for one person, however often an import runs.

use std::process::Stdio;

use super::steps::*;
use crate::harness::*;

#[test]
fn another_name_column_makes_nobody_twice() {
    let broker = Broker::start(Stack::Software);
    let file = export("keycloak.json");
    for (first, second) in [("username", "email"), ("email", "username")] {
        let site = broker.site();
        import(&site, &file, &["--username-column", first]).succeeds();
        let before = names(&site);
        for flags in [&["--username-column", second, "--dry-run"][..], &["--username-column", second][..]] {
            assert_holds(&import(&site, &file, flags).json(), &json!({"created": 0, "exists": 5}), second);
        }
        assert_eq!(names(&site), before);
    }
}

#[test]
fn accounts_that_have_only_a_name_and_a_hash_are_found_under_either_name() {
    let broker = Broker::start(Stack::Software);
    let (site, file) = (broker.site(), export("auth0-hashes.ndjson"));
    // An earlier version named each row by whichever field it had, and took no notice of `blocked`.
    let before = ["ines", "joao", "kit@shop.example", "lou@shop.example"];
    let row = |(name, line): (&str, &str)| json!({"username": name, "password_hash": serde_json::from_str::<Value>(line).unwrap()["passwordHash"]});
    let rows: Vec<_> = before.into_iter().zip(read_export("auth0-hashes.ndjson").lines()).map(row).collect();
    site.post("/password-imports", json!({"accounts": rows})).ok(200);

    for flags in [&[][..], &["--username-column", "email"][..]] {
        let outcome = import(&site, &file, flags);
        assert_holds(&outcome.json(), &json!({"created": 0, "exists": 4}), "the report");
        assert!(outcome.stderr.contains("line 4:"), "lou is active, which needs a remark: {}", outcome.stderr);
    }
    assert_eq!(names(&site), before);
}

#[test]
fn two_systems_that_number_their_users_alike_lose_nobody() {
    let broker = Broker::start(Stack::Software);
    let (site, hash) = (broker.site(), cheap_hash());
    for login in ["ines", "joao"] {
        let file = saved(&broker, format!("id,username,email,password\n1,{login},{login}@shop.example,{hash}\n"));
        assert_eq!(import(&site, &file, &[]).json()["created"], 1, "{login}");
    }
    assert_eq!(names(&site), ["ines", "joao"]);
}

#[test]
fn a_namesake_with_another_address_is_another_person() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({}));
    site.set_account(&site.password_account("ines"), json!({"email": "another@shop.example"}));
    assert_eq!(import(&site, &export("auth0-hashes.ndjson"), &[]).json()["created"], 4);
}

#[test]
fn a_killed_import_is_finished_by_the_next() {
    const USERS: i64 = 2000;
    let broker = Broker::start(Stack::Software);
    let (site, database, file) = (broker.site(), broker.database(), saved(&broker, crowd(USERS as usize)));
    let mut first = import_command(&site, &file).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    eventually("the first batch is in", || database.count("accounts") > 0);
    first.kill().unwrap();
    first.wait().unwrap();

    let report = import(&site, &file, &[]).json();
    let [created, exists] = ["created", "exists"].map(|count| report[count].as_i64().unwrap());
    assert!(exists > 0, "{report}");
    assert_eq!((created + exists, database.count("accounts")), (USERS, USERS));
}

on_stacks!(two_imports_at_once_make_nobody_twice: software, postgres);
fn two_imports_at_once_make_nobody_twice(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, hash) = (broker.site(), cheap_hash());
    let rows: String = (0..300).map(|n| format!("{n},user{n},user{n}@shop.example,true,{hash}\n")).collect();
    let file = saved(&broker, format!("id,username,email,email_verified,password\n{rows}"));
    let reports = at_once(2, |_| import(&site, &file, &[]).json());
    let sum = |count: &str| reports.iter().map(|report| report[count].as_i64().unwrap()).sum::<i64>();
    assert_eq!((sum("created"), sum("exists"), broker.database().count("accounts")), (300, 300, 300));
    let last = site.admin.items(&site.path("/accounts?external_id=299")).remove(0);
    assert_holds(&last, &json!({"username": "user299", "email_verified": true}), "the last");
}

#[test]
fn a_salted_hash_tells_a_user_who_was_imported_under_an_unusual_column() {
    let (broker, hash) = (Broker::start(Stack::Software), cheap_hash());
    for table in [
        format!("nick,email,password\nines,ines@shop.example,{hash}"),
        format!("id,nick,login,password\n1,ines,i,{hash}"),
    ] {
        let (site, file) = (broker.site(), saved(&broker, &table));
        import(&site, &file, &["--username-column", "nick"]).succeeds();
        assert_holds(&import(&site, &file, &[]).json(), &json!({"created": 0, "exists": 1}), &table);
    }
}

#[test]
fn a_remark_tells_of_what_an_existing_account_does_not_get() {
    let (broker, hash) = (Broker::start(Stack::Software), cheap_hash());
    let site = broker.site();
    let remarks = |row: String| import(&site, &saved(&broker, format!("id,username,password\n{row}")), &[]).stderr;
    assert!(!remarks("1,ines,".into()).contains("line 2"));
    let (namesake, herself) = (remarks("77,ines,".into()), remarks(format!("1,ines,{hash}")));
    assert!(namesake.contains("may be somebody else's") && !namesake.contains("has no password"), "{namesake}");
    assert!(herself.contains("has no password") && !herself.contains("somebody else's"), "{herself}");
}
