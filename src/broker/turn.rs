//! The guard at work. A guess is checked only by the holder of a [`Turn`], and its verdict is told
//! only after the turn is settled.
//!
//! Dropping a turn gives it up uncounted, which is right for an outage and wrong for a client that
//! hangs up on a slow answer. So the HTTP layer runs each request to its end.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use serde_json::json;
use uuid::Uuid;

use super::audit::Author;
use super::live_site::address_counter;
use super::queue::Place;
use super::rates::Host;
use super::{Broker, Code, Error, Extra, Result};
use crate::clock;
use crate::protocol::challenge::OneTime;
use crate::protocol::data_keys::DataKeys;
use crate::protocol::guard::{Counter, CounterKey, Hold, Lane, Settings};
use crate::protocol::token::{DeviceToken, Holder};
use crate::store::{Account, AccountWrite, Claim, Settled, Settlement, Store};

/// How long an attempt waits for its turn.
const PATIENCE: Duration = Duration::from_secs(30);

/// What the guard needs to know of a guess.
pub(super) struct Guess<'a> {
    pub(super) keys: &'a DataKeys,
    pub(super) settings: Settings,
    /// The counter of the handle or user name.
    pub(super) identifier: CounterKey,
    /// The account that it names, if there is one.
    pub(super) holder: Option<Holder>,
    pub(super) device: Option<&'a str>,
    pub(super) address: Option<IpAddr>,
    pub(super) challenge: OneTime,
    pub(super) work_bits: u32,
    /// Set on the routes that anybody can call, where only a device token tells an owner from a stranger.
    pub(super) host: Option<Host>,
}

pub(super) struct Turn {
    store: Store,
    claim: Claim,
    counter: Option<Counter>,
    device: Option<DeviceToken>,
    is_settled: bool,
    _place: Place,
}

impl Broker {
    /// Admits a guess in the lane that its device token, or lack of one, gives it.
    pub(super) async fn admit(&self, guess: Guess<'_>) -> Result<Turn> {
        // A stand-in holder makes an unknown account's token cost what a known one's does.
        let holder = guess.holder.unwrap_or(Holder { site: Uuid::nil(), account: Uuid::nil(), credential: 0 });
        let token = guess.device.and_then(|token| DeviceToken::verify(token, &guess.keys.device, holder, clock::now()));
        let spend = Some(guess.challenge);
        if let Some(token) = token {
            guess.host.map_or(Ok(()), |host| self.rates.admit_known_device(host, holder.account))?;
            let key = guess.keys.counter_key("device", token.device.as_bytes());
            let lane = if token.is_grant { Lane::Grant } else { Lane::Device };
            match self.wait_for_turn(key, lane, None, spend, guess.settings).await? {
                Ok(mut turn) => {
                    turn.device = Some(token);
                    return Ok(turn);
                }
                Err(Hold::Void) => {}
                Err(hold) => return Err(refusal(hold)),
            }
        }
        if let Some((host, address)) = guess.host.zip(guess.address) {
            self.rates.admit_stranger(host, address)?;
        }
        let address = address_counter(guess.keys, &guess.settings, guess.address);
        let lane = Lane::Stranger { work: guess.work_bits };
        self.wait_for_turn(guess.identifier, lane, address, spend, guess.settings).await?.map_err(refusal)
    }

    /// Admits a request that guesses no credential, but spends something or counts for an address.
    pub(super) async fn admit_uncounted(
        &self,
        key: CounterKey,
        address: Option<CounterKey>,
        spend: Option<OneTime>,
        settings: Settings,
    ) -> Result<Turn> {
        self.wait_for_turn(key, Lane::Uncounted, address, spend, settings).await?.map_err(refusal)
    }

    async fn wait_for_turn(
        &self,
        key: CounterKey,
        lane: Lane,
        address: Option<CounterKey>,
        spend: Option<OneTime>,
        settings: Settings,
    ) -> Result<std::result::Result<Turn, Hold>> {
        let deadline = tokio::time::Instant::now() + PATIENCE;
        let Ok(Some(place)) = tokio::time::timeout_at(deadline, self.queues.reach_head(key)).await else {
            return Ok(Err(Hold::Busy));
        };
        let mut pause = Duration::from_millis(2);
        loop {
            let claim = Claim { key, holder: Uuid::new_v4(), lane, address, spend, settings, now: clock::now() };
            match self.store.claim(claim).await? {
                Ok(counter) => {
                    let store = self.store.clone();
                    return Ok(Ok(Turn { store, claim, counter, device: None, is_settled: false, _place: place }));
                }
                Err(Hold::Busy) if tokio::time::Instant::now() < deadline => tokio::time::sleep(pause).await,
                Err(hold) => return Ok(Err(hold)),
            }
            pause = (pause * 2).min(Duration::from_millis(50));
        }
    }
}

fn refusal(hold: Hold) -> Error {
    match hold {
        Hold::Busy | Hold::Void => Error::overloaded("Too many attempts are waiting for this user or address."),
        Hold::Spent => Code::ChallengeInvalid.because("The challenge or ticket has been used. Ask for a new one."),
        Hold::Throttled(wait) => Code::Throttled
            .because("There have been too many failed attempts. Wait, or use a device that has logged in before.")
            .with(Extra::RetryAfter(wait)),
        Hold::Work(bits) => Code::WorkRequired
            .because(format!("After failed attempts a login needs work. Send it again with {bits} bits of `work`."))
            .with(Extra::WorkBits(bits)),
    }
}

impl Turn {
    /// The valid device token or grant that chose the lane.
    pub(super) fn device(&self) -> Option<DeviceToken> {
        self.device
    }

    pub(super) fn address(&self) -> Option<CounterKey> {
        self.claim.address
    }

    /// A verdict that leaves the guard as it was.
    pub(super) fn uncounted(&self) -> Settlement {
        Settlement {
            claim: self.claim,
            counters: Vec::new(),
            address: None,
            account: None,
            audit: None,
            address_audit: None,
            unspend: false,
        }
    }

    pub(super) fn success(&self) -> Settlement {
        self.counted(true)
    }

    pub(super) fn counted(&self, is_in: bool) -> Settlement {
        let after = self.claim.settings.count(self.claim.lane, self.counter, is_in, clock::now());
        let counters = Vec::from_iter((after != self.counter).then_some((self.claim.key, after)));
        Settlement { counters, ..self.uncounted() }
    }

    /// Counts a failure. `by` and `account` are for the audit entry, should the guard escalate.
    pub(super) async fn fail(self, by: impl Fn() -> Author, account: Option<Uuid>) -> Result<()> {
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
        let entry = |detail| by().did("guard.escalate").with(detail);
        settlement.audit = escalation.map(|detail| entry(detail).to(account).entry);
        let limit = self.claim.address.and(self.claim.settings.address_failure_limit);
        settlement.address_audit =
            limit.map(|limit| entry(json!({ "failures": limit, "measure": "block_address" })).entry);
        self.settle(settlement).await.map(drop)
    }

    /// Settles a verdict on an account. `None` if the account has changed under it, so that the
    /// login must start again.
    pub(super) async fn settle_on(self, settlement: Settlement, write: AccountWrite) -> Result<Option<Arc<Account>>> {
        Ok(match self.settle(Settlement { account: Some(write), ..settlement }).await? {
            Settled::Done(account) => account,
            Settled::Stale | Settled::TurnLost => None,
        })
    }

    pub(super) async fn settle(mut self, settlement: Settlement) -> Result<Settled> {
        // Whatever comes of it, the challenge is no longer this turn's to give back: a commit that
        // reports an error may still have taken effect.
        self.is_settled = true;
        match self.store.settle(settlement).await? {
            Settled::TurnLost => Err(Error::overloaded("The broker took too long over this attempt.")),
            settled => Ok(settled),
        }
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        if !self.is_settled {
            self.store.release(self.claim);
        }
    }
}
