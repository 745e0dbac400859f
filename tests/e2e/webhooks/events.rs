//! Each thing that happens is told once, to the webhooks that want it.

use super::Hook;
use crate::harness::*;
use crate::people::steps::{OWNER, site_of, verified};

/// The events since this was last asked, in the order in which they happened: each one's type and data.
fn told(broker: &Broker, receiver: &Receiver) -> Value {
    let mut calls = receiver.all_calls(broker);
    calls.sort_by_key(|call| call.headers["webhook-id"].clone());
    let event = |call: &Call| {
        let mut body = call.json();
        body["data"].as_object_mut().unwrap().remove("site_id").unwrap();
        json!([body["type"], body["data"]])
    };
    calls.iter().map(event).collect()
}

fn of(event: &str, account: &str) -> Value {
    json!([format!("account.{event}"), {"account_id": account}])
}

fn changed(account: &str, fields: &[&str]) -> Value {
    json!(["account.changed", {"account_id": account, "fields": fields}])
}

on_stacks!(an_accounts_life_is_told_step_by_step: software, postgres);
fn an_accounts_life_is_told_step_by_step(stack: Stack) {
    let (smtp, receiver, picky, foreign) = (Smtp::start(), Receiver::start(), Receiver::start(), Receiver::start());
    let broker = smtp.broker(stack).env("HALFKEY_OUTBOUND__ALLOW", "[\"127.0.0.1/32\"]").start();
    let site = site_of(&broker);
    site.allow_passwords(json!({"self_delete": true}));
    Hook::new(&site, &receiver, json!({}));
    Hook::new(&site, &picky, json!({"events": ["account.deleted"]}));
    Hook::new(&site.tenant.site(), &foreign, json!({}));

    let (user, named) = (site.user(), site.password_account("ada"));
    let id = &user.id.clone();
    site.post("/password-accounts", json!({"username": "ada", "password": PASSWORD})).refused(409, "already_enrolled");
    site.set_account(id, json!({"name": "Zoë", "groups": ["staff"], "status": "held"}));
    site.set_account(id, json!({"name": "Zoë", "status": "held"}));
    site.set_account(id, json!({"status": "disabled"}));
    site.set_account(id, json!({"status": "active", "expires_at": broker.time_in(DAY)}));
    let expected = json!([
        of("created", id),
        of("created", &named),
        changed(id, &["name", "groups", "status"]),
        of("disabled", id),
        changed(id, &["status", "expires_at"]),
    ]);
    assert_eq!(told(&broker, &receiver), expected);

    site.ask_code(&user, OWNER).ok(202);
    site.confirm(&user, &smtp.one(&broker, OWNER).code().unwrap()).ok(200);
    site.ask_recovery(OWNER);
    let page = site.account_page(&site.follow(&smtp.one(&broker, OWNER).link()));
    page.call("PATCH", "", json!({"name": "Zoe"})).ok(200);
    page.delete("").ok(204);
    site.set_account(&named, verified(OWNER));
    site.api.delete(&format!("/v1/accounts/{named}")).ok(204);
    site.rotate();
    let expected = json!([
        changed(id, &["email", "email_verified"]),
        of("recovered", id),
        changed(id, &["name"]),
        of("deleted", id),
        changed(&named, &["email", "email_verified"]),
        of("deleted", &named),
        ["site.rotated", {"generation": 2, "destroyed": []}],
    ]);
    assert_eq!(told(&broker, &receiver), expected);
    assert_eq!(told(&broker, &picky), json!([of("deleted", id), of("deleted", &named)]));
    assert_eq!(told(&broker, &foreign), json!([]));
}

#[test]
fn an_account_that_never_logs_in_is_told_as_deleted_too() {
    let (broker, receiver) = (Receiver::broker(Stack::Software).with_clock().start(), Receiver::start());
    let (site, database) = (broker.site(), broker.database());
    Hook::new(&site, &receiver, json!({}));
    let first = site.enrol(json!({}));
    let mut second = first.clone();
    site.try_enrol(&mut second, json!({})).ok(201);
    broker.travel(DAY + 3 * MINUTE);
    eventually("the account lapses", || database.count("accounts") == 0);
    let life = |id| [of("created", id), of("deleted", id)];
    assert_eq!(told(&broker, &receiver), json!([life(&first.id), life(&second.id)].concat()));
}

on_stacks!(nameless_accounts_near_termination_are_told_at_30_days_and_at_7_without_a_mail_server: software, postgres);
fn nameless_accounts_near_termination_are_told_at_30_days_and_at_7_without_a_mail_server(stack: Stack) {
    let (broker, receiver) = (Receiver::broker(stack).with_clock().start(), Receiver::start());
    let (site, database, _second) = (broker.site(), broker.database(), broker.second_node());
    site.set_policy(json!({"max_keys": 2, "max_active_keys": 2, "rotation_interval_days": 60}));
    let (away, mut back, disabled) = (site.user(), site.user(), site.user());
    site.set_account(&disabled.id, json!({"status": "disabled"}));
    site.rotate();
    site.user();
    Hook::new(&site, &receiver, json!({"events": ["account.near_termination", "account.deleted"]}));
    let ends_at = site.admin.get(&site.path("")).ok(200)["next_rotation_at"].clone();
    let near = |id: &str| json!(["account.near_termination", {"account_id": id, "terminates_at": ends_at}]);
    let after = |days: i64, pass: &str| {
        broker.travel(days * DAY);
        eventually("the pass is made", || database.count(&format!("webhooks WHERE warnings LIKE '{pass}'")) == 1);
        told(&broker, &receiver)
    };
    assert_eq!(after(31, "%\"days\":30%"), json!([near(&away.id), near(&back.id)]));
    assert_eq!(site.login(&mut back).verdict(), "renewed");
    assert_eq!(after(23, "%\"days\":7%"), json!([near(&away.id)]));

    broker.travel(7 * DAY);
    eventually("the key is destroyed", || site.generations() == [3, 2]);
    site.admin.post(&site.path("/purges"), json!({})).ok(200);
    assert_eq!(told(&broker, &receiver), json!([of("deleted", &away.id), of("deleted", &disabled.id)]));
}
