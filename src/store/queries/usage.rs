//! Counting: a tenant's use of its quotas, a site's totals, and its logins by the hour.

use std::collections::HashSet;

use sea_orm::sea_query::{Expr, ExprTrait, OnConflict};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QuerySelect, QueryTrait,
};
use uuid::Uuid;

use super::accounts::{count_where, not_lapsed, terminated};
use crate::protocol::forecast::Array;
use crate::protocol::time::{Timestamp, days};
use crate::protocol::verdict::Status;
use crate::store::error::Result;
use crate::store::records::account::accounts;
use crate::store::records::audit::audit;
use crate::store::records::site::sites;
use crate::store::records::usage::{quotas, statistics};
use crate::store::scope::{Owned, Scope, Unscoped, owned};
use crate::store::tx::{Outdated, Writable};
use crate::store::{Account, HourCounts, Limits, Quota, Reach, Share, Site, Store, Tx};

owned!(quota(tenant: Uuid) -> Quota = quotas::Column::TenantId.eq(tenant));
owned!(hour_counts(site: Uuid) -> HourCounts = statistics::Column::SiteId.eq(site));

impl Writable for Quota {
    fn outdates(&self) -> Option<Outdated> {
        Some(Outdated::SitesOf(self.tenant_id))
    }
}

/// What a quota limits and the database can count.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Resource {
    Sites,
    /// The accounts whose ids are in this range.
    Accounts(Uuid, Uuid),
    /// The manual rotations of the last 24 hours, as the audit log has them: deleting a site gives none back.
    Rotations,
    /// The mails of the last 24 hours, in these shares.
    Mails(&'static [Share]),
}

impl Resource {
    /// The mails that `mails_per_day` counts.
    pub(crate) const QUOTA_MAILS: Self = Self::Mails(&[Share::Tenant, Share::Visitor]);
}

pub(crate) struct Totals {
    pub(crate) accounts: i64,
    pub(crate) terminated: i64,
    pub(crate) password_accounts: i64,
    pub(crate) held: i64,
    pub(crate) disabled: i64,
}

async fn used(database: &impl ConnectionTrait, tenant: Uuid, resource: Resource, now: Timestamp) -> Result<u64> {
    let own_sites = sites::Entity::find().filter(Site::owned_by(Reach::Tenant(tenant)));
    Ok(match resource {
        Resource::Sites => own_sites.count(database).await?,
        Resource::Accounts(from, below) => {
            let ids = own_sites.select_only().column(sites::Column::Id).into_query();
            let rows = accounts::Entity::find().filter(accounts::Column::SiteId.in_subquery(ids));
            let is_in_range = accounts::Column::Id.gte(from).and(accounts::Column::Id.lt(below));
            rows.filter(is_in_range).filter(not_lapsed(now)).count(database).await?
        }
        Resource::Mails(shares) => super::outbox::spent(database, tenant, shares, now).await?,
        Resource::Rotations => {
            let recent = audit::Column::Action.eq("site.rotate").and(audit::Column::At.gt(now - days(1)));
            let manual = audit::Column::TenantId.eq(tenant).and(audit::Column::Actor.ne("scheduler"));
            audit::Entity::find().filter(recent).filter(manual).count(database).await?
        }
    })
}

impl Scope<'_, Quota, Store> {
    pub(crate) async fn limits(&self) -> Result<Limits> {
        Ok(self.get(self.owner).await?.map(|quota| quota.limits.0).unwrap_or_default())
    }

    pub(crate) async fn used(&self, resource: Resource, now: Timestamp) -> Result<u64> {
        used(self.db.reports(), self.owner, resource, now).await
    }
}

impl Scope<'_, Account, Store> {
    pub(crate) async fn totals(&self, array: &Array, now: Timestamp) -> Result<Totals> {
        let row = self
            .existing(now)
            .select_only()
            .column_as(accounts::Column::SiteId.count(), "accounts")
            .column_as(count_where(terminated(array)), "terminated")
            .column_as(accounts::Column::PasswordRecipe.count(), "password_accounts")
            .column_as(count_where(accounts::Column::Status.eq(Status::Held)), "held")
            .column_as(count_where(accounts::Column::Status.eq(Status::Disabled)), "disabled");
        let row = row.into_tuple::<(i64, i64, i64, i64, i64)>().one(self.db.reports()).await?;
        let (accounts, terminated, password_accounts, held, disabled) = row.unwrap_or_default();
        Ok(Totals { accounts, terminated, password_accounts, held, disabled })
    }
}

impl Scope<'_, HourCounts, Store> {
    pub(crate) async fn since(&self, first_hour: i64) -> Result<Vec<HourCounts>> {
        Ok(self.rows().filter(statistics::Column::Hour.gte(first_hour)).all(self.db.reader()).await?)
    }
}

impl Unscoped<'_, HourCounts, Store> {
    pub(crate) async fn purge(&self, first_kept: i64) -> Result<()> {
        self.db.purge::<statistics::Entity>(statistics::Column::Hour, statistics::Column::Hour.lt(first_kept)).await
    }
}

impl Scope<'_, Quota, Tx> {
    pub(crate) async fn used(&self, resource: Resource, now: Timestamp) -> Result<u64> {
        used(self.db.connection(), self.owner, resource, now).await
    }
}

impl Unscoped<'_, HourCounts, Tx> {
    /// Adds to what any node has stored. The counts of a deleted site are dropped.
    pub(crate) async fn add(&self, counts: &[HourCounts]) -> Result<()> {
        use statistics::Column::{Failures, Hour, Logins, Renewals, SiteId};
        let mut add = OnConflict::columns([SiteId, Hour]);
        for column in [Logins, Failures, Renewals] {
            add.value(column, Expr::col((statistics::Entity, column)).add(Expr::col(("excluded", column))));
        }
        for chunk in counts.chunks(500) {
            let named = sites::Entity::find().filter(sites::Column::Id.is_in(chunk.iter().map(|row| row.site_id)));
            let ids =
                named.select_only().column(sites::Column::Id).into_tuple::<Uuid>().all(self.db.connection()).await?;
            let ids: HashSet<_> = ids.into_iter().collect();
            let kept = chunk.iter().filter(|row| ids.contains(&row.site_id));
            let rows: Vec<statistics::ActiveModel> = kept.map(|row| row.clone().into_active_model()).collect();
            if !rows.is_empty() {
                let insert = statistics::Entity::insert_many(rows).on_conflict(add.clone());
                insert.exec_without_returning(self.db.connection()).await?;
            }
        }
        Ok(())
    }
}
