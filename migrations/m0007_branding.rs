//! A site's colour and logo.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;

use super::columns::{owned_by, table};

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        for column in [text_null("colour"), text_null("logo_hash")] {
            manager.alter_table(Table::alter().table("sites").add_column(column).to_owned()).await?;
        }
        manager.create_table(owned_by(table("site_logos", [pk_uuid("site_id"), blob("png")]), "site_id", "sites")).await
    }
}
