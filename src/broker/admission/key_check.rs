//! Checking a keyring's proof. The HSM does the arithmetic, and knows nothing of turns.

use std::sync::Arc;

use super::{Turn, Verdict};
use crate::broker::base::{LiveSite, Result, keys};
use crate::hsm::{Hsm, HsmError, Label};
use crate::protocol::policy::Policy;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::Renewal;
use crate::protocol::{Proof, SiteKey, SiteProof, Transcript};
use crate::store::Account;

/// A proof that the HSM found valid.
pub(crate) struct ProvedKey {
    account: Arc<Account>,
    /// The place in the site's array of the Secret key that the user's key is from.
    index: usize,
    pub(crate) generation: i64,
    pub(crate) secret_key: Label,
    pub(crate) site_key: SiteKey,
    pub(crate) site_proof: SiteProof,
}

impl ProvedKey {
    pub(crate) fn verdict(&self, policy: &Policy, now: Timestamp) -> Verdict<Renewal> {
        let ruling = self.account.standing().verdict(self.index, policy, now);
        Verdict { account: Arc::clone(&self.account), ruling, forgiven: None }
    }
}

impl Turn {
    /// Tries the generations that the account is likely to hold first. A failure has tried them all,
    /// with a stand-in site key if there is no account.
    pub(crate) async fn check_proof(
        &self,
        hsm: &Hsm,
        site: &LiveSite,
        account: Option<Arc<Account>>,
        transcript: &Transcript,
        proof: &Proof,
    ) -> Result<Option<ProvedKey>, HsmError> {
        let stand_in = SiteKey::random();
        let opened = account.and_then(|account| match site.open_site_key(&account, self.now()) {
            Some(site_key) => Some((account, site_key)),
            None => {
                tracing::error!(account = %account.id, "a site key does not open: its row has been tampered with");
                None
            }
        });
        let likely = opened.as_ref().map(|(account, _)| [account.issued_generation, account.proved_generation]);
        let mut order: Vec<_> = site.array().enumerate().collect();
        order.sort_by_key(|(_, key)| !likely.is_some_and(|likely| likely.contains(&Some(key.generation))));
        let keys = order.iter().map(|(_, key)| keys::aes_key(key)).collect::<Result<Vec<_>, _>>()?;

        let site_key = opened.as_ref().map_or(&stand_in, |(_, site_key)| site_key);
        let found = hsm.check_proof(keys, site_key, transcript, proof).await?;
        Ok(found.zip(opened).and_then(|(found, (account, site_key))| {
            let (index, key) = *order.get(found.position)?;
            let secret_key = keys::label(key).ok()?;
            Some(ProvedKey {
                account,
                site_key,
                secret_key,
                index,
                generation: key.generation,
                site_proof: found.site_proof,
            })
        }))
    }
}
