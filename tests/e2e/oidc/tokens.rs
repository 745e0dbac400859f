//! Discovery, and the token, userinfo and revocation endpoints.

use super::parties::*;
use crate::harness::*;

on_stacks!(a_code_yields_tokens_once: software, postgres);
fn a_code_yields_tokens_once(stack: Stack) {
    let broker = Broker::start(stack);
    let (client, user, browser) = cast(&broker);
    let code = browser.code(&client, &user, json!({}));
    let reply = client.redeem(&code);
    let tokens = reply.ok(200);
    assert_eq!(reply.header("cache-control"), Some("no-store"));
    assert_eq!(
        json!([tokens["token_type"], tokens["scope"], tokens["expires_in"]]),
        json!(["Bearer", "openid email", 600])
    );
    let claims = client.claims(&tokens);
    assert_eq!(json!([claims["sub"], claims["nonce"], claims["amr"]]), json!([user.id, "n-1", ["swk"]]));
    assert_eq!(client.userinfo(&tokens).ok(200), json!({"sub": user.id}));

    let renewed = client.refresh(&tokens).ok(200);
    refused(&client.redeem(&code), 400, "invalid_grant");
    client.assert_dead(&renewed);
    client.assert_dead(&tokens);

    let code = browser.code(&client, &user, json!({}));
    let replies = at_once(6, |_| client.redeem(&code));
    let winners: Vec<_> = replies.iter().filter(|reply| reply.status != 400).collect();
    assert_eq!(winners.len(), 1, "{replies:?}");
    client.assert_dead(&winners[0].ok(200));
}

on_stacks!(a_refresh_token_rotates_and_its_reuse_ends_the_grant: software, postgres);
fn a_refresh_token_rotates_and_its_reuse_ends_the_grant(stack: Stack) {
    let (broker, reuses) = (Broker::start(stack), "audit WHERE action = 'client.token_reuse'");
    let browser = Visitor::new(&broker);
    let site = broker.site();
    let (client, user) = (Client::with(&site, json!({"kind": "public"})), site.user());
    let (first, apart) = (browser.tokens(&client, &user), browser.tokens(&client, &user));
    let wider =
        json!({"grant_type": "refresh_token", "refresh_token": first["refresh_token"], "scope": "openid profile"});
    refused(&client.call("token", wider), 400, "invalid_scope");
    let second = client.refresh(&first).ok(200);
    assert_ne!(second["refresh_token"], first["refresh_token"]);
    let (before, after) = (client.claims(&first), client.claims(&second));
    assert_eq!((&after["sub"], &after["auth_time"], after.get("nonce")), (&before["sub"], &before["auth_time"], None));

    refused(&client.refresh(&first), 400, "invalid_grant");
    client.assert_dead(&second);
    assert_eq!(broker.database().count(reuses), 1);
    let replies = at_once(6, |_| client.refresh(&apart));
    assert_eq!(replies.iter().filter(|reply| reply.status != 400).map(|reply| reply.status).collect::<Vec<_>>(), [200]);
}

#[test]
fn a_code_needs_its_verifier_its_redirect_uri_and_its_client() {
    let broker = Broker::start(Stack::Software);
    let (sibling, user, browser) = cast(&broker);
    let client = Client::with(&sibling.site, json!({"redirect_uris": [CALLBACK, "https://shop.example/second"]}));
    let code = browser.code(&client, &user, json!({}));
    for (change, error) in [
        (json!({"code_verifier": VERIFIER.replace('d', "e")}), "invalid_grant"),
        (json!({"code_verifier": CHALLENGE}), "invalid_grant"),
        (json!({"code_verifier": null}), "invalid_grant"),
        (json!({"redirect_uri": "https://shop.example/second"}), "invalid_grant"),
        (json!({"redirect_uri": format!("{CALLBACK}/")}), "invalid_grant"),
        (json!({"redirect_uri": null}), "invalid_grant"),
        (json!({"code": "hkc_made_up"}), "invalid_grant"),
        (json!({"grant_type": "refresh_token", "refresh_token": code}), "invalid_grant"),
        (json!({"code": null}), "invalid_request"),
        (json!({"grant_type": null}), "invalid_request"),
        (json!({"grant_type": "password"}), "unsupported_grant_type"),
        (json!({"client_secret": client.secret}), "invalid_request"),
        (json!({"client_id": sibling.id}), "invalid_request"),
    ] {
        refused(&client.call("token", with(Client::redemption(&code), change)), 400, error);
    }
    refused(&sibling.redeem(&code), 400, "invalid_grant");
    refused(&client.userinfo(&json!({"access_token": code})), 401, "invalid_token");
    refused(&broker.public.post(&client.endpoint("token"), Client::redemption(&code)), 400, "invalid_request");

    let wrong = Client { secret: sibling.secret.clone(), ..client.clone() }.redeem(&code);
    refused(&wrong, 401, "invalid_client");
    assert!(wrong.header("www-authenticate").unwrap().starts_with("Basic"));
    refused(&Client { secret: None, ..client.clone() }.redeem(&code), 401, "invalid_client");

    // None of that spoiled it.
    let in_the_form = json!({"client_id": client.id, "client_secret": client.secret});
    post_form(&broker.public, &client.endpoint("token"), &with(Client::redemption(&code), in_the_form)).ok(200);
}

#[test]
fn a_client_that_is_let_off_pkce_cannot_be_downgraded() {
    let broker = Broker::start(Stack::Software);
    let (other, user, browser) = cast(&broker);
    let client = Client::with(&other.site, json!({"require_pkce": false}));
    let plainly = |code: &str| client.call("token", with(Client::redemption(code), json!({"code_verifier": null})));
    let code = browser.code(&client, &user, json!({"code_challenge": null, "code_challenge_method": null}));
    refused(&client.redeem(&code), 400, "invalid_grant");
    plainly(&code).ok(200);
    refused(&plainly(&browser.code(&client, &user, json!({}))), 400, "invalid_grant");
}

#[test]
fn another_tenants_code_token_and_client_are_refused() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let (tokens, code) = (browser.tokens(&client, &user), browser.code(&client, &user, json!({})));
    let foreign = Client::of(&broker.site());
    refused(&foreign.redeem(&code), 400, "invalid_grant");
    foreign.assert_dead(&tokens);
    foreign.call("revoke", json!({"token": tokens["refresh_token"]})).ok(200);
    let abroad = Client { site: foreign.site.clone(), ..client.clone() };
    refused(&abroad.redeem(&code), 401, "invalid_client");
    refused(&abroad.refresh(&tokens), 401, "invalid_client");
    client.userinfo(&tokens).ok(200);
    client.refresh(&tokens).ok(200);
}

#[test]
fn userinfo_takes_an_access_token_alone_and_revocation_ends_one() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let (tokens, path) = (browser.tokens(&client, &user), client.endpoint("userinfo"));
    let offered = json!({"access_token": tokens["access_token"]});
    assert_eq!(post_form(&broker.public, &path, &offered).ok(200)["sub"], user.id);
    let in_the_query = broker.public.get(&format!("{path}?{}", form(&offered)));
    assert_eq!((in_the_query.status, in_the_query.header("www-authenticate")), (401, Some("Bearer")));
    for other in ["refresh_token", "id_token"] {
        let reply = client.userinfo(&json!({"access_token": tokens[other]}));
        assert!(reply.header("www-authenticate").unwrap().starts_with("Bearer error=\"invalid_token\""));
    }

    let revoke =
        |client: &Client, token: &Value| client.call("revoke", json!({"token": token, "token_type_hint": "x"}));
    refused(&revoke(&Client::of(&client.site), &tokens["access_token"]), 400, "invalid_grant");
    refused(&revoke(&Client { secret: None, ..client.clone() }, &tokens["access_token"]), 401, "invalid_client");
    refused(&revoke(&client, &Value::Null), 400, "invalid_request");
    revoke(&client, &json!("unknown")).ok(200);
    client.userinfo(&tokens).ok(200);
    revoke(&client, &tokens["access_token"]).ok(200);
    refused(&client.userinfo(&tokens), 401, "invalid_token");
    let renewed = client.refresh(&tokens).ok(200);
    revoke(&client, &renewed["refresh_token"]).ok(200);
    client.assert_dead(&renewed);
}

#[test]
fn discovery_lists_the_endpoints_and_only_those_without_cookies_are_shared() {
    let broker = Broker::start(Stack::Software);
    let (client, _, browser) = cast(&broker);
    let document = broker.public.get(&client.endpoint(".well-known/openid-configuration")).ok(200);
    assert_eq!(document["issuer"], client.site.descriptor["issuer"]);
    assert_eq!(document["jwks_uri"], client.site.descriptor["jwks_uri"]);
    assert_eq!(document["code_challenge_methods_supported"], json!(["S256"]));
    broker.public.get(&format!("/t/{}/.well-known/openid-configuration", client.id)).refused(404, "not_found");

    let shared = |reply: Reply| reply.header("access-control-allow-origin") == Some("*");
    for name in [".well-known/openid-configuration", "jwks.json"] {
        assert!(shared(broker.public.get(&client.endpoint(name))), "{name}");
    }
    for name in ["token_endpoint", "userinfo_endpoint", "revocation_endpoint"] {
        let path = text(&document[name]).replace(&broker.public.url, "");
        assert!(shared(broker.public.send("OPTIONS", &path, None)) && shared(broker.public.send("POST", &path, None)));
    }
    assert!(!shared(browser.authorize(&client, json!({}))));
    assert!(!shared(browser.page(&client, json!({})).describe()));
    assert!(!shared(broker.public.send("OPTIONS", &format!("/v1/tenants/{}/logout", client.site.tenant.id), None)));
}
