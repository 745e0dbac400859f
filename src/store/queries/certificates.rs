//! Queries on client certificates.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QuerySelect};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::certificate::certificates::{Column, Entity};
use crate::store::records::installation::Change;
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::{Outdated, Writable};
use crate::store::{Certificate, Store, Tx};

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
