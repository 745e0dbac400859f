//! Forward authentication, in the many ways in which proxies and frameworks ask for it.

use std::borrow::Cow;
use std::sync::Arc;

use percent_encoding::percent_decode_str;
use poem::http::{HeaderValue, Method, StatusCode, Uri, Version, header};
use poem::{Endpoint, IntoResponse, Request, Response};

use crate::http::{bearer, cookies, problem};

const PATH: &str = "/v1/sessions/forward-auth";

pub(super) fn serves(path: &str) -> bool {
    path.strip_prefix(PATH).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// Makes each proxy's check the one `GET` operation.
///
/// Envoy keeps the visitor's method, puts the visitor's path and query after ours, and takes only 200 for a yes.
///
/// A proxy that keeps connections open may use one site's for another's check, and admit the first site's users
/// there. So a connection is used again only by a proxy that says which site it means.
pub(super) async fn adapt(routes: Arc<impl Endpoint>, mut request: Request) -> poem::Result<Response> {
    if !serves(request.uri().path()) {
        return routes.call(request).await.map(IntoResponse::into_response);
    }
    let is_head = request.method() == Method::HEAD;
    request.set_method(Method::GET);
    let is_prefixed = request.uri().path() != PATH;
    if is_prefixed {
        *request.uri_mut() = Uri::from_static(PATH);
    }
    let names_site = request.uri().query().is_some_and(|query| query.split('&').any(|pair| pair.starts_with("site=")));
    let must_close = !names_site && request.version() < Version::HTTP_2;
    let mut response = routes.call(request).await.map_or_else(problem::respond, IntoResponse::into_response);
    if is_prefixed && response.status() == StatusCode::NO_CONTENT {
        response.set_status(StatusCode::OK);
    }
    if is_head {
        response.set_body(());
    }
    if must_close {
        response.headers_mut().insert(header::CONNECTION, HeaderValue::from_static("close"));
    }
    Ok(response)
}

/// The tokens that a request offers. A sibling host can set the plain name, so it counts only without a `__Host-` one.
pub(super) fn tokens(request: &Request) -> Vec<Cow<'_, str>> {
    for name in ["__Host-halfkey_session", "halfkey_session"] {
        let found: Vec<_> = cookies::all(request).filter(|(sent, _)| *sent == name).map(|it| decode(it.1)).collect();
        if !found.is_empty() {
            return found;
        }
    }
    bearer(request).map(Cow::from).into_iter().collect()
}

/// Web frameworks set the token as it is, in quotes, or percent-encoded. A token has no `%` of its own.
fn decode(value: &str) -> Cow<'_, str> {
    percent_decode_str(value.trim_matches('"')).decode_utf8_lossy()
}
