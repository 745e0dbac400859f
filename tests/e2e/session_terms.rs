//! What a site may ask of one login's session: its own text in the token, and a shorter life.

use crate::harness::*;

fn verified(site: &Site, token: &str) -> Value {
    site.post("/sessions/verify", json!({"token": token})).ok(200)
}

#[test]
fn a_sites_text_comes_back_as_it_was_and_cannot_be_changed() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut user = site.user();
    for data in ["", "role=admin&digest=x; \"ü\"\n\0", &"é".repeat(128)] {
        let token = site.login_with(&mut user, json!({"session_data": data})).session();
        assert_eq!(verified(&site, &token)["data"], data);
        assert!(token.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"=&._-".contains(&byte)), "{token}");
        let proxy = site.api.header("cookie", &format!("halfkey_session=planted; __Host-halfkey_session={token}"));
        assert_eq!(proxy.get("/v1/sessions/forward-auth").header("halfkey-account"), Some(user.id.as_str()));
    }
    let token = site.login_with(&mut user, json!({"session_data": "guest"})).session();
    for other in alterations(&token).into_iter().chain([token.replace(".Z3Vlc3Q", "")]) {
        assert!(!site.accepts(&other), "{other}");
    }
    site.login_with(&mut user, json!({"session_data": "é".repeat(129)})).invalid("session_data");
}

#[test]
fn one_session_may_be_shorter_than_the_policy_and_never_longer() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.set_policy(json!({"session_lifetime_seconds": HOUR}));
    let mut user = site.user();
    let mut lasting = |seconds: i64| site.login_with(&mut user, json!({"session_lifetime_seconds": seconds}));
    lasting(0).invalid("session_lifetime_seconds");
    lasting(HOUR + 1).invalid("session_lifetime_seconds");
    let (short, whole) = (lasting(10 * MINUTE).session(), lasting(HOUR).session());
    broker.travel(9 * MINUTE);
    assert!(site.accepts(&short));
    broker.travel(MINUTE + 1);
    assert_eq!([site.accepts(&short), site.accepts(&whole)], [false, true]);
}

#[test]
fn the_terms_of_a_password_login_outlast_its_human_check() {
    let provider = Provider::start();
    let broker = provider.broker(Stack::Software).start();
    let site = broker.site();
    site.allow_passwords(json!({}));
    provider.choose(&site, "turnstile");
    let account = site.password_account("ada");
    let terms = json!({"session_data": "kiosk", "session_lifetime_seconds": MINUTE});
    let known = site.password_login("ada", PASSWORD, with(terms.clone(), site.grant(&account)));
    let checked = site.answer(&site.password_login("ada", PASSWORD, terms), SOLVED);
    for login in [known, checked] {
        let session = verified(&site, &login.session());
        assert_eq!(session["data"], "kiosk");
        assert!(text(&session["expires_at"]) < broker.time_in(2 * MINUTE), "{session}");
    }
}

#[test]
fn a_user_cannot_set_the_terms_on_a_public_route() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({"hosted_login": true}));
    let (mut user, hosted) = (site.user(), site.hosted());
    for (field, value) in [("session_data", json!("role=admin")), ("session_lifetime_seconds", json!(60))] {
        hosted.login_with(&mut user, json!({field: value})).invalid(field);
        hosted.password_login("ada", PASSWORD, json!({field: value})).invalid(field);
    }
}
