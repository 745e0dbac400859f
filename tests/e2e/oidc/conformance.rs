//! The items of the OpenID Foundation's Basic OP and Config OP plans, under their names there, with a client that is
//! registered as its suite needs. This is not that suite. Only `oidcc-idtoken-unsigned` does not apply: it is for
//! providers that offer unsigned tokens.

use super::parties::*;
use crate::harness::*;

/// The plan's own requests have no PKCE.
struct Plan {
    broker: Broker,
    client: Client,
    user: User,
    browser: Visitor,
}

impl Plan {
    fn start() -> Self {
        let broker = Broker::builder(Stack::Software).with_clock().start();
        let (client, user, browser) = cast(&broker);
        client.change(json!({"require_pkce": false})).ok(200);
        client.site.set_account(&user.id, json!({"name": "Zoë", "email": "zoe@example.com", "email_verified": true}));
        Self { broker, client, user, browser }
    }

    fn request(extra: Value) -> Value {
        with(json!({"scope": "openid", "code_challenge": null, "code_challenge_method": null}), extra)
    }

    /// The code from a request that must show the login page.
    #[track_caller]
    fn log_in(&self, extra: Value) -> Value {
        let page = self.browser.page(&self.client, Self::request(extra));
        page.log_in(&self.user).ok(200);
        page.finish("/completion")["code"].clone()
    }

    /// The reply to a request that must show none.
    #[track_caller]
    fn ask(&self, extra: Value) -> Value {
        self.browser.straight_back(&self.client, Self::request(extra))
    }

    fn redemption(code: &Value) -> Value {
        with(Client::redemption(&text(code)), json!({"code_verifier": null}))
    }

    fn redeem(&self, code: &Value) -> Reply {
        self.client.call("token", Self::redemption(code))
    }

    #[track_caller]
    fn claims(&self, code: &Value) -> Value {
        self.client.claims(&self.redeem(code).ok(200))
    }
}

#[test]
fn the_code_flow_userinfo_and_refresh() {
    let plan @ Plan { broker, client, user, browser } = &Plan::start();
    // oidcc-server, oidcc-idtoken-signature
    let code = plan.log_in(json!({}));
    let reply = plan.redeem(&code);
    let (tokens, claims) = (reply.ok(200), client.claims(&reply.body));
    assert_eq!(
        [reply.header("cache-control"), reply.header("content-type")],
        [Some("no-store"), Some("application/json")]
    );
    assert_eq!(json!([tokens["token_type"], claims["sub"], claims["nonce"]]), json!(["Bearer", user.id, "n-1"]));
    assert!(claims["auth_time"].as_i64() <= claims["iat"].as_i64() && claims["iat"].as_i64() < claims["exp"].as_i64());
    assert_eq!(algorithm(&tokens["id_token"]), "RS256");
    assert!([&code, &tokens["access_token"], &tokens["refresh_token"]].iter().all(|it| text(it).len() >= 43));

    // oidcc-userinfo-get, oidcc-userinfo-post-header, oidcc-userinfo-post-body
    let (path, access) = (client.endpoint("userinfo"), &tokens["access_token"]);
    let posts = [
        broker.public.bearer(&text(access)).send("POST", &path, None),
        post_form(&broker.public, &path, &json!({"access_token": access})),
    ];
    for reply in posts.iter().chain([&client.userinfo(&tokens)]) {
        assert_eq!((reply.ok(200), reply.header("content-type")), (json!({"sub": user.id}), Some("application/json")));
    }

    // oidcc-server-client-secret-post
    let in_the_form = json!({"client_id": client.id, "client_secret": client.secret});
    post_form(
        &broker.public,
        &client.endpoint("token"),
        &with(Plan::redemption(&plan.ask(json!({}))["code"]), in_the_form),
    )
    .ok(200);
    // oidcc-ensure-post-request-succeeds
    let posted = post_form(&browser.api(), &client.endpoint("authorize"), &client.request(Plan::request(json!({}))));
    plan.redeem(&client.callback(&location(&posted))["code"]).ok(200);
    // oidcc-ensure-request-with-valid-pkce-succeeds
    client.redeem(&text(&browser.straight_back(client, json!({}))["code"])).ok(200);
    // oidcc-ensure-request-without-nonce-succeeds-for-code-flow
    assert_eq!(plan.claims(&plan.ask(json!({"nonce": null}))["code"]).get("nonce"), None);

    // oidcc-refresh-token
    let first = plan.redeem(&plan.log_in(json!({"scope": "openid offline_access", "prompt": "consent"}))).ok(200);
    refused(&Client::of(&client.site).refresh(&first), 400, "invalid_grant");
    broker.travel(1);
    let second = client.refresh(&first).ok(200);
    let (before, after) = (client.claims(&first), client.claims(&second));
    assert!(["iss", "sub", "aud", "auth_time"].iter().all(|claim| before[claim] == after[claim]));
    assert!(after["iat"].as_i64() > before["iat"].as_i64() && second["access_token"] != first["access_token"]);
    client.userinfo(&second).ok(200);

    // oidcc-codereuse, oidcc-codereuse-30seconds
    for wait in [0, 30] {
        let code = &plan.ask(json!({}))["code"];
        let tokens = plan.redeem(code).ok(200);
        broker.travel(wait);
        refused(&plan.redeem(code), 400, "invalid_grant");
        client.assert_dead(&tokens);
    }
}

#[test]
fn optional_parameters_and_scopes() {
    let plan = Plan::start();
    let (profile, email) = ("name preferred_username sub", "email email_verified sub");
    for (item, extra, expected) in [
        ("oidcc-scope-profile", json!({"scope": "openid profile"}), profile),
        ("oidcc-scope-email", json!({"scope": "openid email"}), email),
        ("oidcc-scope-address", json!({"scope": "openid address"}), "sub"),
        ("oidcc-scope-phone", json!({"scope": "openid phone"}), "sub"),
        (
            "oidcc-scope-all",
            json!({"scope": "openid email phone address profile"}),
            "email email_verified name preferred_username sub",
        ),
        ("oidcc-ensure-other-scope-order-succeeds", json!({"scope": "email openid"}), email),
        ("oidcc-display-page", json!({"display": "page"}), "sub"),
        ("oidcc-display-popup", json!({"display": "popup"}), "sub"),
        ("oidcc-ensure-request-with-unknown-parameter-succeeds", json!({"extra": "foobar"}), "sub"),
        ("oidcc-login-hint", json!({"login_hint": "zoe@example.com"}), "sub"),
        ("oidcc-ui-locales", json!({"ui_locales": "se"}), "sub"),
        ("oidcc-claims-locales", json!({"claims_locales": "se"}), "sub"),
        ("oidcc-ensure-request-with-acr-values-succeeds", json!({"acr_values": "1 2"}), "sub"),
        ("oidcc-claims-essential", json!({"claims": r#"{"userinfo":{"name":{"essential":true}}}"#}), "sub"),
    ] {
        plan.browser.cookies.take();
        let info = plan.client.userinfo(&plan.redeem(&plan.log_in(extra)).ok(200)).ok(200);
        let mut names: Vec<_> = info.as_object().unwrap().keys().cloned().collect();
        names.sort();
        assert_eq!(names.join(" "), expected, "{item}");
    }
}

#[test]
fn prompts_ages_and_hints() {
    let plan = Plan::start();
    // oidcc-prompt-none-not-logged-in
    assert_eq!(plan.ask(json!({"prompt": "none"}))["error"], "login_required");
    let first = plan.redeem(&plan.log_in(json!({}))).ok(200);
    let mut login = plan.client.claims(&first);
    plan.broker.travel(2);
    for (item, extra) in [
        ("oidcc-prompt-none-logged-in", json!({"prompt": "none"})),
        ("oidcc-max-age-10000", json!({"max_age": "10000"})),
        ("oidcc-id-token-hint", json!({"prompt": "none", "id_token_hint": first["id_token"]})),
    ] {
        let claims = plan.claims(&plan.ask(extra)["code"]);
        assert_eq!((&claims["sub"], &claims["auth_time"]), (&login["sub"], &login["auth_time"]), "{item}");
    }
    for (item, extra) in
        [("oidcc-prompt-login", json!({"prompt": "login"})), ("oidcc-max-age-1", json!({"max_age": "1"}))]
    {
        plan.broker.travel(2);
        let claims = plan.claims(&plan.log_in(extra));
        assert!(claims["auth_time"].as_i64() > login["auth_time"].as_i64(), "{item}");
        login = claims;
    }
}

#[test]
fn requests_that_must_be_refused() {
    let plan = Plan::start();
    plan.log_in(json!({}));
    let (object, elsewhere) = ("eyJhbGciOiJub25lIn0.e30.", "https://shop.example/elsewhere");
    for (item, extra, error) in [
        ("oidcc-response-type-missing", json!({"response_type": null}), "invalid_request"),
        (
            "oidcc-unsigned-request-object-supported-correctly-or-rejected-as-unsupported",
            json!({"request": object}),
            "request_not_supported",
        ),
        (
            "oidcc-request-uri-unsigned-supported-correctly-or-rejected-as-unsupported",
            json!({"request_uri": elsewhere}),
            "request_uri_not_supported",
        ),
    ] {
        let reply = plan.ask(extra);
        assert_eq!((reply["error"].as_str(), reply.get("code")), (Some(error), None), "{item}");
    }
    // oidcc-ensure-registered-redirect-uri, oidcc-ensure-request-object-with-redirect-uri
    for request in [None, Some(object)] {
        let extra = Plan::request(json!({"redirect_uri": elsewhere, "request": request}));
        not_redirected(&plan.browser.authorize(&plan.client, extra), "redirect_uri");
    }
}

/// oidcc-discovery-endpoint-verification, which is all of Config OP.
#[test]
fn the_metadata_is_complete_and_true() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_URLS__LOGIN", "https://localhost:8443").start();
    for algorithm in ["RS256", "ES256"] {
        let tenant = Tenant::create(&broker, json!({"signing_algorithm": algorithm})).id;
        let reply = broker.public.get(&format!("/t/{tenant}/.well-known/openid-configuration"));
        let (document, issuer) = (reply.ok(200), format!("https://localhost:8443/t/{tenant}"));
        assert_eq!(
            (reply.header("content-type"), text(&document["issuer"])),
            (Some("application/json"), issuer.clone())
        );
        for name in
            ["authorization_endpoint", "token_endpoint", "userinfo_endpoint", "introspection_endpoint", "jwks_uri"]
        {
            let rest = text(&document[name]).strip_prefix(&issuer).unwrap().to_owned();
            assert_ne!(broker.public.get(&format!("/t/{tenant}{rest}")).status, 404, "{name}");
        }
        for (name, value) in [
            ("response_types_supported", "code"),
            ("response_modes_supported", "form_post"),
            ("grant_types_supported", "authorization_code"),
            ("subject_types_supported", "public"),
            ("scopes_supported", "openid"),
            ("claims_supported", "sub"),
            ("id_token_signing_alg_values_supported", "RS256"),
            ("id_token_signing_alg_values_supported", algorithm),
            ("token_endpoint_auth_methods_supported", "client_secret_basic"),
        ] {
            assert!(document[name].as_array().unwrap().contains(&json!(value)), "{name}");
        }
        // Its default is true.
        assert_eq!(document["request_uri_parameter_supported"], false);
        let keys = broker.public.get(&format!("/t/{tenant}/jwks.json")).ok(200)["keys"].clone();
        assert_eq!(
            json!([keys[0]["alg"], keys[0]["use"], keys[0].get("d"), keys.get(1)]),
            json!([algorithm, "sig", null, null])
        );
        assert!(keys[0]["kid"].is_string());
    }
}
