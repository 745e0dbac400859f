//! A page without the front ends, for telling a browser that there is nothing for it here, or for sending it on.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use poem::http::header;
use poem::{Response, ResponseBuilder};
use sha2::{Digest, Sha256};

const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

/// `title` and `body` are HTML, and are not escaped.
pub(super) fn finish(response: ResponseBuilder, language: &str, title: &str, body: &str) -> Response {
    under(POLICY, response, language, title, body)
}

/// The same, with the one script that submits the page's `form`.
pub(super) fn posting(title: &str, form: &str) -> Response {
    const SCRIPT: &str = "document.forms[0].submit()";
    let policy = format!("{POLICY}; script-src 'sha256-{}'", STANDARD.encode(Sha256::digest(SCRIPT)));
    under(&policy, Response::builder(), "en", title, &format!("{form}<script>{SCRIPT}</script>"))
}

fn under(policy: &str, response: ResponseBuilder, language: &str, title: &str, body: &str) -> Response {
    let page = include_str!("plain_page.html")
        .replace("{language}", language)
        .replace("{title}", title)
        .replace("{body}", body);
    response.header(header::CONTENT_SECURITY_POLICY, policy).content_type("text/html; charset=utf-8").body(page)
}
