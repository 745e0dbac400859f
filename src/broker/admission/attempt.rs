//! The checks of a request that count nothing and spend nothing.

use std::net::IpAddr;

use secrecy::SecretString;
use uuid::Uuid;

use crate::broker::base::{Code, Error, INSTALLATION, LiveSite, RequestQuota, Result};
use crate::protocol::challenge::OneTime;
use crate::protocol::data_keys::DataKeys;
use crate::protocol::guard::{CounterKey, Settings, network};
use crate::protocol::time::Timestamp;
use crate::protocol::token::SessionTerms;
use crate::protocol::{Challenge, challenge, work};

/// What a login request says besides its credential.
pub(crate) struct LoginContext {
    pub(crate) challenge: Challenge,
    pub(crate) device: Option<SecretString>,
    pub(crate) work: Option<u64>,
    pub(crate) address: Option<IpAddr>,
    pub(crate) wants_assertion: bool,
    pub(crate) terms: SessionTerms,
}

impl LoginContext {
    /// A request that has nothing but its challenge.
    pub(crate) fn new(challenge: Challenge) -> Self {
        Self { challenge, device: None, work: None, address: None, wants_assertion: false, terms: Default::default() }
    }
}

/// The place that somebody wants to get into: a site, the console or the vault.
#[derive(Clone, Copy)]
pub(crate) struct Realm<'a> {
    id: Uuid,
    pub(super) keys: &'a DataKeys,
    pub(super) settings: Settings,
    /// This is set on the routes that anybody can call, where only a device token tells an owner from a stranger.
    pub(super) public_quota: Option<RequestQuota>,
    binds_sessions: bool,
    longest_session_seconds: u32,
    /// Completes "The challenge is not …".
    whose: &'static str,
}

/// A guess whose request is in order, and which the guard has yet to admit.
pub(crate) struct Attempt<'a> {
    pub(super) realm: Realm<'a>,
    /// The counter of the handle or user name.
    pub(super) identifier: CounterKey,
    pub(super) context: &'a LoginContext,
    pub(super) challenge: OneTime,
    pub(super) work_bits: u32,
}

impl<'a> Realm<'a> {
    pub(crate) fn site(site: &'a LiveSite) -> Self {
        let (public_quota, binds_sessions) = (site.is_public.then(|| site.quota()), site.policy.bind_sessions);
        Self {
            id: site.id,
            keys: &site.keys,
            settings: site.policy.guard,
            public_quota,
            binds_sessions,
            longest_session_seconds: site.policy.session_lifetime_seconds,
            whose: "from this site",
        }
    }

    pub(crate) fn console(keys: &'a DataKeys) -> Self {
        Self { public_quota: Some(RequestQuota::default()), whose: "the console's", ..Self::vault(keys) }
    }

    pub(crate) fn vault(keys: &'a DataKeys) -> Self {
        Self {
            id: INSTALLATION,
            keys,
            settings: Settings::default(),
            public_quota: None,
            binds_sessions: false,
            longest_session_seconds: 0,
            whose: "the vault's",
        }
    }

    pub(crate) fn issue_challenge(&self, now: Timestamp) -> (Challenge, Timestamp) {
        challenge::issue(&self.keys.challenge, self.id, now)
    }

    pub(crate) fn check_challenge(&self, challenge: &Challenge, now: Timestamp) -> Result<OneTime> {
        challenge::check(&self.keys.challenge, self.id, challenge, now).ok_or_else(|| {
            Code::ChallengeInvalid
                .because(format!("The challenge has expired, or is not {}. Ask for a new one.", self.whose))
        })
    }

    pub(crate) fn check_request(
        self,
        identifier: CounterKey,
        context: &'a LoginContext,
        now: Timestamp,
    ) -> Result<Attempt<'a>> {
        let challenge = self.check_challenge(&context.challenge, now)?;
        if self.binds_sessions && context.address.is_none() {
            return Err(Error::invalid("client_address", "is required, because the site has bind_sessions on"));
        }
        if context.terms.lifetime_seconds.is_some_and(|asked| asked > self.longest_session_seconds) {
            let rule = format!("must be at most the {} of the site's policy", self.longest_session_seconds);
            return Err(Error::invalid("session_lifetime_seconds", rule));
        }
        let work_bits = context.work.map_or(0, |solution| work::worth(&context.challenge, solution));
        Ok(Attempt { realm: self, identifier, context, challenge, work_bits })
    }
}

/// The counter of a client address, if there is one and the settings limit it.
pub(crate) fn address_counter(keys: &DataKeys, settings: &Settings, address: Option<IpAddr>) -> Option<CounterKey> {
    settings.address_failure_limit?;
    Some(keys.counter_key("address", network(address?).to_string().as_bytes()))
}
