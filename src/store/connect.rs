//! Opening a database, and bringing its schema up to date.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use prometheus_client::metrics::counter::Counter;
use sea_orm::sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous};
use sea_orm::{ConnectOptions, DatabaseConnection, EntityTrait};
use sea_orm_migration::{MigratorTrait, SchemaManager, seaql_migrations};

use super::cache::Caches;
use super::database::Database;
use super::error::Result;
use super::gate::Gate;
use super::migrations::Migrator;
use super::pool::Pool;
use super::postgres::Server;
use super::{Store, StoreError, feed};
use crate::config::Postgres;

const PATIENCE: Duration = Duration::from_secs(5);
const SQLITE_READERS: u32 = 4;
/// Any commit empties the readers' caches, so only the writer gains by a large one.
const WRITER_CACHE_KIB: u32 = 12 * 1024;
const READER_CACHE_KIB: u32 = 1024;
const MIGRATION_LOCK: i64 = i64::from_be_bytes(*b"halfkey1");

impl Store {
    /// Connects, and changes nothing. A SQLite file must exist already, so that a mistyped path
    /// is an error and not an empty broker. There is no other way to get a [`Gate`], and so to open a session.
    pub(crate) async fn connect(url: &str, max_connections: u32, accounts: u64, sites: u64) -> Result<(Self, Gate)> {
        let server = if url.starts_with("sqlite:") { None } else { Some(postgres(url).await?) };
        let (writers, readers) = if server.is_none() {
            Self::sqlite_file(url).as_deref().map_or(Ok(()), require)?;
            (1, max_connections.min(SQLITE_READERS))
        } else {
            // Writers have a pool of their own, so that a transaction that reads through the store cannot starve
            // itself. The feed and the reports take one connection each.
            let writers = (max_connections / 2).max(1);
            (writers, max_connections.saturating_sub(writers + 2).max(1))
        };
        let is_cut_off = Arc::default();
        let open = async |size, cache_kib, seconds, is_lazy| {
            let connections = match &server {
                Some(server) => server.pool(size),
                None => sqlite(url, size, cache_kib, is_lazy).await?,
            };
            Ok::<_, StoreError>(Pool::new(connections, size, Duration::from_secs(seconds), &is_cut_off))
        };
        let database = Arc::new(Database {
            writer: open(writers, WRITER_CACHE_KIB, 10, false).await?,
            reader: open(readers, READER_CACHE_KIB, 10, true).await?,
            reports: open(1, READER_CACHE_KIB, 30, true).await?,
            feed: open(1, READER_CACHE_KIB, 5, true).await?,
            caches: Caches::new(accounts, sites),
            revocations: Default::default(),
            is_closed: false.into(),
            is_cut_off,
            commits: Counter::default(),
            probed_in: 0.into(),
        });
        let store = Self::new(database);
        Ok((store.clone(), Gate::start(store)))
    }

    /// The file that a `sqlite:` URL names.
    pub(crate) fn sqlite_file(url: &str) -> Option<PathBuf> {
        let options: SqliteConnectOptions = Some(url).filter(|url| url.starts_with("sqlite:"))?.parse().ok()?;
        Some(options.get_filename().to_owned())
    }

    /// How many migrations are applied and how many wait. Refuses a newer version's database.
    pub(crate) async fn migration_state(&self) -> Result<(usize, usize)> {
        let known: Vec<String> = Migrator::migrations().iter().map(|step| step.name().to_owned()).collect();
        if !SchemaManager::new(&self.reader().unwatched()).has_table("seaql_migrations").await? {
            return Ok((0, known.len()));
        }
        let applied = seaql_migrations::Entity::find().all(self.reader()).await?;
        match applied.iter().find(|step| !known.contains(&step.version)) {
            Some(step) => Err(StoreError::Unavailable(format!(
                "it has the migration {:?}, so it belongs to a newer Halfkey or to another program; \
                 run that newer version, or restore a backup made before the upgrade",
                step.version
            ))),
            None => Ok((applied.len(), known.len() - applied.len())),
        }
    }

    /// Applies the waiting migrations in one transaction. Nodes that start together take turns.
    pub(crate) async fn migrate(&self) -> Result<()> {
        if self.migration_state().await?.1 == 0 {
            return Ok(());
        }
        let tx = self.begin().await?;
        // Another node's migration may be a long one.
        tx.set_patience("60s", "0").await?;
        tx.exclude(vec![MIGRATION_LOCK]).await?;
        Migrator::up(&tx.connection().unwatched, None).await?;
        tx.commit().await
    }

    /// Starts following other nodes' changes. Until then nothing is served from a cache.
    pub(crate) async fn start_caching(&self) -> Result<()> {
        feed::follow(&self.database).await
    }
}

fn require(file: &Path) -> Result<()> {
    if file.is_file() {
        return Ok(());
    }
    let file = file.display();
    Err(StoreError::Unavailable(format!("{file} does not exist; correct database.url, or run `halfkey init`")))
}

async fn postgres(url: &str) -> Result<Server> {
    let settings = Postgres::read(url).map_err(|rule| StoreError::Unavailable(format!("database.url {rule}")))?;
    Server::reach(&settings).await.map_err(|cause| StoreError::Unavailable(format!("{cause:#}")))
}

async fn sqlite(url: &str, size: u32, cache_kib: u32, is_lazy: bool) -> Result<DatabaseConnection> {
    let mut options = ConnectOptions::new(url);
    options.max_connections(size).connect_lazy(is_lazy).acquire_timeout(PATIENCE).sqlx_logging(false);
    options.test_before_acquire_if_idle_for(Duration::from_secs(1));
    // FULL: a reply that says "enrolled" or "revoked" must survive a power cut.
    options.map_sqlx_sqlite_opts(move |options| {
        let options = options.pragma("cache_size", format!("-{cache_kib}")).row_buffer_size(256);
        let options = options.journal_mode(SqliteJournalMode::Wal).synchronous(SqliteSynchronous::Full);
        // A longer log writes a busy page back once for many commits. A batch's statements are large, and
        // seldom of the same length twice, so few are worth keeping.
        options.busy_timeout(PATIENCE).pragma("wal_autocheckpoint", "8000").statement_cache_capacity(32)
    });
    // SeaORM's messages quote the URL, which may hold a password.
    let hide = |cause: sea_orm::DbErr| StoreError::Unavailable(cause.to_string().replace(url, "database.url"));
    sea_orm::Database::connect(options).await.map_err(hide)
}
