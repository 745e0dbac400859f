//! Queries on sites. None finds a site that has been deleted.

use std::sync::{Arc, OnceLock};

use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect};
use uuid::Uuid;

use super::keys;
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::installation::Change;
use crate::store::records::site::sites::Column;
use crate::store::scope::{Scope, owned};
use crate::store::tx::{Outdated, Writable};
use crate::store::{Reach, Site, SiteRecords, Store, Tx};

owned!(sites(reach: Reach) -> Site = reach.limit(Column::TenantId).add(Column::DeletedAt.is_null()));

impl Writable for Site {
    fn outdates(&self) -> Option<Outdated> {
        Some(Outdated::One(Change::Site(self.id)))
    }
}

impl Scope<'_, Site, Store> {
    /// All that is needed to serve the site, from the cache if it is there.
    pub(crate) async fn records(&self, id: Uuid) -> Result<Option<Arc<SiteRecords>>> {
        match self.db.caches().get(&self.db.caches().sites, &id) {
            Some(records) => Ok(self.owner.includes(records.site.tenant_id).then_some(records)),
            // Boxed, like each rare branch of a login, so that every request does not carry room for it.
            None => Box::pin(self.fresh_records(id)).await,
        }
    }

    pub(crate) async fn fresh_records(&self, id: Uuid) -> Result<Option<Arc<SiteRecords>>> {
        let (caches, mark) = (self.db.caches(), self.db.caches().mark());
        let Some(site) = self.get(id).await? else { return Ok(None) };
        let hsm_keys = keys::live(&[id, site.tenant_id]).all(self.db.reader()).await?;
        let sealed_keys = self.db.data_keys(id).all().await?;
        if sealed_keys.is_empty() {
            // The site was deleted between the reads.
            return Ok(None);
        }
        let limits = self.db.quota(site.tenant_id).limits().await?;
        let records = Arc::new(SiteRecords { site, hsm_keys, sealed_keys, limits, data_keys: OnceLock::new() });
        caches.put(&caches.sites, id, Arc::clone(&records), mark);
        Ok(Some(records))
    }

    pub(crate) async fn all(&self) -> Result<Vec<Site>> {
        Ok(self.rows().all(self.db.reader()).await?)
    }

    /// The longest overdue comes first.
    pub(crate) async fn due_for_rotation(&self, now: Timestamp) -> Result<Vec<Uuid>> {
        let due = self.rows().filter(Column::NextRotationAt.lte(now)).order_by_asc(Column::NextRotationAt);
        Ok(due.select_only().column(Column::Id).into_tuple().all(self.db.reader()).await?)
    }
}

impl Scope<'_, Site, Tx> {
    pub(crate) async fn lock_all(&self) -> Result<Vec<Site>> {
        Ok(self.rows().order_by_asc(Column::Id).lock_exclusive().all(self.db.connection()).await?)
    }
}
