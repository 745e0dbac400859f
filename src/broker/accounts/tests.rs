use secrecy::ExposeSecret;

use super::{AccountChange, Link};
use crate::broker::scratch::{ADDRESS, Scratch, TICK, refusal};
use crate::broker::{Code, SiteCaller};
use crate::protocol::random;
use crate::protocol::time::days;

#[tokio::test]
async fn an_account_is_shut_at_its_expiry_and_its_sessions_do_not_come_back_with_it() {
    let (scratch, site) = Scratch::with_site(|policy| policy.session_lifetime_seconds = 30 * 86_400).await;
    let ((mut user, token), access) = (scratch.user_in_session(site).await, scratch.access(site).await);
    let id = user.id;
    let expire = async |at| {
        let change = AccountChange { expires_at: Some(at), ..AccountChange::default() };
        scratch.accounts.change(SiteCaller::Admin(&access), id, change).await.unwrap();
    };
    expire(Some(scratch.base().clock.now() + days(1))).await;
    scratch.wait(days(1) - TICK);
    assert!(scratch.is_live(site, &token).await);
    scratch.wait(TICK);
    assert_eq!(refusal(scratch.log_in(&mut user).await), Some(Code::AccountExpired));
    expire(None).await;
    assert!(!scratch.is_live(site, &token).await);
    assert_eq!(refusal(scratch.log_in(&mut user).await), None);
}

#[tokio::test]
async fn an_invitation_lasts_seven_days_and_no_longer_than_the_certificate_that_asked_for_it() {
    let (scratch, id) = Scratch::with_site(|_| {}).await;
    let (site, access, (certificate, summary)) =
        (scratch.site(id).await, scratch.access(id).await, scratch.certify(id, false).await);
    let server = scratch.callers.by_certificate(Some(summary.fingerprint), false).await.unwrap();
    let invite = async |caller| scratch.invitations.invite(caller, None, None).await.unwrap().1;
    let enrol = async |link: &Link| {
        let (handle, delivery) = (random::bytes::<32>().into(), scratch.delivery(&site).1);
        refusal(
            scratch.keyring.enrol_publicly(&site, &handle, &delivery, Some(link.secret.expose_secret()), ADDRESS).await,
        )
    };
    let (by_admin, by_server) = (invite(SiteCaller::Admin(&access)).await, invite(SiteCaller::Server(&server)).await);
    let again = scratch.invitations.invite(SiteCaller::Server(&server), Some(scratch.enrol(id).await.id), None).await;
    assert_eq!(refusal(again), Some(Code::Forbidden));

    assert_eq!(enrol(&by_server).await, None);
    scratch.certificates.revoke(&access, certificate).await.unwrap();
    assert_eq!(enrol(&by_server).await, Some(Code::Forbidden));
    scratch.wait(days(7) - TICK);
    assert_eq!(enrol(&by_admin).await, None);
    scratch.wait(TICK);
    assert_eq!(enrol(&by_admin).await, Some(Code::Forbidden));
}
