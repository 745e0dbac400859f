//! The page that a browser gets for a path that the listener does not have. Any other client gets the problem
//! `not_found`. The page repeats nothing of the request.

mod words;

use poem::error::NotFoundError;
use poem::http::{Method, StatusCode, header};
use poem::{Endpoint, Request, Response, Route};

use self::words::Words;
pub(super) use self::words::{for_admins, for_users};
use super::plain_page;
use super::problem::CodeName;

/// Chooses the page's words by the request's `Accept-Language`.
pub(super) type ChooseWords = fn(&str) -> &'static Words;

/// Has `routes` answer, and puts the page in place of their refusal if they have no such path.
pub(super) async fn route_or_page(routes: &Route, request: Request, choose: ChooseWords) -> poem::Result<Response> {
    let is_browser = matches!(*request.method(), Method::GET | Method::HEAD)
        && request.header(header::ACCEPT).is_some_and(|types| types.contains("text/html"));
    let words = is_browser.then(|| choose(request.header(header::ACCEPT_LANGUAGE).unwrap_or_default()));
    match (routes.call(request).await, words) {
        (Err(error), Some(words)) if error.is::<NotFoundError>() => Ok(page(words)),
        (outcome, _) => outcome,
    }
}

fn page(&Words { language, title, advice, links, notice }: &Words) -> Response {
    let links: String = links.iter().map(|(path, text)| format!("<p><a href=\"{path}\">{text}</a></p>")).collect();
    let response = Response::builder().status(StatusCode::NOT_FOUND).extension(CodeName("not_found"));
    plain_page::finish(response, language, title, &format!("<p>{advice}</p>{links}<small>{notice}</small>"))
}
