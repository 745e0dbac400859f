//! Reading and writing the guard's counters.

use std::collections::HashMap;

use sea_orm::sea_query::OnConflict;
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter};

use crate::protocol::guard::{Counter, CounterKey, no_trust};
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::guard::CounterRow;
use crate::store::records::guard::counters::{Column, Entity};
use crate::store::{Store, Tx};

pub(super) struct Counters(HashMap<Vec<u8>, Counter>);

impl Counters {
    pub(super) fn get(&self, key: &CounterKey, now: Timestamp) -> Option<Counter> {
        self.0.get(key.as_slice()).copied().filter(|counter| now < counter.expires_at)
    }

    pub(super) async fn read(tx: &Tx, keys: Vec<CounterKey>) -> Result<Counters> {
        if keys.is_empty() {
            return Ok(Counters(HashMap::new()));
        }
        let rows = Entity::find().filter(Column::Key.is_in(keys.into_iter().map(Vec::from)));
        Ok(Self::of(rows.all(tx.connection()).await?))
    }

    fn of(rows: Vec<CounterRow>) -> Self {
        let counters = rows.into_iter().map(|row| {
            let count = u32::try_from(row.count).unwrap_or(u32::MAX);
            (row.key, Counter { count, changed_at: row.changed_at, expires_at: row.expires_at })
        });
        Self(counters.collect())
    }
}

/// A counter as it stands, for a report. No verdict may rest on it, since no turn is held.
pub(crate) async fn read_counter(store: &Store, key: CounterKey, now: Timestamp) -> Result<Option<Counter>> {
    Ok(Counters::of(Entity::find_by_id(key.to_vec()).all(store.reader()).await?).get(&key, now))
}

/// Makes `tx` the only transaction, on any node, that touches these counters and their turns, or
/// spends these challenges.
pub(super) async fn exclude(tx: &Tx, keys: Vec<CounterKey>) -> Result<()> {
    tx.exclude(keys.iter().filter_map(|key| key.first_chunk().copied().map(i64::from_be_bytes)).collect()).await
}

/// Removes counters. A counter's key is a MAC under its site's guard key, so nobody can name another site's.
pub(crate) async fn forget_failures(tx: &Tx, keys: Vec<CounterKey>) -> Result<()> {
    write(tx, keys.into_iter().map(|key| (key, None)).collect()).await
}

/// Leaves a device no trust, so that its token is a stranger's.
pub(crate) async fn void_device(tx: &Tx, key: CounterKey, now: Timestamp) -> Result<()> {
    write(tx, [(key, Some(no_trust(now)))].into()).await
}

/// Writes each counter, and removes those given as `None`.
pub(super) async fn write(tx: &Tx, counters: HashMap<CounterKey, Option<Counter>>) -> Result<()> {
    let (mut kept, mut removed) = (Vec::new(), Vec::new());
    for (key, counter) in counters {
        match counter {
            Some(Counter { count, changed_at, expires_at }) => {
                kept.push(
                    CounterRow { key: key.into(), count: count.into(), changed_at, expires_at }.into_active_model(),
                );
            }
            None => removed.push(key.to_vec()),
        }
    }
    if !removed.is_empty() {
        Entity::delete_many().filter(Column::Key.is_in(removed)).exec(tx.connection()).await?;
    }
    if !kept.is_empty() {
        let mut replace = OnConflict::column(Column::Key);
        replace.update_columns([Column::Count, Column::ChangedAt, Column::ExpiresAt]);
        Entity::insert_many(kept).on_conflict(replace).exec_without_returning(tx.connection()).await?;
    }
    Ok(())
}
