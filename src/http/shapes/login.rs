//! Challenges, enrolments and keyring logins.

use std::net::IpAddr;

use poem_openapi::{Enum, Object};
use serde::Deserialize;
use uuid::Uuid;

use super::address::ClientAddress;
use crate::broker::{
    Broker, Enrolled, Error, KeyOutcome, KeyringLogin, LiveSite, LoggedIn, LoginContext, OpenedSession, Result,
};
use crate::http::kinds;
use crate::http::number::Within;
use crate::http::text::{Text, Work, revealed};
use crate::protocol::policy::Policy;
use crate::protocol::time::Timestamp;
use crate::protocol::token::{SessionData, SessionTerms};
use crate::protocol::{Challenge, Delivery, Handle, Nonce, Origin, Proof, SiteProof, WrappedKey};

#[derive(Object)]
pub(in crate::http) struct NewChallenge {
    /// P_s. It is good for one verdict, within five minutes.
    challenge: Text<Challenge>,
    expires_at: Text<Timestamp>,
}

impl NewChallenge {
    pub(in crate::http) fn of(broker: &Broker, site: &LiveSite) -> Self {
        let (challenge, expires_at) = broker.admission.issue_challenge(site);
        Self { challenge: Text(challenge), expires_at: Text(expires_at) }
    }
}

#[derive(Object)]
pub(in crate::http) struct Enrolment {
    account_id: Uuid,
    /// K_x: the user's key, which only the agent can unwrap.
    wrapped_key: Text<WrappedKey>,
}

impl From<Enrolled> for Enrolment {
    fn from(enrolled: Enrolled) -> Self {
        Self { account_id: enrolled.account_id, wrapped_key: Text(enrolled.wrapped_key) }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct LoginRequest {
    /// U_h: 32 bytes.
    handle: Text<Handle>,
    /// The origin that the agent saw asking.
    origin: Text<Origin>,
    /// P_s.
    challenge: Text<Challenge>,
    /// A_u: 16 random bytes.
    nonce: Text<Nonce>,
    /// K_h: 256 bytes, fresh for each login.
    delivery: Text<Delivery>,
    /// Q_u: 16 bytes.
    proof: Text<Proof>,
    /// The `device` of an earlier login, or a `grant`. One that is not valid is ignored.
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
    /// The invitation that enrolled the key. On the hosted route it allows the key's first login, whatever
    /// `hosted_login` says. The other routes ignore it.
    pub(in crate::http) invitation: Option<Text<kinds::InvitationToken>>,
}

pub(in crate::http) type SessionSeconds = Within<1, { Policy::LONGEST_SESSION_SECONDS }, 28_800>;

/// Where the broker has itself `seen` an address, the request is a user's, who must not choose what a site will trust.
pub(super) fn session_terms(
    seen: Option<IpAddr>,
    data: Option<Text<SessionData>>,
    lifetime: Option<SessionSeconds>,
) -> Result<SessionTerms> {
    let given = data.as_ref().map(|_| "session_data").or(lifetime.map(|_| "session_lifetime_seconds"));
    match given.filter(|_| seen.is_some()) {
        Some(field) => Err(Error::invalid(field, "is only for the site API")),
        None => Ok(SessionTerms { data: data.map(|data| data.0), lifetime_seconds: lifetime.map(u32::from) }),
    }
}

impl LoginRequest {
    /// The address that the broker itself has `seen`, on a public route, outranks the one given.
    pub(in crate::http) fn into_login(self, seen: Option<IpAddr>) -> Result<KeyringLogin> {
        Ok(KeyringLogin {
            handle: self.handle.0,
            origin: self.origin.0,
            nonce: self.nonce.0,
            delivery: self.delivery.0,
            proof: self.proof.0,
            context: LoginContext {
                challenge: self.challenge.0,
                device: self.device.as_deref().map(Into::into),
                work: self.work.map(|work| work.0.0),
                address: ClientAddress::choose(seen, self.client_address)?,
                wants_assertion: self.assertion.unwrap_or(false),
                terms: session_terms(seen, self.session_data, self.session_lifetime_seconds)?,
            },
        })
    }
}

#[derive(Object)]
struct CreatedSession {
    /// Safe as a cookie's value, and at most 600 characters.
    token: Text<kinds::SessionText>,
    expires_at: Text<Timestamp>,
}

/// The user is in.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Admitted {
    pub(in crate::http) account_id: Uuid,
    session: CreatedSession,
    /// The device token to send with this user's next login.
    pub(in crate::http) device: Text<kinds::DeviceText>,
    /// A JWT of `typ` `halfkey+jwt`, if one was asked for.
    assertion: Option<Text<kinds::Jwt>>,
}

impl Admitted {
    pub(in crate::http) fn session_token(&self) -> &str {
        &self.session.token
    }
}

impl From<OpenedSession> for Admitted {
    fn from(OpenedSession { account_id, token, expires_at, device, assertion }: OpenedSession) -> Self {
        let session = CreatedSession { token: revealed(token), expires_at: Text(expires_at) };
        Self { account_id, session, device: revealed(device), assertion: assertion.map(revealed) }
    }
}

/// What became of the key that was proved.
#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum LoginKeyState {
    Renewed,
    Current,
    RenewalWithheld,
    RenewalFailed,
}

#[derive(Object)]
pub(in crate::http) struct Login {
    #[oai(flatten)]
    pub(in crate::http) admitted: Admitted,
    #[oai(flatten)]
    pub(in crate::http) key: KeyReport,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct KeyReport {
    /// B_s. The agent checks it before it changes its keyring.
    site_proof: Text<SiteProof>,
    key_state: LoginKeyState,
    /// K_x: the new key, when `key_state` is `renewed`.
    wrapped_key: Option<Text<WrappedKey>>,
}

impl KeyReport {
    pub(in crate::http) fn new(site_proof: SiteProof, key: KeyOutcome) -> Self {
        let (key_state, wrapped_key) = match key {
            KeyOutcome::Current => (LoginKeyState::Current, None),
            KeyOutcome::Renewed(wrapped) => (LoginKeyState::Renewed, Some(Text(wrapped))),
            KeyOutcome::RenewalWithheld => (LoginKeyState::RenewalWithheld, None),
            KeyOutcome::RenewalFailed => (LoginKeyState::RenewalFailed, None),
        };
        Self { site_proof: Text(site_proof), key_state, wrapped_key }
    }
}

impl From<LoggedIn> for Login {
    fn from(login: LoggedIn) -> Self {
        Self { admitted: login.session.into(), key: KeyReport::new(login.site_proof, login.key) }
    }
}
