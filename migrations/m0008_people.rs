//! People's names and addresses, the outbox, and the links that are mailed.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;

use super::columns::{index, owned_by, table};

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        for (table, column) in [
            ("invitations", text("kind").default("invitation").to_owned()),
            ("invitations", blob_null("addressee")),
            ("invitations", text_null("return_to")),
            ("invitations", big_integer_null("account_revision")),
            ("members", blob_null("addressee")),
            ("member_invitations", blob_null("addressee")),
            ("sessions", uuid_null("device_id")),
            ("oidc_sessions", text_null("browser")),
            ("oidc_sessions", text_null("system")),
        ] {
            manager.alter_table(Table::alter().table(table).add_column(column).to_owned()).await?;
        }
        let people = [
            pk_uuid("account_id"),
            uuid("site_id"),
            blob("sealed"),
            blob_null("email_hash"),
            boolean("email_verified"),
            text_null("external_id"),
            text("groups"),
            big_integer_null("warned_at"),
            big_integer_null("warned_days"),
        ];
        let outbox = [
            pk_uuid("id"),
            uuid("tenant_id"),
            uuid_null("site_id"),
            uuid_null("account_id"),
            text("kind"),
            text("share"),
            blob("recipient"),
            blob_null("sealed"),
            big_integer("attempts"),
            big_integer("created_at"),
            big_integer_null("due_at"),
            big_integer_null("sent_at"),
        ];
        manager.create_table(owned_by(table("people", people), "account_id", "accounts")).await?;
        manager.create_table(table("outbox", outbox)).await?;

        let sparse =
            |mut index: IndexCreateStatement, column| index.and_where(Expr::col(column).is_not_null()).to_owned();
        let mut verified = index("people", &["email_hash"]);
        for index in [
            sparse(index("people", &["email_hash", "account_id"]), "email_hash"),
            verified.name("people_verified").unique().and_where(Expr::col("email_verified")).to_owned(),
            sparse(index("people", &["site_id", "external_id"]), "external_id").unique().to_owned(),
            index("outbox", &["tenant_id", "id"]),
            index("outbox", &["tenant_id", "share", "created_at"]),
            index("outbox", &["recipient", "created_at"]),
            index("outbox", &["created_at"]),
            sparse(index("outbox", &["account_id", "created_at"]), "account_id"),
            sparse(index("outbox", &["tenant_id", "share", "due_at"]), "due_at"),
        ] {
            manager.create_index(index).await?;
        }
        Ok(())
    }
}
