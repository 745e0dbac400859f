//! A user on the broker's own pages, known by the token that their login there was given.
//!
//! The token has a session token's form, under another key. A site's relay sees session tokens, and never this one.

use std::net::IpAddr;
use std::time::Duration;

use secrecy::SecretString;
use uuid::Uuid;

use super::callers::FRESH_FOR;
use super::{Author, Callers, Code, LimitedEvent, LiveSite, Result, Rights, TEN_MINUTES, work_for};
use crate::fair::{Party, Rate};
use crate::protocol::token::SessionToken;

const LIFETIME: Duration = Duration::from_mins(30);
const REQUESTS: Rate = Rate { most: 120, within: TEN_MINUTES };

pub(crate) struct Owner {
    site: LiveSite,
    token: SessionToken,
    is_fresh: bool,
    by: Author,
}

impl Owner {
    pub(crate) fn site(&self) -> &LiveSite {
        &self.site
    }

    pub(crate) fn account(&self) -> Uuid {
        self.token.account
    }

    pub(crate) fn session(&self) -> Uuid {
        self.token.session
    }

    pub(in crate::broker) fn by(&self) -> &Author {
        &self.by
    }

    pub(in crate::broker) fn require_fresh(&self) -> Result<()> {
        if self.is_fresh {
            return Ok(());
        }
        Err(Code::ReauthenticationRequired.because("This needs a login from the last five minutes. Log in again."))
    }
}

impl Callers {
    /// `session_token` must be from a login that this very request has made on the broker's own origin.
    pub(crate) fn account_token(&self, site: &LiveSite, session_token: &str) -> Result<SecretString> {
        let now = self.clock.now();
        let session = SessionToken::verify(session_token, &site.keys.session, site.id, now);
        let session = session.ok_or_else(|| Code::SessionInvalid.because("The session has ended. Log in again."))?;
        let token = SessionToken { expires_at: session.expires_at.min(now + LIFETIME), ..session };
        Ok(token.sign(&site.keys.challenge.newest, site.id).into())
    }

    pub(crate) async fn by_account_token(&self, site: Uuid, token: &str, address: IpAddr) -> Result<Owner> {
        let site = self.sites.public(site).await?;
        let ended = || {
            let refusal = Code::SessionInvalid.because("The login has ended. Log in again.");
            self.rates.admit_stranger(site.quota(), address).err().unwrap_or(refusal)
        };
        let token = SessionToken::verify(token, &site.keys.challenge, site.id, self.clock.now());
        let token = token.filter(|token| token.address.is_none_or(|bound| bound == address.to_canonical()));
        let token = token.ok_or_else(ended)?;
        work_for(Party::Strangers(site.tenant_id))?;
        self.rates.count(LimitedEvent::OwnAccount(token.account), REQUESTS, "requests for one account")?;
        let session = self.store.sessions(site.id).get(token.session).await?;
        let (account, now) = (self.store.accounts(site.id).get(token.account).await?, self.clock.now());
        let is_open = account.is_some_and(|account| account.standing().allows(now).is_ok());
        let session =
            session.and_then(|it| it.if_live(&site.keys.session, now)).filter(|_| is_open).ok_or_else(ended)?;
        let rights = Rights::UserSession { site: site.id, id: session.id };
        let by = Author::new(format!("user {}", token.account), &self.clock).holding(rights).in_site(&site);
        let is_fresh = (session.created_at - FRESH_FOR..session.created_at + FRESH_FOR).contains(&now);
        Ok(Owner { site, token, is_fresh, by })
    }
}
