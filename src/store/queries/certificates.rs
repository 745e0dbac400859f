//! Queries on client certificates.

use std::ops::Range;
use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::certificate::certificates::{Column, Entity};
use crate::store::records::installation::Change;
use crate::store::records::site::sites;
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::{Outdated, Writable};
use crate::store::{Certificate, Page, Paging, Site, Store, Tx, page};

owned!(certificates(site: Uuid) -> Certificate = Column::SiteId.eq(site));

impl Writable for Certificate {
    fn outdates(&self) -> Option<Outdated> {
        Some(Outdated::One(Change::Certificates))
    }
}

impl Scope<'_, Certificate, Tx> {
    /// Counts those that are neither revoked nor expired.
    pub(crate) async fn count_in_force(&self, now: Timestamp) -> Result<u64> {
        let rows = self.rows().filter(Column::RevokedAt.is_null()).filter(Column::ExpiresAt.gt(now));
        Ok(rows.count(self.db.connection()).await?)
    }

    pub(crate) async fn lock_active(&self, now: Timestamp) -> Result<Vec<Certificate>> {
        let rows = self.rows().filter(Column::ActiveFingerprint.is_not_null()).filter(Column::ExpiresAt.gt(now));
        Ok(rows.order_by_asc(Column::Id).lock_exclusive().all(self.db.connection()).await?)
    }
}

impl Scope<'_, Site, Store> {
    /// These sites' active certificates that end in a period, each with its site.
    pub(crate) async fn certificates_ending(
        &self,
        period: Range<Timestamp>,
        paging: Paging,
    ) -> Result<Page<(Certificate, Site)>> {
        let own = self.rows().select_only().column(sites::Column::Id).into_query();
        let rows =
            Entity::find().filter(Column::ActiveFingerprint.is_not_null()).filter(Column::SiteId.in_subquery(own));
        let rows = rows.filter(Column::ExpiresAt.gt(period.start)).filter(Column::ExpiresAt.lte(period.end));
        let Page { items, next } = page::read(self.db.reports(), rows, paging).await?;
        let sites = self.rows().filter(sites::Column::Id.is_in(items.iter().map(|row| row.site_id)));
        let sites = sites.all(self.db.reader()).await?;
        let site_of = |row: &Certificate| sites.iter().find(|site| site.id == row.site_id).cloned();
        Ok(Page { items: items.into_iter().filter_map(|row| site_of(&row).map(|site| (row, site))).collect(), next })
    }
}

impl Unscoped<'_, Certificate, Store> {
    /// The certificate with this fingerprint, unless it is pending or revoked.
    pub(crate) async fn by_fingerprint(&self, fingerprint: &[u8; 32]) -> Result<Option<Arc<Certificate>>> {
        let caches = self.db.caches();
        if let Some(certificate) = caches.get(&caches.certificates, fingerprint) {
            return Ok(Some(certificate));
        }
        let mark = caches.mark();
        let row = Entity::find().filter(Column::ActiveFingerprint.eq(fingerprint.to_vec()));
        let row = Box::pin(row.one(self.db.reader())).await?;
        Ok(row.map(Arc::new).inspect(|row| caches.put(&caches.certificates, *fingerprint, Arc::clone(row), mark)))
    }

    /// Every site's certificates, except the pending and the revoked.
    pub(crate) async fn activated(&self) -> Result<Vec<Certificate>> {
        Ok(Entity::find().filter(Column::ActiveFingerprint.is_not_null()).all(self.db.reader()).await?)
    }
}

impl Unscoped<'_, Certificate, Tx> {
    /// Locks the row `id`, if it is of the certificate that the caller has presented.
    pub(crate) async fn lock_presented(&self, id: Uuid, fingerprint: &[u8; 32]) -> Result<Option<Certificate>> {
        let row = Entity::find_by_id(id).filter(Column::Fingerprint.eq(fingerprint.to_vec()));
        Ok(row.lock_exclusive().one(self.db.connection()).await?)
    }
}
