//! The site API, over mutual TLS.

mod accounts;
mod keyring;
mod passwords;
mod sessions;

use std::sync::Arc;

use poem::http::{HeaderValue, Version, header};
use poem::{EndpointExt, FromRequest, IntoEndpoint, Request, RequestBody, Route};
use poem_openapi::{OpenApi, OpenApiService, Tags};

use super::listener::Peer;
use super::{Services, problem};
use crate::broker::{Access, Broker, Code};

const DESCRIPTION: &str = "For a relying site's server. Every call is made over mutual TLS, which OpenAPI 3.0 cannot \
    express: the client certificate selects the site, and nothing in a request can. Binary values are base64url \
    without padding, and a body is at most 64 KiB.";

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

pub(super) fn service() -> OpenApiService<impl OpenApi, ()> {
    let apis = (keyring::KeyringApi, accounts::AccountsApi, sessions::SessionsApi, passwords::PasswordsApi);
    OpenApiService::new(apis, "Halfkey site API", env!("CARGO_PKG_VERSION")).description(DESCRIPTION)
}

pub(super) fn routes() -> Route {
    Route::new().nest("/", service().into_endpoint().around(sessions::close_unless_site_is_named))
}

pub(super) fn is_session_check(path: &str) -> bool {
    matches!(path, "/v1/sessions/verify" | sessions::FORWARD_AUTH)
}

/// The site whose certificate the connection was made with.
struct Caller {
    broker: Arc<Broker>,
    access: Access,
}

impl<'a> FromRequest<'a> for Caller {
    async fn from_request(request: &'a Request, body: &mut RequestBody) -> poem::Result<Self> {
        let broker = Services::from_request(request, body).await?.broker;
        match broker.site_by_certificate(Peer::of(request).certificate, is_session_check(request.uri().path())).await {
            Ok(access) => Ok(Self { broker, access }),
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
