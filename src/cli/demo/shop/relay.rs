//! The shop's server side: it relays between the keyring and the site API, and sees no key.

use std::sync::Arc;
use std::time::Duration;

use cookie::SameSite;
use poem::http::{HeaderValue, Method, StatusCode, header};
use poem::web::{Data, Json};
use poem::{Error, FromRequest, IntoResponse, Request, RequestBody, Response, Result, handler};
use serde_json::{Map, Value, json};
use tokio::io::AsyncReadExt;

use crate::cli::client::ApiClient;
use crate::http::cookies;
use crate::protocol::Origin;

const SESSION: &str = "shop_session";
const CHALLENGE: &str = "shop_challenge";
const MAX_BODY_BYTES: u64 = 64 * 1024;

/// What the shop's handlers share.
pub(super) struct Shop {
    pub(super) origin: Origin,
    pub(super) site_api: ApiClient,
    pub(super) page: String,
    pub(super) style: String,
    pub(super) logo: &'static [u8],
    pub(super) policy: String,
}

fn refusal(status: StatusCode, code: &str, detail: &str) -> Error {
    Error::from_response(Json(json!({ "code": code, "detail": detail })).with_status(status).into_response())
}

/// A call from the shop's own page.
pub(super) struct Call<'a> {
    shop: Arc<Shop>,
    request: &'a Request,
    fields: Map<String, Value>,
}

impl<'a> FromRequest<'a> for Call<'a> {
    async fn from_request(request: &'a Request, body: &mut RequestBody) -> Result<Self> {
        let shop = Arc::clone(Data::<&Arc<Shop>>::from_request(request, body).await?.0);
        // To SameSite, every port of localhost is one site. So the origin is checked too.
        if request.method() != Method::GET && request.header(header::ORIGIN) != Some(shop.origin.as_str()) {
            return Err(refusal(StatusCode::FORBIDDEN, "forbidden", &format!("Open the shop at {}.", shop.origin)));
        }
        let mut bytes = Vec::new();
        let read = body.take()?.into_async_read().take(MAX_BODY_BYTES).read_to_end(&mut bytes).await;
        let fields = match read {
            Ok(0) => Some(Map::new()),
            Ok(_) => serde_json::from_slice(&bytes).ok(),
            Err(_) => None,
        };
        let malformed = || refusal(StatusCode::BAD_REQUEST, "invalid_request", "Send a JSON object of at most 64 KiB.");
        Ok(Self { shop, request, fields: fields.ok_or_else(malformed)? })
    }
}

impl Call<'_> {
    fn cookie(&self, name: &str) -> Option<&str> {
        cookies::get(self.request, name)
    }

    /// Only these fields pass: with `account_id`, a browser could take over any account.
    fn pick(&self, names: &[&str]) -> Map<String, Value> {
        names.iter().filter_map(|name| Some(((*name).to_owned(), self.fields.get(*name)?.clone()))).collect()
    }

    fn with_address(&self, mut fields: Map<String, Value>) -> Map<String, Value> {
        let address = self.request.remote_addr().as_socket_addr().map(|address| address.ip());
        fields.insert("client_address".to_owned(), json!(address));
        fields
    }

    fn session(&self) -> Map<String, Value> {
        self.with_address(Map::from_iter([("token".to_owned(), json!(self.cookie(SESSION).unwrap_or_default()))]))
    }

    /// A refusal goes to the browser unchanged, for the keyring to act on.
    async fn relay(&self, path: &str, fields: Map<String, Value>) -> Result<Map<String, Value>> {
        let away = |_| refusal(StatusCode::SERVICE_UNAVAILABLE, "overloaded", "The shop cannot reach the broker.");
        let reply = self.shop.site_api.send(Method::POST, path, Some(fields.into())).await.map_err(away)?;
        let (status, wait) = (reply.status(), reply.headers().get(header::RETRY_AFTER).cloned());
        let body: Map<String, Value> = reply.json().await.unwrap_or_default();
        if status.is_success() {
            return Ok(body);
        }
        let mut response = Json(body).with_status(status).into_response();
        response.headers_mut().extend(wait.map(|wait| (header::RETRY_AFTER, wait)));
        Err(Error::from_response(response))
    }
}

/// A cookie with no value is deleted.
fn answer(status: StatusCode, body: Map<String, Value>, cookies: &[(&str, Option<&str>)]) -> Response {
    let mut response = Json(body).with_status(status).with_header(header::CACHE_CONTROL, "no-store").into_response();
    for (name, value) in cookies {
        let cookie =
            cookies::set(name, value.unwrap_or_default(), SameSite::Lax, value.is_none().then_some(Duration::ZERO));
        if let Ok(cookie) = HeaderValue::try_from(cookie) {
            response.headers_mut().append(header::SET_COOKIE, cookie);
        }
    }
    response
}

#[handler]
pub(super) async fn enrol(call: Call<'_>) -> Result<Response> {
    Ok(answer(StatusCode::CREATED, call.relay("/v1/enrolments", call.pick(&["handle", "delivery"])).await?, &[]))
}

#[handler]
pub(super) async fn challenge(call: Call<'_>) -> Result<Response> {
    let reply = call.relay("/v1/challenges", Map::new()).await?;
    Ok(answer(StatusCode::CREATED, reply.clone(), &[(CHALLENGE, reply.get("challenge").and_then(Value::as_str))]))
}

#[handler]
pub(super) async fn log_in(call: Call<'_>) -> Result<Response> {
    // Without this check, a stranger could have this browser logged in to the stranger's account.
    let answered = call.fields.get("challenge").and_then(Value::as_str);
    if answered.is_none() || answered != call.cookie(CHALLENGE) {
        let detail = "The challenge is not this browser's. Try again.";
        return Err(refusal(StatusCode::BAD_REQUEST, "challenge_invalid", detail));
    }
    let fields = call.pick(&["handle", "origin", "challenge", "nonce", "delivery", "proof", "device", "work"]);
    let mut reply = call.relay("/v1/logins", call.with_address(fields)).await?;
    let issued = reply.remove("session").unwrap_or_default();
    Ok(answer(StatusCode::OK, reply, &[(SESSION, issued.get("token").and_then(Value::as_str)), (CHALLENGE, None)]))
}

#[handler]
pub(super) async fn session(call: Call<'_>) -> Result<Response> {
    let visitor = match call.relay("/v1/sessions/verify", call.session()).await {
        Err(refused) if refused.status() == StatusCode::UNAUTHORIZED => Map::new(),
        outcome => outcome?,
    };
    Ok(answer(StatusCode::OK, visitor, &[]))
}

#[handler]
pub(super) async fn log_out(call: Call<'_>) -> Result<Response> {
    Ok(answer(StatusCode::OK, call.relay("/v1/sessions/revoke", call.session()).await?, &[(SESSION, None)]))
}
