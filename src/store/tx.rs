//! A transaction. Dropping one rolls it back.

use std::sync::{Arc, Mutex, PoisonError};

use sea_orm::{
    ActiveModelTrait, ConnectionTrait, DbBackend, EntityTrait, QuerySelect, SqliteTransactionMode, Statement,
    TransactionOptions, TransactionTrait,
};

use super::pool::Transaction;
use super::{Change, Database, KeyOf, Record, Result, feed};

/// The most rows in one statement, which keeps it under every database's limit on parameters.
const ROWS_PER_STATEMENT: usize = 500;

pub(crate) struct Tx {
    transaction: Transaction,
    database: Arc<Database>,
    changes: Mutex<Vec<Change>>,
}

impl Tx {
    pub(super) async fn begin(database: &Arc<Database>) -> Result<Self> {
        let mode = Some(SqliteTransactionMode::Immediate);
        let options = TransactionOptions { sqlite_transaction_mode: mode, ..TransactionOptions::default() };
        let loan = database.writer.borrow().await?;
        let unwatched = loan.watch(loan.connections.begin_with_options(options)).await?;
        let (transaction, changes) = (Transaction { unwatched, loan }, Mutex::default());
        let tx = Self { transaction, database: Arc::clone(database), changes };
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

    /// Reads a row, and keeps other transactions from changing it until this one ends.
    pub(crate) async fn lock<R: Record>(&self, id: KeyOf<R>) -> Result<Option<R>> {
        Ok(R::Entity::find_by_id(id).lock_exclusive().one(&self.transaction).await?)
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

    pub(crate) async fn insert<R: Record>(&self, record: &R) -> Result<()> {
        self.insert_all(std::slice::from_ref(record)).await
    }

    pub(crate) async fn insert_all<R: Record>(&self, records: &[R]) -> Result<()> {
        for chunk in records.chunks(ROWS_PER_STATEMENT) {
            let rows: Vec<R::Active> = chunk.iter().map(|record| record.clone().into_active_model()).collect();
            R::Entity::insert_many(rows).exec_without_returning(&self.transaction).await?;
        }
        Ok(())
    }

    /// Writes every column of a row that this transaction has locked.
    pub(crate) async fn save<R: Record>(&self, record: &R) -> Result<()> {
        record.clone().into_active_model().reset_all().update(&self.transaction).await?;
        Ok(())
    }

    pub(crate) async fn delete<R: Record>(&self, id: KeyOf<R>) -> Result<()> {
        R::Entity::delete_by_id(id).exec(&self.transaction).await?;
        Ok(())
    }

    /// Has every node forget its cached copy once this commits.
    pub(crate) fn publish(&self, change: Change) {
        self.changes.lock().unwrap_or_else(PoisonError::into_inner).push(change);
    }

    /// After an error it is not known whether the transaction took effect.
    pub(crate) async fn commit(self) -> Result<()> {
        let changes = std::mem::take(&mut *self.changes.lock().unwrap_or_else(PoisonError::into_inner));
        if !changes.is_empty() {
            feed::append(&self, &changes).await?;
        }
        let Transaction { unwatched, loan } = self.transaction;
        let outcome = loan.watch(unwatched.commit()).await.map_err(Into::into);
        self.database.caches.forget(&changes);
        self.database.commits.inc_by(outcome.is_ok().into());
        outcome
    }
}
