//! Enrolment and login, and above all that no working key is ever lost.

use std::fs;

use serde_json::{Value, json};

use super::stand_in::{StandIn, State, problem};
use super::{Saved, target};
use crate::agent::contents::Contents;
use crate::agent::{Descriptor, Enrolment, Error, KeyState, Keyring, Kind, Login, Token};
use crate::protocol::{KeyringId, UserKey, WrappedKey};

async fn enrolled(kind: Kind) -> (StandIn, Saved, Keyring) {
    let broker = StandIn::start().await;
    let (saved, mut keyring) = Saved::create(kind, &broker.broker());
    keyring.enrol(&target("ada", Some(7)), None).await.unwrap();
    (broker, saved, keyring)
}

async fn state_at_login(keyring: &mut Keyring) -> KeyState {
    let slot = (keyring.kind() == Kind::Blank).then_some(7);
    keyring.login(&target(" ADA", slot), None).await.unwrap().login.key_state
}

fn token(text: &str) -> Token {
    text.parse().unwrap()
}

fn slots(keyring: &Keyring) -> Vec<u16> {
    keyring.entries().iter().map(|entry| entry.slot).collect()
}

#[tokio::test]
async fn a_renewal_is_saved_and_keeps_its_lineage() {
    for (kind, index) in [(Kind::Labelled, 0), (Kind::Blank, 6)] {
        let (broker, saved, mut keyring) = enrolled(kind).await;
        let before = saved.inside()["slots"][index].take();
        broker.state().generation += 1;
        assert_eq!(state_at_login(&mut keyring).await, KeyState::Renewed);
        assert_eq!(state_at_login(&mut saved.open()).await, KeyState::Current);
        let after = saved.inside()["slots"][index].take();
        assert_ne!(after["key"], before["key"]);
        assert_eq!(after["lineage"], before["lineage"]);
        assert_eq!(after["revision"], before["revision"].as_u64().unwrap() + 1);
    }
}

#[tokio::test]
async fn a_renewal_is_never_dated_before_the_key_that_it_replaces() {
    let (broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    let mut inside = saved.inside();
    inside["slots"][0]["label"]["issued_at"] = json!("2090-01-01T00:00:00Z");
    saved.put_inside(&inside);
    broker.state().generation += 1;
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Renewed);
    assert_eq!(saved.inside()["slots"][0]["label"]["issued_at"], "2090-01-01T00:00:00Z");
}

#[tokio::test]
async fn a_labelled_keyring_sends_its_device_token_unless_given_a_grant() {
    let (broker, saved, _) = enrolled(Kind::Labelled).await;
    let mut keyring = saved.open();
    let account = keyring.login(&target("ada", None), None).await.unwrap().login.account_id;
    assert_eq!(broker.last_request()["device"], format!("device-of-{account}"));
    assert_eq!(broker.last_request()["origin"], keyring.broker().origin().as_str());
    keyring.login(&target("ada", None), Some(&token("granted"))).await.unwrap();
    assert_eq!(broker.last_request()["device"], "granted");
}

#[tokio::test]
async fn use_leaves_no_mark_on_a_blank_keyring() {
    let broker = StandIn::start().await;
    let (saved, mut keyring) = Saved::create(Kind::Blank, &broker.broker());
    let (size, unused) = (saved.text().len(), saved.inside());
    keyring.enrol(&target("ada", Some(7)), None).await.unwrap();
    broker.state().generation += 1;
    state_at_login(&mut keyring).await;
    let (text, used) = (saved.text(), saved.inside());
    state_at_login(&mut keyring).await;
    assert_eq!((saved.text(), text.len()), (text.clone(), size));
    assert_eq!(broker.last_request().get("device"), None);
    assert_eq!(used.to_string().len(), unused.to_string().len());
    assert_eq!(used["slots"][6]["replaces"], unused["slots"][6]["lineage"]);
    for slot in used["slots"].as_array().unwrap() {
        let mut widths: Vec<_> =
            slot.as_object().unwrap().iter().map(|(name, value)| (name.as_str(), value.to_string().len())).collect();
        widths.retain(|(name, _)| *name != "number");
        widths.sort();
        assert_eq!(widths, [("key", 24), ("lineage", 24), ("replaces", 24), ("revision", 10)]);
    }
}

#[tokio::test]
async fn a_refused_or_forged_enrolment_changes_nothing() {
    for kind in [Kind::Labelled, Kind::Blank] {
        let (broker, saved, mut keyring) = enrolled(kind).await;
        let (before, slot) = (saved.text(), (kind == Kind::Blank).then_some(7));
        assert!(keyring.enrol(&target("ada", slot), None).await.unwrap_err().has_code("already_enrolled"));
        broker.state().tamper = Some(|reply| reply["wrapped_key"] = json!(WrappedKey::from([1; 24])));
        assert!(matches!(keyring.enrol(&target("bob", slot), None).await, Err(Error::Unproved)));
        assert_eq!(saved.text(), before);
    }
}

#[tokio::test]
async fn an_enrolment_that_could_not_be_saved_is_never_sent() {
    let (_broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    for slot in [7, 0, 10_000] {
        let refused = keyring.enrol(&target("ada", Some(slot)), Some(&token("again"))).await;
        assert!(matches!(refused, Err(Error::Unsuitable(_))));
    }
    saved.block_writes();
    assert!(matches!(keyring.enrol(&target("ada", None), Some(&token("again"))).await, Err(Error::Io { .. })));
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Current);
}

#[tokio::test]
async fn earlier_keys_stay_until_their_successor_is_proved() {
    let (broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    keyring.enrol(&target("bob", Some(9)), None).await.unwrap();
    for expected in [1, 2] {
        broker.next("logins", problem(503, json!({ "code": "overloaded" })));
        let failed = keyring.enrol(&target("ada", None), Some(&token("again"))).await;
        assert!(matches!(failed, Err(Error::FirstLogin { slot, .. }) if slot == expected));
    }
    assert_eq!(slots(&saved.open()), [1, 2, 7, 9]);
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Current);
    assert_eq!(slots(&saved.open()), [2, 9]);
}

#[tokio::test]
async fn an_earlier_key_is_tried_when_the_site_never_took_up_the_later() {
    let (broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    let real = std::mem::take(&mut *broker.state());
    broker.state().login_origin.clone_from(&real.login_origin);
    broker.next("logins", problem(503, json!({ "code": "overloaded" })));
    keyring.enrol(&target("ada", None), None).await.unwrap_err();
    *broker.state() = real;
    assert_eq!(keyring.login(&target("ada", None), None).await.unwrap().slot, 7);
    assert_eq!(slots(&saved.open()), [1, 7]);
}

#[tokio::test]
async fn a_reply_that_fails_its_proof_changes_nothing() {
    let (broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    let before = saved.text();
    broker.state().generation += 1;
    let faults: [fn(&mut Value); 3] = [
        |reply| reply["site_proof"] = json!("AAAAAAAAAAAAAAAAAAAAAA"),
        |reply| reply["wrapped_key"] = json!(WrappedKey::from([1; 24])),
        |reply| reply["wrapped_key"] = Value::Null,
    ];
    for fault in faults {
        broker.state().tamper = Some(fault);
        assert!(matches!(keyring.login(&target("ada", None), None).await, Err(Error::Unproved)));
    }
    assert_eq!(saved.text(), before);
}

#[tokio::test]
async fn a_renewal_that_cannot_be_saved_leaves_the_login_and_the_old_key_good() {
    let (broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    broker.state().generation += 1;
    let obstacle = saved.block_writes();
    assert!(matches!(keyring.login(&target("ada", None), None).await.unwrap().unsaved, Some(Error::Io { .. })));
    fs::remove_dir(obstacle).unwrap();
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Renewed);
}

#[tokio::test]
async fn a_renewal_spares_a_key_that_took_the_slot_meanwhile() {
    let (broker, saved, mut keyring) = enrolled(Kind::Blank).await;
    let before = saved.text();
    keyring.enrol(&target("bob", Some(7)), None).await.unwrap();
    let (path, overwritten) = (saved.path.clone(), saved.text());
    fs::write(&path, before).unwrap();
    broker.state().generation += 1;
    broker.state().intercept = Some(Box::new(move |_| fs::write(&path, &overwritten).map(|()| None).unwrap()));
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Renewed);
    broker.state().intercept = None;
    assert_eq!(keyring.login(&target("bob", Some(7)), None).await.unwrap().slot, 7);
}

#[tokio::test]
async fn a_refused_key_does_not_take_the_next_logins_only_verdict() {
    let (broker, saved, mut keyring) = enrolled(Kind::Blank).await;
    let lock = keyring.lock().await.unwrap();
    let with_two_dead_keys_first = |contents: &mut Contents| {
        let good = contents.slots[6].clone();
        contents.slots[6].key = UserKey::random();
        let rivals = [contents.slots[6].clone().into_rival(), good.into_rival()];
        contents.slots[6].key = UserKey::random();
        contents.settle([&contents.slots[..], &rivals].concat(), &[]).unwrap();
    };
    keyring.change(lock, with_two_dead_keys_first).unwrap();
    for is_in in [false, false, true] {
        let mut logins = 0;
        broker.state().intercept = Some(Box::new(move |route| {
            logins += u32::from(route == "logins");
            (route == "logins" && logins > 1).then(|| problem(429, json!({ "code": "throttled" })))
        }));
        match keyring.login(&target("ada", Some(7)), None).await {
            Ok(outcome) => assert!(is_in && outcome.slot == 7),
            Err(error) => assert!(!is_in && error.has_code("throttled")),
        }
    }
    let inside = saved.inside();
    assert_eq!((inside["slots"].as_array().unwrap().len(), inside.get("refused")), (99, None));
}

#[tokio::test(flavor = "multi_thread")]
async fn agents_that_share_a_file_lose_nothing() {
    let broker = StandIn::start().await;
    let (saved, _) = Saved::create(Kind::Labelled, &broker.broker());
    let agents = ["a", "b", "c", "d", "e", "f"].map(|user| (target(user, None), saved.open()));
    let tasks = agents
        .map(|(target, mut keyring)| tokio::spawn(async move { keyring.enrol(&target, None).await.map(|_| target) }));
    let targets = futures_util::future::try_join_all(tasks).await.unwrap();
    let mut keyring = saved.open();
    assert_eq!(slots(&keyring), [1, 2, 3, 4, 5, 6]);
    for target in targets {
        keyring.login(&target.unwrap(), None).await.unwrap();
    }
}

#[tokio::test]
async fn work_is_done_as_its_price_rises_and_refused_past_the_limit() {
    let (broker, _saved, mut keyring) = enrolled(Kind::Labelled).await;
    broker.state().work_bits = vec![10, 8];
    broker.next("logins", problem(400, json!({ "code": "challenge_invalid" })));
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Current);
    assert!(broker.state().work_bits.is_empty());
    broker.state().work_bits = vec![29];
    assert!(keyring.login(&target("ada", None), None).await.unwrap_err().to_string().contains("at most 28 bits"));
}

#[tokio::test]
async fn fields_that_another_agent_wrote_survive_every_rewrite() {
    let (broker, saved, mut keyring) = enrolled(Kind::Labelled).await;
    let (mut inside, theirs) = (saved.inside(), json!({ "keys": ["a", 1, null] }));
    inside["x_later"] = theirs.clone();
    inside["slots"][0]["x_later"] = theirs.clone();
    inside["slots"][0]["label"]["x_later"] = theirs.clone();
    saved.put_inside(&inside);
    broker.state().generation += 1;
    assert_eq!(state_at_login(&mut keyring).await, KeyState::Renewed);
    keyring.enrol(&target("bob", Some(8)), None).await.unwrap();
    keyring.change_passphrase(&super::passphrase()).unwrap();
    let inside = saved.inside();
    assert_eq!(
        [&inside["x_later"], &inside["slots"][0]["x_later"], &inside["slots"][0]["label"]["x_later"]],
        [&theirs; 3]
    );
}

#[test]
fn the_exchanges_need_no_transport_and_prove_nothing_to_a_strange_origin() {
    let mut broker = State::default();
    broker.login_origin = "https://login.example".into();
    let site: Descriptor = serde_json::from_value(broker.descriptor()).unwrap();
    let (id, user, challenge) = (KeyringId::random(), "ada".parse().unwrap(), "AQID".parse().unwrap());
    let enrolment = Enrolment::start(&site, &id, &user).unwrap();
    let reply = broker.enrol(&enrolment.request()).unwrap();
    let enrolled = enrolment.finish(&reply).unwrap();
    let start = |origin: &str| Login::start(&site, &id, &user, &enrolled.key, &origin.parse().unwrap(), &challenge);
    assert!(matches!(start("https://sh0p.example"), Err(Error::Unsuitable(_))));
    let login = start("https://shop.example").unwrap();
    let reply = broker.login(&login.request()).unwrap();
    assert!(matches!(start("https://shop.example").unwrap().finish(&reply), Err(Error::Unproved)));
    assert_eq!(login.finish(&reply).unwrap().account_id, enrolled.account_id);
}
