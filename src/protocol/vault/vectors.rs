//! The worked values in `tests/vectors/vault-v1.json`, which the browser's agent passes too.

use serde_json::Value;

use super::*;
use crate::protocol::base64url::{decode, encode};

fn vectors() -> Value {
    serde_json::from_str(include_str!("../../../tests/vectors/vault-v1.json")).unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn typed_text_folds_or_is_refused() {
    for case in vectors()["typed"].as_array().unwrap() {
        let typed = text(&case["typed"]);
        let folded = match text(&case["kind"]) {
            "number" => typed.parse::<VaultNumber>().map(|it| it.expose().to_owned()),
            "code" => typed.parse::<RecoveryCode>().map(|it| it.expose().to_owned()),
            "pin" => typed.parse::<Pin>().map(|it| it.expose().to_owned()),
            "phrase" => typed.parse::<LongPhrase>().map(|it| it.expose().to_owned()),
            _ => typed.parse::<Answer>().map(|it| it.expose().to_owned()),
        };
        assert_eq!(folded.ok().as_deref(), case["folded"].as_str(), "{case}");
    }
}

#[test]
fn the_check_symbol_catches_any_wrong_symbol_and_any_swap_of_neighbours() {
    let number = text(&vectors()["number"]).as_bytes().to_vec();
    let passes = |bytes: Vec<u8>| bytes != number && String::from_utf8(bytes).unwrap().parse::<VaultNumber>().is_ok();
    for place in 0..number.len() {
        for symbol in *b"0123456789ABCDEFGHJKMNPQRSTVWXYZ" {
            assert!(!passes([&number[..place], &[symbol], &number[place + 1..]].concat()));
        }
        let mut swapped = number.clone();
        swapped.swap(place, place.saturating_sub(1));
        assert!(!passes(swapped));
    }
    let fresh = VaultNumber::random();
    assert!(fresh.grouped().parse::<VaultNumber>().unwrap() == fresh);
}

#[test]
fn keys_derive_and_boxes_open() {
    let vectors = vectors();
    let number: VaultNumber = text(&vectors["number"]).parse().unwrap();
    assert_eq!(number.grouped(), vectors["grouped"]);
    assert_eq!(encode(number.tag().expose()), vectors["tag"]);
    assert_eq!(encode(locator(&number, &text(&vectors["pin"]).parse().unwrap()).unwrap().expose()), vectors["locator"]);
    let files: Value = serde_json::from_str(include_str!("../../../tests/vectors/keyring-files.json")).unwrap();
    let master = decode(text(&files["labelled"]["master"])).unwrap().as_slice().try_into().unwrap();
    assert_eq!(encode(token(&master, &number).expose()), vectors["token"]);
    assert_eq!(serde_json::json!(QUESTIONS), vectors["questions"]);
    for case in vectors["recoveries"].as_array().unwrap() {
        let recovery = match text(&case["method"]) {
            "code" => Recovery::Code(text(&case["secrets"][0]).parse().unwrap()),
            _ => Recovery::Answers(std::array::from_fn(|index| text(&case["secrets"][index]).parse().unwrap())),
        };
        let key = recovery.key(&number).unwrap();
        assert_eq!(encode(key.proof.expose()), case["proof"]);
        assert_eq!(encode(key.public), case["public_key"]);
        let sealed = decode(text(&case["access_box"])).unwrap();
        assert_eq!(*key.open_box("access", &sealed).unwrap(), text(&case["access"]).as_bytes());
        assert!(key.open_box("passphrase", &sealed).is_none());
        assert_eq!(*key.open_box("access", &seal_box(&key.public, "access", b"again").unwrap()).unwrap(), b"again");
    }
}
