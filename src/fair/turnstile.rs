//! A semaphore that lets the waiting parties through in turn.

use std::sync::{Arc, Mutex};

use tokio::sync::oneshot;

use super::{Party, Queue, lock};

/// The queue has no bound of its own: each place in it belongs to a request in flight.
pub(crate) struct Turnstile(Arc<Mutex<State>>);

struct State {
    free: usize,
    waiting: Queue<oneshot::Sender<Permit>>,
}

/// Dropping a permit lets the next in line through.
pub(crate) struct Permit(Option<Arc<Mutex<State>>>);

impl Turnstile {
    pub(crate) fn new(passes: usize) -> Self {
        Self(Arc::new(Mutex::new(State { free: passes, waiting: Queue::default() })))
    }

    pub(crate) async fn enter(&self) -> Option<Permit> {
        let permit = {
            let mut state = lock(&self.0);
            if state.free > 0 {
                state.free -= 1;
                return Some(Permit(Some(Arc::clone(&self.0))));
            }
            let (sender, permit) = oneshot::channel();
            state.waiting.push(Party::current(), sender);
            permit
        };
        permit.await.ok()
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let Some(shared) = self.0.take() else { return };
        loop {
            let mut state = lock(&shared);
            let Some(next) = state.waiting.pop() else { return state.free += 1 };
            drop(state);
            match next.send(Self(Some(Arc::clone(&shared)))) {
                Ok(()) => return,
                // This waiter has given up, so the permit goes to the one behind it.
                Err(mut unwanted) => unwanted.0 = None,
            }
        }
    }
}
