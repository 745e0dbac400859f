//! The database, with caches in front. The only user of SeaORM and moka.
//!
//! Reads go through [`Store`]. Changes go through a [`Tx`], which also tells every node's caches
//! what it changed. Logins go through the gate, which commits many at once.

mod accounts;
mod audit;
mod cache;
mod caps;
mod census;
mod certificates;
mod cohorts;
mod connect;
mod data_keys;
mod deletion;
mod error;
mod feed;
mod finder;
mod gate;
mod integrity;
mod invitations;
mod keys;
mod lease;
mod members;
#[path = "../../migrations/mod.rs"]
mod migrations;
mod oidc;
mod page;
mod pool;
mod purge;
mod records;
mod sessions;
mod sites;
mod snapshot;
mod tenants;
mod tx;
mod usage;
mod values;
mod vaults;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI64, Ordering};

use prometheus_client::metrics::counter::Counter;
use prometheus_client::registry::Registry;
use sea_orm::{ConnectionTrait, DbBackend, EntityTrait, PrimaryKeyTrait};

use crate::fair::Meter;
use pool::Pool;

pub(crate) use accounts::AccountFilter;
pub(crate) use audit::AuditFilter;
pub(crate) use caps::Capped;
pub(crate) use census::Census;
pub(crate) use error::StoreError;
pub(crate) use feed::Change;
pub(crate) use gate::{AccountWrite, Claim, Settled, Settlement};
pub(crate) use invitations::Withdrawal;
pub(crate) use lease::Lease;
pub(crate) use page::{Page, Paging};
pub(crate) use records::Record;
pub(crate) use records::account::{Account, Invitation, Session};
pub(crate) use records::audit::AuditEntry;
pub(crate) use records::certificate::Certificate;
pub(crate) use records::hsm_key::{HsmKey, KeyKind, PublicHalf};
pub(crate) use records::installation::Installation;
pub(crate) use records::member::{ConsoleSession, Member, MemberInvitation};
pub(crate) use records::oidc::{Grant, GrantToken, OidcClient, ProviderSession};
pub(crate) use records::site::{CheckProvider, SealedKey, Site};
pub(crate) use records::tenant::{Tenant, Token};
pub(crate) use records::usage::{HourCounts, Limits, Quota};
pub(crate) use records::vault::{Vault, VaultVersion};
pub(crate) use sites::SiteRecords;
pub(crate) use tx::Tx;
pub(crate) use usage::{Resource, Totals};
pub(crate) use values::Json;

type Result<T> = std::result::Result<T, StoreError>;
type KeyOf<R> = <<<R as sea_orm::ModelTrait>::Entity as EntityTrait>::PrimaryKey as PrimaryKeyTrait>::ValueType;

#[derive(Clone)]
pub(crate) struct Store {
    database: Arc<Database>,
    gate: gate::Gate,
    finder: finder::Finder,
}

/// What the store's background tasks share with it.
struct Database {
    /// For quick look-ups by an index.
    reader: Pool,
    /// One connection for the searches and counts that may take long, so that they hold up nothing else.
    reports: Pool,
    /// One connection for the change feed, which switches the caches off if it has to wait.
    feed: Pool,
    /// On SQLite a single connection, so that writers queue here and not on the file's lock.
    writer: Pool,
    caches: cache::Caches,
    is_closed: AtomicBool,
    is_cut_off: Arc<AtomicBool>,
    commits: Counter,
    /// The second in which [`Store::ping`] last committed.
    probed_in: AtomicI64,
    /// The guard's audit entries, by site or else by tenant.
    escalations: Meter<Option<uuid::Uuid>>,
}

impl Database {
    fn pools(&self) -> [&Pool; 4] {
        [&self.reader, &self.reports, &self.feed, &self.writer]
    }
}

impl Store {
    fn reader(&self) -> &Pool {
        &self.database.reader
    }

    fn reports(&self) -> &Pool {
        &self.database.reports
    }

    fn caches(&self) -> &cache::Caches {
        &self.database.caches
    }

    pub(crate) async fn begin(&self) -> Result<Tx> {
        Tx::begin(&self.database).await
    }

    /// Reads a row from the database, never from a cache.
    pub(crate) async fn get<R: Record>(&self, id: KeyOf<R>) -> Result<Option<R>> {
        Ok(Box::pin(R::Entity::find_by_id(id).one(self.reader())).await?)
    }

    pub(crate) fn register_metrics(&self, registry: &mut Registry) {
        registry.register("database_commits", "Transactions committed", self.database.commits.clone());
    }

    /// Whether the database can be read and written. The first write matches no row, so it costs no commit.
    pub(crate) async fn ping(&self) -> Result<()> {
        self.get::<Installation>(1).await?;
        self.database.writer.execute_unprepared("UPDATE installation SET revision = revision WHERE id = 0").await?;
        // Only a real commit waits for a synchronous replica. Anybody may ask, so a success stands for a second.
        let (writer, second) = (&self.database.writer, crate::clock::now().seconds());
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
