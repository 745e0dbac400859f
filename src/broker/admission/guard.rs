//! The guard at work: waiting for an identifier's turn, in the lane that the attempt has earned.

use std::sync::Arc;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use uuid::Uuid;

use super::NoGuess;
use super::attempt::Attempt;
use super::queue::Queues;
use super::{Realm, Turn, address_counter};
use crate::broker::base::{Base, Clock, Code, Error, Extra, LiveSite, LoginCounts, Rates, Result};
use crate::protocol::Challenge;
use crate::protocol::challenge::OneTime;
use crate::protocol::guard::{CounterKey, Hold, Lane, Settings};
use crate::protocol::time::Timestamp;
use crate::protocol::token::{DeviceToken, Holder};
use crate::store::{Claim, Gate};

/// How long an attempt waits for its turn.
const PATIENCE: Duration = Duration::from_secs(30);

pub(crate) struct Admission {
    pub(super) gate: Gate,
    pub(super) clock: Clock,
    pub(super) rates: Arc<Rates>,
    pub(super) counts: Arc<LoginCounts>,
    queues: Queues,
}

impl Admission {
    pub(in crate::broker) fn new(base: &Base, gate: Gate) -> Self {
        let (rates, counts) = (Arc::clone(&base.rates), Arc::clone(&base.counts));
        Self { gate, clock: base.clock.clone(), rates, counts, queues: Queues::default() }
    }

    pub(crate) fn issue_challenge(&self, site: &LiveSite) -> (Challenge, Timestamp) {
        Realm::site(site).issue_challenge(self.clock.now())
    }

    /// Admits a guess in the lane that its device token, or lack of one, gives it. `holder` is the account or member
    /// that the attempt names, if there is one.
    pub(in crate::broker) async fn claim(&self, attempt: &Attempt<'_>, holder: Option<Holder>) -> Result<Turn> {
        let (Realm { keys, settings, public_quota, .. }, context) = (attempt.realm, attempt.context);
        // A stand-in holder makes an unknown account's token cost what a known one's does.
        let holder = holder.unwrap_or(Holder { site: Uuid::nil(), account: Uuid::nil(), credential: 0 });
        let verify =
            |token: &SecretString| DeviceToken::verify(token.expose_secret(), &keys.device, holder, self.clock.now());
        let spend = Some(attempt.challenge);
        if let Some(token) = context.device.as_ref().and_then(verify) {
            public_quota.map_or(Ok(()), |quota| self.rates.admit_known_device(quota, holder.account))?;
            let key = token.counter(keys);
            let lane = if token.is_grant { Lane::Grant } else { Lane::Device };
            match self.wait_for_turn(key, lane, None, spend, settings).await? {
                Ok(turn) => return Ok(turn.with_device(token)),
                Err(Hold::Void) => {}
                Err(hold) => return Err(refusal(hold)),
            }
        }
        if let Some((quota, address)) = public_quota.zip(context.address) {
            self.rates.admit_stranger(quota, address)?;
        }
        let (address, lane) =
            (address_counter(keys, &settings, context.address), Lane::Stranger { work: attempt.work_bits });
        self.wait_for_turn(attempt.identifier, lane, address, spend, settings).await?.map_err(refusal)
    }

    pub(in crate::broker) fn forget_closed_windows(&self) {
        self.gate.forget_closed_windows(self.clock.now());
    }

    /// Admits a request that guesses no credential, but spends something or counts for an address.
    pub(in crate::broker) async fn claim_uncounted(
        &self,
        key: CounterKey,
        address: Option<CounterKey>,
        spend: Option<OneTime>,
        settings: Settings,
    ) -> Result<Turn<NoGuess>> {
        self.wait_for_turn(key, Lane::Uncounted, address, spend, settings).await?.map_err(refusal)
    }

    async fn wait_for_turn<K>(
        &self,
        key: CounterKey,
        lane: Lane,
        address: Option<CounterKey>,
        spend: Option<OneTime>,
        settings: Settings,
    ) -> Result<Result<Turn<K>, Hold>> {
        let deadline = tokio::time::Instant::now() + PATIENCE;
        let Ok(Some(place)) = tokio::time::timeout_at(deadline, self.queues.reach_head(key)).await else {
            return Ok(Err(Hold::Busy));
        };
        let mut pause = Duration::from_millis(2);
        loop {
            // The time is read after each wait, or a turn could have run out before it began.
            let claim = Claim { key, id: Uuid::new_v4(), lane, address, spend, settings, now: self.clock.now() };
            match self.gate.claim(claim).await? {
                Ok(counter) => return Ok(Ok(Turn::new(self.gate.clone(), self.clock.clone(), claim, counter, place))),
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
