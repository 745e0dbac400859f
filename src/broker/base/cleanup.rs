//! Finishing what a retirement or a deletion began: destroying keys in the HSM, and removing rows in batches.
//!
//! What is retired or deleted is out of use already, so a request gives this a moment, and leaves the rest,
//! and whatever fails, to the upkeep.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde_json::json;
use uuid::Uuid;

use super::{Author, Clock, INSTALLATION, Keys, Result};
use crate::hsm::Hsm;
use crate::protocol::random;
use crate::store::{AuditEntry, HsmKey, KeyKind, Site, Store, Tenant};

/// How long a request spends on each of the two jobs.
const MOMENT: Duration = Duration::from_secs(2);
/// How long the upkeep works at each before it looks again at what is waiting.
const ROUND: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub(crate) struct Cleanup {
    pub(super) store: Store,
    pub(super) hsm: Hsm,
    pub(super) keys: Arc<Keys>,
    pub(super) clock: Clock,
}

impl Cleanup {
    /// Clears up after a request that has retired keys of these sites and tenants, or deleted them.
    pub(crate) async fn after(&self, owners: &[Uuid]) {
        let is_wanted = |owner| owners.contains(&owner);
        if let Err(cause) = self.destroy_retired_keys(&is_wanted, Instant::now() + MOMENT).await {
            tracing::warn!(%cause, "retired keys are still in the HSM; they will be destroyed later");
        }
        if let Err(cause) = self.remove_deleted_rows(&is_wanted, Instant::now() + MOMENT).await {
            tracing::warn!(%cause, "cannot clear up after deletions; it will be tried again");
        }
    }

    pub(crate) async fn destroy_all_retired_keys(&self) -> Result<()> {
        self.destroy_retired_keys(&|_| true, Instant::now() + ROUND).await
    }

    pub(crate) async fn remove_all_deleted_rows(&self) -> Result<()> {
        self.remove_deleted_rows(&|_| true, Instant::now() + ROUND).await
    }

    async fn destroy_retired_keys(&self, is_wanted: &impl Fn(Uuid) -> bool, deadline: Instant) -> Result<()> {
        if self.hsm.never_destroys() {
            return Ok(());
        }
        let mut keys = self.store.unscoped::<HsmKey>().retired().await?;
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
            KeyKind::Secret => (self.store.unscoped::<AuditEntry>().tenant_of(key.owner_id).await?, Some(key.owner_id)),
            _ => (Some(key.owner_id).filter(|owner| *owner != INSTALLATION), None),
        };
        let tx = self.store.begin().await?;
        // Another node may have got there first.
        if tx.keys(key.owner_id).lock(key.label.clone()).await?.is_some() {
            tx.delete(key).await?;
            let detail = json!({ "kind": key.kind.to_string(), "generation": key.generation });
            let mut event = Author::new("broker", &self.clock).in_tenant(tenant).did("key.destroy").with(detail);
            event.entry.site_id = site;
            event.record(&tx).await?;
        }
        Ok(tx.commit().await?)
    }

    /// The sites take turns, so that a small one does not wait for a large one.
    async fn remove_deleted_rows(&self, is_wanted: &impl Fn(Uuid) -> bool, deadline: Instant) -> Result<()> {
        let mut sites: VecDeque<_> = self.store.unscoped::<Site>().deleted().await?.into();
        sites.retain(|site| is_wanted(site.id()));
        while let Some(site) = sites.pop_front().filter(|_| Instant::now() < deadline) {
            if !self.store.unscoped::<Site>().clear_deleted(site).await? {
                sites.push_back(site);
            }
        }
        Ok(self.store.unscoped::<Tenant>().clear_deleted().await?)
    }
}
