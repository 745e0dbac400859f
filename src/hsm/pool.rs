//! The threads that talk to the device, and the bounded queue in front of them.
//!
//! Logins go before key management, and only one management job runs at a time, so a slow key
//! generation takes one thread and no more. While logins alone fill the device, a management job is let
//! in after every pause of [`MANAGEMENT_PAUSE`]. Both queues serve the waiting parties in turn.
//!
//! A call into a module cannot be cancelled. When one overstays, its whole crew of threads is dismissed,
//! and a new crew serves the device's successor. The price: the stuck threads stay until their calls return.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};
use std::{io, thread};

use tokio::sync::oneshot;

use super::HsmError;
use super::device::{Device, Keys, Task};
use super::metrics::Metrics;
use crate::fair::{Party, Queue};

/// How long closing waits for a device that has hung.
const CLOSE_DEADLINE: Duration = Duration::from_secs(5);
const MANAGEMENT_PAUSE: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    pub(super) workers: usize,
    /// Jobs that may wait, of logins and of key management each.
    pub(super) queue: usize,
    /// These two count from the call, so they include the wait in the queue.
    pub(super) login_deadline: Duration,
    pub(super) management_deadline: Duration,
}

pub(super) struct Pool {
    shared: Arc<Shared>,
    limits: Limits,
    pub(super) metrics: Metrics,
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    work_arrived: Condvar,
    worker_left: Condvar,
}

#[derive(Default)]
struct State {
    logins: Queue<Box<dyn Job>>,
    management: Queue<Box<dyn Job>>,
    /// When the next management job may go before logins.
    management_due: Option<Instant>,
    crew: Crew,
    closed: bool,
    /// Of this crew and of dismissed ones.
    workers: usize,
}

/// The threads that serve one device.
#[derive(Default)]
struct Crew {
    number: u64,
    /// Weak, so that the crew's last thread closes it.
    device: Option<Weak<dyn Device>>,
    /// When each busy thread began its job.
    running: HashMap<usize, Instant>,
    /// The thread that has the one management job.
    manager: Option<usize>,
    /// Crews dismissed since a job last returned. Each doubles the next one's time, so that a device
    /// that is only slow gets to answer.
    strikes: u32,
}

impl Crew {
    fn is_stuck(&self, limits: &Limits) -> bool {
        // Logins may rightly be held up behind a key that is being made.
        if let Some(since) = self.manager.and_then(|manager| self.running.get(&manager)) {
            return since.elapsed() > limits.management_deadline;
        }
        let patience = limits.login_deadline * (1 << self.strikes.min(6));
        self.running.values().any(|since| since.elapsed() > patience)
    }
}

trait Job: Send {
    /// Whether the caller has stopped waiting.
    fn abandoned(&self) -> bool;
    fn run(self: Box<Self>, device: &dyn Device);
}

struct Call<T, F> {
    task: Task,
    work: F,
    reply: oneshot::Sender<Result<T, HsmError>>,
}

impl<T: Send, F: Fn(&dyn Keys) -> Result<T, HsmError> + Send> Job for Call<T, F> {
    fn abandoned(&self) -> bool {
        self.reply.is_closed()
    }

    fn run(self: Box<Self>, device: &dyn Device) {
        let mut output = None;
        let outcome = device.run(self.task, &mut |keys| (self.work)(keys).map(|value| output = Some(value)));
        drop(self.reply.send(outcome.and_then(|()| output.ok_or_else(unfinished))));
    }
}

impl Pool {
    pub(super) fn start(device: Arc<dyn Device>, limits: Limits) -> Result<Self, HsmError> {
        let pool = Self { shared: Arc::default(), limits, metrics: Metrics::default() };
        let hired = pool.hire(&mut pool.shared.state(), &device, 0);
        hired.map(|()| pool)
    }

    /// Starts a crew for `device`. The one before it takes no more jobs.
    fn hire(&self, state: &mut State, device: &Arc<dyn Device>, strikes: u32) -> Result<(), HsmError> {
        let crew = state.crew.number + 1;
        state.crew = Crew { number: crew, device: Some(Arc::downgrade(device)), strikes, ..Crew::default() };
        self.shared.work_arrived.notify_all();
        for number in 0..self.limits.workers {
            let (shared, device) = (Arc::clone(&self.shared), Arc::clone(device));
            let worker = move || {
                shared.serve(&*device, crew, number);
                // The last worker closes the device here, before `close` hears that it has left.
                drop(device);
                shared.state().workers -= 1;
                shared.worker_left.notify_all();
            };
            thread::Builder::new().name(format!("hsm-{number}")).spawn(worker).map_err(no_thread)?;
            state.workers += 1;
        }
        Ok(())
    }

    fn replace_stuck_crew(&self, state: &mut State) -> Result<(), HsmError> {
        if state.crew.is_stuck(&self.limits)
            && let Some(successor) = state.crew.device.as_ref().and_then(|device| device.upgrade()?.successor())
        {
            tracing::warn!("a call to the HSM has not returned; leaving it, and connecting afresh");
            self.metrics.abandoned.inc();
            let strikes = state.crew.strikes + 1;
            self.hire(state, &successor, strikes).map_err(HsmError::into_outage)?;
        }
        Ok(())
    }

    /// Queues `work` and waits for it. A job whose caller gives up before it starts never runs.
    pub(super) async fn run<T, F>(&self, task: Task, work: F) -> Result<T, HsmError>
    where
        T: Send + 'static,
        F: Fn(&dyn Keys) -> Result<T, HsmError> + Send + 'static,
    {
        let (reply, answer) = oneshot::channel();
        let deadline = if task == Task::Use { self.limits.login_deadline } else { self.limits.management_deadline };
        let start = Instant::now();
        let outcome = match self.enqueue(task, Box::new(Call { task, work, reply })) {
            Ok(()) => match tokio::time::timeout(deadline, answer).await {
                Ok(answer) => answer.unwrap_or_else(|_| Err(unfinished())),
                Err(_) => Err(HsmError::Unavailable(format!("it gave no answer within {deadline:?}"))),
            },
            Err(refusal) => Err(refusal),
        };
        self.metrics.record(task, outcome.as_ref().err(), start.elapsed());
        outcome
    }

    fn enqueue(&self, task: Task, job: Box<dyn Job>) -> Result<(), HsmError> {
        let mut state = self.shared.state();
        if state.closed {
            return Err(HsmError::Unavailable("it has been closed".into()));
        }
        self.replace_stuck_crew(&mut state)?;
        let queue = if task == Task::Use { &mut state.logins } else { &mut state.management };
        let party = Party::current();
        if !queue.has_room(party, self.limits.queue) {
            queue.retain(|job| !job.abandoned());
        }
        if !queue.has_room(party, self.limits.queue) {
            return Err(HsmError::Overloaded);
        }
        let is_first_to_wait = task != Task::Use && queue.is_empty();
        queue.push(party, job);
        if is_first_to_wait {
            state.management_due = Some(Instant::now() + MANAGEMENT_PAUSE);
        }
        drop(state);
        self.shared.work_arrived.notify_one();
        Ok(())
    }

    /// Fails the waiting jobs, and blocks until the running ones are done and the device is closed.
    pub(super) fn close(&self) {
        let mut state = self.shared.state();
        if std::mem::replace(&mut state.closed, true) {
            return;
        }
        (state.logins, state.management) = Default::default();
        self.shared.work_arrived.notify_all();
        let waited = self.shared.worker_left.wait_timeout_while(state, CLOSE_DEADLINE, |state| state.workers > 0);
        if waited.is_ok_and(|(_, wait)| wait.timed_out()) {
            tracing::warn!("the HSM did not answer, so its sessions were left open");
        }
    }
}

/// Waits, because a process that exits while a thread is inside a PKCS#11 module can crash.
impl Drop for Pool {
    fn drop(&mut self) {
        self.close();
    }
}

impl Shared {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn serve(&self, device: &dyn Device, crew: u64, worker: usize) {
        while let Some(job) = self.next_job(crew, worker) {
            let is_wanted = !job.abandoned();
            if is_wanted && catch_unwind(AssertUnwindSafe(|| job.run(device))).is_err() {
                tracing::error!("an HSM job panicked");
            }
            let mut state = self.state();
            if state.crew.number == crew {
                state.crew.running.remove(&worker);
                if is_wanted {
                    state.crew.strikes = 0;
                }
                if state.crew.manager.take_if(|manager| *manager == worker).is_some() {
                    state.management_due = Some(Instant::now() + MANAGEMENT_PAUSE);
                    self.work_arrived.notify_one();
                }
            }
        }
    }

    fn next_job(&self, crew: u64, worker: usize) -> Option<Box<dyn Job>> {
        let mut state = self.state();
        while !state.closed && state.crew.number == crew {
            let may_manage = state.crew.manager.is_none() && !state.management.is_empty();
            let is_due = || state.management_due.is_some_and(|due| due <= Instant::now());
            let job = if may_manage && (state.logins.is_empty() || is_due()) {
                state.crew.manager = Some(worker);
                state.management.pop()
            } else {
                state.logins.pop()
            };
            if job.is_some() {
                state.crew.running.insert(worker, Instant::now());
                return job;
            }
            state = self.work_arrived.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }
}

fn unfinished() -> HsmError {
    HsmError::Unavailable("it stopped before it had answered".into())
}

pub(super) fn no_thread(cause: io::Error) -> HsmError {
    HsmError::Setup(format!("cannot start a thread for the HSM: {cause}; raise the limit on threads"))
}
