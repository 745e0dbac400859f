//! Connections to the database: shared fairly, and given up when they fall silent.
//!
//! After a failover the old connections may stay open and carry nothing. sqlx would wait for ever to take
//! each of them back, and so lose its place in the pool. So every statement has a deadline, and a missed
//! one replaces the whole pool.

use std::pin::pin;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, PoisonError, RwLock};
use std::time::{Duration, Instant};

use sea_orm::{
    ConnAcquireErr, ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, ExecResult,
    QueryResult, RuntimeErr, SqlxPostgresConnector, Statement,
};
use sea_orm_migration::async_trait::async_trait;
use tokio::time::timeout;

use super::error::BUSY;
use crate::fair::{Permit, Turnstile};

/// PostgreSQL's `read_only_sql_transaction`: after a failover, the old connections may lead to a replica.
const READ_ONLY: &str = "25006";

#[derive(Clone)]
pub(super) struct Pool(Arc<Inner>);

struct Inner {
    /// The connections, and when they last replaced others.
    current: RwLock<(DatabaseConnection, Option<Instant>)>,
    turnstile: Turnstile,
    /// The longest that one statement may take. The wait for a turn may take half as long.
    deadline: Duration,
    /// Whether the change feed has lost the database. It tells an outage from a queue.
    is_cut_off: Arc<AtomicBool>,
}

/// A turn at one connection.
pub(super) struct Loan {
    pool: Pool,
    pub(super) connections: DatabaseConnection,
    _permit: Permit,
}

impl Pool {
    pub(super) fn new(
        connections: DatabaseConnection,
        size: u32,
        deadline: Duration,
        is_cut_off: &Arc<AtomicBool>,
    ) -> Self {
        let (current, turnstile) = (RwLock::new((connections, None)), Turnstile::new(size as usize));
        Self(Arc::new(Inner { current, turnstile, deadline, is_cut_off: Arc::clone(is_cut_off) }))
    }

    pub(super) async fn borrow(&self) -> Result<Loan, DbErr> {
        match timeout(self.0.deadline / 2, self.0.turnstile.enter()).await {
            Ok(Some(permit)) => Ok(Loan { connections: self.unwatched(), pool: self.clone(), _permit: permit }),
            _ if self.0.is_cut_off.load(Ordering::Relaxed) => Err(DbErr::ConnectionAcquire(ConnAcquireErr::Timeout)),
            _ => Err(DbErr::Custom(BUSY.to_owned())),
        }
    }

    /// The connections themselves, for work that may rightly take any time.
    pub(super) fn unwatched(&self) -> DatabaseConnection {
        self.0.current.read().unwrap_or_else(PoisonError::into_inner).0.clone()
    }

    /// Replaces the connections to PostgreSQL, at most once a second. Statements under way go on.
    pub(super) fn renew(&self) {
        let mut current = self.0.current.write().unwrap_or_else(PoisonError::into_inner);
        if current.0.get_database_backend() != DbBackend::Postgres
            || current.1.is_some_and(|renewed| renewed.elapsed() < Duration::from_secs(1))
        {
            return;
        }
        let old = current.0.get_postgres_connection_pool().clone();
        let new = old.options().clone().connect_lazy_with((*old.connect_options()).clone());
        *current = (SqlxPostgresConnector::from_sqlx_postgres_pool(new), Some(Instant::now()));
        // The call itself marks the pool as closed, and a closed pool does not wait for its connections to answer.
        drop(old.close());
    }
}

impl Loan {
    /// Runs a statement under the deadline.
    pub(super) async fn watch<T>(&self, statement: impl Future<Output = Result<T, DbErr>>) -> Result<T, DbErr> {
        // The statement outlives the renewal, so that its connection goes back to a closed pool.
        let (mut statement, deadline) = (pin!(statement), self.pool.0.deadline);
        let answer = timeout(deadline, &mut statement).await;
        let is_lost = match &answer {
            Err(_) | Ok(Err(DbErr::ConnectionAcquire(ConnAcquireErr::Timeout))) => true,
            Ok(Err(DbErr::Exec(RuntimeErr::SqlxError(cause)) | DbErr::Query(RuntimeErr::SqlxError(cause)))) => {
                cause.as_database_error().and_then(|cause| cause.code()).is_some_and(|code| code == READ_ONLY)
            }
            Ok(_) => false,
        };
        let is_postgres = self.connections.get_database_backend() == DbBackend::Postgres;
        if is_lost && is_postgres && !self.connections.get_postgres_connection_pool().is_closed() {
            self.pool.renew();
        }
        answer.unwrap_or_else(|_| Err(DbErr::Custom(format!("the database gave no answer within {deadline:?}"))))
    }
}

/// A transaction whose statements have the pool's deadline.
pub(super) struct Transaction {
    pub(super) unwatched: DatabaseTransaction,
    pub(super) loan: Loan,
}

#[async_trait]
impl ConnectionTrait for Pool {
    fn get_database_backend(&self) -> DbBackend {
        self.unwatched().get_database_backend()
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        let loan = self.borrow().await?;
        loan.watch(loan.connections.execute_raw(statement)).await
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        let loan = self.borrow().await?;
        loan.watch(loan.connections.execute_unprepared(sql)).await
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        let loan = self.borrow().await?;
        loan.watch(loan.connections.query_one_raw(statement)).await
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        let loan = self.borrow().await?;
        loan.watch(loan.connections.query_all_raw(statement)).await
    }
}

#[async_trait]
impl ConnectionTrait for Transaction {
    fn get_database_backend(&self) -> DbBackend {
        self.unwatched.get_database_backend()
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        self.loan.watch(self.unwatched.execute_raw(statement)).await
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        self.loan.watch(self.unwatched.execute_unprepared(sql)).await
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        self.loan.watch(self.unwatched.query_one_raw(statement)).await
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        self.loan.watch(self.unwatched.query_all_raw(statement)).await
    }
}
