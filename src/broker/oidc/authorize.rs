//! The authorization endpoint, and the end of the login page's work.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use uuid::Uuid;

use super::OAuthCode::{AccessDenied, InvalidRequest, LoginRequired};
use super::redirect::ReturnTo;
use super::reply::Reply;
use super::request::{Freshness, Request};
use super::session::Login;
use super::tokens::Kind;
use super::{Authorization, Browser, OAuthError, OAuthResult, OidcProvider, Parameters, locales, redirect};
use crate::broker::admission::still_changing;
use crate::broker::base::{Code, LiveSite, Result, bearer};
use crate::store::{Grant, Json, OidcClient, Watch};

const CODE_LIFETIME: Duration = Duration::from_secs(60);

/// Where the authorization endpoint sends the browser.
pub(crate) enum NextStep {
    /// Back to the client, with a code or an error.
    Client(Reply),
    /// To the login page, with the value that the browser must keep in a cookie.
    LoginPage { url: String, binding: SecretString },
}

impl OidcProvider {
    /// An error is for the user's eyes: without a client and one of its URIs, there is nowhere
    /// safe to send it (RFC 6749 §4.1.2.1).
    pub(crate) async fn authorize(&self, tenant: Uuid, given: &Parameters, browser: &Browser) -> OAuthResult<NextStep> {
        let id = given.require("client_id")?;
        let client = self.tenants_client(tenant, id).await?;
        let (client, site) = client.ok_or_else(|| InvalidRequest.because("client_id is no client of this issuer."))?;
        let back = self.noting_failure(tenant, id, "authorize", async { return_address(&client, given) }).await?;
        let begun = self.begin_authorization(site, client, &back, given, browser);
        let step = self.noting_failure(tenant, id, "authorize", begun).await;
        Ok(step.unwrap_or_else(|error| NextStep::Client(self.error_reply(tenant, &back, &error))))
    }

    async fn begin_authorization(
        &self,
        site: LiveSite,
        client: OidcClient,
        back: &ReturnTo,
        given: &Parameters,
        browser: &Browser,
    ) -> OAuthResult<NextStep> {
        let mut request = Request::read(given, &client, back, self.clock.now())?;
        if let Some(hint) = given.get("id_token_hint")? {
            match self.read_hint(site.tenant_id, hint).await? {
                Some(hint) => request.subject = Some(hint.sub),
                // The hint's key may have been destroyed since. Nobody is let in on a guess at whom the hint names.
                None => request.freshness = Freshness::New,
            }
        }
        let authorization = Authorization { site, client, request };
        if let Some(login) = self.fresh_login(&authorization, browser).await?
            && authorization.is_for(login.account.id)
            && !self.people.must_give_address(&authorization.site, login.account.id).await?
        {
            return Ok(NextStep::Client(self.issue_code(&authorization, &login).await?));
        }
        let Authorization { site, request, .. } = authorization;
        if request.is_silent {
            return Err(LoginRequired.because("The user must log in. Ask again without prompt=none."));
        }
        let binding = browser.binding.clone().unwrap_or_else(|| bearer::mint("hkb").0);
        let url = format!(
            "{}/authorize#site={}&request={}{}",
            self.signer.login_origin(),
            site.id,
            request.sign(&site, binding.expose_secret()),
            locales::fragment_field(given)
        );
        Ok(NextStep::LoginPage { url, binding })
    }

    /// Takes up the request that the login page carries, if its client still stands behind it.
    pub(crate) async fn authorization(&self, site: Uuid, signed: &str, browser: &Browser) -> Result<Authorization> {
        let site = self.sites.public(site).await?;
        let refuse = |why: &str| {
            let refusal = Code::Forbidden.because(format!("{why} Go back to the site and start again."));
            self.rates.admit_stranger(site.quota(), browser.address).err().unwrap_or(refusal)
        };
        let binding = browser.binding.as_ref();
        let request =
            binding.and_then(|binding| Request::verify(signed, &site, binding.expose_secret(), self.clock.now()));
        let request = request.ok_or_else(|| {
            refuse("This login has expired, or was started in another browser, or cookies are blocked.")
        })?;
        let client = self.store.clients(site.id).get(request.client).await?;
        let client =
            client.filter(|client| redirect::is_among(&client.redirect_uris, &request.back.uri, client.require_pkce));
        let client = client.ok_or_else(|| refuse("The application that asked for this login has changed."))?;
        Ok(Authorization { site, client, request })
    }

    /// The URL that takes the user back to the client.
    pub(crate) async fn complete_authorization(
        &self,
        authorization: &Authorization,
        browser: &Browser,
    ) -> Result<String> {
        let login = self.fresh_login(authorization, browser).await?;
        let Some(login) = login else {
            self.rates.admit_stranger(authorization.site.quota(), browser.address)?;
            return Err(Code::SessionInvalid.because("The site needs a new login. Log in first."));
        };
        if !authorization.is_for(login.account.id) {
            let error = LoginRequired.because("The user who logged in is not the one that id_token_hint names.");
            return Ok(self.refuse_authorization(authorization, browser, &error));
        }
        if self.people.must_give_address(&authorization.site, login.account.id).await? {
            return Err(Code::Forbidden.because("The site requires an e-mail address. Verify one first."));
        }
        Ok(self.way_back(&authorization.site, &self.issue_code(authorization, &login).await?, browser))
    }

    pub(crate) fn cancel_authorization(&self, authorization: &Authorization, browser: &Browser) -> String {
        self.refuse_authorization(authorization, browser, &AccessDenied.because("The user cancelled the login."))
    }

    /// The browser's newest login at the request's site that is fresh enough for it.
    async fn fresh_login(&self, authorization: &Authorization, browser: &Browser) -> Result<Option<Login>> {
        let Authorization { site, request, .. } = authorization;
        let address = browser.address.to_canonical().to_string();
        for provider in self.sessions_to_resume(site, browser).await? {
            if site.policy.bind_sessions && provider.address.as_ref().is_some_and(|bound| *bound != address) {
                continue;
            }
            let Some(login) = self.live_login(site, provider).await? else { continue };
            let is_fresh = match request.freshness {
                Freshness::Any => true,
                Freshness::Since(earliest) => earliest <= login.session.created_at,
                Freshness::New => false,
            };
            if is_fresh || login.provider.request_id == request.id {
                return Ok(Some(login));
            }
        }
        Ok(None)
    }

    async fn issue_code(&self, authorization: &Authorization, login: &Login) -> Result<Reply> {
        let Authorization { site, client, request } = authorization;
        self.admit_grant(site, login)?;
        let grant = Grant {
            id: Uuid::now_v7(),
            client_id: client.id,
            session_id: login.session.id,
            redirect_uri: request.back.uri.clone(),
            code_challenge: request.code_challenge.clone(),
            nonce: request.nonce.clone(),
            scope: request.scope.clone(),
            resources: Json(request.resources.clone()),
            expires_at: self.clock.now() + CODE_LIFETIME,
        };
        let code = bearer::mint("hkc").0;
        let tx = self.store.begin().await?;
        tx.provider_sessions(site.id).lock(grant.session_id).await?.ok_or_else(still_changing)?;
        tx.insert(&grant).await?;
        tx.insert(&Kind::Code.row(&grant, &code, self.clock.now(), login.session.expires_at)).await?;
        if client.backchannel_logout_uri.is_some() {
            let watch = Watch {
                id: Uuid::now_v7(),
                site_id: site.id,
                client_id: client.id,
                account_id: login.account.id,
                sid: login.session.id,
                session_id: Some(login.session.id),
                // The first look finds out when the session will end.
                check_at: self.clock.now(),
            };
            tx.watches(site.id).add(watch).await?;
        }
        tx.commit().await?;
        Ok(self.reply(site.tenant_id, &request.back, &[("code", code.expose_secret())]))
    }

    fn refuse_authorization(&self, authorization: &Authorization, browser: &Browser, error: &OAuthError) -> String {
        let Authorization { site, request, .. } = authorization;
        self.way_back(site, &self.error_reply(site.tenant_id, &request.back, error), browser)
    }
}

/// A `state` or a `response_mode` that is at fault is left out here, and refused with the rest of the request.
fn return_address(client: &OidcClient, given: &Parameters) -> OAuthResult<ReturnTo> {
    let uri = given.require("redirect_uri")?;
    if !redirect::is_among(&client.redirect_uris, uri, client.require_pkce) {
        let why = "redirect_uri is not exactly one that the client has registered. Add it to the client's \
                   redirect_uris, or correct the application's own address.";
        return Err(InvalidRequest.because(why).about(uri));
    }
    Ok(ReturnTo {
        uri: uri.to_owned(),
        state: given.text("state", redirect::MAX_STATE_BYTES).ok().flatten(),
        is_posted: matches!(given.get("response_mode"), Ok(Some("form_post"))) && redirect::is_on_the_web(uri),
    })
}
