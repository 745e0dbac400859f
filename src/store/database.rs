//! The connections to one database, and its caches. The store's background tasks share them with it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI64};

use prometheus_client::metrics::counter::Counter;

use super::cache::Caches;
use super::pool::Pool;
use super::revocations::Revocations;

pub(super) struct Database {
    /// For quick look-ups by an index.
    pub(super) reader: Pool,
    /// One connection for the searches and counts that may take long, so that they hold up nothing else.
    pub(super) reports: Pool,
    /// One connection for the change feed, which switches the caches off if it has to wait.
    pub(super) feed: Pool,
    /// On SQLite a single connection, so that writers queue here and not on the file's lock.
    pub(super) writer: Pool,
    pub(super) caches: Caches,
    pub(super) revocations: Revocations,
    pub(super) is_closed: AtomicBool,
    pub(super) is_cut_off: Arc<AtomicBool>,
    pub(super) commits: Counter,
    /// The second in which a readiness check last committed.
    pub(super) probed_in: AtomicI64,
}

impl Database {
    pub(super) fn pools(&self) -> [&Pool; 4] {
        [&self.reader, &self.reports, &self.feed, &self.writer]
    }
}
