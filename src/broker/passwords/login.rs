//! Password login. A pair is a user name with a password. A right pair from a known device is in; any other right pair,
//! and a fixed share of wrong ones, draws a human check.

use std::net::IpAddr;
use std::sync::Arc;

use uuid::Uuid;

use super::{Passwords, login_failed, require_enabled};
use crate::broker::admission::{
    LoginContext, OpenedSession, Realm, Stop, StoredPassword, Turn, Verdict, retry_if_behind,
};
use crate::broker::base::{Check, Code, Error, Extra, LiveSite, LoginEvent, Result, lock_account};
use crate::human_check::image;
use crate::protocol::challenge::OneTime;
use crate::protocol::password::Password;
use crate::protocol::ticket::Ticket;
use crate::protocol::token::SessionTerms;
use crate::protocol::{UserName, challenge, ticket, visible};
use crate::store::{Account, KeyKind};

pub(crate) struct PasswordLogin {
    pub(crate) name: UserName,
    pub(crate) password: Password,
    /// Replaces the password once the user is in.
    pub(crate) new_password: Option<Password>,
    pub(crate) context: LoginContext,
}

/// What a user who has shown the right password gets and changes on the way in.
pub(super) struct LoginOptions<'a> {
    pub(super) address: Option<IpAddr>,
    pub(super) wants_assertion: bool,
    pub(super) terms: &'a SessionTerms,
    pub(super) upgrade: Option<StoredPassword>,
    pub(super) new_password: Option<&'a Password>,
}

impl Passwords {
    pub(crate) async fn log_in(&self, site: &LiveSite, login: &PasswordLogin) -> Result<OpenedSession> {
        require_enabled(site)?;
        if let Some(new) = &login.new_password {
            new.check_new(Some(&login.name)).map_err(|rule| Error::invalid("new_password", rule))?;
        }
        retry_if_behind(|_| self.try_login(site, login)).await
    }

    async fn try_login(&self, site: &LiveSite, login: &PasswordLogin) -> Result<OpenedSession, Stop> {
        let PasswordLogin { name, password, context, .. } = login;
        let account = self.store.accounts(site.id).by_name(name).await?.map(Arc::new);
        // Every spelling that reaches an account shares its count, and two accounts that look alike share none.
        let stored = account.as_ref().and_then(|account| account.username.clone());
        let identifier = site.name_counter(&stored.unwrap_or_else(|| visible(name.as_str())));
        let attempt = Realm::site(site).check_request(identifier, context, self.clock.now())?;
        let turn = self.admission.claim(&attempt, account.as_deref().map(Account::holder)).await?;
        let root = site.newest_aes(KeyKind::Root)?;
        let (proved, recipe) = self.hasher.check(&turn, &root, account.clone(), password).await?;

        let (known_id, probability) = (account.as_ref().map(|account| account.id), site.policy.human_check_probability);
        let is_drawn = ticket::draws_check(&site.keys.guard, site.id, name, recipe.compared(password), probability);
        if !(proved.is_some() | is_drawn) {
            turn.fail_at(site, known_id).await?;
            self.counts.count(site.id, LoginEvent::Failure);
            return Err(login_failed().into());
        }

        // From here to the ticket, a right pair and a wrong one do the same work. The upgrade is
        // stored only once the user is in: the next guess's time would otherwise give the pair away.
        let (id, is_right) = (known_id.unwrap_or_else(Uuid::new_v4), proved.is_some());
        let upgrade = if recipe.is_imported() { Some(self.hasher.hash_new(&root, id, password).await?) } else { None };
        if let Some(proved) = proved.filter(|_| turn.device().is_some()) {
            let (address, wants_assertion, terms) = (context.address, context.wants_assertion, &context.terms);
            let options =
                LoginOptions { address, wants_assertion, terms, upgrade, new_password: login.new_password.as_ref() };
            return self.settle(site, turn, proved.verdict(self.clock.now()), options).await;
        }
        let (check, answer) = pose_check(site).await?;
        let ticket = Ticket {
            id: OneTime::new(self.clock.now() + challenge::LIFETIME),
            is_right,
            account: id,
            credential: account.as_ref().map_or(0, |account| account.credential),
            answer,
            // A known device's wrong pair costs it trust, and leaves the name nothing to take back.
            stranger: if turn.device().is_some() { Uuid::new_v4().into_bytes() } else { identifier },
            address: turn.address(),
            upgrade,
            changes_password: login.new_password.is_some(),
            wants_assertion: context.wants_assertion,
            client_address: context.address,
            terms: context.terms.clone(),
        };
        turn.fail_at(site, known_id).await?;
        Err(Code::HumanCheckRequired
            .because("Solve the check, and send its answer with the ticket within five minutes.")
            .with(Extra::HumanCheck { ticket: ticket.seal(&site.keys.ticket, site.id).into(), check })
            .into())
    }

    /// The account's status shows only here, after any human check.
    pub(super) async fn settle<K>(
        &self,
        site: &LiveSite,
        turn: Turn<K>,
        verdict: Verdict<()>,
        options: LoginOptions<'_>,
    ) -> Result<OpenedSession, Stop> {
        let LoginOptions { address, wants_assertion, terms, upgrade, new_password } = options;
        if verdict.allowed().is_none() {
            return self.admission.settle(site, turn, verdict, address, terms, |_| {}).await;
        }
        let id = verdict.account().id;
        let changed = match new_password {
            Some(new) => Some(self.hasher.hash_new(&site.newest_aes(KeyKind::Root)?, id, new).await?),
            None => None,
        };
        let assertion = if wants_assertion { Some(self.signer.assertion(site, id, "pwd", None).await?) } else { None };
        let is_changed = changed.is_some();
        let update = move |account: &mut Account| {
            if let Some(stored) = changed.as_ref().or(upgrade.as_ref()) {
                account.set_password(stored.clone());
            }
            if changed.is_some() {
                account.drop_unused_key();
                account.credential += 1;
            }
        };
        let session = self.admission.settle(site, turn, verdict, address, terms, update).await?;
        // The change stands by now, so the user must hear of it whatever becomes of the notice.
        if is_changed && let Err(cause) = Box::pin(self.tell_of_change(site, id)).await {
            tracing::warn!(account = %id, %cause, "cannot post the notice of a changed password");
        }
        Ok(OpenedSession { assertion, ..session })
    }

    async fn tell_of_change(&self, site: &LiveSite, id: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        self.people.tell_of_new_credential(&tx, site, &lock_account(&tx, site, id, &self.clock).await?).await?;
        Ok(tx.commit().await?)
    }
}

/// The check, and for an image its answer.
async fn pose_check(site: &LiveSite) -> Result<(Check, Option<String>)> {
    if let Some(provider) = site.check_provider.as_deref() {
        return Ok((Check::Provider { kind: provider.kind.clone(), site_key: provider.site_key.clone() }, None));
    }
    // Drawing stays out of the hashing pool: a refusal there, after the hash, would tell of the pair uncounted.
    let drawn = tokio::task::spawn_blocking(image::draw).await.map_err(anyhow::Error::from).flatten();
    let puzzle = drawn.map_err(|cause| {
        tracing::error!(%cause, "cannot draw a human check");
        Error::overloaded("The human check could not be drawn.")
    })?;
    Ok((Check::Image { png: puzzle.png }, Some(puzzle.answer)))
}
