//! Sharing what is scarce, so that no tenant or stranger can take it from the others.
//!
//! Every request works for one [`Party`]. The listeners, the database's connections, the HSM and the hashing
//! pool each serve the waiting parties in turn. A party that is alone may fill any of them, and once one is
//! full, only the parties that hold their share of it or more are refused.

mod party;
mod queue;
mod rate_limiter;
mod turnstile;

#[cfg(test)]
mod tests;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub(crate) use party::{Party, Seat, Seats};
pub(crate) use queue::Queue;
pub(crate) use rate_limiter::{Rate, RateLimiter};
pub(crate) use turnstile::{Permit, Turnstile};

/// Whether a party that holds `own` of the `total` places taken by `parties` may have one more.
fn has_room(limit: usize, total: usize, parties: usize, own: usize) -> bool {
    total < limit || own < limit.div_ceil(parties + usize::from(own == 0))
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
