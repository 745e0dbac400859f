//! Keeping a number of calls in flight, and timing them. Any call that fails ends the run.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Context;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use serde::Serialize;
use serde::de::IgnoredAny;
use tokio::task::JoinSet;

use super::scratch::{Counts, Running};
use super::users::Users;
use crate::cli::client::ApiClient;
use crate::protocol::random;

/// The two sides take turns, so that a change in the machine's speed falls on both.
pub(super) const ROUNDS: u32 = 4;

type Call = dyn Fn(usize) -> BoxFuture<'static, anyhow::Result<()>> + Send + Sync;

pub(super) struct Load {
    /// Takes the number of the caller.
    call: Arc<Call>,
    callers: u32,
}

#[derive(Default)]
pub(super) struct Timings {
    pub(super) calls: Vec<Duration>,
    pub(super) elapsed: Duration,
}

#[derive(Clone, Copy, Serialize)]
pub(super) struct Speed {
    pub(super) per_second: f64,
    pub(super) p50_ms: f64,
    pub(super) p99_ms: f64,
}

#[derive(Serialize)]
pub(super) struct Comparison {
    pub(super) broker: Speed,
    pub(super) floor: Speed,
    pub(super) ratio: f64,
    #[serde(rename = "per_login", skip_serializing_if = "Option::is_none")]
    pub(super) cost: Option<Counts>,
}

fn below(limit: u32) -> u32 {
    u32::from_be_bytes(random::bytes()) % limit
}

pub(super) fn percentile_ms(times: &mut [Duration], percent: usize) -> f64 {
    times.sort_unstable();
    times.get(times.len() * percent / 100).map_or(0.0, |time| time.as_secs_f64() * 1000.0)
}

impl Load {
    pub(super) fn new<F>(callers: u32, call: impl Fn(usize) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = anyhow::Result<()>> + Send + 'static,
    {
        Self { call: Arc::new(move |caller| call(caller).boxed()), callers }
    }

    /// Each caller keeps to one site, as a site's server does, and picks its accounts at random.
    pub(super) fn logins(users: &Arc<Users>, callers: u32) -> Self {
        let users = Arc::clone(users);
        Self::new(callers, move |caller| {
            let users = Arc::clone(&users);
            async move {
                let site = users.sites.get(caller % users.sites.len()).context("there is no site")?;
                site.log_in(&site.api, below(users.per_site)).await.map(drop)
            }
        })
    }

    pub(super) fn floor_logins(users: &Arc<Users>, floor: &Running, callers: u32) -> Self {
        let (users, origin) = (Arc::clone(users), floor.origin.clone());
        Self::new(callers, move |_| {
            let (users, origin) = (Arc::clone(&users), origin.clone());
            async move {
                let site = users.first()?;
                site.log_in(&site.api.at(origin), below(users.per_site)).await.map(drop)
            }
        })
    }

    pub(super) fn session_checks(api: ApiClient, bodies: Arc<Vec<String>>, callers: u32) -> Self {
        Self::new(callers, move |_| {
            let (api, body) = (api.clone(), bodies.get(below(u32::MAX) as usize % bodies.len()).cloned());
            async move { api.exchange("/v1/sessions/verify", body.unwrap_or_default()).await.map(|IgnoredAny| ()) }
        })
    }

    pub(super) async fn run(&self, time: Duration, into: &mut Timings) -> anyhow::Result<()> {
        let (start, mut callers) = (Instant::now(), JoinSet::new());
        for caller in 0..self.callers as usize {
            let call = Arc::clone(&self.call);
            callers.spawn(async move {
                let mut times = Vec::new();
                while times.is_empty() || start.elapsed() < time {
                    let began = Instant::now();
                    call(caller).await?;
                    times.push(began.elapsed());
                }
                anyhow::Ok(times)
            });
        }
        while let Some(times) = callers.join_next().await {
            into.calls.extend(times??);
        }
        into.elapsed += start.elapsed();
        Ok(())
    }
}

impl Timings {
    pub(super) fn speed(&mut self) -> Speed {
        Speed {
            per_second: self.calls.len() as f64 / self.elapsed.as_secs_f64(),
            p50_ms: percentile_ms(&mut self.calls, 50),
            p99_ms: percentile_ms(&mut self.calls, 99),
        }
    }
}

impl Comparison {
    pub(super) fn of(mut broker: Timings, mut floor: Timings) -> Self {
        let (broker, floor) = (broker.speed(), floor.speed());
        Self { broker, floor, ratio: broker.per_second / floor.per_second, cost: None }
    }
}

/// Also returns how many calls the broker answered, with those of the warm-up, which is not timed.
pub(super) async fn compare(broker: &Load, floor: &Load, time: Duration) -> anyhow::Result<(Comparison, usize)> {
    let [mut warm_up, mut real, mut bare] = std::array::from_fn(|_| Timings::default());
    floor.run(time / ROUNDS / 2, &mut Timings::default()).await?;
    broker.run(time / ROUNDS, &mut warm_up).await?;
    for _ in 0..ROUNDS {
        floor.run(time / ROUNDS, &mut bare).await?;
        broker.run(time / ROUNDS, &mut real).await?;
    }
    let answered = warm_up.calls.len() + real.calls.len();
    Ok((Comparison::of(real, bare), answered))
}
