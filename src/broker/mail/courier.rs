//! Taking mail from the outbox to the server. Every node does, and each claims the mails that it takes.
//!
//! A mail is marked as sent only after the server has taken it. A crash in between sends it twice, and never loses it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::future::{join_all, select_all};
use tokio::sync::Mutex;
use tokio::task::JoinHandle;
use tokio::time::{sleep, timeout};
use uuid::Uuid;

use super::Outbox;
use super::outbox::Contents;
use crate::broker::base::{Base, Clock, Rates, Result};
use crate::mail::{Failure, Fault, MailServer};
use crate::protocol::random;
use crate::protocol::time::days;
use crate::store::{Outgoing, Reach, Store};

/// How many mails a node sends at once.
const SLOTS: usize = 16;
/// A claim runs out after this, unless its node renews it.
const CLAIM: Duration = Duration::from_secs(15);
/// A busy round ends after this, so that the node can stop. Its mails go on without it.
const ROUND: Duration = Duration::from_secs(5);
/// How long a node that stops waits for the mails that it is sending.
const GRACE: Duration = Duration::from_secs(3);
/// A mail that finds the server away keeps its slot for this long, which bounds the tries however much is waiting.
const PAUSE: Duration = Duration::from_secs(4);
/// A mail is given up once it is this old and has had this many tries, so a clock that jumps gives up none.
const GIVE_UP_AFTER: (Duration, i64) = (days(3), 20);
/// The subject under which the log's warnings about mail are rationed.
const SUBJECT: Uuid = Uuid::max();

pub(crate) struct Courier {
    store: Store,
    clock: Clock,
    rates: Arc<Rates>,
    outbox: Arc<Outbox>,
    server: Arc<MailServer>,
    /// The taken slots: each has its mail's tenant, and the task that sends it.
    slots: Mutex<Vec<(Uuid, JoinHandle<()>)>>,
}

fn doubling(times: i64, longest: Duration) -> Duration {
    Duration::from_secs(1 << times.clamp(0, 20)).min(longest)
}

impl Courier {
    /// How long to rest between rounds.
    pub(in crate::broker) const REST: Duration = Duration::from_millis(500);

    pub(in crate::broker) fn new(base: &Base, outbox: Arc<Outbox>, server: Arc<MailServer>) -> Self {
        let (store, clock, rates) = (base.store.clone(), base.clock.clone(), Arc::clone(&base.rates));
        Self { store, clock, rates, outbox, server, slots: Mutex::default() }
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
                || timeout(Self::REST, select_all(slots.iter_mut().map(|(_, task)| task))).await.is_err()
            {
                return Ok(());
            }
        }
    }

    /// A mail that does not end in time will be sent again.
    pub(in crate::broker) async fn finish(&self) {
        let slots = async { join_all(self.slots.lock().await.drain(..).map(|(_, task)| task)).await };
        drop(timeout(GRACE, slots).await);
    }

    /// `holders` has the tenant of each taken slot. A tenant gets another only while it holds fewer than are free, so
    /// its backlog and its slow recipients leave room for the others.
    async fn claim(&self, holders: Vec<Uuid>) -> Result<Vec<Outgoing>> {
        let room = |tenant: &Uuid, claimed: usize| {
            let held = holders.iter().filter(|holder| *holder == tenant).count();
            SLOTS.saturating_sub(holders.len() + claimed + held).div_ceil(2)
        };
        let mut tenants = self.store.unscoped::<Outgoing>().tenants_with_mail_due(self.clock.now()).await?;
        tenants.retain(|tenant| room(tenant, 0) > 0);
        if tenants.is_empty() {
            return Ok(Vec::new());
        }
        tenants.sort_by_cached_key(|_| random::bytes::<4>());
        tenants.truncate(SLOTS);
        let (tx, mut claimed) = (self.store.begin().await?, Vec::new());
        for tenant in &tenants {
            let (most, now) = (room(tenant, claimed.len()), self.clock.now());
            for row in tx.outbox(Reach::Tenant(*tenant)).lock_due(most as u64, now).await? {
                let row = Outgoing { due_at: Some(now + CLAIM), ..row };
                tx.save(&row).await?;
                claimed.push(row);
            }
        }
        tx.commit().await?;
        Ok(claimed)
    }

    async fn deliver(self: Arc<Self>, row: Outgoing) {
        let outcome = self.send(&row).await;
        let is_away = outcome.as_ref().is_err_and(|failure| failure.fault == Fault::Server);
        if let Err(cause) = self.record(&row, outcome).await {
            tracing::warn!(mail = %row.id, %cause, "cannot record what came of a mail, so it will be sent again");
        }
        if is_away {
            sleep(PAUSE).await;
        }
    }

    async fn send(&self, row: &Outgoing) -> Result<(), Failure> {
        let Some(contents) = self.outbox.open::<Contents>(row.id.as_bytes(), row.sealed.as_deref()) else {
            return Err(Failure::of(Fault::Recipient, "its row in the outbox is damaged".to_owned()));
        };
        let renewing = async {
            loop {
                sleep(CLAIM / 3).await;
                // At worst another node sends the mail too.
                drop(self.store.unscoped::<Outgoing>().put_off(row.id, self.clock.now() + CLAIM).await);
            }
        };
        tokio::select! { outcome = self.server.send(row.id, &contents.letter) => outcome, never = renewing => never }
    }

    async fn record(&self, claimed: &Outgoing, outcome: Result<(), Failure>) -> Result<()> {
        let tx = self.store.begin().await?;
        // Its account may have been deleted meanwhile.
        let Some(mut row) = tx.outbox(Reach::Tenant(claimed.tenant_id)).lock(claimed.id).await? else { return Ok(()) };
        let now = self.clock.now();
        row.attempts += 1;
        match outcome {
            Ok(()) => (row.sealed, row.due_at, row.sent_at) = (None, None, Some(now)),
            Err(Failure { fault, detail, summary }) => {
                if self.rates.may_warn_of(SUBJECT) {
                    tracing::warn!(mail = %row.id, cause = summary, "cannot send a mail; the console lists failures");
                }
                let is_old = now.since(row.created_at) >= GIVE_UP_AFTER.0 && row.attempts >= GIVE_UP_AFTER.1;
                let longest = Duration::from_secs(if fault == Fault::Server { 30 } else { 600 });
                let goes_on = row.due_at.is_some() && fault != Fault::Recipient && !is_old;
                row.due_at = goes_on.then(|| now + doubling(row.attempts, longest));
                let contents = self.outbox.open::<Contents>(row.id.as_bytes(), row.sealed.as_deref());
                row.sealed =
                    contents.map(|it| self.outbox.seal(row.id.as_bytes(), &Contents { problem: Some(detail), ..it }));
            }
        }
        tx.save(&row).await?;
        Ok(tx.commit().await?)
    }
}
