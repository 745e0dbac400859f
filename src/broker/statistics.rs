//! Logins, failures and renewals by the hour. A node counts in memory and adds its counts to the
//! database with its chores, so a login pays no commit and a crash loses one round's counts.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use uuid::Uuid;

use super::{Access, Broker, Result};
use crate::clock;
use crate::protocol::policy::within;
use crate::protocol::time::Timestamp;
use crate::store::{HourCounts, StoreError, Totals};

const KEPT_DAYS: u32 = 366;

#[derive(Clone, Copy)]
pub(super) enum Event {
    Login,
    Failure,
    Renewal,
}

#[derive(Clone, Copy)]
pub(crate) enum Step {
    Hour,
    Day,
}

#[derive(Default)]
pub(crate) struct Period {
    pub(crate) at: Timestamp,
    pub(crate) logins: i64,
    pub(crate) failures: i64,
    pub(crate) renewals: i64,
}

/// In key order, so that two nodes' flushes cannot deadlock.
#[derive(Default)]
pub(super) struct Tally(Mutex<BTreeMap<(Uuid, i64), HourCounts>>);

fn this_hour() -> i64 {
    clock::now().seconds() / 3600
}

impl Tally {
    fn pending(&self) -> MutexGuard<'_, BTreeMap<(Uuid, i64), HourCounts>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn count(&self, site_id: Uuid, event: Event) {
        let (logins, failures, renewals) = match event {
            Event::Login => (1, 0, 0),
            Event::Failure => (0, 1, 0),
            Event::Renewal => (0, 0, 1),
        };
        self.add(HourCounts { site_id, hour: this_hour(), logins, failures, renewals });
    }

    fn add(&self, more: HourCounts) {
        let add = |counts: &mut HourCounts| {
            counts.logins += more.logins;
            counts.failures += more.failures;
            counts.renewals += more.renewals;
        };
        self.pending().entry((more.site_id, more.hour)).and_modify(add).or_insert_with(|| more.clone());
    }
}

impl Broker {
    /// Counts that could not be staged wait for the next time. Those of a commit that fails do not,
    /// for it may have taken effect.
    pub(super) async fn flush_statistics(&self) -> Result<()> {
        let counts: Vec<_> = std::mem::take(&mut *self.tally.pending()).into_values().collect();
        if counts.is_empty() {
            return Ok(());
        }
        let staged = async {
            let tx = self.store.begin().await?;
            tx.add_hour_counts(&counts).await?;
            Ok::<_, StoreError>(tx)
        };
        let tx = staged.await.inspect_err(|_| counts.iter().for_each(|counts| self.tally.add(counts.clone())))?;
        Ok(tx.commit().await?)
    }

    pub(super) async fn purge_statistics(&self) -> Result<()> {
        Ok(self.store.purge_hour_counts(this_hour() - 24 * i64::from(KEPT_DAYS)).await?)
    }

    /// The last `count` hours or UTC days, oldest first, ending with the present one.
    pub(crate) async fn statistics(&self, access: &Access, step: Step, count: Option<u32>) -> Result<Vec<Period>> {
        let (hours, usual, most) = match step {
            Step::Hour => (1, 24, 31 * 24),
            Step::Day => (24, 30, KEPT_DAYS),
        };
        let count = count.unwrap_or(usual);
        within("count", count, 1..=most)?;
        self.flush_statistics().await?;
        let last = this_hour() / hours;
        let first = last + 1 - i64::from(count);
        let empty = |period| Period { at: Timestamp::from_seconds(period * hours * 3600), ..Period::default() };
        let mut periods: Vec<_> = (first..=last).map(empty).collect();
        for counts in self.store.hour_counts(access.site().id, first * hours).await? {
            if let Some(period) = usize::try_from(counts.hour / hours - first).ok().and_then(|at| periods.get_mut(at)) {
                period.logins += counts.logins;
                period.failures += counts.failures;
                period.renewals += counts.renewals;
            }
        }
        Ok(periods)
    }

    pub(crate) async fn totals(&self, access: &Access) -> Result<Totals> {
        Ok(self.store.totals(access.site().id, &access.site().generations(), clock::now()).await?)
    }
}
