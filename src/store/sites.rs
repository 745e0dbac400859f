//! Queries on sites.

use std::sync::{Arc, OnceLock};

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select};
use uuid::Uuid;

use super::records::site::{data_keys, sites};
use super::{HsmKey, Limits, Page, Paging, Result, SealedKey, Site, Store, Tx, keys};
use crate::protocol::data_keys::DataKeys;
use crate::protocol::time::Timestamp;

/// All that is stored about a site and needed to serve it.
pub(crate) struct SiteRecords {
    pub(crate) site: Site,
    /// The site's and its tenant's keys, newest first, without the retired ones.
    pub(crate) hsm_keys: Vec<HsmKey>,
    pub(crate) sealed_keys: Vec<SealedKey>,
    /// The tenant's quotas.
    pub(crate) limits: Limits,
    /// `sealed_keys`, once the broker has opened them. They are wiped when the cache lets go.
    pub(crate) data_keys: OnceLock<Arc<DataKeys>>,
}

pub(super) fn existing() -> Select<sites::Entity> {
    sites::Entity::find().filter(sites::Column::DeletedAt.is_null())
}

pub(super) fn of_tenant(tenant: Uuid) -> Select<sites::Entity> {
    existing().filter(sites::Column::TenantId.eq(tenant))
}

impl Store {
    pub(crate) async fn site(&self, id: Uuid) -> Result<Option<Arc<SiteRecords>>> {
        match self.caches().get(&self.caches().sites, &id) {
            Some(records) => Ok(Some(records)),
            // Boxed, like each rare branch of a login, so that every request does not carry room for it.
            None => Box::pin(self.fresh_site(id)).await,
        }
    }

    pub(crate) async fn fresh_site(&self, id: Uuid) -> Result<Option<Arc<SiteRecords>>> {
        let mark = self.caches().mark();
        let Some(site) = self.get::<Site>(id).await?.filter(|site| site.deleted_at.is_none()) else { return Ok(None) };
        let hsm_keys = keys::live(&[id, site.tenant_id]).all(self.reader()).await?;
        let sealed_keys = self.sealed_keys(id).await?;
        if sealed_keys.is_empty() {
            // The site was deleted between the reads.
            return Ok(None);
        }
        let limits = self.limits(site.tenant_id).await?;
        let records = Arc::new(SiteRecords { site, hsm_keys, sealed_keys, limits, data_keys: OnceLock::new() });
        self.caches().put(&self.caches().sites, id, Arc::clone(&records), mark);
        Ok(Some(records))
    }

    pub(crate) async fn sealed_keys(&self, owner: Uuid) -> Result<Vec<SealedKey>> {
        Ok(data_keys::Entity::find().filter(data_keys::Column::OwnerId.eq(owner)).all(self.reader()).await?)
    }

    pub(crate) async fn sites(&self, tenant: Uuid, paging: Paging) -> Result<Page<Site>> {
        let rows = of_tenant(tenant);
        self.page(rows, sites::Column::Id, |site| site.id, paging).await
    }

    pub(crate) async fn all_sites(&self) -> Result<Vec<Site>> {
        Ok(existing().all(self.reader()).await?)
    }

    pub(crate) async fn sites_due_for_rotation(&self, now: Timestamp) -> Result<Vec<Uuid>> {
        let due = existing().filter(sites::Column::NextRotationAt.lte(now));
        let ids = due.order_by_asc(sites::Column::NextRotationAt).select_only().column(sites::Column::Id);
        Ok(ids.into_tuple().all(self.reader()).await?)
    }
}

impl Tx {
    pub(crate) async fn site_ids(&self, tenant: Uuid) -> Result<Vec<Uuid>> {
        let rows = of_tenant(tenant);
        Ok(rows.select_only().column(sites::Column::Id).into_tuple().all(self.connection()).await?)
    }

    pub(crate) async fn lock_sites(&self, tenant: Uuid) -> Result<Vec<Site>> {
        let rows = of_tenant(tenant);
        Ok(rows.order_by_asc(sites::Column::Id).lock_exclusive().all(self.connection()).await?)
    }

    /// The keys of one purpose, newest first. The site's row is their lock.
    pub(crate) async fn sealed_keys(&self, site: Uuid, purpose: &str) -> Result<Vec<SealedKey>> {
        let rows = data_keys::Entity::find().filter(data_keys::Column::OwnerId.eq(site));
        let rows = rows.filter(data_keys::Column::Purpose.eq(purpose)).order_by_desc(data_keys::Column::KeyId);
        Ok(rows.all(self.connection()).await?)
    }
}
