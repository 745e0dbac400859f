//! Keys' check values and backups, a rotation's attempt, deletion in batches, and what ends a session or an invitation.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;

use super::columns::index;

const MARK_TAKEN_UP: &str =
    "UPDATE invitations SET is_taken_up = TRUE WHERE account_id IN (SELECT id FROM accounts WHERE awaits_first_login)";
/// A session that an earlier replacement of the key cut short has that in its `expires_at` already.
const BIND_SESSIONS: &str = "UPDATE sessions SET key_id = (SELECT MAX(data_keys.key_id) FROM accounts \
    JOIN data_keys ON data_keys.owner_id = accounts.site_id AND data_keys.purpose = 'session' \
    WHERE accounts.id = sessions.account_id)";

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        for (table, column) in [
            ("hsm_keys", blob_null("check_value")),
            ("hsm_keys", big_integer_null("backed_up_at")),
            ("sites", text_null("pending_key")),
            ("sites", big_integer_null("deleted_at")),
            ("tenants", big_integer_null("deleted_at")),
            ("sessions", big_integer_null("key_id")),
            ("invitations", boolean("is_taken_up").default(false).to_owned()),
        ] {
            manager.alter_table(Table::alter().table(table).add_column(column).to_owned()).await?;
        }
        for statement in [MARK_TAKEN_UP, BIND_SESSIONS] {
            manager.get_connection().execute_unprepared(statement).await?;
        }
        for name in ["accounts_counted", "invitations_by_site_id"] {
            manager.drop_index(Index::drop().name(name).to_owned()).await?;
        }
        // The index holds all that a count asks of an account, in the order in which accounts are grouped.
        let grouped = ["site_id", "proved_generation", "issued_generation", "status"];
        let counted = [grouped, ["lapses_at", "expires_at", "reinstated_until", "password_recipe"]].concat();
        manager.create_index(index("accounts", &counted).name("accounts_counted").to_owned()).await?;
        manager.create_index(index("invitations", &["site_id", "id"])).await
    }
}
