//! Passwords, the rules for a new one, and the slow hashes that they go through.

mod algorithm;
mod caps;
mod crypt;
mod imported;
mod recipe;
mod run;

#[cfg(any(test, feature = "fuzzing"))]
pub(crate) mod fuzz;
#[cfg(test)]
mod vectors;
#[cfg(test)]
mod vectors_2;

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, de};
use unicode_normalization::UnicodeNormalization;
use zeroize::Zeroizing;

pub(crate) use imported::parse_imported;
pub(crate) use recipe::{Digest, Recipe};
pub(crate) use run::Workspace;

use super::{Invalid, UserName};

/// A password of 1 to 1,024 bytes without NUL, both as it was typed and in NFC.
#[derive(Clone)]
pub(crate) struct Password {
    raw: Zeroizing<String>,
    nfc: Zeroizing<String>,
}

impl Password {
    const MAX_BYTES: usize = 1024;
    const MIN_NEW_CHARACTERS: usize = 8;
    /// How many digits and signs at its end, such as a year, leave a common password common.
    const MAX_DECORATION: usize = 4;

    /// The bytes as typed, which is what other systems hashed.
    pub(crate) fn raw(&self) -> &[u8] {
        self.raw.as_bytes()
    }

    /// The bytes in NFC, which are the same from every keyboard.
    pub(crate) fn nfc(&self) -> &[u8] {
        self.nfc.as_bytes()
    }

    /// The rules for a password that is being set. A login never applies them.
    pub(crate) fn check_new(&self, username: Option<&UserName>) -> Result<(), Invalid> {
        if self.nfc.chars().count() < Self::MIN_NEW_CHARACTERS {
            return Err(Invalid(format!("must be at least {} characters", Self::MIN_NEW_CHARACTERS)));
        }
        let lower = Zeroizing::new(self.nfc.trim().to_lowercase());
        if username.is_some_and(|name| name.as_str().chars().eq(lower.nfc())) {
            return Err(Invalid::new("must not be the user name"));
        }
        if self.is_common(&lower) {
            return Err(Invalid::new("is too common; choose another, such as four unrelated words"));
        }
        Ok(())
    }

    /// The list answers only exact questions, and holds a few entries in mixed case alone.
    fn is_common(&self, lower: &str) -> bool {
        let listed = |text: &str| passwords::analyzer::is_common_password(text);
        let mut capitalised = Zeroizing::new(lower.to_owned());
        if let Some(initial) = capitalised.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        let stem = lower.trim_end_matches(|c: char| c.is_ascii_digit() || c.is_ascii_punctuation());
        let is_decorated = !stem.is_empty() && (1..=Self::MAX_DECORATION).contains(&(lower.len() - stem.len()));
        let is_one_character = lower.chars().all(|c| lower.starts_with(c));
        is_one_character
            || listed(lower)
            || listed(&capitalised)
            || (*self.nfc != lower && listed(&self.nfc))
            || (is_decorated && listed(stem))
    }
}

impl FromStr for Password {
    type Err = Invalid;
    fn from_str(typed: &str) -> Result<Self, Invalid> {
        if typed.is_empty() {
            return Err(Invalid::new("must not be empty"));
        }
        if typed.len() > Self::MAX_BYTES {
            return Err(Invalid(format!("must be at most {} bytes", Self::MAX_BYTES)));
        }
        if typed.contains('\0') {
            return Err(Invalid::new("must not contain a NUL character"));
        }
        // NFC at most triples UTF-8. A string that grew would leave an unwiped copy behind.
        let mut nfc = Zeroizing::new(String::with_capacity(3 * typed.len()));
        nfc.extend(typed.nfc());
        Ok(Self { raw: Zeroizing::new(typed.to_owned()), nfc })
    }
}

impl fmt::Debug for Password {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Password(…)")
    }
}

impl<'de> Deserialize<'de> for Password {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(PasswordVisitor)
    }
}

/// Serde's own message for a wrong type quotes the value, and a PIN sent as a number is a password.
struct PasswordVisitor;

impl de::Visitor<'_> for PasswordVisitor {
    type Value = Password;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: de::Error>(self, typed: &str) -> Result<Password, E> {
        typed.parse().map_err(E::custom)
    }

    fn visit_string<E: de::Error>(self, typed: String) -> Result<Password, E> {
        self.visit_str(&Zeroizing::new(typed))
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<Password, E> {
        Err(E::custom("must be a string, not a number"))
    }

    fn visit_u64<E: de::Error>(self, _: u64) -> Result<Password, E> {
        self.visit_f64(0.0)
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<Password, E> {
        self.visit_f64(0.0)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn check(password: &str) -> Result<(), Invalid> {
        password.parse::<Password>().unwrap().check_new(Some(&"Zo\u{eb}.Quill@shop.example".parse().unwrap()))
    }

    #[test]
    fn a_password_keeps_its_typed_bytes_and_its_nfc() {
        let password: Password = serde_json::from_value(json!(" cafe\u{301} ")).unwrap();
        assert_eq!(password.raw(), " cafe\u{301} ".as_bytes());
        assert_eq!(password.nfc(), " caf\u{e9} ".as_bytes());
        assert_eq!(format!("{password:?}"), "Password(…)");
        assert!("7".repeat(1024).parse::<Password>().is_ok());
    }

    #[test]
    fn refusals_name_the_rule_and_never_the_password() {
        for (value, rule) in [
            (json!(""), "empty"),
            (json!("777\0"), "NUL"),
            (json!("7".repeat(1025)), "1024 bytes"),
            (json!(77777777), "not a number"),
            (json!(-77777777), "not a number"),
            (json!(7777.7777), "not a number"),
            (json!(["77777777"]), "a string"),
        ] {
            let message = serde_json::from_str::<Password>(&value.to_string()).unwrap_err().to_string();
            assert!(message.contains(rule) && !message.contains("777"), "{message}");
        }
    }

    #[test]
    fn weak_new_passwords_are_refused() {
        for (password, rule) in [
            ("x7#kq2m", "8 characters"),
            ("e\u{301}a\u{301}o\u{301}u\u{301}", "8 characters"),
            ("password1234", "common"),
            ("PassWord1234", "common"),
            ("PASSWORD123!", "common"),
            (" qwertyuiop ", "common"),
            ("Dragon2031", "common"),
            ("ßßßßßßßßßßßß", "common"),
            ("          ", "common"),
            ("ZOE\u{308}.quill@shop.example", "user name"),
        ] {
            let message = check(password).unwrap_err().to_string();
            assert!(message.contains(rule), "{password}: {message}");
        }
    }

    #[test]
    fn sound_new_passwords_pass() {
        for password in ["x7#kq2mv", "correct horse battery staple", "пароль-не-из-списка", "dragon-8305-1174"]
        {
            assert_eq!(check(password), Ok(()), "{password}");
        }
    }
}
