//! The routes under `/halfkey`.

use axum::extract::{FromRequest, FromRequestParts, Request};
use axum::http::StatusCode;
use axum::http::header::{CONTENT_TYPE, RETRY_AFTER};
use axum::response::{Redirect, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use serde_json::{Map, Value, json};
use subtle::ConstantTimeEq;

use super::broker::{Answer, RELAY};
use super::replies::{Away, problem, uncached};
use super::visitor::Visitor;

const MAX_BODY_BYTES: usize = 64 * 1024;
/// Each of a browser's tabs may be logging in.
const CHALLENGES_KEPT: usize = 4;

type Reply = Result<Response, Response>;

pub fn routes() -> Router {
    Router::new()
        .route("/login.js", get(loader))
        .route("/session", get(session))
        .route("/enrolments", post(enrol))
        .route("/challenges", post(challenge))
        .route("/logins", post(log_in))
        .route("/logout", post(log_out))
        .route("/recoveries", post(recover))
}

/// A POST from one of the site's own pages.
struct Post {
    visitor: Visitor,
    fields: Map<String, Value>,
    is_form: bool,
}

impl<S: Sync + Send> FromRequest<S> for Post {
    type Rejection = Response;

    async fn from_request(request: Request, state: &S) -> Result<Self, Response> {
        let (mut parts, body) = request.into_parts();
        let visitor = Visitor::from_request_parts(&mut parts, state).await?;
        if !visitor.is_at_home().await? {
            let detail = "The request's Origin is not one of the site's origins. An admin can add it in the console.";
            return Err(problem(StatusCode::FORBIDDEN, "forbidden", detail));
        }
        let too_large = |_| problem(StatusCode::PAYLOAD_TOO_LARGE, "too_large", "Send at most 64 KiB.");
        let bytes = axum::body::to_bytes(body, MAX_BODY_BYTES).await.map_err(too_large)?;
        let is_form = visitor.header("content-type").starts_with("application/x-www-form-urlencoded");
        let fields = if is_form || bytes.is_empty() { Ok(Map::new()) } else { serde_json::from_slice(&bytes) };
        let fields = fields.map_err(|_| problem(StatusCode::BAD_REQUEST, "invalid_request", "Send a JSON object."))?;
        Ok(Self { visitor, fields, is_form })
    }
}

impl Post {
    /// Only the `named` fields pass, besides the site's `own`: with `account_id`, a browser could take any account.
    /// A refusal goes back unchanged.
    async fn relay(&self, path: &str, named: &[&str], own: &[(&str, Value)]) -> Result<Answer, Response> {
        let given = named.iter().filter_map(|name| Some((*name, self.fields.get(*name)?.clone())));
        let body = given.chain(own.iter().cloned()).collect();
        let answer = self.visitor.site.broker.call(path, Some(body), RELAY).await?;
        if answer.status.is_success() { Ok(answer) } else { Err(pass_on(answer)) }
    }

    async fn challenges(&self) -> Result<Vec<String>, Away> {
        let cookie = self.visitor.cookie("challenge").await?.unwrap_or_default();
        Ok(cookie.split('.').filter(|one| !one.is_empty()).map(str::to_owned).collect())
    }

    async fn revoke(&self) -> Result<(), Away> {
        let (site, Some(session)) = (&self.visitor.site, self.visitor.session().await?) else { return Ok(()) };
        let user = self.visitor.user().await?;
        let revoked = site.broker.check::<()>("/v1/sessions/revoke", Some(session)).await;
        user.iter().for_each(|user| site.memory.forget(user.account_id));
        revoked?.ok_or(Away)
    }
}

fn pass_on(Answer { status, wait, body }: Answer) -> Response {
    let mut response = if body.is_null() { uncached(status) } else { uncached((status, Json(body))) };
    response.headers_mut().extend(wait.map(|wait| (RETRY_AFTER, wait)));
    response
}

async fn loader(visitor: Visitor) -> Response {
    let file = visitor.site.broker.file();
    let (src, site) = (json!(format!("{}/halfkey.js", file.login_url)), json!(file.site_id));
    let script = format!(
        r#"{{
  const script = document.createElement("script");
  script.src = {src};
  script.dataset.site = {site};
  script.dataset.relay = "/halfkey";
  script.nonce = document.currentScript.nonce;
  script.onerror = () => {{
    console.error("halfkey: cannot load", script.src, "Check that the broker runs, and that script-src allows it.");
    const error = document.createElement("halfkey-error");
    Object.assign(error, {{ role: "alert", textContent: "Login is unavailable just now. Try again later." }});
    if (document.body?.contains(script)) script.after(error);
    else document.body?.prepend(error);
  }};
  document.currentScript.after(script);
}}"#
    );
    uncached(([(CONTENT_TYPE, "text/javascript; charset=utf-8")], script))
}

async fn session(visitor: Visitor) -> Reply {
    Ok(uncached(Json(json!({ "account_id": visitor.user().await?.map(|user| user.account_id) }))))
}

async fn enrol(post: Post) -> Reply {
    post.relay("/v1/enrolments", &["handle", "delivery"], &[]).await.map(pass_on)
}

async fn challenge(post: Post) -> Reply {
    let (mut held, answer) = (post.challenges().await?, post.relay("/v1/challenges", &[], &[]).await?);
    held.insert(0, answer.body.get("challenge").and_then(Value::as_str).ok_or(Away)?.to_owned());
    held.truncate(CHALLENGES_KEPT);
    let mut response = pass_on(answer);
    post.visitor.set_cookie(&mut response, "challenge", &held.join(".")).await?;
    Ok(response)
}

async fn log_in(post: Post) -> Reply {
    // Without this check, a stranger could have this browser logged in to the stranger's account.
    let answered = post.fields.get("challenge").and_then(Value::as_str).unwrap_or_default();
    let (own, others): (Vec<_>, Vec<_>) =
        post.challenges().await?.into_iter().partition(|held| held.as_bytes().ct_eq(answered.as_bytes()).into());
    if own.is_empty() {
        let detail = "This browser was not given that challenge. Allow this site's cookies, and log in again.";
        return Err(problem(StatusCode::BAD_REQUEST, "challenge_invalid", detail));
    }
    let named = ["handle", "origin", "challenge", "nonce", "delivery", "proof", "device", "work"];
    let mut answer = post.relay("/v1/logins", &named, &[("client_address", json!(post.visitor.address))]).await?;
    let session = answer.body.as_object_mut().and_then(|body| body.remove("session")).unwrap_or_default();
    // The session that the new cookie replaces is ended if it can be.
    post.revoke().await.ok();
    let mut response = pass_on(answer);
    post.visitor
        .set_cookie(&mut response, "session", session.get("token").and_then(Value::as_str).ok_or(Away)?)
        .await?;
    post.visitor.set_cookie(&mut response, "challenge", &others.join(".")).await?;
    Ok(response)
}

async fn log_out(post: Post) -> Reply {
    let mut response = match post.revoke().await {
        Ok(()) if post.is_form => uncached(Redirect::to("/")),
        Ok(()) => uncached(StatusCode::NO_CONTENT),
        Err(Away) => {
            let detail =
                "This browser is logged out, but the login service is away, so the session could not be ended.";
            problem(StatusCode::SERVICE_UNAVAILABLE, "overloaded", detail)
        }
    };
    post.visitor.set_cookie(&mut response, "session", "").await?;
    Ok(response)
}

async fn recover(post: Post) -> Reply {
    let own = [("origin", json!(post.visitor.header("origin"))), ("client_address", json!(post.visitor.address))];
    post.relay("/v1/recoveries", &["email"], &own).await.map(pass_on)
}
