//! The gate that every login passes twice: to claim its turn, and to settle its verdict.
//!
//! A claim admits a guess before it is checked: it takes the identifier's turn, applies the guard
//! and spends the challenge. A settlement counts the verdict, checks that the account is still
//! what the verdict assumed, opens the session and gives up the turn. Whatever arrives while one
//! transaction commits goes into the next, so under load many logins share each commit.

mod claim;
mod counters;
mod jobs;
mod settle;

use std::sync::Arc;

use tokio::sync::{mpsc, oneshot};
use uuid::Uuid;

pub(crate) use counters::{forget_failures, read_counter, void_device};
use jobs::Claimed;
pub(crate) use jobs::{AccountWrite, Claim, Settled, Settlement};

use super::error::Result;
use super::{Account, ConsoleSession, Store, StoreError, Tx};
use crate::fair::{Party, RateLimiter};
use crate::protocol::challenge::OneTime;
use crate::protocol::time::Timestamp;

/// A claim takes up to three of PostgreSQL's locks. By default it has room for 64 for each of a node's ten connections.
const BATCH: usize = 192;

enum Job {
    Claim(Claim, oneshot::Sender<Result<Claimed>>),
    Settle(Box<Settlement>, oneshot::Sender<Result<Settled>>),
}

/// Limits the guard's audit entries, by site or else by tenant.
type Escalations = RateLimiter<Option<Uuid>>;

/// Nothing else in the store adds a session.
#[derive(Clone)]
pub(crate) struct Gate {
    /// The queue has no bound of its own: each job in it belongs to a request in flight.
    jobs: mpsc::UnboundedSender<Job>,
    escalations: Arc<Escalations>,
}

impl Gate {
    pub(super) fn start(store: Store) -> Self {
        let ((sender, mut receiver), escalations) = (mpsc::unbounded_channel(), Arc::default());
        let gate = Self { jobs: sender, escalations: Arc::clone(&escalations) };
        tokio::spawn(Party::Logins.scope(async move {
            let mut jobs = Vec::new();
            while receiver.recv_many(&mut jobs, BATCH).await > 0 {
                run(&store, &escalations, std::mem::take(&mut jobs)).await;
            }
        }));
        gate
    }

    /// Queues the job at once, whether or not its answer is awaited.
    fn submit<T, F>(&self, job: F) -> impl Future<Output = Result<T>> + use<T, F>
    where
        F: FnOnce(oneshot::Sender<Result<T>>) -> Job,
    {
        let (sender, receiver) = oneshot::channel();
        drop(self.jobs.send(job(sender)));
        async { receiver.await.unwrap_or_else(|_| Err(StoreError::Unavailable("the store has stopped".to_owned()))) }
    }

    pub(crate) async fn claim(&self, claim: Claim) -> Result<Claimed> {
        self.submit(|reply| Job::Claim(claim, reply)).await
    }

    pub(crate) async fn settle(&self, settlement: Settlement) -> Result<Settled> {
        self.submit(|reply| Job::Settle(Box::new(settlement), reply)).await
    }

    /// Gives up a turn without a verdict. It is done before any later claim on this node.
    pub(crate) fn release(&self, claim: Claim) {
        let nothing = Settlement { unspend: true, ..Settlement::uncounted(claim) };
        drop(self.submit(|reply| Job::Settle(Box::new(nothing), reply)));
    }

    /// A member's session is opened in the transaction that spends their code or invitation.
    pub(crate) async fn open_console_session(&self, tx: &Tx, session: ConsoleSession) -> Result<()> {
        tx.insert_rows(&[session]).await
    }

    pub(crate) fn forget_closed_windows(&self, now: Timestamp) {
        self.escalations.forget_closed(now);
    }
}

async fn run(store: &Store, escalations: &Escalations, jobs: Vec<Job>) {
    let (mut claims, mut claimants, mut settlements, mut settlers) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for job in jobs {
        match job {
            Job::Claim(claim, reply) => {
                claims.push(claim);
                claimants.push(reply);
            }
            Job::Settle(settlement, reply) => {
                settlements.push(*settlement);
                settlers.push(reply);
            }
        }
    }
    let outcome = commit(store, escalations, &claims, &settlements).await;
    let (admissions, settled) = (outcome.clone().map(|both| both.0), outcome.map(|both| both.1));
    answer(settlers, settled);
    answer(claimants, admissions);
}

fn answer<T>(replies: Vec<oneshot::Sender<Result<T>>>, outcome: Result<Vec<T>>) {
    match outcome {
        Ok(answers) => replies.into_iter().zip(answers).for_each(|(reply, answer)| drop(reply.send(Ok(answer)))),
        Err(cause) => replies.into_iter().for_each(|reply| drop(reply.send(Err(cause.clone())))),
    }
}

async fn commit(
    store: &Store,
    escalations: &Escalations,
    claims: &[Claim],
    settlements: &[Settlement],
) -> Result<(Vec<Claimed>, Vec<Settled>)> {
    let mark = store.caches().mark();
    let tx = store.begin().await?;
    let claimed = claims.iter().flat_map(|claim| [Some(claim.key), claim.address, claim.spend.map(OneTime::random)]);
    let settled = settlements.iter().flat_map(Settlement::keys);
    counters::exclude(&tx, claimed.flatten().chain(settled).collect()).await?;
    let mut settled = settle::run(&tx, settlements, escalations).await?;
    let admissions = claim::run(&tx, claims).await?;
    tx.commit().await?;
    for outcome in &mut settled {
        // Nothing is decided by a cached `last_login_at`, so most logins need not touch the cache.
        if let Settled::Done(Some(account)) = outcome
            && store.caches().accounts.get(&account.id).is_none_or(|cached| {
                **account != Account { last_login_at: account.last_login_at, ..Account::clone(&cached) }
            })
        {
            *account = store.caches().put_account(Account::clone(account), mark);
        }
    }
    Ok((admissions, settled))
}
