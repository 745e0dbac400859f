//! Replacing a site's data keys when its policy says that they are old.

use std::time::Duration;

use uuid::Uuid;

use super::DataKeyRotation;
use crate::broker::base::{Author, Result};
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Lease, Reach, SealedKey, Site};

/// The guard key is left alone: replacing it ends every device token, and helps a guesser.
const SCHEDULED: [Purpose; 5] =
    [Purpose::Session, Purpose::Challenge, Purpose::Device, Purpose::Ticket, Purpose::Sealing];
const LEASE: Duration = Duration::from_secs(60);

impl DataKeyRotation {
    pub(in crate::broker) async fn replace_due_keys(&self) -> Result<()> {
        let oldest = self.store.unscoped::<SealedKey>().oldest_current(&SCHEDULED).await?;
        for site in self.store.sites(Reach::EveryTenant).all().await? {
            if oldest.get(&site.id).is_some_and(|made| self.is_old(&site, *made))
                && let Err(cause) = self.replace_old(site.id).await
                && self.rates.may_warn_of(site.id)
            {
                tracing::warn!(site = %site.id, %cause, "a scheduled replacement of data keys waits");
            }
        }
        Ok(())
    }

    fn is_old(&self, site: &Site, made: Timestamp) -> bool {
        site.policy.data_key_rotation_days.is_some_and(|interval| made + days(interval.into()) <= self.clock.now())
    }

    /// The lease keeps two nodes from replacing the same key twice. After a failure it is left to run out.
    async fn replace_old(&self, id: Uuid) -> Result<()> {
        let job = format!("data keys {id}");
        let Some(lease) = Lease::try_take(&self.store, &job, LEASE, self.clock.now()).await? else { return Ok(()) };
        let (site, keys) = (self.sites.fresh(Reach::EveryTenant, id).await?, self.store.data_keys(id).all().await?);
        let by = Author::new("scheduler", &self.clock).in_site(&site);
        for purpose in SCHEDULED {
            let own = || keys.iter().filter(|key| key.purpose == purpose.as_str() && !key.is_pending);
            // Sealing keys must not pile up while rows are still under an earlier one.
            let must_wait = purpose == Purpose::Sealing && own().count() > 1;
            if !must_wait && own().all(|key| self.is_old(&site, key.created_at)) {
                self.replace_as(&site, &by, purpose, None).await?;
            }
        }
        Ok(lease.end().await?)
    }
}
