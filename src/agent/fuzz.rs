//! The fuzz target for a keyring file. The input is tried as the file, and as what its encryption holds.

#![allow(clippy::expect_used, reason = "a panic is how a target reports")]

use serde_json::Value;

use super::contents::Contents;
use super::derivation::Derivation;
use super::envelope::{Envelope, FileKey};
use super::opened::{Opened, sealed};
use super::{Broker, Kind};
use crate::protocol::Secret;

pub(crate) fn seeds() -> Vec<Vec<u8>> {
    let broker = Broker::new("https://login.example".parse().expect("an origin"));
    let contents = |kind| Contents::new(kind, &broker).to_bytes().expect("contents").trim_ascii().to_vec();
    let file = include_bytes!("../../tests/vectors/keyring-labelled.json").to_vec();
    let vectors: Value = serde_json::from_str(include_str!("../../tests/vectors/keyring-files.json")).expect("JSON");
    let slot = vectors.pointer("/labelled/second_slot").expect("a slot");
    let used = String::from_utf8_lossy(&contents(Kind::Labelled)).replace("[]", &format!("[{slot}]"));
    let second: Value = serde_json::from_str(include_str!("../../tests/vectors/keyring-v2.json")).expect("JSON");
    let second = ["file", "contents"].map(|part| second.get(part).expect("a part").to_string().into());
    [file, used.into(), contents(Kind::Blank)].into_iter().chain(second).collect()
}

pub(crate) fn keyring(input: &[u8]) -> bool {
    match Contents::parse(input) {
        Ok(contents) => inside(contents),
        Err(_) => return Envelope::parse(&String::from_utf8_lossy(input)).inspect(outside).is_ok(),
    }
    true
}

fn outside(envelope: &Envelope) {
    assert!(envelope.open(&Secret::random()).is_none(), "a file opened under a random master");
    let text = serde_json::to_string(envelope).expect("what was read can be written");
    assert_eq!(Envelope::parse(&text).expect("what was written can be read").header(), envelope.header());
}

fn inside(contents: Contents) {
    drop((contents.entries(), contents.broker()));
    let saved = contents.to_bytes().expect("what was read can be written");
    assert_eq!(Contents::parse(&saved).expect("what was written can be read").digest(), contents.digest());

    let derivation = (!contents.is_version_2()).then(|| Derivation::fresh(None));
    let key = FileKey { master: Secret::random(), derivation };
    // An unlocker whose `public` is no X25519 key gets no box.
    let Ok(file) = sealed(&key, &contents) else { return };
    let envelope = Envelope::parse(&file).expect("a sealed file can be read");
    let opened = Opened::under(&envelope, &[key.master]).ok().flatten().expect("a sealed file opens");
    let mut merged = opened.clone();
    if merged.merge(&opened).is_ok() {
        assert_eq!(merged.contents.is_version_2(), contents.is_version_2());
    }
}
