//! Secrets that are shown once and stored hashed: tokens, invitations, codes and cookies.

use secrecy::{ExposeSecret, SecretString};
use sha2::{Digest, Sha256};
use uuid::Uuid;
use zeroize::Zeroizing;

use crate::mail::Language;
use crate::protocol::{Origin, Secret, base64url};

/// A fresh secret and its digest. The prefix lets people and secret scanners tell what it is.
pub(crate) fn mint(prefix: &str) -> (SecretString, Vec<u8>) {
    let secret = SecretString::from([prefix, &Zeroizing::new(base64url::encode(Secret::random().expose()))].join("_"));
    let digest = digest(secret.expose_secret());
    (secret, digest)
}

/// A look-up by digest takes a time that depends on the digest alone, which gives nothing away.
pub(crate) fn digest(secret: &str) -> Vec<u8> {
    Sha256::digest(secret.trim()).to_vec()
}

/// A URL that ends in a secret. The secret must be in the fragment, which no server or proxy logs.
pub(crate) fn link(start: &str, secret: &SecretString) -> SecretString {
    [start, secret.expose_secret()].concat().into()
}

/// The page that takes an invitation, a recovery link or an undo link.
pub(crate) fn enrol_link(
    login: &Origin,
    site: Uuid,
    language: Option<Language>,
    secret: &SecretString,
) -> SecretString {
    let language = language.map(|it| format!("&lang={}", it.as_str())).unwrap_or_default();
    link(&format!("{login}/enrol#site={site}{language}&invitation="), secret)
}

/// A random value that the console keeps in its origin's storage and sends in a header. Cookies also go to the
/// host's other ports, and a cookie that is caught there is worth nothing without this key.
pub(crate) struct BrowserKey(SecretString);

impl BrowserKey {
    pub(crate) fn new(text: &str) -> Option<Self> {
        (16..=200).contains(&text.len()).then(|| Self(text.into()))
    }

    pub(in crate::broker) fn as_bytes(&self) -> &[u8] {
        self.0.expose_secret().as_bytes()
    }

    pub(in crate::broker) fn digest_with(&self, cookie: &str) -> Vec<u8> {
        digest(&Zeroizing::new([cookie, self.0.expose_secret()].join("\n")))
    }
}
