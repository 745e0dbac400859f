//! The page that a browser gets for a path that the listener does not have. Any other client gets the problem
//! `not_found`. The page repeats nothing of the request.

mod words;

use poem::error::NotFoundError;
use poem::http::{Method, StatusCode, header};
use poem::{Endpoint, Request, Response, Route};

use self::words::Words;
pub(super) use self::words::{for_admins, for_users};
use super::problem::CodeName;

const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

/// Chooses the page's words by the request's `Accept-Language`.
type ChooseWords = fn(&str) -> &'static Words;

pub(super) fn with_page(routes: Route, words: ChooseWords) -> Route {
    Route::new().nest_no_strip("/", WithPage { routes, words })
}

struct WithPage {
    routes: Route,
    words: ChooseWords,
}

impl Endpoint for WithPage {
    type Output = Response;

    async fn call(&self, request: Request) -> poem::Result<Response> {
        let is_browser = matches!(*request.method(), Method::GET | Method::HEAD)
            && request.header(header::ACCEPT).is_some_and(|types| types.contains("text/html"));
        let words = is_browser.then(|| (self.words)(request.header(header::ACCEPT_LANGUAGE).unwrap_or_default()));
        match (self.routes.call(request).await, words) {
            (Err(error), Some(words)) if error.is::<NotFoundError>() => Ok(page(words)),
            (outcome, _) => outcome,
        }
    }
}

fn page(words: &Words) -> Response {
    let links: String =
        words.links.iter().map(|(path, text)| format!("<p><a href=\"{path}\">{text}</a></p>")).collect();
    let page = include_str!("page.html")
        .replace("{language}", words.language)
        .replace("{title}", words.title)
        .replace("{advice}", words.advice)
        .replace("{links}", &links)
        .replace("{notice}", words.notice);
    Response::builder()
        .status(StatusCode::NOT_FOUND)
        .extension(CodeName("not_found"))
        .header(header::CONTENT_SECURITY_POLICY, POLICY)
        .content_type("text/html; charset=utf-8")
        .body(page)
}
