//! What the pool counts, for `/metrics`.

use std::time::Duration;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Registry, Unit};

use super::HsmError;
use super::device::Task;

type Labels<const N: usize> = [(&'static str, &'static str); N];

pub(super) struct Metrics {
    jobs: Family<Labels<2>, Counter>,
    durations: Family<Labels<1>, Histogram>,
    pub(super) abandoned: Counter,
}

impl Default for Metrics {
    fn default() -> Self {
        let histogram: fn() -> Histogram = || Histogram::new(exponential_buckets(0.000_25, 4.0, 10));
        Self {
            jobs: Family::default(),
            durations: Family::new_with_constructor(histogram),
            abandoned: Counter::default(),
        }
    }
}

impl Metrics {
    pub(super) fn record(&self, task: Task, error: Option<&HsmError>, took: Duration) {
        let kind = ("kind", if task == Task::Use { "use" } else { "management" });
        let outcome = match error {
            None => "ok",
            Some(HsmError::Unavailable(_) | HsmError::PinRejected(_) | HsmError::Setup(_)) => "unavailable",
            Some(HsmError::Overloaded) => "overloaded",
            Some(HsmError::Full) => "full",
            Some(HsmError::MissingKey(_)) => "missing_key",
            Some(HsmError::DamagedKey(_)) => "damaged_key",
            Some(HsmError::BadDelivery) => "bad_delivery",
        };
        self.jobs.get_or_create(&[kind, ("outcome", outcome)]).inc();
        self.durations.get_or_create(&[kind]).observe(took.as_secs_f64());
    }

    pub(super) fn register(&self, registry: &mut Registry) {
        registry.register("hsm_jobs", "Jobs given to the HSM", self.jobs.clone());
        let help = "How long a job took, with its wait in the queue";
        registry.register_with_unit("hsm_job_duration", help, Unit::Seconds, self.durations.clone());
        let help = "Connections given up because a call did not return";
        registry.register("hsm_abandoned_connections", help, self.abandoned.clone());
    }
}
