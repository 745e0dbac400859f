//! Human checks: posing one, and taking its answer.

use super::login::Arrival;
use super::{login_failed, require_enabled};
use crate::broker::entry::still_changing;
use crate::broker::statistics::Event;
use crate::broker::{Broker, Code, Entry, Error, LiveSite, Result};
use crate::clock;
use crate::human_check::image;
use crate::protocol::password::Password;
use crate::protocol::ticket::Ticket;
use crate::store::{Account, Settlement};

#[derive(Clone, Debug)]
pub(crate) enum Check {
    Image { png: Vec<u8> },
    Provider { kind: String, site_key: String },
}

impl Broker {
    /// The check, and for an image its answer.
    pub(super) async fn pose_check(&self, site: &LiveSite) -> Result<(Check, Option<String>)> {
        if let Some(provider) = site.check_provider.as_deref() {
            return Ok((Check::Provider { kind: provider.kind.clone(), site_key: provider.site_key.clone() }, None));
        }
        // Not in the hashing pool: a refusal there, after the hash, would tell of the pair uncounted.
        let drawn = tokio::task::spawn_blocking(image::draw).await.map_err(anyhow::Error::from).flatten();
        let puzzle = drawn.map_err(|cause| {
            tracing::error!(%cause, "cannot draw a human check");
            Error::overloaded("The human check could not be drawn.")
        })?;
        Ok((Check::Image { png: puzzle.png }, Some(puzzle.answer)))
    }

    /// A ticket takes one answer. It is spent before the answer is looked at, and a right pair's is
    /// treated as a wrong pair's until the check is solved.
    pub(crate) async fn answer_check(
        &self,
        site: &LiveSite,
        ticket: &str,
        answer: &str,
        new_password: Option<&Password>,
    ) -> Result<Entry> {
        require_enabled(site)?;
        let ticket = Ticket::open(ticket, &site.keys.ticket, site.id, clock::now()).ok_or_else(|| {
            Code::ChallengeInvalid.because("The ticket has expired, or is not from this site. Log in again.")
        })?;
        match (new_password, ticket.changes_password) {
            (Some(new), true) => new.check_new(None).map_err(|rule| Error::invalid("new_password", rule))?,
            (None, false) => {}
            _ => {
                return Err(Error::invalid(
                    "new_password",
                    "must be sent with the ticket of a password change, and only then",
                ));
            }
        }
        if let Some(address) = ticket.client_address.filter(|_| site.is_public) {
            self.rates.admit_stranger(site.host(), address)?;
        }
        let key = site.keys.counter_key("ticket", &ticket.id.to_bytes());
        let turn = self.admit_uncounted(key, None, Some(ticket.id), site.policy.guard).await?;
        let is_solved = match &ticket.answer {
            Some(expected) => image::matches(expected, answer),
            None => self.ask_provider(site, answer, ticket.client_address).await?,
        };
        let account =
            if is_solved && ticket.is_right { self.store.get::<Account>(ticket.account).await? } else { None };
        let Some(account) = account.filter(|account| account.credential == ticket.credential) else {
            let settlement = turn.uncounted();
            turn.settle(settlement).await?;
            self.tally.count(site.id, Event::Failure);
            return Err(login_failed());
        };

        // The ticket holds no user name, so this rule had to wait for the account.
        if let Some(new) = new_password {
            let name = account.username.as_deref().and_then(|name| name.parse().ok());
            new.check_new(name.as_ref()).map_err(|rule| Error::invalid("new_password", rule))?;
        }
        let forgiven = ticket.address.map(|address| (address, -1));
        let settlement = Settlement { counters: vec![(ticket.stranger, None)], address: forgiven, ..turn.uncounted() };
        let (address, wants_assertion) = (ticket.client_address, ticket.wants_assertion);
        let arrival = Arrival { address, wants_assertion, upgrade: ticket.upgrade, new_password };
        self.arrive(site, (turn, settlement), &account, arrival).await?.ok_or_else(still_changing)
    }
}
