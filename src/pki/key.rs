//! Public keys that sites bring, and which kinds will do.

use std::ops::RangeInclusive;

use rcgen::{CertificateParams, DnType, KeyPair, PublicKeyData, SignatureAlgorithm};
use x509_parser::oid_registry::{
    OID_EC_P256, OID_KEY_TYPE_EC_PUBLIC_KEY, OID_NIST_EC_P384, OID_NIST_EC_P521, OID_SIG_ED25519,
};
use x509_parser::prelude::{FromDer, SubjectPublicKeyInfo, X509CertificationRequest, X509Error};
use x509_parser::public_key::PublicKey;
use zeroize::Zeroizing;

use super::pem;
use crate::protocol::Invalid;

const RSA_BITS: RangeInclusive<usize> = 2048..=8192;
/// The first byte of an uncompressed point, which is the only form that TLS 1.3 has.
const UNCOMPRESSED: u8 = 4;

/// A public key for the CA to certify. It is all that a request contributes to a certificate.
#[derive(Clone, Debug)]
pub(crate) struct SubjectKey {
    algorithm: &'static SignatureAlgorithm,
    bytes: Vec<u8>,
}

impl SubjectKey {
    /// The key of a certificate request, once its signature shows that the sender holds it.
    pub(crate) fn from_csr(pem: &str) -> Result<Self, Invalid> {
        let der = pem::request(pem)?;
        let Ok(([], request)) = X509CertificationRequest::from_der(&der) else {
            return Err(Invalid::new("holds a damaged certificate request; make it again with `openssl req -new`"));
        };
        let key = &request.certification_request_info.subject_pki;
        let algorithm = match Kind::of(key) {
            Kind::Rsa(bits) if RSA_BITS.contains(&bits) => &rcgen::PKCS_RSA_SHA256,
            Kind::P256 => &rcgen::PKCS_ECDSA_P256_SHA256,
            Kind::P384 => &rcgen::PKCS_ECDSA_P384_SHA384,
            other => return Err(other.refusal("P-256 or P-384")),
        };
        match request.verify_signature() {
            Ok(()) => Ok(Self { algorithm, bytes: key.subject_public_key.data.to_vec() }),
            Err(X509Error::SignatureUnsupportedAlgorithm) => Err(Invalid::new(
                "is signed with an algorithm that is not supported; make it again with `openssl req -new -sha256`",
            )),
            Err(_) => Err(Invalid::new(
                "has a signature that does not match its key; make it again with `openssl req -new -sha256`",
            )),
        }
    }
}

impl PublicKeyData for SubjectKey {
    fn der_bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn algorithm(&self) -> &'static SignatureAlgorithm {
        self.algorithm
    }
}

/// A new P-256 key and a certificate request for it, both in PEM.
pub(crate) fn new_client_key() -> anyhow::Result<(Zeroizing<String>, String)> {
    let key = Zeroizing::new(KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256)?);
    let mut params = CertificateParams::default();
    params.distinguished_name.push(DnType::CommonName, "Halfkey site");
    Ok((Zeroizing::new(key.serialize_pem()), params.serialize_request(&*key)?.pem()?))
}

/// Refuses a key whose handshake signature the sites listener cannot check.
pub(super) fn check_for_tls(key: &SubjectPublicKeyInfo<'_>) -> Result<(), Invalid> {
    match Kind::of(key) {
        Kind::Rsa(bits) if RSA_BITS.contains(&bits) => Ok(()),
        Kind::P256 | Kind::P384 | Kind::P521 | Kind::Ed25519 => Ok(()),
        other => Err(other.refusal("P-256, P-384, P-521 or Ed25519")),
    }
}

enum Kind {
    Rsa(usize),
    P256,
    P384,
    P521,
    Ed25519,
    Compressed,
    Other,
}

impl Kind {
    fn of(key: &SubjectPublicKeyInfo<'_>) -> Self {
        if key.algorithm.algorithm == OID_SIG_ED25519 {
            return Self::Ed25519;
        }
        if key.algorithm.algorithm == OID_KEY_TYPE_EC_PUBLIC_KEY {
            return match key.algorithm.parameters.as_ref().and_then(|curve| curve.as_oid().ok()) {
                _ if key.subject_public_key.data.first() != Some(&UNCOMPRESSED) => Self::Compressed,
                Some(curve) if curve == OID_EC_P256 => Self::P256,
                Some(curve) if curve == OID_NIST_EC_P384 => Self::P384,
                Some(curve) if curve == OID_NIST_EC_P521 => Self::P521,
                _ => Self::Other,
            };
        }
        match key.parsed() {
            Ok(PublicKey::RSA(rsa)) => {
                let mut digits = rsa.modulus.iter().skip_while(|byte| **byte == 0);
                let top = digits.next().map_or(0, |byte| 8 - byte.leading_zeros() as usize);
                Self::Rsa(top + 8 * digits.count())
            }
            _ => Self::Other,
        }
    }

    fn refusal(&self, curves: &str) -> Invalid {
        let found = match self {
            Self::Rsa(bits) => &format!("an RSA key of {bits} bits"),
            Self::P256 => "a P-256 key",
            Self::P384 => "a P-384 key",
            Self::P521 => "a P-521 key",
            Self::Ed25519 => "an Ed25519 key",
            Self::Compressed => "an EC key in compressed form (`openssl ec -conv_form uncompressed` converts it)",
            Self::Other => "a key of a kind that is not supported",
        };
        Invalid(format!("has {found}; use RSA of {} to {} bits, {curves}", RSA_BITS.start(), RSA_BITS.end()))
    }
}
