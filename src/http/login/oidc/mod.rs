//! OpenID Connect: the standard endpoints under each issuer, and the routes that the login page calls.

mod back_channel;
mod cookies;
mod discovery;
mod front_channel;
mod logout_page;
mod page;
mod routes;

use poem::Request;
use poem::http::{Method, StatusCode};
use uuid::Uuid;

pub(super) use logout_page::LogoutApi;
pub(super) use page::AuthorizationApi;
pub(super) use routes::in_front_of;

use crate::broker::oidc::{OAuthCode, OAuthError, OAuthResult, Parameters};
use crate::http::Services;
use crate::http::listener::client_address;

fn tenant(request: &Request) -> OAuthResult<Uuid> {
    let id = request.raw_path_param("tenant").and_then(|id| Uuid::try_parse(id).ok());
    id.ok_or_else(|| OAuthCode::InvalidRequest.because("The issuer in the address does not end in a tenant's id."))
}

/// Runs an endpoint's work. A request that proves nothing counts for its address, and past the limit it is refused.
async fn bounded<T>(
    request: &Request,
    services: &Services,
    work: impl Future<Output = OAuthResult<T>>,
) -> OAuthResult<T> {
    let (tenant, address) = (tenant(request)?, client_address(request, &services.config.proxy.trusted));
    let outcome = work.await;
    services.broker.rates.count_if_stranger(tenant, address).await?;
    outcome
}

/// In whole seconds, for `Retry-After`.
fn retry_after(error: &OAuthError) -> String {
    error.wait().map_or(1, |wait| wait.as_secs() + 1).to_string()
}

/// A POST's form, or else the query.
fn parameters(request: &Request, body: &[u8]) -> OAuthResult<Parameters> {
    if request.method() != Method::POST {
        return Ok(Parameters::parse(request.uri().query().unwrap_or_default().as_bytes()));
    }
    let media_type = request.content_type().and_then(|text| text.split(';').next()).unwrap_or_default();
    if !body.is_empty() && !media_type.trim().eq_ignore_ascii_case("application/x-www-form-urlencoded") {
        return Err(OAuthCode::InvalidRequest.because("The body must be application/x-www-form-urlencoded."));
    }
    Ok(Parameters::parse(body))
}

fn status(error: &OAuthError) -> StatusCode {
    match error.code() {
        _ if error.wait().is_some() => StatusCode::TOO_MANY_REQUESTS,
        OAuthCode::InvalidClient | OAuthCode::InvalidToken => StatusCode::UNAUTHORIZED,
        OAuthCode::InsufficientScope => StatusCode::FORBIDDEN,
        OAuthCode::TemporarilyUnavailable => StatusCode::SERVICE_UNAVAILABLE,
        _ => StatusCode::BAD_REQUEST,
    }
}
