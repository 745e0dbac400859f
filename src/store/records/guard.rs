//! The guard's three tables.

use std::time::Duration;

use uuid::Uuid;

use super::record;
use crate::protocol::time::Timestamp;

record! {
    CounterRow in counters = "counters" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub key: Vec<u8>,
        pub count: i64,
        pub changed_at: Timestamp,
        pub expires_at: Timestamp,
    }
}

record! {
    /// An attempt that has been admitted and awaits its verdict, on whichever node.
    TurnRow in turns = "turns" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub key: Vec<u8>,
        pub holder: Uuid,
        pub address: Option<Vec<u8>>,
        pub expires_at: Timestamp,
    }
}

impl TurnRow {
    /// A lease that would outlast `length` from now was taken before the clock was set back.
    pub(in crate::store) fn is_held(&self, length: Duration, now: Timestamp) -> bool {
        now < self.expires_at && self.expires_at <= now + length * 2
    }
}

record! {
    /// A challenge or ticket that has had its verdict.
    SpentRow in spent = "spent" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Vec<u8>,
    }
}
