//! Taking mail from the outbox to the server. Every node does, and each claims the mails that it takes.
//!
//! A mail is marked as sent only after the server has taken it. A crash in between sends it twice, and never loses it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

use futures_util::future::join_all;
use uuid::Uuid;

use super::Outbox;
use super::outbox::Contents;
use crate::broker::base::{Base, Clock, Rates, Result};
use crate::mail::{Failure, Fault, MailServer};
use crate::protocol::random;
use crate::protocol::time::days;
use crate::store::{Outgoing, Reach, Store};

/// How many mails a node sends at once.
const BATCH: usize = 8;
/// A claim runs out after this, unless its node renews it.
const CLAIM: Duration = Duration::from_secs(15);
const ROUND: Duration = Duration::from_secs(5);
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
    /// How many batches in a row have found the server away.
    outages: AtomicU32,
}

fn doubling(times: i64, longest: Duration) -> Duration {
    Duration::from_secs(1 << times.clamp(0, 20)).min(longest)
}

impl Courier {
    /// How long to rest between rounds.
    pub(in crate::broker) const REST: Duration = Duration::from_millis(500);

    pub(in crate::broker) fn new(base: &Base, outbox: Arc<Outbox>, server: Arc<MailServer>) -> Self {
        let (store, clock, rates) = (base.store.clone(), base.clock.clone(), Arc::clone(&base.rates));
        Self { store, clock, rates, outbox, server, outages: AtomicU32::new(0) }
    }

    /// Sends what is due. While the server is away it tries one batch every few seconds, however much is waiting.
    pub(crate) async fn run(&self) -> Result<()> {
        let start = Instant::now();
        while start.elapsed() < ROUND {
            let batch = self.claim().await?;
            if batch.is_empty() {
                break;
            }
            let outcomes = self.send(&batch).await;
            let is_away = outcomes.iter().all(|it| it.as_ref().is_err_and(|failure| failure.fault == Fault::Server));
            self.record(&batch, outcomes).await?;
            if is_away {
                let outages = self.outages.fetch_add(1, Ordering::Relaxed);
                tokio::time::sleep(doubling(outages.into(), ROUND)).await;
                break;
            }
            self.outages.store(0, Ordering::Relaxed);
        }
        Ok(())
    }

    /// Tenants share each batch evenly, so one's backlog delays no other's mail.
    async fn claim(&self) -> Result<Vec<Outgoing>> {
        let mut tenants = self.store.unscoped::<Outgoing>().tenants_with_mail_due(self.clock.now()).await?;
        if tenants.is_empty() {
            return Ok(Vec::new());
        }
        tenants.sort_by_cached_key(|_| random::bytes::<4>());
        tenants.truncate(BATCH);
        let (tx, mut batch) = (self.store.begin().await?, Vec::new());
        for tenant in &tenants {
            let now = self.clock.now();
            for row in tx.outbox(Reach::Tenant(*tenant)).lock_due((BATCH / tenants.len()) as u64, now).await? {
                let claimed = Outgoing { due_at: Some(now + CLAIM), ..row };
                tx.save(&claimed).await?;
                batch.push(claimed);
            }
        }
        tx.commit().await?;
        batch.sort_by_key(|row| row.id);
        Ok(batch)
    }

    async fn send(&self, batch: &[Outgoing]) -> Vec<Result<(), Failure>> {
        let sending = join_all(batch.iter().map(|row| async {
            match self.outbox.open::<Contents>(row.id.as_bytes(), row.sealed.as_deref()) {
                Some(contents) => self.server.send(row.id, &contents.letter).await,
                None => Err(Failure::of(Fault::Recipient, "its row in the outbox is damaged".to_owned())),
            }
        }));
        let renewing = async {
            loop {
                tokio::time::sleep(CLAIM / 3).await;
                let ids = batch.iter().map(|row| row.id);
                // At worst another node sends the mail too.
                drop(self.store.unscoped::<Outgoing>().put_off(ids, self.clock.now() + CLAIM).await);
            }
        };
        tokio::select! { outcomes = sending => outcomes, never = renewing => never }
    }

    async fn record(&self, batch: &[Outgoing], outcomes: Vec<Result<(), Failure>>) -> Result<()> {
        let tx = self.store.begin().await?;
        for (claimed, outcome) in batch.iter().zip(outcomes) {
            // Its account may have been deleted meanwhile.
            let Some(mut row) = tx.outbox(Reach::Tenant(claimed.tenant_id)).lock(claimed.id).await? else { continue };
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
                    row.sealed = contents
                        .map(|it| self.outbox.seal(row.id.as_bytes(), &Contents { problem: Some(detail), ..it }));
                }
            }
            tx.save(&row).await?;
        }
        Ok(tx.commit().await?)
    }
}
