//! Running jobs again and again, each in a task of its own, so that a slow or failing one delays no other.

use std::fmt::Display;
use std::panic::AssertUnwindSafe;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio::sync::watch;
use tokio::task::JoinSet;
use tokio::time::timeout;

use crate::broker::base::Result;

/// A round that takes longer is dropped, which is as safe as a crash. Otherwise a hung one would end its job for good.
const LONGEST_ROUND: Duration = Duration::from_mins(10);

pub(crate) struct Job {
    /// Completes "cannot …" in the log.
    purpose: &'static str,
    pub(super) longest_round: Duration,
    /// In place of the scheduler's interval.
    rest: Option<Duration>,
    round: Box<dyn Fn() -> BoxFuture<'static, Result<(), String>> + Send + Sync>,
}

impl Job {
    /// `round` does the job once, with a clone of `worker`.
    pub(crate) fn new<W, F, E>(
        purpose: &'static str,
        worker: &W,
        round: impl Fn(W) -> F + Send + Sync + 'static,
    ) -> Self
    where
        W: Clone + Send + Sync + 'static,
        F: Future<Output = Result<(), E>> + Send + 'static,
        E: Display,
    {
        let worker = worker.clone();
        let round = move || round(worker.clone()).map(|outcome| outcome.map_err(|cause| format!("{cause:#}"))).boxed();
        Self { purpose, longest_round: LONGEST_ROUND, rest: None, round: Box::new(round) }
    }

    pub(super) fn resting(self, rest: Duration) -> Self {
        Self { rest: Some(rest), ..self }
    }

    /// Whatever comes of the round, the job is tried again next time.
    async fn run_round(&self) {
        let cause = match timeout(self.longest_round, AssertUnwindSafe((self.round)()).catch_unwind()).await {
            Ok(Ok(Ok(()))) => return,
            Ok(Ok(Err(cause))) => cause,
            Ok(Err(_)) => "the round panicked".to_owned(),
            Err(_) => "the round took too long".to_owned(),
        };
        tracing::warn!(%cause, "cannot {}", self.purpose);
    }
}

pub(crate) struct RunningJobs {
    /// Dropping the sender tells every job to stop.
    stop: watch::Sender<()>,
    tasks: JoinSet<()>,
}

impl RunningJobs {
    /// Each job has its first round at once, and rests for `interval` after each.
    pub(crate) fn start(jobs: Vec<Job>, interval: Duration) -> Self {
        let (stop, mut tasks) = (watch::Sender::new(()), JoinSet::new());
        for job in jobs {
            let mut stopping = stop.subscribe();
            tasks.spawn(async move {
                job.run_round().await;
                while timeout(job.rest.unwrap_or(interval), stopping.changed()).await.is_err() {
                    job.run_round().await;
                }
            });
        }
        Self { stop, tasks }
    }

    /// Each job still finishes its present round, or its first. The future ends when all have; dropping it aborts them.
    pub(crate) fn stop(self) -> impl Future<Output = ()> {
        drop(self.stop);
        self.tasks.join_all().map(drop)
    }
}
