//! The answer to an authorization request, in the client's query or in a form that the browser posts.

use secrecy::ExposeSecret;
use serde::{Deserialize, Serialize};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::OAuthCode::InvalidRequest;
use super::redirect::ReturnTo;
use super::{Browser, OAuthError, OAuthResult, OidcProvider, Parameters, redirect};
use crate::broker::base::{LiveSite, bearer};
use crate::protocol::base64url;

const PURPOSE: &[u8] = b"halfkey/1 form post";

#[derive(Serialize, Deserialize)]
pub(crate) struct Reply {
    pub(crate) uri: String,
    pub(crate) fields: Vec<(String, String)>,
    pub(crate) is_posted: bool,
}

impl Reply {
    pub(crate) fn url(&self) -> String {
        redirect::with_query(&self.uri, self.fields.iter().map(|(name, value)| (name.as_str(), value.as_str())))
    }
}

fn browser_digest(browser: &Browser) -> Vec<u8> {
    bearer::digest(browser.binding.as_ref().map_or("", ExposeSecret::expose_secret))
}

impl OidcProvider {
    /// Every answer names its issuer (RFC 9207 §2).
    pub(super) fn reply(&self, tenant: Uuid, to: &ReturnTo, fields: &[(&str, &str)]) -> Reply {
        let (issuer, state) = (self.signer.issuer(tenant), to.state.as_deref().map(|state| ("state", state)));
        let fields = fields.iter().copied().chain(state).chain([("iss", issuer.as_str())]);
        let fields = fields.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
        Reply { uri: to.uri.clone(), fields, is_posted: to.is_posted }
    }

    pub(super) fn error_reply(&self, tenant: Uuid, to: &ReturnTo, error: &OAuthError) -> Reply {
        self.reply(tenant, to, &[("error", error.code().name()), ("error_description", error.description())])
    }

    /// Where the login page sends the browser. That page may post no form, so a reply that is to be posted goes by
    /// way of one that may, sealed to this browser.
    pub(super) fn way_back(&self, site: &LiveSite, reply: &Reply, browser: &Browser) -> String {
        if !reply.is_posted {
            return reply.url();
        }
        let plain = Zeroizing::new(serde_json::to_vec(reply).unwrap_or_default());
        let sealed = base64url::encode(site.keys.ticket.seal(&[PURPOSE, &browser_digest(browser)], &plain));
        format!("{}/return?site={}&reply={sealed}", self.signer.issuer(site.tenant_id), site.id)
    }

    pub(crate) async fn open_reply(&self, tenant: Uuid, given: &Parameters, browser: &Browser) -> OAuthResult<Reply> {
        let site = self.sites.of_tenant(tenant, given.require("site")?.parse().unwrap_or_default()).await?;
        let sealed = base64url::decode(given.require("reply")?).unwrap_or_default();
        let place = [PURPOSE, &browser_digest(browser)];
        let plain = site.and_then(|site| site.keys.ticket.open(&place, &sealed, self.clock.now()));
        let reply = plain.and_then(|plain| serde_json::from_slice(&plain).ok());
        reply.ok_or_else(|| InvalidRequest.because("This login has expired, or was started in another browser."))
    }
}
