//! Session tokens, and every way in which they end.

use crate::harness::*;

fn sessions<const N: usize>(site: &Site, user: &User) -> [String; N] {
    [(); N].map(|()| site.login(&mut user.clone()).session())
}

fn accepted<const N: usize>(site: &Site, tokens: [&String; N]) -> [bool; N] {
    tokens.map(|token| site.accepts(token))
}

#[test]
fn a_token_verifies_only_unchanged_at_its_own_site_and_in_time() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.set_policy(json!({"session_lifetime_seconds": HOUR}));
    let mut user = site.user();
    let login = site.login(&mut user);
    let token = login.session();
    let names: Vec<_> = token.split('&').map(|field| field.split_once('=').unwrap().0).collect();
    assert_eq!(names, ["kid", "exp", "data", "digest"]);
    let valid = json!({"account_id": user.id, "expires_at": login.body["session"]["expires_at"]});
    assert_eq!(site.post("/sessions/verify", json!({"token": token})).ok(200), valid);

    let mut others = alterations(&token);
    others.extend([text(&login.body["device"]), text(&site.grant(&user.id)["device"]), site.challenge()]);
    others.extend([String::new(), format!("{token}&exp=9999999999"), token.replace("kid=", "kid=0")]);
    for other in others {
        assert!(!site.accepts(&other), "{other}");
    }
    for elsewhere in [site.tenant.site(), broker.site()] {
        assert!(!elsewhere.accepts(&token));
        elsewhere.post("/sessions/revoke", json!({"token": token})).ok(204);
    }
    broker.travel(50 * MINUTE);
    assert!(site.accepts(&token));
    broker.travel(10 * MINUTE + 1);
    assert!(!site.accepts(&token));
    assert!(site.api.items(&format!("/v1/accounts/{}/sessions", user.id)).is_empty());
}

on_stacks!(a_revocation_holds_at_once_here_and_soon_on_another_node: software, postgres);
fn a_revocation_holds_at_once_here_and_soon_on_another_node(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, node) = (broker.site(), broker.second_node());
    let far = site.on(&node);
    let [bystander] = sessions(&site, &site.user());
    let ends = |user: &User, end: &dyn Fn(&str)| {
        let [token] = sessions(&site, user);
        assert!(site.accepts(&token) && far.accepts(&token));
        end(&token);
        assert!(!site.accepts(&token));
        eventually("the other node refuses the session", || !far.accepts(&token));
        token
    };

    let user = site.user();
    let (account, list) = (format!("/v1/accounts/{}", user.id), format!("/v1/accounts/{}/sessions", user.id));
    let [kept] = sessions(&site, &user);
    let revoked = ends(&user, &|token| drop(site.post("/sessions/revoke", json!({"token": token})).ok(204)));
    site.post("/sessions/revoke", json!({"token": revoked})).ok(204);
    let before = site.api.items(&list);
    assert_eq!(before.len(), 2);
    ends(&user, &|_| {
        let newest = site.api.items(&list).into_iter().find(|session| !before.contains(session)).unwrap();
        site.api.delete(&format!("{list}/{}", text(&newest["id"]))).ok(204);
    });
    site.set_account(&user.id, json!({"status": "held"}));
    assert!(site.accepts(&kept));

    ends(&user, &|_| drop(site.api.delete(&list).ok(204)));
    assert!(!site.accepts(&kept) && site.api.items(&list).is_empty());
    ends(&user, &|_| drop(site.admin.delete(&site.path(&format!("/accounts/{}/sessions", user.id))).ok(204)));
    ends(&user, &|_| {
        site.set_account(&user.id, json!({"status": "disabled"}));
        site.set_account(&user.id, json!({"status": "active"}));
    });
    ends(&user, &|_| drop(site.api.delete(&account).ok(204)));
    let user = site.user();
    ends(&user, &|_| assert_eq!(site.enrol(json!({"account_id": user.id})).id, user.id));
    assert!(site.accepts(&bystander) && far.accepts(&bystander));
}

on_stacks!(a_replaced_session_key_ends_sessions_at_once_or_after_its_grace: software, postgres);
fn a_replaced_session_key_ends_sessions_at_once_or_after_its_grace(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (site, neighbour, node) = (broker.site(), broker.site(), broker.second_node());
    let (far, user) = (site.on(&node), site.user());
    let replace = |request| site.admin.post(&site.path("/session-keys"), request);
    let ([first], [unrelated]) = (sessions(&site, &user), sessions(&neighbour, &neighbour.user()));
    assert!(far.accepts(&first));

    replace(json!({"grace_seconds": 31 * DAY})).invalid("grace_seconds");
    replace(json!({"grace_seconds": HOUR})).ok(201);
    // A later, longer grace does not lengthen the first.
    replace(json!({"grace_seconds": 2 * HOUR})).ok(201);
    let [second] = sessions(&site, &user);
    assert_eq!(accepted(&far, [&second, &first]), [true, true]);
    let ends_at = text(&site.post("/sessions/verify", json!({"token": first})).ok(200)["expires_at"]);
    assert!(ends_at < broker.time_in(HOUR + MINUTE), "{ends_at}");
    broker.travel(HOUR + 1);
    assert_eq!(accepted(&site, [&first, &second]), [false, true]);

    replace(json!({"grace_seconds": HOUR})).ok(201);
    let [third] = sessions(&site, &user);
    replace(json!({})).ok(201);
    assert_eq!(accepted(&site, [&second, &third]), [false, false]);
    assert!(site.api.items(&format!("/v1/accounts/{}/sessions", user.id)).is_empty());
    eventually("the other node drops the old keys", || accepted(&far, [&second, &third]) == [false, false]);
    let [fourth] = sessions(&site, &user);
    assert!(far.accepts(&fourth) && neighbour.accepts(&unrelated));
}

#[test]
fn a_bound_session_verifies_from_its_address_alone() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut user = site.user();
    let from = |address: &str| json!({"client_address": address});
    let status =
        |token: &str, address| site.post("/sessions/verify", with(json!({"token": token}), from(address))).status;
    let unbound = site.login_with(&mut user, from("192.0.2.7")).session();
    assert_eq!(status(&unbound, "192.0.2.8"), 200);

    site.set_policy(json!({"bind_sessions": true, "hosted_login": true}));
    site.login(&mut user).invalid("client_address");
    for (address, same, other) in
        [("192.0.2.7", "::ffff:192.0.2.7", "192.0.2.8"), ("2001:db8::1", "2001:DB8:0::1", "2001:db8::2")]
    {
        let token = site.login_with(&mut user, from(address)).session();
        assert_eq!([status(&token, same), status(&token, other)], [200, 401]);
        assert!(!site.accepts(&token));
    }
    let hosted = site.hosted().login_with(&mut user, from("192.0.2.7")).session();
    assert_eq!([status(&hosted, "127.0.0.1"), status(&hosted, "192.0.2.7")], [200, 401]);
}

#[test]
fn forward_auth_reads_the_token_as_frameworks_send_it() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let user = site.user();
    let [token] = sessions(&site, &user);
    let ask = |name, value: &str| site.api.header(name, value).get("/v1/sessions/forward-auth");
    let encoded = token.replace('=', "%3D").replace('&', "%26");
    for (name, value) in [
        ("cookie", format!("theme=dark; halfkey_session={token}; cart=3")),
        ("cookie", format!("halfkey_session=\"{token}\"")),
        ("cookie", format!("halfkey_session={encoded}")),
        ("cookie", format!("halfkey_session={}", encoded.replace("%3D", "%3d"))),
        ("cookie", format!("__Host-halfkey_session=\"{}\"", encoded.replace("kid", "%6b%69d"))),
        ("authorization", format!("Bearer {token}")),
    ] {
        let reply = ask(name, &value);
        assert_eq!((reply.status, reply.header("halfkey-account")), (204, Some(&*user.id)), "{value}");
    }
    for cookie in ["theme=dark".into(), "halfkey_session=".into(), format!("not_halfkey_session={token}")] {
        ask("cookie", &cookie).refused(401, "session_invalid");
    }
}

const FORWARD_AUTH: &str = "/v1/sessions/forward-auth";

#[test]
fn forward_auth_finds_the_live_session_among_cookies_of_one_name() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let user = site.user();
    let ([stale, live, also_live], [strangers]) = (sessions(&site, &user), sessions(&site, &site.user()));
    site.post("/sessions/revoke", json!({"token": stale})).ok(204);
    let admits = |cookies: &[String]| {
        let mut apart = site.api.clone();
        apart.headers.extend(cookies.iter().map(|cookie| ("cookie".to_owned(), cookie.clone())));
        let replies = [site.api.header("cookie", &cookies.join("; ")), apart].map(|api| api.get(FORWARD_AUTH));
        let [joined, apart] = replies.each_ref().map(|reply| (reply.status, reply.header("halfkey-account")));
        assert!(joined == apart && [(204, Some(&*user.id)), (401, None)].contains(&joined), "{replies:?}");
        joined.0 == 204
    };
    let (plain, host) =
        (|token: &str| format!("halfkey_session={token}"), |token: &str| format!("__Host-halfkey_session={token}"));
    assert!(admits(&[plain(&stale), plain(&live)]) && admits(&[plain(&live), plain(&stale)]));
    assert!(admits(&[host(""), host(&stale), host(&live), host(&also_live)]));
    assert!(!admits(&[plain(&stale), plain("%ff")]));

    // A sibling host can plant the plain name.
    assert!(admits(&[plain(&strangers), host(&live)]));
    assert!(!admits(&[plain(&strangers), host(&stale)]));
    assert!(!admits(&[plain(&strangers), plain(&live)]));

    let after = |count| (0..count).map(|n| plain(&format!("{stale}{n}"))).chain([plain(&live)]).collect::<Vec<_>>();
    assert_eq!([admits(&after(7)), admits(&after(8))], [true, false]);
}

#[test]
fn forward_auth_answers_any_method_and_envoys_longer_path() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let user = site.user();
    let [token] = sessions(&site, &user);
    let visitor = site.api.header("cookie", &format!("halfkey_session={token}"));
    let longer =
        ["/", "/caf%E9", "/v1/accounts?site=the-visitors-own"].map(|rest| (format!("{FORWARD_AUTH}{rest}"), 200));
    for (path, status) in [(FORWARD_AUTH.to_owned(), 204)].into_iter().chain(longer) {
        for method in ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "PROPFIND"] {
            for body in [None, Some(("application/json", b"{not JSON".to_vec()))] {
                let reply = visitor.send(method, &path, body.clone());
                assert_eq!((reply.status, reply.header("halfkey-account")), (status, Some(&*user.id)), "{reply:?}");
                assert_eq!(reply.header("connection"), Some("close"));
                site.api.send(method, &path, body).ok(401);
            }
        }
    }
    visitor.send("POST", &format!("{FORWARD_AUTH}?site={}", broker.site().id), None).refused(403, "forbidden");
    visitor.get(&format!("{FORWARD_AUTH}s")).refused(404, "not_found");

    // Over HTTP/2, a body after HEAD breaks the stream, which Envoy takes for an outage.
    let identity = broker.path("identity.pem");
    std::fs::write(&identity, format!("{}\n{}", site.identity.certificate, site.identity.key)).unwrap();
    let mut curl = std::process::Command::new("curl");
    curl.args(["--http2", "--head", "--noproxy", "*", "--cacert"])
        .arg(broker.path("ca.pem"))
        .arg("--cert")
        .arg(identity);
    assert!(run(curl.arg(format!("{}{FORWARD_AUTH}", site.api.url))).succeeds().starts_with("HTTP/2 401"));
}
