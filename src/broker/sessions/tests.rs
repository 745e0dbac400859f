use std::time::Duration;

use crate::broker::scratch::{ADDRESS, ALL, Scratch, TICK, refusal};
use crate::broker::{Code, SiteCaller};

#[tokio::test]
async fn a_session_lasts_as_long_as_the_policy_says() {
    let (scratch, site) = Scratch::with_site(|policy| policy.session_lifetime_seconds = 600).await;
    let ((user, token), access) = (scratch.user_in_session(site).await, scratch.access(site).await);
    let listed = async || scratch.sessions.list(SiteCaller::Admin(&access), user.id, ALL).await.unwrap().items.len();
    scratch.wait(Duration::from_secs(600) - TICK);
    assert_eq!((scratch.is_live(site, &token).await, listed().await), (true, 1));
    scratch.wait(TICK);
    assert_eq!((scratch.is_live(site, &token).await, listed().await), (false, 0));
}

#[tokio::test]
async fn a_session_is_ended_only_through_its_own_site_and_account_and_then_at_once() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let sibling = scratch.add_site(scratch.site(site).await.tenant_id, |_| {}).await;
    let ((ada, token), (bea, _)) = (scratch.user_in_session(site).await, scratch.user_in_session(site).await);
    let id = scratch.sessions.verify(&scratch.site(site).await, &token, None).await.unwrap().session;
    let end = async |site, account| {
        refusal(scratch.sessions.end(SiteCaller::Server(&scratch.server(site).await), account, id).await)
    };
    assert_eq!([end(sibling, ada.id).await, end(site, bea.id).await], [Some(Code::NotFound); 2]);
    assert!(scratch.is_live(site, &token).await && !scratch.is_live(sibling, &token).await);
    assert_eq!(end(site, ada.id).await, None);
    assert!(!scratch.is_live(site, &token).await);
}

#[tokio::test]
async fn a_bound_session_is_good_only_at_its_address_and_until_it_is_revoked() {
    let (scratch, id) = Scratch::with_site(|policy| policy.bind_sessions = true).await;
    let ((_, token), site) = (scratch.user_in_session(id).await, scratch.site(id).await);
    let is_good_at = async |address| scratch.sessions.verify(&site, &token, address).await.is_ok();
    let elsewhere = Some([192, 0, 2, 2].into());
    assert_eq!(
        [is_good_at(Some(ADDRESS)).await, is_good_at(elsewhere).await, is_good_at(None).await],
        [true, false, false]
    );
    scratch.sessions.revoke(&site, &token).await.unwrap();
    assert!(!is_good_at(Some(ADDRESS)).await);
}
