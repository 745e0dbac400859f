//! What applications need: more settings for clients, scopes and audiences, back-channel logout, and webhooks.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;

use super::columns::{index, owned_by, table};

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

const NAME_SCOPES: &str = "UPDATE oidc_grants SET scope = 'openid profile' WHERE has_profile";

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        for (table, column) in [
            ("hsm_keys", boolean("for_clients").default(false).to_owned()),
            ("oidc_clients", boolean("placeholder_email").default(false).to_owned()),
            ("oidc_clients", big_integer("refresh_grace_seconds").default(0).to_owned()),
            ("oidc_clients", boolean("has_jwt_access_tokens").default(false).to_owned()),
            ("oidc_clients", text("audiences").default("[]").to_owned()),
            ("oidc_clients", text_null("algorithm")),
            ("oidc_clients", text_null("backchannel_logout_uri")),
            ("oidc_grants", text("scope").default("openid").to_owned()),
            ("oidc_grants", text("resources").default("[]").to_owned()),
            ("oidc_tokens", text_null("audience")),
            ("oidc_tokens", big_integer_null("issued_at")),
            ("oidc_tokens", big_integer_null("spent_at")),
        ] {
            manager.alter_table(Table::alter().table(table).add_column(column).to_owned()).await?;
        }
        manager.get_connection().execute_unprepared(NAME_SCOPES).await?;
        manager.alter_table(Table::alter().table("oidc_grants").drop_column("has_profile").to_owned()).await?;
        for table in tables() {
            manager.create_table(table).await?;
        }
        for index in [
            index("oidc_clients", &["algorithm"]).and_where(Expr::col("algorithm").is_not_null()).to_owned(),
            index("oidc_watches", &["client_id", "sid"]).unique().to_owned(),
            index("oidc_watches", &["session_id"]),
            index("oidc_watches", &["account_id"]),
            index("oidc_watches", &["site_id", "check_at"]),
            index("oidc_watches", &["check_at"]),
            index("oidc_failures", &["client_id"]),
            index("oidc_failures", &["at"]),
            index("webhooks", &["site_id", "id"]),
            index("outbox", &["recipient", "id"]),
            index("outbox", &["recipient", "due_at", "share", "tenant_id"])
                .and_where(Expr::col("due_at").is_not_null())
                .to_owned(),
        ] {
            manager.create_index(index).await?;
        }
        Ok(())
    }
}

fn tables() -> [TableCreateStatement; 3] {
    let watches = [
        pk_uuid("id"),
        uuid("site_id"),
        uuid("client_id"),
        uuid("account_id"),
        uuid("sid"),
        uuid_null("session_id"),
        big_integer("check_at"),
    ];
    let mut watches = owned_by(table("oidc_watches", watches), "client_id", "oidc_clients");
    watches.foreign_key(
        ForeignKey::create().from_col("session_id").to("oidc_sessions", "id").on_delete(ForeignKeyAction::SetNull),
    );
    let failures = [
        pk_uuid("id"),
        uuid("client_id"),
        text("endpoint"),
        text("error"),
        text("description"),
        text_null("sent"),
        big_integer("at"),
    ];
    let webhooks = [
        pk_uuid("id"),
        uuid("site_id"),
        text("url"),
        text("events"),
        blob("secret"),
        text("warnings"),
        big_integer("created_at"),
    ];
    [
        watches,
        owned_by(table("oidc_failures", failures), "client_id", "oidc_clients"),
        owned_by(table("webhooks", webhooks), "site_id", "sites"),
    ]
}
