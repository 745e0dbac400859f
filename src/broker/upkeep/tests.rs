use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use tokio::time::sleep;

use super::{Job, RunningJobs};
use crate::broker::scratch::Scratch;
use crate::protocol::time::days;
use crate::store::purged_table_sizes;

const INTERVAL: Duration = Duration::from_millis(1);

/// A job that counts the rounds that it begins.
fn counted<F: Future<Output = Result<(), &'static str>> + Send + 'static>(round: fn() -> F) -> (Job, Arc<AtomicU32>) {
    let count = Arc::new(AtomicU32::new(0));
    let job = Job::new("test", &count, move |count| {
        count.fetch_add(1, Ordering::Relaxed);
        round()
    });
    (job, count)
}

#[tokio::test]
async fn a_job_that_hangs_fails_or_panics_delays_no_other_and_is_tried_again() {
    let (hung, hung_rounds) = counted(std::future::pending);
    let mut given_up = counted(std::future::pending);
    given_up.0.longest_round = INTERVAL;
    let others = [
        given_up,
        counted(|| async { Err("broken") }),
        counted(|| async { panic!("broken") }),
        counted(|| async { Ok(()) }),
    ];
    let (others, rounds): (Vec<_>, Vec<_>) = others.into_iter().unzip();
    let _running = RunningJobs::start([hung].into_iter().chain(others).collect(), INTERVAL);
    let three_rounds_each = async {
        while rounds.iter().any(|count| count.load(Ordering::Relaxed) < 3) {
            sleep(INTERVAL).await;
        }
    };
    tokio::time::timeout(Duration::from_mins(1), three_rounds_each).await.expect("a job has stopped");
    assert_eq!(hung_rounds.load(Ordering::Relaxed), 1);
}

#[tokio::test]
async fn one_round_of_the_brokers_jobs_rotates_and_purges_what_is_due() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    scratch.user_in_session(site).await;
    let after_round = async |wait| {
        scratch.wait(wait);
        RunningJobs::start(scratch.upkeep(), days(1)).stop().await;
        let [sessions, spent_challenges, _] = purged_table_sizes(&scratch.base().store).await.unwrap();
        (scratch.site(site).await.generation, sessions, spent_challenges)
    };
    assert_eq!(after_round(Duration::ZERO).await, (1, 1, 1));
    assert_eq!(after_round(days(30)).await, (2, 0, 0));
}
