//! Deleting sites and tenants. One short transaction marks the row and ends every way in. What the row
//! owns then goes in batches, between which other tenants' logins pass, and the row itself goes last.

use sea_orm::sea_query::ExprTrait;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use super::records::account::{accounts, invitations, sessions};
use super::records::certificate::certificates;
use super::records::hsm_key::hsm_keys;
use super::records::member::{member_invitations, members};
use super::records::site::{data_keys, sites};
use super::records::tenant::{tenants, tokens};
use super::{Change, Result, Site, Store, Tenant, Tx};
use crate::protocol::time::Timestamp;

const ACCOUNTS_PER_BATCH: u64 = 200;

impl Tx {
    /// Marks locked sites, and retires their HSM keys.
    pub(crate) async fn delete_sites(&self, sites: &[Site], now: Timestamp) -> Result<()> {
        for chunk in sites.chunks(500) {
            let (ids, database) = (|| chunk.iter().map(|site| site.id), self.connection());
            self.retire_where(hsm_keys::Column::OwnerId.is_in(ids()), now).await?;
            data_keys::Entity::delete_many().filter(data_keys::Column::OwnerId.is_in(ids())).exec(database).await?;
            certificates::Entity::delete_many()
                .filter(certificates::Column::SiteId.is_in(ids()))
                .exec(database)
                .await?;
            let marked = sites::Entity::update_many().col_expr(sites::Column::DeletedAt, now.into());
            marked.filter(sites::Column::Id.is_in(ids())).exec(database).await?;
        }
        for site in sites {
            self.retire_pending_key(site, now).await?;
            self.publish(Change::Site(site.id));
        }
        self.publish(Change::Certificates);
        Ok(())
    }

    /// Marks a locked tenant, retires its own HSM keys, and deletes its tokens and members.
    pub(crate) async fn delete_tenant(&self, tenant: Tenant, now: Timestamp) -> Result<()> {
        let (id, database) = (tenant.id, self.connection());
        self.retire_where(hsm_keys::Column::OwnerId.eq(id), now).await?;
        tokens::Entity::delete_many().filter(tokens::Column::TenantId.eq(id)).exec(database).await?;
        members::Entity::delete_many().filter(members::Column::TenantId.eq(id)).exec(database).await?;
        let invited = member_invitations::Entity::delete_many().filter(member_invitations::Column::TenantId.eq(id));
        invited.exec(database).await?;
        self.save(&Tenant { deleted_at: Some(now), ..tenant }).await
    }
}

impl Store {
    pub(crate) async fn deleted_sites(&self) -> Result<Vec<Uuid>> {
        let rows = sites::Entity::find().filter(sites::Column::DeletedAt.is_not_null());
        Ok(rows.select_only().column(sites::Column::Id).into_tuple().all(self.reader()).await?)
    }

    /// Removes one batch of a deleted site's accounts, or else the site. It returns whether the site is gone.
    pub(crate) async fn clear_site(&self, site: Uuid) -> Result<bool> {
        let own = accounts::Entity::find().filter(accounts::Column::SiteId.eq(site));
        let own = own.order_by_asc(accounts::Column::Id).select_only().column(accounts::Column::Id);
        let batch: Vec<Uuid> = own.limit(ACCOUNTS_PER_BATCH).into_tuple().all(self.reader()).await?;
        if batch.is_empty() {
            self.purge::<invitations::Entity>(invitations::Column::Id, invitations::Column::SiteId.eq(site)).await?;
            self.purge::<sites::Entity>(sites::Column::Id, sites::Column::Id.eq(site)).await?;
            return Ok(true);
        }
        self.purge::<sessions::Entity>(sessions::Column::Id, sessions::Column::AccountId.is_in(batch.clone())).await?;
        self.purge::<accounts::Entity>(accounts::Column::Id, accounts::Column::Id.is_in(batch)).await?;
        Ok(false)
    }

    /// Removes the deleted tenants whose last site is gone.
    pub(crate) async fn clear_tenants(&self) -> Result<()> {
        let with_sites = sites::Entity::find().select_only().column(sites::Column::TenantId).into_query();
        let is_empty = tenants::Column::DeletedAt.is_not_null().and(tenants::Column::Id.not_in_subquery(with_sites));
        self.purge::<tenants::Entity>(tenants::Column::Id, is_empty).await
    }
}
