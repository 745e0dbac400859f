//! Queries on the sessions whose end a client is to be told of.

use sea_orm::sea_query::{Expr, LockBehavior, LockType, OnConflict};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QuerySelect, QueryTrait};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::oidc::oidc_watches::{Column, Entity};
use crate::store::scope::{Scope, Unscoped, owned, require_own};
use crate::store::tx::Writable;
use crate::store::{Store, Tx, Watch};

owned!(watches(site: Uuid) -> Watch = Column::SiteId.eq(site));

impl Writable for Watch {}

/// Each has an index of its own, which an `OR` of the two might not use.
fn reasons_to_look(now: Timestamp) -> [Expr; 2] {
    [Column::SessionId.is_null(), Column::CheckAt.lte(now)]
}

impl Scope<'_, Watch, Tx> {
    /// Does nothing if the client already watches the session.
    pub(crate) async fn add(&self, watch: Watch) -> Result<()> {
        require_own(watch.site_id == self.owner)?;
        let once = OnConflict::columns([Column::ClientId, Column::Sid]).do_nothing().to_owned();
        Entity::insert(watch.into_active_model())
            .on_conflict(once)
            .exec_without_returning(self.db.connection())
            .await?;
        Ok(())
    }

    /// Has the sessions of one account, or of all, looked at no later than `deadline`, when they may have ended.
    pub(crate) async fn check_by(&self, account: Option<Uuid>, deadline: Timestamp) -> Result<()> {
        let own = account.map_or(self.is_own(), |id| self.own_where(Column::AccountId.eq(id)));
        let later = Entity::update_many().filter(own).filter(Column::CheckAt.gt(deadline));
        later.col_expr(Column::CheckAt, deadline.into()).exec(self.db.connection()).await?;
        Ok(())
    }

    /// Locks watches whose session is gone, or else those that are due, and that no other node is looking at.
    pub(crate) async fn lock_due(&self, most: u64, now: Timestamp) -> Result<Vec<Watch>> {
        let [is_gone, is_due] = reasons_to_look(now);
        for rows in [Entity::find().filter(self.own_where(is_gone)), self.rows().filter(is_due)] {
            let rows = rows.limit(most).lock_with_behavior(LockType::Update, LockBehavior::SkipLocked);
            let found = rows.all(self.db.connection()).await?;
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Ok(Vec::new())
    }
}

impl Unscoped<'_, Watch, Store> {
    /// A site may come twice.
    pub(crate) async fn sites_with_any_due(&self, now: Timestamp) -> Result<Vec<Uuid>> {
        let mut sites = Vec::new();
        for reason in reasons_to_look(now) {
            let due = Entity::find().filter(reason).select_only().column(Column::Id).into_query();
            let rows = Entity::find().filter(Column::Id.in_subquery(due)).select_only().column(Column::SiteId);
            sites.extend(rows.distinct().into_tuple::<Uuid>().all(self.db.reader()).await?);
        }
        Ok(sites)
    }
}
