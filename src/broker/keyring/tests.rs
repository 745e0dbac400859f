use super::{Channel, KeyOutcome};
use crate::broker::Code;
use crate::broker::scratch::{Scratch, TICK, User, refusal};
use crate::protocol::time::days;

#[tokio::test]
async fn an_account_lapses_after_a_day_unless_it_logs_in() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (mut prompt, mut late) = (scratch.enrol(site).await, scratch.enrol(site).await);
    scratch.wait(days(1) - TICK);
    assert_eq!(refusal(scratch.log_in(&mut prompt).await), None);
    scratch.wait(TICK);
    assert_eq!(refusal(scratch.log_in(&mut late).await), Some(Code::LoginFailed));
    assert_eq!(refusal(scratch.log_in(&mut prompt).await), None);
}

#[tokio::test]
async fn an_active_key_is_renewed_and_an_inactive_one_is_refused_until_it_is_reinstated() {
    let (scratch, site) =
        Scratch::with_site(|policy| (policy.max_active_keys, policy.auto_reinstate) = (2, false)).await;
    let (mut regular, mut absent) = (scratch.user_in_session(site).await.0, scratch.user_in_session(site).await.0);
    for _ in 0..2 {
        scratch.rotation.rotate(&scratch.access(site).await, None).await.unwrap();
        assert!(matches!(scratch.log_in(&mut regular).await.unwrap().key, KeyOutcome::Renewed(_)));
        assert!(matches!(scratch.log_in(&mut regular).await.unwrap().key, KeyOutcome::Current));
    }
    assert_eq!(refusal(scratch.log_in(&mut absent).await), Some(Code::KeyExpired));

    for (wait, expected) in [(days(7), Some(Code::KeyExpired)), (days(7) - TICK, None)] {
        scratch.accounts.reinstate(&scratch.access(site).await, absent.id).await.unwrap();
        scratch.wait(wait);
        assert_eq!(refusal(scratch.log_in(&mut absent).await), expected);
    }
}

#[tokio::test]
async fn a_key_opens_only_its_own_account_at_its_own_site_and_origin() {
    let (scratch, id) = Scratch::with_site(|_| {}).await;
    let (site, ada, bea) = (scratch.site(id).await, scratch.enrol(id).await, scratch.enrol(id).await);
    let sibling = scratch.add_site(site.tenant_id, |_| {}).await;
    let (login, _) = scratch.login(&site, &ada);
    assert_eq!(refusal(scratch.keyring.log_in(&site, Channel::Hosted, &login).await), Some(Code::OriginNotAllowed));
    assert_eq!(refusal(scratch.log_in(&mut User { handle: ada.handle, ..bea }).await), Some(Code::LoginFailed));
    assert_eq!(refusal(scratch.log_in(&mut User { site: sibling, ..ada }).await), Some(Code::LoginFailed));
    assert_eq!(refusal(scratch.keyring.log_in(&site, Channel::Site, &login).await), None);
}
