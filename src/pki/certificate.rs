//! What the broker needs to know about a certificate.

use std::fmt;

use rustls::pki_types::CertificateDer;
use sha2::{Digest, Sha256};
use x509_parser::prelude::{X509Certificate, X509Error};

use super::x509::parse;
use super::{key, pem};
use crate::protocol::Invalid;
use crate::protocol::time::Timestamp;

/// SHA-256 of a certificate's DER. It names the certificate, and so its site.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Fingerprint([u8; 32]);

impl Fingerprint {
    pub(crate) fn of(der: &[u8]) -> Self {
        Self(Sha256::digest(der).into())
    }

    pub(crate) fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

impl From<[u8; 32]> for Fingerprint {
    fn from(bytes: [u8; 32]) -> Self {
        Self(bytes)
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode(self.0))
    }
}

impl fmt::Debug for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Summary {
    pub(crate) der: Vec<u8>,
    pub(crate) fingerprint: Fingerprint,
    pub(crate) not_before: Timestamp,
    pub(crate) not_after: Timestamp,
}

impl Summary {
    /// The leaf of a certificate or chain in any order, if a TLS client could prove its key.
    pub(crate) fn from_pem(text: &str) -> Result<Self, Invalid> {
        let ders = pem::certificates(text)?;
        let all = parse_all(&ders)?;
        let mut leaves = all.iter().filter(|candidate| !all.iter().any(|other| issued(candidate, other)));
        let (Some(leaf), None) = (leaves.next(), leaves.next()) else {
            return Err(Invalid::new("holds certificates that are not one chain; give the site's own certificate"));
        };
        key::check_for_tls(leaf.public_key())?;
        Self::from_der(leaf.as_raw())
    }

    pub(crate) fn from_der(der: &[u8]) -> Result<Self, Invalid> {
        let certificate = parse(der)?;
        Ok(Self {
            der: der.to_vec(),
            fingerprint: Fingerprint::of(der),
            not_before: Timestamp::from_seconds(certificate.validity().not_before.timestamp()),
            not_after: Timestamp::from_seconds(certificate.validity().not_after.timestamp()),
        })
    }
}

/// The DER SubjectPublicKeyInfo of a certificate of any X.509 version.
pub(crate) fn public_key_info(der: &[u8]) -> Result<&[u8], Invalid> {
    Ok(parse(der)?.tbs_certificate.subject_pki.raw)
}

/// The certificates in the order that TLS wants: the one for this key (the longest-lived, if a
/// renewal was appended), then its issuers, then the rest. `None` if there is none for the key.
pub(crate) fn chain_for_key(ders: &[CertificateDer<'_>], key_info: &[u8]) -> Option<Vec<CertificateDer<'static>>> {
    let (leaves, mut rest): (Vec<_>, Vec<_>) =
        parse_all(ders).ok()?.into_iter().partition(|certificate| certificate.public_key().raw == key_info);
    let mut chain = vec![leaves.into_iter().max_by_key(|leaf| leaf.validity().not_after.timestamp())?];
    while let Some(next) = chain.last().and_then(|last| rest.iter().position(|issuer| issued(issuer, last))) {
        chain.push(rest.remove(next));
    }
    Some(chain.iter().chain(&rest).map(|certificate| certificate.as_raw().to_vec().into()).collect())
}

fn parse_all<'a>(ders: &'a [CertificateDer<'_>]) -> Result<Vec<X509Certificate<'a>>, Invalid> {
    ders.iter().map(|der| parse(der)).collect()
}

/// For putting certificates in order, never for trust: where the signature is of a kind that
/// cannot be checked, the names decide.
fn issued(issuer: &X509Certificate<'_>, subject: &X509Certificate<'_>) -> bool {
    issuer.as_raw() != subject.as_raw()
        && issuer.subject().as_raw() == subject.issuer().as_raw()
        && subject.verify_signature(Some(issuer.public_key())) != Err(X509Error::SignatureVerificationError)
}
