//! The file format, and what becomes of files that break it.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use serde_json::{Value, json};

use super::{Saved, passphrase};
use crate::agent::envelope::Envelope;
use crate::agent::{Broker, Error, Keyring, Kind, Passphrase};

fn create(kind: Kind) -> (Saved, Keyring) {
    Saved::create(kind, &Broker::new("https://login.example".parse().unwrap()))
}

/// Users' keyrings look like these. If this test fails, mend the code and never the samples.
#[test]
fn the_frozen_samples_open_and_are_written_back_the_same() {
    let vectors = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/vectors");
    let index: Value = serde_json::from_slice(&fs::read(vectors.join("keyring-files.json")).unwrap()).unwrap();
    for (name, kind, entries) in [("labelled", Kind::Labelled, 2), ("blank", Kind::Blank, 0)] {
        let sample = &index[name];
        let path = vectors.join(sample["file"].as_str().unwrap());
        let passphrase = sample["passphrase"].as_str().unwrap().parse().unwrap();
        let keyring = Keyring::open(&path, &passphrase).unwrap();
        assert_eq!((keyring.kind(), keyring.entries().len()), (kind, entries));
        let rewritten = keyring.contents.to_bytes().unwrap();
        let envelope = Envelope::parse(&fs::read_to_string(path).unwrap()).unwrap();
        assert_eq!(rewritten, envelope.open(&keyring.key.master).unwrap());
        assert_eq!(crate::protocol::base64url::encode(keyring.key.master.expose()), sample["master"]);
        let contents: Value = serde_json::from_slice(&rewritten).unwrap();
        assert_eq!((&contents["id"], &contents["slots"][1]), (&sample["id"], &sample["second_slot"]));
    }
}

#[test]
fn a_new_keyring_is_private_and_never_overwritten() {
    let (saved, keyring) = create(Kind::Labelled);
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    assert_eq!((mode(&saved.path), mode(saved.path.parent().unwrap())), (0o600, 0o700));
    let before = saved.text();
    assert!(Keyring::create(&saved.path, &passphrase(), Kind::Blank, &keyring.broker()).is_err());
    assert_eq!(saved.text(), before);
}

#[test]
fn a_passphrase_opens_however_it_was_typed_and_no_other_does() {
    let (saved, _) = create(Kind::Labelled);
    Keyring::open(&saved.path, &" a cafe\u{301} by the sea\u{a0}\r\n".parse().unwrap()).unwrap();
    assert!(matches!(Keyring::open(&saved.path, &"A café by the sea".parse().unwrap()), Err(Error::WrongPassphrase)));
    for typed in [" ", "two\nlines", "U\0T\0F\0", &"x".repeat(1025)] {
        assert!(typed.parse::<Passphrase>().is_err(), "{typed:?}");
    }
}

#[test]
fn a_new_passphrase_ends_the_old_one_also_for_an_agent_that_had_the_file_open() {
    let (saved, mut keyring) = create(Kind::Blank);
    let (mut stale, new) = (saved.open(), "another long one".parse().unwrap());
    assert!(keyring.change_passphrase(&"short".parse().unwrap()).unwrap_err().to_string().contains("at least 8"));
    keyring.change_passphrase(&new).unwrap();
    assert!(stale.change_broker(&keyring.broker()).unwrap_err().to_string().contains("passphrase changed"));
    assert!(matches!(Keyring::open(&saved.path, &passphrase()), Err(Error::WrongPassphrase)));
    assert_eq!(
        Keyring::open(&saved.path, &new).unwrap().contents.to_bytes().unwrap(),
        stale.contents.to_bytes().unwrap()
    );
}

#[test]
fn an_altered_envelope_is_refused_with_its_cause_and_left_alone() {
    let (saved, mut keyring) = create(Kind::Labelled);
    let original: Value = serde_json::from_str(&saved.text()).unwrap();
    let altered = |pointer: &str, value: Value| {
        let mut file = original.clone();
        *file.pointer_mut(pointer).unwrap() = value;
        file.to_string()
    };
    for (text, cause) in [
        (json!({ "format": "halfkey-keyring", "version": 3, "other": 1 }).to_string(), "upgrade Halfkey"),
        (altered("/format", json!("other")), "`format`"),
        (altered("/argon2id/memory_kib", json!(u32::MAX)), "must be 8192 to 1048576"),
        (altered("/argon2id/passes", json!(11)), "must be 1 to 10"),
        (altered("/argon2id/lanes", json!(0)), "must be 1 to 8"),
        (altered("/argon2id/passes", json!(1)), "altered"),
        (altered("/argon2id/salt", json!("AA")), "argon2id.salt: has the wrong length"),
        (altered("/sealed", json!("AA")), "altered"),
        (original.to_string().replacen('{', r#"{"note":1,"#, 1), "unknown field `note`"),
        (original.to_string()[..200].to_owned(), "not whole JSON"),
        (String::new(), "not whole JSON"),
    ] {
        fs::write(&saved.path, &text).unwrap();
        let message = Keyring::open(&saved.path, &passphrase()).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
        keyring.change_broker(&keyring.broker()).unwrap_err();
        assert_eq!(saved.text(), text);
    }
}

#[test]
fn contents_that_break_the_rules_are_refused_without_being_quoted() {
    let (saved, _) = create(Kind::Blank);
    let original = saved.inside();
    for (pointer, value, cause) in [
        ("/slots/3/revision", json!("SECRET"), "slots[3].revision"),
        ("/slots/3/number", json!(1), "slot 1 is repeated"),
        ("/slots", json!([]), "99 slots"),
        ("/kind", json!("labelled"), "does not fit its kind"),
    ] {
        let mut contents = original.clone();
        *contents.pointer_mut(pointer).unwrap() = value;
        saved.put_inside(&contents);
        let message = Keyring::open(&saved.path, &passphrase()).unwrap_err().to_string();
        assert!(message.contains(cause) && !message.contains("SECRET"), "{message}");
    }
}

#[test]
fn a_file_saved_again_by_an_editor_still_opens() {
    let (saved, _) = create(Kind::Labelled);
    let text = format!("\u{feff}{}", saved.text().replace('\n', "\r\n"));
    for bytes in [text.as_bytes().to_vec(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        fs::write(&saved.path, bytes).unwrap();
        assert_eq!(saved.open().kind(), Kind::Labelled);
    }
}
