//! Counting events in windows of time, on this node. Sharing the counts would cost each event a commit.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::Mutex;
use std::time::Duration;

use super::lock;
use crate::protocol::time::Timestamp;

/// A limiter with this many open windows starts afresh, so that strangers cannot fill the memory with addresses.
const MAX_WINDOWS: usize = 100_000;

#[derive(Clone, Copy)]
pub(crate) struct Rate {
    pub(crate) most: u32,
    pub(crate) within: Duration,
}

#[derive(Clone, Copy)]
struct Window {
    opened_at: Timestamp,
    length: Duration,
    events: u32,
}

impl Window {
    /// A clock that has been set back closes it too.
    fn is_open(&self, now: Timestamp) -> bool {
        (self.opened_at - self.length..self.opened_at + self.length).contains(&now)
    }

    fn allows(&self, rate: Rate, now: Timestamp) -> Result<(), Duration> {
        let is_spent = self.is_open(now) && self.events >= rate.most;
        if is_spent { Err((self.opened_at + self.length).since(now)) } else { Ok(()) }
    }
}

pub(crate) struct RateLimiter<K>(Mutex<HashMap<K, Window>>);

impl<K> Default for RateLimiter<K> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Hash + Eq> RateLimiter<K> {
    /// Counts an event, and returns the window's count. If the rate is spent, the error is the time to wait.
    pub(crate) fn count(&self, key: K, rate: Rate, now: Timestamp) -> Result<u32, Duration> {
        self.count_many(key, 1, rate, now)
    }

    /// Counts `events` at once. They are let in together unless the rate is spent already.
    pub(crate) fn count_many(&self, key: K, events: u32, rate: Rate, now: Timestamp) -> Result<u32, Duration> {
        let (mut windows, fresh) = (lock(&self.0), Window { opened_at: now, length: rate.within, events: 0 });
        if windows.len() >= MAX_WINDOWS {
            windows.clear();
        }
        let window = windows.entry(key).or_insert(fresh);
        if !window.is_open(now) {
            *window = fresh;
        }
        window.allows(rate, now)?;
        window.events = window.events.saturating_add(events);
        Ok(window.events)
    }

    /// As [`count`](Self::count), but it counts nothing.
    pub(crate) fn check(&self, key: &K, rate: Rate, now: Timestamp) -> Result<(), Duration> {
        lock(&self.0).get(key).map_or(Ok(()), |window| window.allows(rate, now))
    }

    pub(crate) fn events(&self, key: &K, now: Timestamp) -> u32 {
        lock(&self.0).get(key).filter(|window| window.is_open(now)).map_or(0, |window| window.events)
    }

    pub(crate) fn forget_closed(&self, now: Timestamp) {
        lock(&self.0).retain(|_, window| window.is_open(now));
    }
}
