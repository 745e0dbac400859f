//! Holding a tenant to what it may use. A lowered quota takes nothing away: it only refuses more.

use std::time::Duration;

use uuid::Uuid;

use super::{Code, LiveSite, Result};
use crate::protocol::time::Timestamp;
use crate::store::{Resource, Store, Tx};

/// Every account that is still to be committed has an id from within this time.
const IN_FLIGHT: Duration = Duration::from_mins(30);

/// Refuses unless what `tx` sees, and `more`, is within the quota. The count is taken under the
/// quota's lock, so requests that come together cannot overshoot it.
pub(crate) async fn require_quota(tx: &Tx, tenant: Uuid, resource: Resource, more: u64, now: Timestamp) -> Result<()> {
    let limits = tx.quota(tenant).lock(tenant).await?.map(|quota| quota.limits.0).unwrap_or_default();
    let (limit, what) = match resource {
        Resource::Sites => (limits.sites, "sites"),
        Resource::Accounts(..) => (limits.accounts, "accounts"),
        Resource::Mails(_) => (limits.mails_per_day, "mails in 24 hours"),
        Resource::Rotations => (limits.rotations_per_day, "manual rotations in 24 hours"),
    };
    match limit {
        Some(limit) if tx.quota(tenant).used(resource, now).await? + more > u64::from(limit) => {
            let detail = format!("This would exceed the tenant's quota of {what} ({limit}). An operator can raise it.");
            Err(Code::QuotaExceeded.because(detail))
        }
        _ => Ok(()),
    }
}

/// A fixed limit on rows that a tenant could otherwise make without end. Each is far above any real use.
pub(crate) struct Cap {
    pub(crate) most: u64,
    pub(crate) refusal: &'static str,
}

impl Cap {
    pub(crate) fn require_room(&self, present: u64) -> Result<()> {
        if present < self.most { Ok(()) } else { Err(Code::QuotaExceeded.because(self.refusal)) }
    }
}

/// A tenant's older accounts. Counting them takes long, so it is done before the transaction that adds to them.
pub(crate) struct OlderAccounts {
    tenant: Uuid,
    below: Uuid,
    count: Option<u64>,
}

impl OlderAccounts {
    /// A tenant with no quota of accounts pays nothing.
    pub(crate) async fn count(store: &Store, site: &LiveSite, now: Timestamp) -> Result<Self> {
        let below =
            uuid::Builder::from_unix_timestamp_millis((now - IN_FLIGHT).millis().unsigned_abs(), &[0; 10]).into_uuid();
        let count = match site.limits().accounts {
            Some(_) => Some(store.quota(site.tenant_id).used(Resource::Accounts(Uuid::nil(), below), now).await?),
            None => None,
        };
        Ok(Self { tenant: site.tenant_id, below, count })
    }

    /// Counts accounts that a dry run would have made.
    pub(crate) fn and(self, more: u64) -> Self {
        Self { count: self.count.map(|count| count + more), ..self }
    }

    /// Refuses a transaction whose new accounts would exceed the quota.
    pub(crate) async fn require_quota(&self, tx: &Tx, now: Timestamp) -> Result<()> {
        let Some(older) = self.count else { return Ok(()) };
        require_quota(tx, self.tenant, Resource::Accounts(self.below, Uuid::max()), older, now).await
    }
}
