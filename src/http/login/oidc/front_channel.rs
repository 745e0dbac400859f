//! The endpoints that a client sends the browser to. They answer with a redirect or a form that posts
//! itself, or with a page when there is no verified address to go to.

use poem::http::{Method, StatusCode, header};
use poem::{Request, Response, handler};
use secrecy::ExposeSecret;
use uuid::Uuid;

use super::{bounded, cookies, parameters, retry_after, status, tenant};
use crate::broker::oidc::{Browser, LogoutStep, NextStep, OAuthCode, OAuthError, OAuthResult, Parameters, Reply};
use crate::http::Services;
use crate::http::plain_page;
use crate::mail::escaped;

const MAX_REQUEST_BYTES: usize = 8 * 1024;

#[handler]
pub(super) async fn authorize(request: &Request, services: Services, browser: Browser, body: Vec<u8>) -> Response {
    let broker = &services.broker;
    let outcome = async {
        let (tenant, given) = read(request, &body)?;
        if let Some(again) = repeat_as_get(request, &given) {
            return Ok(again);
        }
        Ok(match broker.oidc.authorize(tenant, &given, &browser).await? {
            NextStep::Client(reply) if reply.is_posted => form_page(&reply),
            NextStep::Client(reply) => see_other(&reply.url(), []),
            NextStep::LoginPage { url, binding } => {
                see_other(&url, [cookies::binding(broker, binding.expose_secret())])
            }
        })
    };
    bounded(request, &services, outcome).await.unwrap_or_else(|error| error_page("login", &error))
}

/// Where the login page sends the browser if the client asked for `form_post`.
#[handler]
pub(super) async fn post_reply(request: &Request, services: Services, browser: Browser) -> Response {
    let outcome =
        async { services.broker.oidc.open_reply(tenant(request)?, &parameters(request, &[])?, &browser).await };
    bounded(request, &services, outcome).await.map_or_else(|error| error_page("login", &error), |it| form_page(&it))
}

#[handler]
pub(super) async fn end_session(request: &Request, services: Services, browser: Browser, body: Vec<u8>) -> Response {
    let broker = &services.broker;
    let outcome = async {
        let (tenant, given) = read(request, &body)?;
        Ok(match broker.oidc.log_out(tenant, &given, &browser).await? {
            LogoutStep::Nothing { url } => repeat_as_get(request, &given).unwrap_or_else(|| see_other(&url, [])),
            LogoutStep::Stranded(error) => explanation(
                "You are logged out",
                "You cannot be sent back to the site. Pass this on to whoever runs it:",
                &error,
            ),
            LogoutStep::Confirm { url } => see_other(&url, []),
            LogoutStep::Done { sites, url } => {
                see_other(&url, sites.iter().map(|(site, _)| cookies::no_session(broker, *site)))
            }
        })
    };
    bounded(request, &services, outcome).await.unwrap_or_else(|error| error_page("logout", &error))
}

/// An ID token is as long as its user's groups make it, so it does not count.
fn read(request: &Request, body: &[u8]) -> OAuthResult<(Uuid, Parameters)> {
    let given = parameters(request, body)?;
    let hint_bytes = given.get("id_token_hint")?.map_or(0, str::len);
    if body.len().max(request.uri().query().map_or(0, str::len)) > MAX_REQUEST_BYTES + hint_bytes {
        return Err(OAuthCode::InvalidRequest.because("The parameters must be at most 8 KiB in all."));
    }
    Ok((tenant(request)?, given))
}

/// A browser withholds `Lax` cookies from another site's POST, but not from the GET that follows it.
/// So a POST without cookies is repeated, unless the browser vouches that it has withheld none.
fn repeat_as_get(request: &Request, given: &Parameters) -> Option<Response> {
    let is_same_site = matches!(request.header("sec-fetch-site"), Some("same-origin" | "same-site"));
    let is_cross_site = request.header("sec-fetch-site") == Some("cross-site");
    let may_lack_cookies = is_cross_site || !(is_same_site || request.headers().contains_key(header::COOKIE));
    (request.method() == Method::POST && may_lack_cookies)
        .then(|| see_other(&format!("{}?{}", request.uri().path(), given.encode()), []))
}

/// Never 307, which would have the browser post its form again (RFC 9700 §4.12).
fn see_other(url: &str, cookies: impl IntoIterator<Item = String>) -> Response {
    let response = Response::builder().status(StatusCode::SEE_OTHER).header(header::LOCATION, url);
    cookies.into_iter().fold(response, |response, cookie| response.header(header::SET_COOKIE, cookie)).finish()
}

/// OAuth 2.0 Form Post Response Mode.
fn form_page(Reply { uri, fields, .. }: &Reply) -> Response {
    let input = |(name, value): &(String, String)| {
        format!("<input type=\"hidden\" name=\"{name}\" value=\"{}\" />", escaped(value))
    };
    let (action, inputs) = (escaped(uri), fields.iter().map(input).collect::<String>());
    let form = format!(
        "<form method=\"post\" action=\"{action}\">{inputs}<noscript><button>Continue</button></noscript></form>"
    );
    plain_page::posting("Going back to the site", &form)
}

fn error_page(what: &str, error: &OAuthError) -> Response {
    let advice = "Go back to the site and try again. If this page returns, pass this on to whoever runs the site:";
    explanation(&format!("This {what} cannot go ahead"), advice, error)
}

fn explanation(title: &str, advice: &str, error: &OAuthError) -> Response {
    let body = format!("<p>{advice}</p>\n<p><code>{}</code>: {}</p>", error.code().name(), error.description());
    let mut response = Response::builder();
    if error.code() == OAuthCode::TemporarilyUnavailable {
        response = response.header(header::RETRY_AFTER, retry_after(error));
    }
    plain_page::finish(response.status(status(error)), "en", title, &body)
}
