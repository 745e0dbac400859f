//! Removing rows that have expired. Nothing depends on it but the size of the tables.

use std::time::Duration;

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QuerySelect, QueryTrait};

use super::records::account::{accounts, invitations, sessions};
use super::records::guard::{counters, spent, turns};
use super::records::installation::changes;
use super::records::site::data_keys;
use super::{Installation, Result, Store, feed};
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::Timestamp;

/// Rows are kept this long past their expiry, so that a node whose clock is behind does not take a
/// purged challenge for an unspent one.
const CLOCK_SKEW: Duration = Duration::from_secs(120);
/// Small enough that logins do not wait long behind one batch.
const BATCH: u64 = 500;

impl Store {
    pub(crate) async fn purge_expired(&self, now: Timestamp) -> Result<()> {
        self.database.escalations.forget_closed(now);
        let past = now - CLOCK_SKEW;
        let spent_before = past.millis().to_be_bytes().to_vec();
        self.purge::<spent::Entity>(spent::Column::Id, spent::Column::Id.lt(spent_before)).await?;
        // Tokens go before their sessions, or one batch would take any number of them along.
        self.purge_grants(past).await?;
        self.purge::<sessions::Entity>(sessions::Column::Id, sessions::Column::ExpiresAt.lt(past)).await?;
        self.purge::<counters::Entity>(counters::Column::Key, counters::Column::ExpiresAt.lt(past)).await?;
        self.purge::<turns::Entity>(turns::Column::Key, turns::Column::ExpiresAt.lt(past)).await?;
        self.purge::<accounts::Entity>(accounts::Column::Id, accounts::Column::LapsesAt.lt(past)).await?;
        let unneeded = invitations::Column::ExpiresAt.lt(past).and(super::invitations::has_unused_key().not());
        self.purge::<invitations::Entity>(invitations::Column::Id, unneeded).await?;
        // A sealing key goes only once nothing is left under it.
        let unneeded =
            data_keys::Column::ExpiresAt.lt(past).and(data_keys::Column::Purpose.ne(Purpose::Sealing.as_str()));
        self.purge::<data_keys::Entity>(data_keys::Column::Id, unneeded).await?;
        let revision = self.get::<Installation>(1).await?.map_or(0, |installation| installation.revision);
        let unneeded = changes::Column::Revision.lt(revision - feed::KEPT_ENTRIES);
        self.purge::<changes::Entity>(changes::Column::Revision, unneeded).await
    }

    /// The rows of sessions, of spent challenges and of the guard: the tables that logins add to.
    pub(crate) async fn purged_table_sizes(&self) -> Result<[u64; 3]> {
        let guard =
            counters::Entity::find().count(self.reader()).await? + turns::Entity::find().count(self.reader()).await?;
        Ok([
            sessions::Entity::find().count(self.reader()).await?,
            spent::Entity::find().count(self.reader()).await?,
            guard,
        ])
    }

    pub(super) async fn purge<E: EntityTrait>(&self, key: E::Column, expired: Expr) -> Result<()> {
        loop {
            let batch = E::find().filter(expired.clone()).select_only().column(key).limit(BATCH).into_query();
            // The condition is repeated so that a row renewed meanwhile is looked at again.
            let delete = E::delete_many().filter(key.in_subquery(batch)).filter(expired.clone());
            let deleted = delete.exec(&self.database.writer).await?.rows_affected;
            self.database.commits.inc_by((deleted > 0).into());
            if deleted < BATCH {
                return Ok(());
            }
        }
    }
}
