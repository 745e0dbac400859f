//! The work that no request starts. Every node does it, and it is safe for several to at once.

use std::time::Duration;

use rcgen::KeyPair;

use super::rates::{Event, TEN_MINUTES};
use super::{Broker, INSTALLATION, Result};
use crate::clock;
use crate::disk::Space;
use crate::fair::Rate;
use crate::hsm::HsmError;
use crate::pki::ServerPem;

/// A fault that lasts is logged this often, and not in every round.
const WARNINGS: Rate = Rate { most: 1, within: TEN_MINUTES };

impl Broker {
    /// One round of chores. Each that fails is logged, and tried again next time.
    pub(crate) async fn do_chores(&self) {
        match self.store.root_keys().await {
            Ok(roots) => self.keys.derive_sealers(&roots).await,
            Err(cause) => tracing::warn!(%cause, "cannot look for new tenants"),
        }
        if let Err(cause) = self.rotate_due_sites().await {
            tracing::warn!(%cause, "cannot look for due rotations");
        }
        if let Err(cause) = self.retire_old_signing_keys().await {
            tracing::warn!(%cause, "cannot retire old signing keys");
        }
        if let Err(cause) = self.check_keys().await {
            tracing::warn!(%cause, "cannot check the keys");
        }
        self.clear_up_everything().await;
        self.warn_of_low_disks().await;
        self.hashing.rest();
        if let Err(cause) = self.reseal_sites().await {
            tracing::warn!(%cause, "cannot seal a site's secrets under its new sealing key");
        }
        if let Err(cause) = self.store.purge_expired(clock::now()).await {
            tracing::warn!(%cause, "cannot purge expired rows");
        }
        if let Err(cause) = self.keep_records().await {
            tracing::warn!(%cause, "cannot store statistics or purge old records");
        }
    }

    async fn warn_of_low_disks(&self) {
        let low: Vec<_> = self.disks().await.into_iter().filter(Space::is_low).collect();
        if !low.is_empty() && self.rates.count(Event::Warning(INSTALLATION), WARNINGS, "warnings").is_ok() {
            low.iter().for_each(|space| tracing::warn!("{space}"));
        }
    }

    pub(crate) async fn overdue_rotations(&self) -> Result<usize> {
        Ok(self.store.sites_due_for_rotation(clock::now() - Duration::from_secs(3600)).await?.len())
    }

    async fn keep_records(&self) -> Result<()> {
        self.rates.forget_closed();
        self.flush_statistics().await?;
        self.purge_statistics().await?;
        self.store.purge_console(clock::now()).await?;
        self.purge_audit().await
    }

    async fn rotate_due_sites(&self) -> Result<()> {
        if self.hsm.never_destroys() || self.hsm.replication_obstacle().await.is_some() {
            return Ok(());
        }
        for site in self.store.sites_due_for_rotation(clock::now()).await? {
            if let Err(cause) = self.rotate_if_due(site).await
                && self.rates.count(Event::Warning(site), WARNINGS, "warnings").is_ok()
            {
                tracing::warn!(%site, %cause, "a scheduled rotation waits");
            }
        }
        Ok(())
    }

    /// A certificate and key for this server, from the built-in CA.
    pub(crate) async fn issue_server_certificate(&self, hosts: &[String]) -> std::result::Result<ServerPem, HsmError> {
        self.authority.issue_server(&self.hsm, hosts, clock::now()).await
    }

    pub(crate) async fn certify_server(
        &self,
        hosts: &[String],
        key: &KeyPair,
    ) -> std::result::Result<String, HsmError> {
        self.authority.certify_server(&self.hsm, hosts, key, clock::now()).await
    }
}
