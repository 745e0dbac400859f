//! Which pairs draw a human check, and what a check gives away.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::harness::*;

/// A site whose guard stays out of the way.
fn lenient_site(broker: &Broker, probability: f64) -> Site {
    let site = broker.site();
    let policy =
        json!({"human_check_probability": probability, "work_after_failures": 1000, "wait_after_failures": 1000});
    site.allow_passwords(policy);
    site
}

#[track_caller]
fn draws(site: &Site, name: &str, password: &str) -> bool {
    let reply = site.password_login(name, password, json!({}));
    assert!(matches!(reply.code(), "human_check_required" | "login_failed"), "{reply:?}");
    reply.status == 403
}

#[test]
fn a_pair_always_or_never_draws_a_check_and_the_share_is_p() {
    let provider = Provider::start();
    let mut broker = provider.broker(Stack::Software).start();
    let site = lenient_site(&broker, 0.3);
    provider.choose(&site, "turnstile");
    site.password_account("ada");
    let drawn = |count, names: [&str; 2], stem: &str| -> Vec<_> {
        (0..count).map(|n| draws(&site, names[n % 2], &format!("{stem} {}", n / 2))).collect()
    };
    let before = drawn(120, ["ada", "nobody"], "caf\u{e9}");
    // 36 are expected, and the site's key is random: this range misses about once in a million runs.
    let share = before.iter().filter(|&&is_drawn| is_drawn).count();
    assert!((13..=62).contains(&share), "{share} of 120");
    assert!(before.chunks(2).any(|names| names[0] != names[1]));

    site.rotate();
    site.admin.post(&site.path("/session-keys"), json!({})).ok(201);
    broker.restart();
    assert_eq!(drawn(40, [" A\u{200b}DA", "Nobody\u{200e} "], "cafe\u{301}"), before[..40]);
}

/// An imported hash takes one spelling alone. If the spellings of a wrong password drew together,
/// the right password would be the only one to draw without its twin.
#[test]
fn under_an_imported_hash_each_spelling_draws_for_itself() {
    let provider = Provider::start();
    let broker = provider.broker(Stack::Software).start();
    let site = lenient_site(&broker, 0.5);
    provider.choose(&site, "turnstile");
    site.post("/password-accounts", json!({"username": "ada", "password_hash": foreign_hash("bcrypt 2b").0})).ok(201);
    assert!(
        (0..40).any(|n| draws(&site, "ada", &format!("Key {n}")) != draws(&site, "ada", &format!("\u{212a}ey {n}")))
    );
}

/// Every longer variant of a right password is right too, so those of a wrong one must draw together.
#[test]
fn under_bcrypt_what_follows_72_bytes_does_not_change_the_draw() {
    let provider = Provider::start();
    let broker = provider.broker(Stack::Software).start();
    let site = lenient_site(&broker, 0.5);
    provider.choose(&site, "turnstile");
    site.post("/password-accounts", json!({"username": "ada", "password_hash": foreign_hash("bcrypt 2b").0})).ok(201);
    let drawn: Vec<_> = (0..20).map(|n| draws(&site, "ada", &format!("{}{n}", "guess ".repeat(12)))).collect();
    assert_eq!(drawn, [drawn[0]; 20]);
}

#[test]
fn a_right_pairs_check_looks_and_counts_like_a_wrong_pairs() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({"human_check_probability": 1, "work_after_failures": 1, "work_bits": 4}));
    let [_, _, disabled] = ["right", "wrong", "disabled"].map(|name| site.password_account(name));
    site.set_account(&disabled, json!({"status": "disabled"}));
    let (hash, old) = foreign_hash("bcrypt 2b");
    site.post("/password-accounts", json!({"username": "imported", "password_hash": hash})).ok(201);

    let pairs =
        [("right", PASSWORD), ("wrong", "a guess"), ("disabled", PASSWORD), ("imported", &old), ("nobody", "a guess")];
    let seen = pairs.map(|(name, password)| {
        let drawn = site.password_login(name, password, json!({}));
        let mut body = drawn.refused(403, "human_check_required");
        let image = text(&body["check"]["image"].take());
        let png = STANDARD.decode(image.strip_prefix("data:image/png;base64,").unwrap()).unwrap();
        assert!(png.starts_with(b"\x89PNG"));
        let ticket_length = text(&body["ticket"].take()).len();
        let next = site.post("/password-logins", site.pair(name, password)).refused(403, "work_required");
        let answered = site.answer(&drawn, "000000").refused(401, "login_failed");
        let again = site.answer(&drawn, "000000").refused(400, "challenge_invalid");
        (body, png[..24].to_vec(), ticket_length, next, answered, again)
    });
    assert!(seen.iter().all(|each| *each == seen[0]), "{seen:#?}");
    let recipes =
        broker.database().column::<String>("SELECT password_recipe FROM accounts WHERE username = 'imported'");
    assert!(!recipes[0].contains("argon2"), "upgraded before the user was in");
}

#[test]
fn only_a_right_pair_with_a_solved_check_gets_in() {
    let provider = Provider::start();
    let broker = provider.broker(Stack::Software).with_clock().start();
    let (site, other_site) = (broker.site(), lenient_site(&broker, 1.0));
    site.allow_passwords(
        json!({"human_check_probability": 1, "work_bits": 4, "hosted_login": true, "address_failure_limit": 1}),
    );
    provider.choose(&site, "turnstile");
    let id = site.password_account("ada");
    let draw = |password| site.password_login("ada", password, json!({}));

    site.answer(&draw("a guess"), SOLVED).refused(401, "login_failed");
    site.answer(&site.password_login("nobody", PASSWORD, json!({})), SOLVED).refused(401, "login_failed");
    let late = draw(PASSWORD);
    other_site.answer(&late, SOLVED).refused(400, "challenge_invalid");
    broker.travel(5 * MINUTE + 1);
    site.answer(&late, SOLVED).refused(400, "challenge_invalid");

    site.set_account(&id, json!({"status": "disabled"}));
    site.answer(&draw(PASSWORD), SOLVED).refused(403, "account_disabled");
    site.set_account(&id, json!({"status": "active"}));
    site.post("/password-logins", site.pair("ada", PASSWORD)).refused(403, "work_required");

    // Getting in takes back the failures of the name, and this one of the address.
    let hosted = site.hosted();
    let drawn = hosted.password_login("ada", PASSWORD, json!({}));
    let login = hosted.answer(&drawn, SOLVED);
    assert!(site.accepts(&login.session()));
    hosted.answer(&drawn, SOLVED).refused(400, "challenge_invalid");
    hosted.post("/password-logins", hosted.pair("ada", PASSWORD)).refused(403, "human_check_required");

    site.password_login("ada", PASSWORD, login.device()).ok(200);
    site.answer(&site.password_login("ada", "a guess", login.device()), SOLVED).refused(401, "login_failed");
}

#[test]
fn each_provider_is_asked_and_its_outage_admits_nobody() {
    let provider = Provider::start();
    let broker = provider.broker(Stack::Software).start();
    let site = lenient_site(&broker, NEVER);
    let id = site.password_account("ada");
    let draw = || site.password_login("ada", PASSWORD, json!({"client_address": "192.0.2.7"}));
    for kind in Provider::KINDS {
        provider.choose(&site, kind);
        let setting = site.admin.get(&site.path("/human-check"));
        assert!(setting.ok(200)["kind"] == kind && !setting.text.contains(Provider::SECRET));
        site.answer(&draw(), "an unsolved widget").refused(401, "login_failed");

        let drawn = draw();
        assert_eq!(drawn.body["check"], json!({"kind": kind, "site_key": Provider::SITE_KEY}));
        for outage in [
            (0, ""),
            (503, r#"{"success": true, "hostname": "shop.example"}"#),
            (200, "<html>Back soon</html>"),
            (200, r#"{"success": "true", "hostname": "shop.example"}"#),
            (200, r#"{"success": false, "error-codes": ["invalid-input-secret"]}"#),
        ] {
            provider.force(Some(outage));
            site.answer(&drawn, SOLVED).refused(503, "overloaded");
        }
        provider.force(None);
        provider.calls();
        assert_eq!(site.answer(&drawn, SOLVED).ok(200)["account_id"], id);
        let [call] = provider.calls().try_into().unwrap();
        assert_eq!([&call["path"][1..], &call["remoteip"]], [kind, "192.0.2.7"]);
        assert_eq!(call.get("sitekey").map(String::as_str), (kind == "hcaptcha").then_some(Provider::SITE_KEY));

        provider.force(Some((200, r#"{"success": true, "hostname": "elsewhere.example"}"#)));
        assert_eq!(site.answer(&draw(), SOLVED).status, if kind == "hcaptcha" { 200 } else { 401 });
        provider.force(None);
    }
    let pending = draw();
    site.admin.json("PUT", &site.path("/human-check"), json!({"kind": "image"})).ok(200);
    site.answer(&pending, SOLVED).refused(401, "login_failed");
    assert_eq!(draw().body["check"]["kind"], "image");
}
