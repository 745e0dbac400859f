//! The standard endpoints under each issuer. They follow their own specifications, so the discovery document
//! describes them and OpenAPI does not.

use poem::{Endpoint, EndpointExt, Request, Route, get, post};

use super::back_channel::{introspect, preflight, revoke, token, userinfo};
use super::discovery::{is_sought_at, metadata, name_the_issuer};
use super::front_channel::{authorize, end_session, post_reply};
use crate::http::Services;

/// OpenID Connect puts the well-known name after the issuer's path, and RFC 8414 before it. Some applications mix the two.
const METADATA_PATHS: [&str; 4] = [
    "/t/:tenant/.well-known/openid-configuration",
    "/t/:tenant/.well-known/oauth-authorization-server",
    "/.well-known/openid-configuration/t/:tenant",
    "/.well-known/oauth-authorization-server/t/:tenant",
];

/// `rest` has every other path.
pub(in crate::http::login) fn in_front_of(rest: impl Endpoint + 'static) -> Route {
    let rest = rest.map_to_response().around(|rest, request: Request| async move {
        match request.data::<Services>().filter(|_| is_sought_at(request.uri().path())) {
            Some(services) => Ok(name_the_issuer(&request, services).await?),
            None => rest.call(request).await,
        }
    });
    METADATA_PATHS
        .into_iter()
        .fold(Route::new(), |routes, path| routes.at(path, get(metadata).options(preflight)))
        .at("/t/:tenant/authorize", get(authorize).post(authorize))
        .at("/t/:tenant/return", get(post_reply))
        .at("/t/:tenant/token", post(token).options(preflight))
        .at("/t/:tenant/userinfo", get(userinfo).post(userinfo).options(preflight))
        .at("/t/:tenant/introspect", post(introspect))
        .at("/t/:tenant/revoke", post(revoke).options(preflight))
        .at("/t/:tenant/logout", get(end_session).post(end_session))
        .nest("/", rest)
}
