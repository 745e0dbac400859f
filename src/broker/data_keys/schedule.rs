//! Replacing a site's data keys when its policy says that they are old.

use std::time::Duration;

use uuid::Uuid;

use super::DataKeyRotation;
use crate::broker::base::{Author, Result};
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::days;
use crate::store::{Lease, Reach, Site};

/// The guard key is left alone: replacing it ends every device token, and helps a guesser.
const SCHEDULED: [Purpose; 5] =
    [Purpose::Session, Purpose::Challenge, Purpose::Device, Purpose::Ticket, Purpose::Sealing];
const LEASE: Duration = Duration::from_secs(60);

impl DataKeyRotation {
    pub(in crate::broker) async fn replace_due_keys(&self) -> Result<()> {
        for site in self.store.sites(Reach::EveryTenant).all().await? {
            if let Err(cause) = self.replace_if_due(&site).await
                && self.rates.may_warn_of(site.id)
            {
                tracing::warn!(site = %site.id, %cause, "a scheduled replacement of data keys waits");
            }
        }
        Ok(())
    }

    /// The lease keeps two nodes from replacing the same key twice, which would be harmless.
    async fn replace_if_due(&self, site: &Site) -> Result<()> {
        if self.due(site).await?.is_empty() {
            return Ok(());
        }
        let job = format!("data keys {}", site.id);
        let Some(lease) = Lease::try_take(&self.store, &job, LEASE, self.clock.now()).await? else { return Ok(()) };
        self.replace_due(site.id).await?;
        Ok(lease.end().await?)
    }

    async fn replace_due(&self, id: Uuid) -> Result<()> {
        let site = self.sites.fresh(Reach::EveryTenant, id).await?;
        let by = Author::new("scheduler", &self.clock).in_site(&site);
        for purpose in self.due(&site).await? {
            self.replace_as(&site, &by, purpose, None).await?;
        }
        Ok(())
    }

    async fn due(&self, site: &Site) -> Result<Vec<Purpose>> {
        let Some(interval) = site.policy.data_key_rotation_days else { return Ok(Vec::new()) };
        let keys = self.store.data_keys(site.id).all().await?;
        let is_due = |purpose: &Purpose| {
            let own = || keys.iter().filter(|key| key.purpose == purpose.as_str() && !key.is_pending);
            let is_old = own().all(|key| key.created_at + days(interval.into()) <= self.clock.now());
            // Sealing keys must not pile up while rows are still under an earlier one.
            is_old && (*purpose != Purpose::Sealing || own().count() == 1)
        };
        Ok(SCHEDULED.into_iter().filter(is_due).collect())
    }
}
