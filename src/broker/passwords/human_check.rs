//! Taking the answer to a human check.

use super::login::LoginOptions;
use super::{Passwords, login_failed, require_enabled};
use crate::broker::admission::{GenuineTicket, OpenedSession};
use crate::broker::base::{Code, Error, LiveSite, LoginEvent, Result};
use crate::human_check::image;
use crate::protocol::password::Password;

impl Passwords {
    /// A ticket takes one answer. It is spent before the answer is looked at, and a right pair's is
    /// treated as a wrong pair's until the check is solved.
    pub(crate) async fn answer_check(
        &self,
        site: &LiveSite,
        ticket: &str,
        answer: &str,
        new_password: Option<&Password>,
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
            Some(expected) => image::matches(expected, answer),
            None => self.ask_provider(site, answer, ticket.client_address).await?,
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
        let (address, wants_assertion) = (ticket.client_address, ticket.wants_assertion);
        let options = LoginOptions { address, wants_assertion, upgrade: ticket.upgrade.clone(), new_password };
        Ok(self.settle(site, turn, verdict, options).await?)
    }
}
