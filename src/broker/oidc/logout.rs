//! RP-Initiated Logout. It ends the browser's sessions at the client's site, with all their tokens.

use uuid::Uuid;

use super::OAuthCode::InvalidRequest;
use super::{Browser, OAuthCode, OAuthError, OAuthResult, OidcProvider, Parameters, locales, redirect};
use crate::broker::base::{Code, Error, Result, work_for};
use crate::fair::Party;
use crate::protocol::base64url;

/// The most sites that a logout which names no client looks at, whatever cookies come with it.
const MAX_SITES: usize = 200;

/// A checked request, and what it would end in this browser.
pub(crate) struct Logout {
    /// Each site's id and name.
    pub(crate) sites: Vec<(Uuid, String)>,
    pub(crate) redirect_to: Option<String>,
    /// Each session's site and id.
    sessions: Vec<(Uuid, Uuid)>,
    hinted_session: Option<Uuid>,
}

pub(crate) enum LogoutStep {
    Done { sites: Vec<(Uuid, String)>, url: String },
    Confirm { url: String },
}

impl OidcProvider {
    /// Any page can send a browser here, so the user is asked unless the hint names their session.
    pub(crate) async fn log_out(&self, tenant: Uuid, given: &Parameters, browser: &Browser) -> OAuthResult<LogoutStep> {
        let logout = self.plan_logout(tenant, given, browser).await?;
        let (origin, lang) = (self.signer.login_origin(), locales::fragment_field(given));
        if !logout.sessions.is_empty()
            && logout.hinted_session.is_none_or(|id| logout.sessions.iter().all(|(_, other)| *other != id))
        {
            let request = base64url::encode(given.encode());
            let url = format!("{origin}/logout#tenant={tenant}&request={request}{lang}");
            return Ok(LogoutStep::Confirm { url });
        }
        self.carry_out_logout(&logout).await?;
        let outcome = if logout.sessions.is_empty() { "none" } else { "done" };
        let url = logout.redirect_to.unwrap_or_else(|| format!("{origin}/logout#{outcome}{lang}"));
        Ok(LogoutStep::Done { sites: logout.sites, url })
    }

    /// The request that the logout page carries. It is not signed, so it is checked all over again.
    pub(crate) async fn pending_logout(&self, tenant: Uuid, request: &str, browser: &Browser) -> Result<Logout> {
        let outcome = async {
            let query = base64url::decode(request).map_err(|rule| Error::invalid("Halfkey-Request", rule))?;
            self.plan_logout(tenant, &Parameters::parse(&query), browser).await.map_err(|error: OAuthError| {
                let is_outage = error.code() == OAuthCode::TemporarilyUnavailable;
                (if is_outage { Code::Overloaded } else { Code::InvalidRequest }).because(error.description())
            })
        };
        let outcome = outcome.await;
        self.rates.count_if_stranger(tenant, browser.address).await.and(outcome)
    }

    pub(crate) async fn carry_out_logout(&self, logout: &Logout) -> Result<()> {
        if logout.sessions.is_empty() {
            return Ok(());
        }
        let tx = self.store.begin().await?;
        for (site, id) in &logout.sessions {
            tx.sessions(*site).end(*id).await?;
        }
        Ok(tx.commit().await?)
    }

    async fn plan_logout(&self, tenant: Uuid, given: &Parameters, browser: &Browser) -> OAuthResult<Logout> {
        // A hint that cannot be verified, as after its key's destruction, counts as none.
        let hint = match given.get("id_token_hint")? {
            Some(token) => self.read_hint(tenant, token).await?,
            None => None,
        };
        let (named, hinted) = (given.get("client_id")?, hint.as_ref().map(|hint| hint.aud.as_str()));
        if named.zip(hinted).is_some_and(|(named, hinted)| named != hinted) {
            return Err(InvalidRequest.because("id_token_hint was not issued to client_id."));
        }
        let unknown = || InvalidRequest.because("The client is no client of this issuer.");
        let client = match named.or(hinted) {
            Some(id) => Some(self.tenants_client(tenant, id).await?.ok_or_else(unknown)?.0),
            None => None,
        };
        let state = given.text("state", redirect::MAX_STATE_BYTES)?;
        let redirect_to = match (given.get("post_logout_redirect_uri")?, &client) {
            (Some(uri), Some(client))
                if client.post_logout_redirect_uris.iter().any(|registered| registered == uri) =>
            {
                Some(redirect::reply(uri, &[("state", state.as_deref())]))
            }
            (Some(_), Some(_)) => {
                let rule = "post_logout_redirect_uri is not exactly one that the client has registered.";
                return Err(InvalidRequest.because(rule));
            }
            // A URI with no client to check it against is not followed, but the user can still log out.
            _ => None,
        };

        let hinted_session = hint.map(|hint| hint.sid);
        let mut logout = Logout { sites: Vec::new(), redirect_to, sessions: Vec::new(), hinted_session };
        let sites: Vec<Uuid> = match client {
            Some(client) => vec![client.site_id],
            None => browser.sessions.keys().copied().take(MAX_SITES).collect(),
        };
        for id in sites {
            let Some(site) = self.sites.of_tenant(tenant, id).await? else { continue };
            let sessions = self.browsers_sessions(&site, browser).await?;
            if !sessions.is_empty() {
                logout.sites.push((site.id, site.name.clone()));
                logout.sessions.extend(sessions.iter().map(|session| (site.id, session.id)));
            }
        }
        if !logout.sessions.is_empty() {
            work_for(Party::Tenant(tenant))?;
        }
        Ok(logout)
    }
}
