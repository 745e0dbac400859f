//! Certificates: reading what people bring, and the built-in CA.

pub(crate) mod pem;

mod authority;
mod certificate;
mod key;
mod signature;
mod x509;

#[cfg(test)]
pub(crate) mod openssl;
#[cfg(test)]
mod tests;

pub(crate) use authority::{Authority, ServerPem};
pub(crate) use certificate::{Fingerprint, Summary, chain_for_key, public_key_info};
pub(crate) use key::{SubjectKey, new_client_key};
