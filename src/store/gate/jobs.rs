//! What a login hands to the gate, and what it gets back.

use std::sync::Arc;
use std::time::Duration;

use uuid::Uuid;

use crate::protocol::challenge::OneTime;
use crate::protocol::guard::{self, Counter, CounterKey, Hold, Lane};
use crate::protocol::time::Timestamp;
use crate::store::{Account, AuditEntry, Session};

/// After this, another node may take a turn from its holder, whose verdict is then withheld. It is
/// also how long an identifier waits for a node that crashed.
pub(super) const TURN_LENGTH: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Claim {
    pub(crate) key: CounterKey,
    /// This claim's own random id, which the turn's row keeps as its holder.
    pub(crate) id: Uuid,
    pub(crate) lane: Lane,
    pub(crate) address: Option<CounterKey>,
    pub(crate) spend: Option<OneTime>,
    pub(crate) settings: guard::Settings,
    pub(crate) now: Timestamp,
}

/// The lane's counter if the guess is admitted.
pub(crate) type Claimed = std::result::Result<Option<Counter>, Hold>;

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

impl Settlement {
    /// Gives up the turn, and leaves the guard as it was.
    pub(crate) fn uncounted(claim: Claim) -> Self {
        let (address, account, audit, address_audit) = (None, None, None, None);
        Self { claim, counters: Vec::new(), address, account, audit, address_audit, unspend: false }
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = CounterKey> {
        let counters = self.counters.iter().map(|(key, _)| *key);
        counters.chain([self.claim.key]).chain(self.address.map(|(key, _)| key))
    }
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
