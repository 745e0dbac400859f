//! The handle by which everything else reaches the database.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use prometheus_client::registry::Registry;
use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, ConnectionTrait, DbBackend, EntityTrait, QueryFilter, QuerySelect, QueryTrait};

use super::cache::Caches;
use super::database::Database;
use super::error::Result;
use super::handle_lookup::HandleLookup;
use super::pool::Pool;
use super::records::installation::installation;
use super::{Installation, Tx};
use crate::protocol::time::Timestamp;

/// The most rows that one statement of a purge deletes, so that logins do not wait long behind it.
const BATCH: u64 = 500;

#[derive(Clone)]
pub(crate) struct Store {
    pub(super) database: Arc<Database>,
    pub(super) handle_lookup: HandleLookup,
}

impl Store {
    pub(super) fn new(database: Arc<Database>) -> Self {
        Self { handle_lookup: HandleLookup::start(Arc::clone(&database)), database }
    }

    pub(super) fn reader(&self) -> &Pool {
        &self.database.reader
    }

    pub(super) fn reports(&self) -> &Pool {
        &self.database.reports
    }

    pub(super) fn caches(&self) -> &Caches {
        &self.database.caches
    }

    pub(crate) async fn begin(&self) -> Result<Tx> {
        Tx::begin(&self.database).await
    }

    pub(crate) async fn installation(&self) -> Result<Option<Installation>> {
        Ok(installation::Entity::find_by_id(1).one(self.reader()).await?)
    }

    /// Deletes the rows that are `expired`, in batches that each commit alone.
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

    pub(crate) fn register_metrics(&self, registry: &mut Registry) {
        registry.register("database_commits", "Transactions committed", self.database.commits.clone());
    }

    /// Whether the database can be read and written. The first write matches no row, so it costs no commit.
    pub(crate) async fn ping(&self, now: Timestamp) -> Result<()> {
        self.installation().await?;
        self.database.writer.execute_unprepared("UPDATE installation SET revision = revision WHERE id = 0").await?;
        // Only a real commit waits for a synchronous replica. Anybody may ask, so a success stands for a second.
        let (writer, second) = (&self.database.writer, now.seconds());
        if writer.get_database_backend() == DbBackend::Postgres
            && self.database.probed_in.load(Ordering::Relaxed) != second
        {
            let id = format!("'\\x00{}'", uuid::Uuid::new_v4().simple());
            writer
                .execute_unprepared(&format!("INSERT INTO spent VALUES ({id}); DELETE FROM spent WHERE id = {id}"))
                .await?;
            self.database.probed_in.store(second, Ordering::Relaxed);
        }
        Ok(())
    }

    pub(crate) async fn close(&self) {
        self.database.is_closed.store(true, Ordering::Relaxed);
        for pool in self.database.pools() {
            if let Err(cause) = pool.unwatched().close_by_ref().await {
                tracing::warn!(%cause, "the database did not close cleanly");
            }
        }
    }
}
