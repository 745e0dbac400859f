//! Two nodes on one database and one HSM.

use crate::harness::*;

on_stacks!(a_stale_cache_lets_nobody_in_and_shuts_nobody_out: software, softhsm, postgres);
fn a_stale_cache_lets_nobody_in_and_shuts_nobody_out(stack: Stack) {
    let broker = Broker::start(stack);
    let node = broker.second_node();
    let here = broker.site();
    let there = here.on(&node);

    // Each attempt is ready before the change, so that it arrives before the other node hears of it.
    let verdict_just_after = |change: &dyn Fn(&User)| {
        let user = here.user();
        assert_eq!([there.verdict(&user), there.verdict(&user)], ["current", "current"]);
        let attempt = there.attempt(&user);
        change(&user);
        there.post("/logins", attempt.body).verdict().to_owned()
    };
    let set = |changes: Value| verdict_just_after(&|user| drop(here.set_account(&user.id, changes.clone())));
    let enrol_again = |user: &User| drop(here.try_enrol(&mut user.clone(), json!({"account_id": user.id})).ok(201));
    let delete = |user: &User| drop(here.api.delete(&format!("/v1/accounts/{}", user.id)).ok(204));
    for _ in 0..3 {
        assert_eq!(set(json!({"status": "disabled"})), "account_disabled");
        assert_eq!(set(json!({"expires_at": broker.time_in(-HOUR)})), "account_expired");
        assert_eq!(verdict_just_after(&enrol_again), "login_failed");
        assert_eq!(verdict_just_after(&delete), "login_failed");

        let mut user = there.user();
        here.rotate();
        assert_eq!(here.login(&mut user).verdict(), "renewed");
        assert_eq!(there.verdict(&user), "current", "a generation that the other node made");
        let account = json!({"account_id": user.id});
        here.try_enrol(&mut user, account).ok(201);
        assert_eq!(there.verdict(&user), "current", "a site key that the other node made");
        here.set_account(&user.id, json!({"status": "disabled"}));
        assert_eq!(there.verdict(&user), "account_disabled");
        here.set_account(&user.id, json!({"status": "active"}));
        assert_eq!(there.verdict(&user), "current");
    }

    // A change that no node ever hears of: only the check at commit stands in the way.
    let database = broker.database();
    let disable_unannounced = |user: &User| {
        let id = database.id(&user.id);
        database.execute(&format!("UPDATE accounts SET status = 'disabled', revision = revision + 1 WHERE id = {id}"));
    };
    assert_eq!(verdict_just_after(&disable_unannounced), "account_disabled");

    let attempt = here.attempt(&here.user());
    let replies = at_once(20, |index| [&here, &there][index % 2].post("/logins", attempt.body.clone()));
    let count = |verdict| replies.iter().filter(|reply| reply.verdict() == verdict).count();
    assert_eq!((count("current"), count("challenge_invalid")), (1, 19), "{replies:?}");

    here.admin.delete(&here.path(&format!("/certificates/{}", here.identity.id))).ok(204);
    eventually("the other node refuses the certificate", || there.post("/challenges", json!({})).status == 401);
}

#[test]
fn a_stale_cache_does_not_make_a_known_device_a_stranger() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let here = broker.site();
    here.set_policy(json!({"work_after_failures": 1000, "wait_after_failures": 2}));
    let mut user = here.enrol(json!({}));
    let node = broker.second_node();
    let there = here.on(&node);

    // The other node keeps the account as one that will lapse, for a first login is not announced.
    assert_eq!(there.verdict(&user.impostor()), "login_failed");
    let device = json!({"device": here.login(&mut user).ok(200)["device"]});
    broker.travel(2 * DAY);
    let strangers = [(); 3].map(|()| here.verdict(&user.impostor()));
    assert_eq!(strangers, ["login_failed", "login_failed", "throttled"]);
    assert_eq!(there.login_with(&mut user, device).verdict(), "current");
}

on_stacks!(processes_on_one_token_miss_none_of_each_others_keys: softhsm, postgres);
fn processes_on_one_token_miss_none_of_each_others_keys(stack: Stack) {
    let broker = Broker::start(stack);
    let (node, here) = (broker.second_node(), broker.site());
    here.set_policy(json!({"max_keys": 40}));
    let (there, busy, mut user) = (here.on(&node), here.tenant.site().on(&node), here.user());
    let load = |thread| match thread {
        0 => drop(busy.rotate()),
        _ => assert!(!run(broker.command("doctor").arg("--retire-missing")).stdout.contains("gave up")),
    };
    under_load(2, load, || {
        for _ in 0..15 {
            here.rotate();
            assert_eq!([here.login(&mut user).verdict(), &there.verdict(&user)], ["renewed", "current"]);
        }
    });
    assert_eq!(there.generations().len(), 16);
    run(&mut broker.command("doctor")).succeeds();
}

/// SoftHSM reads its folder again only when the count in `generation` has changed. Two processes that write the
/// count at once leave each believing that the change was its own. Putting the count back has the same effect.
#[test]
fn a_key_that_softhsm_has_missed_is_found() {
    let broker = Broker::start(Stack::SoftHsm);
    let (node, here) = (broker.second_node(), broker.site());
    let (there, mut user) = (here.on(&node), here.user());
    assert_eq!(there.verdict(&user), "current");

    let count = broker.token_files().pop_first().unwrap().with_file_name("generation");
    let seen = std::fs::read(&count).unwrap();
    here.rotate();
    assert_eq!(here.login(&mut user).verdict(), "renewed");
    std::fs::write(&count, seen).unwrap();
    assert_eq!(there.verdict(&user), "current");
}
