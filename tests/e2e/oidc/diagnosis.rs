//! What tells whoever sets an application up where the fault is.

use super::parties::*;
use crate::harness::*;

on_stacks!(a_clients_failed_requests_are_listed_with_cause_and_cure: software, postgres);
fn a_clients_failed_requests_are_listed_with_cause_and_cure(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (client, user, browser) = cast(&broker);
    let (sibling, foreign) = (Client::of(&client.site), Client::of(&broker.site()));
    assert!(!browser.is_logged_in(&client));
    let tokens = browser.tokens(&client, &user);
    not_redirected(&browser.authorize(&foreign, json!({"client_id": client.id})), "client_id");
    refused(&Client { site: foreign.site.clone(), ..client.clone() }.refresh(&tokens), 401, "invalid_client");
    assert_eq!(client.failures(), [] as [Value; 0]);

    let no_pkce = browser.straight_back(&client, json!({"code_challenge": null, "code_challenge_method": null}));
    assert!(text(&no_pkce["error_description"]).contains("require_pkce"));
    for uri in ["https://shop.example/first", "https://shop.example/\u{202e}\0"] {
        broker.travel(1);
        not_redirected(&browser.authorize(&client, json!({"redirect_uri": uri})), "redirect_uris");
    }
    broker.travel(1);
    refused(&Client { secret: Some("hks_old".into()), ..client.clone() }.refresh(&tokens), 401, "invalid_client");
    broker.travel(1);
    let logout = json!({"client_id": client.id, "post_logout_redirect_uri": CALLBACK});
    not_redirected(&browser.visit(&client.endpoint("logout"), &logout), "post_logout_redirect_uris");

    let failures = client.failures();
    let rows: Value = failures.iter().map(|it| json!([it["endpoint"], it["error"], it["sent"]])).collect();
    let expected = json!([
        ["logout", "invalid_request", CALLBACK],
        ["token", "invalid_client", null],
        ["authorize", "invalid_request", "https://shop.example/\u{fffd}\u{fffd}"],
        ["authorize", "invalid_request", null],
    ]);
    assert_eq!((rows, &failures[3]["description"]), (expected, &no_pkce["error_description"]));
    assert!(!json!(failures).to_string().contains("hks_old") && sibling.failures().is_empty());

    // A flood adds no row, hides no other cause, and is mostly not written at all.
    for number in 0..50 {
        browser.authorize(&client, json!({"redirect_uri": format!("https://other.example/{number}")})).ok(400);
    }
    let failures = client.failures();
    assert!(failures.len() == 4 && failures[0]["sent"] != "https://other.example/49", "{failures:?}");
    broker.travel(7 * DAY + MINUTE);
    eventually("the failures are forgotten", || client.failures().is_empty());
}

#[test]
fn metadata_is_also_at_rfc_8414s_path_and_a_wrong_issuer_is_told_the_right_one() {
    let broker = Broker::start(Stack::Software);
    let client = Client::of(&broker.site());
    let (get, tenant) = (|path: &str| broker.public.get(path), &client.site.tenant.id);
    let document = get(&client.endpoint(".well-known/openid-configuration")).ok(200);
    assert_eq!(get(&format!("/.well-known/oauth-authorization-server/t/{tenant}")).ok(200), document);

    let advice = |path: &str| text(&get(path).refused(404, "not_found")["detail"]);
    let root = [
        "/.well-known/openid-configuration",
        "//.well-known/openid-configuration",
        "/.well-known/oauth-authorization-server",
    ];
    assert!(root.iter().all(|path| advice(path).ends_with(&client.issuer)));
    let other = broker.tenant();
    for path in root {
        let said = advice(path);
        assert!(said.contains("/t/{tenant id}") && !said.contains(tenant) && !said.contains(&other.id), "{said}");
    }
    for path in [
        format!("/t/{tenant}//.well-known/openid-configuration"),
        format!("//t/{tenant}/.well-known/openid-configuration"),
        format!("/t/{tenant}/.well-known/openid-configuration/.well-known/openid-configuration"),
        format!("/.well-known/oauth-authorization-server/t/{tenant}/"),
    ] {
        assert!(advice(&path).ends_with(&client.issuer), "{path}");
    }
}
