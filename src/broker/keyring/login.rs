//! Keyring login.

use std::sync::Arc;
use std::time::Duration;

use super::Keyring;
use crate::broker::admission::{
    Attempt, LoginContext, OpenedSession, ProvedKey, Realm, Stop, Turn, Verdict, retry_if_behind,
};
use crate::broker::base::{Code, LiveSite, LoginEvent, Result};
use crate::hsm::HsmError;
use crate::protocol::verdict::Renewal;
use crate::protocol::{Delivery, Handle, Nonce, Origin, Proof, SiteProof, Transcript, WrappedKey};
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
    pub(crate) context: LoginContext,
}

#[derive(Clone, Copy)]
pub(crate) enum KeyOutcome {
    Current,
    Renewed(WrappedKey),
    RenewalWithheld,
    RenewalFailed,
}

pub(crate) struct LoggedIn {
    pub(crate) session: OpenedSession,
    pub(crate) site_proof: SiteProof,
    pub(crate) key: KeyOutcome,
}

/// The account that a try took its handle to name.
struct NamedAccount {
    handle: Handle,
    account: Option<Arc<Account>>,
    was_cached: bool,
    is_first_try: bool,
}

impl Keyring {
    pub(crate) async fn log_in(&self, site: &LiveSite, channel: Channel, login: &KeyringLogin) -> Result<LoggedIn> {
        self.check_origin(site, channel, &login.origin)?;
        let soonest_failure = tokio::time::Instant::now() + SOONEST_FAILURE;
        let KeyringLogin { origin, handle, nonce, delivery, context, .. } = login;
        let transcript = &Transcript::new(site.id, origin, handle, &context.challenge, nonce, delivery);
        let outcome = Box::pin(retry_if_behind(|is_first_try| async move {
            let reloaded = if is_first_try { None } else { Some(self.sites.reload(site).await?) };
            self.try_login(reloaded.as_ref().unwrap_or(site), login, transcript, is_first_try).await
        }))
        .await;
        if outcome.as_ref().is_err_and(|error| error.code == Code::LoginFailed) {
            tokio::time::sleep_until(soonest_failure).await;
        }
        outcome
    }

    async fn try_login(
        &self,
        site: &LiveSite,
        login: &KeyringLogin,
        transcript: &Transcript,
        is_first_try: bool,
    ) -> Result<LoggedIn, Stop> {
        let identifier = site.handle_counter(login.handle.as_bytes());
        let attempt = Realm::site(site).check_request(identifier, &login.context, self.clock.now())?;
        let named = self.find_account(site, &login.handle, is_first_try).await?;
        let turn = self.claim(&attempt, site, &named).await?;
        let Some(proved) = self.check_proof(&turn, site, &named, transcript, &login.proof).await? else {
            return Box::pin(self.fail(site, turn, &named)).await;
        };
        let verdict = proved.verdict(&site.policy, self.clock.now());
        self.settle(site, turn, verdict, &proved, login, transcript).await
    }

    pub(super) fn check_origin(&self, site: &LiveSite, channel: Channel, origin: &Origin) -> Result<()> {
        let own = self.signer.login_origin();
        let is_own = origin == own;
        match channel {
            Channel::Site if is_own || !site.origins.contains(origin) => Err(Code::OriginNotAllowed
                .because(format!("{origin} is not one of this site's origins. If it should be, an admin can add it."))),
            Channel::Hosted if !is_own => {
                Err(Code::OriginNotAllowed.because(format!("A hosted login must name the broker's own origin, {own}.")))
            }
            _ => Ok(()),
        }
    }

    async fn find_account(&self, site: &LiveSite, handle: &Handle, is_first_try: bool) -> Result<NamedAccount> {
        let accounts = self.store.accounts(site.id);
        let cached = accounts.cached_by_handle(handle).filter(|_| is_first_try);
        let was_cached = cached.is_some();
        let account = if was_cached { cached } else { accounts.by_handle(handle).await? };
        Ok(NamedAccount {
            handle: *handle,
            account: account.filter(|account| !account.has_lapsed(self.clock.now())),
            was_cached,
            is_first_try,
        })
    }

    async fn claim(&self, attempt: &Attempt<'_>, site: &LiveSite, named: &NamedAccount) -> Result<Turn, Stop> {
        let claimed = self.admission.claim(attempt, named.account.as_deref().map(Account::holder)).await;
        if claimed.is_err() {
            self.require_current(site, named).await?;
        }
        Ok(claimed?)
    }

    async fn check_proof(
        &self,
        turn: &Turn,
        site: &LiveSite,
        named: &NamedAccount,
        transcript: &Transcript,
        proof: &Proof,
    ) -> Result<Option<ProvedKey>, Stop> {
        match turn.check_proof(&self.hsm, site, named.account.clone(), transcript, proof).await {
            Ok(proved) => Ok(proved),
            // Another node may just have rotated the key away.
            Err(cause) if cause.faulty_key().is_some() && named.is_first_try => Err(Stop::Behind),
            // Were every failure excused while one key is lost, the whole site could be guessed at for free.
            Err(cause)
                if turn.device().is_none() && is_fault_of_another_key(site, named.account.as_deref(), &cause) =>
            {
                Ok(None)
            }
            Err(cause) => Err(Stop::Refused(cause.into())),
        }
    }

    /// No refusal rests on a cached account, not even the guard's: a stale account makes its owner's device a stranger.
    /// Every refused login therefore reads the database once, whether or not its handle is known.
    async fn require_current(&self, site: &LiveSite, named: &NamedAccount) -> Result<(), Stop> {
        let fresh = match named.was_cached {
            true => self.find_account(site, &named.handle, false).await?.account,
            false => named.account.clone(),
        };
        let credential = |account: &Option<Arc<Account>>| {
            account.as_ref().map(|account| (account.id, account.credential, account.site_key.clone()))
        };
        let has_newer_key = fresh.as_ref().is_some_and(|account| {
            account.issued_generation > Some(site.generation) || site.open_site_key(account, self.clock.now()).is_none()
        });
        if credential(&fresh) != credential(&named.account) || (has_newer_key && named.is_first_try) {
            return Err(Stop::Behind);
        }
        Ok(())
    }

    /// Counts a wrong proof. The outcome is always a refusal, or another try.
    async fn fail(&self, site: &LiveSite, turn: Turn, named: &NamedAccount) -> Result<LoggedIn, Stop> {
        self.require_current(site, named).await?;
        turn.fail_at(site, named.account.as_ref().map(|account| account.id)).await?;
        self.counts.count(site.id, LoginEvent::Failure);
        let detail = "The key is wrong, or there is no such account. Check the user name and slot.";
        Err(Code::LoginFailed.because(detail).into())
    }

    /// The HSM's work for the reply comes first, so that an outage leaves no session behind.
    async fn settle(
        &self,
        site: &LiveSite,
        turn: Turn,
        verdict: Verdict<Renewal>,
        proved: &ProvedKey,
        login: &KeyringLogin,
        transcript: &Transcript,
    ) -> Result<LoggedIn, Stop> {
        let is_in = verdict.allowed().is_some();
        let (key, site_proof) = match verdict.allowed() {
            None | Some(Renewal::NotNeeded) => (KeyOutcome::Current, proved.site_proof),
            Some(Renewal::Withheld) => (KeyOutcome::RenewalWithheld, proved.site_proof),
            // A renewal that fails does not fail the login. The site's proof covers a renewed key.
            Some(Renewal::Due) => match Box::pin(self.renew(site, proved, &login.delivery, transcript)).await {
                Ok((wrapped, site_proof)) => (KeyOutcome::Renewed(wrapped), site_proof),
                Err(_) => (KeyOutcome::RenewalFailed, proved.site_proof),
            },
        };
        let assertion = match is_in && login.context.wants_assertion {
            true => Some(Box::pin(self.signer.assertion(site, verdict.account().id, "swk", Some(site_proof))).await?),
            false => None,
        };

        let issued = site.array().next().filter(|_| matches!(key, KeyOutcome::Renewed(_))).map(|key| key.generation);
        let update = record_login(proved.generation, issued, is_in);
        let LoginContext { address, terms, .. } = &login.context;
        let session = self.admission.settle(site, turn, verdict, *address, terms, update).await?;
        if issued.is_some() {
            self.counts.count(site.id, LoginEvent::Renewal);
        }
        Ok(LoggedIn { session: OpenedSession { assertion, ..session }, site_proof, key })
    }

    async fn renew(
        &self,
        site: &LiveSite,
        proved: &ProvedKey,
        delivery: &Delivery,
        transcript: &Transcript,
    ) -> Result<(WrappedKey, SiteProof)> {
        let (current, delivery_key) = (site.newest_aes(KeyKind::Secret)?, site.newest(KeyKind::Delivery)?);
        let wrapped = self.hsm.deliver(current, &proved.site_key, &delivery_key, delivery).await?;
        Ok((wrapped, self.hsm.site_proof(&proved.secret_key, &proved.site_key, transcript, &wrapped).await?))
    }
}

/// Whether the fault is that of one Secret key, which is not among those that the account was last seen to hold.
fn is_fault_of_another_key(site: &LiveSite, account: Option<&Account>, fault: &HsmError) -> bool {
    let faulty = fault.faulty_key().and_then(|label| site.array().find(|key| key.label == label.as_str()));
    let held = account.and_then(Account::holding).map(|holding| holding.proved..=holding.issued);
    faulty.is_some_and(|key| held.is_none_or(|held| !held.contains(&key.generation)))
}

/// A valid proof shows that the user saved the key of generation `proved`, whatever the verdict.
fn record_login(proved: i64, issued: Option<i64>, is_in: bool) -> impl Fn(&mut Account) + Send + Sync + 'static {
    move |account| {
        account.proved_generation = account.proved_generation.max(Some(proved));
        account.issued_generation = account.issued_generation.max(Some(proved)).max(issued);
        account.lapses_at = None;
        // The key is known to work, so the password that it replaces can go.
        if is_in && std::mem::take(&mut account.awaits_first_login) && account.password_recipe.take().is_some() {
            account.password_digest = None;
            account.credential += 1;
        }
    }
}
