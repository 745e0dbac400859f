//! This node's queue for each identifier: first come, first served.
//!
//! The database decides whose turn it is among nodes. The queue makes the order fair within one,
//! and keeps all but the first attempt from asking the database at all.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use tokio::sync::OwnedMutexGuard;

use crate::protocol::guard::CounterKey;

const MAX_WAITING: usize = 256;

struct Queue {
    head: Arc<tokio::sync::Mutex<()>>,
    length: usize,
}

#[derive(Clone, Default)]
pub(super) struct Queues(Arc<Mutex<HashMap<CounterKey, Queue>>>);

/// A place in a queue. Dropping it lets the next in line go.
pub(super) struct Place {
    queues: Queues,
    key: CounterKey,
    head: Option<OwnedMutexGuard<()>>,
}

impl Queues {
    /// Waits to be first in line; `None` if the line is too long to join.
    pub(super) async fn reach_head(&self, key: CounterKey) -> Option<Place> {
        let head = {
            let mut queues = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            let queue = queues.entry(key).or_insert_with(|| Queue { head: Arc::default(), length: 0 });
            if queue.length >= MAX_WAITING {
                return None;
            }
            queue.length += 1;
            Arc::clone(&queue.head)
        };
        let mut place = Place { queues: self.clone(), key, head: None };
        place.head = Some(head.lock_owned().await);
        Some(place)
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        self.head.take();
        let mut queues = self.queues.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(queue) = queues.get_mut(&self.key) {
            queue.length -= 1;
            if queue.length == 0 {
                queues.remove(&self.key);
            }
        }
    }
}
