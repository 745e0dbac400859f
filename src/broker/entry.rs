//! What every kind of login shares: what the client says of itself, and what it gets once it is in.

use std::net::IpAddr;
use std::time::Duration;

use uuid::Uuid;

use super::audit::Author;
use super::statistics::Event;
use super::turn::{Guess, Turn};
use super::{Broker, Error, LiveSite, Result};
use crate::clock;
use crate::protocol::guard::{CounterKey, DEVICE_LIFETIME};
use crate::protocol::time::Timestamp;
use crate::protocol::token::{DeviceToken, SessionToken};
use crate::protocol::verdict::Refusal;
use crate::protocol::{Challenge, work};
use crate::store::{Account, AccountWrite, Session, Settlement};

/// How often a login starts again because its account changed under it.
pub(super) const TRIES: usize = 4;
/// `last_login_at` is written no oftener than this, which spares most logins a row's update.
const LAST_LOGIN_GRAIN: Duration = Duration::from_secs(60);

pub(crate) struct Client {
    pub(crate) challenge: Challenge,
    pub(crate) device: Option<String>,
    pub(crate) work: Option<u64>,
    pub(crate) address: Option<IpAddr>,
    pub(crate) wants_assertion: bool,
}

impl Client {
    /// The guess for the guard, once the request has passed the checks that count nothing.
    pub(super) fn guess<'a>(
        &'a self,
        site: &'a LiveSite,
        identifier: CounterKey,
        account: Option<&Account>,
    ) -> Result<Guess<'a>> {
        if site.policy.bind_sessions && self.address.is_none() {
            return Err(Error::invalid("client_address", "is required, because the site has bind_sessions on"));
        }
        Ok(Guess {
            keys: &site.keys,
            settings: site.policy.guard,
            identifier,
            holder: account.map(Account::holder),
            device: self.device.as_deref(),
            address: self.address,
            challenge: site.check_challenge(&self.challenge)?,
            work_bits: self.work.map_or(0, |solution| work::worth(&self.challenge, solution)),
            host: site.is_public.then(|| site.host()),
        })
    }
}

pub(crate) struct Entry {
    pub(crate) account_id: Uuid,
    pub(crate) session: String,
    pub(crate) session_expires_at: Timestamp,
    pub(crate) device: String,
    pub(crate) assertion: Option<String>,
}

pub(super) fn still_changing() -> Error {
    Error::overloaded("The account kept changing during the login.")
}

impl Broker {
    /// Lets the user in, if `account` is still as the verdict saw it; otherwise `None`.
    pub(super) async fn enter(
        &self,
        site: &LiveSite,
        (turn, settlement): (Turn, Settlement),
        account: &Account,
        address: Option<IpAddr>,
        update: impl Fn(&mut Account) + Send + Sync + 'static,
    ) -> Result<Option<Entry>> {
        let now = clock::now();
        // A token's expiry is in whole seconds. Rounding up keeps the shortest lifetime above zero.
        let expires_at = now + site.policy.session_lifetime() + Duration::from_millis(999);
        let expires_at = Timestamp::from_seconds(expires_at.seconds());
        let key_id = Some(site.keys.session.newest.id.into());
        let session = Session { id: Uuid::now_v7(), account_id: account.id, key_id, created_at: now, expires_at };
        let address = address.filter(|_| site.policy.bind_sessions).map(|address| address.to_canonical());
        let token = SessionToken { account: account.id, session: session.id, address, expires_at };
        // A known device keeps its id, and so its trust.
        let device = turn.device().filter(|token| !token.is_grant).map_or_else(Uuid::new_v4, |token| token.device);
        let device = DeviceToken { device, is_grant: false, expires_at: now + DEVICE_LIFETIME };

        let update = Box::new(move |account: &mut Account| {
            update(account);
            if account.last_login_at.is_none_or(|last| now.since(last) >= LAST_LOGIN_GRAIN) {
                account.last_login_at = Some(now);
            }
        });
        let write = AccountWrite { id: account.id, revision: account.revision, update, session: Some(session) };
        let entered = turn.settle_on(settlement, write).await?.inspect(|_| self.tally.count(site.id, Event::Login));
        if entered.is_some() && site.is_public {
            // The user is in, so a spent quota can only hold up the next login.
            drop(self.rates.count_user(site.host(), account.id));
        }
        Ok(entered.map(|account| Entry {
            account_id: account.id,
            session: token.sign(&site.keys.session.newest, site.id),
            session_expires_at: expires_at,
            device: device.sign(&site.keys.device.newest, account.holder()),
            assertion: None,
        }))
    }

    /// Turns away somebody who has proved who they are, and tells them why. It returns only if
    /// `account` has changed, so that the login must start again.
    pub(super) async fn turn_away(
        &self,
        turn: Turn,
        account: &Account,
        refusal: Refusal,
        update: impl Fn(&mut Account) + Send + Sync + 'static,
    ) -> Result<()> {
        let write =
            AccountWrite { id: account.id, revision: account.revision, update: Box::new(update), session: None };
        let settlement = turn.uncounted();
        let settled = turn.settle_on(settlement, write).await?;
        settled
            .inspect(|account| self.tally.count(account.site_id, Event::Failure))
            .map_or(Ok(()), |_| Err(refusal.into()))
    }

    pub(super) async fn count_failure(&self, site: &LiveSite, turn: Turn, account: Option<&Account>) -> Result<()> {
        turn.fail(|| Author::system("guard").in_site(site), account.map(|account| account.id)).await
    }
}
