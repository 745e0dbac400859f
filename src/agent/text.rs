//! Text that others wrote, and the text forms of secrets.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, de};
use zeroize::Zeroizing;

use crate::protocol::Invalid;

const MAX_SHOWN_CHARS: usize = 500;

/// Whether a character can drive a terminal, or break or reorder the line around it.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Makes foreign text safe to show: one line, of bounded length, with nothing unprintable.
pub(crate) fn printable(text: &str) -> String {
    let spaced = text.chars().map(|c| if c.is_whitespace() { ' ' } else { c });
    spaced.filter(|c| !is_unprintable(*c)).take(MAX_SHOWN_CHARS).collect()
}

/// A bearer value: a session or device token, an invitation, a grant or an assertion.
///
/// It is 1 to 4,096 visible ASCII characters, wipes itself when dropped, and `Debug` hides it.
#[derive(Clone)]
pub struct Token(Zeroizing<String>);

impl Token {
    /// The secret text.
    pub fn expose(&self) -> &str {
        &self.0
    }
}

impl FromStr for Token {
    type Err = Invalid;
    fn from_str(text: &str) -> Result<Self, Invalid> {
        if (1..=4096).contains(&text.len()) && text.bytes().all(|c| c.is_ascii_graphic()) {
            Ok(Self(Zeroizing::new(text.to_owned())))
        } else {
            Err(Invalid::new("must be 1 to 4096 ASCII characters, without spaces"))
        }
    }
}

impl<'de> Deserialize<'de> for Token {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Zeroizing::new(String::deserialize(deserializer)?).parse().map_err(de::Error::custom)
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Token(…)")
    }
}

/// `#[serde(with)]` for bytes as base64url. Secrets have no `Serialize`, so each field opts in.
pub(super) mod binary {
    use serde::{Deserialize, Deserializer, Serializer, de};
    use zeroize::Zeroizing;

    use crate::protocol::{KeyringId, Secret, UserKey, base64url};

    pub(in crate::agent) trait Bytes {
        fn bytes(&self) -> &[u8];
    }

    impl Bytes for Vec<u8> {
        fn bytes(&self) -> &[u8] {
            self
        }
    }

    impl<const N: usize> Bytes for [u8; N] {
        fn bytes(&self) -> &[u8] {
            self
        }
    }

    impl Bytes for Secret {
        fn bytes(&self) -> &[u8] {
            self.expose()
        }
    }

    impl Bytes for UserKey {
        fn bytes(&self) -> &[u8] {
            self.expose()
        }
    }

    impl Bytes for KeyringId {
        fn bytes(&self) -> &[u8] {
            self.expose()
        }
    }

    pub(in crate::agent) fn serialize<S: Serializer>(value: &impl Bytes, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&Zeroizing::new(base64url::encode(value.bytes())))
    }

    pub(in crate::agent) fn deserialize<'de, D, T>(deserializer: D) -> Result<T, D::Error>
    where
        D: Deserializer<'de>,
        T: for<'a> TryFrom<&'a [u8]>,
    {
        let text = Zeroizing::new(String::deserialize(deserializer)?);
        let bytes = Zeroizing::new(base64url::decode(&text).map_err(de::Error::custom)?);
        T::try_from(&bytes).map_err(|_| de::Error::custom("has the wrong length"))
    }
}
