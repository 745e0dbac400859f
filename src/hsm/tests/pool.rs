//! The queue, on a device that the test holds up.

use std::sync::{Mutex, mpsc};

use futures_util::FutureExt;

use super::*;
use crate::hsm::pool::Limits;

const PATIENT: Duration = Duration::from_secs(120);

async fn pool(workers: usize, queue: usize, login_deadline: Duration) -> (Rig, Pool) {
    let rig = Rig::new(Backend::Software, None).await;
    let (device, _) = connect(&rig.config, workers).unwrap();
    (rig, Pool::start(device, Limits { workers, queue, login_deadline, management_deadline: PATIENT }).unwrap())
}

/// Hangs one worker in a management job until the sender is dropped.
fn hang(pool: &Pool) -> mpsc::Sender<()> {
    let ((release, released), (start, started)) = (mpsc::channel(), mpsc::channel());
    let mut job = Box::pin(pool.run(Task::Make, move |_| {
        start.send(()).unwrap();
        Ok(released.recv())
    }));
    assert!((&mut job).now_or_never().is_none());
    started.recv().unwrap();
    release
}

#[tokio::test]
async fn logins_go_first_and_the_queue_is_bounded() {
    let (_rig, pool) = pool(1, 2, PATIENT).await;
    let release = hang(&pool);
    let order = Arc::new(Mutex::new(Vec::new()));
    let job = |task, name: &'static str| {
        let order = Arc::clone(&order);
        pool.run(task, move |_| {
            order.lock().unwrap().push(name);
            Ok(())
        })
    };
    let (rotation, first, second, third, ()) = tokio::join!(
        biased;
        job(Task::Make, "rotation"),
        job(Task::Use, "first"),
        job(Task::Use, "second"),
        job(Task::Use, "third"),
        async { drop(release) },
    );
    assert_eq!([rotation, first, second, third], [Ok(()), Ok(()), Ok(()), Err(HsmError::Overloaded)]);
    assert_eq!(*order.lock().unwrap(), ["first", "second", "rotation"]);
}

#[tokio::test]
async fn key_management_takes_one_worker_at_most() {
    let (_rig, pool) = pool(2, 8, PATIENT).await;
    let release = hang(&pool);
    let mut listing = Box::pin(pool.run(Task::List, |keys| keys.labels()));
    for _ in 0..20 {
        assert!((&mut listing).now_or_never().is_none());
        assert_eq!(pool.run(Task::Use, |keys| keys.check_health()).await, Ok(()));
    }
    drop(release);
    assert_eq!(listing.await, Ok(Vec::new()));
}

#[tokio::test]
async fn a_job_past_its_deadline_fails_frees_its_place_and_never_runs() {
    let (_rig, pool) = pool(1, 1, Duration::from_millis(20)).await;
    let release = hang(&pool);
    for _ in 0..3 {
        let late = pool.run(Task::Use, |keys| keys.create_aes_key(&label("late"), AesUse::Root)).await;
        assert!(matches!(late, Err(HsmError::Unavailable(_))), "{late:?}");
    }
    drop(release);
    assert_eq!(pool.run(Task::List, |keys| keys.labels()).await, Ok(Vec::new()));
}

#[tokio::test]
async fn a_worker_outlives_a_panic() {
    let (_rig, pool) = pool(1, 1, PATIENT).await;
    let outcome: Result<(), _> = pool.run(Task::Make, |_| panic!("on purpose")).await;
    assert!(matches!(outcome, Err(HsmError::Unavailable(_))));
    assert_eq!(pool.run(Task::List, |keys| keys.labels()).await, Ok(Vec::new()));
}
