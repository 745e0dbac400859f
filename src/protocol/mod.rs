//! The rules of Halfkey as pure functions: no I/O and no clock. `docs/protocol.md` gives the bytes.
//!
//! What is public here is what an agent needs. The broker's own rules stay inside the crate.

mod delivery;
pub(crate) mod origin;
mod proof;
mod text;
mod values;
pub mod work;

pub(crate) mod alias;
pub(crate) mod base64url;
#[cfg(feature = "server")]
pub(crate) mod challenge;
#[cfg(feature = "server")]
pub(crate) mod code;
#[cfg(feature = "server")]
pub(crate) mod data_keys;
#[cfg(feature = "server")]
pub(crate) mod email;
#[cfg(feature = "server")]
pub(crate) mod forecast;
#[cfg(feature = "server")]
pub(crate) mod guard;
#[cfg(feature = "server")]
pub(crate) mod name;
#[cfg(feature = "server")]
pub(crate) mod password;
#[cfg(feature = "server")]
pub(crate) mod policy;
pub(crate) mod random;
#[cfg(feature = "server")]
pub(crate) mod role;
#[cfg(feature = "server")]
pub(crate) mod schedule;
pub(crate) mod seal;
#[cfg(feature = "server")]
pub(crate) mod second_factor;
#[cfg(feature = "server")]
pub(crate) mod ticket;
pub(crate) mod time;
#[cfg(feature = "server")]
pub(crate) mod token;
pub(crate) mod vault;
#[cfg(feature = "server")]
pub(crate) mod verdict;

#[cfg(test)]
#[cfg(feature = "server")]
mod vectors;

pub use delivery::{DeliveryAlgorithm, DeliveryKey};
pub use origin::Origin;
pub use proof::Transcript;
pub use text::UserName;
pub use values::{
    Challenge, Delivery, DeliverySecret, Handle, KeyringId, Nonce, Proof, SiteProof, UserKey, WrappedKey,
};

pub(crate) use text::canonical;
#[cfg(feature = "server")]
pub(crate) use text::{is_invisible, visible};
pub(crate) use values::{Secret, SiteKey};

/// A value that breaks a rule of the protocol. Its text names the rule.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(pub(crate) String);

impl Invalid {
    pub(crate) fn new(rule: impl Into<String>) -> Self {
        Self(rule.into())
    }
}

/// `frame(a, b, …)`: each field behind its length as a big-endian u16.
///
/// Every caller passes fields that their types, or the limit on a request's size, keep under
/// 64 KiB. A longer one would make two inputs frame alike, so it stops the task instead.
pub(crate) fn frame(fields: &[&[u8]]) -> Vec<u8> {
    let mut framed = Vec::with_capacity(fields.iter().map(|field| field.len() + 2).sum());
    for field in fields {
        #[expect(clippy::expect_used, reason = "see above")]
        let length = u16::try_from(field.len()).expect("a framed field is under 64 KiB");
        framed.extend_from_slice(&length.to_be_bytes());
        framed.extend_from_slice(field);
    }
    framed
}

/// SHA-256(frame(fields)).
pub(crate) fn hash_frame(fields: &[&[u8]]) -> [u8; 32] {
    use sha2::Digest;
    sha2::Sha256::digest(zeroize::Zeroizing::new(frame(fields))).into()
}
