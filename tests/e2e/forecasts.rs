//! Every count and preview, against what then happens to the users' keys.

use std::cell::RefCell;
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::harness::*;

const PEOPLE: usize = 4;

#[derive(Clone, Debug)]
enum Step {
    LogIn {
        who: usize,
        reply_is_lost: bool,
    },
    SetStatus(usize, &'static str),
    Reinstate(usize),
    Rotate,
    SetPolicy(Value),
    /// Sets this interval, and lets the next 30 days pass.
    RunSchedule(i64),
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let policy = |(max_keys, active, auto_reinstate): (u8, u8, bool)| json!({"max_keys": max_keys, "max_active_keys": active.min(max_keys), "auto_reinstate": auto_reinstate});
    let step = prop_oneof![
        12 => (0..PEOPLE, prop::bool::weighted(0.3)).prop_map(|(who, reply_is_lost)| Step::LogIn { who, reply_is_lost }),
        4 => (0..PEOPLE, any::<bool>()).prop_map(|(who, held)| Step::SetStatus(who, if held { "held" } else { "active" })),
        2 => (0..PEOPLE).prop_map(Step::Reinstate),
        7 => Just(Step::Rotate),
        4 => (2..6_u8, 1..4_u8, any::<bool>()).prop_map(policy).prop_map(Step::SetPolicy),
        1 => prop::sample::select(&[11, 16][..]).prop_map(Step::RunSchedule),
    ];
    prop::collection::vec(step, 35..45)
}

/// Each key is kept with its generation.
struct Person {
    saved: (User, u64),
    /// The newest key that was issued, and the newest that was proved.
    issued: (User, u64),
    proved: (User, u64),
}

/// What is true of a person at one moment.
struct Sight {
    account: Value,
    issued_works: bool,
    proved_works: bool,
}

impl Person {
    fn new(site: &Site) -> Self {
        let key = (site.user(), site.generations()[0]);
        Self { saved: key.clone(), issued: key.clone(), proved: key }
    }

    fn id(&self) -> &str {
        &self.saved.0.id
    }

    fn log_in(&mut self, site: &Site, reply_is_lost: bool) {
        let (promised, mut user) = (site.account(self.id())["next_login"].take(), self.saved.0.clone());
        let (reply, array) = (site.login(&mut user), site.generations());
        assert_eq!(reply.verdict() != "login_failed", array.contains(&self.saved.1));
        if self.saved.1 == self.issued.1 {
            assert_eq!(reply.verdict(), promised.as_str().unwrap_or("login_failed"));
        }
        if reply.verdict() != "login_failed" {
            self.proved = self.saved.clone();
        }
        if reply.verdict() == "renewed" {
            self.issued = (user, array[0]);
            if !reply_is_lost {
                self.saved = self.issued.clone();
            }
        }
    }
}

/// Trying a key that works would prove it, so that is left to the history's own logins.
fn look(site: &Site, people: &[Person]) -> Vec<Sight> {
    let (accounts, array) = (site.admin.items(&site.path("/accounts")), site.generations());
    let sight = |person: &Person| {
        let account = accounts.iter().find(|account| account["id"] == person.id()).unwrap().clone();
        let [issued_works, proved_works] = [person.issued.1, person.proved.1].map(|it| array.contains(&it));
        assert_eq!(account["key_state"] == "terminated", !issued_works, "{account}");
        Sight { account, issued_works, proved_works }
    };
    people.iter().map(sight).collect()
}

/// What a change did, under the names that previews use.
fn outcome(site: &Site, people: &[Person], change: impl FnOnce()) -> Value {
    let (before, (), after) = (look(site, people), change(), look(site, people));
    for ((was, is), person) in before.iter().zip(&after).zip(people) {
        for (key, has_died) in [
            (&person.issued, was.issued_works && !is.issued_works),
            (&person.proved, was.proved_works && !is.proved_works),
        ] {
            assert!(!has_died || site.verdict(&key.0) == "login_failed");
        }
    }
    let count =
        |test: &dyn Fn(&Sight, &Sight) -> bool| before.iter().zip(&after).filter(|(was, is)| test(was, is)).count();
    let is_inactive = |it: &Sight| it.account["key_state"] == "inactive";
    let is_shut_out = |was: &Sight, is: &Sight| {
        was.account["next_login"] != "key_expired" && is.account["next_login"] == "key_expired"
    };
    assert_eq!(site.admin.get(&site.path("/totals")).ok(200)["terminated"], count(&|_, is| !is.issued_works));
    for key in site.admin.items(&site.path("/keys")) {
        assert_eq!(key["accounts"], people.iter().filter(|person| key["generation"] == person.issued.1).count());
    }
    json!({
        "will_terminate": count(&|was, is| was.issued_works && !is.issued_works),
        "may_terminate": count(&|was, is| is.issued_works && was.proved_works && !is.proved_works),
        "accounts_made_inactive": count(&|was, is| !is_inactive(was) && is_inactive(is)),
        "accounts_shut_out": count(&is_shut_out),
        "held_accounts_shut_out": count(&|was, is| is_shut_out(was, is) && is.account["status"] == "held"),
    })
}

/// The broker must ask first exactly when the preview says so.
fn confirm(preview: &Value, request: Value, send: impl Fn(Value) -> Reply) {
    let (mut reply, number) = (send(request.clone()), &preview["confirm_terminations"]);
    if number != 0 {
        let problem = reply.refused(409, "would_terminate_accounts");
        let asked = ["accounts", "will_terminate", "may_terminate"].map(|name| &problem[name]);
        assert_eq!(asked, [number, &preview["will_terminate"], &preview["may_terminate"]]);
        reply = send(with(request, json!({"confirm_terminations": number})));
    }
    assert_eq!(reply.status / 100, 2, "{reply:?}");
}

/// Gives the names of the numbers that were ever above 0.
fn play(broker: &Broker, site: &Site, steps: &[Step]) -> Vec<String> {
    site.set_policy(json!({
        "max_keys": 3, "max_active_keys": 2, "rotation_interval_days": null,
        "work_after_failures": 1000, "wait_after_failures": 1000,
    }));
    let (mut people, mut seen) = (Vec::from_iter((0..PEOPLE).map(|_| Person::new(site))), Vec::new());
    let preview_of = |change: &Value| site.admin.post(&site.path("/policy-previews"), change.clone()).ok(200);
    let set_policy = |request| site.admin.patch(&site.path("/policy"), request);
    for step in steps {
        let (preview, happened) = match step {
            Step::LogIn { who, reply_is_lost } => {
                people[*who].log_in(site, *reply_is_lost);
                if site.account(people[*who].id())["key_state"] == "terminated" {
                    site.api.delete(&format!("/v1/accounts/{}", people[*who].id())).ok(204);
                    people[*who] = Person::new(site);
                }
                continue;
            }
            Step::SetStatus(who, status) => {
                site.set_account(people[*who].id(), json!({"status": status}));
                continue;
            }
            Step::Reinstate(who) => {
                let path = site.path(&format!("/accounts/{}/reinstate", people[*who].id()));
                assert!([200, 409].contains(&site.admin.post(&path, json!({})).status));
                continue;
            }
            Step::Rotate => {
                let preview = site.admin.get(&site.path("/rotation-preview")).ok(200);
                let rotate =
                    || confirm(&preview, json!({}), |request| site.admin.post(&site.path("/rotations"), request));
                (preview.clone(), outcome(site, &people, rotate))
            }
            Step::SetPolicy(change) => {
                let preview = preview_of(change);
                assert_eq!(
                    [&preview["accounts_terminated"], &preview["accounts_at_risk"]],
                    [&preview["will_terminate"], &preview["may_terminate"]]
                );
                (preview.clone(), outcome(site, &people, || confirm(&preview, change.clone(), set_policy)))
            }
            Step::RunSchedule(days) => {
                let change = json!({"rotation_interval_days": days});
                let preview = preview_of(&change);
                let mut happened = outcome(site, &people, || {
                    confirm(&preview, change.clone(), set_policy);
                    for _ in 0..30 / days {
                        let newest = site.generations()[0];
                        broker.travel(days * DAY + MINUTE);
                        eventually("the site rotates", || site.generations()[0] > newest);
                    }
                    site.set_policy(json!({"rotation_interval_days": null}));
                });
                // The other numbers are of what happens at once.
                happened.as_object_mut().unwrap().retain(|name, _| name.ends_with("_terminate"));
                assert_eq!(preview["accounts_terminated_sooner"], happened["will_terminate"]);
                (preview, happened)
            }
        };
        for (name, number) in happened.as_object().unwrap() {
            assert_eq!(&preview[name], number, "{name} of {step:?}");
            seen.extend((number != 0).then(|| name.clone()));
        }
    }
    seen
}

on_stacks!(every_count_and_preview_says_what_then_happens: software, postgres);
fn every_count_and_preview_says_what_then_happens(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (tenant, seen) = (broker.tenant(), RefCell::new(BTreeSet::new()));
    let config = Config { cases: 3, max_shrink_iters: 0, failure_persistence: None, ..Config::default() };
    let seed = TestRng::from_seed(RngAlgorithm::ChaCha, &[stack as u8; 32]);
    let result = TestRunner::new_with_rng(config, seed).run(&steps(), |steps| {
        seen.borrow_mut().extend(play(&broker, &tenant.site(), &steps));
        Ok(())
    });
    result.unwrap();
    assert_eq!(seen.borrow().len(), 5, "the histories must raise every number, and raised {seen:?}");
}

#[test]
fn a_user_who_renewed_and_stayed_away_is_not_terminated_unasked() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"max_keys": 3}));
    let mut user = site.user();
    site.rotate();
    assert_eq!(site.login(&mut user).verdict(), "renewed");
    site.rotate();
    let rotate = |request| site.admin.post(&site.path("/rotations"), request);
    rotate(json!({"confirm_terminations": 1})).ok(201);
    assert_eq!(site.admin.items(&site.path("/keys"))[2]["accounts"], 1);
    assert_eq!(rotate(json!({})).refused(409, "would_terminate_accounts")["will_terminate"], 1);
}

#[test]
fn a_shorter_interval_asks_before_it_brings_an_end_forward() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.set_policy(json!({"max_keys": 3}));
    let user = site.user();
    site.rotate();
    site.rotate();
    broker.travel(10 * DAY);
    let change = json!({"rotation_interval_days": 7});
    let preview = site.admin.post(&site.path("/policy-previews"), change.clone()).ok(200);
    assert_eq!([&preview["confirm_terminations"], &preview["accounts_terminated_sooner"]], [1, 1]);
    confirm(&preview, change, |request| site.admin.patch(&site.path("/policy"), request));
    eventually("the site rotates", || site.generations() == [4, 3, 2]);
    assert_eq!(site.verdict(&user), "login_failed");
}
