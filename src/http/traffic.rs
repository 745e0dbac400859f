//! What is counted of requests, and how many may be in flight.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Registry, Unit};

use crate::fair::{Party, Seat, Seats};

/// Only fixed words can be labels, so no request can add a series or name an account.
type Labels<const N: usize> = [(&'static str, &'static str); N];

/// All three listeners' counts.
pub(super) struct Traffic {
    requests: Family<Labels<3>, Counter>,
    durations: Family<Labels<2>, Histogram>,
    in_flight: Family<Labels<1>, Gauge>,
    lanes: std::sync::Mutex<Vec<Gauge>>,
    is_draining: AtomicBool,
    serial: AtomicU64,
    scrambler: RandomState,
}

impl Default for Traffic {
    fn default() -> Self {
        let histogram: fn() -> Histogram = || Histogram::new(exponential_buckets(0.000_5, 2.0, 15));
        Self {
            requests: Family::default(),
            durations: Family::new_with_constructor(histogram),
            in_flight: Family::default(),
            lanes: std::sync::Mutex::default(),
            is_draining: AtomicBool::new(false),
            serial: AtomicU64::new(0),
            scrambler: RandomState::new(),
        }
    }
}

impl Traffic {
    /// Scrambled, so that two ids do not tell a client how busy the broker is.
    pub(super) fn new_request_id(&self) -> String {
        hex::encode(self.scrambler.hash_one(self.serial.fetch_add(1, Ordering::Relaxed)).to_be_bytes())
    }

    pub(super) fn lane(&self, name: &'static str, limit: u32) -> Lane {
        let count = self.in_flight.get_or_create_owned(&[("lane", name)]);
        self.lanes.lock().unwrap_or_else(std::sync::PoisonError::into_inner).push(count.clone());
        Lane { count: Arc::new(count), seats: Seats::new(limit as usize) }
    }

    pub(super) fn record(
        &self,
        listener: &'static str,
        operation: &'static str,
        outcome: &'static str,
        took: Duration,
    ) {
        let (listener, operation) = (("listener", listener), ("operation", operation));
        self.requests.get_or_create(&[listener, operation, ("outcome", outcome)]).inc();
        self.durations.get_or_create(&[listener, operation]).observe(took.as_secs_f64());
    }

    /// Also counts the requests whose clients have hung up.
    pub(super) fn is_idle(&self) -> bool {
        self.lanes.lock().unwrap_or_else(std::sync::PoisonError::into_inner).iter().all(|lane| lane.get() == 0)
    }

    pub(super) fn start_draining(&self) {
        self.is_draining.store(true, Ordering::Relaxed);
    }

    pub(super) fn is_draining(&self) -> bool {
        self.is_draining.load(Ordering::Relaxed)
    }

    pub(super) fn register(&self, registry: &mut Registry) {
        registry.register("requests", "Requests answered", self.requests.clone());
        let help = "From a request's headers to its answer";
        registry.register_with_unit("request_duration", help, Unit::Seconds, self.durations.clone());
        registry.register("requests_in_flight", "Requests being worked on", self.in_flight.clone());
    }
}

/// Requests that share a limit. One that is full holds up no other.
pub(super) struct Lane {
    count: Arc<Gauge>,
    seats: Seats,
}

/// Counts a request as in flight, until it is dropped.
pub(super) struct Slot(Arc<Gauge>);

impl Lane {
    pub(super) fn enter(&self, party: Party) -> Option<(Seat, Slot)> {
        let seat = self.seats.take(party)?;
        self.count.inc();
        Some((seat, Slot(Arc::clone(&self.count))))
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.0.dec();
    }
}
