//! The provider's cookies: one that binds requests to a browser, and one for each site's session.

use std::time::Duration;

use cookie::SameSite;
use poem::http::{HeaderValue, header};
use poem::{FromRequest, IntoResponse, Request, RequestBody, Response};
use poem_openapi::ApiResponse;
use poem_openapi::payload::Json;
use poem_openapi::registry::{MetaResponses, Registry};
use poem_openapi::types::ToJSON;
use secrecy::SecretString;
use uuid::Uuid;

use crate::broker::Broker;
use crate::broker::oidc::{Browser, for_logout_only};
use crate::http::cookies;
use crate::http::login::Visitor;

const BINDING: &str = "halfkey_browser";
const SESSION: &str = "halfkey_site_";
const BINDING_LIFETIME: Duration = Duration::from_secs(3600);

/// Over https the prefix keeps a sibling domain from planting a cookie of the same name.
fn prefix(broker: &Broker) -> &'static str {
    if broker.signer.login_origin().is_https() { "__Host-" } else { "" }
}

/// `Lax`, because the browser arrives by a redirect from the client's site.
fn set(broker: &Broker, name: &str, value: &str, lifetime: Duration) -> String {
    cookies::set(&format!("{}{name}", prefix(broker)), value, SameSite::Lax, Some(lifetime))
}

pub(super) fn binding(broker: &Broker, value: &str) -> String {
    set(broker, BINDING, value, BINDING_LIFETIME)
}

pub(super) fn session(broker: &Broker, site: Uuid, secret: &str, lifetime: Duration) -> String {
    set(broker, &format!("{SESSION}{site}"), secret, lifetime)
}

/// Replaces the session's cookie until the browser closes.
pub(super) fn logout_only(broker: &Broker, site: Uuid, cookie: &SecretString) -> String {
    cookies::set(&format!("{}{SESSION}{site}", prefix(broker)), &for_logout_only(cookie), SameSite::Lax, None)
}

pub(super) fn no_session(broker: &Broker, site: Uuid) -> String {
    session(broker, site, "", Duration::ZERO)
}

/// Only what could be one of ours is read, since the binding is sent back in a header.
fn is_secret(value: &str) -> bool {
    (43..=64).contains(&value.len()) && value.bytes().all(|c| c.is_ascii_alphanumeric() || b"-_".contains(&c))
}

impl<'a> FromRequest<'a> for Browser {
    async fn from_request(request: &'a Request, body: &mut RequestBody) -> poem::Result<Self> {
        let Visitor { broker, address } = Visitor::from_request(request, body).await?;
        let user_agent = request.header(header::USER_AGENT).unwrap_or_default().to_owned();
        let mut browser = Self { binding: None, sessions: Default::default(), address, user_agent };
        for (name, value) in cookies::all(request) {
            let Some(name) = name.strip_prefix(prefix(&broker)).filter(|_| is_secret(value)) else { continue };
            if name == BINDING {
                browser.binding = Some(value.into());
            } else if let Some(site) = name.strip_prefix(SESSION).and_then(|id| Uuid::try_parse(id).ok()) {
                browser.sessions.insert(site, value.into());
            }
        }
        Ok(browser)
    }
}

/// 200, with JSON and these `Set-Cookie` headers.
pub(super) struct WithCookies<T>(pub(super) T, pub(super) Vec<String>);

impl<T: ToJSON> IntoResponse for WithCookies<T> {
    fn into_response(self) -> Response {
        let mut response = Json(self.0).into_response();
        for cookie in self.1.into_iter().filter_map(|cookie| HeaderValue::try_from(cookie).ok()) {
            response.headers_mut().append(header::SET_COOKIE, cookie);
        }
        response
    }
}

impl<T: ToJSON> ApiResponse for WithCookies<T> {
    fn meta() -> MetaResponses {
        Json::<T>::meta()
    }

    fn register(registry: &mut Registry) {
        T::register(registry);
    }
}
