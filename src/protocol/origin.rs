//! Web origins (RFC 6454).

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use url::{Host, Url};

use super::Invalid;

/// An origin in RFC 6454 form: lowercase, an ASCII host, no default port, no trailing slash.
///
/// Parsing accepts an origin as people type it. Plain `http` is for loopback only.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Origin(String);

impl Origin {
    const MAX_BYTES: usize = 300;

    /// The RFC 6454 text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn too_long() -> Invalid {
        Invalid(format!("must be at most {} bytes", Self::MAX_BYTES))
    }

    pub(crate) fn is_https(&self) -> bool {
        self.0.starts_with("https:")
    }

    /// Without the port, and without a final dot, which a browser may disregard.
    pub(crate) fn host(&self) -> &str {
        let authority = self.0.split_once("://").map_or("", |(_, rest)| rest);
        let without_port = authority.rsplit_once(':').filter(|(_, port)| !port.ends_with(']'));
        without_port.map_or(authority, |(host, _)| host).trim_end_matches('.')
    }

    /// The host that must be kept to the login pages, if this is their origin. An IP address can have no passkeys,
    /// and on loopback every page is the user's own.
    pub(crate) fn passkey_host(&self) -> Option<&str> {
        Some(self.host()).filter(|host| matches!(Host::parse(host), Ok(Host::Domain(_))) && !is_loopback(host))
    }

    /// Whether a page here could ask for the passkeys that were made at `login`.
    pub(crate) fn reaches_passkeys_of(&self, login: &Self) -> bool {
        let labels = login.passkey_host().and_then(|host| self.host().strip_suffix(host));
        labels.is_some_and(|labels| labels.is_empty() || labels.ends_with('.'))
    }
}

/// `host` is as it stands in an origin.
pub(crate) fn is_loopback(host: &str) -> bool {
    match Host::parse(host) {
        Ok(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
        Ok(Host::Ipv4(address)) => address.is_loopback(),
        Ok(Host::Ipv6(address)) => address.is_loopback(),
        Err(_) => false,
    }
}

impl FromStr for Origin {
    type Err = Invalid;
    fn from_str(typed: &str) -> Result<Self, Invalid> {
        let refuse = |rule: &str| Err(Invalid(format!("must {rule}, as in https://shop.example")));
        // Converting a long Unicode host takes time that grows with the square of its length.
        if typed.trim().len() > 4 * Self::MAX_BYTES {
            return Err(Self::too_long());
        }
        let url = match Url::parse(typed.trim()) {
            Ok(url) if matches!(url.scheme(), "http" | "https") => url,
            Ok(_) | Err(url::ParseError::RelativeUrlWithoutBase) => return refuse("start with https://"),
            Err(_) => return refuse("have a valid host and port"),
        };
        if url.path() != "/" || url.query().is_some() || url.fragment().is_some() {
            return refuse("have no path, query or fragment");
        }
        if !url.username().is_empty() || url.password().is_some() {
            return refuse("have no user name or password");
        }
        if url.domain().is_some_and(|name| !name.bytes().all(|c| c.is_ascii_alphanumeric() || b"-._".contains(&c))) {
            return refuse("name one host, without wildcards");
        }
        if url.scheme() == "http" && !url.host_str().is_some_and(is_loopback) {
            return refuse("use https unless the host is loopback");
        }
        match url.origin().ascii_serialization() {
            text if text.len() > Self::MAX_BYTES => Err(Self::too_long()),
            text => Ok(Self(text)),
        }
    }
}

impl TryFrom<String> for Origin {
    type Error = Invalid;
    fn try_from(typed: String) -> Result<Self, Invalid> {
        typed.parse()
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_origins_become_rfc_6454_text() {
        for (typed, stored) in [
            (" HTTPS://Shop.Example:443/ ", "https://shop.example"),
            ("https://bücher.example:8443", "https://xn--bcher-kva.example:8443"),
            ("http://LOCALHOST:80", "http://localhost"),
            ("http://127.0.0.1:3000/", "http://127.0.0.1:3000"),
            ("http://[::1]:3000", "http://[::1]:3000"),
        ] {
            assert_eq!(typed.parse::<Origin>().unwrap().as_str(), stored);
        }
    }

    #[test]
    fn only_a_public_name_is_kept_for_passkeys() {
        for (typed, host, is_kept) in [
            ("https://Login.Example.:8443", "login.example", true),
            ("https://localhost.example", "localhost.example", true),
            ("https://[2001:db8::1]", "[2001:db8::1]", false),
            ("http://[::1]:3000", "[::1]", false),
            ("https://192.0.2.1:8443", "192.0.2.1", false),
            ("http://login.localhost", "login.localhost", false),
        ] {
            let origin: Origin = typed.parse().unwrap();
            assert_eq!((origin.host(), origin.passkey_host()), (host, is_kept.then_some(host)));
        }
    }

    #[test]
    fn what_is_no_safe_origin_is_refused_with_the_rule() {
        for (typed, rule) in [
            ("shop.example", "start with https://"),
            ("localhost:3000", "start with https://"),
            ("null", "start with https://"),
            ("http://shop.example", "use https"),
            ("http://localhost.shop.example", "use https"),
            ("https://shop.example/login", "no path"),
            ("https://user@shop.example", "no user name"),
            ("https://*.shop.example", "wildcards"),
            ("https://shop.example:99999", "valid host and port"),
        ] {
            let message = typed.parse::<Origin>().unwrap_err().to_string();
            assert!(message.contains(rule), "{typed}: {message}");
        }
    }
}
