//! Where the users are in JSON and LDIF, and what is refused there.

use std::io::{self, Read, Seek, SeekFrom};

use super::{Export, NOW, Options, assert_rows, assert_stops, filled, read, read_with};

const TWO: &str = r#"{"username":"zoë","password":"<B>","note":"]}\"\\"}, {"username":"ben","password":"<A>"}"#;

#[test]
fn users_are_found_wherever_a_document_has_them() {
    let long = format!("\"{}\",", "x".repeat(1000)).repeat(1100);
    for shape in [
        "[@]",
        "\n[\n@,\n]\n",
        "{\n\"users\": [@]}",
        r#"{"account":"shop","users":[@]}"#,
        r#"{"data":{"total":2,"users":[@]},"next":null}"#,
        r#"{"select * from people":[@]}"#,
        r#"{"clients":[{"id":1,"enabled":false}],"users":[@],"groups":[]}"#,
        r#"[{"type":"header"},{"type":"database"},{"type":"table","data":[{"a":1}]},{"type":"table","data":[@]}]"#,
        "{\n\"users\":[]}\n\u{feff}{\"users\":[@]}",
        &format!(r#"{{"roles":[{long}0],"users":[@]}}"#),
    ] {
        let text = filled(&shape.replace('@', TWO));
        for bytes in [text.clone().into_bytes(), text.encode_utf16().flat_map(u16::to_be_bytes).collect()] {
            let rows = read_with(bytes, Options::default()).unwrap();
            let rows: Vec<_> = rows.iter().map(|row| row.split_once(' ').unwrap().1).collect();
            assert_eq!(rows, ["zoë <B>", "ben <A>"], "{:.200}", shape);
        }
    }
}

#[test]
fn an_object_without_a_name_is_a_bad_row_and_another_model_is_none() {
    let text = r#"[{"model":"auth.permission","fields":{"user":1}},
        {"username":"a","password":"<B>"},
        {"password":"<B>"},
        {"username":"service-account-shop","serviceAccountClientId":"shop"},
        {"username":true}]"#;
    assert_rows(text, &["2 a <B>", "3: username must not be empty", "5: username must be text"]);
}

#[test]
fn a_damaged_document_stops_with_its_line() {
    for (text, cause) in [
        (format!("[\n{TWO},\n"), "line 3: the JSON ends before its brackets close"),
        (format!("[{TWO}]\nhunter2"), "line 2: this is not JSON"),
        (format!("[{TWO},\n\"hunter2\"]"), "line 2: this is not a JSON object"),
        (format!("[{TWO},\n{{\"username\":\"c,\n\"password\":1}}]"), "line 2: a quotation mark opens a string"),
        (format!("[{TWO},\n{{\"username\":\n hunter2}}]"), "goes wrong in line 3"),
        (
            format!("[{{\"realm\":\"a\",\"users\":[{TWO}]}},\n{{\"realm\":\"b\"}}]"),
            "line 2: the file has several realms",
        ),
        (format!("[{{\"username\":\"a\",\"x\":[{}0]}}]", "0,".repeat(600_000)), "the user is longer than 1 MiB"),
    ] {
        assert_stops(&text, &[cause]);
    }
}

/// `start`, and then one byte for ever.
struct Endless(&'static [u8], u8, u64);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        assert!(self.2 < 4 << 20, "the limit is long past");
        for byte in buffer.iter_mut() {
            *byte = self.0.get(self.2 as usize).copied().unwrap_or(self.1);
            self.2 += 1;
        }
        Ok(buffer.len())
    }
}

impl Seek for Endless {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        self.2 = 0;
        Ok(0)
    }
}

#[test]
fn input_past_a_limit_is_refused_without_being_read_on() {
    for (start, byte, cause) in [
        ("", b'[', "nested more than 64 deep"),
        ("{\"users\":[{\"a\":", b'[', "nested more than 64 deep"),
        ("[{\"username\":\"", b'a', "the string is longer than 1 MiB"),
        ("{\"users\":[{\"a\":", b' ', "longer than 1 MiB"),
        ("", b'a', "the line is longer than 1 MiB"),
    ] {
        let surveyed = Export::survey(Endless(start.as_bytes(), byte, 0), Options::default(), NOW.parse().unwrap());
        let message = surveyed.err().unwrap().to_string();
        assert!(message.contains(cause), "{start}: {message}");
    }
}

#[test]
fn a_search_gives_its_people_and_nothing_else() {
    let text = "# extended LDIF\n# a long\n  comment\nversion: 1\n\ndn: cn=admin\nobjectClass: simpleSecurityObject\n\
        userPassword: <B>\n\ndn: cn=pc\nobjectClass: user\nobjectClass: computer\nuid: pc\n\n\
        dn: uid=a\nchangetype: add\nobjectClass: inetOrgPerson\nuid: a\nuid: also\nuserPassword: <B>\n\
        dn: uid=b\nuid: b\nuserPassword:< file:///etc/hostname\n\ndn: uid=c\nuid: c\nuserPassword: {SASL}c@realm\n\n\
        search: 2\nresult: 0 Success\n";
    assert_rows(text, &["15 a <B>", "21: password_hash must", "25 c -"]);
    assert_stops(&text.replace("0 Success", "4 Size limit exceeded"), &["line 29", "users are missing"]);
    assert_stops(&text.replace("add", "modify"), &["line 15: this is a change"]);
}

/// Read as it stands, the first entry would be active.
#[test]
fn an_entry_that_is_torn_stops_the_import() {
    let text = "dn: uid=a\nuid: a\nuserPassword: <B>\nnsAccountLock: true\n";
    assert_eq!(read(text).unwrap(), ["1 a <B> disabled"]);
    assert_stops(&text.replace("\nns", "\n\nns"), &["line 5: the entry does not start with dn"]);
    assert_stops(&text.replace("Lock:", "Lock"), &["line 4 is not an attribute"]);
}
