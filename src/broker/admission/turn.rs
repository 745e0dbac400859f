//! A guess is checked only by the holder of a [`Turn`], and its verdict is told only after the turn is settled.
//!
//! Dropping a turn gives it up uncounted, which is right for an outage and wrong for a client that
//! hangs up on a slow answer. The HTTP layer therefore runs each request to its end.

use std::marker::PhantomData;

use serde_json::json;
use uuid::Uuid;

use super::queue::Place;
use crate::broker::base::{Author, Clock, Error, Result};
use crate::protocol::guard::{Counter, CounterKey, Lane};
use crate::protocol::time::Timestamp;
use crate::protocol::token::DeviceToken;
use crate::store::{Claim, Gate, Settled, Settlement, Site};

/// The guard counts what comes of this turn. Only such a turn checks a key or a password.
pub(crate) enum Guess {}
/// The turn only spends something, or counts for an address.
pub(crate) enum NoGuess {}

pub(crate) struct Turn<K = Guess> {
    kind: PhantomData<K>,
    gate: Gate,
    clock: Clock,
    claim: Claim,
    counter: Option<Counter>,
    device: Option<DeviceToken>,
    is_settled: bool,
    _place: Place,
}

impl<K> Turn<K> {
    pub(super) fn new(gate: Gate, clock: Clock, claim: Claim, counter: Option<Counter>, place: Place) -> Self {
        Self { kind: PhantomData, gate, clock, claim, counter, device: None, is_settled: false, _place: place }
    }

    pub(super) fn with_device(mut self, token: DeviceToken) -> Self {
        self.device = Some(token);
        self
    }

    pub(super) fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// The valid device token or grant that chose the lane.
    pub(crate) fn device(&self) -> Option<DeviceToken> {
        self.device
    }

    pub(crate) fn address(&self) -> Option<CounterKey> {
        self.claim.address
    }

    /// Ends the turn and leaves the guard as it was. What the turn spent stays spent.
    pub(crate) async fn end_uncounted(self) -> Result<()> {
        let settlement = self.uncounted();
        self.settle(settlement).await.map(drop)
    }

    /// Ends the turn, and counts it against the address alone.
    pub(crate) async fn count_for_address(self) -> Result<()> {
        let settlement = Settlement { address: self.claim.address.map(|address| (address, 1)), ..self.uncounted() };
        self.settle(settlement).await.map(drop)
    }

    /// Counts a failure at a site.
    pub(crate) async fn fail_at(self, site: &Site, account: Option<Uuid>) -> Result<()> {
        self.fail(|guard| guard.in_site(site), account).await
    }

    /// Counts a failure. Should the guard escalate, `place` and `account` say where the audit entry belongs.
    pub(crate) async fn fail(self, place: impl Fn(Author) -> Author, account: Option<Uuid>) -> Result<()> {
        let mut settlement = self.counted(false);
        settlement.address = self.claim.address.map(|address| (address, 1));
        let failures = self.counter.map_or(0, |counter| counter.count).saturating_add(1);
        let is_void = settlement.counters.iter().any(|(_, after)| after.is_some_and(|trust| trust.count == 0));
        let escalation = match self.claim.lane {
            Lane::Stranger { .. } => {
                self.claim.settings.escalation(failures).map(|it| json!({ "failures": failures, "measure": it }))
            }
            Lane::Device => is_void.then(|| json!({ "measure": "distrust_device" })),
            Lane::Grant | Lane::Uncounted => None,
        };
        let entry = |detail| place(Author::new("guard", &self.clock)).did("guard.escalate").with(detail);
        settlement.audit = escalation.map(|detail| entry(detail).to(account).entry);
        let limit = self.claim.address.and(self.claim.settings.address_failure_limit);
        settlement.address_audit =
            limit.map(|limit| entry(json!({ "failures": limit, "measure": "block_address" })).entry);
        self.settle(settlement).await.map(drop)
    }

    pub(super) fn uncounted(&self) -> Settlement {
        Settlement::uncounted(self.claim)
    }

    pub(super) fn counted(&self, is_in: bool) -> Settlement {
        let after = self.claim.settings.count(self.claim.lane, self.counter, is_in, self.clock.now());
        let counters = Vec::from_iter((after != self.counter).then_some((self.claim.key, after)));
        Settlement { counters, ..self.uncounted() }
    }

    pub(super) async fn settle(mut self, settlement: Settlement) -> Result<Settled> {
        // Whatever comes of it, the challenge is no longer this turn's to give back: a commit that
        // reports an error may still have taken effect.
        self.is_settled = true;
        match self.gate.settle(settlement).await? {
            Settled::TurnLost => Err(Error::overloaded("The broker took too long over this attempt.")),
            settled => Ok(settled),
        }
    }
}

impl Turn {
    /// Counts a guess, with no audit entry and no session.
    pub(crate) async fn count(self, is_right: bool) -> Result<()> {
        let settlement = self.counted(is_right);
        self.settle(settlement).await.map(drop)
    }
}

impl Turn<NoGuess> {
    /// Ends the turn, with one failure fewer on its own counter and on `address`.
    pub(crate) async fn take_back_failure(self, address: Option<CounterKey>) -> Result<()> {
        let after = self.counter.filter(|it| it.count > 1).map(|it| Counter { count: it.count - 1, ..it });
        let (counters, address) = (vec![(self.claim.key, after)], address.map(|address| (address, -1)));
        let settlement = Settlement { counters, address, ..self.uncounted() };
        self.settle(settlement).await.map(drop)
    }
}

impl<K> Drop for Turn<K> {
    fn drop(&mut self) {
        if !self.is_settled {
            self.gate.release(self.claim);
        }
    }
}
