use std::time::Duration;

use futures_util::FutureExt;

use super::{Realm, Stop, retry_if_behind};
use crate::broker::scratch::{Scratch, TICK, User, refusal};
use crate::broker::{AccountChange, Code, SiteCaller};
use crate::protocol::guard::{DEVICE_LIFETIME, GRANT_LIFETIME};
use crate::protocol::verdict::Status;
use crate::protocol::{Transcript, challenge};

#[tokio::test]
async fn a_challenge_is_good_for_five_minutes_in_its_own_realm() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let site = scratch.site(site).await;
    let context = scratch.context(&site, None);
    let check = |realm: Realm<'_>| refusal(realm.check_request([0; 16], &context, scratch.base().clock.now()));
    assert_eq!(check(Realm::console(&scratch.base().own_keys.data)), Some(Code::ChallengeInvalid));
    scratch.wait(challenge::LIFETIME - TICK);
    assert_eq!(check(Realm::site(&site)), None);
    scratch.wait(TICK);
    assert_eq!(check(Realm::site(&site)), Some(Code::ChallengeInvalid));
}

#[tokio::test]
async fn a_dropped_turn_gives_its_challenge_back_and_a_failure_spends_it() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let site = scratch.site(site).await;
    let context = scratch.context(&site, None);
    let attempt = Realm::site(&site).check_request([1; 16], &context, scratch.base().clock.now()).unwrap();
    drop(scratch.admission.claim(&attempt, None).await.unwrap());
    scratch.admission.claim(&attempt, None).await.unwrap().fail_at(&site, None).await.unwrap();
    assert_eq!(refusal(scratch.admission.claim(&attempt, None).await), Some(Code::ChallengeInvalid));
}

#[tokio::test]
async fn a_turn_that_had_to_wait_is_not_born_expired() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (site, now) = (scratch.site(site).await, scratch.base().clock.now());
    let contexts = [scratch.context(&site, None), scratch.context(&site, None)];
    let [first, second] = contexts.each_ref().map(|it| Realm::site(&site).check_request([1; 16], it, now).unwrap());
    let ahead = scratch.admission.claim(&first, None).await.unwrap();
    let mut waiting = Box::pin(scratch.admission.claim(&second, None));
    assert!((&mut waiting).now_or_never().is_none());
    scratch.wait(Duration::from_secs(29));
    drop(ahead);
    let turn = waiting.await.unwrap();

    // Another node has no place in this node's queue, and asks the database.
    let rival =
        crate::store::Claim { id: uuid::Uuid::new_v4(), spend: None, now: turn.now(), ..turn.uncounted().claim };
    assert_eq!(scratch.admission.gate.claim(rival).await.unwrap(), Err(crate::protocol::guard::Hold::Busy));
}

#[tokio::test]
async fn a_verdict_on_an_account_that_has_changed_opens_no_session() {
    let (scratch, id) = Scratch::with_site(|_| {}).await;
    let (user, site, base) = (scratch.enrol(id).await, scratch.site(id).await, scratch.base());
    let (login, _) = scratch.login(&site, &user);
    let transcript =
        Transcript::new(id, &login.origin, &login.handle, &login.context.challenge, &login.nonce, &login.delivery);
    let attempt = Realm::site(&site).check_request([1; 16], &login.context, base.clock.now()).unwrap();
    let turn = scratch.admission.claim(&attempt, None).await.unwrap();
    let account = base.store.accounts(id).by_handle(&user.handle).await.unwrap();
    let proved = turn.check_proof(&base.hsm, &site, account, &transcript, &login.proof).await.unwrap().unwrap();
    let verdict = proved.verdict(&site.policy, base.clock.now());
    assert!(verdict.allowed().is_some());

    let disable = AccountChange { status: Some(Status::Disabled), ..AccountChange::default() };
    scratch.accounts.change(SiteCaller::Admin(&scratch.access(id).await), user.id, disable).await.unwrap();
    assert!(matches!(
        scratch.admission.settle(&site, turn, verdict, None, &Default::default(), |_| {}).await,
        Err(Stop::Behind)
    ));
}

#[tokio::test]
async fn a_known_device_passes_the_strangers_failures_for_180_days() {
    let (scratch, id) = Scratch::with_site(|_| {}).await;
    let (user, _) = scratch.user_in_session(id).await;
    let site = scratch.site(id).await;
    let holder = scratch.base().store.accounts(id).get(user.id).await.unwrap().map(|account| account.holder());
    let claim = async |device| {
        let context = scratch.context(&site, device);
        let attempt = Realm::site(&site).check_request([1; 16], &context, scratch.base().clock.now()).unwrap();
        scratch.admission.claim(&attempt, holder).await
    };
    scratch.wait(DEVICE_LIFETIME - Duration::from_secs(1));
    for _ in 0..3 {
        claim(None).await.unwrap().fail_at(&site, None).await.unwrap();
    }
    assert_eq!(refusal(claim(None).await), Some(Code::WorkRequired));
    assert_eq!(refusal(claim(user.device.clone()).await), None);
    scratch.wait(Duration::from_secs(1));
    assert_eq!(refusal(claim(user.device.clone()).await), Some(Code::WorkRequired));
}

#[tokio::test]
async fn a_throttled_user_gets_in_by_a_grant_of_fifteen_minutes_or_by_waiting() {
    let (scratch, site) = Scratch::with_site(|policy| {
        (policy.guard.wait_after_failures, policy.guard.work_after_failures) = (1, 10);
    })
    .await;
    let (mut user, access) = (scratch.enrol(site).await, scratch.access(site).await);
    let grant = async || scratch.invitations.grant_device(SiteCaller::Admin(&access), user.id).await.unwrap().secret;
    let (prompt, late) = (grant().await, grant().await);
    scratch.wait(GRANT_LIFETIME - Duration::from_secs(1));
    let mut stranger = User { handle: user.handle, ..scratch.enrol(site).await };
    assert_eq!(refusal(scratch.log_in(&mut stranger).await), Some(Code::LoginFailed));

    for (wait, device, expected) in [
        (Duration::ZERO, Some(prompt), None),
        (Duration::from_secs(1), Some(late), Some(Code::Throttled)),
        (Duration::from_secs(59) - TICK, None, Some(Code::Throttled)),
        (TICK, None, None),
    ] {
        scratch.wait(wait);
        user.device = device;
        assert_eq!(refusal(scratch.log_in(&mut user).await), expected);
    }
}

#[tokio::test]
async fn only_a_try_that_was_behind_is_repeated_and_not_for_ever() {
    let tries = std::sync::Mutex::new(Vec::new());
    let outcome = retry_if_behind(|is_first| {
        tries.lock().unwrap().push(is_first);
        async { Err::<(), _>(Stop::Behind) }
    });
    assert_eq!(refusal(outcome.await), Some(Code::Overloaded));
    assert_eq!(*tries.lock().unwrap(), [true, false, false, false]);
    let refused_once =
        |is_first| async move { if is_first { Err(Code::LoginFailed.because("").into()) } else { Ok(()) } };
    assert_eq!(refusal(retry_if_behind(refused_once).await), Some(Code::LoginFailed));
}
