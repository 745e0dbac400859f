//! The endpoints that a client calls itself. None reads a cookie, so any origin may call them, as a
//! public client in a browser must.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use poem::http::{Method, StatusCode, header};
use poem::{Request, Response, ResponseBuilder, handler};
use secrecy::ExposeSecret;
use serde_json::{Value, json};
use zeroize::Zeroizing;

use super::{bounded, parameters, retry_after, status, tenant};
use crate::broker::oidc::{Credentials, OAuthCode, OAuthError, OAuthResult, Parameters};
use crate::http::{Services, bearer};

pub(super) fn shared() -> ResponseBuilder {
    Response::builder()
        .header(header::ACCESS_CONTROL_ALLOW_ORIGIN, "*")
        .header(header::ACCESS_CONTROL_EXPOSE_HEADERS, "WWW-Authenticate, Retry-After")
        .header(header::PRAGMA, "no-cache")
}

pub(super) fn with_json(response: ResponseBuilder, body: &Value) -> Response {
    response.content_type("application/json").body(body.to_string())
}

/// RFC 6749 §5.2, with `challenge` as the `WWW-Authenticate` header.
fn refusal(error: &OAuthError, challenge: Option<String>) -> Response {
    let mut response = shared().status(status(error));
    if error.code() == OAuthCode::TemporarilyUnavailable {
        response = response.header(header::RETRY_AFTER, retry_after(error));
    } else if let Some(challenge) = challenge {
        response = response.header(header::WWW_AUTHENTICATE, challenge);
    }
    with_json(response, &json!({ "error": error.code().name(), "error_description": error.description() }))
}

/// Only a client that tried Basic is challenged, or a browser would put up its password box.
fn refuse_client(request: &Request, error: &OAuthError) -> Response {
    let is_due = error.code() == OAuthCode::InvalidClient && request.headers().contains_key(header::AUTHORIZATION);
    refusal(error, is_due.then(|| "Basic realm=\"halfkey\"".to_owned()))
}

fn answer_client(request: &Request, outcome: OAuthResult<Value>) -> Response {
    outcome.map_or_else(|error| refuse_client(request, &error), |body| with_json(shared(), &body))
}

#[handler]
pub(super) fn preflight() -> Response {
    shared()
        .status(StatusCode::NO_CONTENT)
        .header(header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST")
        .header(header::ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, *")
        .header(header::ACCESS_CONTROL_MAX_AGE, "7200")
        .finish()
}

#[handler]
pub(super) async fn token(request: &Request, services: Services, body: Vec<u8>) -> Response {
    let outcome = async {
        let given = parameters(request, &Zeroizing::new(body))?;
        let tokens = services.broker.oidc.exchange(tenant(request)?, &credentials(request, &given)?, &given).await?;
        let mut reply = json!({
            "token_type": "Bearer",
            "access_token": tokens.access.expose_secret(),
            "expires_in": tokens.lifetime.as_secs().max(1),
            "refresh_token": tokens.refresh.expose_secret(),
            "refresh_token_expires_in": tokens.refresh_lifetime.as_secs().max(1),
            "scope": tokens.scope,
        });
        if let (Some(reply), Some(id)) = (reply.as_object_mut(), tokens.id) {
            reply.insert("id_token".to_owned(), id.expose_secret().into());
        }
        Ok(reply)
    };
    answer_client(request, bounded(request, &services, outcome).await)
}

#[handler]
pub(super) async fn introspect(request: &Request, services: Services, body: Vec<u8>) -> Response {
    let outcome = async {
        let given = parameters(request, &Zeroizing::new(body))?;
        services.broker.oidc.introspect(tenant(request)?, &credentials(request, &given)?, &given).await
    };
    answer_client(request, bounded(request, &services, outcome).await)
}

#[handler]
pub(super) async fn revoke(request: &Request, services: Services, body: Vec<u8>) -> Response {
    let outcome = async {
        let given = parameters(request, &Zeroizing::new(body))?;
        services.broker.oidc.revoke_grant(tenant(request)?, &credentials(request, &given)?, &given).await
    };
    bounded(request, &services, outcome)
        .await
        .map_or_else(|error| refuse_client(request, &error), |()| shared().finish())
}

/// The token comes in the header or a POST's form, never in the query (RFC 9700 §4.3.2).
#[handler]
pub(super) async fn userinfo(request: &Request, services: Services, body: Vec<u8>) -> Response {
    let outcome = async {
        let form = parameters(request, &Zeroizing::new(body))?;
        let posted = form.get("access_token")?.filter(|_| request.method() == Method::POST);
        match (bearer(request), posted) {
            (Some(_), Some(_)) => Err(OAuthCode::InvalidRequest.because("Send the access token in one way only.")),
            (Some(access), None) | (None, Some(access)) => {
                services.broker.oidc.user_info(tenant(request)?, access).await.map(Some)
            }
            (None, None) => Ok(None),
        }
    };
    match bounded(request, &services, outcome).await {
        Ok(Some(claims)) => with_json(shared(), &claims),
        // A request with no token gets no error code (RFC 6750 §3.1).
        Ok(None) => shared().status(StatusCode::UNAUTHORIZED).header(header::WWW_AUTHENTICATE, "Bearer").finish(),
        Err(error) => {
            let (code, why) = (error.code().name(), error.description());
            refusal(&error, Some(format!("Bearer error=\"{code}\", error_description=\"{why}\"")))
        }
    }
}

fn credentials(request: &Request, given: &Parameters) -> OAuthResult<Credentials> {
    let (id, secret) = (given.get("client_id")?, given.get("client_secret")?);
    let Some(authorization) = request.header(header::AUTHORIZATION) else {
        let id = id.ok_or_else(|| OAuthCode::InvalidClient.because("Send client_id, or use HTTP Basic."))?;
        return Ok(Credentials { id: id.to_owned(), secret: secret.map(Into::into) });
    };
    let basic = basic(authorization).ok_or_else(|| {
        OAuthCode::InvalidClient.because("Authorization must be HTTP Basic, with the client's id and secret.")
    })?;
    if secret.is_some() || id.is_some_and(|id| id != basic.id) {
        return Err(OAuthCode::InvalidRequest.because("Authenticate the client in one way only."));
    }
    Ok(basic)
}

/// Each half is form-encoded before the two are joined (RFC 6749 §2.3.1).
fn basic(authorization: &str) -> Option<Credentials> {
    let (_, encoded) = authorization.split_once(' ').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("basic"))?;
    let pair = Zeroizing::new(String::from_utf8(STANDARD.decode(encoded.trim()).ok()?).ok()?);
    let (id, secret) = pair.split_once(':').filter(|_| !pair.contains(['&', '=']))?;
    let decode = |half: &str| url::form_urlencoded::parse(half.as_bytes()).next().map(|(text, _)| text.into_owned());
    Some(Credentials { id: decode(id)?, secret: decode(secret).map(Into::into) })
}
