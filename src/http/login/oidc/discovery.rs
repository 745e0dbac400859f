//! An issuer's metadata, at each path where applications look for it.

use poem::http::HeaderValue;
use poem::http::header::ACCESS_CONTROL_ALLOW_ORIGIN;
use poem::{Request, Response, handler};
use serde_json::json;
use uuid::Uuid;

use super::back_channel::{shared, with_json};
use super::tenant;
use crate::broker::oidc::{LANGUAGES, SCOPES};
use crate::broker::{Code, Error, Result};
use crate::http::listener::client_address;
use crate::http::{Services, problem};

const CLAIMS: &str = "iss sub aud iat exp auth_time nonce amr sid preferred_username name email email_verified groups";

#[handler]
pub(super) async fn metadata(request: &Request, services: Services) -> Result<Response> {
    let tenant = tenant(request).map_err(|_| Error::not_found("tenant"))?;
    services.broker.rates.count_if_stranger(tenant, client_address(request, &services.config.proxy.trusted)).await?;
    // Any client can be given RS256, as OpenID Connect Discovery requires.
    let mut algorithms: Vec<_> =
        services.broker.signer.published_keys(tenant).await?.iter().map(|key| key.alg).chain(["RS256"]).collect();
    algorithms.sort_unstable();
    algorithms.dedup();
    let issuer = services.broker.signer.issuer(tenant);
    let client_proofs = ["client_secret_basic", "client_secret_post", "none"];
    let document = json!({
        "issuer": issuer,
        "authorization_endpoint": format!("{issuer}/authorize"),
        "token_endpoint": format!("{issuer}/token"),
        "userinfo_endpoint": format!("{issuer}/userinfo"),
        "revocation_endpoint": format!("{issuer}/revoke"),
        "introspection_endpoint": format!("{issuer}/introspect"),
        "end_session_endpoint": format!("{issuer}/logout"),
        "jwks_uri": format!("{issuer}/jwks.json"),
        "scopes_supported": SCOPES,
        "response_types_supported": ["code"],
        "response_modes_supported": ["query", "form_post"],
        "grant_types_supported": ["authorization_code", "refresh_token"],
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": algorithms,
        "token_endpoint_auth_methods_supported": client_proofs,
        "revocation_endpoint_auth_methods_supported": client_proofs,
        "introspection_endpoint_auth_methods_supported": ["client_secret_basic", "client_secret_post"],
        "code_challenge_methods_supported": ["S256"],
        "prompt_values_supported": ["none", "login", "consent", "select_account", "create"],
        "ui_locales_supported": LANGUAGES,
        "claims_supported": CLAIMS.split(' ').collect::<Vec<_>>(),
        "authorization_response_iss_parameter_supported": true,
        "backchannel_logout_supported": true,
        "backchannel_logout_session_supported": true,
        "request_uri_parameter_supported": false,
    });
    Ok(with_json(shared(), &document))
}

/// Whether a path that has no route was meant for an issuer's metadata.
pub(super) fn is_sought_at(path: &str) -> bool {
    ["/.well-known/openid-configuration", "/.well-known/oauth-authorization-server"]
        .iter()
        .any(|name| path.contains(name))
}

/// The 404 for an application that was given a wrong issuer. An application would refuse the metadata itself, since
/// the issuer in it is not the one that it knows.
pub(super) async fn name_the_issuer(request: &Request, services: &Services) -> Result<Response> {
    services
        .broker
        .rates
        .count_if_stranger(Uuid::nil(), client_address(request, &services.config.proxy.trusted))
        .await?;
    let named = request.uri().path().split('/').find_map(|part| Uuid::try_parse(part).ok());
    let issuer = match services.broker.oidc.likely_tenant(named).await? {
        Some(tenant) => services.broker.signer.issuer(tenant),
        None => format!("{}/t/{{tenant id}}, as the console shows it with each client", services.config.urls.login),
    };
    let detail = format!("There is no metadata here. Give the application this issuer, with no final slash: {issuer}");
    let mut response = problem::render(&Code::NotFound.because(detail));
    response.headers_mut().insert(ACCESS_CONTROL_ALLOW_ORIGIN, HeaderValue::from_static("*"));
    Ok(response)
}
