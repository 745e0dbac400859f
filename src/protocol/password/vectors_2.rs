//! The hashes of web frameworks and directories. `scripts/password_hashes_2.py` writes the file.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;

use super::{Password, Recipe, Workspace, fuzz, parse_imported};

#[derive(Deserialize)]
struct Vector {
    tool: String,
    password: String,
    hash: String,
    recipe: String,
}

fn vectors() -> Vec<Vector> {
    serde_json::from_str(include_str!("../../../tests/vectors/password-hashes-2.json")).unwrap()
}

/// The first hash of that tool's.
fn made_by(tool: &str) -> String {
    vectors().into_iter().find(|vector| vector.tool == tool).unwrap().hash
}

fn recipe(hash: &str) -> Recipe {
    parse_imported(hash).unwrap_or_else(|error| panic!("{hash}: {error}")).0
}

fn digest(recipe: &Recipe, password: &str) -> Vec<u8> {
    recipe.digest(&password.parse().unwrap(), &mut Workspace::default()).expose().to_vec()
}

/// The digests of MD5-crypt and phpass, and of SHA-512-crypt.
const SHORT: &str = "saltsaltsaltsaltsalts.";
const LONG: &str = "saltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsaltsalts.";

#[test]
fn every_hash_matches_its_password_alone() {
    assert!(vectors().len() > 100);
    for Vector { tool, password, hash, .. } in vectors() {
        let (recipe, expected) = parse_imported(&hash).unwrap_or_else(|error| panic!("{tool}: {error}"));
        assert_eq!(digest(&recipe, &password), expected.expose(), "{tool}: {password}");
        // Past bcrypt's 72 bytes, a wrong end may pass. The short passwords show the rest.
        if password.len() < 72 {
            assert_ne!(digest(&recipe, &format!("{password}x")), expected.expose(), "{tool}");
        }
    }
}

#[test]
fn every_recipe_is_stored_and_read_as_frozen() {
    let changed = vectors().into_iter().filter(|vector| recipe(&vector.hash).to_string() != vector.recipe);
    let changed: Vec<_> = changed.map(|vector| format!("{} {}", vector.hash, recipe(&vector.hash))).collect();
    assert!(changed.is_empty(), "these hashes now give other recipes:\n{}", changed.join("\n"));
    for vector in vectors() {
        assert_eq!(vector.recipe.parse(), Ok(recipe(&vector.hash)));
    }
}

#[test]
fn other_spellings_give_the_same_recipe_and_digest() {
    let (ssha, argon2, scrypt) = (made_by("slappasswd SSHA"), made_by("doveadm ARGON2ID"), made_by("Werkzeug scrypt"));
    let spring = vectors().into_iter().find(|vector| vector.hash.starts_with("{scrypt}")).unwrap().hash;
    let firebase = made_by("published: Firebase's scrypt");
    let url_safe = firebase.replace('+', "-").replace('/', "_").replace("==", "");
    for (hash, other) in [
        (&ssha, ssha.replace("{SSHA}", "{ssha}")),
        (&argon2, argon2.replace("{ARGON2ID}", "{argon2}")),
        (&argon2, argon2.replace("{ARGON2ID}", "{argon2@SpringSecurity_v5_8}")),
        (&spring, spring.replace("{scrypt}", "{scrypt@SpringSecurity_v5_8}")),
        (&spring, spring.replace("{scrypt}", "")),
        (&spring, spring.replace("{scrypt}", "$s0")),
        (&scrypt, format!(" {scrypt}\r\n")),
        (&firebase, url_safe),
    ] {
        let [(first, expected), (second, found)] = [hash, &other].map(|text| parse_imported(text).unwrap());
        assert_ne!(*hash, other);
        assert_eq!((first, expected.expose()), (second, found.expose()), "{other}");
    }
}

#[test]
fn firebases_recipe_holds_the_salt_and_separator_and_no_signer_key() {
    let stored = recipe(&made_by("published: Firebase's scrypt")).to_string();
    assert_eq!(stored, "raw$firebase$ln=14,r=8,p=1,l=64$42xEC-ixf3L2lwc");
}

#[test]
fn fast_hashes_are_weak() {
    let weak = ["slappasswd SSHA512", "htpasswd -m", "htpasswd -5", "WordPress phpass", "ASP.NET Core IdentityV2"];
    let sound = ["ASP.NET Core IdentityV3", "slappasswd PBKDF2", "mkpasswd yescrypt", "formula: WordPress 6.8"];
    assert!(weak.iter().chain(&["Werkzeug 2 sha256"]).all(|tool| recipe(&made_by(tool)).is_weak()));
    assert!(!sound.iter().chain(&["formula: Firebase"]).any(|tool| recipe(&made_by(tool)).is_weak()));
    assert!(!Recipe::fresh().is_weak());
}

#[test]
fn the_compared_bytes_are_bounded_by_the_rounds() {
    let password: Password = "7".repeat(1024).parse().unwrap();
    for (hash, bytes) in [
        (format!("$6$rounds=262144$salt${LONG}"), 1024),
        // passlib's defaults.
        (format!("$6$rounds=656000$salt${LONG}"), 409),
        (format!("$P$Hsaltsalt{SHORT}"), 512),
        (format!("$6$rounds=1048576$salt${LONG}"), 256),
        (format!("$P$Isaltsalt{SHORT}"), 256),
        (format!("U$P$Isaltsalt{SHORT}"), 1024),
    ] {
        assert_eq!(recipe(&hash).compared(&password).len(), bytes, "{hash}");
    }
}

#[test]
fn wordpress_compares_the_password_as_php_trims_it() {
    let recipe = recipe(&made_by("formula: WordPress 6.8"));
    for (typed, compared) in [("\u{b} \t\u{c}a b\r\n", "\u{c}a b"), ("  ", "  ")] {
        assert_eq!(recipe.compared(&typed.parse().unwrap()), compared.as_bytes());
    }
}

#[test]
fn keycloaks_default_for_sha1_is_within_the_caps() {
    let stored = recipe(&made_by("formula: Keycloak").replace("i=100$", "i=1300000$")).to_string();
    assert!(stored.starts_with("raw$pbkdf2-sha1$i=1300000,l=20$"), "{stored}");
}

#[test]
fn a_hash_that_lost_its_end_is_refused() {
    for Vector { tool, hash, .. } in vectors() {
        // Where the form fixes no length, the rest of the digest or salt looks whole.
        let open = ["ssha", "smd5", "argon2", "$scrypt$", "{scrypt}", "$i=", "aqaaaa"];
        if !open.iter().any(|form| hash.to_lowercase().contains(form)) {
            assert!(parse_imported(&hash[..hash.len() - 4]).is_err(), "{tool}");
        }
    }
}

#[test]
fn the_rest_is_refused_by_cause_and_not_repeated() {
    let hex = "5a17".repeat(8);
    let firebase = made_by("formula: Firebase");
    for (hash, cause) in [
        ("{noop}saltsalt".into(), "a plain password"),
        (format!("{{noop}}$1$salt${SHORT}"), "a plain password"),
        ("{CLEARTEXT}saltsalt".into(), "a plain password"),
        ("{salt}saltsalt".into(), "scheme in braces"),
        ("{SASL}salt@example.org".into(), "another system"),
        ("{CRYPT}saltsaltsalt.".into(), "DES crypt"),
        ("saltsaltsalt.".into(), "DES crypt"),
        (format!("{{CRYPT}}!$1$salt${SHORT}"), "without a password"),
        (format!("{{sha256}}{hex}{hex}{}", &hex[..16]), "StandardPasswordEncoder"),
        (format!("{hex}:salt"), "Joomla"),
        (format!("{hex}{hex}:salt:1:2"), "upgraded"),
        (format!(":B:salt:{hex}"), "MediaWiki"),
        (format!("*{hex}5a175a17"), "MySQL"),
        ("{SSHA}saltsalt".into(), "cut short"),
        (format!("{{pbkdf2}}{hex}{hex}"), "cut short"),
        (format!("$6$rounds=1048577$salt${LONG}"), "rounds from 1000 to 1048576"),
        (format!("$6$rounds=999$salt${LONG}"), "rounds from 1000"),
        (format!("$1$saltsalts${SHORT}"), "salt bytes from 0 to 8"),
        (format!("$P$Jsaltsalt{SHORT}"), "log2(rounds) from 7 to 20"),
        (made_by("mkpasswd yescrypt").replace("$j9T$", "$jET$"), "yescrypt memory"),
        (made_by("mkpasswd yescrypt").replace("$j9T$", "$j9T/.$"), "no other parameter"),
        (made_by("formula: WordPress 6.8").replace("$04$", "$15$"), "bcrypt cost"),
        (made_by("Werkzeug scrypt").replace(":1024:", ":524288:"), "scrypt memory"),
        (made_by("Werkzeug pbkdf2").replace(":100$", ":3000001$"), "PBKDF2 rounds"),
        (made_by("ASP.NET Core IdentityV3").replace("AAYag", "BAYag"), "PBKDF2 rounds"),
        (made_by("ASP.NET Core IdentityV3").replace("AQAAAAI", "AQAAAAM"), "ASP.NET"),
        (format!("{hex}{hex}:salt:3_32_2_1073741824"), "Argon2 memory"),
        (format!("pbkdf2:md5:9$salt${hex}"), "digest function"),
        (firebase.replace("n=6", "n=19"), "scrypt memory"),
        (format!("{}$UkVEQUNURUQ=", firebase.rsplit_once('$').unwrap().0), "redacted"),
        (format!("$md5$pf=salt$salt${}", &hex[..20]), "{PASSWORD} once"),
    ] {
        let message = parse_imported(&hash).unwrap_err().to_string();
        assert!(message.contains(cause), "{hash}: {message}");
        assert!(!message.contains("saltsalt") && !message.contains("5a17"), "{message}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    /// The second pattern is the nearest that a password generator comes to ASP.NET's older form.
    #[test]
    fn a_plain_password_is_no_hash(password in "[ -~]{1,80}|AA[A-Za-z0-9]{63}A([A-Za-z0-9]{2})?") {
        prop_assert!(parse_imported(&password).is_err());
    }
}

#[test]
fn no_change_of_one_character_breaks_the_parser() {
    for seed in vectors().iter().step_by(2).map(|vector| &vector.hash) {
        assert!(fuzz::hash(seed.as_bytes()));
        for at in 0..seed.len().min(48) {
            for other in ["", "$", "9", "é"] {
                fuzz::hash(format!("{}{other}{}", &seed[..at], &seed[at + 1..]).as_bytes());
            }
        }
    }
}
