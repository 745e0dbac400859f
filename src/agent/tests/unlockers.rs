//! Keyring file version 2, against the vectors that the browser's agent reads too.

use std::fs;

use serde_json::{Value, json};

use super::Saved;
use crate::agent::contents::Contents;
use crate::agent::derivation::Derivation;
use crate::agent::envelope::{Envelope, FileKey};
use crate::agent::opened::{Opened, sealed};
use crate::agent::{Error, Hand, Keyring, Passphrase};
use crate::protocol::base64url::{decode, encode};
use crate::protocol::vault::{RecoveryCode, UnlockKey, expand, token};
use crate::protocol::{Secret, frame};

fn vectors() -> Value {
    serde_json::from_str(include_str!("../../../tests/vectors/keyring-v2.json")).unwrap()
}

fn bytes(value: &Value) -> Vec<u8> {
    decode(value.as_str().unwrap()).unwrap()
}

fn secret(value: &Value) -> Secret {
    bytes(value).as_slice().try_into().unwrap()
}

fn passphrase() -> Passphrase {
    vectors()["unlockers"][1]["passphrase"].as_str().unwrap().parse().unwrap()
}

fn code() -> Hand {
    vectors()["unlockers"][2]["code"].as_str().unwrap().parse::<RecoveryCode>().unwrap().into()
}

fn saved(file: &Value) -> Saved {
    let dir = tempfile::tempdir().unwrap();
    let path = dir.path().join("keyring.json");
    fs::write(&path, file.to_string()).unwrap();
    Saved { path, _dir: dir }
}

/// From an object with `master` and `contents`.
fn copy(side: &Value) -> Opened {
    let contents = Contents::parse(side["contents"].to_string().as_bytes()).unwrap();
    let derivation = (!contents.is_version_2()).then(|| Derivation::fresh(None));
    Opened { key: FileKey { master: secret(&side["master"]), derivation }, contents }
}

fn with(mut whole: Value, pointer: &str, value: Value) -> Value {
    let (parent, name) = pointer.rsplit_once('/').unwrap();
    whole.pointer_mut(parent).unwrap()[name] = value;
    whole
}

/// Users' keyrings look like this. If this test fails, mend the code and never the sample.
#[test]
fn the_frozen_sample_has_the_vectors_values() {
    let vectors = vectors();
    let (envelope, master) = (Envelope::parse(&vectors["file"].to_string()).unwrap(), secret(&vectors["master"]));
    assert_eq!(envelope.boxes().len(), 3);
    for (boxed, unlocker) in envelope.boxes().iter().zip(vectors["unlockers"].as_array().unwrap()) {
        let key = UnlockKey::new(&bytes(&unlocker["secret"])).unwrap();
        let found = json!({
            "kind": boxed.outline().0,
            "private": encode(expand(&bytes(&unlocker["secret"]), b"halfkey/2 unlock").expose()),
            "public": encode(key.public()),
            "locator": encode(key.locator.expose()),
            "locator_hash": encode(key.locator_hash()),
        });
        found.as_object().unwrap().iter().for_each(|(name, value)| assert_eq!(value, &unlocker[name], "{name}"));
        assert_eq!(boxed.open(&key), Some(master.clone()));
        assert_eq!(envelope.boxes().iter().filter(|it| it.open(&key).is_some()).count(), 1);
    }
    assert_eq!(envelope.key(&master), secret(&vectors["key"]));
    assert_eq!(frame(&envelope.header().iter().map(Vec::as_slice).collect::<Vec<_>>()), bytes(&vectors["header"]));
    assert_eq!(serde_json::from_slice::<Value>(&envelope.open(&master).unwrap()).unwrap(), vectors["contents"]);
    let number = vectors["contents"]["vault"]["number"].as_str().unwrap().parse().unwrap();
    assert_eq!(token(&master, &number), secret(&vectors["token"]));
    assert_eq!(copy(&vectors).contents.digest(), vectors["digest"]);
}

#[test]
fn the_sample_opens_by_passphrase_and_code_and_a_rewrite_keeps_every_field_and_unlocker() {
    let vectors = vectors();
    let saved = saved(&vectors["file"]);
    for hand in [passphrase().into(), code()] {
        let mut keyring = Keyring::open_with(&saved.path, hand).unwrap();
        let before = saved.text();
        keyring.change_broker(&keyring.broker()).unwrap();
        assert_ne!(saved.text(), before);
    }
    let envelope = Envelope::parse(&saved.text()).unwrap();
    let master = envelope.boxes()[0].open(&UnlockKey::new(&bytes(&vectors["unlockers"][0]["secret"])).unwrap());
    let rewritten: Value = serde_json::from_slice(&envelope.open(&master.unwrap()).unwrap()).unwrap();
    assert_eq!(rewritten.to_string(), vectors["contents"].to_string().replace(".000Z", "Z"));

    assert!(matches!(Keyring::open(&saved.path, &super::passphrase()), Err(Error::WrongPassphrase)));
    let wrong = Keyring::open_with(&saved.path, RecoveryCode::random().into()).unwrap_err();
    assert!(wrong.to_string().contains("code does not open"));
    let refused = Keyring::open(&saved.path, &passphrase()).unwrap().change_passphrase(&super::passphrase());
    assert!(refused.unwrap_err().to_string().contains("has a vault"));
}

#[test]
fn copies_merge_as_the_vectors_say_and_then_stay_put() {
    for case in vectors()["merges"].as_array().unwrap() {
        let (before, theirs, name) = (copy(&case["ours"]), copy(&case["theirs"]), &case["name"]);
        let mut ours = before.clone();
        if ours.merge(&theirs).is_err() {
            assert_eq!(case["merged"], Value::Null, "{name}");
            assert_eq!((json!(ours.contents), ours.masters()), (json!(before.contents), before.masters()));
            continue;
        }
        let is_known = [&before, &theirs].iter().any(|side| side.masters().contains(&ours.key.master));
        let (contents, link) = (&ours.contents, ours.contents.vault.as_ref().unwrap());
        let found = json!({
            "master": is_known.then(|| encode(ours.key.master.expose())),
            "unlockers": contents.unlockers().iter().map(|it| it.public).collect::<Vec<_>>(),
            "retired": contents.retired,
            "retired_masters": contents.retired_masters,
            "removed": contents.removed,
            "lineages": contents.slots.iter().map(|slot| encode(slot.lineage)).collect::<Vec<_>>(),
            "no_pin": link.no_pin,
            "recovery_key": link.recovery_key,
            "digest": contents.digest(),
        });
        assert!(case["merged"].as_object().unwrap().keys().all(|field| found.get(field).is_some()));
        for (field, value) in found.as_object().unwrap() {
            assert_eq!(value, &case["merged"][field], "{field} of {name}");
        }
        for mut other in [before, theirs] {
            other.merge(&ours).unwrap();
            assert_eq!(other.key.master, ours.key.master, "{name}");
            assert_eq!(other.contents.unlockers().len(), contents.unlockers().len(), "{name}");
        }
    }
}

#[test]
fn copies_with_different_vaults_or_too_many_unlockers_do_not_merge() {
    let number = json!(crate::protocol::vault::VaultNumber::random().expose());
    let moved = copy(&with(vectors(), "/contents/vault/number", number));
    assert!(copy(&vectors()).merge(&moved).unwrap_err().to_string().contains("another vault"));

    let crowded = || {
        let record = &vectors()["contents"]["unlockers"][1];
        let records = [(); 3].map(|()| with(record.clone(), "/public", json!(encode(Secret::random().expose()))));
        copy(&with(vectors(), "/contents/unlockers", json!(records)))
    };
    assert!(crowded().merge(&crowded()).unwrap_err().to_string().contains("too many"));
}

#[test]
fn an_altered_envelope_is_refused_with_its_cause() {
    let file = vectors()["file"].clone();
    let boxes = &file["unlockers"];
    for (pointer, value, cause) in [
        ("/argon2id", boxes[1]["argon2id"].clone(), "no `argon2id` beside"),
        ("/version", json!(1), "version 1 must have"),
        ("/unlockers", json!([]), "1 to 32 unlockers"),
        ("/unlockers", json!(vec![&boxes[0]; 33]), "1 to 32 unlockers"),
        ("/unlockers", json!(vec![&boxes[1]; 5]), "at most 4 passphrases"),
        ("/unlockers", json!([boxes[1], boxes[2]]), "altered"),
        ("/unlockers", json!([boxes[1], boxes[0], boxes[2]]), "altered"),
        ("/unlockers/0/kind", json!("code"), "altered"),
        ("/unlockers/0/kind", json!("face"), "unknown variant"),
        ("/unlockers/0/kind", json!("passphrase"), "must have `argon2id`"),
        ("/unlockers/0/argon2id", boxes[1]["argon2id"].clone(), "no other unlocker may"),
        ("/unlockers/0/argon2id", Value::Null, "unlockers[0].argon2id"),
        ("/unlockers/0/name", json!("Phone"), "unknown field `name`"),
        ("/unlockers/0/box", json!(encode([0; 93])), "wrong length"),
        ("/unlockers/0/box", boxes[2]["box"].clone(), "altered"),
        ("/unlockers/1/argon2id/memory_kib", json!(u32::MAX), "must be 8192 to 1048576"),
    ] {
        let saved = saved(&with(file.clone(), pointer, value));
        let message = Keyring::open(&saved.path, &passphrase()).unwrap_err().to_string();
        assert!(message.contains(cause), "{pointer}: {message}");
    }
}

#[test]
fn contents_that_do_not_fit_version_2_are_refused() {
    let (vectors, sample) = (vectors(), copy(&vectors()));
    let records = &vectors["contents"]["unlockers"];
    for (pointer, value, cause) in [
        ("/unlockers", json!([records[0], records[1]]), "do not list the unlockers"),
        ("/unlockers/1/argon2id/passes", json!(2), "do not list the unlockers"),
        ("/unlockers/0/public", records[1]["public"].clone(), "repeated"),
        ("/vault", Value::Null, "must have a vault number"),
        ("/vault/number", json!("7"), "must have a vault number"),
        ("/retired_masters", json!(["SECRET"]), "retired_masters[0]"),
    ] {
        let plain = with(vectors["contents"].clone(), pointer, value).to_string();
        let file = Envelope::seal(&sample.key, Some(sample.contents.unlockers()), plain.as_bytes()).unwrap();
        let message = code().open(&Envelope::parse(&file).unwrap()).err().unwrap().to_string();
        assert!(message.contains(cause) && !message.contains("SECRET"), "{pointer}: {message}");
    }
}

#[test]
fn a_new_master_is_followed_through_the_unlocker_at_hand_until_that_is_removed() {
    let saved = saved(&vectors()["file"]);
    let [mut by_passphrase, mut by_code] =
        [passphrase().into(), code()].map(|hand| Keyring::open_with(&saved.path, hand).unwrap());
    let mut other = copy(&vectors());
    other.key.master = Secret::random();
    other.contents.unlockers.as_mut().unwrap().pop();
    fs::write(&saved.path, sealed(&other.key, &other.contents).unwrap()).unwrap();
    assert!(by_code.change_broker(&by_code.broker()).unwrap_err().to_string().contains("was replaced"));
    by_passphrase.change_broker(&by_passphrase.broker()).unwrap();
    assert!(Envelope::parse(&saved.text()).unwrap().open(&other.key.master).is_some());

    (other.key.master, other.contents.id) = (Secret::random(), crate::protocol::KeyringId::random());
    fs::write(&saved.path, sealed(&other.key, &other.contents).unwrap()).unwrap();
    assert!(by_passphrase.change_broker(&by_passphrase.broker()).unwrap_err().to_string().contains("was replaced"));
}

#[test]
fn a_removal_takes_rivals_along_is_bounded_and_is_undone_by_a_restore() {
    let mut earlier = copy(&vectors()).contents;
    let slot = earlier.slots[0].clone();
    let rival = crate::agent::slot::Slot { number: 2, key: crate::protocol::UserKey::random(), ..slot.clone() };
    earlier.slots.push(rival.into_rival());
    let (mut removing, mut stale) = (earlier.clone(), earlier.clone());
    removing.remove(&earlier.slots);
    stale.removed = (0..512).map(|_| crate::agent::slot::Lineage(crate::protocol::random::bytes())).collect();
    let latest = stale.removed[0].0;
    stale.merge(&removing).unwrap();
    assert_eq!((removing.slots.len(), stale.slots.len(), stale.removed.len()), (0, 0, 512));
    assert_eq!([stale.removed[0].0, stale.removed[1].0], [slot.lineage, latest]);

    stale.revive(&earlier).unwrap();
    removing.merge(&stale).unwrap();
    assert!(removing.slots.iter().map(|it| &it.key).eq(earlier.slots.iter().map(|it| &it.key)));
}
