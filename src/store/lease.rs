//! Leases, by which one node does a job that many may try. A crash ends one by its expiry.

use std::time::Duration;

use sea_orm::ColumnTrait;
use uuid::Uuid;

use super::records::guard::{TurnRow, turns};
use super::{Result, Store, StoreError};
use crate::protocol::time::Timestamp;

pub(crate) struct Lease(TurnRow);

impl TurnRow {
    /// A lease that would outlast `length` from now was taken before the clock was set back.
    pub(super) fn is_held(&self, length: Duration, now: Timestamp) -> bool {
        now < self.expires_at && self.expires_at <= now + length * 2
    }
}

impl Store {
    /// `None` while somebody else holds it.
    pub(crate) async fn try_lease(&self, job: &str, length: Duration, now: Timestamp) -> Result<Option<Lease>> {
        let key = format!("lease {job}").into_bytes();
        let lease = TurnRow { key: key.clone(), holder: Uuid::new_v4(), address: None, expires_at: now + length };
        let tx = self.begin().await?;
        match tx.lock::<TurnRow>(key).await? {
            Some(other) if other.is_held(length, now) => return Ok(None),
            Some(_) => tx.save(&lease).await?,
            None => match tx.insert(&lease).await {
                Err(StoreError::Conflict) => return Ok(None),
                outcome => outcome?,
            },
        }
        tx.commit().await?;
        Ok(Some(Lease(lease)))
    }

    /// Ends every lease and turn. Those in a restored database are held by nobody.
    pub(crate) async fn end_all_leases(&self) -> Result<()> {
        self.purge::<turns::Entity>(turns::Column::Key, turns::Column::Key.is_not_null()).await
    }

    pub(crate) async fn end_lease(&self, Lease(lease): Lease) -> Result<()> {
        let tx = self.begin().await?;
        if tx.lock::<TurnRow>(lease.key.clone()).await?.is_some_and(|row| row.holder == lease.holder) {
            tx.delete::<TurnRow>(lease.key).await?;
        }
        tx.commit().await
    }
}
