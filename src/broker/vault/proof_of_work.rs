//! What a request without a token pays: work, and a place in its address's allowance. Growing a vault costs work too.

use super::VaultVisit;
use crate::broker::admission::{LoginContext, Realm, Turn};
use crate::broker::base::{Code, Error, Extra, Result};
use crate::protocol::challenge::OneTime;
use crate::protocol::guard::{CounterKey, Settings};
use crate::protocol::{Challenge, Secret, guard, work};

/// The most that the least work pays for.
const BASE_BYTES: u64 = 8 << 10;

pub(crate) struct ProofOfWork {
    pub(crate) challenge: Challenge,
    pub(crate) solution: u64,
}

impl VaultVisit<'_> {
    /// A challenge, and the least work that it needs.
    pub(crate) fn challenge(&self) -> (Challenge, u32) {
        (self.realm().issue_challenge(self.clock.now()).0, self.config.work_bits)
    }

    /// `bytes` is what the work has to pay for.
    pub(super) async fn admit_creation(&self, work: &ProofOfWork, bytes: u64) -> Result<()> {
        self.count(work, "vault creations", self.config.creations_per_address, Some(self.check(work, bytes)?)).await
    }

    pub(super) async fn admit_lookup(&self, work: &ProofOfWork) -> Result<()> {
        self.count(work, "vault lookups", self.config.lookups_per_address, Some(self.check(work, 0)?)).await
    }

    /// Returns the challenge that is then to be spent.
    pub(super) fn check_growth<'a>(
        &self,
        work: Option<&'a ProofOfWork>,
        added: u64,
    ) -> Result<(&'a ProofOfWork, OneTime)> {
        let work = work.ok_or_else(|| work_required(self.bits_for(added)))?;
        Ok((work, self.check(work, added)?))
    }

    pub(super) async fn spend(&self, work: &ProofOfWork, challenge: OneTime) -> Result<()> {
        let turn = self.admission.claim_uncounted(self.toll(work), None, Some(challenge), Settings::default()).await?;
        turn.end_uncounted().await
    }

    /// A look-up that is also a guess, which the guard counts by `kind` and tag.
    pub(super) async fn admit_guess(&self, work: &ProofOfWork, kind: &str, tag: &Secret) -> Result<Turn> {
        self.check(work, 0)?;
        let (challenge, solution) = (work.challenge.clone(), work.solution);
        let context = LoginContext { work: Some(solution), ..LoginContext::new(challenge) };
        let attempt = self.realm().check_request(
            self.own_keys.data.counter_key(kind, tag.expose()),
            &context,
            self.clock.now(),
        )?;
        self.count(work, "vault lookups", self.config.lookups_per_address, None).await?;
        let turn = self.admission.claim(&attempt, None).await;
        turn.map_err(|error| reworded(error, "There have been too many wrong tries at this vault."))
    }

    fn realm(&self) -> Realm<'_> {
        Realm::vault(&self.own_keys.data)
    }

    /// One more bit for each doubling, so that a byte costs the same however many come with it.
    fn bits_for(&self, bytes: u64) -> u32 {
        (self.config.work_bits + bytes.div_ceil(BASE_BYTES).next_power_of_two().ilog2()).min(work::MAX_BITS)
    }

    fn check(&self, work: &ProofOfWork, bytes: u64) -> Result<OneTime> {
        let id = self.realm().check_challenge(&work.challenge, self.clock.now())?;
        let (done, needed) = (work::worth(&work.challenge, work.solution), self.bits_for(bytes));
        if done < needed { Err(work_required(needed)) } else { Ok(id) }
    }

    fn toll(&self, work: &ProofOfWork) -> CounterKey {
        self.own_keys.data.counter_key("vault toll", work.challenge.as_bytes())
    }

    async fn count(&self, work: &ProofOfWork, kind: &str, limit: u32, spend: Option<OneTime>) -> Result<()> {
        let address = self.own_keys.data.counter_key(kind, guard::network(self.address).to_string().as_bytes());
        let settings = Settings { address_failure_limit: Some(limit), ..Settings::default() };
        let turn = self.admission.claim_uncounted(self.toll(work), Some(address), spend, settings).await;
        let turn = turn.map_err(|error| reworded(error, "Too many vault requests have come from this address."))?;
        turn.count_for_address().await
    }
}

fn work_required(bits: u32) -> Error {
    Code::WorkRequired
        .because(format!("Send the request again with {bits} bits of `work`."))
        .with(Extra::WorkBits(bits))
}

/// The guard's own words for a wait are about logins.
fn reworded(error: Error, detail: &str) -> Error {
    if error.code == Code::Throttled { Error { detail: detail.to_owned(), ..error } } else { error }
}
