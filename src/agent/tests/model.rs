//! Random histories of three devices and a vault, in which no step may lose an account's newest working key.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use uuid::Uuid;

use super::{stand_in, target};
use crate::agent::contents::Contents;
use crate::agent::slot::Slot;
use crate::agent::{Broker, Descriptor, Enrolled, KeyState, Kind, LoggedIn, Target};
use crate::protocol::UserKey;
use crate::protocol::time::Timestamp;

/// The site keeps this many generations.
const KEPT: u8 = 6;
/// Each device's clock at the start, in seconds. The second is years fast, and the third is slow.
const CLOCKS: [i64; 3] = [1_000_000, 900_000_000, 0];

#[derive(Clone, Copy, Debug)]
enum Reply {
    Saved,
    Lost,
    /// It is saved at the device's next [`Step::Resume`], as by a slow tab.
    Late,
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Rotate,
    LogIn { is_held: bool, reply: Reply },
    Resume,
    EnrolAgain,
    Sync(Reply),
    Fetch,
    Restore(prop::sample::Index),
}

fn steps() -> impl Strategy<Value = Vec<(usize, Step)>> {
    let reply = || prop_oneof![4 => Just(Reply::Saved), 1 => Just(Reply::Lost), 1 => Just(Reply::Late)];
    let step = prop_oneof![
        8 => Just(Step::Rotate),
        14 => (prop::bool::weighted(0.15), reply()).prop_map(|(is_held, reply)| Step::LogIn { is_held, reply }),
        3 => Just(Step::Resume),
        1 => Just(Step::EnrolAgain),
        8 => reply().prop_map(Step::Sync),
        1 => Just(Step::Fetch),
        1 => any::<prop::sample::Index>().prop_map(Step::Restore),
    ];
    prop::collection::vec((0..CLOCKS.len(), step), 60)
}

/// What a device has yet to save.
enum Pending {
    Login { used: Box<Slot>, known: Vec<Slot>, login: LoggedIn },
    Version(usize),
}

/// One account. A key's first two bytes are its enrolment and its generation, which the agent never looks at.
struct World {
    site: Descriptor,
    enrolment: u8,
    generation: u8,
    elapsed: i64,
    devices: Vec<Contents>,
    pending: [Vec<Pending>; 3],
    versions: Vec<Contents>,
}

fn copy(contents: &Contents) -> Contents {
    serde_json::from_slice(&contents.to_bytes().unwrap()).unwrap()
}

impl World {
    fn new(kind: Kind) -> Self {
        let mut site = stand_in::State::default();
        site.login_origin = "https://login.example".into();
        let mut first = Contents::new(kind, &Broker::new(site.login_origin.parse().unwrap()));
        // The other 98 slots of a blank keyring would only make the test slow.
        first.slots.truncate(1);
        let site = serde_json::from_value(site.descriptor()).unwrap();
        let (devices, pending, versions) = (vec![first], Default::default(), Vec::new());
        let mut world = Self { site, enrolment: 0, generation: 0, elapsed: 0, devices, pending, versions };
        world.take(0, Step::EnrolAgain);
        world.versions.push(copy(&world.devices[0]));
        world.devices = CLOCKS.iter().map(|_| copy(&world.versions[0])).collect();
        world
    }

    fn key(&self) -> UserKey {
        let mut bytes = [0; 16];
        bytes[..2].copy_from_slice(&[self.enrolment, self.generation]);
        bytes.into()
    }

    /// The slot's generation, if its key works.
    fn works(&self, slot: &Slot) -> Option<u8> {
        let [enrolment, generation, rest @ ..] = *slot.key.expose();
        (rest == [0; 14] && enrolment == self.enrolment && generation + KEPT > self.generation).then_some(generation)
    }

    /// The user follows a blank keyring's key to the slot that it is moved to.
    fn target(&self, contents: &Contents) -> Target {
        let best = contents.slots.iter().max_by_key(|slot| (self.works(slot), slot.number == 1));
        let slot = contents.slots.iter().find(|slot| Some(slot.lineage) == best.map(Slot::credential));
        target("ada", slot.filter(|_| contents.kind == Kind::Blank).map(|slot| slot.number))
    }

    /// The newest working key that a login would try.
    fn newest(&self, contents: &Contents) -> Option<u8> {
        contents.candidates(&self.target(contents)).unwrap().iter().filter_map(|slot| self.works(slot)).max()
    }

    fn merged(&self, ours: &Contents, theirs: &Contents) -> Contents {
        let mut merged = copy(ours);
        merged.merge(theirs).unwrap();
        assert_eq!(self.newest(&merged), self.newest(ours).max(self.newest(theirs)), "a merge lost the newest key");
        merged
    }

    fn now(&self, device: usize) -> Timestamp {
        Timestamp::from_seconds(CLOCKS[device] + self.elapsed)
    }

    fn take(&mut self, device: usize, step: Step) {
        self.elapsed += 1;
        let (now, vault) = (self.now(device), self.versions.len().saturating_sub(1));
        match step {
            Step::Rotate => self.generation += 1,
            Step::LogIn { is_held, reply } => {
                let known = self.devices[device].candidates(&self.target(&self.devices[device])).unwrap();
                let Some(used) = known.iter().find(|slot| self.works(slot).is_some()).cloned() else { return };
                let (key_state, renewed_key) = match is_held {
                    _ if used.key == self.key() => (KeyState::Current, None),
                    true => (KeyState::RenewalWithheld, None),
                    false => (KeyState::Renewed, Some(self.key())),
                };
                let account_id = Uuid::nil();
                let login =
                    LoggedIn { account_id, key_state, renewed_key, session: None, device: None, assertion: None };
                let credential = used.credential();
                self.deliver(device, reply, Pending::Login { used: used.into(), known, login });
                if matches!(reply, Reply::Saved) && !is_held {
                    let keys = self.devices[device].slots.iter().filter(|slot| slot.credential() == credential);
                    assert_eq!(keys.count(), 1, "a login left a rival");
                }
            }
            Step::Resume => self.pending[device].pop().into_iter().for_each(|late| self.save(device, late)),
            Step::EnrolAgain => {
                let target = self.target(&self.devices[device]);
                self.enrolment += 1;
                let (new, contents) =
                    (Enrolled { account_id: Uuid::nil(), key: self.key() }, &mut self.devices[device]);
                contents.enrol(contents.place(&target).unwrap(), &target, &self.site, new, now);
            }
            Step::Sync(reply) => {
                self.versions.push(self.merged(&self.devices[device], &self.versions[vault]));
                self.deliver(device, reply, Pending::Version(vault + 1));
            }
            Step::Fetch => self.save(device, Pending::Version(vault)),
            Step::Restore(version) => {
                let (mut merged, earlier) =
                    (self.merged(&self.devices[device], &self.versions[vault]), version.get(&self.versions));
                let newest = self.newest(&merged).max(self.newest(earlier));
                merged.revive(earlier).unwrap();
                assert_eq!(self.newest(&merged), newest, "a restore lost the newest key");
                self.versions.push(merged);
                self.save(device, Pending::Version(vault + 1));
            }
        }
    }

    fn deliver(&mut self, device: usize, reply: Reply, pending: Pending) {
        match reply {
            Reply::Saved => self.save(device, pending),
            Reply::Late => self.pending[device].push(pending),
            Reply::Lost => {}
        }
    }

    fn save(&mut self, device: usize, pending: Pending) {
        match pending {
            Pending::Version(version) => {
                self.devices[device] = self.merged(&self.devices[device], &self.versions[version])
            }
            Pending::Login { used, known, login } => {
                let renewed = login.renewed_key.clone().map(|key| Slot::new(1, key, None, None));
                let renewed = renewed.and_then(|slot| self.works(&slot));
                let (newest, now) = (self.newest(&self.devices[device]).max(renewed), self.now(device));
                self.devices[device].record((&used, &known), &target("ada", None), "Shop", &login, now).unwrap();
                assert_eq!(self.newest(&self.devices[device]), newest, "a login lost the newest key");
            }
        }
    }
}

#[test]
fn a_merge_never_loses_the_newest_working_key() {
    for kind in [Kind::Labelled, Kind::Blank] {
        let config = Config { cases: 40, max_shrink_iters: 0, failure_persistence: None, ..Config::default() };
        let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
        let history = |steps: Vec<(usize, Step)>| {
            let mut world = World::new(kind);
            steps.into_iter().for_each(|(device, step)| world.take(device, step));
            // The dead key of an earlier enrolment can return once from a device that missed its successor.
            (0..9).for_each(|turn| world.take(turn % 3, Step::Sync(Reply::Saved)));
            let vault = world.versions.last().unwrap().digest();
            prop_assert!(world.devices.iter().all(|device| device.digest() == vault), "the devices do not converge");
            Ok(())
        };
        runner.run(&steps(), history).unwrap();
    }
}
