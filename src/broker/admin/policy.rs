//! Changing a site's policy.

use serde_json::json;

use super::lock_site;
use crate::broker::capacity::Growth;
use crate::broker::{Access, Broker, LiveSite, Result};
use crate::clock;
use crate::protocol::policy::Policy;
use crate::protocol::schedule::{self, Schedule};
use crate::protocol::time::Timestamp;
use crate::store::{HsmKey, Json};

/// A site's policy as it would be after a change.
pub(super) struct Plan<'a> {
    site: &'a LiveSite,
    pub(super) policy: Policy,
    next_rotation_at: Option<Timestamp>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(site: &'a LiveSite, edit: &impl Fn(&mut Policy), now: Timestamp) -> Result<Self> {
        let mut policy = site.policy.0.clone();
        edit(&mut policy);
        policy.check()?;
        let next_rotation_at = if site.is_over_long() {
            // The schedule has been waiting, and must not fall due the moment that it may go on.
            schedule::next_rotation(&policy, now, now)
        } else if policy.rotation_interval_days == site.policy.rotation_interval_days {
            site.next_rotation_at
        } else {
            schedule::next_rotation(&policy, site.array().next().map_or(now, |key| key.created_at), now)
        };
        Ok(Self { site, policy, next_rotation_at })
    }

    /// The schedule before the change, and after it.
    pub(super) fn schedules(&self) -> (Schedule<'_>, Schedule<'_>) {
        // A smaller `max_keys` cuts the array. Under any other that it does not fit, the schedule goes on waiting.
        let (most, length) = (self.policy.max_keys, self.site.array().count());
        let will_run = most < self.site.policy.max_keys || length <= most as usize;
        (self.site.schedule(), Schedule { policy: &self.policy, next: self.next_rotation_at.filter(|_| will_run) })
    }
}

impl Broker {
    /// If another request changes the site meanwhile, `edit` is applied afresh, so two admins' changes both hold.
    pub(crate) async fn change_policy(
        &self,
        access: &Access,
        edit: impl Fn(&mut Policy),
        confirmed: Option<u64>,
    ) -> Result<Policy> {
        let mut site = access.site().clone();
        for _ in 0..64 {
            if let Some(policy) = self.try_policy(access, Plan::new(&site, &edit, clock::now())?, confirmed).await? {
                self.clear_up_after(&[site.id]).await;
                return Ok(policy);
            }
            site = self.reload(&site).await?;
        }
        Err(crate::store::StoreError::Conflict.into())
    }

    /// `None` if the site is no longer as the plan saw it.
    async fn try_policy(&self, access: &Access, plan: Plan<'_>, confirmed: Option<u64>) -> Result<Option<Policy>> {
        let (seen, (old, new), now) = (plan.site, plan.schedules(), clock::now());
        self.require_consent(seen, |index| old.change_dooms(&new, index, now), confirmed).await?;

        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, seen.id).await?;
        if !seen.is_still(&tx, &site).await? {
            return Ok(None);
        }
        self.claim_room(&tx, Growth::Array { from: old.policy.max_keys, to: new.policy.max_keys }).await?;
        let cut = seen.array().enumerate().filter(|(index, _)| old.change_cuts(&new, *index));
        let cut: Vec<HsmKey> = cut.map(|(_, key)| key.clone()).collect();
        tx.retire(&cut, now).await?;
        (site.policy, site.next_rotation_at) = (Json(plan.policy.clone()), plan.next_rotation_at);
        tx.save(&site).await?;
        let detail = json!({ "before": old.policy, "after": new.policy });
        tx.record(access.by().did("site.change_policy").with(detail)).await?;
        tx.commit().await?;
        Ok(Some(plan.policy))
    }
}
