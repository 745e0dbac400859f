//! Queries on tenants and admin tokens. None finds a tenant that has been deleted.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};
use uuid::Uuid;

use crate::protocol::canonical;
use crate::store::error::Result;
use crate::store::records::tenant::{tenants, tokens};
use crate::store::scope::{Scope, Unscoped, of_team, owned};
use crate::store::tx::Writable;
use crate::store::{Page, Paging, Reach, Store, Tenant, Token, Tx};

owned!(tenants(reach: Reach) -> Tenant = reach.limit(tenants::Column::Id).add(tenants::Column::DeletedAt.is_null()));
owned!(
    /// A tenant's tokens, or with `None` the operators'.
    tokens(tenant: Option<Uuid>) -> Token = of_team(tokens::Column::TenantId, tenant)
);

impl Writable for Tenant {}
impl Writable for Token {}

impl Scope<'_, Tenant, Store> {
    /// The tenant's id, if there is exactly one.
    pub(crate) async fn only(&self) -> Result<Option<Uuid>> {
        let mut two = self.rows().limit(2).all(self.db.reader()).await?;
        Ok(two.pop().filter(|_| two.is_empty()).map(|tenant| tenant.id))
    }

    /// Finds those whose id is `search`, or whose name has it. SQLite folds the case of ASCII alone, so
    /// the names are compared here, at the price of reading them all.
    pub(crate) async fn search(&self, search: &str, paging: Paging) -> Result<Page<Tenant>> {
        let (search, id) = (canonical(search), Uuid::try_parse(search.trim()).ok());
        let (mut found, mut after) = (Vec::new(), paging.after);
        loop {
            let batch = self.page(Paging { after, limit: 1000 }).await?;
            found.extend(
                batch.items.into_iter().filter(|it| Some(it.id) == id || canonical(&it.name).contains(&search)),
            );
            after = batch.next;
            if after.is_none() || found.len() > paging.limit as usize {
                return Ok(Page::cut(found, paging, |tenant| Some(tenant.id)));
            }
        }
    }
}

impl Scope<'_, Token, Tx> {
    pub(crate) async fn lock_all(&self) -> Result<Vec<Token>> {
        Ok(self.rows().order_by_asc(tokens::Column::Id).lock_exclusive().all(self.db.connection()).await?)
    }
}

impl Unscoped<'_, Token, Store> {
    pub(crate) async fn by_digest(&self, digest: Vec<u8>) -> Result<Option<Token>> {
        Ok(tokens::Entity::find().filter(tokens::Column::Digest.eq(digest)).one(self.db.reader()).await?)
    }
}
