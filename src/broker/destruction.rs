//! Finishing what a retirement or a deletion began: destroying keys in the HSM, and removing rows in batches.
//!
//! What is retired or deleted is out of use already, so a request gives this a moment, and leaves the rest,
//! and whatever fails, to the scheduler.

use std::time::{Duration, Instant};

use serde_json::json;
use uuid::Uuid;

use super::audit::Author;
use super::{Broker, INSTALLATION, Result};
use crate::protocol::random;
use crate::store::{HsmKey, KeyKind};

/// How long a request spends on each of the two jobs.
const MOMENT: Duration = Duration::from_secs(2);
/// How long each may hold up the other chores.
const ROUND: Duration = Duration::from_secs(10);

impl Broker {
    /// For a request that has retired keys of these sites and tenants, or deleted them.
    pub(super) async fn clear_up_after(&self, owners: &[Uuid]) {
        self.clear_up(|owner| owners.contains(&owner), MOMENT).await;
    }

    pub(super) async fn clear_up_everything(&self) {
        self.clear_up(|_| true, ROUND).await;
    }

    async fn clear_up(&self, is_wanted: impl Fn(Uuid) -> bool, time: Duration) {
        if let Err(cause) = self.destroy_retired_keys(&is_wanted, Instant::now() + time).await {
            tracing::warn!(%cause, "retired keys are still in the HSM; they will be destroyed later");
        }
        if let Err(cause) = self.remove_deleted_rows(&is_wanted, Instant::now() + time).await {
            tracing::warn!(%cause, "cannot clear up after deletions; it will be tried again");
        }
    }

    async fn destroy_retired_keys(&self, is_wanted: &impl Fn(Uuid) -> bool, deadline: Instant) -> Result<()> {
        if self.hsm.never_destroys() {
            return Ok(());
        }
        let mut keys = self.store.retired_keys().await?;
        keys.retain(|key| is_wanted(key.owner_id));
        // In a fixed order, keys that are slow to fail could use up every round.
        keys.sort_by_cached_key(|_| random::bytes::<4>());
        for key in keys.iter().take_while(|_| Instant::now() < deadline) {
            if let Err(cause) = self.destroy_retired_key(key).await {
                self.hsm.check_health().await?;
                tracing::warn!(label = key.label, %cause, "a retired key cannot be destroyed; it will be tried again");
            }
        }
        Ok(())
    }

    async fn destroy_retired_key(&self, key: &HsmKey) -> Result<()> {
        self.keys.destroy(key).await?;
        let (tenant, site) = match key.kind {
            KeyKind::Secret => (self.store.tenant_on_record(key.owner_id).await?, Some(key.owner_id)),
            _ => (Some(key.owner_id).filter(|owner| *owner != INSTALLATION), None),
        };
        let tx = self.store.begin().await?;
        // Another node may have got there first.
        if tx.lock::<HsmKey>(key.label.clone()).await?.is_some() {
            tx.delete::<HsmKey>(key.label.clone()).await?;
            let detail = json!({ "kind": key.kind.as_str(), "generation": key.generation });
            let mut deed = Author::system("broker").in_tenant(tenant).did("key.destroy").with(detail);
            deed.entry.site_id = site;
            tx.record(deed).await?;
        }
        Ok(tx.commit().await?)
    }

    /// The sites take turns, so that a small one does not wait for a large one.
    async fn remove_deleted_rows(&self, is_wanted: &impl Fn(Uuid) -> bool, deadline: Instant) -> Result<()> {
        let mut sites: std::collections::VecDeque<_> = self.store.deleted_sites().await?.into();
        sites.retain(|site| is_wanted(*site));
        while let Some(site) = sites.pop_front().filter(|_| Instant::now() < deadline) {
            if !self.store.clear_site(site).await? {
                sites.push_back(site);
            }
        }
        Ok(self.store.clear_tenants().await?)
    }
}
