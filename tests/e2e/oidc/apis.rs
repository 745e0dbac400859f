//! Tokens for APIs: audiences, JWT access tokens and introspection.

use super::parties::*;
use crate::harness::*;

const ORDERS: &str = "https://orders.shop.example";
const STOCK: &str = "urn:shop:stock";

#[test]
fn a_jwt_access_token_is_for_the_apis_that_were_named_and_no_others() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let redeem = |asked: Value, at_token: Value| {
        let code = browser.code(&client, &user, json!({"resource": asked, "scope": "openid groups profile"}));
        client.call("token", with(Client::redemption(&code), json!({"resource": at_token})))
    };
    let access = |tokens: &Value, audience: &str| client.verified(&text(&tokens["access_token"]), "at+jwt", audience);
    // A client with the released settings has the parameter ignored.
    assert!(text(&redeem(json!("any"), json!("other")).ok(200)["access_token"]).starts_with("hka_"));
    client.change(json!({"access_token_format": "jwt"})).ok(200);
    access(&redeem(json!(null), json!(null)).ok(200), &client.issuer);

    client.change(json!({"audiences": ["orders"]})).invalid("audiences[0]");
    client.change(json!({"audiences": [ORDERS, STOCK]})).ok(200);
    for (asked, at_token, audience) in [
        (json!(null), json!(null), ORDERS),
        (json!(null), json!(STOCK), STOCK),
        (json!(STOCK), json!(null), STOCK),
        (json!(format!("{ORDERS}/")), json!(ORDERS), ORDERS),
    ] {
        assert_eq!(access(&redeem(asked, at_token).ok(200), audience)["aud"], audience);
    }
    refused(&redeem(json!(STOCK), json!(ORDERS)), 400, "invalid_target");
    assert_eq!(
        browser.straight_back(&client, json!({"resource": format!("{ORDERS}/admin")}))["error"],
        "invalid_target"
    );

    let both = format!(
        "{}?{}&resource={STOCK}",
        client.endpoint("authorize"),
        form(&client.request(json!({"resource": ORDERS})))
    );
    let code = text(&client.callback(&location(&browser.api().get(&both)))["code"]);
    assert_eq!(access(&client.redeem(&code).ok(200), STOCK)["aud"], json!([ORDERS, STOCK]));

    client.site.set_account(&user.id, json!({"name": "Zoë", "groups": ["staff"]}));
    let tokens = redeem(json!(STOCK), json!(null)).ok(200);
    let claims = access(&tokens, STOCK);
    let found = json!([claims["sub"], claims["client_id"], claims["scope"], claims["groups"], claims.get("name")]);
    assert_eq!(found, json!([user.id, client.id, "openid profile groups", ["staff"], null]));
    assert!(claims["jti"].is_string() && claims["exp"].as_i64().unwrap() - claims["iat"].as_i64().unwrap() == 600);
    assert_eq!(client.userinfo(&tokens).ok(200)["name"], "Zoë");
    let as_hint = json!({"prompt": "none", "id_token_hint": tokens["access_token"]});
    assert_eq!(browser.straight_back(&client, as_hint)["error"], "login_required");
    client.call("revoke", json!({"token": tokens["access_token"]})).ok(200);
    refused(&client.userinfo(&tokens), 401, "invalid_token");

    client.change(json!({"audiences": [ORDERS]})).ok(200);
    refused(&client.refresh(&tokens), 400, "invalid_target");
}

#[test]
fn a_client_of_apis_may_use_plain_oauth_and_then_learns_nothing_of_the_user() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    client.change(json!({"audiences": [ORDERS]})).ok(200);
    let tokens = client.redeem(&browser.code(&client, &user, json!({"scope": null}))).ok(200);
    assert_eq!(tokens.get("id_token"), None);
    refused(&client.userinfo(&client.refresh(&tokens).ok(200)), 403, "insufficient_scope");
}

on_stacks!(introspection_is_confined_to_the_clients_own_site: software, postgres);
fn introspection_is_confined_to_the_clients_own_site(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (api, user, browser) = cast(&broker);
    let app = Client::with(&api.site, json!({"kind": "public", "audiences": [ORDERS]}));
    let ask = |client: &Client, token: &Value| client.call("introspect", json!({"token": token}));
    let inactive = json!({"active": false});
    for format in ["opaque", "jwt"] {
        app.change(json!({"access_token_format": format})).ok(200);
        let tokens = browser.tokens(&app, &user);
        let (access, id) = (&tokens["access_token"], app.claims(&tokens));
        let expected = json!({
            "active": true, "token_type": "Bearer", "iss": app.issuer, "aud": ORDERS, "client_id": app.id,
            "sub": user.id, "scope": "openid email", "iat": id["iat"], "exp": id["exp"], "sid": id["sid"],
        });
        assert_eq!(ask(&api, access).ok(200), expected);
        for outsider in [Client::of(&api.site.tenant.site()), Client::of(&broker.site())] {
            assert_eq!(ask(&outsider, access).ok(200), inactive);
        }
        for other in [&tokens["refresh_token"], &tokens["id_token"], &json!(browser.code(&api, &user, json!({})))] {
            assert_eq!(ask(&api, other).ok(200), inactive);
        }
        refused(&ask(&app, access), 401, "invalid_client");
        refused(&ask(&Client { secret: Some("hks_wrong".into()), ..api.clone() }, access), 401, "invalid_client");
        broker.travel(10 * MINUTE);
        assert_eq!(ask(&api, access).ok(200), inactive);
    }

    let own = browser.tokens(&api, &user);
    let answer = ask(&api, &own["refresh_token"]).ok(200);
    assert_eq!((&answer["active"], answer.get("token_type")), (&json!(true), None));
    let renewed = api.refresh(&own).ok(200);
    assert_eq!(ask(&api, &own["refresh_token"]).ok(200), inactive);
    api.site.set_account(&user.id, json!({"status": "disabled"}));
    assert_eq!(ask(&api, &renewed["access_token"]).ok(200), inactive);
}
