//! Changing a site's policy.

use serde_json::json;

use super::Rotation;
use super::plan::Plan;
use crate::broker::base::{Access, Destroy, Growth, Result, lock_site};
use crate::protocol::policy::Policy;
use crate::store::{HsmKey, Json, StoreError};

impl Rotation {
    /// If another request changes the site meanwhile, `edit` is applied afresh, so two admins' changes both hold.
    pub(crate) async fn change_policy(
        &self,
        access: &Access<Destroy>,
        edit: impl Fn(&mut Policy),
        confirmed: Option<u64>,
    ) -> Result<Policy> {
        let mut site = access.site().clone();
        for _ in 0..64 {
            if let Some(policy) = self.try_policy(access, Plan::new(&site, &edit, self.clock.now())?, confirmed).await?
            {
                self.cleanup.after(&[site.id]).await;
                return Ok(policy);
            }
            site = self.sites.reload(&site).await?;
        }
        Err(StoreError::Conflict.into())
    }

    /// `None` if the site is no longer as the plan saw it.
    async fn try_policy(
        &self,
        access: &Access<Destroy>,
        plan: Plan<'_>,
        confirmed: Option<u64>,
    ) -> Result<Option<Policy>> {
        let (seen, (old, new), now) = (plan.site, plan.schedules(), self.clock.now());
        self.require_consent(seen, |index| old.change_dooms(&new, index, now), confirmed).await?;

        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, seen).await?;
        if !seen.is_still(&tx, &site).await? {
            return Ok(None);
        }
        self.space.claim(&tx, Growth::Array { from: old.policy.max_keys, to: new.policy.max_keys }).await?;
        let cut = seen.array().enumerate().filter(|(index, _)| old.change_cuts(&new, *index));
        let cut: Vec<HsmKey> = cut.map(|(_, key)| key.clone()).collect();
        tx.keys(site.id).retire(&cut, now).await?;
        (site.policy, site.next_rotation_at) = (Json(plan.policy.clone()), plan.next_rotation_at);
        tx.save(&site).await?;
        let detail = json!({ "before": old.policy, "after": new.policy });
        access.by().did("site.change_policy").with(detail).record(&tx).await?;
        tx.commit().await?;
        Ok(Some(plan.policy))
    }
}
