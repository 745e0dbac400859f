//! Logins, failures and renewals by the hour. A node counts in memory and the upkeep adds its counts to the
//! database, so a login pays no commit and a crash loses one round's counts.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use uuid::Uuid;

use super::{Clock, Result};
use crate::protocol::time::Timestamp;
use crate::store::{HourCounts, Store, StoreError};

#[derive(Clone, Copy)]
pub(crate) enum LoginEvent {
    Login,
    Failure,
    Renewal,
}

/// Hours since 1970.
pub(crate) fn hour_of(time: Timestamp) -> i64 {
    time.seconds() / 3600
}

pub(crate) struct LoginCounts {
    store: Store,
    clock: Clock,
    /// The counts are kept in key order, so that two nodes' flushes cannot deadlock.
    pending: Mutex<BTreeMap<(Uuid, i64), HourCounts>>,
}

impl LoginCounts {
    pub(super) fn new(store: Store, clock: Clock) -> Self {
        Self { store, clock, pending: Mutex::default() }
    }

    fn pending(&self) -> MutexGuard<'_, BTreeMap<(Uuid, i64), HourCounts>> {
        self.pending.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn count(&self, site_id: Uuid, event: LoginEvent) {
        let (logins, failures, renewals) = match event {
            LoginEvent::Login => (1, 0, 0),
            LoginEvent::Failure => (0, 1, 0),
            LoginEvent::Renewal => (0, 0, 1),
        };
        self.add(HourCounts { site_id, hour: hour_of(self.clock.now()), logins, failures, renewals });
    }

    fn add(&self, more: HourCounts) {
        let add = |counts: &mut HourCounts| {
            counts.logins += more.logins;
            counts.failures += more.failures;
            counts.renewals += more.renewals;
        };
        self.pending().entry((more.site_id, more.hour)).and_modify(add).or_insert_with(|| more.clone());
    }

    /// Counts that could not be staged wait for the next time. Those of a commit that fails do not,
    /// for it may have taken effect.
    pub(crate) async fn flush(&self) -> Result<()> {
        let counts: Vec<_> = std::mem::take(&mut *self.pending()).into_values().collect();
        if counts.is_empty() {
            return Ok(());
        }
        let staged = async {
            let tx = self.store.begin().await?;
            tx.unscoped::<HourCounts>().add(&counts).await?;
            Ok::<_, StoreError>(tx)
        };
        let tx = staged.await.inspect_err(|_| counts.iter().for_each(|counts| self.add(counts.clone())))?;
        Ok(tx.commit().await?)
    }
}
