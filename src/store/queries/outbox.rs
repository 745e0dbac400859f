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

/// The most calls that wait for one receiver. Older ones are given up.
const MOST_WAITING_CALLS: u64 = 50_000;

/// Rows that wait behind each other: a tenant's mail, or the calls to one receiver.
#[derive(Clone, PartialEq)]
pub(crate) struct Queue {
    pub(crate) tenant: Uuid,
    receiver: Option<Vec<u8>>,
}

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

fn is_to(receiver: Uuid) -> Expr {
    Column::Recipient.eq(receiver.as_bytes().to_vec())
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

/// Bounds what a receiver that is away can pile up. What is given up stays on record like any other failure.
pub(super) async fn give_up_oldest_calls(store: &Store) -> Result<()> {
    let waiting = || Entity::find().filter(Column::DueAt.is_not_null()).select_only();
    let receivers = waiting().filter(Column::Share.is_in(Share::CALLS.to_vec())).column(Column::Recipient);
    let overfull =
        receivers.group_by(Column::Recipient).having(Expr::col(Column::DueAt).count().gt(MOST_WAITING_CALLS as i64));
    for receiver in overfull.into_tuple::<Vec<u8>>().all(store.reports()).await? {
        let newest_first =
            waiting().filter(Column::Recipient.eq(receiver)).column(Column::Id).order_by_desc(Column::Id);
        let older = newest_first.offset(MOST_WAITING_CALLS).limit(MOST_WAITING_CALLS).into_tuple::<Uuid>();
        for batch in older.all(store.reports()).await?.chunks(500) {
            let rows = Entity::update_many().filter(Column::Id.is_in(batch.to_vec()));
            rows.col_expr(Column::DueAt, None::<i64>.into()).exec(&store.database.writer).await?;
        }
    }
    Ok(())
}

impl Scope<'_, Outgoing, Store> {
    pub(crate) async fn waiting_for(&self, webhook: Uuid) -> Result<u64> {
        let rows = Entity::find().filter(self.own_where(is_to(webhook).and(Column::DueAt.is_not_null())));
        Ok(rows.count(self.db.reports()).await?)
    }

    /// Deletes a webhook's deliveries, in batches.
    pub(crate) async fn forget_calls_to(&self, webhook: Uuid) -> Result<()> {
        self.db.purge::<Entity>(Column::Id, self.own_where(is_to(webhook)).into()).await
    }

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
        let rows = Entity::find().filter(self.own_where(is_to(webhook)));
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

    /// Locks rows of the queue that are due and that no other node is taking. Of mail, the owed ones come first.
    pub(crate) async fn lock_due(&self, queue: &Queue, most: u64, now: Timestamp) -> Result<Vec<Outgoing>> {
        let rows = match queue.receiver.clone() {
            Some(id) => Entity::find().filter(self.own_where(Column::Recipient.eq(id).and(is_due(Share::CALLS, now)))),
            None => self.rows().filter(is_due(Share::MAIL, now)).order_by_asc(Column::Share),
        };
        let rows = rows.order_by_asc(Column::DueAt).limit(most);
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

    /// The queues of calls, or else of mail, in which something is due.
    pub(crate) async fn due_queues(&self, of_calls: bool, now: Timestamp) -> Result<Vec<Queue>> {
        let due = Entity::find().filter(is_due(if of_calls { Share::CALLS } else { Share::MAIL }, now)).select_only();
        let receiver = if of_calls { Expr::col(Column::Recipient) } else { Expr::val(None::<Vec<u8>>) };
        let queues = due.expr(receiver).column(Column::TenantId).distinct().into_tuple().all(self.db.reader()).await?;
        Ok(queues.into_iter().map(|(receiver, tenant)| Queue { tenant, receiver }).collect())
    }
}
