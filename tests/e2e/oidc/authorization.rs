//! The authorization endpoint, and the login page's routes.

use super::parties::*;
use crate::harness::*;

#[test]
fn an_unverified_redirect_uri_is_never_redirected_to() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    browser.tokens(&client, &user);
    for uri in [
        "https://shop.example/callback/",
        "https://shop.example/callback?x=1",
        "https://shop.example/callback#x",
        "https://shop.example/Callback",
        "https://shop.example:443/callback",
        "https://shop.example/x/../callback",
        "https://shop.example.other.example/callback",
        "http://shop.example/callback",
        "<script>",
        "",
    ] {
        let reply = browser.authorize(&client, json!({"redirect_uri": uri, "response_type": "token"}));
        not_redirected(&reply, "redirect_uri");
        assert!(!reply.text.contains("<script>"));
    }
    let foreign = Client::of(&broker.site());
    for id in [foreign.id.as_str(), &client.site.id, &client.id.replace('-', ""), "x", ""] {
        not_redirected(&browser.authorize(&client, json!({"client_id": id})), "client_id");
    }
    let twice = format!("{}?{}&redirect_uri=x", client.endpoint("authorize"), form(&client.request(json!({}))));
    not_redirected(&browser.api().get(&twice), "only once");
    not_redirected(&browser.authorize(&client, json!({"padding": "x".repeat(9000)})), "8 KiB");
}

#[test]
fn a_bad_request_goes_back_to_the_client_with_state_and_issuer() {
    let broker = Broker::start(Stack::Software);
    let (client, _, browser) = cast(&broker);
    for (change, error) in [
        (json!({"response_type": "token"}), "unsupported_response_type"),
        (json!({"response_type": "code id_token"}), "unsupported_response_type"),
        (json!({"response_type": null}), "invalid_request"),
        (json!({"response_mode": "fragment"}), "invalid_request"),
        (json!({"scope": "profile"}), "invalid_scope"),
        (json!({"code_challenge": null, "code_challenge_method": null}), "invalid_request"),
        (json!({"code_challenge_method": "plain"}), "invalid_request"),
        (json!({"code_challenge_method": null}), "invalid_request"),
        (json!({"code_challenge": "short"}), "invalid_request"),
        (json!({"prompt": "none login"}), "invalid_request"),
        (json!({"prompt": "none"}), "login_required"),
        (json!({"max_age": "-1"}), "invalid_request"),
        (json!({"nonce": "a\0b"}), "invalid_request"),
        (json!({"request": "e30.e30."}), "request_not_supported"),
        (json!({"request_uri": "https://shop.example/r"}), "request_uri_not_supported"),
    ] {
        let reply = browser.straight_back(&client, change.clone());
        assert_eq!((reply["error"].as_str(), reply.get("code")), (Some(error), None), "{change}");
    }
    assert_eq!(browser.page(&client, json!({})).finish("/cancellation")["error"], "access_denied");
}

#[test]
fn a_post_is_taken_as_a_get_is() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    browser.tokens(&client, &user);
    let (path, request) = (client.endpoint("authorize"), client.request(json!({})));
    assert!(client.callback(&location(&post_form(&browser.api(), &path, &request)))["code"].is_string());
    // From another site, the cookies come only with the GET.
    let again = location(&post_form(&broker.public.header("sec-fetch-site", "cross-site"), &path, &request));
    assert!(client.callback(&location(&browser.api().get(&again)))["code"].is_string());
}

#[test]
fn a_request_opens_one_sites_login_to_one_browser() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (client, user, browser) = cast(&broker);
    let page = browser.page(&client, json!({"prompt": "create", "login_hint": "me"}));
    let asked = page.describe().ok(200);
    let shown = json!([asked["client_name"], asked["redirect_origin"], asked["sign_up"], asked["login_hint"]]);
    assert_eq!(shown, json!(["Forum", ORIGIN, true, "me"]));
    page.post("/completion", json!({})).refused(401, "session_invalid");
    client.site.hosted().post("/challenges", json!({})).refused(403, "feature_disabled");

    let (cookieless, other) = (Visitor::new(&broker), Visitor::new(&broker));
    other.page(&client, json!({})).log_in(&user).ok(200);
    let sibling = Client::of(&client.site.tenant.site());
    for (browser, client, request) in [
        (&cookieless, &client, page.request.clone()),
        (&other, &client, page.request.clone()),
        (&browser, &sibling, page.request.clone()),
        (&browser, &client, page.request.replacen(".eyJ", ".eyK", 1)),
    ] {
        let page = Page { browser, client: client.clone(), request };
        page.describe().refused(403, "forbidden");
        for route in ["/challenges", "/enrolments", "/logins", "/password-logins", "/human-checks", "/completion"] {
            page.post(route, json!({})).refused(403, "forbidden");
        }
    }

    // A proof that the site saw, for its own origin, is no login here.
    let mut relayed = page.site();
    relayed.origin = ORIGIN.to_owned();
    relayed.login(&mut user.clone()).refused(400, "origin_not_allowed");
    page.log_in(&user.impostor()).refused(401, "login_failed");
    assert_eq!(page.log_in(&user).ok(200).get("session"), None);
    assert!(page.finish("/completion")["code"].is_string());
    broker.travel(31 * MINUTE);
    page.post("/completion", json!({})).refused(403, "forbidden");
}

#[test]
fn a_login_serves_its_sites_clients_and_no_others() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    browser.tokens(&client, &user);
    assert!(browser.is_logged_in(&Client::of(&client.site)));

    let cookie = browser.cookies.borrow()[&format!("halfkey_site_{}", client.site.id)].clone();
    client.site.post("/sessions/verify", json!({"token": cookie})).refused(401, "session_invalid");
    for other in [Client::of(&client.site.tenant.site()), Client::of(&broker.site())] {
        browser.cookies.borrow_mut().insert(format!("halfkey_site_{}", other.site.id), cookie.clone());
        assert!(!browser.is_logged_in(&other));
        let page = browser.page(&other, json!({}));
        page.post("/completion", json!({})).refused(401, "session_invalid");
        page.log_in(&user).refused(401, "login_failed");
    }
}

#[test]
fn prompt_and_max_age_demand_a_fresh_login() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (client, user, browser) = cast(&broker);
    let first = browser.tokens(&client, &user);
    let logged_in_at = client.claims(&first)["auth_time"].as_i64().unwrap();
    broker.travel(HOUR);
    let code = text(&browser.straight_back(&client, json!({"max_age": "7200"}))["code"]);
    assert_eq!(client.claims(&client.redeem(&code).ok(200))["auth_time"], logged_in_at);
    assert_eq!(browser.straight_back(&client, json!({"max_age": "600", "prompt": "none"}))["error"], "login_required");
    for demand in [json!({"max_age": "600"}), json!({"max_age": "0"}), json!({"prompt": "login"})] {
        let (page, before) = (browser.page(&client, demand), browser.clone());
        page.post("/completion", json!({})).refused(401, "session_invalid");
        page.log_in(&user).ok(200);
        let tokens = client.redeem(&text(&page.finish("/completion")["code"])).ok(200);
        assert!(client.claims(&tokens)["auth_time"].as_i64().unwrap() >= logged_in_at + HOUR);
        assert!(!before.is_logged_in(&client), "a login replaces the cookie");
    }
    let first = client.refresh(&first).ok(200);

    // Another user takes over the browser.
    let hint = json!({"id_token_hint": first["id_token"]});
    assert!(browser.straight_back(&client, hint.clone())["code"].is_string());
    browser.tokens(&client, &client.site.user());
    client.assert_dead(&first);
    assert_eq!(browser.page(&client, hint).finish("/completion")["error"], "login_required");
}

#[test]
fn sign_up_is_open_or_by_invitation_which_can_replace_a_lost_key() {
    let broker = Broker::start(Stack::Software);
    let (client, old, browser) = cast(&broker);
    let (site, tokens) = (&client.site, browser.tokens(&client, &old));
    let invited = site.post("/invitations", json!({"account_id": old.id})).ok(201);

    let page = browser.page(&client, json!({"prompt": "create", "invitation": invited["invitation"]}));
    page.site().try_enrol(&mut site.stranger(), json!({})).refused(403, "forbidden");
    let new = page.site().enrol(json!({"invitation": page.describe().ok(200)["invitation"]}));
    client.assert_dead(&tokens);
    page.log_in(&new).ok(200);
    assert_eq!(client.claims(&client.redeem(&text(&page.finish("/completion")["code"])).ok(200))["sub"], old.id);

    site.set_policy(json!({"open_signup": true}));
    page.log_in(&page.site().enrol(json!({}))).ok(200);
}

#[test]
fn a_password_logs_in_where_the_site_allows_it() {
    let broker = Broker::start(Stack::Software);
    let (client, _, browser) = cast(&broker);
    let (site, page) = (&client.site, browser.page(&client, json!({"scope": "openid profile"})));
    let pair = json!({"username": "Me@shop.example", "password": "four random words here"});
    let log_in = |extra| {
        page.post("/password-logins", with(with(pair.clone(), extra), json!({"challenge": page.site().challenge()})))
    };
    log_in(json!({})).refused(403, "feature_disabled");
    site.set_policy(json!({"password_login": true}));
    let id = text(&site.post("/password-accounts", pair.clone()).ok(201)["account_id"]);

    let ticket = log_in(json!({})).refused(403, "human_check_required")["ticket"].clone();
    page.post("/human-checks", json!({"ticket": ticket, "answer": "?"})).refused(401, "login_failed");
    page.post("/completion", json!({})).refused(401, "session_invalid");
    let grant = site.post(&format!("/accounts/{id}/device-grants"), json!({})).ok(201)["grant"].clone();
    log_in(json!({"device": grant})).ok(200);
    let tokens = client.redeem(&text(&page.finish("/completion")["code"])).ok(200);
    assert_eq!(client.claims(&tokens)["amr"], json!(["pwd"]));
    assert_eq!(client.userinfo(&tokens).ok(200), json!({"sub": id, "preferred_username": "me@shop.example"}));
}

#[test]
fn a_bound_session_serves_only_its_address() {
    let broker =
        Broker::builder(Stack::Software).env("HALFKEY_PROXY__TRUSTED", "[\"127.0.0.0/8\", \"::1/128\"]").start();
    let (client, user, browser) = cast(&broker);
    client.site.set_policy(json!({"bind_sessions": true}));
    browser.tokens(&client, &user);
    assert!(browser.is_logged_in(&client));
    let path = format!("{}?{}", client.endpoint("authorize"), form(&client.request(json!({"prompt": "none"}))));
    let moved = browser.api().header("x-forwarded-for", "203.0.113.7").get(&path);
    assert_eq!(client.callback(&location(&moved))["error"], "login_required");
}

#[test]
fn a_providers_outage_takes_back_the_one_try_that_it_spoilt() {
    let provider = Provider::start();
    let broker = provider.broker(Stack::Software).start();
    let (client, _, browser) = cast(&broker);
    let (site, limits) = (&client.site, json!({"work_after_failures": 2, "address_failure_limit": 4}));
    site.allow_passwords(with(limits, json!({"human_check_probability": 1})));
    provider.choose(site, "turnstile");
    let (id, page) = (site.password_account("ada"), browser.page(&client, json!({})).site());
    let draw = |password| page.post("/password-logins", page.pair("ada", password));
    page.answer(&draw("a guess"), SOLVED).refused(401, "login_failed");

    provider.force(Some((503, "")));
    let spoilt = [PASSWORD, "a guess", PASSWORD, "a guess", PASSWORD].map(|password| {
        let drawn = draw(password);
        page.answer(&drawn, SOLVED).refused(503, "overloaded");
        page.answer(&drawn, SOLVED).refused(400, "challenge_invalid");
        drawn
    });
    // This one was counted against the grant, so the name has nothing to get back.
    page.answer(&page.password_login("ada", "a guess", site.grant(&id)), SOLVED).refused(503, "overloaded");

    provider.force(None);
    for drawn in &spoilt {
        site.answer(drawn, SOLVED).refused(400, "challenge_invalid");
    }
    draw("a guess").refused(403, "human_check_required");
    draw("a guess").refused(403, "work_required");
}
