use std::time::Duration;

use secrecy::ExposeSecret;
use uuid::Uuid;

use super::exchange::IssuedTokens;
use super::tokens::Kind;
use super::{Browser, ClientSettings, Credentials, LogoutStep, Method, NextStep, OAuthCode, OAuthResult, Parameters};
use crate::broker::Code;
use crate::broker::base::signing_key;
use crate::broker::scratch::{ADDRESS, Scratch, TICK, refusal};

const CALLBACK: &str = "https://shop.example/callback";

/// A client, and a browser that has been sent to the login page for it.
struct Flow {
    scratch: Scratch,
    site: Uuid,
    tenant: Uuid,
    client: Credentials,
    browser: Browser,
    request: String,
}

impl Flow {
    async fn begin() -> Self {
        let (scratch, site) = Scratch::with_site(|_| {}).await;
        let (access, redirect_uris) = (scratch.access(site).await, Some(vec![CALLBACK.to_owned()]));
        let settings = ClientSettings { redirect_uris, require_pkce: Some(false), ..Default::default() };
        let (client, secret) = scratch.clients.create(&access, true, settings).await.unwrap();
        let query = format!("client_id={}&redirect_uri={CALLBACK}&response_type=code&scope=openid", client.id);
        let (tenant, mut browser) = (
            access.site().tenant_id,
            Browser { binding: None, sessions: [].into(), address: ADDRESS, user_agent: String::new() },
        );
        let step = scratch.oidc.authorize(tenant, &Parameters::parse(query.as_bytes()), &browser).await.unwrap();
        let NextStep::LoginPage { url, binding } = step else { panic!("the browser has no session") };
        browser.binding = Some(binding);
        let request = url.rsplit('=').next().unwrap().to_owned();
        Self { scratch, site, tenant, client: Credentials { id: client.id.to_string(), secret }, browser, request }
    }

    /// Logs a new user in, and returns the code.
    async fn code(&mut self) -> String {
        let (oidc, (_, token)) = (&self.scratch.oidc, self.scratch.user_in_session(self.site).await);
        let asked = oidc.authorization(self.site, &self.request, &self.browser).await.unwrap();
        let cookie = oidc.start_provider_session(&asked, &self.browser, &token, Method::Keyring).await.unwrap();
        self.browser.sessions.insert(self.site, cookie);
        self.another_code().await
    }

    /// A code for the user who is logged in.
    async fn another_code(&self) -> String {
        let oidc = &self.scratch.oidc;
        let asked = oidc.authorization(self.site, &self.request, &self.browser).await.unwrap();
        let url = url::Url::parse(&oidc.complete_authorization(&asked, &self.browser).await.unwrap()).unwrap();
        url.query_pairs().find(|(name, _)| name == "code").unwrap().1.into_owned()
    }

    async fn exchange(&self, form: String) -> OAuthResult<IssuedTokens> {
        self.scratch.oidc.exchange(self.tenant, &self.client, &Parameters::parse(form.as_bytes())).await
    }

    async fn redeem(&self, code: &str) -> OAuthResult<IssuedTokens> {
        self.exchange(format!("grant_type=authorization_code&redirect_uri={CALLBACK}&code={code}")).await
    }

    async fn refresh(&self, tokens: &IssuedTokens) -> OAuthResult<IssuedTokens> {
        self.exchange(format!("grant_type=refresh_token&refresh_token={}", tokens.refresh.expose_secret())).await
    }

    async fn is_good_at(&self, tenant: Uuid, tokens: &IssuedTokens) -> bool {
        self.scratch.oidc.user_info(tenant, tokens.access.expose_secret()).await.is_ok()
    }
}

fn error(outcome: OAuthResult<IssuedTokens>) -> Option<&'static str> {
    outcome.err().map(|error| error.code().name())
}

#[tokio::test]
async fn a_code_lasts_a_minute_an_access_token_ten_and_a_request_thirty() {
    let mut flow = Flow::begin().await;
    let code = flow.code().await;
    flow.scratch.wait(Duration::from_mins(1));
    assert_eq!(error(flow.redeem(&code).await), Some("invalid_grant"));
    let code = flow.code().await;
    flow.scratch.wait(Duration::from_mins(1) - TICK);
    let tokens = flow.redeem(&code).await.unwrap();

    flow.scratch.wait(Duration::from_mins(10) - TICK);
    assert!(flow.is_good_at(flow.tenant, &tokens).await);
    flow.scratch.wait(TICK);
    assert!(!flow.is_good_at(flow.tenant, &tokens).await);
    for (wait, expected) in [(Duration::from_mins(18), None), (TICK, Some(Code::Forbidden))] {
        flow.scratch.wait(wait);
        assert_eq!(refusal(flow.scratch.oidc.authorization(flow.site, &flow.request, &flow.browser).await), expected);
    }
}

#[tokio::test]
async fn a_token_is_unknown_to_another_issuer_and_its_reuse_ends_the_grant() {
    let mut flow = Flow::begin().await;
    let (code, other) = (flow.code().await, flow.scratch.add_tenant().await);
    let first = flow.redeem(&code).await.unwrap();
    let second = flow.refresh(&first).await.unwrap();
    assert_eq!([flow.is_good_at(flow.tenant, &second).await, flow.is_good_at(other, &second).await], [true, false]);
    assert_eq!(error(flow.refresh(&first).await), Some("invalid_grant"));
    assert_eq!(error(flow.refresh(&second).await), Some("invalid_grant"));
}

#[tokio::test]
async fn revoking_ends_one_grant_and_a_logout_without_a_hint_ends_the_rest_once_it_is_confirmed() {
    let mut flow = Flow::begin().await;
    let codes = [flow.code().await, flow.another_code().await];
    let (revoked, kept) = (flow.redeem(&codes[0]).await.unwrap(), flow.redeem(&codes[1]).await.unwrap());
    let (oidc, tenant, browser) = (&flow.scratch.oidc, flow.tenant, &flow.browser);
    let form = Parameters::parse(format!("token={}", revoked.refresh.expose_secret()).as_bytes());
    oidc.revoke_grant(tenant, &flow.client, &form).await.unwrap();
    assert!(!flow.is_good_at(tenant, &revoked).await);

    let step = oidc.log_out(tenant, &Parameters::parse(b""), browser).await.unwrap();
    assert!(matches!(step, LogoutStep::Confirm { .. }) && flow.is_good_at(tenant, &kept).await);
    oidc.carry_out_logout(&oidc.pending_logout(tenant, "", browser).await.unwrap()).await.unwrap();
    assert!(!flow.is_good_at(tenant, &kept).await);
}

#[tokio::test]
async fn a_tenant_can_revoke_its_signing_keys_five_times_in_an_hour() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let tenant = scratch.site(site).await.tenant_id;
    let team = scratch.callers.team(&scratch.operator, Some(tenant)).await.unwrap();
    let secret = scratch.tokens.create(&team, "CI".parse().unwrap()).await.unwrap().1;
    let admin = scratch.callers.by_token(secret.expose_secret()).await.unwrap();
    let access = scratch.callers.tenant(&admin, tenant).await.unwrap();
    for _ in 0..5 {
        scratch.signing_keys.revoke_older(&access, None).await.unwrap();
    }
    assert_eq!(scratch.signer.published_keys(tenant).await.unwrap().len(), 1);
    for (wait, expected) in [(Duration::from_hours(1) - TICK, Some(Code::Throttled)), (TICK, None)] {
        scratch.wait(wait);
        assert_eq!(refusal(scratch.signing_keys.revoke_older(&access, None).await), expected);
    }
}

#[tokio::test]
async fn a_signing_key_is_published_ten_minutes_before_it_signs_and_an_hour_after_it_stops() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let tenant = scratch.site(site).await.tenant_id;
    scratch.wait(Duration::from_hours(1));
    scratch.signing_keys.rotate(&scratch.tenant(tenant).await, None).await.unwrap();
    let (notice, overlap) = (Duration::from_mins(10), Duration::from_hours(1));
    for (wait, expected) in [(notice - TICK, (1, 2)), (TICK, (2, 2)), (overlap - TICK, (2, 2)), (TICK, (2, 1))] {
        scratch.wait(wait);
        scratch.signing_keys.retire_old().await.unwrap();
        let signs =
            signing_key(scratch.site(site).await.hsm_keys(), None, scratch.base().clock.now()).unwrap().generation;
        assert_eq!((signs, scratch.signer.published_keys(tenant).await.unwrap().len()), expected);
    }
}

#[test]
fn stored_and_standard_names_keep_their_spelling() {
    use OAuthCode::*;
    assert_eq!([Kind::Code, Kind::Access, Kind::Refresh].map(<&str>::from), ["code", "access_token", "refresh_token"]);
    for (code, name) in [
        (InvalidRequest, "invalid_request"),
        (InvalidClient, "invalid_client"),
        (InvalidGrant, "invalid_grant"),
        (InvalidScope, "invalid_scope"),
        (InvalidTarget, "invalid_target"),
        (InvalidToken, "invalid_token"),
        (InsufficientScope, "insufficient_scope"),
        (UnsupportedGrantType, "unsupported_grant_type"),
        (UnsupportedResponseType, "unsupported_response_type"),
        (RequestNotSupported, "request_not_supported"),
        (RequestUriNotSupported, "request_uri_not_supported"),
        (RegistrationNotSupported, "registration_not_supported"),
        (LoginRequired, "login_required"),
        (AccessDenied, "access_denied"),
        (TemporarilyUnavailable, "temporarily_unavailable"),
    ] {
        assert_eq!(code.name(), name);
    }
}
