//! Taking rows from the outbox to where they go. Every node does, and each claims the rows that it takes.
//!
//! A row is marked as sent only after its receiver has taken it. A crash in between sends it twice, and never loses it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::future::{join_all, select_all};
use tokio::sync::Mutex;
use tokio::task::JoinHandle;
use tokio::time::{sleep, timeout};
use uuid::Uuid;

use super::{Base, Clock, Result};
use crate::protocol::random;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Outgoing, Reach, Share, Store};

/// How long a courier rests between rounds.
pub(crate) const COURIER_REST: Duration = Duration::from_millis(500);
/// A claim runs out after this, unless its node renews it.
const CLAIM: Duration = Duration::from_secs(15);
/// A busy round ends after this, so that the node can stop. What it is sending goes on without it.
const ROUND: Duration = Duration::from_secs(5);
/// How long a node that stops waits for what it is sending.
const GRACE: Duration = Duration::from_secs(3);
/// The most tenants whose rows one transaction claims.
const TENANTS_PER_CLAIM: usize = 16;
/// A row is given up once it is this old and has had this many tries, so a clock that jumps gives up none.
const GIVE_UP_AFTER: (Duration, i64) = (days(3), 20);

/// Sends one kind of row: mail, or calls.
pub(crate) trait Carrier: Send + Sync + 'static {
    type Failure: Send + Sync;

    const SHARES: &'static [Share];

    /// How many more rows a tenant may have under way, if it `holds` so many of the `taken` slots.
    fn room(holds: usize, taken: usize) -> usize;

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
    /// The taken slots: each has its row's tenant, and the task that sends it.
    slots: Mutex<Vec<(Uuid, JoinHandle<()>)>>,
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
        loop {
            slots.retain(|(_, task)| !task.is_finished());
            for row in self.claim(slots.iter().map(|(tenant, _)| *tenant).collect()).await? {
                slots.push((row.tenant_id, tokio::spawn(Arc::clone(self).deliver(row))));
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

    /// `holders` has the tenant of each taken slot. The tenants that hold the fewest come first.
    async fn claim(&self, holders: Vec<Uuid>) -> Result<Vec<Outgoing>> {
        let held = |tenant: &Uuid| holders.iter().filter(|holder| *holder == tenant).count();
        let room = |tenant: &Uuid, claimed: usize| C::room(held(tenant), holders.len() + claimed);
        let mut tenants = self.store.unscoped::<Outgoing>().tenants_with_any_due(C::SHARES, self.clock.now()).await?;
        tenants.retain(|tenant| room(tenant, 0) > 0);
        if tenants.is_empty() {
            return Ok(Vec::new());
        }
        tenants.sort_by_cached_key(|tenant| (held(tenant), random::bytes::<4>()));
        tenants.truncate(TENANTS_PER_CLAIM);
        let (tx, mut claimed) = (self.store.begin().await?, Vec::new());
        for tenant in &tenants {
            let (most, now) = (room(tenant, claimed.len()), self.clock.now());
            for row in tx.outbox(Reach::Tenant(*tenant)).lock_due(C::SHARES, most as u64, now).await? {
                let row = Outgoing { due_at: Some(now + CLAIM), ..row };
                tx.save(&row).await?;
                claimed.push(row);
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
