//! RP-Initiated Logout. It ends the hint's session and the browser's at the client's site, with all their tokens.

use uuid::Uuid;

use super::OAuthCode::InvalidRequest;
use super::jwt::Hint;
use super::{Browser, OAuthCode, OAuthError, OAuthResult, OidcProvider, Parameters, locales, redirect};
use crate::broker::base::{Code, Error, Result, work_for};
use crate::fair::Party;
use crate::protocol::base64url;
use crate::store::OidcClient;

/// The most sites that a logout which names no client looks at, whatever cookies come with it.
const MAX_SITES: usize = 200;

/// A checked request, and what it would end in this browser.
pub(crate) struct Logout {
    /// Each site's id and name.
    pub(crate) sites: Vec<(Uuid, String)>,
    pub(crate) redirect_to: Option<String>,
    /// Each session's site and id.
    sessions: Vec<(Uuid, Uuid)>,
    /// The same for the hint's session, and the others of its browser, wherever that is.
    hinted: Vec<(Uuid, Uuid)>,
    /// What is wrong with the client's address. It keeps no hinted session alive.
    fault: Option<OAuthError>,
}

pub(crate) enum LogoutStep {
    /// `sites` are those whose cookie the browser can drop.
    Done {
        sites: Vec<(Uuid, String)>,
        url: String,
    },
    /// The hint's session has ended, but the client's address cannot be followed.
    Stranded(OAuthError),
    /// The request led to no session.
    Nothing {
        url: String,
    },
    Confirm {
        url: String,
    },
}

impl OidcProvider {
    /// A hint ends its own session at once. Any page can send a browser here, so the user is asked about any other.
    pub(crate) async fn log_out(&self, tenant: Uuid, given: &Parameters, browser: &Browser) -> OAuthResult<LogoutStep> {
        let logout = self.plan_logout(tenant, given, browser).await?;
        let (origin, lang) = (self.signer.login_origin(), locales::fragment_field(given));
        self.end_sessions(&logout.hinted).await?;
        if let Some(fault) = logout.fault {
            return Ok(LogoutStep::Stranded(fault));
        }
        if logout.sessions.iter().any(|session| !logout.hinted.contains(session)) {
            let request = base64url::encode(given.encode());
            let url = format!("{origin}/logout#tenant={tenant}&request={request}{lang}");
            return Ok(LogoutStep::Confirm { url });
        }
        let url = |outcome| logout.redirect_to.unwrap_or_else(|| format!("{origin}/logout#{outcome}{lang}"));
        Ok(match logout.hinted.is_empty() {
            true => LogoutStep::Nothing { url: url("none") },
            false => LogoutStep::Done { sites: logout.sites, url: url("done") },
        })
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
        self.end_sessions(&logout.sessions).await
    }

    async fn end_sessions(&self, sessions: &[(Uuid, Uuid)]) -> Result<()> {
        if sessions.is_empty() {
            return Ok(());
        }
        let tx = self.store.begin().await?;
        for (site, id) in sessions {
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
        let mut logout =
            Logout { sites: Vec::new(), redirect_to: None, sessions: Vec::new(), hinted: Vec::new(), fault: None };
        // A URI with no client to check it against is not followed, but the user can still log out.
        let mut sites: Vec<Uuid> = browser.sessions.keys().copied().take(MAX_SITES).collect();
        if let Some(id) = named.or(hinted) {
            let client = self.tenants_client(tenant, id).await?;
            let (client, _) =
                client.ok_or_else(|| InvalidRequest.because("The client is no client of this issuer."))?;
            logout.hinted = self.hinted_sessions(client.site_id, hint.as_ref()).await?;
            match self.noting_failure(tenant, id, "logout", async { way_out(&client, given) }).await {
                Ok(url) => logout.redirect_to = url,
                Err(fault) if logout.hinted.is_empty() => return Err(fault),
                Err(fault) => logout.fault = Some(fault),
            }
            sites = vec![client.site_id];
        }
        for id in sites {
            let Some(site) = self.sites.of_tenant(tenant, id).await? else { continue };
            let sessions = self.browsers_sessions(&site, browser).await?;
            if !sessions.is_empty() {
                logout.sites.push((site.id, site.name.clone()));
                logout.sessions.extend(sessions.iter().map(|session| (site.id, session.id)));
            }
        }
        if !logout.sessions.is_empty() || !logout.hinted.is_empty() {
            work_for(Party::Tenant(tenant))?;
        }
        Ok(logout)
    }

    async fn hinted_sessions(&self, site: Uuid, hint: Option<&Hint>) -> Result<Vec<(Uuid, Uuid)>> {
        let (sessions, Some(hint)) = (self.store.provider_sessions(site), hint) else { return Ok(Vec::new()) };
        let Some(own) = sessions.get(hint.sid).await? else { return Ok(Vec::new()) };
        Ok(sessions.by_digest(own.digest).await?.iter().map(|session| (site, session.id)).collect())
    }
}

/// Where the client wants its user afterwards.
fn way_out(client: &OidcClient, given: &Parameters) -> OAuthResult<Option<String>> {
    let state = given.text("state", redirect::MAX_STATE_BYTES)?;
    match given.get("post_logout_redirect_uri")? {
        Some(uri) if !redirect::is_among(&client.post_logout_redirect_uris, uri, client.require_pkce) => {
            let why = "post_logout_redirect_uri is not exactly one that the client has registered. Add it to the \
                       client's post_logout_redirect_uris.";
            Err(InvalidRequest.because(why).about(uri))
        }
        uri => Ok(uri.map(|uri| redirect::with_query(uri, state.as_deref().map(|state| ("state", state))))),
    }
}
