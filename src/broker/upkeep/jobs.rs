//! The list of jobs.

use std::convert::Infallible;
use std::sync::Arc;

use super::Job;
use crate::broker::admission::{Admission, Hasher};
use crate::broker::base::Base;
use crate::broker::data_keys::Resealing;
use crate::broker::health::{Health, KeyChecks};
use crate::broker::mail::Courier;
use crate::broker::oidc::SigningKeys;
use crate::broker::people::{KeyWarnings, People};
use crate::broker::rotation::Rotation;
use crate::broker::tenants::{AuditLog, Usage};
use crate::store::{HsmKey, StoreError, purge_expired};

/// The features that have work to do unasked.
pub(crate) struct Upkeep<'a> {
    pub(crate) base: &'a Base,
    pub(crate) admission: &'a Arc<Admission>,
    pub(crate) audit_log: &'a Arc<AuditLog>,
    /// `None` without a mail server.
    pub(crate) courier: &'a Option<Arc<Courier>>,
    pub(crate) hasher: &'a Arc<Hasher>,
    pub(crate) health: &'a Arc<Health>,
    pub(crate) key_checks: &'a Arc<KeyChecks>,
    pub(crate) people: &'a Arc<People>,
    pub(crate) rotation: &'a Arc<Rotation>,
    pub(crate) signing_keys: &'a Arc<SigningKeys>,
    pub(crate) usage: &'a Arc<Usage>,
}

impl Upkeep<'_> {
    pub(crate) fn jobs(&self) -> Vec<Job> {
        let Base { store, clock, keys, rates, cleanup, counts, .. } = self.base;
        let in_memory = (Arc::clone(rates), Arc::clone(self.admission), Arc::clone(self.hasher));
        let mut jobs = vec![
            Job::new("look for due rotations", self.rotation, |it| async move { it.rotate_due_sites().await }),
            Job::new("retire old signing keys", self.signing_keys, |it| async move { it.retire_old().await }),
            Job::new("check the keys", self.key_checks, |it| async move { it.run().await }),
            Job::new("destroy retired keys", cleanup, |it| async move { it.destroy_all_retired_keys().await }),
            Job::new("clear up after deletions", cleanup, |it| async move { it.remove_all_deleted_rows().await }),
            Job::new("move secrets to new sealing keys", &Arc::new(Resealing::new(self.base)), |it| async move {
                it.run().await
            }),
            Job::new("store statistics", counts, |it| async move { it.flush().await }),
            Job::new("purge old statistics", self.usage, |it| async move { it.purge_statistics().await }),
            Job::new("purge old audit entries", self.audit_log, |it| async move { it.purge().await }),
            Job::new("purge expired rows", &(store.clone(), clock.clone()), |(store, clock)| async move {
                purge_expired(&store, clock.now()).await
            }),
            Job::new("look for new tenants", &(store.clone(), Arc::clone(keys)), |(store, keys)| async move {
                keys.derive_sealers(&store.unscoped::<HsmKey>().roots().await?).await;
                Ok::<_, StoreError>(())
            }),
            Job::new("measure the disks", self.health, |health| async move {
                health.warn_of_low_disks().await;
                Ok::<_, Infallible>(())
            }),
            Job::new("free memory", &in_memory, |(rates, admission, hasher)| async move {
                rates.forget_closed();
                admission.forget_closed_windows();
                hasher.free_spare_memory();
                Ok::<_, Infallible>(())
            }),
        ];
        if let Some(courier) = self.courier {
            let warnings = Arc::new(KeyWarnings::new(self.base, Arc::clone(self.people)));
            jobs.push(Job::new("send mail", courier, |it| async move { it.run().await }).resting(Courier::REST));
            jobs.push(Job::new("warn of keys that will end", &warnings, |it| async move { it.run().await }));
        }
        jobs
    }
}
