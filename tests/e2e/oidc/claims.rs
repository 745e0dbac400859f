//! What each scope lets a client know.

use super::parties::*;
use crate::harness::*;

/// The user's claims, which must be the same in the ID token and at userinfo, without `sub`.
#[track_caller]
fn known(client: &Client, user: &User, browser: &Visitor, scope: &str) -> Value {
    let tokens = client.redeem(&browser.code(client, user, json!({"scope": format!("openid {scope}")}))).ok(200);
    let (mut info, mut claims) = (client.userinfo(&tokens).ok(200), client.claims(&tokens));
    let own = ["iss", "aud", "iat", "exp", "auth_time", "nonce", "amr", "sid"];
    claims.as_object_mut().unwrap().retain(|name, _| !own.contains(&name.as_str()));
    assert_eq!(claims, info);
    assert_eq!(info.as_object_mut().unwrap().remove("sub").unwrap(), user.id);
    info
}

on_stacks!(claims_follow_their_scopes_and_an_unverified_address_is_in_no_token: software, postgres);
fn claims_follow_their_scopes_and_an_unverified_address_is_in_no_token(stack: Stack) {
    let broker = Broker::start(stack);
    let (client, user, browser) = cast(&broker);
    let (site, all) = (&client.site, "profile email groups");
    let alias = site.account(&user.id)["preferred_username"].clone();
    assert_eq!(known(&client, &user, &browser, all), json!({"preferred_username": alias, "groups": []}));

    site.set_account(&user.id, json!({"name": "Zoë <b>", "email": "Zoe@example.com", "groups": ["staff", "a b"]}));
    assert_eq!(known(&client, &user, &browser, "email"), json!({}));
    site.set_account(&user.id, json!({"email_verified": true}));
    for (scope, expected) in [
        ("", json!({})),
        ("profile", json!({"preferred_username": alias, "name": "Zoë <b>"})),
        ("email", json!({"email": "zoe@example.com", "email_verified": true})),
        ("groups", json!({"groups": ["staff", "a b"]})),
    ] {
        assert_eq!(known(&client, &user, &browser, scope), expected);
    }

    client.change(json!({"placeholder_email": true})).ok(200);
    assert_eq!(known(&client, &user, &browser, "email"), json!({"email": format!("{}@{}.invalid", user.id, site.id)}));
    assert_eq!(known(&client, &user, &browser, ""), json!({}));
}

#[test]
fn a_refresh_gives_todays_claims_and_no_scope_that_was_not_granted() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let code = browser.code(&client, &user, json!({"scope": "offline_access groups made-up openid"}));
    let tokens = client.redeem(&code).ok(200);
    assert_eq!(tokens["scope"], "openid groups offline_access");
    assert!((8 * HOUR - 5 * MINUTE..=8 * HOUR).contains(&tokens["refresh_token_expires_in"].as_i64().unwrap()));

    // As many groups as an account can have, and the ID token still serves as a hint.
    let groups: Vec<_> = (0..100).map(|number| format!("{number:0200}")).collect();
    client.site.set_account(&user.id, json!({"groups": groups, "email": "zoe@example.com", "email_verified": true}));
    let wider = json!({"grant_type": "refresh_token", "refresh_token": tokens["refresh_token"], "scope": "email"});
    let renewed = client.call("token", wider).ok(200);
    let claims = client.claims(&renewed);
    assert_eq!((&renewed["scope"], &claims["groups"], claims.get("email")), (&tokens["scope"], &json!(groups), None));
    location(&browser.visit(&client.endpoint("logout"), &json!({"id_token_hint": renewed["id_token"]})));
    client.assert_dead(&renewed);
}

#[test]
fn a_user_name_is_stable_fit_for_unix_and_nobody_elses_to_take() {
    let broker = Broker::start(Stack::Software);
    let (client, mut user, browser) = cast(&broker);
    let site = &client.site;
    site.allow_passwords(json!({}));
    let name_of = |user: &User| text(&known(&client, user, &browser, "profile")["preferred_username"]);
    let (alias, id) = (name_of(&user), json!({"account_id": user.id}));
    let is_plain = alias.bytes().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit());
    assert!(alias.starts_with('u') && alias.len() <= 32 && is_plain, "{alias}");
    assert_ne!(name_of(&site.user()), alias);
    site.try_enrol(&mut user, id).ok(201);
    assert_eq!(name_of(&user), alias);
    assert_eq!(site.admin.items(&site.path(&format!("/accounts?search={alias}")))[0]["id"], user.id);

    let typed = format!(" {} ", alias.to_uppercase());
    site.post("/password-accounts", json!({"username": typed, "password": PASSWORD})).refused(409, "already_enrolled");
    let rows = json!({"accounts": [{"username": typed, "password_hash": foreign_hash("bcrypt 2b").0}]});
    assert!(site.admin.post(&site.path("/password-imports"), rows).text.contains("without a user name"));

    // A password account keeps its name when it moves to a keyring.
    assert_eq!(name_of(&site.enrol(json!({"account_id": site.password_account("Ada")}))), "ada");
}
