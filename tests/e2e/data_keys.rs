//! Replacing a site's data keys.

use crate::harness::*;

#[track_caller]
fn replace(site: &Site, request: Value) -> Value {
    site.admin.post(&site.path("/data-keys"), request).ok(201)["kid"].clone()
}

/// Each key of the purpose as `kid state`, newest first.
fn listed(site: &Site, purpose: &str) -> Vec<String> {
    let keys = site.admin.items(&site.path("/data-keys")).into_iter().filter(|key| key["purpose"] == purpose);
    keys.map(|key| format!("{} {}", key["kid"], text(&key["state"]))).collect()
}

on_stacks!(a_new_sealing_key_takes_over_every_secret: software, postgres);
fn a_new_sealing_key_takes_over_every_secret(stack: Stack) {
    let provider = Provider::start();
    let broker = provider.broker(stack).with_clock().start();
    let node = broker.second_node();
    let (site, bystander) = (broker.site(), broker.site());
    let there = site.on(&node);
    site.allow_passwords(json!({}));
    provider.choose(&site, "turnstile");
    site.password_account("ada");
    // More than one batch.
    let (mut users, neighbour) =
        (at_once(3, |_| (0..70).map(|_| site.enrol(json!({}))).collect::<Vec<_>>()).concat(), bystander.user());
    assert_eq!(there.verdict(&users[0]), "current");

    assert_eq!(replace(&site, json!({"purpose": "sealing"})), 2);
    users.push(site.enrol(json!({})));
    assert_eq!(there.verdict(&users[210]), "current", "the other node has the new key at once");
    assert_eq!(replace(&there, json!({"purpose": "sealing"})), 3);
    assert_eq!(listed(&site, "sealing"), ["3 current", "2 replaced", "1 replaced"]);
    assert_eq!(there.verdict(&users[0]), "current");

    broker.travel(11 * MINUTE);
    eventually("the old keys are dropped", || listed(&site, "sealing") == ["3 current"]);
    let sealed: Vec<Vec<u8>> = broker.database().column("SELECT site_key FROM accounts WHERE site_key IS NOT NULL");
    assert_eq!(sealed.iter().filter(|sealed| sealed.starts_with(&[0, 0, 0, 3])).count(), users.len());
    std::thread::sleep(std::time::Duration::from_secs(1));
    for user in users.iter().step_by(15) {
        assert_eq!([there.verdict(user), site.verdict(user)], ["current", "current"]);
    }
    assert_eq!(broker.database().count("counters"), 0, "a stale cache cost an owner a failure");
    site.answer(&site.password_login("ada", PASSWORD, json!({})), SOLVED).ok(200);
    assert_eq!((bystander.verdict(&neighbour).as_str(), listed(&bystander, "sealing").len()), ("current", 1));
}

#[test]
fn a_replaced_key_is_honoured_for_its_grace_and_no_longer() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.set_policy(json!({"work_after_failures": 1000, "wait_after_failures": 1}));
    let mut user = site.user();
    let (entered, early, late) = (site.login(&mut user), site.attempt(&user), site.attempt(&user));
    for purpose in ["challenge", "session", "device", "ticket"] {
        assert_eq!(replace(&site, json!({"purpose": purpose})), 2);
    }
    site.post("/logins", early.body).ok(200);
    assert!(site.accepts(&entered.session()));
    let mut as_known_device = |device: &Value| {
        let _ = [(); 4].map(|()| site.verdict(&user.impostor()));
        site.login_with(&mut user, device.clone()).verdict().to_owned()
    };
    assert_eq!(as_known_device(&entered.device()), "current");

    for purpose in ["challenge", "session", "device"] {
        assert_eq!(replace(&site, json!({"purpose": purpose, "grace_seconds": 0})), 3);
        assert_eq!(listed(&site, purpose), ["3 current"]);
    }
    site.post("/logins", late.body).refused(400, "challenge_invalid");
    assert!(!site.accepts(&entered.session()));
    assert_eq!(as_known_device(&entered.device()), "throttled");

    broker.travel(10 * MINUTE);
    eventually("the old ticket key is purged", || listed(&site, "ticket") == ["2 current"]);
}

#[test]
fn a_new_guard_key_revives_no_spent_grant() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({}));
    let grant = site.grant(&site.password_account("ada"));
    site.password_login("ada", PASSWORD, grant.clone()).ok(200);
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "guard", "grace_seconds": 5})).invalid("grace_seconds");
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "ticket", "grace_seconds": 301})).invalid("0 to 300");
    replace(&site, json!({"purpose": "guard"}));
    assert_eq!([listed(&site, "guard"), listed(&site, "device")], [["2 current"], ["2 current"]]);
    site.password_login("ada", PASSWORD, grant).refused(403, "human_check_required");
}

#[test]
fn a_crash_half_way_changes_nothing_and_the_next_replacement_tidies_up() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    replace(&site, json!({"purpose": "challenge"}));
    // As the first commit leaves it.
    let database = broker.database();
    database.execute("UPDATE data_keys SET expires_at = NULL, is_pending = (key_id = 2) WHERE purpose = 'challenge'");
    assert_eq!(listed(&site, "challenge"), ["2 pending", "1 current"]);
    assert!(site.challenge().starts_with("AAAAAQ"), "a pending key makes nothing");
    replace(&site, json!({"purpose": "challenge", "grace_seconds": 0}));
    assert_eq!(listed(&site, "challenge"), ["3 current"]);
    site.user();
}

on_stacks!(two_nodes_replace_old_data_keys_once_and_nothing_ends_early: software, postgres);
fn two_nodes_replace_old_data_keys_once_and_nothing_ends_early(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (site, unscheduled, _node) = (broker.site(), broker.site(), broker.second_node());
    let current = |site: &Site| -> Vec<u64> {
        let keys = site.admin.items(&site.path("/data-keys"));
        keys.iter().filter(|key| key["state"] == "current").map(|key| key["kid"].as_u64().unwrap()).collect()
    };
    assert_eq!(site.admin.get(&site.path("/policy")).ok(200)["data_key_rotation_days"], Value::Null);
    site.set_policy(json!({"data_key_rotation_days": 7, "session_lifetime_seconds": 30 * DAY}));
    let mut user = site.user();
    let login = site.login(&mut user);
    broker.travel(6 * DAY);
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "ticket"})).ok(201);
    assert_eq!(current(&site), [1, 1, 1, 1, 2, 1]);

    broker.travel(DAY + MINUTE);
    eventually("all are replaced but the fresh one and the guard's", || current(&site) == [2, 2, 2, 2, 2, 1]);
    broker.travel(11 * MINUTE);
    let sealing =
        || site.admin.items(&site.path("/data-keys")).iter().filter(|key| key["purpose"] == "sealing").count();
    eventually("the old sealing key is dropped", || sealing() == 1);
    assert_eq!((current(&site), current(&unscheduled)), (vec![2, 2, 2, 2, 2, 1], vec![1; 6]));
    let verified = site.post("/sessions/verify", json!({"token": login.session()})).ok(200);
    assert_eq!(verified["expires_at"], login.body["session"]["expires_at"]);
    assert!(site.login(&mut user).session().starts_with("kid=2&"));
    let entries = site.admin.items("/v1/audit-entries?action=site.replace_session_key");
    assert_eq!(Vec::from_iter(entries.iter().map(|entry| text(&entry["actor"]))), ["scheduler"]);
}
