//! The standard endpoints under each issuer. They follow their own specifications, so the discovery document
//! describes them and OpenAPI does not.

use poem::{Route, get, post};

use super::back_channel::{discovery, preflight, revoke, token, userinfo};
use super::front_channel::{authorize, end_session};

pub(in crate::http::login) fn add(routes: Route) -> Route {
    routes
        .at("/t/:tenant/.well-known/openid-configuration", get(discovery).options(preflight))
        .at("/t/:tenant/authorize", get(authorize).post(authorize))
        .at("/t/:tenant/token", post(token).options(preflight))
        .at("/t/:tenant/userinfo", get(userinfo).post(userinfo).options(preflight))
        .at("/t/:tenant/revoke", post(revoke).options(preflight))
        .at("/t/:tenant/logout", get(end_session).post(end_session))
}
