//! The feed by which a site may remember that a session is good.

use crate::harness::*;

/// Ends a session, given its user and its token.
type End<'a> = &'a dyn Fn(&User, &str);

fn feed(site: &Site, cursor: &str) -> Value {
    site.api.get(&format!("/v1/session-revocations?cursor={cursor}")).ok(200)
}

/// A cursor that is past all that has been committed: the node has heard of a later logout.
fn settled(site: &Site) -> String {
    let mut marker = site.user();
    let token = site.login(&mut marker).session();
    let mut cursor = text(&feed(site, "")["next"]);
    site.post("/sessions/revoke", json!({"token": token})).ok(204);
    let mut is_done = false;
    eventually("the feed has the logout", || {
        let reply = feed(site, &cursor);
        cursor = text(&reply["next"]);
        is_done = reply["items"].to_string().contains(&marker.id);
        is_done || reply["everything"] == true
    });
    if is_done { cursor } else { settled(site) }
}

on_stacks!(every_end_of_a_session_reaches_its_own_site_at_another_node: software, postgres);
fn every_end_of_a_session_reaches_its_own_site_at_another_node(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, node) = (broker.site(), broker.second_node());
    let (far, sibling) = (site.on(&node), site.tenant.site().on(&node));
    site.allow_passwords(json!({}));
    let sibling_cursor = settled(&sibling);
    let heard = |end: End| {
        let mut user = site.user();
        let (token, cursor) = (site.login(&mut user).session(), settled(&far));
        site.login(&mut user).ok(200);
        end(&user, &token);
        let mut reply = Value::Null;
        eventually("the other node's feed has it", || {
            reply = feed(&far, &cursor);
            reply["next"] != cursor
        });
        assert!(reply["everything"] == true || reply["items"] == json!([{"account_id": user.id}]), "{reply}");
        reply["everything"] == true
    };
    let account = |user: &User, rest: &str| format!("/v1/accounts/{}{rest}", user.id);
    let of_one_account: [End; _] = [
        &|_, token| drop(site.post("/sessions/revoke", json!({"token": token})).ok(204)),
        &|user, _| {
            let id = text(&site.api.items(&account(user, "/sessions"))[0]["id"]);
            site.api.delete(&account(user, &format!("/sessions/{id}"))).ok(204);
        },
        &|user, _| drop(site.api.delete(&account(user, "/sessions")).ok(204)),
        &|user, _| drop(site.set_account(&user.id, json!({"status": "disabled"}))),
        &|user, _| drop(site.set_account(&user.id, json!({"expires_at": broker.time_in(MINUTE)}))),
        &|user, _| drop(site.enrol(json!({"account_id": user.id}))),
        &|user, _| drop(site.api.delete(&account(user, "")).ok(204)),
    ];
    assert_eq!(of_one_account.map(heard), [false; 7]);
    assert!(heard(&|_, _| drop(site.admin.post(&site.path("/session-keys"), json!({"grace_seconds": 5})).ok(201))));
    assert!(heard(&|_, _| drop(site.set_policy(json!({"bind_sessions": true})))));

    let quiet = feed(&sibling, &sibling_cursor);
    assert_eq!([&quiet["items"], &quiet["everything"]], [&json!([]), &json!(false)]);
}

#[test]
fn a_cursor_that_the_node_cannot_vouch_for_means_everything() {
    let mut broker = Broker::start(Stack::Software);
    let (site, other) = (broker.site(), broker.site());
    let cursor = settled(&site);
    assert_eq!(feed(&site, &cursor)["everything"], false);
    for unknown in ["", "7", "AAAAAAAAAAAAAAAAAAAAAA", &settled(&other)] {
        assert_eq!(feed(&site, unknown)["everything"], true, "{unknown}");
    }
    assert_eq!(site.api.get("/v1/session-revocations").ok(200)["everything"], true);

    // A node that has restarted does not know what ended before, and a restored database is behind its cursors.
    let later = settled(&site);
    broker.restart();
    assert_eq!([&cursor, &later].map(|cursor| feed(&site, cursor)["everything"] == true), [true, false]);
    broker.node.stop();
    broker.database().execute("UPDATE installation SET revision = revision - 1");
    broker.restart();
    assert_eq!(feed(&site, &later)["everything"], true);
}

#[test]
fn a_cursor_from_a_node_that_is_ahead_is_kept() {
    let broker = Broker::start(Stack::Software);
    let (site, node) = (broker.site(), broker.second_node());
    let far = site.on(&node);
    settled(&far);
    for _ in 0..10 {
        assert_eq!(feed(&far, &settled(&site))["everything"], false);
    }
}

#[test]
fn a_spent_quota_stops_neither_the_feed_nor_a_logout_and_a_second_logout_writes_nothing() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let token = site.login(&mut site.user()).session();
    site.tenant.set_quotas(&broker, json!({"requests_per_minute": 1})).ok(200);
    eventually("the quota is spent", || site.post("/challenges", json!({})).status == 429);
    feed(&site, "");
    site.api.get("/v1/descriptor").ok(200);
    site.post("/sessions/revoke", json!({"token": token})).ok(204);
    assert!(!site.accepts(&token));

    let revision = || broker.database().column::<i64>("SELECT revision FROM installation");
    let before = revision();
    site.post("/sessions/revoke", json!({"token": token})).ok(204);
    assert_eq!(revision(), before);
}

#[test]
fn a_node_that_cannot_follow_the_database_gives_no_feed() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    broker.database().execute("ALTER TABLE installation RENAME TO away");
    eventually("the feed stops", || site.api.get("/v1/session-revocations").code() == "store_unavailable");
    broker.database().execute("ALTER TABLE away RENAME TO installation");
    eventually("it is back", || site.api.get("/v1/session-revocations").status == 200);
}

#[test]
fn verify_gives_the_accounts_expiry_where_that_comes_first() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut user = site.user();
    let token = site.login(&mut user).session();
    let account = site.set_account(&user.id, json!({"expires_at": broker.time_in(MINUTE)}));
    assert_eq!(site.post("/sessions/verify", json!({"token": token})).ok(200)["expires_at"], account["expires_at"]);
}
