//! Password login. A right pair from a known device is in; any other right pair, and a fixed share
//! of wrong ones, draws a human check.

use std::net::IpAddr;

use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::hashing::Stored;
use super::{login_failed, require_enabled};
use crate::broker::entry::{TRIES, still_changing};
use crate::broker::statistics::Event;
use crate::broker::turn::Turn;
use crate::broker::{Broker, Client, Code, Entry, Error, Extra, LiveSite, Result};
use crate::clock;
use crate::protocol::UserName;
use crate::protocol::challenge::{self, OneTime};
use crate::protocol::password::{Password, Recipe};
use crate::protocol::ticket::{self, Ticket};
use crate::store::{Account, KeyKind, Settlement};

pub(crate) struct PasswordLogin {
    pub(crate) name: UserName,
    pub(crate) password: Password,
    /// Replaces the password once the user is in.
    pub(crate) new_password: Option<Password>,
    pub(crate) client: Client,
}

/// What a user who has shown the right password gets and changes on the way in.
pub(super) struct Arrival<'a> {
    pub(super) address: Option<IpAddr>,
    pub(super) wants_assertion: bool,
    pub(super) upgrade: Option<Stored>,
    pub(super) new_password: Option<&'a Password>,
}

impl Broker {
    pub(crate) async fn log_in_by_password(&self, site: &LiveSite, login: &PasswordLogin) -> Result<Entry> {
        require_enabled(site)?;
        if let Some(new) = &login.new_password {
            new.check_new(Some(&login.name)).map_err(|rule| Error::invalid("new_password", rule))?;
        }
        for _ in 0..TRIES {
            if let Some(entry) = self.try_password(site, login).await? {
                return Ok(entry);
            }
        }
        Err(still_changing())
    }

    async fn try_password(&self, site: &LiveSite, login: &PasswordLogin) -> Result<Option<Entry>> {
        let PasswordLogin { name, password, client, .. } = login;
        let account = self.store.account_by_name(site.id, name).await?;
        let identifier = site.name_counter(name.as_str());
        let turn = self.admit(client.guess(site, identifier, account.as_ref())?).await?;

        // An unknown user is a wrong pair, at the same price.
        let (id, root) =
            (account.as_ref().map_or_else(Uuid::new_v4, |account| account.id), site.newest_aes(KeyKind::Root)?);
        let recipe = match account.as_ref().and_then(|account| account.password_recipe.as_deref()) {
            Some(text) => text.parse().map_err(|_| Error::damaged("an account's password recipe is unreadable"))?,
            None => Recipe::fresh(),
        };
        let offered = self.hash(&root, id, &recipe, password).await?;
        let stored = account.as_ref().and_then(|account| account.password_digest.as_deref());
        let is_right = bool::from(offered.ct_eq(stored.unwrap_or_default()));
        let compared = recipe.compared(password);
        let is_drawn =
            ticket::draws_check(&site.keys.guard, site.id, name, compared, site.policy.human_check_probability);
        if !(is_right | is_drawn) {
            self.count_failure(site, turn, account.as_ref()).await?;
            self.tally.count(site.id, Event::Failure);
            return Err(login_failed());
        }

        // From here to the ticket, a right pair and a wrong one do the same work. The upgrade is
        // stored only once the user is in: the next guess's time would otherwise give the pair away.
        let upgrade = if recipe.is_imported() { Some(self.hash_new(&root, id, password).await?) } else { None };
        if let Some(account) = account.as_ref().filter(|_| is_right && turn.device().is_some()) {
            let (address, wants_assertion) = (client.address, client.wants_assertion);
            let arrival = Arrival { address, wants_assertion, upgrade, new_password: login.new_password.as_ref() };
            let settlement = turn.success();
            return self.arrive(site, (turn, settlement), account, arrival).await;
        }
        let (check, answer) = self.pose_check(site).await?;
        let ticket = Ticket {
            id: OneTime::new(clock::now() + challenge::LIFETIME),
            is_right,
            account: id,
            credential: account.as_ref().map_or(0, |account| account.credential),
            answer,
            stranger: identifier,
            address: turn.address(),
            upgrade,
            changes_password: login.new_password.is_some(),
            wants_assertion: client.wants_assertion,
            client_address: client.address,
        };
        self.count_failure(site, turn, account.as_ref()).await?;
        Err(Code::HumanCheckRequired
            .because("Solve the check, and send its answer with the ticket within five minutes.")
            .with(Extra::HumanCheck { ticket: ticket.seal(&site.keys.ticket, site.id), check }))
    }

    /// The account's status shows only here, after any check. `None` if the account has changed.
    pub(super) async fn arrive(
        &self,
        site: &LiveSite,
        (turn, settlement): (Turn, Settlement),
        account: &Account,
        arrival: Arrival<'_>,
    ) -> Result<Option<Entry>> {
        if let Err(refusal) = account.standing().allows(clock::now()) {
            return self.turn_away(turn, account, refusal, |_| {}).await.map(|()| None);
        }
        let changed = match arrival.new_password {
            Some(new) => Some(self.hash_new(&site.newest_aes(KeyKind::Root)?, account.id, new).await?),
            None => None,
        };
        let assertion =
            if arrival.wants_assertion { Some(self.assertion(site, account.id, "pwd", None).await?) } else { None };
        let upgrade = arrival.upgrade;
        let update = move |account: &mut Account| {
            if let Some(stored) = changed.as_ref().or(upgrade.as_ref()) {
                account.set_password(stored.clone());
            }
            if changed.is_some() {
                account.drop_unused_key();
                account.credential += 1;
            }
        };
        let entry = self.enter(site, (turn, settlement), account, arrival.address, update).await?;
        Ok(entry.map(|entry| Entry { assertion, ..entry }))
    }
}
