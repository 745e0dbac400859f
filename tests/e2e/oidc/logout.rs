//! RP-Initiated Logout.

use super::parties::*;
use crate::harness::*;

#[test]
fn a_hint_that_names_the_session_logs_out_at_once_even_when_expired() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (client, user, browser) = cast(&broker);
    let (sibling, elsewhere) = (Client::of(&client.site), Client::of(&client.site.tenant.site()));
    let (tokens, siblings) = (browser.tokens(&client, &user), browser.tokens(&sibling, &user));
    browser.tokens(&elsewhere, &elsewhere.site.user());
    broker.travel(HOUR);

    let request = json!({"id_token_hint": tokens["id_token"], "post_logout_redirect_uri": GOODBYE, "state": "s 1"});
    let log_out = |change| browser.visit(&client.endpoint("logout"), &with(request.clone(), change));
    let unhinted = json!({"id_token_hint": null, "client_id": client.id, "post_logout_redirect_uri": CALLBACK});
    not_redirected(&log_out(unhinted), "cannot go ahead");
    not_redirected(&log_out(json!({"client_id": sibling.id})), "client_id");
    assert!(browser.is_logged_in(&client));

    let copy = browser.clone();
    assert_eq!(location(&log_out(json!({}))), format!("{GOODBYE}&state=s+1"));
    assert!(!copy.is_logged_in(&client) && browser.is_logged_in(&elsewhere));
    client.assert_dead(&tokens);
    sibling.assert_dead(&siblings);
    assert_eq!(
        location(&post_form(&browser.api(), &client.endpoint("logout"), &request)),
        format!("{GOODBYE}&state=s+1")
    );
    let nowhere = log_out(json!({"post_logout_redirect_uri": null}));
    assert_eq!(location(&nowhere), format!("{}/logout#none", broker.public.url));
}

#[test]
fn a_borrowed_computer_can_end_its_sessions_and_resume_none() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let (sibling, home) = (Client::of(&client.site), Visitor::new(&broker));
    let at_home = home.tokens(&client, &user);
    let borrow = |client: &Client| {
        let page = browser.page(client, json!({}));
        page.log_in(&user).ok(200);
        let code = text(&page.finish("/completion?forget=true")["code"]);
        // The page says it again as it closes.
        page.finish("/cancellation?forget=true");
        page.post("/completion", json!({})).refused(401, "session_invalid");
        assert!(!browser.is_logged_in(client));
        client.redeem(&code).ok(200)
    };
    for has_hint in [true, false] {
        let (tokens, siblings) = (borrow(&client), borrow(&sibling));
        client.userinfo(&tokens).ok(200);
        let hint = if has_hint { &tokens["id_token"] } else { &Value::Null };
        let sent = location(&browser.visit(&client.endpoint("logout"), &json!({"id_token_hint": hint})));
        let handed = parameters(&sent, &format!("{}/logout#", broker.public.url));
        assert_eq!(handed.get("done").is_some(), has_hint, "{sent}");
        if !has_hint {
            let page = browser.api().header("halfkey-request", &text(&handed["request"]));
            browser.keep(page.post(&format!("/v1/tenants/{}/logout", client.site.tenant.id), json!({}))).ok(200);
        }
        client.assert_dead(&tokens);
        sibling.assert_dead(&siblings);
    }
    client.refresh(&at_home).ok(200);
}

#[test]
fn any_other_logout_waits_for_the_user() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let (foreign, stranger, _) = cast(&broker);
    let foreign_hint = browser.tokens(&foreign, &stranger)["id_token"].clone();
    let other_browsers = text(&Visitor::new(&broker).tokens(&client, &user)["id_token"]);
    let assertion = client.site.login_with(&mut user.clone(), json!({"assertion": true})).ok(200)["assertion"].clone();
    let route = format!("/v1/tenants/{}/logout", client.site.tenant.id);

    for case in 0..6 {
        let own = text(&browser.tokens(&client, &user)["id_token"]);
        let forged = format!("{}.{}", own.rsplit_once('.').unwrap().0, other_browsers.rsplit_once('.').unwrap().1);
        let (request, back_to) = [
            (json!({"client_id": client.id}), json!(GOODBYE)),
            (json!({"id_token_hint": other_browsers}), json!(GOODBYE)),
            (json!({"id_token_hint": forged}), Value::Null),
            (json!({"id_token_hint": foreign_hint}), Value::Null),
            (json!({"id_token_hint": assertion}), Value::Null),
            (json!({}), Value::Null),
        ][case]
            .clone();
        let sent =
            browser.visit(&client.endpoint("logout"), &with(request, json!({"post_logout_redirect_uri": GOODBYE})));
        let handed = parameters(&location(&sent), &format!("{}/logout#", broker.public.url));
        let page = browser.api().header("halfkey-request", &text(&handed["request"]));
        assert_eq!(page.get(&route).ok(200)["site_names"], json!([client.site.descriptor["name"]]));
        browser.api().post(&route, json!({})).invalid("Halfkey-Request");
        assert!(browser.is_logged_in(&client));
        assert_eq!(page.post(&route, json!({})).ok(200)["redirect_to"], back_to, "case {case}");
        assert!(!browser.is_logged_in(&client) && browser.is_logged_in(&foreign));
    }
}

on_stacks!(a_hint_ends_its_own_browsers_sessions_without_a_cookie: software, postgres);
fn a_hint_ends_its_own_browsers_sessions_without_a_cookie(stack: Stack) {
    let broker = Broker::start(stack);
    let (client, user, browser) = cast(&broker);
    let (sibling, phone, path) = (Client::of(&client.site), Visitor::new(&broker), client.endpoint("logout"));
    let on_the_phone = phone.tokens(&client, &user);
    for way in ["GET", "POST", "from the phone"] {
        let (tokens, siblings) = (browser.tokens(&client, &user), browser.tokens(&sibling, &user));
        let hint = json!({"id_token_hint": tokens["id_token"]});
        let (reply, expected) = match way {
            "GET" => (Visitor::new(&broker).visit(&path, &hint), "#done"),
            "POST" => (post_form(&broker.public, &path, &hint), "#done"),
            _ => (phone.visit(&path, &hint), "#tenant="),
        };
        assert!(location(&reply).contains(expected) && reply.header("set-cookie").is_none(), "{reply:?}");
        client.assert_dead(&tokens);
        sibling.assert_dead(&siblings);
        assert!(!browser.is_logged_in(&client) && phone.is_logged_in(&client));
    }
    let on_the_phone = client.refresh(&on_the_phone).ok(200);

    // An address that is not registered is not followed, and keeps nobody logged in.
    let astray = json!({"id_token_hint": on_the_phone["id_token"], "post_logout_redirect_uri": CALLBACK});
    let reply = phone.visit(&path, &astray);
    not_redirected(&reply, "post_logout_redirect_uris");
    assert!(reply.text.contains("<h1>You are logged out") && !phone.is_logged_in(&client));
}
