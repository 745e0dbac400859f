//! Text that must compare equal however it was typed.

use std::str::FromStr;

use unicode_normalization::UnicodeNormalization;
use uuid::Uuid;

use super::{Handle, Invalid, KeyringId, hash_frame};

/// `canonical(text)`: trimmed of Unicode `White_Space`, lowercased, then NFC.
pub(crate) fn canonical(text: &str) -> String {
    text.trim().to_lowercase().nfc().collect()
}

/// Unicode's `Default_Ignorable_Code_Point`: marks of width, direction and style, which come along with pasted text.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}' | '\u{180b}'..='\u{180f}'
        | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{3164}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{ffa0}' | '\u{fff0}'..='\u{fff8}' | '\u{1bca0}'..='\u{1bca3}'
        | '\u{1d173}'..='\u{1d17a}' | '\u{e0000}'..='\u{e0fff}')
}

/// The canonical form of what somebody who sees `text` would type: without invisible characters, and with a plain space
/// for a no-break one. No handle is made from it.
#[cfg(feature = "server")]
pub(crate) fn visible(text: &str) -> String {
    let plain = |c| if matches!(c, '\u{a0}' | '\u{2007}' | '\u{202f}') { ' ' } else { c };
    // Unicode's other formatting characters that have no shape, and the mark that a pasted picture leaves.
    let is_unseen = |c| is_invisible(c) || matches!(c, '\u{fff9}'..='\u{fffc}' | '\u{13430}'..='\u{1343f}');
    canonical(&text.chars().filter(|c| !is_unseen(*c)).map(plain).collect::<String>())
}

/// A user name in canonical form: trimmed, lowercase and NFC, of 1 to 1,024 bytes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UserName(String);

impl UserName {
    const MAX_BYTES: usize = 1024;

    /// The canonical text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The name as a password account stores it.
    #[cfg(feature = "server")]
    pub(crate) fn visible(&self) -> Result<Self, Invalid> {
        visible(&self.0).parse()
    }
}

impl FromStr for UserName {
    type Err = Invalid;
    fn from_str(typed: &str) -> Result<Self, Invalid> {
        let name = canonical(typed);
        if name.is_empty() {
            Err(Invalid::new("must not be empty"))
        } else if name.len() > Self::MAX_BYTES {
            Err(Invalid(format!("must be at most {} bytes", Self::MAX_BYTES)))
        } else if name.contains('\0') {
            Err(Invalid::new("must not contain a NUL character"))
        } else {
            Ok(Self(name))
        }
    }
}

impl Handle {
    /// U_h = SHA-256(frame("halfkey/1 handle", site_id, Z\[0\], canonical(user_name)))
    pub fn derive(site: Uuid, keyring: &KeyringId, name: &UserName) -> Self {
        hash_frame(&[b"halfkey/1 handle", site.to_string().as_bytes(), keyring.expose(), name.0.as_bytes()]).into()
    }
}
