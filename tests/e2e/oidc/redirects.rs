//! Loopback ports, apps' schemes, and replies in a form.

use super::parties::*;
use crate::harness::*;

#[test]
fn on_loopback_any_port_matches_and_nothing_else_may_differ() {
    let broker = Broker::start(Stack::Software);
    let (web, user, browser) = cast(&broker);
    let uris = ["http://127.0.0.1/cb", "http://[::1]:8000/cb?a=1", "http://localhost", "https://localhost:8443/cb"];
    let client = Client::with(&web.site, json!({"kind": "public", "redirect_uris": uris}));
    for uri in ["http://127.0.0.1:51004/cb", "http://[::1]/cb?a=1", "http://[::1]:9/cb?a=1", "http://localhost:65535"] {
        let page = browser.page(&client, json!({"redirect_uri": uri, "prompt": "login"}));
        page.log_in(&user).ok(200);
        let back = text(&page.post("/completion", json!({})).ok(200)["redirect_to"]);
        let code = text(&parameters(&back, &format!("{uri}{}", if uri.contains('?') { '&' } else { '?' }))["code"]);
        let redeem = |uri: &str| client.call("token", with(Client::redemption(&code), json!({"redirect_uri": uri})));
        refused(&redeem(uris[0]), 400, "invalid_grant");
        redeem(uri).ok(200);
    }
    for uri in [
        "http://127.0.0.1:51004/cb/",
        "http://127.0.0.2:51004/cb",
        "http://localhost:51004/cb",
        "http://127.0.0.1:65536/cb",
        "http://127.0.0.1:+80/cb",
        "http://127.0.0.1:80:80/cb",
        "http://127.0.0.1:80@other.example/cb",
        "http://localhost:80.other.example",
        "http://localhost:80#x",
        "https://127.0.0.1:51004/cb",
        "https://localhost:8444/cb",
    ] {
        not_redirected(&browser.authorize(&client, json!({"redirect_uri": uri})), "redirect_uri");
    }

    // Without PKCE, only a URI that was registered with no port takes any.
    web.change(json!({"redirect_uris": uris})).ok(200);
    let status = |uri| browser.authorize(&web, json!({"redirect_uri": uri})).status;
    let sent = ["http://127.0.0.1:9/cb", "http://[::1]:8000/cb?a=1", "http://[::1]:9/cb?a=1"];
    assert_eq!(sent.map(status), [303; 3]);
    web.change(json!({"require_pkce": false})).ok(200);
    assert_eq!(sent.map(status), [303, 303, 400]);
}

#[test]
fn a_public_client_may_have_its_apps_scheme_and_none_that_runs_code() {
    let broker = Broker::start(Stack::Software);
    let (web, user, browser) = cast(&broker);
    browser.tokens(&web, &user);
    let app = Client::with(&web.site, json!({"kind": "public"}));
    for uri in ["myapp://callback", "vscode://publisher.extension/done", "msauth:/done"] {
        web.change(json!({"redirect_uris": [uri]})).invalid("only a public client");
        app.change(json!({"redirect_uris": [uri]})).ok(200);
        let back = |mode| location(&browser.authorize(&app, json!({"redirect_uri": uri, "response_mode": mode})));
        assert!(parameters(&back("query"), &format!("{uri}?"))["code"].is_string());
        assert_eq!(parameters(&back("form_post"), &format!("{uri}?"))["error"], "invalid_request");
    }
    for uri in [
        "javascript://a/%0Aalert(1)",
        "JavaScript:alert(1)",
        "vbscript://a",
        "data://text/html,x",
        "blob:https://shop.example/1",
        "file:///etc/passwd",
        "view-source://shop.example",
        "intent://a",
        "ms-msdt:/id",
        "chrome-extension://abc/done",
        "ftp://shop.example/",
        "wss://shop.example/",
    ] {
        app.change(json!({"redirect_uris": [uri]})).invalid("acts on itself");
        app.change(json!({"post_logout_redirect_uris": [uri]})).invalid("acts on itself");
    }
}

/// The fields of the page's form, as the page spells them.
#[track_caller]
fn posted(reply: &Reply) -> Value {
    reply.ok(200);
    assert!(reply.text.contains(&format!("<form method=\"post\" action=\"{CALLBACK}\">")), "{reply:?}");
    assert_eq!((reply.header("cache-control"), reply.text.matches("<script").count()), (Some("no-store"), 1));
    let inputs = reply.text.split("<input type=\"hidden\" name=\"").skip(1).map(|input| input.split('"').collect());
    inputs.map(|parts: Vec<&str>| (parts[0].to_owned(), json!(parts[2]))).collect()
}

#[test]
fn form_post_carries_codes_and_errors_and_puts_no_code_in_an_address() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let asking = json!({"response_mode": "form_post", "state": "\"><script>{title}&"});
    let refusal = posted(&browser.authorize(&client, with(asking.clone(), json!({"prompt": "none"}))));
    let state = "&quot;&gt;&lt;script&gt;{title}&amp;";
    assert_eq!(
        json!([refusal["error"], refusal["state"], refusal["iss"]]),
        json!(["login_required", state, client.issuer])
    );

    let page = browser.page(&client, asking.clone());
    let way_back = |route| text(&page.post(route, json!({})).ok(200)["redirect_to"]).replace(&broker.public.url, "");
    assert_eq!(posted(&browser.api().get(&way_back("/cancellation")))["error"], "access_denied");
    page.log_in(&user).ok(200);
    let path = way_back("/completion");
    let other = Visitor::new(&broker);
    not_redirected(&other.api().get(&path), "another browser");
    other.page(&client, json!({}));
    not_redirected(&other.api().get(&path), "another browser");

    for reply in [browser.api().get(&path), browser.authorize(&client, asking)] {
        let fields = posted(&reply);
        assert!(fields["state"] == state && !path.contains(&text(&fields["code"])));
        client.redeem(&text(&fields["code"])).ok(200);
    }
}
