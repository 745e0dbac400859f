//! Provider sessions: a browser's login at one site, which that site's clients share.

use std::sync::Arc;

use secrecy::{ExposeSecret, SecretString};

use super::{Authorization, Browser, OidcProvider};
use crate::broker::admission::still_changing;
use crate::broker::base::{LimitedEvent, LiveSite, Result, TEN_MINUTES, bearer, work_for};
use crate::fair::{Party, Rate};
use crate::protocol::base64url;
use crate::store::{Account, ProviderSession, Session};

const GRANTS: Rate = Rate { most: 120, within: TEN_MINUTES };
/// Starts a cookie that holds the digest of its sessions' secret, and not the secret.
const LOGOUT_ONLY: &str = "hkl_";

/// What a borrowed computer keeps in place of its cookie. It can end the same sessions, and resumes none.
pub(crate) fn for_logout_only(cookie: &SecretString) -> String {
    format!("{LOGOUT_ONLY}{}", base64url::encode(sessions_digest(cookie)))
}

fn sessions_digest(cookie: &SecretString) -> Vec<u8> {
    let held = cookie.expose_secret().strip_prefix(LOGOUT_ONLY).and_then(|digest| base64url::decode(digest).ok());
    held.unwrap_or_else(|| bearer::digest(cookie.expose_secret()))
}

#[derive(Clone, Copy)]
pub(crate) enum Method {
    Keyring,
    Password,
}

/// A provider session whose session and account are in good standing.
pub(super) struct Login {
    pub(super) provider: ProviderSession,
    pub(super) session: Session,
    pub(super) account: Arc<Account>,
}

impl OidcProvider {
    /// Turns the session that a login has just yielded into the browser's provider session, and
    /// returns the cookie's secret. It is new each time, so one planted beforehand is worth nothing,
    /// and it is no session token, so a site that shares the cookie's host cannot use it as one.
    pub(crate) async fn start_provider_session(
        &self,
        authorization: &Authorization,
        browser: &Browser,
        session_token: &str,
        method: Method,
    ) -> Result<SecretString> {
        let site = authorization.site();
        work_for(Party::Tenant(site.tenant_id))?;
        let token = self.sessions.verify(site, session_token, Some(browser.address)).await?;
        let earlier = self.browsers_sessions(site, browser).await?;
        let (secret, digest) = bearer::mint("hkp");
        let tx = self.store.begin().await?;
        tx.sessions(site.id).lock(token.session).await?.ok_or_else(still_changing)?;
        for provider in earlier {
            match tx.sessions(site.id).lock(provider.id).await? {
                // The user's other clients keep their tokens, and one logout still ends them all.
                Some(session) if session.account_id == token.account => {
                    tx.save(&ProviderSession { digest: digest.clone(), ..provider }).await?;
                }
                Some(session) => tx.sessions(site.id).end(session.id).await?,
                None => {}
            }
        }
        let method = match method {
            Method::Keyring => "swk",
            Method::Password => "pwd",
        };
        let [name, system] = browser.names();
        tx.insert(&ProviderSession {
            id: token.session,
            site_id: site.id,
            digest,
            method: method.to_owned(),
            address: token.address.map(|address| address.to_string()),
            request_id: authorization.request().id,
            browser: name,
            system,
        })
        .await?;
        tx.commit().await?;
        Ok(secret)
    }

    /// The browser's provider sessions at the site, newest first, whether or not they are live.
    pub(super) async fn browsers_sessions(&self, site: &LiveSite, browser: &Browser) -> Result<Vec<ProviderSession>> {
        let Some(cookie) = browser.sessions.get(&site.id) else { return Ok(Vec::new()) };
        Ok(self.store.provider_sessions(site.id).by_digest(sessions_digest(cookie)).await?)
    }

    /// The same, if the browser holds their secret itself.
    pub(super) async fn sessions_to_resume(&self, site: &LiveSite, browser: &Browser) -> Result<Vec<ProviderSession>> {
        let Some(secret) = browser.sessions.get(&site.id) else { return Ok(Vec::new()) };
        Ok(self.store.provider_sessions(site.id).by_digest(bearer::digest(secret.expose_secret())).await?)
    }

    /// Admits a request that a live session stands behind, and that adds to its codes and tokens.
    pub(super) fn admit_grant(&self, site: &LiveSite, login: &Login) -> Result<()> {
        work_for(Party::Tenant(site.tenant_id))?;
        self.rates.count(LimitedEvent::Grant(login.session.id), GRANTS, "codes and tokens for one session")?;
        self.rates.count_user(site.quota(), login.session.account_id)
    }

    pub(super) async fn live_login(&self, site: &LiveSite, provider: ProviderSession) -> Result<Option<Login>> {
        let now = self.clock.now();
        let session = self.store.sessions(site.id).get(provider.id).await?;
        let Some(session) = session.and_then(|it| it.if_live(&site.keys.session, now)) else { return Ok(None) };
        let account = self.store.sessions(site.id).holder(session.id, session.account_id).await?;
        let account = account.filter(|account| account.standing().allows(now).is_ok());
        Ok(account.map(|account| Login { provider, session, account }))
    }
}
