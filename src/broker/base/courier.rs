//! Taking rows from the outbox to where they go. Every node does, and each claims the rows that it takes.
//!
//! A row is marked as sent only after its receiver has taken it. A crash in between sends it twice, and never loses it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::future::{join_all, select_all};
use tokio::sync::Mutex;
use tokio::task::JoinHandle;
use tokio::time::{sleep, timeout};

use super::{Base, Clock, Result};
use crate::protocol::random;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Outgoing, Queue, Reach, Store};

/// How long a courier rests between rounds.
pub(crate) const COURIER_REST: Duration = Duration::from_millis(500);
/// A claim runs out after this, unless its node renews it.
const CLAIM: Duration = Duration::from_secs(15);
/// A busy round ends after this, so that the node can stop. What it is sending goes on without it.
const ROUND: Duration = Duration::from_secs(5);
/// How long a node that stops waits for what it is sending.
const GRACE: Duration = Duration::from_secs(3);
/// The most queues whose rows one transaction claims.
const QUEUES_PER_CLAIM: usize = 16;
/// A row is given up once it is this old and has had this many tries, so a clock that jumps gives up none.
const GIVE_UP_AFTER: (Duration, i64) = (days(3), 20);

/// How many rows a node is sending: of one queue, of that queue's tenant, and in all.
#[derive(Clone, Copy)]
pub(crate) struct UnderWay {
    pub(crate) queue: usize,
    pub(crate) tenant: usize,
    pub(crate) all: usize,
}

/// Sends one kind of row: mail, or calls.
pub(crate) trait Carrier: Send + Sync + 'static {
    type Failure: Send + Sync;

    const CARRIES_CALLS: bool;

    /// How many more rows the queue may have under way.
    fn room(under_way: UnderWay) -> usize;

    fn send(&self, row: &Outgoing) -> impl Future<Output = Result<(), Self::Failure>> + Send;

    /// Writes what came of a try into the row's sealed part.
    fn note(&self, row: &mut Outgoing, outcome: &Result<(), Self::Failure>);

    /// The longest wait between tries. `None` if trying again is no use.
    fn longest_wait(row: &Outgoing, failure: &Self::Failure) -> Option<Duration>;

    /// How long the failed row keeps its slot.
    fn pause(failure: &Self::Failure) -> Duration;
}

pub(crate) struct Courier<C> {
    store: Store,
    clock: Clock,
    carrier: C,
    /// The taken slots: each has its row's queue, and the task that sends it.
    slots: Mutex<Vec<(Queue, JoinHandle<()>)>>,
}

/// The waits start at two seconds, and double.
fn next_try(row: &Outgoing, longest: Duration, now: Timestamp) -> Option<Timestamp> {
    let is_old = now.since(row.created_at) >= GIVE_UP_AFTER.0 && row.attempts >= GIVE_UP_AFTER.1;
    (row.due_at.is_some() && !is_old).then(|| now + Duration::from_secs(1 << row.attempts.clamp(0, 20)).min(longest))
}

impl<C: Carrier> Courier<C> {
    pub(in crate::broker) fn new(base: &Base, carrier: C) -> Arc<Self> {
        Arc::new(Self { store: base.store.clone(), clock: base.clock.clone(), carrier, slots: Mutex::default() })
    }

    /// Sends what is due, and fills each slot as it comes free.
    pub(crate) async fn run(self: &Arc<Self>) -> Result<()> {
        let (start, mut slots) = (Instant::now(), self.slots.lock().await);
        let (mut due, mut next_look) = (Vec::new(), start);
        loop {
            // Looking costs more the more is waiting, so it is not done for every slot.
            if next_look <= Instant::now() {
                due = self.store.unscoped::<Outgoing>().due_queues(C::CARRIES_CALLS, self.clock.now()).await?;
                due.sort_by_cached_key(|_| random::bytes::<4>());
                next_look = Instant::now() + COURIER_REST;
            }
            slots.retain(|(_, task)| !task.is_finished());
            for (queue, row) in self.claim(&mut due, slots.iter().map(|(queue, _)| queue.clone()).collect()).await? {
                slots.push((queue, tokio::spawn(Arc::clone(self).deliver(row))));
            }
            if slots.is_empty()
                || start.elapsed() >= ROUND
                || timeout(COURIER_REST, select_all(slots.iter_mut().map(|(_, task)| task))).await.is_err()
            {
                return Ok(());
            }
        }
    }

    /// What does not end in time will be sent again.
    pub(in crate::broker) async fn finish(&self) {
        let slots = async { join_all(self.slots.lock().await.drain(..).map(|(_, task)| task)).await };
        drop(timeout(GRACE, slots).await);
    }

    /// Which of the `due` queues comes next, and how many rows it may take. `holders` has the queue of each taken slot.
    fn neediest(due: &[Queue], holders: &[Queue]) -> Option<(usize, usize)> {
        let under_way = |queue: &Queue| UnderWay {
            queue: holders.iter().filter(|holder| *holder == queue).count(),
            tenant: holders.iter().filter(|holder| holder.tenant == queue.tenant).count(),
            all: holders.len(),
        };
        let with_room = due.iter().map(under_way).enumerate().filter(|(_, it)| C::room(*it) > 0);
        with_room.min_by_key(|(_, it)| (it.tenant, it.queue)).map(|(index, it)| (index, C::room(it)))
    }

    /// A queue that has had its turn goes to the end of `due`, or leaves it if it has no more.
    async fn claim(&self, due: &mut Vec<Queue>, mut holders: Vec<Queue>) -> Result<Vec<(Queue, Outgoing)>> {
        if Self::neediest(due, &holders).is_none() {
            return Ok(Vec::new());
        }
        let (tx, mut claimed) = (self.store.begin().await?, Vec::new());
        for _ in 0..QUEUES_PER_CLAIM {
            let Some((index, most)) = Self::neediest(due, &holders) else { break };
            let (queue, now) = (due.remove(index), self.clock.now());
            let rows = tx.outbox(Reach::Tenant(queue.tenant)).lock_due(&queue, most as u64, now).await?;
            due.extend((rows.len() == most).then(|| queue.clone()));
            for row in rows {
                let row = Outgoing { due_at: Some(now + CLAIM), ..row };
                tx.save(&row).await?;
                holders.push(queue.clone());
                claimed.push((queue.clone(), row));
            }
        }
        tx.commit().await?;
        Ok(claimed)
    }

    async fn deliver(self: Arc<Self>, row: Outgoing) {
        let renewing = async {
            loop {
                sleep(CLAIM / 3).await;
                // At worst another node sends the row too.
                drop(self.store.unscoped::<Outgoing>().put_off(row.id, self.clock.now() + CLAIM).await);
            }
        };
        let outcome = tokio::select! { outcome = self.carrier.send(&row) => outcome, never = renewing => never };
        if let Err(cause) = self.record(&row, &outcome).await {
            tracing::warn!(outbox = %row.id, %cause, "cannot record what came of a try, so it will be repeated");
        }
        if let Err(failure) = outcome {
            sleep(C::pause(&failure)).await;
        }
    }

    async fn record(&self, claimed: &Outgoing, outcome: &Result<(), C::Failure>) -> Result<()> {
        let tx = self.store.begin().await?;
        let Some(mut row) = tx.outbox(Reach::Tenant(claimed.tenant_id)).lock(claimed.id).await? else { return Ok(()) };
        let now = self.clock.now();
        row.attempts += 1;
        match outcome {
            Ok(()) => (row.due_at, row.sent_at) = (None, Some(now)),
            Err(failure) => row.due_at = C::longest_wait(&row, failure).and_then(|wait| next_try(&row, wait, now)),
        }
        self.carrier.note(&mut row, outcome);
        tx.save(&row).await?;
        Ok(tx.commit().await?)
    }
}
