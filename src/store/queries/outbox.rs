//! Queries on the outbox.

use std::time::Duration;

use sea_orm::sea_query::{Expr, ExprTrait, LockBehavior, LockType};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select,
};
use uuid::Uuid;

use crate::protocol::time::{Timestamp, days};
use crate::store::error::Result;
use crate::store::records::outbox::outbox::{Column, Entity};
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::Writable;
use crate::store::{Outgoing, Page, Paging, Reach, Share, Store, Tx};

/// Nothing is put off for this long, so a later time was set while the clock was ahead.
const TOO_LATE: Duration = Duration::from_hours(1);

owned!(outbox(reach: Reach) -> Outgoing = reach.limit(Column::TenantId));

impl Writable for Outgoing {}

/// Which of the last 24 hours' mails to count.
#[derive(Clone, Copy, Default)]
pub(crate) struct Recent<'a> {
    pub(crate) kinds: &'a [&'a str],
    pub(crate) recipient: Option<&'a [u8]>,
    pub(crate) account: Option<Uuid>,
}

fn is_recent(now: Timestamp) -> Expr {
    Column::CreatedAt.between(now - days(1), now + TOO_LATE)
}

fn is_waiting(share: Share) -> Expr {
    Column::Share.eq(share).and(Column::DueAt.is_not_null())
}

fn is_due(shares: &[Share], now: Timestamp) -> Expr {
    let is_time = Column::DueAt.lte(now).or(Column::DueAt.gt(now + TOO_LATE));
    Column::Share.is_in(shares.to_vec()).and(Column::DueAt.is_not_null()).and(is_time)
}

/// A tenant's mails of the last 24 hours, in these shares of its quota.
pub(super) async fn spent(
    database: &impl ConnectionTrait,
    tenant: Uuid,
    shares: &[Share],
    now: Timestamp,
) -> Result<u64> {
    let rows = Entity::find().filter(Column::TenantId.eq(tenant)).filter(Column::Share.is_in(shares.to_vec()));
    Ok(rows.filter(is_recent(now)).count(database).await?)
}

/// Wipes what these mails say, and sends none of them. The rows stay, or a deletion would reset the limits.
pub(super) async fn wipe(tx: &Tx, which: Expr) -> Result<()> {
    let rows = Entity::update_many().filter(which).filter(Column::Sealed.is_not_null());
    let wiped = rows.col_expr(Column::Sealed, None::<Vec<u8>>.into()).col_expr(Column::DueAt, None::<i64>.into());
    wiped.exec(tx.connection()).await?;
    Ok(())
}

impl Scope<'_, Outgoing, Store> {
    pub(crate) async fn waiting(&self, share: Share) -> Result<u64> {
        Ok(self.rows().filter(is_waiting(share)).count(self.db.reader()).await?)
    }

    /// Newest first.
    pub(crate) async fn mails(&self, only_failing: bool, paging: Paging) -> Result<Page<Outgoing>> {
        let is_failing = Column::SentAt.is_null().and(Column::Sealed.is_not_null()).and(Column::Attempts.gt(0));
        let rows = self.rows().filter(Column::Share.is_not_in(Share::CALLS.to_vec()));
        self.newest_first(rows.apply_if(only_failing.then_some(is_failing), QueryFilter::filter), paging).await
    }

    /// A webhook's deliveries, newest first.
    pub(crate) async fn calls_to(&self, webhook: Uuid, paging: Paging) -> Result<Page<Outgoing>> {
        let rows = Entity::find().filter(self.own_where(Column::Recipient.eq(webhook.as_bytes().to_vec())));
        self.newest_first(rows, paging).await
    }

    async fn newest_first(&self, rows: Select<Entity>, paging: Paging) -> Result<Page<Outgoing>> {
        let rows = rows.apply_if(paging.after, |rows, id| rows.filter(Column::Id.lt(id))).order_by_desc(Column::Id);
        let items = rows.limit(u64::from(paging.limit) + 1).all(self.db.reports()).await?;
        Ok(Page::cut(items, paging, |row| Some(row.id)))
    }
}

impl Scope<'_, Outgoing, Tx> {
    /// When there will be fewer than `most` such mails, if there are not now. With a recipient, it also keeps others
    /// from counting that one's mails until the transaction ends.
    pub(crate) async fn full_until(&self, which: Recent<'_>, most: u64, now: Timestamp) -> Result<Option<Timestamp>> {
        let lock = which.recipient.and_then(|recipient| recipient.first_chunk().copied().map(i64::from_be_bytes));
        self.db.exclude(lock.into_iter().collect()).await?;
        let rows = Entity::find()
            .filter(self.own_where(is_recent(now).and(Column::Kind.is_in(which.kinds.to_vec()))))
            .apply_if(which.recipient, |rows, recipient| rows.filter(Column::Recipient.eq(recipient.to_vec())))
            .apply_if(which.account, |rows, id| rows.filter(Column::AccountId.eq(id)));
        let nth =
            rows.order_by_desc(Column::CreatedAt).offset(most.saturating_sub(1)).one(self.db.connection()).await?;
        Ok(nth.map(|row| row.created_at + days(1)))
    }

    pub(crate) async fn waiting(&self, share: Share) -> Result<u64> {
        Ok(self.rows().filter(is_waiting(share)).count(self.db.connection()).await?)
    }

    /// Locks rows that are due and that no other node is taking, the most urgent share first.
    pub(crate) async fn lock_due(&self, shares: &[Share], most: u64, now: Timestamp) -> Result<Vec<Outgoing>> {
        let rows = self.rows().filter(is_due(shares, now));
        let rows = rows.order_by_asc(Column::Share).order_by_asc(Column::DueAt).limit(most);
        Ok(rows.lock_with_behavior(LockType::Update, LockBehavior::SkipLocked).all(self.db.connection()).await?)
    }
}

impl Unscoped<'_, Outgoing, Store> {
    /// Renews a node's claim on a row that it is sending.
    pub(crate) async fn put_off(&self, id: Uuid, until: Timestamp) -> Result<()> {
        let rows = Entity::update_many().filter(Column::Id.eq(id)).filter(Column::DueAt.is_not_null());
        rows.col_expr(Column::DueAt, until.into()).exec(&self.db.database.writer).await?;
        Ok(())
    }

    pub(crate) async fn tenants_with_any_due(&self, shares: &[Share], now: Timestamp) -> Result<Vec<Uuid>> {
        let due = Entity::find().filter(is_due(shares, now)).select_only().column(Column::TenantId).distinct();
        Ok(due.into_tuple().all(self.db.reader()).await?)
    }
}
