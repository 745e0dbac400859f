//! Recipes against hashes that other tools made. `scripts/password_hashes.py` writes the file.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

use super::{Password, Recipe, Workspace, parse_imported};

#[derive(Deserialize)]
struct Vector {
    tool: String,
    password: String,
    hash: String,
}

fn vectors() -> Vec<Vector> {
    serde_json::from_str(include_str!("../../../tests/vectors/password-hashes.json")).unwrap()
}

fn digest(recipe: &Recipe, password: &str) -> Vec<u8> {
    // Used again and again, as the broker's are.
    thread_local!(static WORKSPACE: std::cell::RefCell<Workspace> = Default::default());
    WORKSPACE.with_borrow_mut(|used| recipe.digest(&password.parse::<Password>().unwrap(), used).expose().to_vec())
}

/// 16 and 32 bytes.
const SALT: &str = "c2FsdHNhbHRzYWx0c2FsdA";
const DIGEST: &str = "ZGlnZXN0ZGlnZXN0ZGlnZXN0ZGlnZXN0ZGlnZXN0ZGk";

#[test]
fn every_hash_from_another_tool_matches_its_password_alone() {
    assert!(vectors().len() > 100);
    for Vector { tool, password, hash } in vectors() {
        let (parsed, expected) = parse_imported(&hash).unwrap_or_else(|error| panic!("{tool}: {error}"));
        let recipe: Recipe = parsed.to_string().parse().unwrap();
        assert_eq!(recipe, parsed);
        assert!(recipe.is_imported());
        assert_eq!(digest(&recipe, &password), expected.expose(), "{tool}: {password}");
        if !tool.ends_with("defaults") {
            let composed: String = password.nfc().collect();
            let other = if composed == password { format!("x{password}") } else { composed };
            assert_ne!(digest(&recipe, &other), expected.expose(), "{tool}: {other}");
        }
    }
}

#[test]
fn only_plain_bcrypt_ignores_what_follows_72_bytes() {
    for vector in vectors().iter().filter(|vector| vector.password.len() >= 72) {
        let (recipe, expected) = parse_imported(&vector.hash).unwrap();
        let is_ignored = digest(&recipe, &format!("{}x", vector.password)) == expected.expose();
        assert_eq!(is_ignored, recipe.to_string().starts_with("raw$bcrypt$"), "{}", vector.tool);
    }
}

#[test]
fn a_fresh_recipe_is_argon2id_over_nfc_with_its_own_salt() {
    let fresh = Recipe::fresh();
    assert!(!fresh.is_imported());
    assert_ne!(fresh, Recipe::fresh());
    assert!(fresh.to_string().starts_with("nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$"));
    // The digest is argon2-cffi's, of the composed password.
    let stored: Recipe = format!("nfc$argon2id$v=19,m=19456,t=2,p=1,l=32${SALT}").parse().unwrap();
    let expected = "102bc9366cc360a57328c5d565f3e1f7ff702a0005421d669150bfa88c735612";
    assert_eq!(hex::encode(digest(&stored, "cafe\u{301} noir")), expected);
}

#[test]
fn stored_text_is_stable_and_holds_no_digest() {
    for (hash, stored) in [
        ("$argon2i$m=64,t=3,p=2", "raw$argon2i$v=16,m=64,t=3,p=2"),
        ("$argon2id$v=19$m=262144,p=1,t=4", "raw$argon2id$v=19,m=262144,t=4,p=1"),
        ("$scrypt$ln=18,r=8,p=2", "raw$scrypt$ln=18,r=8,p=2"),
        ("$pbkdf2-sha256$3000000", "raw$pbkdf2-sha256$i=3000000"),
        ("$pbkdf2$i=9", "raw$pbkdf2-sha1$i=9"),
    ] {
        let (recipe, _) = parse_imported(&format!(" {hash}${SALT}${DIGEST}\n")).unwrap();
        assert_eq!(recipe.to_string(), format!("{stored},l=32${SALT}"));
    }
    let (recipe, _) = parse_imported(&format!("$2y$14${}", ".".repeat(53))).unwrap();
    assert_eq!(recipe.to_string(), "raw$bcrypt$c=14,l=23$AAAAAAAAAAAAAAAAAAAAAA");
    for damaged in ["", "raw$md5$l=16$AAAA", "raw$bcrypt$c=31,l=23$AAAAAAAAAAAAAAAAAAAAAA", "raw$bcrypt$c=4,l=23$AAAA"]
    {
        assert!(damaged.parse::<Recipe>().is_err(), "{damaged}");
    }
}

#[test]
fn bad_and_costly_hashes_are_refused_by_cause_and_not_repeated() {
    let tail = format!("{SALT}${DIGEST}");
    let bcrypt = &format!("{SALT}{DIGEST}")[..53];
    for (hash, cause) in [
        (String::new(), "empty"),
        (DIGEST.repeat(20), "512 bytes"),
        (DIGEST.into(), "plain password"),
        (format!("!{DIGEST}"), "without a password"),
        ("5f4dcc3b5aa765d61d8327deb882cf99".into(), "bare MD5"),
        (format!("$7${tail}"), "Unix crypt"),
        (format!("$2x$10${bcrypt}"), "faulty early bcrypt"),
        (format!("$2b$15${bcrypt}"), "bcrypt cost from 4 to 14, not 15"),
        (format!("$2b$03${bcrypt}"), "bcrypt cost"),
        (format!("$2b$10${}", &bcrypt[..50]), "cut short"),
        (format!("$2b$10${}é{}", &bcrypt[..21], &bcrypt[23..]), "whole bcrypt"),
        (format!("$argon2id$v=19$m=262145,t=1,p=1${tail}"), "memory"),
        (format!("$argon2id$v=19$m=262144,t=5,p=1${tail}"), "passes"),
        (format!("$argon2id$v=19$m=64,t=0,p=1${tail}"), "passes"),
        (format!("$argon2id$v=19$m=64,t=1,p=4294967295${tail}"), "lanes"),
        (format!("$argon2id$v=18$m=64,t=1,p=1${tail}"), "version"),
        (format!("$argon2id$v=19$m=64,t=1,p=1,keyid=AAAA${tail}"), "no others"),
        (format!("$argon2id$v=19$m=64,m=64,p=1${tail}"), "parameters m, t, p"),
        (format!("$argon2id$v=19$m=64,t=1,p=1$c2FsdA${DIGEST}"), "salt bytes"),
        (format!("$argon2id$v=19$m=64,t=1,p=1${SALT}$ZGlnZXN0"), "digest bytes from 16"),
        (format!("$argon2id$v=19$m=64,t=1,p=1${SALT}$"), "digest bytes from 16"),
        ("$argon2id$v=19$m=65536".into(), "whole Argon2"),
        (format!("$scrypt$ln=19,r=8,p=1${tail}"), "memory"),
        (format!("$scrypt$ln=99,r=8,p=1${tail}"), "log2(N)"),
        (format!("$scrypt$ln=18,r=8,p=3${tail}"), "parallelism"),
        (format!("scrypt$1000${SALT}$8$1${DIGEST}"), "power of two"),
        (format!("$pbkdf2-sha256$3000001${tail}"), "rounds"),
        (format!("$pbkdf2$i=1500001${tail}"), "rounds from 1 to 1500000"),
        (format!("$pbkdf2-sha512$i=1,l=64${tail}"), "64 bytes, not 32"),
        (format!("pbkdf2_sha256$0${tail}="), "rounds"),
        (format!("pbkdf2_sha256$1000${SALT}${}", &DIGEST[..32]), "cut short"),
    ] {
        let message = parse_imported(&hash).unwrap_err().to_string();
        assert!(message.contains(cause), "{hash}: {message}");
        assert!(!message.contains("c2Fsd") && !message.contains("ZGln"), "{message}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_damaged_hash_is_refused_or_gives_a_recipe_that_can_be_stored(
        vector in any::<prop::sample::Index>(),
        at in any::<prop::sample::Index>(),
        cut in 0..6usize,
        inserted in "[$,=0-9a.é]{0,3}",
    ) {
        let mut hash = vector.get(&vectors()).hash.clone();
        let at = at.index(hash.len().min(40));
        hash.replace_range(at..(at + cut).min(hash.len()), &inserted);
        if let Ok((recipe, digest)) = parse_imported(&hash) {
            prop_assert!(digest.expose().len() >= 16);
            prop_assert_eq!(recipe.to_string().parse(), Ok(recipe));
        }
    }
}
