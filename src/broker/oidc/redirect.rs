//! Redirect URIs: which may be registered, and replies sent to one.

use url::{Url, form_urlencoded};

use crate::broker::base::{Error, Result};
use crate::protocol::Origin;

const MAX_URIS: usize = 20;
const MAX_URI_BYTES: usize = 1000;
pub(super) const MAX_STATE_BYTES: usize = 2048;

/// URIs are kept as typed, since a client's must match to the byte (RFC 9700 §2.1).
pub(super) fn usable(field: &str, typed: &[String]) -> Result<Vec<String>> {
    if typed.len() > MAX_URIS {
        return Err(Error::invalid(field, format!("must be at most {MAX_URIS}")));
    }
    let mut uris = Vec::new();
    for (index, uri) in typed.iter().map(|uri| uri.trim().to_owned()).enumerate() {
        check(&uri).map_err(|rule| Error::invalid(&format!("{field}[{index}]"), rule))?;
        if !uris.contains(&uri) {
            uris.push(uri);
        }
    }
    Ok(uris)
}

fn check(uri: &str) -> std::result::Result<(), String> {
    let absolute = "must be an absolute URI, as in https://shop.example/callback";
    if uri.len() > MAX_URI_BYTES || !uri.bytes().all(|c| c.is_ascii_graphic() && c != b'\\') {
        return Err(format!("must be at most {MAX_URI_BYTES} bytes of ASCII without spaces; percent-encode the rest"));
    }
    let url = Url::parse(uri).map_err(|_| absolute)?;
    if url.fragment().is_some() || uri.contains('*') {
        return Err("must have no fragment or wildcard".to_owned());
    }
    if !url.username().is_empty() || url.password().is_some() {
        return Err("must have no user name or password".to_owned());
    }
    if url.query_pairs().any(|(name, _)| matches!(&*name, "code" | "state" | "iss" | "error")) {
        return Err("must not have code, state, iss or error in its query, since the reply adds them".to_owned());
    }
    let rest = uri.split_once(':').map_or("", |parts| parts.1);
    match url.scheme() {
        "http" | "https" if rest.starts_with("//") => {
            url.origin().ascii_serialization().parse::<Origin>().map(drop).map_err(|rule| rule.to_string())
        }
        // An app's own scheme is a domain name in reverse (RFC 8252 §7.1), which `javascript` is not.
        scheme if scheme.contains('.') && rest.starts_with('/') => Ok(()),
        _ => Err(absolute.to_owned()),
    }
}

/// A registered `uri`, with the parameters that have a value added to its query.
pub(super) fn reply(uri: &str, parameters: &[(&str, Option<&str>)]) -> String {
    let present = parameters.iter().filter_map(|(name, value)| Some((*name, (*value)?)));
    match form_urlencoded::Serializer::new(String::new()).extend_pairs(present).finish() {
        query if query.is_empty() => uri.to_owned(),
        query => format!("{uri}{}{query}", if uri.contains('?') { '&' } else { '?' }),
    }
}

/// What to tell a user of where they are going: a web origin, or an app's scheme.
pub(super) fn destination(uri: &str) -> String {
    match Url::parse(uri) {
        Ok(url) if url.origin().is_tuple() => url.origin().ascii_serialization(),
        Ok(url) => format!("{}:", url.scheme()),
        Err(_) => uri.to_owned(),
    }
}
