//! The name that its owner would type, for each account whose user name has invisible characters. The user name itself
//! stays, since applications know the account by it.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::*;
use uuid::Uuid;

use super::columns::index;
use crate::protocol::visible;

#[derive(DeriveMigrationName)]
pub(super) struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        manager.alter_table(Table::alter().table("accounts").add_column(text_null("typed_name")).to_owned()).await?;
        let mut index = index("accounts", &["site_id", "typed_name"]);
        manager.create_index(index.and_where(Expr::col("typed_name").is_not_null()).to_owned()).await?;
        let (database, mut after) = (manager.get_connection(), Uuid::nil());
        loop {
            let mut page = Query::select();
            page.columns(["id", "username"]).from("accounts").and_where(Expr::col("username").is_not_null());
            let rows = database
                .query_all(page.and_where(Expr::col("id").gt(after)).order_by("id", Order::Asc).limit(5000))
                .await?;
            if rows.is_empty() {
                return Ok(());
            }
            for row in rows {
                let name: String = row.try_get("", "username")?;
                after = row.try_get("", "id")?;
                if let Some(typed) = Some(visible(&name)).filter(|typed| *typed != name) {
                    let mut update = Query::update();
                    update.table("accounts").value("typed_name", typed).and_where(Expr::col("id").eq(after));
                    database.execute(&update).await?;
                }
            }
        }
    }
}
