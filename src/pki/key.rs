//! Public keys that sites bring, and which kinds will do.

use std::ops::RangeInclusive;

use rcgen::{CertificateParams, DnType, KeyPair, PublicKeyData, SignatureAlgorithm};
use x509_parser::asn1_rs::Tag;
use x509_parser::oid_registry::{
    OID_EC_P256, OID_KEY_TYPE_EC_PUBLIC_KEY, OID_NIST_EC_P384, OID_NIST_EC_P521, OID_SIG_ED25519,
};
use x509_parser::prelude::{FromDer, SubjectPublicKeyInfo, X509CertificationRequest};
use x509_parser::public_key::PublicKey;
use zeroize::Zeroizing;

use super::x509::name_of;
use super::{pem, signature};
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
        let algorithm = algorithm(key)?;
        signature::check(&request)?;
        Ok(Self { algorithm, bytes: key.subject_public_key.data.to_vec() })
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
    algorithm(key).map(drop)
}

/// How a certificate names a key that the sites listener takes.
fn algorithm(key: &SubjectPublicKeyInfo<'_>) -> Result<&'static SignatureAlgorithm, Invalid> {
    let kind = &key.algorithm.algorithm;
    let found = if *kind == OID_SIG_ED25519 {
        return Ok(&rcgen::PKCS_ED25519);
    } else if *kind == OID_KEY_TYPE_EC_PUBLIC_KEY {
        let named = key.algorithm.parameters.as_ref().filter(|curve| curve.tag() == Tag::Oid);
        match named.and_then(|curve| curve.as_oid().ok()) {
            _ if key.subject_public_key.data.first() != Some(&UNCOMPRESSED) => {
                "an EC key in compressed form (`openssl ec -conv_form uncompressed` converts it)".to_owned()
            }
            Some(curve) if curve == OID_EC_P256 => return Ok(&rcgen::PKCS_ECDSA_P256_SHA256),
            Some(curve) if curve == OID_NIST_EC_P384 => return Ok(&rcgen::PKCS_ECDSA_P384_SHA384),
            Some(curve) if curve == OID_NIST_EC_P521 => return Ok(&rcgen::PKCS_ECDSA_P521_SHA512),
            Some(curve) => format!("an EC key whose curve is {}", name_of(&curve)),
            None => "an EC key with explicit parameters (`openssl ec -param_enc named_curve` converts it)".to_owned(),
        }
    } else if let Ok(PublicKey::RSA(rsa)) = key.parsed() {
        let mut digits = rsa.modulus.iter().skip_while(|byte| **byte == 0);
        let top = digits.next().map_or(0, |byte| 8 - byte.leading_zeros() as usize);
        match top + 8 * digits.count() {
            bits if RSA_BITS.contains(&bits) => return Ok(&rcgen::PKCS_RSA_SHA256),
            bits => format!("an RSA key of {bits} bits"),
        }
    } else {
        format!("a key of the type {}, which is not supported", name_of(kind))
    };
    let (least, most) = RSA_BITS.into_inner();
    Err(Invalid(format!("has {found}; use RSA of {least} to {most} bits, P-256, P-384, P-521 or Ed25519")))
}
