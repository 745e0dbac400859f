//! Keyring login.

use std::sync::Arc;
use std::time::Duration;

use super::entry::{TRIES, still_changing};
use super::statistics::Event;
use super::turn::Turn;
use super::{Broker, Client, Code, Entry, LiveSite, Result, keys};
use crate::clock;
use crate::hsm::{HsmError, Label};
use crate::protocol::verdict::Renewal;
use crate::protocol::{Delivery, Handle, Nonce, Origin, Proof, SiteKey, SiteProof, Transcript, WrappedKey};
use crate::store::{Account, KeyKind};

/// Only a known handle has a row to decode and a site key to open. On a fast HSM that is a share of
/// the time that could be measured, so no failure is told sooner than this. The turn is free meanwhile.
const SOONEST_FAILURE: Duration = Duration::from_millis(20);

/// The way by which a login came, which decides the origins that it may name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Channel {
    Site,
    Hosted,
}

pub(crate) struct KeyringLogin {
    pub(crate) handle: Handle,
    pub(crate) origin: Origin,
    pub(crate) nonce: Nonce,
    pub(crate) delivery: Delivery,
    pub(crate) proof: Proof,
    pub(crate) client: Client,
}

#[derive(Clone, Copy)]
pub(crate) enum KeyOutcome {
    Current,
    Renewed(WrappedKey),
    RenewalWithheld,
    RenewalFailed,
}

pub(crate) struct LoggedIn {
    pub(crate) entry: Entry,
    pub(crate) site_proof: SiteProof,
    pub(crate) key: KeyOutcome,
}

/// A proof that the HSM found valid.
struct Proved {
    account: Arc<Account>,
    site_key: SiteKey,
    secret_key: Label,
    index: usize,
    generation: i64,
    site_proof: SiteProof,
}

impl Broker {
    pub(crate) async fn log_in(&self, site: &LiveSite, channel: Channel, login: &KeyringLogin) -> Result<LoggedIn> {
        self.check_origin(site, channel, &login.origin)?;
        let soonest_failure = tokio::time::Instant::now() + SOONEST_FAILURE;
        let outcome = Box::pin(self.reach_verdict(site, login)).await;
        if outcome.as_ref().is_err_and(|error| error.code == Code::LoginFailed) {
            tokio::time::sleep_until(soonest_failure).await;
        }
        outcome
    }

    async fn reach_verdict(&self, site: &LiveSite, login: &KeyringLogin) -> Result<LoggedIn> {
        let KeyringLogin { origin, handle, nonce, delivery, client, .. } = login;
        let transcript = Transcript::new(site.id, origin, handle, &client.challenge, nonce, delivery);
        let mut outcome = self.try_login(site, login, &transcript, true).await?;
        for _ in 1..TRIES {
            if outcome.is_none() {
                outcome = self.try_login(&self.reload(site).await?, login, &transcript, false).await?;
            }
        }
        outcome.ok_or_else(still_changing)
    }

    fn check_origin(&self, site: &LiveSite, channel: Channel, origin: &Origin) -> Result<()> {
        let is_own = *origin == self.login_origin;
        match channel {
            Channel::Site if is_own || !site.origins.contains(origin) => Err(Code::OriginNotAllowed
                .because(format!("{origin} is not one of this site's origins. If it should be, an admin can add it."))),
            Channel::Hosted if !is_own => Err(Code::OriginNotAllowed
                .because(format!("A hosted login must name the broker's own origin, {}.", self.login_origin))),
            _ => Ok(()),
        }
    }

    /// `None` if what was cached or read turned out to be behind: nothing is then counted or spent.
    async fn try_login(
        &self,
        site: &LiveSite,
        login: &KeyringLogin,
        transcript: &Transcript,
        is_first_try: bool,
    ) -> Result<Option<LoggedIn>> {
        site.check_challenge(&login.client.challenge)?;
        let cached = self.store.cached_account_by_handle(site.id, &login.handle).filter(|_| is_first_try);
        let was_cached = cached.is_some();
        let account =
            existing(if was_cached { cached } else { self.store.account_by_handle(site.id, &login.handle).await? });
        let identifier = site.handle_counter(login.handle.as_bytes());
        let failed = match self.admit(login.client.guess(site, identifier, account.as_deref())?).await {
            Ok(turn) => match self.check_proof(site, account.clone(), transcript, &login.proof).await {
                Ok(Some(proved)) => return self.judge(site, turn, proved, login, transcript).await,
                Ok(None) => Ok(turn),
                // Another node may just have rotated it away.
                Err(cause) if cause.faulty_key().is_some() && is_first_try => return Ok(None),
                // Were every failure excused while one key is lost, the whole site could be guessed at for free.
                Err(cause) if turn.device().is_none() && is_beside_the_point(site, account.as_deref(), &cause) => {
                    Ok(turn)
                }
                Err(cause) => return Err(cause.into()),
            },
            Err(held_back) => Err(held_back),
        };
        // No refusal rests on the cache, not even the guard's: a stale account makes its owner's device a
        // stranger. So each has read the database once, known handle or not.
        let fresh = if was_cached {
            existing(self.store.account_by_handle(site.id, &login.handle).await?)
        } else {
            account.clone()
        };
        let credential = |account: &Option<Arc<Account>>| {
            account.as_ref().map(|account| (account.id, account.credential, account.site_key.clone()))
        };
        let has_newer_key = fresh.as_ref().is_some_and(|account| {
            account.issued_generation > Some(site.generation) || site.open_site_key(account, clock::now()).is_none()
        });
        if credential(&fresh) != credential(&account) || (has_newer_key && is_first_try) {
            return Ok(None);
        }
        Box::pin(self.count_failure(site, failed?, account.as_deref())).await?;
        self.tally.count(site.id, Event::Failure);
        Err(Code::LoginFailed.because("The key is wrong, or there is no such account. Check the user name and slot."))
    }

    /// Tries the generations that the account is likely to hold first. A failure has tried them all,
    /// with a stand-in site key if there is no account.
    async fn check_proof(
        &self,
        site: &LiveSite,
        account: Option<Arc<Account>>,
        transcript: &Transcript,
        proof: &Proof,
    ) -> std::result::Result<Option<Proved>, HsmError> {
        let stand_in = SiteKey::random();
        let opened = account.and_then(|account| match site.open_site_key(&account, clock::now()) {
            Some(site_key) => Some((account, site_key)),
            None => {
                tracing::error!(account = %account.id, "a site key does not open: its row has been tampered with");
                None
            }
        });
        let likely = opened.as_ref().map(|(account, _)| [account.issued_generation, account.proved_generation]);
        let mut order: Vec<_> = site.array().enumerate().collect();
        order.sort_by_key(|(_, key)| !likely.is_some_and(|likely| likely.contains(&Some(key.generation))));
        let keys = order.iter().map(|(_, key)| keys::aes_key(key)).collect::<std::result::Result<Vec<_>, _>>()?;

        let site_key = opened.as_ref().map_or(&stand_in, |(_, site_key)| site_key);
        let found = self.hsm.check_proof(keys, site_key, transcript, proof).await?;
        Ok(found.zip(opened).and_then(|(found, (account, site_key))| {
            let (index, key) = *order.get(found.position)?;
            let secret_key = keys::label(key).ok()?;
            Some(Proved {
                account,
                site_key,
                secret_key,
                index,
                generation: key.generation,
                site_proof: found.site_proof,
            })
        }))
    }

    async fn judge(
        &self,
        site: &LiveSite,
        turn: Turn,
        proved: Proved,
        login: &KeyringLogin,
        transcript: &Transcript,
    ) -> Result<Option<LoggedIn>> {
        let (account, generation) = (&*proved.account, proved.generation);
        let (key, site_proof) = match account.standing().verdict(proved.index, &site.policy, clock::now()) {
            Ok(Renewal::NotNeeded) => (KeyOutcome::Current, proved.site_proof),
            Ok(Renewal::Withheld) => (KeyOutcome::RenewalWithheld, proved.site_proof),
            Ok(Renewal::Due) => match Box::pin(self.renew(site, &proved, &login.delivery, transcript)).await {
                Ok((wrapped, site_proof)) => (KeyOutcome::Renewed(wrapped), site_proof),
                Err(_) => (KeyOutcome::RenewalFailed, proved.site_proof),
            },
            Err(refusal) => {
                let update = move |account: &mut Account| record_proof(account, generation);
                return Box::pin(self.turn_away(turn, account, refusal, update)).await.map(|()| None);
            }
        };
        let assertion = match login.client.wants_assertion {
            true => Some(Box::pin(self.assertion(site, account.id, "swk", Some(site_proof))).await?),
            false => None,
        };
        let issued = site.array().next().filter(|_| matches!(key, KeyOutcome::Renewed(_))).map(|key| key.generation);
        let update = move |account: &mut Account| {
            record_proof(account, generation);
            account.issued_generation = account.issued_generation.max(issued);
            // The key is known to work, so the password that it replaces can go.
            if std::mem::take(&mut account.awaits_first_login) && account.password_recipe.take().is_some() {
                account.password_digest = None;
                account.credential += 1;
            }
        };
        let settlement = turn.success();
        let entry = self.enter(site, (turn, settlement), account, login.client.address, update).await?;
        if entry.is_some() && issued.is_some() {
            self.tally.count(site.id, Event::Renewal);
        }
        Ok(entry.map(|entry| LoggedIn { entry: Entry { assertion, ..entry }, site_proof, key }))
    }

    async fn renew(
        &self,
        site: &LiveSite,
        proved: &Proved,
        delivery: &Delivery,
        transcript: &Transcript,
    ) -> Result<(WrappedKey, SiteProof)> {
        let (current, delivery_key) = (site.newest_aes(KeyKind::Secret)?, site.newest(KeyKind::Delivery)?);
        let wrapped = self.hsm.deliver(current, &proved.site_key, &delivery_key, delivery).await?;
        Ok((wrapped, self.hsm.site_proof(&proved.secret_key, &proved.site_key, transcript, &wrapped).await?))
    }
}

/// Whether the fault is that of one Secret key, which is not among those that the account was last seen to hold.
fn is_beside_the_point(site: &LiveSite, account: Option<&Account>, fault: &HsmError) -> bool {
    let faulty = fault.faulty_key().and_then(|label| site.array().find(|key| key.label == label.as_str()));
    let held = account.and_then(Account::holding).map(|holding| holding.proved..=holding.issued);
    faulty.is_some_and(|key| held.is_none_or(|held| !held.contains(&key.generation)))
}

fn existing(account: Option<Arc<Account>>) -> Option<Arc<Account>> {
    account.filter(|account| !account.has_lapsed(clock::now()))
}

/// A valid proof shows that the user saved this key, whatever the verdict.
fn record_proof(account: &mut Account, generation: i64) {
    account.proved_generation = account.proved_generation.max(Some(generation));
    account.issued_generation = account.issued_generation.max(Some(generation));
    account.lapses_at = None;
}
