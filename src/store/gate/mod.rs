//! The gate that every login passes twice: to claim its turn, and to settle its verdict.
//!
//! A claim admits a guess before it is checked: it takes the identifier's turn, applies the guard
//! and spends the challenge. A settlement counts the verdict, checks that the account is still
//! what the verdict assumed, opens the session and gives up the turn. Whatever arrives while one
//! transaction commits goes into the next, so under load many logins share each commit.

mod claim;
mod counters;
mod settle;

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{mpsc, oneshot};
use uuid::Uuid;

use super::{Account, AuditEntry, Database, Result, Session, Store, StoreError, Tx};
use crate::fair::Party;
use crate::protocol::challenge::OneTime;
use crate::protocol::guard::{self, Counter, CounterKey, Hold, Lane};
use crate::protocol::time::Timestamp;

/// After this, another node may take a turn from its holder, whose verdict is then withheld. It is
/// also how long an identifier waits for a node that crashed.
const TURN_LENGTH: Duration = Duration::from_secs(5);
/// A claim takes up to three of PostgreSQL's locks. By default it has room for 64 for each of a node's ten connections.
const BATCH: usize = 192;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Claim {
    pub(crate) key: CounterKey,
    pub(crate) holder: Uuid,
    pub(crate) lane: Lane,
    pub(crate) address: Option<CounterKey>,
    pub(crate) spend: Option<OneTime>,
    pub(crate) settings: guard::Settings,
    pub(crate) now: Timestamp,
}

/// The lane's counter if the guess is admitted.
pub(crate) type Admission = std::result::Result<Option<Counter>, Hold>;

pub(crate) struct Settlement {
    pub(crate) claim: Claim,
    /// Counters to write, or with `None` to remove.
    pub(crate) counters: Vec<(CounterKey, Option<Counter>)>,
    /// A failure to add to an address, or to forgive.
    pub(crate) address: Option<(CounterKey, i32)>,
    pub(crate) account: Option<AccountWrite>,
    pub(crate) audit: Option<AuditEntry>,
    /// To write if the failure brings the address to its limit.
    pub(crate) address_audit: Option<AuditEntry>,
    /// There was no verdict, so the challenge is good again.
    pub(crate) unspend: bool,
}

pub(crate) struct AccountWrite {
    pub(crate) id: Uuid,
    pub(crate) revision: i64,
    /// Applied to the row as it is at commit. Raising `credential` ends the earlier sessions.
    pub(crate) update: Box<dyn Fn(&mut Account) + Send + Sync>,
    pub(crate) session: Option<Session>,
}

#[derive(Clone, Debug)]
pub(crate) enum Settled {
    Done(Option<Arc<Account>>),
    /// The account changed under the verdict. Nothing was counted, and the challenge is unspent.
    Stale,
    /// The turn ran out and another attempt took it. Nothing was counted.
    TurnLost,
}

enum Job {
    Claim(Claim, oneshot::Sender<Result<Admission>>),
    Settle(Box<Settlement>, oneshot::Sender<Result<Settled>>),
}

/// The queue has no bound of its own: each job in it belongs to a request in flight.
#[derive(Clone)]
pub(super) struct Gate(mpsc::UnboundedSender<Job>);

impl Gate {
    pub(super) fn start(database: Arc<Database>) -> Self {
        let (sender, mut receiver) = mpsc::unbounded_channel();
        tokio::spawn(Party::Logins.scope(async move {
            let mut jobs = Vec::new();
            while receiver.recv_many(&mut jobs, BATCH).await > 0 {
                run(&database, std::mem::take(&mut jobs)).await;
            }
        }));
        Self(sender)
    }

    /// Queues the job at once, whether or not its answer is awaited.
    fn submit<T, F>(&self, job: F) -> impl Future<Output = Result<T>> + use<T, F>
    where
        F: FnOnce(oneshot::Sender<Result<T>>) -> Job,
    {
        let (sender, receiver) = oneshot::channel();
        drop(self.0.send(job(sender)));
        async { receiver.await.unwrap_or_else(|_| Err(StoreError::Unavailable("the store has stopped".to_owned()))) }
    }
}

impl Store {
    pub(crate) async fn claim(&self, claim: Claim) -> Result<Admission> {
        self.gate.submit(|reply| Job::Claim(claim, reply)).await
    }

    pub(crate) async fn settle(&self, settlement: Settlement) -> Result<Settled> {
        self.gate.submit(|reply| Job::Settle(Box::new(settlement), reply)).await
    }

    /// Gives up a turn without a verdict. It is done before any later claim on this node.
    pub(crate) fn release(&self, claim: Claim) {
        let nothing = Settlement {
            claim,
            counters: Vec::new(),
            address: None,
            account: None,
            audit: None,
            address_audit: None,
            unspend: true,
        };
        drop(self.gate.submit(|reply| Job::Settle(Box::new(nothing), reply)));
    }
}

async fn run(database: &Arc<Database>, jobs: Vec<Job>) {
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
    let outcome = commit(database, &claims, &settlements).await;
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
    database: &Arc<Database>,
    claims: &[Claim],
    settlements: &[Settlement],
) -> Result<(Vec<Admission>, Vec<Settled>)> {
    let mark = database.caches.mark();
    let tx = Tx::begin(database).await?;
    let claimed = claims.iter().flat_map(|claim| [Some(claim.key), claim.address, claim.spend.map(OneTime::random)]);
    let settled = settlements.iter().flat_map(Settlement::keys);
    tx.exclude_counters(claimed.flatten().chain(settled).collect()).await?;
    let mut settled = settle::run(&tx, settlements, &database.escalations).await?;
    let admissions = claim::run(&tx, claims).await?;
    tx.commit().await?;
    for outcome in &mut settled {
        // Nothing is decided by a cached `last_login_at`, so most logins need not touch the cache.
        if let Settled::Done(Some(account)) = outcome
            && database.caches.accounts.get(&account.id).is_none_or(|cached| {
                **account != Account { last_login_at: account.last_login_at, ..Account::clone(&cached) }
            })
        {
            *account = database.caches.put_account(Account::clone(account), mark);
        }
    }
    Ok((admissions, settled))
}

impl Settlement {
    fn keys(&self) -> impl Iterator<Item = CounterKey> {
        let counters = self.counters.iter().map(|(key, _)| *key);
        counters.chain([self.claim.key]).chain(self.address.map(|(key, _)| key))
    }
}
