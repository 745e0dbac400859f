//! What a request without a token pays: work, and a place in its address's allowance.

use super::VaultVisit;
use crate::broker::admission::{LoginContext, Realm, Turn};
use crate::broker::base::{Code, Error, Extra, Result};
use crate::protocol::challenge::OneTime;
use crate::protocol::guard::Settings;
use crate::protocol::{Challenge, Secret, guard, work};

pub(crate) struct ProofOfWork {
    pub(crate) challenge: Challenge,
    pub(crate) solution: u64,
}

impl VaultVisit<'_> {
    /// A challenge, and the least work that it needs.
    pub(crate) fn challenge(&self) -> (Challenge, u32) {
        (self.realm().issue_challenge(self.clock.now()).0, self.config.work_bits)
    }

    pub(super) async fn admit_creation(&self, work: &ProofOfWork) -> Result<()> {
        self.count(work, "vault creations", self.config.creations_per_address, Some(self.check(work)?)).await
    }

    pub(super) async fn admit_lookup(&self, work: &ProofOfWork) -> Result<()> {
        self.count(work, "vault lookups", self.config.lookups_per_address, Some(self.check(work)?)).await
    }

    /// A look-up that is also a guess, which the guard counts by `kind` and tag.
    pub(super) async fn admit_guess(&self, work: &ProofOfWork, kind: &str, tag: &Secret) -> Result<Turn> {
        self.check(work)?;
        let (challenge, solution) = (work.challenge.clone(), work.solution);
        let context =
            LoginContext { challenge, device: None, work: Some(solution), address: None, wants_assertion: false };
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

    fn check(&self, work: &ProofOfWork) -> Result<OneTime> {
        let id = self.realm().check_challenge(&work.challenge, self.clock.now())?;
        let (done, needed) = (work::worth(&work.challenge, work.solution), self.config.work_bits);
        if done < needed {
            let detail = format!("Send the request again with {needed} bits of `work`.");
            return Err(Code::WorkRequired.because(detail).with(Extra::WorkBits(needed)));
        }
        Ok(id)
    }

    async fn count(&self, work: &ProofOfWork, kind: &str, limit: u32, spend: Option<OneTime>) -> Result<()> {
        let address = self.own_keys.data.counter_key(kind, guard::network(self.address).to_string().as_bytes());
        let key = self.own_keys.data.counter_key("vault toll", work.challenge.as_bytes());
        let settings = Settings { address_failure_limit: Some(limit), ..Settings::default() };
        let turn = self.admission.claim_uncounted(key, Some(address), spend, settings).await;
        let turn = turn.map_err(|error| reworded(error, "Too many vault requests have come from this address."))?;
        turn.count_for_address().await
    }
}

/// The guard's own words for a wait are about logins.
fn reworded(error: Error, detail: &str) -> Error {
    if error.code == Code::Throttled { Error { detail: detail.to_owned(), ..error } } else { error }
}
