//! A page with no script, for telling a browser that there is nothing for it here.

use poem::http::header;
use poem::{Response, ResponseBuilder};

const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

/// `title` and `body` are HTML, and are not escaped.
pub(super) fn finish(response: ResponseBuilder, language: &str, title: &str, body: &str) -> Response {
    let page = include_str!("plain_page.html")
        .replace("{language}", language)
        .replace("{title}", title)
        .replace("{body}", body);
    response.header(header::CONTENT_SECURITY_POLICY, POLICY).content_type("text/html; charset=utf-8").body(page)
}
