//! The change feed, by which a node learns what to drop from its caches.
//!
//! A transaction that changes a cached thing adds the next revision, and each node polls for those above the last
//! that it saw. The price is that such transactions commit one at a time; ordinary logins publish nothing.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::database::Database;
use super::error::{Result, StoreError};
use super::records::installation::{Change, changes, installation};

const POLL: Duration = Duration::from_millis(200);
/// A node further behind than this drops its caches whole.
pub(super) const KEPT_ENTRIES: i64 = 1000;

pub(super) async fn follow(database: &Arc<Database>) -> Result<()> {
    let mut seen = catch_up(database, None).await?;
    let database = Arc::downgrade(database);
    tokio::spawn(async move {
        loop {
            tokio::time::sleep(POLL).await;
            let Some(database) = database.upgrade() else { return };
            // After an outage the database may be another, such as a promoted replica.
            let was_cut_off = database.is_cut_off.load(Ordering::Relaxed);
            let outcome = catch_up(&database, Some(seen).filter(|_| !was_cut_off)).await;
            database.is_cut_off.store(outcome.is_err(), Ordering::Relaxed);
            match outcome {
                Ok(revision) => seen = revision,
                Err(_) if database.is_closed.load(Ordering::Relaxed) => return,
                Err(cause) if !was_cut_off => {
                    tracing::warn!(%cause, "cannot follow the database's changes; caches are off until it answers");
                    // The other connections are most likely lost too, and each would take its own time to show it.
                    database.pools().iter().for_each(|pool| pool.renew());
                }
                Err(_) => {}
            }
        }
    });
    Ok(())
}

async fn catch_up(database: &Database, seen: Option<i64>) -> Result<i64> {
    let asked_at = Instant::now();
    let row = installation::Entity::find_by_id(1).one(&database.feed).await?;
    let newest = row.ok_or_else(|| StoreError::Unavailable("the installation's row is gone".to_owned()))?.revision;
    let learn = |revision, changes: &[Change]| {
        database.caches.forget(changes);
        database.revocations.note(revision, changes);
    };
    match seen {
        Some(seen) if seen == newest => {}
        Some(seen) if (1..=KEPT_ENTRIES).contains(&(newest - seen)) => {
            let missed = changes::Entity::find().filter(changes::Column::Revision.between(seen + 1, newest));
            // An entry that this version cannot read, or one that has been purged, could be anything.
            match missed.order_by_asc(changes::Column::Revision).all(&database.feed).await {
                Ok(entries) if i64::try_from(entries.len()) == Ok(newest - seen) => {
                    entries.iter().for_each(|entry| learn(entry.revision, &entry.changes));
                }
                _ => learn(newest, &[Change::Everything]),
            }
        }
        _ => learn(newest, &[Change::Everything]),
    }
    database.caches.mark_current(asked_at);
    Ok(newest)
}
