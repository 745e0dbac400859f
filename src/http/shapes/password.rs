//! Password logins and human checks.

use std::net::IpAddr;

use poem_openapi::Object;
use serde::Deserialize;

use super::address::ClientAddress;
use super::login::{Admitted, SessionSeconds, session_terms};
use crate::broker::{Broker, Error, LiveSite, LoginContext, OnOutage, PasswordLogin, Result};
use crate::http::kinds;
use crate::http::text::{Chosen, Text, Work};
use crate::protocol::password::Password;
use crate::protocol::token::SessionData;
use crate::protocol::{Challenge, UserName};

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct PasswordLoginRequest {
    challenge: Text<Challenge>,
    username: Text<UserName>,
    /// At most 1,024 bytes.
    password: Text<Password>,
    /// Required to change the password, and refused in a plain login.
    new_password: Option<Text<Chosen>>,
    /// The `device` of an earlier login, or a `grant`. A valid one spares a right pair the human check.
    device: Option<Text<kinds::DeviceText>>,
    /// The solution, after `work_required`.
    work: Option<Text<Work>>,
    /// The user's IP address, without a port, for the limit per address and for `bind_sessions`.
    /// The public routes ignore it.
    client_address: Option<ClientAddress>,
    /// Whether the reply should have an assertion, which costs a signature in the HSM.
    assertion: Option<bool>,
    /// The site's own text, of at most 256 bytes of UTF-8, which `verify_session` gives back as `data`. It is in the
    /// token, where the user can read it and cannot change it. The public routes refuse it.
    session_data: Option<Text<SessionData>>,
    /// A lifetime for this session, no longer than the policy's. The public routes refuse it.
    session_lifetime_seconds: Option<SessionSeconds>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::http) enum Intent {
    LogIn,
    Change,
}

impl PasswordLoginRequest {
    /// The address that the broker itself has `seen`, on a public route, outranks the one given.
    pub(in crate::http) async fn run(
        self,
        broker: &Broker,
        site: &LiveSite,
        intent: Intent,
        seen: Option<IpAddr>,
    ) -> Result<Admitted> {
        if self.new_password.is_some() != (intent == Intent::Change) {
            return Err(Error::invalid("new_password", "must be sent to password-changes, and only there"));
        }
        let login = PasswordLogin {
            name: self.username.0,
            password: self.password.0,
            new_password: self.new_password.map(|password| password.0.0),
            context: LoginContext {
                challenge: self.challenge.0,
                device: self.device.as_deref().map(Into::into),
                work: self.work.map(|work| work.0.0),
                address: ClientAddress::choose(seen, self.client_address)?,
                wants_assertion: self.assertion.unwrap_or(false),
                terms: session_terms(seen, self.session_data, self.session_lifetime_seconds)?,
            },
        };
        Ok(broker.passwords.log_in(site, &login).await?.into())
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct CheckAnswer {
    /// From `human_check_required`.
    ticket: Text<kinds::Sealed>,
    /// The text in the image, or the provider's token.
    answer: Text<kinds::CheckText>,
    /// Again, if the ticket is from a password change.
    new_password: Option<Text<Chosen>>,
}

impl CheckAnswer {
    pub(in crate::http) async fn run(self, broker: &Broker, site: &LiveSite, on_outage: OnOutage) -> Result<Admitted> {
        let new_password = self.new_password.as_ref().map(|password| &password.0.0);
        Ok(broker.passwords.answer_check(site, &self.ticket, &self.answer, new_password, on_outage).await?.into())
    }
}
