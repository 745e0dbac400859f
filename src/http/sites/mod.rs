//! The site API, over mutual TLS.

mod accounts;
mod forward_auth;
mod keyring;
mod passwords;
mod people;
mod routes;
mod sessions;

use std::sync::Arc;

use poem::http::{HeaderValue, Version, header};
use poem::{FromRequest, Request, RequestBody};
use poem_openapi::Tags;

pub(super) use routes::{routes, service};

use super::listener::Peer;
use super::security::secured;
use super::{Services, problem};
use crate::broker::{Broker, Code, SiteServer};
use crate::pki::Fingerprint;

#[derive(Tags)]
enum Topic {
    /// Enrolment and login with a keyring.
    Keyring,
    Accounts,
    Sessions,
    /// For users who have no keyring yet.
    Passwords,
    /// The calling site itself.
    Site,
}

pub(super) fn is_session_check(path: &str) -> bool {
    matches!(path, "/v1/sessions/verify" | "/v1/session-revocations") || forward_auth::serves(path)
}

/// Any visitor can spend a site's quota, and must not thereby keep others from being recognised or logging out.
fn is_free(path: &str) -> bool {
    is_session_check(path) || matches!(path, "/v1/sessions/revoke" | "/v1/descriptor")
}

/// The site whose certificate the connection was made with.
struct Caller {
    broker: Arc<Broker>,
    server: SiteServer,
}

secured!(Caller: CERTIFICATE);

impl Caller {
    async fn recognise(request: &Request, body: &mut RequestBody) -> poem::Result<Self> {
        let broker = Services::from_request(request, body).await?.broker;
        match broker.callers.by_certificate(Peer::of(request).certificate, is_free(request.uri().path())).await {
            Ok(server) => Ok(Self { broker, server }),
            // The connection can never do better, so a client's pool should not keep it.
            Err(error) if error.code == Code::Unauthenticated && request.version() < Version::HTTP_2 => {
                let mut response = problem::render(&error);
                response.headers_mut().insert(header::CONNECTION, HeaderValue::from_static("close"));
                Err(poem::Error::from_response(response))
            }
            Err(error) => Err(error.into()),
        }
    }
}

/// The connection's certificate, which the broker need not know yet.
struct Presented(Option<Fingerprint>);

secured!(Presented: CERTIFICATE);

impl Presented {
    async fn recognise(request: &Request, _: &mut RequestBody) -> poem::Result<Self> {
        Ok(Self(Peer::of(request).certificate))
    }
}
