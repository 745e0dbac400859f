//! Leases, by which one node does a job that many may try. A crash ends one by its expiry.

use std::time::Duration;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::guard::TurnRow;
use crate::store::records::guard::turns::{Column, Entity};
use crate::store::{Store, StoreError};

pub(crate) struct Lease {
    store: Store,
    row: TurnRow,
}

impl Lease {
    /// `None` while somebody else holds it.
    pub(crate) async fn try_take(store: &Store, job: &str, length: Duration, now: Timestamp) -> Result<Option<Self>> {
        let key = format!("lease {job}").into_bytes();
        let row = TurnRow { key: key.clone(), holder: Uuid::new_v4(), address: None, expires_at: now + length };
        let tx = store.begin().await?;
        match Entity::find_by_id(key).lock_exclusive().one(tx.connection()).await? {
            Some(other) if other.is_held(length, now) => return Ok(None),
            Some(_) => tx.save_row(&row).await?,
            None => match tx.insert_rows(std::slice::from_ref(&row)).await {
                Err(StoreError::Conflict) => return Ok(None),
                outcome => outcome?,
            },
        }
        tx.commit().await?;
        Ok(Some(Self { store: store.clone(), row }))
    }

    /// A lease that has run out, and that somebody else has taken, stays theirs.
    pub(crate) async fn end(self) -> Result<()> {
        let tx = self.store.begin().await?;
        let own = Entity::delete_many().filter(Column::Key.eq(self.row.key)).filter(Column::Holder.eq(self.row.holder));
        own.exec(tx.connection()).await?;
        tx.commit().await
    }

    /// Ends every lease and turn. Those in a restored database are held by nobody.
    pub(crate) async fn end_all(store: &Store) -> Result<()> {
        store.purge::<Entity>(Column::Key, Column::Key.is_not_null()).await
    }
}
