//! Random histories of one user with two copies of a keyring, against a model of the rules.

use std::cell::RefCell;
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::harness::*;

#[derive(Clone, Debug)]
enum Step {
    LogIn { copy: usize, reply_is_lost: bool },
    EnrolAgain { copy: usize, reply_is_lost: bool },
    CopyKeyring { from: usize },
    Rotate,
    SetStatus(&'static str),
    SetPolicy { max_keys: usize, max_active_keys: usize, auto_reinstate: bool },
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let exchange = || (0..2_usize, prop::bool::weighted(0.25));
    let step = prop_oneof![
        12 => exchange().prop_map(|(copy, reply_is_lost)| Step::LogIn { copy, reply_is_lost }),
        1 => exchange().prop_map(|(copy, reply_is_lost)| Step::EnrolAgain { copy, reply_is_lost }),
        2 => (0..2_usize).prop_map(|from| Step::CopyKeyring { from }),
        7 => Just(Step::Rotate),
        3 => prop::sample::select(&["active", "active", "active", "held", "held", "disabled"][..]).prop_map(Step::SetStatus),
        2 => (2..7_usize, 1..4_usize, any::<bool>()).prop_map(|(max_keys, active, auto_reinstate)| {
            Step::SetPolicy { max_keys, max_active_keys: active.min(max_keys), auto_reinstate }
        }),
    ];
    prop::collection::vec(step, 40..60)
}

/// What the model knows of a key: which enrolment it descends from, and its generation.
#[derive(Clone, Copy)]
struct Key {
    enrolment: u32,
    generation: u64,
}

struct Model {
    generations: Vec<u64>,
    max_keys: usize,
    max_active_keys: usize,
    auto_reinstate: bool,
    status: &'static str,
    enrolment: u32,
    proved: u64,
    issued: u64,
}

impl Model {
    fn newest(&self) -> Key {
        Key { enrolment: self.enrolment, generation: self.generations[0] }
    }

    fn verdict(&self, key: Key) -> &'static str {
        let index = self.generations.iter().position(|generation| *generation == key.generation);
        match (index.filter(|_| key.enrolment == self.enrolment), self.status) {
            (None, _) => "login_failed",
            (_, "disabled") => "account_disabled",
            (Some(0), _) => "current",
            (Some(index), "held") if index < self.max_active_keys => "renewal_withheld",
            (Some(index), "active") if index < self.max_active_keys || self.auto_reinstate => "renewed",
            _ => "key_expired",
        }
    }

    /// Cuts the array to length. The broker must ask first exactly when that destroys the proved or
    /// the issued key.
    fn cut(&mut self, request: Value, send: impl Fn(Value) -> Reply) {
        let destroyed = self.generations.split_off(self.max_keys.min(self.generations.len()));
        let mut reply = send(request.clone());
        if destroyed.contains(&self.proved) || destroyed.contains(&self.issued) {
            assert_eq!(reply.refused(409, "would_terminate_accounts")["accounts"], 1);
            reply = send(with(request, json!({"confirm_terminations": 1})));
        }
        assert_eq!(reply.status / 100, 2, "{reply:?}");
    }
}

/// Gives the verdicts that came up.
fn play(site: &Site, steps: &[Step]) -> Vec<&'static str> {
    site.set_policy(json!({
        "max_keys": 4, "max_active_keys": 2, "rotation_interval_days": null,
        "work_bits": 1, "max_work_bits": 4, "wait_after_failures": 1000,
    }));
    let mut model = Model {
        generations: vec![1],
        max_keys: 4,
        max_active_keys: 2,
        auto_reinstate: true,
        status: "active",
        enrolment: 0,
        proved: 1,
        issued: 1,
    };
    let first = (site.user(), model.newest());
    let account = first.0.id.clone();
    let (mut copies, mut verdicts) = ([first.clone(), first], Vec::new());
    for step in steps {
        match *step {
            Step::LogIn { copy, reply_is_lost } => {
                let (mut user, key) = copies[copy].clone();
                let (expected, reply) = (model.verdict(key), site.login(&mut user));
                assert_eq!(reply.verdict(), expected);
                verdicts.push(expected);
                if reply.status == 200 {
                    model.proved = model.proved.max(key.generation);
                }
                if expected == "renewed" {
                    model.issued = model.generations[0];
                    if !reply_is_lost {
                        copies[copy] = (user, model.newest());
                    }
                }
            }
            Step::EnrolAgain { copy, reply_is_lost } => {
                let mut user = copies[copy].0.clone();
                site.try_enrol(&mut user, json!({"account_id": account})).ok(201);
                (model.enrolment, model.proved) = (model.enrolment + 1, model.generations[0]);
                model.issued = model.proved;
                if !reply_is_lost {
                    copies[copy] = (user, model.newest());
                }
            }
            Step::CopyKeyring { from } => copies[1 - from] = copies[from].clone(),
            Step::Rotate => {
                model.generations.insert(0, model.generations[0] + 1);
                model.cut(json!({}), |request| site.admin.post(&site.path("/rotations"), request));
            }
            Step::SetStatus(status) => {
                model.status = status;
                site.set_account(&account, json!({"status": status}));
            }
            Step::SetPolicy { max_keys, max_active_keys, auto_reinstate } => {
                model = Model { max_keys, max_active_keys, auto_reinstate, ..model };
                let policy =
                    json!({"max_keys": max_keys, "max_active_keys": max_active_keys, "auto_reinstate": auto_reinstate});
                model.cut(policy, |request| site.admin.patch(&site.path("/policy"), request));
            }
        }
    }
    assert_eq!(site.generations(), model.generations);
    assert_eq!(site.account(&account)["generation"], model.proved);
    verdicts
}

on_stacks!(nobody_who_should_get_in_is_shut_out: software, softhsm, postgres);
fn nobody_who_should_get_in_is_shut_out(stack: Stack) {
    let broker = Broker::start(stack);
    let (tenant, seen) = (broker.tenant(), RefCell::new(BTreeSet::new()));
    let config = Config { cases: 6, max_shrink_iters: 60, failure_persistence: None, ..Config::default() };
    let seed = TestRng::from_seed(RngAlgorithm::ChaCha, &[stack as u8; 32]);
    let result = TestRunner::new_with_rng(config, seed).run(&steps(), |steps| {
        let verdicts = play(&tenant.site(), &steps);
        seen.borrow_mut().extend(verdicts);
        Ok(())
    });
    result.unwrap();
    assert_eq!(seen.borrow().len(), 6, "the histories must reach every verdict, and reached {seen:?}");
}
