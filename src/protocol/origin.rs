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
        let is_loopback = match url.host() {
            Some(Host::Domain(name)) if !name.bytes().all(|c| c.is_ascii_alphanumeric() || b"-._".contains(&c)) => {
                return refuse("name one host, without wildcards");
            }
            Some(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
            Some(Host::Ipv4(address)) => address.is_loopback(),
            Some(Host::Ipv6(address)) => address.is_loopback(),
            None => false,
        };
        if url.scheme() == "http" && !is_loopback {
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
