//! The locators that find a vault, the vaults' sizes and their totals, and the host that passkeys are bound to.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;
use sea_orm_migration::sea_orm::DbBackend;

use super::columns::{index, owned_by, primary, table};

const MEASURE: &str = "UPDATE vaults SET \
    newest_bytes = (SELECT COALESCE(SUM(LENGTH(keyring)), 0) FROM vault_versions \
        WHERE vault_id = vaults.id AND vault_versions.version = vaults.version), \
    old_bytes = (SELECT COALESCE(SUM(LENGTH(keyring)), 0) FROM vault_versions \
        WHERE vault_id = vaults.id AND vault_versions.version < vaults.version)";
/// A database with no installation gets no row, since `restore` loads an archive into empty tables.
const ADD_UP: &str = "INSERT INTO vault_totals (id, vaults, newest_bytes, old_bytes) \
    SELECT 1, (SELECT COUNT(*) FROM vaults), (SELECT COALESCE(SUM(newest_bytes), 0) FROM vaults), \
    (SELECT COALESCE(SUM(old_bytes), 0) FROM vaults) FROM installation";

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        for name in ["newest_bytes", "old_bytes"] {
            let column = big_integer(name).default(0).to_owned();
            manager.alter_table(Table::alter().table("vaults").add_column(column).to_owned()).await?;
        }
        let locators = table("vault_locators", [pk_uuid("id"), uuid("vault_id")]);
        manager.create_table(owned_by(locators, "vault_id", "vaults")).await?;
        let totals =
            [primary(integer("id")), big_integer("vaults"), big_integer("newest_bytes"), big_integer("old_bytes")];
        manager.create_table(table("vault_totals", totals)).await?;
        manager.create_table(table("login_host", [primary(integer("id")), text("host")])).await?;
        for statement in [MEASURE, ADD_UP] {
            manager.get_connection().execute_unprepared(statement).await?;
        }
        // SQLite numbers rows as they come, so a vault's place in its table would be that of its owner's enrolment.
        if manager.get_database_backend() == DbBackend::Sqlite {
            for table in ["vaults", "vault_versions", "vault_locators"] {
                let shuffle = format!("UPDATE {table} SET rowid = random()");
                let trigger = format!(
                    "CREATE TRIGGER {table}_in_no_order AFTER INSERT ON {table} \
                    BEGIN {shuffle} WHERE rowid = NEW.rowid; END"
                );
                manager.get_connection().execute_unprepared(&shuffle).await?;
                manager.get_connection().execute_unprepared(&trigger).await?;
            }
        }
        manager.create_index(index("vault_locators", &["vault_id"])).await?;
        manager.create_index(index("vaults", &["old_bytes"])).await
    }
}
