//! Parsing one certificate's DER.

use x509_parser::prelude::X509Certificate;

use crate::protocol::Invalid;

pub(super) fn parse(der: &[u8]) -> Result<X509Certificate<'_>, Invalid> {
    match x509_parser::parse_x509_certificate(der) {
        Ok(([], certificate)) => Ok(certificate),
        _ => Err(Invalid::new("holds a damaged X.509 certificate; copy it again from the original")),
    }
}
