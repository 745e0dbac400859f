//! What the login page calls for one authorization request. The logins are the hosted ones, but
//! yield a provider session in a cookie, and never a token that the site would take.

use std::sync::Arc;

use poem::{FromRequest, Request, RequestBody};
use poem_openapi::param::{Header, Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use secrecy::ExposeSecret;
use uuid::Uuid;

use super::cookies::{self, WithCookies};
use crate::broker::oidc::{Authorization, Browser, Method};
use crate::broker::{Broker, Channel, OnOutage, Result};
use crate::http::Services;
use crate::http::kinds;
use crate::http::login::Topic;
use crate::http::login::account::{PageAdmitted, PageLogin};
use crate::http::login::hosted::EnrolmentRequest;
use crate::http::payload::{Body, Created};
use crate::http::shapes::login::{Admitted, Enrolment, Login, LoginRequest, NewChallenge};
use crate::http::shapes::password::{CheckAnswer, Intent, PasswordLoginRequest};
use crate::http::text::Text;
use crate::protocol::time::Timestamp;

/// Who asks for the login.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct AuthorizationRequest {
    client_name: Text<kinds::Title>,
    site_name: Text<kinds::Title>,
    /// Where the user goes afterwards: a web origin, or an app's scheme.
    redirect_origin: Text<kinds::SiteOrigin>,
    /// The client asked for the sign-up form.
    sign_up: bool,
    /// The user name that the client suggests.
    login_hint: Option<Text<kinds::Login>>,
    /// The invitation that the client passed on, not yet checked.
    invitation: Option<Text<kinds::InvitationToken>>,
    expires_at: Text<Timestamp>,
}

#[derive(Object)]
struct Return {
    /// Send the browser here at once.
    redirect_to: Text<kinds::SiteUrl>,
}

/// The login page, in some browser.
struct Page {
    broker: Arc<Broker>,
    browser: Browser,
}

impl<'a> FromRequest<'a> for Page {
    async fn from_request(request: &'a Request, body: &mut RequestBody) -> poem::Result<Self> {
        let broker = Services::from_request(request, body).await?.broker;
        Ok(Self { broker, browser: Browser::from_request(request, body).await? })
    }
}

impl Page {
    async fn open(&self, site: Path<Uuid>, request: Header<String>) -> Result<Authorization> {
        self.broker.oidc.authorization(site.0, &request.0, &self.browser).await
    }

    async fn admit(&self, asked: &Authorization, entry: Admitted, method: Method) -> Result<WithCookies<PageAdmitted>> {
        let (site, token) = (asked.site(), entry.session_token());
        let secret = self.broker.oidc.start_provider_session(asked, &self.browser, token, method).await?;
        let cookie = cookies::session(&self.broker, site.id, secret.expose_secret(), site.policy.session_lifetime());
        Ok(WithCookies(PageAdmitted::of(&self.broker, site, entry).await?, vec![cookie]))
    }

    /// With `forget` the session goes on for the client until a logout, and lets this browser's next user into nothing.
    fn leave(&self, asked: &Authorization, redirect_to: String, forget: Query<Option<bool>>) -> WithCookies<Return> {
        let site = asked.site().id;
        let held = self.browser.sessions.get(&site).filter(|_| forget.0 == Some(true));
        let replaced = held.map(|cookie| cookies::logout_only(&self.broker, site, cookie));
        WithCookies(Return { redirect_to: redirect_to.into() }, replaced.into_iter().collect())
    }

    async fn use_password(
        &self,
        asked: &Authorization,
        body: Body<PasswordLoginRequest>,
        intent: Intent,
    ) -> Result<WithCookies<PageAdmitted>> {
        let entry = body.read()?.run(&self.broker, asked.site(), intent, Some(self.browser.address)).await?;
        self.admit(asked, entry, Method::Password).await
    }
}

pub(in crate::http::login) struct AuthorizationApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Authorization")]
impl AuthorizationApi {
    /// See who asks
    ///
    /// Refusals: `forbidden`.
    #[oai(path = "/:site/authorization", method = "get", operation_id = "get_authorization")]
    async fn describe(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
    ) -> Result<Json<AuthorizationRequest>> {
        let asked = page.open(site, request).await?;
        let request = asked.request();
        Ok(Json(AuthorizationRequest {
            client_name: asked.client_name().into(),
            site_name: asked.site().name.clone().into(),
            redirect_origin: asked.destination().into(),
            sign_up: request.sign_up,
            login_hint: request.login_hint.clone().map(Into::into),
            invitation: request.invitation.as_ref().map(|secret| secret.expose_secret().into()),
            expires_at: Text(request.expires_at),
        }))
    }

    /// Enrol for a request
    ///
    /// Refusals: `forbidden`, `already_enrolled`, `conflict`, `throttled`, `key_expired`.
    #[oai(path = "/:site/authorization/enrolments", method = "post", operation_id = "authorization_enrol")]
    async fn enrol(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        body: Body<EnrolmentRequest>,
    ) -> Result<Created<Enrolment>> {
        let asked = page.open(site, request).await?;
        body.read()?.run(&page.broker, asked.site(), page.browser.address).await.map(Created)
    }

    /// Get a challenge for a request
    ///
    /// Refusals: `forbidden`.
    #[oai(path = "/:site/authorization/challenges", method = "post", operation_id = "authorization_challenge")]
    async fn challenge(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
    ) -> Result<Created<NewChallenge>> {
        Ok(Created(NewChallenge::of(&page.broker, page.open(site, request).await?.site())))
    }

    /// Log in with a keyring for a request
    ///
    /// Refusals: `forbidden`, `challenge_invalid`, `origin_not_allowed`, `login_failed`, `key_expired`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`, `session_invalid`.
    #[oai(path = "/:site/authorization/logins", method = "post", operation_id = "authorization_log_in")]
    async fn log_in(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        body: Body<LoginRequest>,
    ) -> Result<WithCookies<PageLogin>> {
        let asked = page.open(site, request).await?;
        let login = body.read()?.into_login(Some(page.browser.address))?;
        let Login { admitted, key } = page.broker.keyring.log_in(asked.site(), Channel::Hosted, &login).await?.into();
        let WithCookies(admitted, cookies) = page.admit(&asked, admitted, Method::Keyring).await?;
        Ok(WithCookies(PageLogin { admitted, key }, cookies))
    }

    /// Log in with a password for a request
    ///
    /// Refusals: `forbidden`, `challenge_invalid`, `login_failed`, `feature_disabled`, `human_check_required`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`, `session_invalid`.
    #[oai(
        path = "/:site/authorization/password-logins",
        method = "post",
        operation_id = "authorization_log_in_by_password"
    )]
    async fn log_in_by_password(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        body: Body<PasswordLoginRequest>,
    ) -> Result<WithCookies<PageAdmitted>> {
        page.use_password(&page.open(site, request).await?, body, Intent::LogIn).await
    }

    /// Change a password for a request
    ///
    /// Refusals: `forbidden`, `challenge_invalid`, `login_failed`, `feature_disabled`, `human_check_required`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`, `session_invalid`.
    #[oai(
        path = "/:site/authorization/password-changes",
        method = "post",
        operation_id = "authorization_change_password"
    )]
    async fn change_password(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        body: Body<PasswordLoginRequest>,
    ) -> Result<WithCookies<PageAdmitted>> {
        page.use_password(&page.open(site, request).await?, body, Intent::Change).await
    }

    /// Answer a human check for a request
    ///
    /// If the check's provider cannot be asked, the ticket is spent and the login that drew it no longer counts.
    ///
    /// Refusals: `forbidden`, `challenge_invalid`, `login_failed`, `feature_disabled`, `account_disabled`,
    /// `account_expired`, `session_invalid`.
    #[oai(
        path = "/:site/authorization/human-checks",
        method = "post",
        operation_id = "authorization_answer_human_check"
    )]
    async fn answer(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        body: Body<CheckAnswer>,
    ) -> Result<WithCookies<PageAdmitted>> {
        let asked = page.open(site, request).await?;
        let entry = body.read()?.run(&page.broker, asked.site(), OnOutage::TakeBack).await?;
        page.admit(&asked, entry, Method::Password).await
    }

    /// Complete a request after a login
    ///
    /// It is `forbidden` while the account lacks an address that the site requires, unless no code can be mailed
    /// because the tenant's quota is spent.
    ///
    /// Refusals: `forbidden`, `session_invalid`, `conflict`.
    #[oai(path = "/:site/authorization/completion", method = "post", operation_id = "complete_authorization")]
    async fn complete(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        /// For a borrowed computer: leave the browser a cookie that can only log out of the site.
        forget: Query<Option<bool>>,
    ) -> Result<WithCookies<Return>> {
        let asked = page.open(site, request).await?;
        Ok(page.leave(&asked, page.broker.oidc.complete_authorization(&asked, &page.browser).await?, forget))
    }

    /// Cancel a request
    ///
    /// Refusals: `forbidden`.
    #[oai(path = "/:site/authorization/cancellation", method = "post", operation_id = "cancel_authorization")]
    async fn cancel(
        &self,
        page: Page,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
        /// For a borrowed computer: leave the browser a cookie that can only log out of the site.
        forget: Query<Option<bool>>,
    ) -> Result<WithCookies<Return>> {
        let asked = page.open(site, request).await?;
        Ok(page.leave(&asked, page.broker.oidc.cancel_authorization(&asked, &page.browser), forget))
    }
}
