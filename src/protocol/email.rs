//! E-mail addresses, in one form however they were typed.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use url::Host;

use super::{Invalid, is_invisible};

const MAX_BYTES: usize = 254;
const MAX_LOCAL_BYTES: usize = 64;

/// An address in lower case, with its domain in ASCII. It is compared, stored and mailed to in this form, so a code
/// never goes to one mailbox and verifies another. It has no `Display`, which keeps it out of messages and logs.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct EmailAddress(String);

impl EmailAddress {
    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    /// The address without the dots and the `+tag` that most providers ignore. Limits on mail go by this.
    pub(crate) fn mailbox(&self) -> String {
        let (local, domain) = self.0.rsplit_once('@').unwrap_or_default();
        format!("{}@{domain}", local.split('+').next().unwrap_or_default().replace('.', ""))
    }
}

impl fmt::Debug for EmailAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("EmailAddress(…)")
    }
}

/// A dot-atom of RFC 5322, with the letters of any script (RFC 6531). Some mail software decodes what follows `=?`.
fn is_local_part(local: &str) -> bool {
    let is_text = |c: char| c.is_alphanumeric() || is_combining_mark(c) || "!#$%&'*+-/=?^_`{|}~".contains(c);
    local.split('.').all(|atom| !atom.is_empty() && atom.chars().all(is_text)) && !local.contains("=?")
}

fn ascii_domain(typed: &str) -> Option<String> {
    let Ok(Host::Domain(domain)) = Host::parse(typed) else { return None };
    let is_label = |label: &str| {
        let is_plain = label.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'-');
        is_plain && (1..=63).contains(&label.len()) && !label.starts_with('-') && !label.ends_with('-')
    };
    let domain = domain.strip_suffix('.').unwrap_or(&domain);
    (!typed.contains('%') && domain.contains('.') && domain.split('.').all(is_label)).then(|| domain.to_owned())
}

impl FromStr for EmailAddress {
    type Err = Invalid;
    fn from_str(typed: &str) -> Result<Self, Invalid> {
        let malformed = || Invalid::new("must be one address, such as name@example.com");
        let too_long = || Invalid(format!("must be at most {MAX_BYTES} bytes, and {MAX_LOCAL_BYTES} before the @"));
        if typed.trim().len() > 4 * MAX_BYTES {
            return Err(too_long());
        }
        let text: String = typed.chars().filter(|c| !is_invisible(*c)).nfkc().collect();
        let (local, domain) = text.trim().rsplit_once('@').ok_or_else(malformed)?;
        let local: String = local.to_lowercase().nfc().collect();
        let domain = ascii_domain(domain).filter(|_| is_local_part(&local)).ok_or_else(malformed)?;
        if local.len() > MAX_LOCAL_BYTES || local.len() + 1 + domain.len() > MAX_BYTES {
            Err(too_long())
        } else if domain.ends_with(".invalid") {
            Err(Invalid::new("must not be under .invalid, where no mail arrives"))
        } else {
            Ok(Self(format!("{local}@{domain}")))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(typed: &str) -> Option<String> {
        typed.parse::<EmailAddress>().ok().map(|address| address.0)
    }

    #[test]
    fn an_address_is_the_same_however_it_is_typed() {
        for typed in [
            "zoë@xn--bcher-kva.example",
            "  ZOË@Bücher.Example\r\n",
            "zoe\u{308}@bu\u{308}cher.example.",
            "\u{202a}zoë@bücher.example\u{202c}\u{a0}",
            "ｚｏë＠ｂüｃｈｅｒ。ｅｘａｍｐｌｅ",
        ] {
            assert_eq!(read(typed).as_deref(), Some("zoë@xn--bcher-kva.example"), "{typed}");
        }
        assert_eq!(read("O'Neil+shop@example.com").as_deref(), Some("o'neil+shop@example.com"));
        assert_ne!(read("mıke@example.com"), read("mike@example.com"));
        assert_eq!("a.b+c.d@example.com".parse::<EmailAddress>().unwrap().mailbox(), "ab@example.com");
    }

    #[test]
    fn what_is_not_one_address_is_refused() {
        let long = format!("{}@example.com", "a".repeat(65));
        let malformed = "|a|a@|@example.com|a@example|a b@example.com|a@b@example.com|a..b@example.com|.a@example.com|\
            a@example..com|a@-example.com|a@127.0.0.1|a@[::1]|a@ex%61mple.com|a@example.com, b@example.com|\
            A <a@example.com>|\"a\"@example.com|a@example.com\r\nBcc: b@example.com|a\0@example.com|\
            =?utf-8?q?b=40c?=@example.com|a@site.invalid|a@SITE.INVALID.";
        for typed in malformed.split('|').chain([long.as_str()]) {
            assert_eq!(read(typed), None, "{typed}");
        }
    }
}
