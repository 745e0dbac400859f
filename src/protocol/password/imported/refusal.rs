//! Names what a text is that Halfkey does not take as a hash. A name is never the text's own, which may be a password.

use crate::protocol::Invalid;

const NO_PASSWORD: &str = "a marker for an account without a password";
const DES: &str = "DES crypt, which reads only eight characters of a password";

pub(super) fn of(kind: &str) -> Invalid {
    Invalid(format!("must be a password hash that Halfkey reads, but looks like {kind}"))
}

pub(super) fn unlabelled(fields: &[&str]) -> Invalid {
    of(match fields {
        [""] => return Invalid::new("must not be empty"),
        ["*"] => NO_PASSWORD,
        [marker, ..] if marker.starts_with('!') => NO_PASSWORD,
        ["", "2" | "2x", ..] => "a faulty early bcrypt",
        ["", "3" | "7" | "gy" | "md5" | "sha1", ..] => "a rare kind of Unix crypt hash",
        ["", name, ..] if name.starts_with("hmac-") => "an HMAC under a key of the old system's",
        ["", name, ..] if name.starts_with("plaintext") => "a plain password",
        ["crypt", _, _] => DES,
        [text, ..] if text.starts_with("SCRAM-") => "a SCRAM verifier",
        [text, ..] if [":A:", ":B:", ":bcrypt:", ":pbkdf2-legacy"].iter().any(|start| text.starts_with(start)) => {
            "one of MediaWiki's older hashes"
        }
        [text] if is_hex_digest(text) => "a bare MD5 or SHA digest, which does not say how it was made",
        [text] if text.strip_prefix('*').is_some_and(is_hex_digest) => "MySQL's PASSWORD()",
        [text] if text.split_once(':').is_some_and(|(digest, _)| is_hex_digest(digest)) => {
            "a digest and a salt of an old Joomla or Magento 1, or a hash that Magento 2 has upgraded"
        }
        [text] if is_des(text) => "a plain password, or DES crypt",
        [_] => "a plain password, or a hash that does not name its algorithm",
        _ => "a plain password, or a form of hash that it does not know",
    })
}

pub(super) fn labelled(label: &str, rest: &str) -> Invalid {
    of(match label {
        "noop" | "plain" | "clear" | "cleartext" => "a plain password",
        "sasl" | "kerberos" | "k5key" | "unix" | "radius" => "a pointer to a password that another system holds",
        "md4" | "nt" | "ntlm" | "lanman" => "an MD4 or Windows hash",
        "crypt" if rest.starts_with(['!', '*']) || rest == "x" => NO_PASSWORD,
        "crypt" | "des-crypt" if is_des(rest) => DES,
        _ if label.starts_with("scram-") => "a SCRAM verifier",
        _ => "a scheme in braces that it does not know, or one without its hash",
    })
}

fn is_hex_digest(text: &str) -> bool {
    matches!(text.len(), 32 | 40 | 64 | 96 | 128) && text.bytes().all(|c| c.is_ascii_hexdigit())
}

fn is_des(text: &str) -> bool {
    text.len() == 13 && text.bytes().all(|c| c.is_ascii_alphanumeric() || matches!(c, b'.' | b'/'))
}
