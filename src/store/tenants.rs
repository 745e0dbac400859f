//! Queries on tenants and admin tokens.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use uuid::Uuid;

use super::records::tenant::{tenants, tokens};
use super::{Page, Paging, Result, Store, Tenant, Token, Tx};
use crate::protocol::canonical;

fn tokens_of(tenant: Option<Uuid>) -> Select<tokens::Entity> {
    let column = tokens::Column::TenantId;
    tokens::Entity::find().filter(tenant.map_or_else(|| column.is_null(), |tenant| column.eq(tenant)))
}

impl Store {
    /// Every tenant, or `only` that one.
    pub(crate) async fn tenants(&self, only: Option<Uuid>, paging: Paging) -> Result<Page<Tenant>> {
        let rows = tenants::Entity::find().filter(tenants::Column::DeletedAt.is_null());
        let rows = rows.apply_if(only, |rows, id| rows.filter(tenants::Column::Id.eq(id)));
        self.page(rows, tenants::Column::Id, |tenant| tenant.id, paging).await
    }

    /// Those whose id is `search`, or whose name has it. SQLite folds the case of ASCII alone, so
    /// the names are compared here, at the price of reading them all.
    pub(crate) async fn search_tenants(
        &self,
        only: Option<Uuid>,
        search: &str,
        paging: Paging,
    ) -> Result<Page<Tenant>> {
        let (search, id) = (canonical(search), Uuid::try_parse(search.trim()).ok());
        let (mut found, mut after) = (Vec::new(), paging.after);
        loop {
            let batch = self.tenants(only, Paging { after, limit: 1000 }).await?;
            found.extend(
                batch.items.into_iter().filter(|it| Some(it.id) == id || canonical(&it.name).contains(&search)),
            );
            after = batch.next;
            if after.is_none() || found.len() > paging.limit as usize {
                return Ok(Page::cut(found, paging, |tenant| tenant.id));
            }
        }
    }

    /// A tenant's tokens, or with `None` the operators'.
    pub(crate) async fn tokens(&self, tenant: Option<Uuid>, paging: Paging) -> Result<Page<Token>> {
        self.page(tokens_of(tenant), tokens::Column::Id, |token| token.id, paging).await
    }

    pub(crate) async fn token_by_digest(&self, digest: Vec<u8>) -> Result<Option<Token>> {
        Ok(tokens::Entity::find().filter(tokens::Column::Digest.eq(digest)).one(self.reader()).await?)
    }
}

impl Tx {
    pub(crate) async fn lock_tokens(&self, tenant: Option<Uuid>) -> Result<Vec<Token>> {
        Ok(tokens_of(tenant).order_by_asc(tokens::Column::Id).lock_exclusive().all(self.connection()).await?)
    }
}
