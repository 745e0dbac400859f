use super::{AuditQuery, Step};
use crate::broker::Code;
use crate::broker::scratch::{ALL, Scratch, TICK, refusal};
use crate::protocol::time::days;
use crate::store::{AuditFilter, Limits, Reach};

#[tokio::test]
async fn a_certificate_stops_at_its_expiry_and_at_once_when_it_is_revoked() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let ((_, kept), (id, revoked)) = (scratch.certify(site, true).await, scratch.certify(site, true).await);
    let call = async |fingerprint| refusal(scratch.callers.by_certificate(Some(fingerprint), false).await);
    assert_eq!(call(revoked.fingerprint).await, None);
    scratch.certificates.revoke(&scratch.access(site).await, id).await.unwrap();
    assert_eq!(call(revoked.fingerprint).await, Some(Code::Unauthenticated));
    scratch.wait(kept.not_after.since(scratch.base().clock.now()) - TICK);
    assert_eq!(call(kept.fingerprint).await, None);
    scratch.wait(TICK);
    assert_eq!(call(kept.fingerprint).await, Some(Code::Unauthenticated));
}

#[tokio::test]
async fn a_quota_holds_at_once_and_a_rotation_counts_against_it_for_a_day() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (tenant, limits) =
        (scratch.site(site).await.tenant_id, Limits { rotations_per_day: Some(1), ..Limits::default() });
    scratch
        .usage
        .set_quotas(&scratch.callers.tenant_as_operator(&scratch.operator, tenant).await.unwrap(), |_| limits)
        .await
        .unwrap();
    assert_eq!(scratch.site(site).await.limits(), limits);
    let rotate = async || refusal(scratch.rotation.rotate(&scratch.access(site).await, None).await);
    assert_eq!(rotate().await, None);
    scratch.wait(days(1) - TICK);
    assert_eq!(rotate().await, Some(Code::QuotaExceeded));
    scratch.wait(TICK);
    assert_eq!(rotate().await, None);
}

#[tokio::test]
async fn a_login_is_counted_on_its_day_and_audit_entries_are_kept_for_a_year() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    scratch.user_in_session(site).await;
    scratch.wait(days(1));
    let periods = scratch.usage.statistics(&scratch.access(site).await, Step::Day, Some(3)).await.unwrap();
    assert_eq!(Vec::from_iter(periods.iter().map(|period| period.logins)), [0, 1, 0]);

    let query = AuditQuery::new(&scratch.operator, AuditFilter::default()).unwrap();
    for (wait, are_kept) in [(days(364), true), (TICK, false)] {
        scratch.wait(wait);
        scratch.audit_log.purge().await.unwrap();
        assert_eq!(!scratch.audit_log.entries(&query, ALL).await.unwrap().items.is_empty(), are_kept);
    }
}

#[tokio::test]
async fn deleting_a_tenant_destroys_its_keys_and_no_other_tenants() {
    let (scratch, kept) = Scratch::with_site(|_| {}).await;
    let ((mut user, _), base) = (scratch.user_in_session(kept).await, scratch.base());
    let keys_before = base.hsm.list("hk-").await.unwrap();
    let tenant = scratch.add_tenant().await;
    let site = scratch.add_site(tenant, |_| {}).await;
    scratch.user_in_session(site).await;
    scratch
        .tenants
        .delete(&scratch.callers.tenant_as_operator(&scratch.operator, tenant).await.unwrap())
        .await
        .unwrap();

    assert_eq!(refusal(scratch.live_sites.public(site).await), Some(Code::NotFound));
    assert!(base.store.tenants(Reach::EveryTenant).get(tenant).await.unwrap().is_none());
    base.cleanup.destroy_all_retired_keys().await.unwrap();
    assert_eq!(base.hsm.list("hk-").await.unwrap(), keys_before);
    assert_eq!(refusal(scratch.log_in(&mut user).await), None);
}
