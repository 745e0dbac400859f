//! Taking the answer to a human check.

use super::login::LoginOptions;
use super::{Passwords, login_failed, require_enabled};
use crate::broker::admission::{GenuineTicket, OpenedSession};
use crate::broker::base::{Code, Error, LiveSite, LoginEvent, Result};
use crate::human_check::image;
use crate::protocol::password::Password;
use crate::protocol::ticket::Ticket;

/// What becomes of a ticket whose answer the provider cannot be asked about. It is one or the other: a guesser who
/// kept tickets that no longer count could answer any number of them once the outage is over.
#[derive(Clone, Copy)]
pub(crate) enum OnOutage {
    /// The ticket stays good, and the login that drew it stays counted.
    KeepTicket,
    /// The ticket is spent with no verdict, and the login that drew it no longer counts.
    TakeBack,
}

impl Passwords {
    /// A ticket takes one answer. It is spent before the answer is looked at, and a right pair's is
    /// treated as a wrong pair's until the check is solved.
    pub(crate) async fn answer_check(
        &self,
        site: &LiveSite,
        ticket: &str,
        answer: &str,
        new_password: Option<&Password>,
        on_outage: OnOutage,
    ) -> Result<OpenedSession> {
        require_enabled(site)?;
        let genuine = GenuineTicket::open(site, ticket, self.clock.now()).ok_or_else(|| {
            Code::ChallengeInvalid.because("The ticket has expired, or is not from this site. Log in again.")
        })?;
        let ticket = genuine.contents();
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
            self.rates.admit_stranger(site.quota(), address)?;
        }
        let key = site.keys.counter_key("ticket", &ticket.id.to_bytes());
        let turn = self.admission.claim_uncounted(key, None, Some(ticket.id), site.policy.guard).await?;
        let is_solved = match &ticket.answer {
            Some(expected) => Some(image::matches(expected, answer)),
            None => self.ask_provider(site, answer, ticket.client_address).await?,
        };
        let Some(is_solved) = is_solved else {
            drop(turn);
            return Err(self.outage(site, ticket, on_outage).await?);
        };
        let Some(proved) = turn.check_ticket(&self.store, site, &genuine, is_solved).await? else {
            turn.end_uncounted().await?;
            self.counts.count(site.id, LoginEvent::Failure);
            return Err(login_failed());
        };
        let verdict = proved.verdict(self.clock.now());

        // The ticket holds no user name, so this rule had to wait for the account.
        if let Some(new) = new_password {
            let name = verdict.account().username.as_deref().and_then(|name| name.parse().ok());
            new.check_new(name.as_ref()).map_err(|rule| Error::invalid("new_password", rule))?;
        }
        let (address, wants_assertion, terms) = (ticket.client_address, ticket.wants_assertion, &ticket.terms);
        let options = LoginOptions { address, wants_assertion, terms, upgrade: ticket.upgrade.clone(), new_password };
        Ok(self.settle(site, turn, verdict, options).await?)
    }

    async fn outage(&self, site: &LiveSite, ticket: &Ticket, on_outage: OnOutage) -> Result<Error> {
        let advice = match on_outage {
            OnOutage::KeepTicket => "The ticket is still good. Send an answer again shortly: a new login counts again.",
            OnOutage::TakeBack => {
                let turn = self.admission.claim_uncounted(ticket.stranger, None, Some(ticket.id), site.policy.guard);
                turn.await?.take_back_failure(ticket.address).await?;
                "Log in again later."
            }
        };
        Ok(Code::Overloaded.because(format!("The provider of the human check cannot be asked. {advice}")))
    }
}
