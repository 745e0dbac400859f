//! Queries on vaults. A vault has no owner that the broker knows. Its id is derived from a secret, and so stands for one.

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::installation::installation;
use crate::store::records::vault::vault_versions::{Column, Entity};
use crate::store::records::vault::vaults;
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::Writable;
use crate::store::{Store, Tx, Vault, VaultVersion};

owned!(vault(id: Uuid) -> Vault = vaults::Column::Id.eq(id));
owned!(vault_versions(vault: Uuid) -> VaultVersion = Column::VaultId.eq(vault));

impl Writable for Vault {}
impl Writable for VaultVersion {}

impl Scope<'_, Vault, Store> {
    pub(crate) async fn row(&self) -> Result<Option<Vault>> {
        self.get(self.owner).await
    }
}

impl Scope<'_, Vault, Tx> {
    pub(crate) async fn lock_row(&self) -> Result<Option<Vault>> {
        self.lock(self.owner).await
    }
}

impl Unscoped<'_, Vault, Tx> {
    /// No other transaction that counts can add a vault until this one ends.
    pub(crate) async fn count(&self) -> Result<u64> {
        installation::Entity::find_by_id(1).lock_exclusive().one(self.db.connection()).await?;
        Ok(vaults::Entity::find().count(self.db.connection()).await?)
    }
}

impl Scope<'_, VaultVersion, Tx> {
    pub(crate) async fn numbered(&self, version: i64) -> Result<Option<VaultVersion>> {
        Ok(self.rows().filter(Column::Version.eq(version)).one(self.db.connection()).await?)
    }

    /// Each version and its day, newest first.
    pub(crate) async fn history(&self) -> Result<Vec<(i64, Timestamp)>> {
        let rows = self.rows().order_by_desc(Column::Version).select_only().columns([Column::Version, Column::SavedOn]);
        Ok(rows.into_tuple().all(self.db.connection()).await?)
    }

    pub(crate) async fn drop_up_to(&self, version: i64) -> Result<()> {
        let rows = Entity::delete_many().filter(self.is_own()).filter(Column::Version.lte(version));
        rows.exec(self.db.connection()).await?;
        Ok(())
    }
}
