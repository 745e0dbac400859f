//! Redirect URIs: which may be registered, which match, and replies sent to one.

use serde::{Deserialize, Serialize};
use url::{Url, form_urlencoded};

use crate::broker::base::{Error, Result};
use crate::protocol::Origin;
use crate::protocol::origin::is_loopback;

const MAX_URIS: usize = 20;
const MAX_URI_BYTES: usize = 1000;
pub(super) const MAX_STATE_BYTES: usize = 2048;

/// Schemes that a browser or a system acts on itself: they run code, open files or settings, or send the code off in
/// the clear. A family is listed by its start.
const NO_APPS_SCHEMES: &str = "about afp android-app applescript blob chrome chrome- content data dav edge file \
    filesystem ftp ftps gopher help hcp http https intent its jar javascript jscript ldap livescript mailto mhtml \
    microsoft-edge mk mocha moz- ms- nfs opera res resource safari- search search-ms sftp shell smb ssh telnet vbscript \
    view-source webdav ws wss";

/// Where the answer to an authorization request goes, and how.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct ReturnTo {
    pub(super) uri: String,
    pub(super) state: Option<String>,
    pub(super) is_posted: bool,
}

/// URIs are kept as typed, since a client's must match to the byte (RFC 9700 §2.1).
pub(super) fn usable(
    field: &str,
    typed: &[String],
    check: impl Fn(&str) -> std::result::Result<(), String>,
) -> Result<Vec<String>> {
    if typed.len() > MAX_URIS {
        return Err(Error::invalid(field, format!("must be at most {MAX_URIS}")));
    }
    let mut uris = Vec::new();
    for (index, uri) in typed.iter().map(|uri| uri.trim().to_owned()).enumerate() {
        let outcome = match uri.len() <= MAX_URI_BYTES && uri.bytes().all(|c| c.is_ascii_graphic() && c != b'\\') {
            true => check(&uri),
            false => {
                Err(format!("must be at most {MAX_URI_BYTES} bytes of ASCII without spaces; percent-encode the rest"))
            }
        };
        outcome.map_err(|rule| Error::invalid(&format!("{field}[{index}]"), rule))?;
        if !uris.contains(&uri) {
            uris.push(uri);
        }
    }
    Ok(uris)
}

pub(super) fn check(uri: &str, is_public: bool) -> std::result::Result<(), String> {
    let absolute = "must be an absolute URI, as in https://shop.example/callback";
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
    let (scheme, rest) = (url.scheme(), uri.split_once(':').map_or("", |parts| parts.1));
    let is_listed = |name: &str| scheme == name || (name.ends_with('-') && scheme.starts_with(name));
    match scheme {
        "http" | "https" if rest.starts_with("//") => {
            url.origin().ascii_serialization().parse::<Origin>().map(drop).map_err(|rule| rule.to_string())
        }
        "http" | "https" => Err(absolute.to_owned()),
        // A domain name in reverse (RFC 8252 §7.1) is no browser's own scheme.
        _ if scheme.contains('.') && rest.starts_with('/') => Ok(()),
        _ if NO_APPS_SCHEMES.split(' ').any(is_listed) => {
            Err("must use https or an app's own scheme, and none that a browser or a system acts on itself".to_owned())
        }
        _ if !rest.starts_with('/') => Err(absolute.to_owned()),
        _ if is_public => Ok(()),
        _ => Err("must use https, since only a public client can have a scheme such as myapp:".to_owned()),
    }
}

/// Whether `sent` is registered. On loopback an app takes whichever port is free (RFC 8252 §7.3). Without PKCE, another
/// local program could use a code that it catches, so then a registered port must match.
pub(super) fn is_among(registered: &[String], sent: &str, has_pkce: bool) -> bool {
    let is_on_another_port = |uri: &str| match without_loopback_port(uri) {
        Some((host, rest)) if has_pkce || uri == format!("http://{host}{rest}") => {
            without_loopback_port(sent) == Some((host, rest))
        }
        _ => false,
    };
    registered.iter().any(|uri| uri == sent || is_on_another_port(uri))
}

/// The host of an `http` URI on loopback, and all that follows its port.
fn without_loopback_port(uri: &str) -> Option<(&str, &str)> {
    let uri = uri.strip_prefix("http://")?;
    let (authority, rest) = uri.split_at(uri.find(['/', '?']).unwrap_or(uri.len()));
    let is_port = |port: &str| port.len() <= 5 && !port.starts_with('+') && port.parse::<u16>().is_ok();
    let host = authority.rsplit_once(':').filter(|(_, port)| is_port(port)).map_or(authority, |(host, _)| host);
    is_loopback(host).then_some((host, rest))
}

/// A registered `uri`, with these parameters added to its query.
pub(super) fn with_query<'a>(uri: &str, parameters: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    match form_urlencoded::Serializer::new(String::new()).extend_pairs(parameters).finish() {
        query if query.is_empty() => uri.to_owned(),
        query => format!("{uri}{}{query}", if uri.contains('?') { '&' } else { '?' }),
    }
}

pub(super) fn is_on_the_web(uri: &str) -> bool {
    Url::parse(uri).is_ok_and(|url| matches!(url.scheme(), "http" | "https"))
}

/// What to tell a user of where they are going: a web origin, or an app's scheme.
pub(super) fn destination(uri: &str) -> String {
    match Url::parse(uri) {
        Ok(url) if url.origin().is_tuple() => url.origin().ascii_serialization(),
        Ok(url) => format!("{}:", url.scheme()),
        Err(_) => uri.to_owned(),
    }
}
