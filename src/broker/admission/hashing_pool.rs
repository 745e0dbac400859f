//! Bounds the memory and the cores that password hashing can take from everything else.
//! The waiting parties are served in turn.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::sync::oneshot;

use crate::broker::base::{Error, Result};
use crate::fair::{Party, Queue};
use crate::protocol::password::{Digest, Password, Recipe, Workspace};

type Job = (Recipe, Password, oneshot::Sender<Digest>);

pub(super) struct HashingPool {
    state: Arc<Mutex<State>>,
    workers: usize,
    queue: usize,
}

#[derive(Default)]
struct State {
    waiting: Queue<Job>,
    working: usize,
    /// At most one for each worker.
    spare: Vec<Workspace>,
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

impl HashingPool {
    pub(super) fn new(workers: usize, queue: usize) -> Self {
        Self { state: Arc::default(), workers, queue }
    }

    /// Wipes and frees the workspaces that are not in use.
    pub(super) fn free_spare_memory(&self) {
        let spare = std::mem::take(&mut lock(&self.state).spare);
        drop(spare);
    }

    pub(super) async fn digest(&self, recipe: Recipe, password: Password) -> Result<Digest> {
        let busy = || Error::overloaded("Too many passwords are waiting to be hashed.");
        let (reply, answer) = oneshot::channel();
        {
            let (mut state, job) = (lock(&self.state), (recipe, password, reply));
            if state.working < self.workers {
                state.working += 1;
                let (shared, workspace) = (Arc::clone(&self.state), state.spare.pop().unwrap_or_default());
                tokio::task::spawn_blocking(move || work(&shared, job, workspace));
            } else if state.waiting.has_room(Party::current(), self.queue) {
                state.waiting.push(Party::current(), job);
            } else {
                return Err(busy());
            }
        }
        answer.await.map_err(|_| busy())
    }
}

/// Goes straight from one job to the next, so that no core waits for a thread to wake.
fn work(state: &Mutex<State>, first: Job, mut workspace: Workspace) {
    let mut next = Some(first);
    while let Some((recipe, password, reply)) = next {
        let digest = catch_unwind(AssertUnwindSafe(|| recipe.digest(&password, &mut workspace)));
        // Before the answer, so that its caller's next job finds the place free.
        let mut state = lock(state);
        next = state.waiting.pop();
        if next.is_none() {
            state.working -= 1;
            state.spare.push(std::mem::take(&mut workspace));
        }
        drop(state);
        drop(digest.map(|digest| reply.send(digest)));
    }
}
