//! Deleting many rows at once. For a site or a tenant, one short transaction marks the row and ends every way in. What the row
//! owns then goes in batches, between which other tenants' logins pass, and the row itself goes last.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use super::accounts::terminated;
use super::expired::CLOCK_SKEW;
use super::invitations::is_invited;
use super::keys::retire_where;
use super::outbox::wipe;
use crate::protocol::forecast::Array;
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::account::{accounts, invitations, sessions};
use crate::store::records::certificate::certificates;
use crate::store::records::hsm_key::hsm_keys;
use crate::store::records::installation::Change;
use crate::store::records::member::{member_invitations, members};
use crate::store::records::outbox::outbox;
use crate::store::records::site::{data_keys, sites};
use crate::store::records::tenant::{tenants, tokens};
use crate::store::scope::{Scope, Unscoped, require_own};
use crate::store::{Account, Site, Store, Tenant, Tx};

const ACCOUNTS_PER_BATCH: u64 = 200;

/// A site that the database has marked as deleted. No other site's rows can be cleared.
#[derive(Clone, Copy)]
pub(crate) struct DeletedSite(Uuid);

impl DeletedSite {
    pub(crate) fn id(self) -> Uuid {
        self.0
    }
}

impl Scope<'_, Account, Tx> {
    /// Deletes those of the accounts that are still terminated and have no open invitation, and returns their ids.
    pub(crate) async fn delete_terminated(&self, ids: Vec<Uuid>, array: &Array, now: Timestamp) -> Result<Vec<Uuid>> {
        self.delete_if(ids, terminated(array).and(is_invited(self.owner, now).not())).await
    }

    /// The same for those that never logged in, and whose time is over.
    pub(crate) async fn delete_lapsed(&self, ids: Vec<Uuid>, now: Timestamp) -> Result<Vec<Uuid>> {
        self.delete_if(ids, has_long_lapsed(now)).await
    }

    async fn delete_if(&self, ids: Vec<Uuid>, condition: Expr) -> Result<Vec<Uuid>> {
        let delete = accounts::Entity::delete_many().filter(self.own_where(accounts::Column::Id.is_in(ids)));
        let deleted = delete.filter(condition).exec_with_returning(self.db.connection()).await?;
        let deleted: Vec<_> = deleted.iter().map(|account| account.id).collect();
        wipe(self.db, outbox::Column::AccountId.is_in(deleted.clone())).await?;
        deleted.iter().for_each(|id| self.publish(*id));
        Ok(deleted)
    }
}

fn has_long_lapsed(now: Timestamp) -> Expr {
    accounts::Column::LapsesAt.lt(now - CLOCK_SKEW)
}

impl Unscoped<'_, Account, Store> {
    /// A batch of the accounts that have lapsed: each one's site, and its id.
    pub(crate) async fn lapsed(&self, now: Timestamp) -> Result<Vec<(Uuid, Uuid)>> {
        let rows = accounts::Entity::find().filter(has_long_lapsed(now)).limit(ACCOUNTS_PER_BATCH);
        let pairs = rows.select_only().columns([accounts::Column::SiteId, accounts::Column::Id]);
        Ok(pairs.into_tuple().all(self.db.reader()).await?)
    }
}

impl Scope<'_, Site, Tx> {
    /// Marks locked sites as deleted, and retires their HSM keys.
    pub(crate) async fn delete(&self, sites: &[Site], now: Timestamp) -> Result<()> {
        require_own(sites.iter().all(|site| self.owner.includes(site.tenant_id)))?;
        for chunk in sites.chunks(500) {
            let (ids, database) = (|| chunk.iter().map(|site| site.id), self.db.connection());
            retire_where(self.db, hsm_keys::Column::OwnerId.is_in(ids()), now).await?;
            data_keys::Entity::delete_many().filter(data_keys::Column::OwnerId.is_in(ids())).exec(database).await?;
            certificates::Entity::delete_many()
                .filter(certificates::Column::SiteId.is_in(ids()))
                .exec(database)
                .await?;
            let marked = sites::Entity::update_many().col_expr(sites::Column::DeletedAt, now.into());
            marked.filter(sites::Column::Id.is_in(ids())).exec(database).await?;
        }
        for site in sites {
            self.db.keys(site.id).retire_pending(site, now).await?;
            wipe(self.db, outbox::Column::TenantId.eq(site.tenant_id).and(outbox::Column::SiteId.eq(site.id))).await?;
            self.db.publish(Change::Site(site.id));
        }
        self.db.publish(Change::Certificates);
        Ok(())
    }
}

impl Scope<'_, Tenant, Tx> {
    /// Marks a locked tenant as deleted, retires its own HSM keys, and deletes its tokens and members.
    pub(crate) async fn delete(&self, tenant: Tenant, now: Timestamp) -> Result<()> {
        let (id, database) = (tenant.id, self.db.connection());
        require_own(self.owner.includes(id))?;
        retire_where(self.db, hsm_keys::Column::OwnerId.eq(id), now).await?;
        tokens::Entity::delete_many().filter(tokens::Column::TenantId.eq(id)).exec(database).await?;
        members::Entity::delete_many().filter(members::Column::TenantId.eq(id)).exec(database).await?;
        let invited = member_invitations::Entity::delete_many().filter(member_invitations::Column::TenantId.eq(id));
        invited.exec(database).await?;
        wipe(self.db, outbox::Column::TenantId.eq(id)).await?;
        self.db.save(&Tenant { deleted_at: Some(now), ..tenant }).await
    }
}

impl Unscoped<'_, Site, Store> {
    pub(crate) async fn deleted(&self) -> Result<Vec<DeletedSite>> {
        let rows = sites::Entity::find().filter(sites::Column::DeletedAt.is_not_null());
        let ids = rows.select_only().column(sites::Column::Id).into_tuple().all(self.db.reader()).await?;
        Ok(ids.into_iter().map(DeletedSite).collect())
    }

    /// Removes one batch of a deleted site's accounts, or else the site. It returns whether the site is gone.
    pub(crate) async fn clear_deleted(&self, DeletedSite(site): DeletedSite) -> Result<bool> {
        let own = accounts::Entity::find().filter(accounts::Column::SiteId.eq(site));
        let own = own.order_by_asc(accounts::Column::Id).select_only().column(accounts::Column::Id);
        let batch: Vec<Uuid> = own.limit(ACCOUNTS_PER_BATCH).into_tuple().all(self.db.reader()).await?;
        if batch.is_empty() {
            self.db.purge::<invitations::Entity>(invitations::Column::Id, invitations::Column::SiteId.eq(site)).await?;
            self.db.purge::<sites::Entity>(sites::Column::Id, sites::Column::Id.eq(site)).await?;
            return Ok(true);
        }
        self.db
            .purge::<sessions::Entity>(sessions::Column::Id, sessions::Column::AccountId.is_in(batch.clone()))
            .await?;
        self.db.purge::<accounts::Entity>(accounts::Column::Id, accounts::Column::Id.is_in(batch)).await?;
        Ok(false)
    }
}

impl Unscoped<'_, Tenant, Store> {
    /// Removes the deleted tenants whose last site is gone.
    pub(crate) async fn clear_deleted(&self) -> Result<()> {
        let with_sites = sites::Entity::find().select_only().column(sites::Column::TenantId).into_query();
        let is_empty = tenants::Column::DeletedAt.is_not_null().and(tenants::Column::Id.not_in_subquery(with_sites));
        self.db.purge::<tenants::Entity>(tenants::Column::Id, is_empty).await
    }
}
