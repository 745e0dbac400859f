//! The replies that this module makes itself.

use axum::Json;
use axum::http::StatusCode;
use axum::http::header::CACHE_CONTROL;
use axum::response::{Html, IntoResponse, Response};
use serde_json::json;

/// The broker could not be asked, so nobody is let in. The cause is in the log.
pub struct Away;

impl From<Away> for Response {
    fn from(_: Away) -> Self {
        problem(StatusCode::SERVICE_UNAVAILABLE, "overloaded", "The login service is away. Try again shortly.")
    }
}

pub fn uncached(reply: impl IntoResponse) -> Response {
    ([(CACHE_CONTROL, "no-store")], reply).into_response()
}

pub fn problem(status: StatusCode, code: &str, detail: &str) -> Response {
    uncached((status, Json(json!({ "status": status.as_u16(), "code": code, "detail": detail }))))
}

pub fn log_in_first(wants_page: bool) -> Response {
    const PAGE: &str = r#"<!doctype html><html lang="en"><title>Log in to continue</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<main><h1>Log in to continue</h1><script src="/halfkey/login.js"></script></main>"#;
    match wants_page {
        true => uncached((StatusCode::UNAUTHORIZED, Html(PAGE))),
        false => problem(StatusCode::UNAUTHORIZED, "session_invalid", "Log in to continue."),
    }
}
