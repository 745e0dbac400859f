//! CSV and JSON Lines as people save them.

use encoding_rs::WINDOWS_1252;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Options, assert_rows, filled, read, read_with};

const PLAIN: &str = "username,password_hash\nzoë,<B>\nben,\"<A>\"\n";

fn latin() -> Options {
    Options { encoding: Some(WINDOWS_1252), ..Options::default() }
}

#[test]
fn layouts_import_alike_with_their_own_line_numbers() {
    for (text, first, second) in [
        (PLAIN, 2, 3),
        ("\u{feff}username,password_hash\r\nzoë,<B>\r\nben,<A>", 2, 3),
        ("username,password_hash\rzoë,<B>\r\rben,<A>\r\u{1a}", 2, 4),
        ("User Name;Password-Hash;\nzoë;<B>;\n;;\nben;<A>;;\n", 2, 4),
        ("LOGIN\tEncrypted_Password\n zoë \t<B>\n\t\nben\t<A>\n", 2, 4),
        ("sep=:\nuser:hash\nzoë:<B>\nben:<A>\n", 3, 4),
        ("\"sep=;\"\r\nuser;hash\r\nzoë;<B>\r\nben;<A>\r\n", 3, 4),
        ("Users, with password,\n\n,,\nE-Mail,Password\nzoë,<B>\n\n  \nben,<A>\n", 5, 8),
        ("password,email,username\n<B>,z@x,zoë\n<A>,b@x,ben\n", 2, 3),
        ("\"username\", \"hash\"\n\"zoë\", \"<B>\"\n=\"ben\", \"<A>\"\n", 2, 3),
        ("username,note,hash\nzoë,\"a, \"\"b\"\"\r\n\r\nc\",<B>\nben,5\" disk,<A>\n", 2, 5),
        ("username,hash\nzoë,<B>\n\u{feff}username,hash\nben,<A>\n", 2, 4),
        (" username | password\n----+----\n zoë | <B>\n ben | <A>\n(2 rows)\n", 3, 4),
        ("# Staff\nzoë:<B>\n\nben:<A>:a comment\n", 2, 4),
        ("dn: uid=a\nuid:: em/Dqw==\nuserPassword: <B>\n\n\ndn: uid=b\nuid: b\n en\nuserPassword: <A>", 1, 6),
        (
            "{\"username\":\"zoë\",\"hash\":\"<B>\"}\r\n\r\n{\"id\":2,\"userName\":\"ben\",\"passwordHash\":\"<A>\"}",
            1,
            3,
        ),
        ("{\"fields\":{\"username\":\"zoë\",\"password\":\"<B>\"}}\n{\"username\":\"ben\",\"hash\":\"<A>\"},", 1, 2),
    ] {
        assert_eq!(read(text).unwrap(), [format!("{first} zoë <B>"), format!("{second} ben <A>")], "{text}");
    }
}

#[test]
fn utf_16_is_read_with_or_without_its_mark() {
    for mark in ["", "\u{feff}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes = filled(&format!("{mark}{PLAIN}")).encode_utf16().flat_map(order).collect();
            assert_eq!(read_with(bytes, Options::default()).unwrap(), ["2 zoë <B>", "3 ben <A>"]);
        }
    }
}

#[test]
fn a_code_page_is_named_and_never_guessed() {
    let bytes = WINDOWS_1252.encode(&filled("user,hash,town\nzoë,<B>,\nben,<A>,Köln\n")).0.into_owned();
    let rows = read_with(bytes.clone(), Options::default()).unwrap();
    assert!(rows[0].starts_with("2: username is not valid UTF-8") && rows[0].contains("--encoding windows-1252"));
    assert_eq!(rows[1], "3 ben <A>");
    assert_eq!(read_with(bytes, latin()).unwrap(), ["2 zoë <B>", "3 ben <A>"]);
    let marked = filled(&format!("\u{feff}{PLAIN}")).into();
    assert_eq!(read_with(marked, latin()).unwrap()[0], "2 zoë <B>");
}

#[test]
fn a_name_that_was_garbled_on_its_way_makes_no_account() {
    let rows = read_with(filled(PLAIN).into(), latin()).unwrap();
    assert_eq!(rows, ["2: username looks like UTF-8, not windows-1252; leave out --encoding", "3 ben <A>"]);
    assert_rows(
        "user,hash\nben,<B>\n\u{200e}b\u{ad}en,<B>\n\u{200b},<B>\n",
        &["2 ben", "3: username repeats", "4: username must not be empty"],
    );
    let rounded = "user;hash\n4.47701E+11;<B>\n4,47702E+11;<B>\n447700900123;<B>\nE+1;<B>\n";
    assert_rows(rounded, &["2: username is a number", "3: username is a number", "4 447700900123", "5 E+1"]);
}

#[test]
fn options_choose_the_columns() {
    let columns = Options {
        username_column: Some("Courriel".into()),
        hash_column: Some("mot de passe".into()),
        ..Options::default()
    };
    let text = filled("username;courriel;Mot de passe\nz;z@x;<B>\n");
    assert_eq!(read_with(text.into(), columns).unwrap(), ["2 z@x <B>"]);
}

#[test]
fn each_bad_row_is_named_and_spares_the_next() {
    let huge = "x".repeat(3 << 20);
    assert_rows(
        &format!(
            "hash,username\n<B>,Zoe\u{308}\n<A>,ZOË\nhunter2,cy\n<B>,\n<B>\n<B>,Lee, Jo\n{huge}\n<B>,a\u{1b}b\n\
             <B>,NULL\nhunter2,<B>\n<B>,cy\n<A>,ben"
        ),
        &[
            "2 Zoe\u{308} <B>",
            "3: username repeats that of line 2",
            "4: password_hash must be",
            "5: username must not be empty",
            "6: the row has only 1 of the header's 2 cells",
            "7: the row has 3 cells but the header has 2",
            "8: the line is longer than 1 MiB",
            "9: username has a control",
            "10: username is a database's mark",
            "11: username holds a password hash",
            "12: username repeats that of line 4",
            "13 ben <A>",
        ],
    );
}

#[test]
fn stray_quotes_swallow_no_rows() {
    assert_rows(
        "user,hash,note\na,<B>,\"x\nb,<B>,\nc,<B>,\"y\nd,<A>,\n",
        &["2: a quotation mark", "3 b <B>", "4: a quotation mark", "5 d <A>"],
    );
    assert_rows("user,hash,note\n\"a\",<B>,\"x\n\"b\",<B>,\"\"\n", &["2: a quotation mark", "3 b <B>"]);
    // Joined, these would give the first user the second one's password.
    assert_rows("user,note,hash\na,\"x,\nb,y\",<B>\n", &["2: a quotation mark", "3 b <B>"]);
}

#[test]
fn bad_json_lines_are_named() {
    let lines = [
        r#"sername":"cut"}"#,
        r#"{"username":7,"password":"<B>"}"#,
        r#"{"username":"a","password":hunter2}"#,
        r#"{"username":"b","password":null}"#,
        r#"{"username":"c"}"#,
        r#"{"password":"<B>"}"#,
        r#""hunter2""#,
    ];
    assert_rows(
        &lines.join("\n"),
        &[
            "1: the line is not one JSON object",
            "2 7 <B>",
            "3: the line is not one JSON object; it goes wrong at column 28",
            "4 b -",
            "5 c -",
            "6: username must not be empty",
            "7: the line is not a JSON object",
        ],
    );
}

#[test]
fn a_file_of_the_wrong_kind_is_refused_with_the_cure() {
    for (text, cause) in [
        ("", "it is empty"),
        ("\u{feff}\r\n \r\n", "it is empty"),
        ("PK\u{3}\u{4}\u{14}\0", "save it as CSV"),
        ("\0\0\0\0\0\0\0\0", "not UTF-8 or UTF-16 text"),
        ("zoë,<B>\nusername,hash\n", "line 1 has a hash, but no header"),
        ("name,secret\nzoë,<B>\n", "--username-column"),
        ("\nzoë,hunter2\n", "from line 2 on, no header"),
        ("username,hash,Username\na,<B>,b\n", "line 2: \"username\" and \"Username\" both fit"),
        ("username,hash,HASH\na,<B>,<B>\n", "\"hash\" and \"HASH\" both fit"),
        ("username,password,pwd\na,<B>,<B>\n", "--hash-column"),
        ("[{\"username\":\"a\"}]", "--without-passwords"),
        ("{\n\"users\": []\n}", "no rows"),
        (&"x".repeat(2 << 20), "line 1: the line is longer than 1 MiB"),
        (&format!("username,hash{}\n", ",x".repeat(999)), "more than 1000 columns"),
        (&format!("username,hash\n{}", "\"a,<B>\n".repeat(2100)), "over 1000 rows have a quotation mark"),
    ] {
        let message = read(text).unwrap_err().to_string();
        assert!(message.contains(cause) && !message.contains("hunter2"), "{message}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, cases: 64, ..Default::default() })]

    #[test]
    fn no_damage_above_a_row_hides_it(damage in "([\",;\r\n aé=]|<B>|<A>){0,12}") {
        let rows = read(&format!("username,hash,note\n{damage}\nlast,<B>,\n")).unwrap();
        prop_assert!(rows.last().unwrap().ends_with(" last <B>"), "{rows:?}");
    }
}
