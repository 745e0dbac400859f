//! Queries on vaults. A vault has no owner that the broker knows. Its id is derived from a secret, and so stands for one.

use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Statement};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::vault::vault_versions::{Column, Entity};
use crate::store::records::vault::{vault_locators, vault_totals, vaults};
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::Writable;
use crate::store::{Store, Tx, Vault, VaultLocator, VaultTotals, VaultVersion};

owned!(vault(id: Uuid) -> Vault = vaults::Column::Id.eq(id));
owned!(vault_versions(vault: Uuid) -> VaultVersion = Column::VaultId.eq(vault));
owned!(vault_locators(vault: Uuid) -> VaultLocator = vault_locators::Column::VaultId.eq(vault));

impl Writable for Vault {}
impl Writable for VaultLocator {}
impl Writable for VaultTotals {}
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

impl Unscoped<'_, Vault, Store> {
    /// The vaults whose old versions take the most room.
    pub(crate) async fn with_most_old_bytes(&self, limit: u64) -> Result<Vec<Uuid>> {
        let rows = vaults::Entity::find().filter(vaults::Column::OldBytes.gt(0));
        let ids = rows.order_by_desc(vaults::Column::OldBytes).limit(limit).select_only().column(vaults::Column::Id);
        Ok(ids.into_tuple().all(self.db.reader()).await?)
    }
}

const SUMS: &str = "SELECT 1, COUNT(*), COALESCE(SUM(newest_bytes), 0), COALESCE(SUM(old_bytes), 0) FROM vaults";

impl VaultTotals {
    pub(crate) const NONE: Self = Self { id: 1, vaults: 0, newest_bytes: 0, old_bytes: 0 };
}

impl Unscoped<'_, VaultTotals, Store> {
    pub(crate) async fn get(&self) -> Result<Option<VaultTotals>> {
        Ok(vault_totals::Entity::find_by_id(1).one(self.db.reader()).await?)
    }

    /// Whether they are what the vaults add up to, at one moment. It reads every vault, so it has no deadline.
    pub(crate) async fn are_right(&self) -> Result<bool> {
        let database = self.db.reports().unwatched();
        let sql = format!("{SUMS} EXCEPT SELECT id, vaults, newest_bytes, old_bytes FROM vault_totals");
        Ok(database.query_one_raw(Statement::from_string(database.get_database_backend(), sql)).await?.is_none())
    }
}

impl Unscoped<'_, VaultTotals, Tx> {
    pub(crate) async fn lock(&self) -> Result<Option<VaultTotals>> {
        Ok(vault_totals::Entity::find_by_id(1).lock_exclusive().one(self.db.connection()).await?)
    }

    pub(crate) async fn recount(&self) -> Result<()> {
        self.lock().await?;
        // Without a WHERE, SQLite would take the ON for that of a join.
        let sql = format!(
            "INSERT INTO vault_totals (id, vaults, newest_bytes, old_bytes) {SUMS} WHERE TRUE \
            ON CONFLICT (id) DO UPDATE SET vaults = excluded.vaults, \
            newest_bytes = excluded.newest_bytes, old_bytes = excluded.old_bytes"
        );
        self.db.connection().unwatched.execute_unprepared(&sql).await?;
        Ok(())
    }
}

impl Unscoped<'_, VaultLocator, Store> {
    pub(crate) async fn is_empty(&self) -> Result<bool> {
        Ok(vault_locators::Entity::find().one(self.db.reader()).await?.is_none())
    }
}

impl Scope<'_, VaultLocator, Tx> {
    pub(crate) async fn ids(&self) -> Result<Vec<Uuid>> {
        Ok(self.rows().select_only().column(vault_locators::Column::Id).into_tuple().all(self.db.connection()).await?)
    }

    pub(crate) async fn clear(&self) -> Result<()> {
        vault_locators::Entity::delete_many().filter(self.is_own()).exec(self.db.connection()).await?;
        Ok(())
    }
}

impl Unscoped<'_, VaultLocator, Tx> {
    pub(crate) async fn has_any(&self, ids: &[Uuid]) -> Result<bool> {
        let rows = vault_locators::Entity::find().filter(vault_locators::Column::Id.is_in(ids.iter().copied()));
        Ok(rows.one(self.db.connection()).await?.is_some())
    }
}

impl Unscoped<'_, VaultVersion, Store> {
    /// It is one statement, so a locator never reads the version that removed it.
    pub(crate) async fn newest_by_locator(&self, locator: Uuid) -> Result<Option<VaultVersion>> {
        let vault = vault_locators::Entity::find_by_id(locator).select_only().column(vault_locators::Column::VaultId);
        let newest = vaults::Entity::find().filter(vaults::Column::Id.in_subquery(vault.clone().into_query()));
        let newest = newest.select_only().column(vaults::Column::Version);
        let rows = Entity::find().filter(Column::VaultId.in_subquery(vault.into_query()));
        Ok(rows.filter(Column::Version.in_subquery(newest.into_query())).one(self.db.reader()).await?)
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

    /// The stored size of this vault's versions together.
    pub(crate) async fn bytes(&self) -> Result<i64> {
        let sizes = self.rows().select_only().column_as(Expr::cust("CAST(LENGTH(keyring) AS BIGINT)"), "bytes");
        Ok(sizes.into_tuple::<i64>().all(self.db.connection()).await?.into_iter().sum())
    }

    pub(crate) async fn drop_up_to(&self, version: i64) -> Result<()> {
        let rows = Entity::delete_many().filter(self.is_own()).filter(Column::Version.lte(version));
        rows.exec(self.db.connection()).await?;
        Ok(())
    }
}
