//! What a request without a token pays: work, and a place in its address's allowance.

use super::Vaults;
use crate::broker::turn::{Guess, Turn};
use crate::broker::{Code, Error, Extra, INSTALLATION, Result};
use crate::clock;
use crate::protocol::challenge::{self, OneTime};
use crate::protocol::guard::{self, Settings};
use crate::protocol::{Challenge, Secret, work};
use crate::store::Settlement;

pub(crate) struct Toll {
    pub(crate) challenge: Challenge,
    pub(crate) work: u64,
}

impl Vaults<'_> {
    /// A challenge, and the least work that it needs.
    pub(crate) fn challenge(&self) -> (Challenge, u32) {
        (challenge::issue(&self.keys.challenge, INSTALLATION, clock::now()).0, self.config.work_bits)
    }

    pub(super) async fn admit_creation(&self, toll: &Toll) -> Result<()> {
        self.count(toll, "vault creations", self.config.creations_per_address, Some(self.check(toll)?.0)).await
    }

    pub(super) async fn admit_lookup(&self, toll: &Toll) -> Result<()> {
        self.count(toll, "vault lookups", self.config.lookups_per_address, Some(self.check(toll)?.0)).await
    }

    /// A look-up that is also a guess, which the guard counts by `kind` and tag.
    pub(super) async fn admit_guess(&self, toll: &Toll, kind: &str, tag: &Secret) -> Result<Turn> {
        let (challenge, work_bits) = self.check(toll)?;
        self.count(toll, "vault lookups", self.config.lookups_per_address, None).await?;
        let (keys, identifier) = (self.keys, self.keys.counter_key(kind, tag.expose()));
        let settings = Settings::default();
        let guess = Guess {
            keys,
            settings,
            identifier,
            holder: None,
            device: None,
            address: None,
            challenge,
            work_bits,
            host: None,
        };
        self.broker
            .admit(guess)
            .await
            .map_err(|error| reworded(error, "There have been too many wrong tries at this vault."))
    }

    fn check(&self, toll: &Toll) -> Result<(OneTime, u32)> {
        let id =
            challenge::check(&self.keys.challenge, INSTALLATION, &toll.challenge, clock::now()).ok_or_else(|| {
                Code::ChallengeInvalid.because("The challenge has expired, or is not the vault's. Ask for a new one.")
            })?;
        let (done, needed) = (work::worth(&toll.challenge, toll.work), self.config.work_bits);
        if done < needed {
            let detail = format!("Send the request again with {needed} bits of `work`.");
            return Err(Code::WorkRequired.because(detail).with(Extra::WorkBits(needed)));
        }
        Ok((id, done))
    }

    async fn count(&self, toll: &Toll, kind: &str, limit: u32, spend: Option<OneTime>) -> Result<()> {
        let address = self.keys.counter_key(kind, guard::network(self.address).to_string().as_bytes());
        let key = self.keys.counter_key("vault toll", toll.challenge.as_bytes());
        let settings = Settings { address_failure_limit: Some(limit), ..Settings::default() };
        let turn = self.broker.admit_uncounted(key, Some(address), spend, settings).await;
        let turn = turn.map_err(|error| reworded(error, "Too many vault requests have come from this address."))?;
        let settlement = Settlement { address: Some((address, 1)), ..turn.uncounted() };
        turn.settle(settlement).await.map(drop)
    }
}

/// The guard's own words for a wait are about logins.
fn reworded(error: Error, detail: &str) -> Error {
    if error.code == Code::Throttled { Error { detail: detail.to_owned(), ..error } } else { error }
}
