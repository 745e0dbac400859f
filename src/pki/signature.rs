//! The signature on a certificate request. The parser's own check lacks P-521, ECDSA with SHA-512 and most PSS salts.

use aws_lc_rs::signature::{self as lc, UnparsedPublicKey};
use rsa::BoxedUint;
use rsa::pss::Pss;
use sha2::digest::{Digest, FixedOutputReset};
use x509_parser::oid_registry::{
    OID_EC_P256, OID_NIST_EC_P384, OID_NIST_EC_P521, OID_NIST_HASH_SHA256, OID_NIST_HASH_SHA384, OID_NIST_HASH_SHA512,
    OID_PKCS1_RSASSAPSS, OID_SIG_ECDSA_WITH_SHA256, OID_SIG_ECDSA_WITH_SHA384, OID_SIG_ECDSA_WITH_SHA512,
};
use x509_parser::prelude::{X509CertificationRequest, X509Error};
use x509_parser::public_key::PublicKey;
use x509_parser::signature_algorithm::RsaSsaPssParams;

use super::x509::name_of;
use crate::protocol::Invalid;

pub(super) fn check(request: &X509CertificationRequest<'_>) -> Result<(), Invalid> {
    let refusal = |fault: &str| Invalid(format!("{fault}; make it again with `openssl req -new -sha256`"));
    let algorithm = &request.signature_algorithm.algorithm;
    let matches = if *algorithm == OID_PKCS1_RSASSAPSS {
        let fault = "is signed with a form of RSA-PSS that is not supported: it needs an ordinary RSA key, and one of \
                     SHA-256, SHA-384 and SHA-512 for both its digest and its mask";
        pss(request).ok_or_else(|| refusal(fault))?
    } else {
        let known = ecdsa(request).or_else(|| match request.verify_signature() {
            Err(X509Error::SignatureUnsupportedAlgorithm) => None,
            verdict => Some(verdict.is_ok()),
        });
        known.ok_or_else(|| refusal(&format!("is signed with {}, which is not supported", name_of(algorithm))))?
    };
    matches.then_some(()).ok_or_else(|| refusal("has a signature that does not match its key"))
}

/// `None` for a signature of another kind.
fn ecdsa(request: &X509CertificationRequest<'_>) -> Option<bool> {
    let info = &request.certification_request_info;
    let curve = info.subject_pki.algorithm.parameters.as_ref()?.as_oid().ok()?;
    let (_, by_digest) = [
        (OID_EC_P256, [&lc::ECDSA_P256_SHA256_ASN1, &lc::ECDSA_P256_SHA384_ASN1, &lc::ECDSA_P256_SHA512_ASN1]),
        (OID_NIST_EC_P384, [&lc::ECDSA_P384_SHA256_ASN1, &lc::ECDSA_P384_SHA384_ASN1, &lc::ECDSA_P384_SHA512_ASN1]),
        (OID_NIST_EC_P521, [&lc::ECDSA_P521_SHA256_ASN1, &lc::ECDSA_P521_SHA384_ASN1, &lc::ECDSA_P521_SHA512_ASN1]),
    ]
    .into_iter()
    .find(|(known, _)| *known == curve)?;
    let digests = [OID_SIG_ECDSA_WITH_SHA256, OID_SIG_ECDSA_WITH_SHA384, OID_SIG_ECDSA_WITH_SHA512];
    let (_, algorithm) = digests.iter().zip(by_digest).find(|(id, _)| **id == request.signature_algorithm.algorithm)?;
    let key = UnparsedPublicKey::new(algorithm, &info.subject_pki.subject_public_key.data);
    Some(key.verify(info.raw, &request.signature_value.data).is_ok())
}

/// `None` for parameters that cannot be checked.
fn pss(request: &X509CertificationRequest<'_>) -> Option<bool> {
    let parameters = RsaSsaPssParams::try_from(request.signature_algorithm.parameters.as_ref()?).ok()?;
    let digest = parameters.mask_gen_algorithm().ok()?.hash;
    match parameters.hash_algorithm_oid() {
        signed if *signed != digest => None,
        _ if digest == OID_NIST_HASH_SHA256 => pss_with::<sha2::Sha256>(request),
        _ if digest == OID_NIST_HASH_SHA384 => pss_with::<sha2::Sha384>(request),
        _ if digest == OID_NIST_HASH_SHA512 => pss_with::<sha2::Sha512>(request),
        _ => None,
    }
}

/// The salt may have any length: OpenSSL 3.0 takes the longest that fits.
fn pss_with<D: Digest + FixedOutputReset>(request: &X509CertificationRequest<'_>) -> Option<bool> {
    let info = &request.certification_request_info;
    let Ok(PublicKey::RSA(key)) = info.subject_pki.parsed() else { return None };
    // DER puts a zero before a number whose top bit is set.
    let number = |bytes: &[u8]| BoxedUint::from_be_slice_vartime(bytes.strip_prefix(&[0]).unwrap_or(bytes));
    let key = rsa::PublicKey::new(number(key.modulus), number(key.exponent)).ok()?;
    let scheme = Pss { salt_len: None, ..Pss::<D>::new() };
    Some(key.verify(scheme, &D::digest(info.raw), &request.signature_value.data).is_ok())
}
