//! Queries on sealed data keys.

use std::collections::HashMap;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};
use uuid::Uuid;

use crate::protocol::data_keys::Purpose;
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::installation::Change;
use crate::store::records::site::data_keys::{Column, Entity};
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::{Outdated, Writable};
use crate::store::{SealedKey, Store, Tx};

owned!(
    /// The owner is a site, or the nil id for the installation.
    data_keys(owner: Uuid) -> SealedKey = Column::OwnerId.eq(owner)
);

impl Writable for SealedKey {
    fn outdates(&self) -> Option<Outdated> {
        (!self.owner_id.is_nil()).then_some(Outdated::One(Change::Site(self.owner_id)))
    }
}

impl Scope<'_, SealedKey, Store> {
    pub(crate) async fn all(&self) -> Result<Vec<SealedKey>> {
        Ok(self.rows().all(self.db.reader()).await?)
    }
}

impl Scope<'_, SealedKey, Tx> {
    /// The keys of one purpose, newest first. The site's row is their lock.
    pub(crate) async fn of_purpose(&self, purpose: &str) -> Result<Vec<SealedKey>> {
        let rows = self.rows().filter(Column::Purpose.eq(purpose)).order_by_desc(Column::KeyId);
        Ok(rows.all(self.db.connection()).await?)
    }
}

impl Unscoped<'_, SealedKey, Store> {
    /// For each owner, when the oldest of its current keys for these purposes was made.
    pub(crate) async fn oldest_current(&self, purposes: &[Purpose]) -> Result<HashMap<Uuid, Timestamp>> {
        let rows = Entity::find().filter(Column::Purpose.is_in(purposes.iter().map(|purpose| purpose.as_str())));
        let rows = rows.filter(Column::ExpiresAt.is_null()).group_by(Column::OwnerId);
        let pairs = rows.select_only().column(Column::OwnerId).column_as(Column::CreatedAt.min(), "oldest");
        Ok(pairs.into_tuple::<(Uuid, Timestamp)>().all(self.db.reports()).await?.into_iter().collect())
    }

    /// The replaced sealing keys whose grace is over, oldest first.
    pub(crate) async fn replaced_sealing_keys(&self, now: Timestamp) -> Result<Vec<SealedKey>> {
        let rows = Entity::find().filter(Column::Purpose.eq(Purpose::Sealing.as_str()));
        Ok(rows.filter(Column::ExpiresAt.lte(now)).order_by_asc(Column::Id).all(self.db.reader()).await?)
    }
}
