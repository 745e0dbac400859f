//! The page that shows the demo's mail, so that a trial needs no mail server.

use poem::http::{StatusCode, header};
use poem::web::Data;
use poem::{Request, Response, handler};

use crate::mail::{Inbox, Letter, escaped};

fn article(letter: &Letter) -> String {
    // A link stands alone on its line, and only the broker writes one.
    let line = |line: &str| match escaped(line) {
        link if link.starts_with("http") && !link.contains(' ') => format!(r#"<a href="{link}">{link}</a>"#),
        text => text,
    };
    let (subject, to, text) = (escaped(&letter.subject), escaped(letter.to.as_str()), letter.text.lines().map(line));
    format!("<section><h2>{subject}</h2><p>To {to}</p><pre>{}</pre></section>", text.collect::<Vec<_>>().join("\n"))
}

#[handler]
pub(super) fn page(request: &Request, inbox: Data<&Inbox>) -> Response {
    // Another site that points its own name at this machine must not read the links.
    let host = request.header(header::HOST).and_then(|host| host.split(':').next());
    if !matches!(host, Some("localhost" | "127.0.0.1")) {
        return StatusCode::NOT_FOUND.into();
    }
    let letters: String = inbox.letters().iter().map(article).collect();
    let letters = if letters.is_empty() { "<section><p>No mail has come yet.</p></section>" } else { &letters };
    Response::builder()
        .header(header::CONTENT_SECURITY_POLICY, "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self'")
        .header(header::CACHE_CONTROL, "no-store")
        .content_type("text/html; charset=utf-8")
        .body(include_str!("inbox.html").replace("{letters}", letters))
}
