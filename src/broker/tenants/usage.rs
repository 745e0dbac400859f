//! What an operator lets each tenant use, and what the tenant and its sites have used.

use std::sync::Arc;

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, AsOperator, Base, Clock, LoginCounts, Rates, Read, Result, Write, hour_of, lock_tenant,
};
use crate::protocol::policy::within;
use crate::protocol::time::Timestamp;
use crate::store::{HourCounts, Json, Limits, Quota, Resource, Store, Tenant, Totals};

const KEPT_DAYS: u32 = 366;

pub(crate) struct QuotaView {
    pub(crate) limits: Limits,
    pub(crate) sites: u64,
    pub(crate) accounts: u64,
    pub(crate) requests_per_minute: u32,
    pub(crate) rotations_per_day: u64,
    pub(crate) mails_per_day: u64,
}

#[derive(Clone, Copy)]
pub(crate) enum Step {
    Hour,
    Day,
}

#[derive(Default)]
pub(crate) struct Period {
    pub(crate) at: Timestamp,
    pub(crate) logins: i64,
    pub(crate) failures: i64,
    pub(crate) renewals: i64,
}

pub(crate) struct Usage {
    store: Store,
    clock: Clock,
    rates: Arc<Rates>,
    counts: Arc<LoginCounts>,
}

impl Usage {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            rates: Arc::clone(&base.rates),
            counts: Arc::clone(&base.counts),
        }
    }

    pub(crate) async fn quotas(&self, access: &Access<Read, Tenant>) -> Result<QuotaView> {
        self.view(access.tenant().id).await
    }

    async fn view(&self, tenant: Uuid) -> Result<QuotaView> {
        let (quota, now) = (self.store.quota(tenant), self.clock.now());
        Ok(QuotaView {
            limits: quota.limits().await?,
            sites: quota.used(Resource::Sites, now).await?,
            accounts: quota.used(Resource::Accounts(Uuid::nil(), Uuid::max()), now).await?,
            requests_per_minute: self.rates.busiest(tenant),
            rotations_per_day: quota.used(Resource::Rotations, now).await?,
            mails_per_day: quota.used(Resource::QUOTA_MAILS, now).await?,
        })
    }

    /// `new_limits` is given the present ones.
    pub(crate) async fn set_quotas(
        &self,
        access: &Access<Write, AsOperator<Tenant>>,
        new_limits: impl FnOnce(Limits) -> Limits,
    ) -> Result<QuotaView> {
        let (tenant, by) = (access.tenant().id, access.by());
        let tx = self.store.begin().await?;
        lock_tenant(&tx, tenant).await?;
        let stored = tx.quota(tenant).lock(tenant).await?;
        let before = stored.as_ref().map(|quota| quota.limits.0).unwrap_or_default();
        let limits = new_limits(before);
        let quota = Quota { tenant_id: tenant, limits: Json(limits) };
        match stored {
            Some(_) => tx.save(&quota).await?,
            None => tx.insert(&quota).await?,
        }
        by.did("tenant.change_quotas").with(json!({ "before": before, "after": limits })).record(&tx).await?;
        tx.commit().await?;
        self.view(tenant).await
    }

    pub(in crate::broker) async fn purge_statistics(&self) -> Result<()> {
        Ok(self.store.unscoped::<HourCounts>().purge(hour_of(self.clock.now()) - 24 * i64::from(KEPT_DAYS)).await?)
    }

    /// The last `count` hours or UTC days, oldest first, ending with the present one.
    pub(crate) async fn statistics(
        &self,
        access: &Access<Read>,
        step: Step,
        count: Option<u32>,
    ) -> Result<Vec<Period>> {
        let (hours, usual, most) = match step {
            Step::Hour => (1, 24, 31 * 24),
            Step::Day => (24, 30, KEPT_DAYS),
        };
        let count = count.unwrap_or(usual);
        within("count", count, 1..=most)?;
        self.counts.flush().await?;
        let last = hour_of(self.clock.now()) / hours;
        let first = last + 1 - i64::from(count);
        let empty = |period| Period { at: Timestamp::from_seconds(period * hours * 3600), ..Period::default() };
        let mut periods: Vec<_> = (first..=last).map(empty).collect();
        for counts in self.store.hour_counts(access.site().id).since(first * hours).await? {
            if let Some(period) = usize::try_from(counts.hour / hours - first).ok().and_then(|at| periods.get_mut(at)) {
                period.logins += counts.logins;
                period.failures += counts.failures;
                period.renewals += counts.renewals;
            }
        }
        Ok(periods)
    }

    pub(crate) async fn totals(&self, access: &Access<Read>) -> Result<Totals> {
        Ok(self.store.accounts(access.site().id).totals(&access.site().generations(), self.clock.now()).await?)
    }
}
