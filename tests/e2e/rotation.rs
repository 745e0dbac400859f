//! Rotation, by hand and by the clock, and the accounts that it ends.

use crate::harness::*;

#[track_caller]
fn would_terminate(reply: Reply) -> u64 {
    reply.refused(409, "would_terminate_accounts")["accounts"].as_u64().unwrap()
}

on_stacks!(a_rotation_that_terminates_needs_the_count: software, softhsm, postgres);
fn a_rotation_that_terminates_needs_the_count(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    site.set_policy(json!({"max_keys": 3, "max_active_keys": 2}));
    let (mut regular, unsaved, absent, gone) = (site.user(), site.user(), site.user(), site.user());
    site.rotate();
    site.rotate();
    assert_eq!([site.login(&mut regular).verdict(), site.login(&mut regular).verdict()], ["renewed", "current"]);
    // A key that was issued and never proved may never have been saved, so this account counts for consent.
    let mut saved = unsaved.clone();
    assert_eq!(site.login(&mut saved).verdict(), "renewed");

    let keys = site.admin.items(&site.path("/keys"));
    let keys: Vec<_> =
        keys.iter().map(|key| json!([key["generation"], key["index"], key["state"], key["accounts"]])).collect();
    assert_eq!(json!(keys), json!([[3, 0, "current", 2], [2, 1, "active", 0], [1, 2, "inactive", 2]]));

    let rotate = |request| site.admin.post(&site.path("/rotations"), request);
    for request in [json!({}), json!({"confirm_terminations": 2}), json!({"confirm_terminations": 4})] {
        assert_eq!(would_terminate(rotate(request)), 3);
    }
    assert_eq!(site.generations(), [3, 2, 1]);
    assert_eq!(rotate(json!({"confirm_terminations": 3})).ok(201)["generation"], 4);
    assert_eq!(site.generations(), [4, 3, 2]);

    assert_eq!([site.verdict(&absent), site.verdict(&unsaved)], ["login_failed", "login_failed"]);
    assert_eq!(site.account(&absent.id)["key_state"], "terminated");
    assert_eq!(site.admin.items(&site.path("/accounts?status=terminated")).len(), 2);
    site.admin.post(&site.path(&format!("/accounts/{}/reinstate", absent.id)), json!({})).refused(409, "conflict");
    site.set_policy(json!({"max_keys": 12}));
    assert_eq!(site.verdict(&absent), "login_failed", "a longer array brings no key back");

    let returned = site.enrol(json!({"account_id": absent.id}));
    assert_eq!(site.admin.post(&site.path("/purges"), json!({})).ok(200)["purged"], 1);
    site.api.get(&format!("/v1/accounts/{}", gone.id)).refused(404, "not_found");
    assert_eq!(
        [site.verdict(&returned), site.verdict(&saved), site.verdict(&regular)],
        ["current", "renewed", "renewed"]
    );
}

on_stacks!(a_policy_that_terminates_needs_the_count: software, postgres);
fn a_policy_that_terminates_needs_the_count(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    let oldest = site.user();
    site.rotate();
    let (older, _) = (site.user(), site.user());
    site.rotate();
    site.rotate();
    let change = |changes| site.admin.patch(&site.path("/policy"), changes);
    let before = site.admin.get(&site.path("/policy")).ok(200);

    // Of twelve keys, index 3 has nine rotations left and index 2 has ten.
    assert_eq!(would_terminate(change(json!({"rotation_interval_days": 1}))), 3);
    assert_eq!(would_terminate(change(json!({"max_keys": 3, "hosted_login": true}))), 1);
    assert_eq!(would_terminate(change(json!({"max_keys": 2, "max_active_keys": 1, "confirm_terminations": 1}))), 3);
    assert_eq!(site.admin.get(&site.path("/policy")).ok(200), before);
    assert_eq!(site.generations(), [4, 3, 2, 1]);

    site.set_policy(json!({"rotation_interval_days": 4}));
    site.set_policy(json!({"rotation_interval_days": 1, "confirm_terminations": 3}));
    site.set_policy(json!({"hosted_login": true}));
    site.set_policy(json!({"rotation_interval_days": null}));
    site.set_policy(json!({"max_keys": 4}));
    assert_eq!(site.set_policy(json!({"max_keys": 3, "confirm_terminations": 1}))["max_keys"], 3);
    assert_eq!(site.generations(), [4, 3, 2]);
    assert_eq!([site.verdict(&oldest), site.verdict(&older)], ["login_failed", "renewed"]);
}

on_stacks!(the_scheduler_rotates_once_however_long_it_missed: software, softhsm, postgres);
fn the_scheduler_rotates_once_however_long_it_missed(stack: Stack) {
    let mut broker = Broker::builder(stack).with_clock().start();
    let tenant = broker.tenant();
    let (site, manual, witness) = (tenant.site(), tenant.site(), tenant.site());
    site.set_policy(json!({"max_keys": 4}));
    manual.set_policy(json!({"rotation_interval_days": null}));
    witness.set_policy(json!({"rotation_interval_days": 1}));
    let user = site.user();

    // The daily site shows that the scheduler has looked again since the monthly one rotated.
    let settles_at = |broker: &Broker, generation: u64| {
        eventually("the site rotates", || site.generations()[0] >= generation);
        let seen = witness.generations()[0];
        broker.travel(DAY + HOUR);
        eventually("the daily site rotates", || witness.generations()[0] > seen);
        assert_eq!(site.generations()[0], generation);
    };
    broker.travel(28 * DAY);
    settles_at(&broker, 1);
    broker.travel(DAY);
    settles_at(&broker, 2);

    broker.node.stop();
    broker.travel(400 * DAY);
    broker.restart();
    settles_at(&broker, 3);

    // A jump under two running nodes is still one rotation.
    let _second = broker.second_node();
    broker.travel(200 * DAY);
    settles_at(&broker, 4);
    assert_eq!(site.account(&user.id)["key_state"], "inactive");

    // A rotation that is due asks nobody's consent.
    broker.travel(30 * DAY);
    eventually("the site rotates", || site.generations() == [5, 4, 3, 2]);
    assert_eq!(site.verdict(&user), "login_failed");
    assert_eq!(manual.generations(), [1]);
}

on_stacks!(rotations_racing_with_logins_lose_nobody: softhsm, postgres);
fn rotations_racing_with_logins_lose_nobody(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    let users = at_once(8, |index| {
        let mut user = site.user();
        for _ in 0..2 {
            if index < 3 {
                site.rotate();
            }
            for _ in 0..3 {
                site.login(&mut user).ok(200);
            }
        }
        user
    });
    assert_eq!(site.generations(), [7, 6, 5, 4, 3, 2, 1]);
    for mut user in users {
        site.login(&mut user).ok(200);
        assert_eq!(site.verdict(&user), "current");
    }
}
