//! The list of jobs.

use std::convert::Infallible;
use std::sync::Arc;

use super::Job;
use crate::broker::accounts::Accounts;
use crate::broker::admission::{Admission, Hasher};
use crate::broker::base::{Base, COURIER_REST, Courier};
use crate::broker::calls::CallCarrier;
use crate::broker::data_keys::{DataKeyRotation, Resealing};
use crate::broker::health::{Health, KeyChecks};
use crate::broker::mail::MailCarrier;
use crate::broker::oidc::{BackChannel, SigningKeys};
use crate::broker::people::{KeyWarnings, People};
use crate::broker::rotation::Rotation;
use crate::broker::tenants::{AuditLog, CertificateWarnings, Usage};
use crate::broker::webhooks::Webhooks;
use crate::store::{HsmKey, Reach, StoreError, purge_expired};

/// The features that have work to do unasked.
pub(crate) struct Upkeep<'a> {
    pub(crate) base: &'a Base,
    pub(crate) admission: &'a Arc<Admission>,
    pub(crate) audit_log: &'a Arc<AuditLog>,
    pub(crate) accounts: &'a Arc<Accounts>,
    pub(crate) back_channel: &'a Arc<BackChannel>,
    pub(crate) call_courier: &'a Arc<Courier<CallCarrier>>,
    pub(crate) certificate_warnings: &'a Arc<CertificateWarnings>,
    pub(crate) data_keys: &'a Arc<DataKeyRotation>,
    /// `None` without a mail server.
    pub(crate) mail_courier: &'a Option<Arc<Courier<MailCarrier>>>,
    pub(crate) hasher: &'a Arc<Hasher>,
    pub(crate) health: &'a Arc<Health>,
    pub(crate) key_checks: &'a Arc<KeyChecks>,
    pub(crate) people: &'a Arc<People>,
    pub(crate) rotation: &'a Arc<Rotation>,
    pub(crate) signing_keys: &'a Arc<SigningKeys>,
    pub(crate) usage: &'a Arc<Usage>,
    pub(crate) webhooks: &'a Arc<Webhooks>,
}

impl Upkeep<'_> {
    pub(crate) fn jobs(&self) -> Vec<Job> {
        let Base { store, clock, keys, rates, cleanup, counts, .. } = self.base;
        let in_memory = (Arc::clone(rates), Arc::clone(self.admission), Arc::clone(self.hasher));
        let mut jobs = vec![
            Job::new("look for due rotations", self.rotation, |it| async move { it.rotate_due_sites().await }),
            Job::new("retire old signing keys", self.signing_keys, |it| async move { it.retire_old().await }),
            Job::new("make the signing keys that clients ask for", self.signing_keys, |it| async move {
                it.provide_for_clients(Reach::EveryTenant).await
            }),
            Job::new("look for ended sessions", self.back_channel, |it| async move { it.run().await })
                .resting(COURIER_REST),
            Job::new("make calls", self.call_courier, |it| async move { it.run().await }).resting(COURIER_REST),
            Job::new("tell webhooks of keys that will end", self.webhooks, |it| async move {
                it.warn_of_terminations().await
            }),
            Job::new("delete lapsed accounts", self.accounts, |it| async move { it.purge_lapsed().await }),
            Job::new("check the keys", self.key_checks, |it| async move { it.run().await }),
            Job::new("destroy retired keys", cleanup, |it| async move { it.destroy_all_retired_keys().await }),
            Job::new("clear up after deletions", cleanup, |it| async move { it.remove_all_deleted_rows().await }),
            Job::new("replace old data keys", self.data_keys, |it| async move { it.replace_due_keys().await }),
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
        if let Some(courier) = self.mail_courier {
            let warnings = Arc::new(KeyWarnings::new(self.base, Arc::clone(self.people)));
            jobs.push(Job::new("send mail", courier, |it| async move { it.run().await }).resting(COURIER_REST));
            jobs.push(Job::new("warn of keys that will end", &warnings, |it| async move { it.run().await }));
            jobs.push(Job::new("warn of certificates that will end", self.certificate_warnings, |it| async move {
                it.mail().await
            }));
        }
        jobs
    }
}
