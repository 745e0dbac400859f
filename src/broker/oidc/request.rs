//! An authorization request that has been checked, and the text in which the login page carries it.
//!
//! The text authenticates itself, so a stranger who starts logins fills no table. The price is that
//! it cannot be spent: until it expires, the browser that it is bound to can complete it again.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize, Serializer};
use uuid::Uuid;

use super::OAuthCode::{
    InvalidRequest, InvalidScope, RegistrationNotSupported, RequestNotSupported, RequestUriNotSupported,
    UnsupportedResponseType,
};
use super::redirect::{MAX_STATE_BYTES, ReturnTo};
use super::{OAuthResult, Parameters, audiences, scopes};
use crate::broker::base::{LiveSite, bearer};
use crate::protocol::base64url;
use crate::protocol::time::Timestamp;
use crate::store::OidcClient;

const LIFETIME: Duration = Duration::from_secs(30 * 60);
const PURPOSE: &[u8] = b"halfkey/1 authorization request";
const MAX_SIGNED_BYTES: usize = 16 * 1024;

/// Which earlier login, if any, will do.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) enum Freshness {
    Any,
    Since(Timestamp),
    /// Only a login made for this very request will do. No clock has a say.
    New,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Request {
    pub(super) id: Uuid,
    pub(super) client: Uuid,
    pub(super) back: ReturnTo,
    pub(super) nonce: Option<String>,
    pub(super) code_challenge: Option<String>,
    pub(super) scope: String,
    pub(super) resources: Vec<String>,
    pub(super) freshness: Freshness,
    /// The account that `id_token_hint` names.
    pub(super) subject: Option<Uuid>,
    /// `prompt=none`
    pub(super) is_silent: bool,
    pub(crate) sign_up: bool,
    pub(crate) login_hint: Option<String>,
    #[serde(serialize_with = "expose")]
    pub(crate) invitation: Option<SecretString>,
    pub(crate) expires_at: Timestamp,
}

fn expose<S: Serializer>(secret: &Option<SecretString>, serializer: S) -> Result<S::Ok, S::Error> {
    secret.as_ref().map(ExposeSecret::expose_secret).serialize(serializer)
}

impl Request {
    pub(super) fn read(given: &Parameters, client: &OidcClient, back: &ReturnTo, now: Timestamp) -> OAuthResult<Self> {
        check_flow(given, back)?;
        given.text("state", MAX_STATE_BYTES)?;
        let scopes = given.words("scope")?;
        // A client of APIs may use plain OAuth.
        if !scopes.contains(&"openid") && client.audiences.is_empty() {
            return Err(InvalidScope.because("scope must include openid. Add it to the application's scopes."));
        }
        let prompts = given.words("prompt")?;
        let is_known = |prompt: &&str| matches!(*prompt, "login" | "consent" | "select_account" | "create");
        let is_silent = prompts == ["none"];
        if !is_silent && !prompts.iter().all(is_known) {
            let rule = "prompt must be none alone, or any of login, consent, select_account and create.";
            return Err(InvalidRequest.because(rule));
        }
        let max_age = given.get("max_age")?.map(str::parse::<u64>).transpose();
        let max_age = max_age.map_err(|_| InvalidRequest.because("max_age must be a whole number of seconds."))?;
        let freshness = match max_age {
            // The login page is also where a user consents, and chooses an account.
            _ if !is_silent && !prompts.is_empty() => Freshness::New,
            Some(0) => Freshness::New,
            Some(seconds) => Freshness::Since(now - Duration::from_secs(seconds)),
            None => Freshness::Any,
        };
        Ok(Self {
            id: Uuid::new_v4(),
            client: client.id,
            back: back.clone(),
            nonce: given.text("nonce", 512)?,
            code_challenge: code_challenge(given, client)?,
            scope: scopes::granted(&scopes),
            resources: audiences::named(given, client)?,
            freshness,
            subject: None,
            is_silent,
            sign_up: prompts.contains(&"create"),
            login_hint: given.text("login_hint", 256)?,
            invitation: given.text("invitation", 128)?.map(SecretString::from),
            expires_at: now + LIFETIME,
        })
    }

    /// key id . base64url(JSON) . base64url(MAC over purpose, site, browser and JSON)
    pub(super) fn sign(&self, site: &LiveSite, browser: &str) -> String {
        let (key, body) = (&site.keys.challenge.newest, serde_json::to_vec(self).unwrap_or_default());
        let mac = key.mac(&[PURPOSE, site.id.as_bytes(), &bearer::digest(browser), &body]);
        format!("{}.{}.{}", key.id, base64url::encode(&body), base64url::encode(mac))
    }

    pub(super) fn verify(signed: &str, site: &LiveSite, browser: &str, now: Timestamp) -> Option<Self> {
        let (key_id, rest) = signed.split_once('.').filter(|_| signed.len() <= MAX_SIGNED_BYTES)?;
        let (body, mac) = rest.split_once('.')?;
        let (body, mac) = (base64url::decode(body).ok()?, base64url::decode(mac).ok()?);
        let key = site.keys.challenge.get(key_id.parse().ok()?, now)?;
        key.verifies(&[PURPOSE, site.id.as_bytes(), &bearer::digest(browser), &body], &mac).then_some(())?;
        serde_json::from_slice(&body).ok().filter(|request: &Self| now < request.expires_at)
    }
}

fn check_flow(given: &Parameters, back: &ReturnTo) -> OAuthResult<()> {
    for (name, code) in [
        ("request", RequestNotSupported),
        ("request_uri", RequestUriNotSupported),
        ("registration", RegistrationNotSupported),
    ] {
        if given.get(name)?.is_some() {
            return Err(code.because(&format!("{name} is not supported. Send plain parameters.")));
        }
    }
    if given.require("response_type")? != "code" {
        return Err(UnsupportedResponseType
            .because("response_type must be code. Set the application to the authorization code flow."));
    }
    if given.get("response_mode")?.is_some_and(|mode| mode != "query") && !back.is_posted {
        return Err(
            InvalidRequest.because("response_mode must be query, or form_post with an http or https redirect_uri.")
        );
    }
    Ok(())
}

fn code_challenge(given: &Parameters, client: &OidcClient) -> OAuthResult<Option<String>> {
    match (given.get("code_challenge")?, given.get("code_challenge_method")?) {
        (None, None) if !client.require_pkce => Ok(None),
        (None, _) => Err(InvalidRequest.because(
            "code_challenge is required, since the client has require_pkce on. Turn on PKCE with S256 in the \
             application, or, for a confidential client, turn off require_pkce.",
        )),
        (Some(challenge), Some("S256")) if base64url::decode(challenge).is_ok_and(|hash| hash.len() == 32) => {
            Ok(Some(challenge.to_owned()))
        }
        (Some(_), Some("S256")) => Err(InvalidRequest.because("code_challenge must be 43 characters of base64url.")),
        // An absent method means `plain` (RFC 7636 §4.3).
        (Some(_), _) => {
            Err(InvalidRequest
                .because("code_challenge_method must be S256. Set the application's PKCE method to that."))
        }
    }
}
