//! What an operator lets each tenant use. A lowered quota takes nothing away: it only refuses more.

use std::time::Duration;

use serde_json::json;
use uuid::Uuid;

use super::admin::lock_tenant;
use super::{Actor, Broker, Code, LiveSite, Need, Result};
use crate::clock;
use crate::protocol::policy::within;
use crate::store::{Capped, Change, Json, Limits, Quota, Resource, Tx};

/// Every account that is still to be committed has an id from within this time.
const IN_FLIGHT: Duration = Duration::from_mins(30);

pub(crate) struct QuotaView {
    pub(crate) limits: Limits,
    pub(crate) sites: u64,
    pub(crate) accounts: u64,
    pub(crate) requests_per_minute: u32,
    pub(crate) rotations_per_day: u64,
}

/// Refuses unless what `tx` sees, and `more`, is within the quota. The count is taken under the
/// quota's lock, so requests that come together cannot overshoot it.
pub(super) async fn require_quota(tx: &Tx, tenant: Uuid, resource: Resource, more: u64) -> Result<()> {
    let limits = tx.lock::<Quota>(tenant).await?.map(|quota| quota.limits.0).unwrap_or_default();
    let (limit, what) = match resource {
        Resource::Sites => (limits.sites, "sites"),
        Resource::Accounts(..) => (limits.accounts, "accounts"),
        Resource::Rotations => (limits.rotations_per_day, "manual rotations in 24 hours"),
    };
    match limit {
        Some(limit) if tx.used(tenant, resource, clock::now()).await? + more > u64::from(limit) => {
            let detail = format!("This would exceed the tenant's quota of {what} ({limit}). An operator can raise it.");
            Err(Code::QuotaExceeded.because(detail))
        }
        _ => Ok(()),
    }
}

/// Refuses unless there is room for one more of the rows. The caps are far above any real use.
pub(super) async fn require_cap(tx: &Tx, rows: Capped) -> Result<()> {
    let (most, what) = match rows {
        Capped::Clients(_) => (200, "A site can have 200 clients. Delete one"),
        Capped::Certificates(_) => (1000, "A site can have 1,000 certificates in force. Revoke one"),
        Capped::Tokens(_) => (1000, "A tenant can have 1,000 tokens. Revoke one"),
        Capped::Members(_) => (1000, "A tenant can have 1,000 members, with those invited. Remove one"),
    };
    if tx.count(rows, clock::now()).await? >= most {
        return Err(Code::QuotaExceeded.because(format!("{what} first.")));
    }
    Ok(())
}

/// A tenant's older accounts. Counting them takes long, so it is done before the transaction that adds to them.
pub(super) struct OlderAccounts {
    tenant: Uuid,
    below: Uuid,
    count: Option<u64>,
}

impl OlderAccounts {
    /// For a transaction that has inserted accounts.
    pub(super) async fn require_quota(&self, tx: &Tx) -> Result<()> {
        let Some(older) = self.count else { return Ok(()) };
        require_quota(tx, self.tenant, Resource::Accounts(self.below, Uuid::max()), older).await
    }
}

impl Broker {
    /// A tenant with no quota of accounts pays nothing.
    pub(super) async fn older_accounts(&self, site: &LiveSite) -> Result<OlderAccounts> {
        let (tenant, now) = (site.tenant_id, clock::now());
        let below =
            uuid::Builder::from_unix_timestamp_millis((now - IN_FLIGHT).millis().unsigned_abs(), &[0; 10]).into_uuid();
        let count = match site.limits().accounts {
            Some(_) => Some(self.store.used(tenant, Resource::Accounts(Uuid::nil(), below), now).await?),
            None => None,
        };
        Ok(OlderAccounts { tenant, below, count })
    }

    pub(crate) async fn quotas(&self, actor: &Actor, tenant: Uuid) -> Result<QuotaView> {
        self.tenant_for(actor, tenant, Need::Read).await?;
        let now = clock::now();
        Ok(QuotaView {
            limits: self.store.limits(tenant).await?,
            sites: self.store.used(tenant, Resource::Sites, now).await?,
            accounts: self.store.used(tenant, Resource::Accounts(Uuid::nil(), Uuid::max()), now).await?,
            requests_per_minute: self.rates.busiest(tenant),
            rotations_per_day: self.store.used(tenant, Resource::Rotations, now).await?,
        })
    }

    pub(crate) async fn set_quotas(&self, actor: &Actor, tenant: Uuid, limits: Limits) -> Result<QuotaView> {
        let by = actor.as_operator(Need::Write)?.in_tenant(Some(tenant));
        within("requests_per_minute", limits.requests_per_minute.unwrap_or(1), 1..=u32::MAX)?;
        let tx = self.store.begin().await?;
        lock_tenant(&tx, tenant).await?;
        let (before, quota) = (tx.lock::<Quota>(tenant).await?, Quota { tenant_id: tenant, limits: Json(limits) });
        match before {
            Some(_) => tx.save(&quota).await?,
            None => tx.insert(&quota).await?,
        }
        for site in tx.site_ids(tenant).await? {
            tx.publish(Change::Site(site));
        }
        let before = before.map(|quota| quota.limits.0).unwrap_or_default();
        tx.record(by.did("tenant.change_quotas").with(json!({ "before": before, "after": limits }))).await?;
        tx.commit().await?;
        self.quotas(actor, tenant).await
    }
}
