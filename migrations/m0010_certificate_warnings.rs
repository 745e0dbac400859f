//! When a certificate's end was last warned of.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let column = big_integer_null("warned_at");
        manager.alter_table(Table::alter().table("certificates").add_column(column).to_owned()).await
    }
}
