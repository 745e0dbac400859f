//! Parsing one certificate's DER, and naming what it holds.

use x509_parser::asn1_rs::Oid;
use x509_parser::prelude::X509Certificate;

use crate::protocol::Invalid;

pub(super) fn parse(der: &[u8]) -> Result<X509Certificate<'_>, Invalid> {
    match x509_parser::parse_x509_certificate(der) {
        Ok(([], certificate)) => Ok(certificate),
        _ => Err(Invalid::new("holds a damaged X.509 certificate; copy it again from the original")),
    }
}

/// For a refusal: what people call an algorithm or a curve that they are likely to bring, or else its number.
pub(super) fn name_of(id: &Oid<'_>) -> String {
    let number = id.to_id_string();
    let name = match number.as_str() {
        "1.2.840.113549.1.1.10" => "RSA-PSS",
        "1.2.840.10040.4.1" => "DSA",
        "1.3.101.113" => "Ed448",
        "1.3.132.0.10" => "secp256k1",
        "1.3.132.0.33" => "P-224",
        "1.2.156.10197.1.301" => "SM2",
        brainpool if brainpool.starts_with("1.3.36.3.3.2.8.1.1.") => "Brainpool",
        "2.16.840.1.101.3.4.3.17" | "2.16.840.1.101.3.4.3.18" | "2.16.840.1.101.3.4.3.19" => "ML-DSA",
        "1.2.840.113549.1.1.4" => "RSA and MD5",
        "1.2.840.113549.1.1.14" => "RSA and SHA-224",
        "1.2.840.10045.4.1" => "ECDSA and SHA-1",
        "1.2.840.10045.4.3.1" => "ECDSA and SHA-224",
        other => return format!("OID {other:.60}"),
    };
    name.to_owned()
}
