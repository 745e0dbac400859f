//! A transaction. Dropping one rolls it back.

use std::sync::{Arc, Mutex, PoisonError};

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{
    ActiveModelTrait, ColumnTrait, ConnectionTrait, DbBackend, EntityTrait, QueryFilter, QuerySelect,
    SqliteTransactionMode, Statement, TransactionOptions, TransactionTrait,
};
use uuid::Uuid;

use super::Json;
use super::database::Database;
use super::error::Result;
use super::pool::Transaction;
use super::records::Record;
use super::records::installation::{Change, FeedEntry, installation};
use super::records::site::sites;

/// The most rows in one statement, which keeps it under every database's limit on parameters.
const ROWS_PER_STATEMENT: usize = 500;

/// What a write makes out of date in the nodes' caches.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Outdated {
    One(Change),
    /// A cached site holds its tenant's keys and quotas too.
    SitesOf(Uuid),
}

/// A row that a feature may insert, save and delete as it is. Accounts and sessions are not: they have rules of their own.
pub(crate) trait Writable: Record {
    fn outdates(&self) -> Option<Outdated> {
        None
    }
}

pub(crate) struct Tx {
    transaction: Transaction,
    database: Arc<Database>,
    outdated: Mutex<Vec<Outdated>>,
}

impl Tx {
    pub(super) async fn begin(database: &Arc<Database>) -> Result<Self> {
        let mode = Some(SqliteTransactionMode::Immediate);
        let options = TransactionOptions { sqlite_transaction_mode: mode, ..TransactionOptions::default() };
        let loan = database.writer.borrow().await?;
        let unwatched = loan.watch(loan.connections.begin_with_options(options)).await?;
        let (transaction, outdated) = (Transaction { unwatched, loan }, Mutex::default());
        let tx = Self { transaction, database: Arc::clone(database), outdated };
        // A machine that dies closes no socket, and PostgreSQL would keep its locks for hours.
        tx.set_patience("10s", "5s").await.map(|()| tx)
    }

    /// How long PostgreSQL lets this transaction stand idle, and wait for a lock. `0` is for ever.
    pub(super) async fn set_patience(&self, idle: &'static str, lock: &'static str) -> Result<()> {
        if self.transaction.get_database_backend() == DbBackend::Postgres {
            let sql =
                format!("SET LOCAL idle_in_transaction_session_timeout = '{idle}'; SET LOCAL lock_timeout = '{lock}'");
            self.transaction.execute_unprepared(&sql).await?;
        }
        Ok(())
    }

    pub(super) fn connection(&self) -> &Transaction {
        &self.transaction
    }

    /// Waits until no other transaction holds any of these numbers, which need name no row. They
    /// are taken in order, so two callers cannot deadlock. On SQLite a transaction is alone anyway.
    pub(super) async fn exclude(&self, mut numbers: Vec<i64>) -> Result<()> {
        if self.transaction.get_database_backend() == DbBackend::Postgres && !numbers.is_empty() {
            numbers.sort_unstable();
            let list = numbers.iter().map(i64::to_string).collect::<Vec<_>>().join(",");
            let sql = "SELECT pg_advisory_xact_lock(n) FROM unnest(string_to_array($1, ',')::bigint[]) AS n";
            self.transaction
                .execute_raw(Statement::from_sql_and_values(DbBackend::Postgres, sql, [list.into()]))
                .await?;
        }
        Ok(())
    }

    pub(crate) async fn insert<R: Writable>(&self, record: &R) -> Result<()> {
        self.insert_all(std::slice::from_ref(record)).await
    }

    pub(crate) async fn insert_all<R: Writable>(&self, records: &[R]) -> Result<()> {
        records.iter().for_each(|record| self.note(record.outdates()));
        self.insert_rows(records).await
    }

    /// Writes every column of a row that this transaction has locked.
    pub(crate) async fn save<R: Writable>(&self, record: &R) -> Result<()> {
        self.note(record.outdates());
        self.save_row(record).await
    }

    pub(crate) async fn delete<R: Writable>(&self, record: &R) -> Result<()> {
        self.note(record.outdates());
        self.delete_row(record).await
    }

    pub(super) async fn insert_rows<R: Record>(&self, records: &[R]) -> Result<()> {
        for chunk in records.chunks(ROWS_PER_STATEMENT) {
            let rows: Vec<R::Active> = chunk.iter().map(|record| record.clone().into_active_model()).collect();
            R::Entity::insert_many(rows).exec_without_returning(&self.transaction).await?;
        }
        Ok(())
    }

    pub(super) async fn save_row<R: Record>(&self, record: &R) -> Result<()> {
        record.clone().into_active_model().reset_all().update(&self.transaction).await?;
        Ok(())
    }

    pub(super) async fn delete_row<R: Record>(&self, record: &R) -> Result<()> {
        record.clone().into_active_model().delete(&self.transaction).await?;
        Ok(())
    }

    /// Has every node forget its cached copy once this commits.
    pub(super) fn publish(&self, change: Change) {
        self.note(Some(Outdated::One(change)));
    }

    pub(super) fn note(&self, outdated: Option<Outdated>) {
        self.outdated.lock().unwrap_or_else(PoisonError::into_inner).extend(outdated);
    }

    /// After an error it is not known whether the transaction took effect.
    pub(crate) async fn commit(self) -> Result<()> {
        let changes = self.changes().await?;
        if !changes.is_empty() {
            self.add_to_feed(&changes).await?;
        }
        let Transaction { unwatched, loan } = self.transaction;
        let outcome = loan.watch(unwatched.commit()).await.map_err(Into::into);
        self.database.caches.forget(&changes);
        self.database.commits.inc_by(outcome.is_ok().into());
        outcome
    }

    async fn changes(&self) -> Result<Vec<Change>> {
        let mut outdated = std::mem::take(&mut *self.outdated.lock().unwrap_or_else(PoisonError::into_inner));
        outdated.dedup();
        let mut changes = Vec::new();
        for each in outdated {
            match each {
                Outdated::One(change) => changes.push(change),
                Outdated::SitesOf(tenant) => {
                    let own = sites::Entity::find().filter(sites::Column::TenantId.eq(tenant));
                    let ids = own.select_only().column(sites::Column::Id).into_tuple().all(&self.transaction).await?;
                    changes.extend(ids.into_iter().map(Change::Site));
                }
            }
        }
        Ok(changes)
    }

    /// The next revision is taken under the installation row's lock, so revisions commit in order and without gaps.
    async fn add_to_feed(&self, changes: &[Change]) -> Result<()> {
        let next = Expr::col(installation::Column::Revision).add(1);
        let update = installation::Entity::update_many().col_expr(installation::Column::Revision, next);
        for row in update.exec_with_returning(&self.transaction).await? {
            let changes = if changes.len() > 1000 { vec![Change::Everything] } else { changes.to_vec() };
            self.insert_rows(&[FeedEntry { revision: row.revision, changes: Json(changes) }]).await?;
        }
        Ok(())
    }
}
