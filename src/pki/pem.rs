//! PEM as people have and paste it.
//!
//! No message quotes the text: a private key may be anywhere in it.

use ::pem::{EncodeConfig, LineEnding, Pem};
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use zeroize::Zeroizing;

use super::x509;
use crate::protocol::Invalid;

const BEGIN: &str = "-----BEGIN ";
const CERTIFICATE: &[&str] = &["CERTIFICATE", "X509 CERTIFICATE"];
const REQUEST: &[&str] = &["CERTIFICATE REQUEST", "NEW CERTIFICATE REQUEST"];
const KEY: &[&str] = &["PRIVATE KEY", "RSA PRIVATE KEY", "EC PRIVATE KEY"];

/// Finding the leaf may check a signature for each pair of certificates, so their number is bounded.
const MAX_CERTIFICATES: usize = 10;

/// Every distinct certificate in the text, in order: at least one.
pub(crate) fn certificates(text: &str) -> Result<Vec<CertificateDer<'static>>, Invalid> {
    let text = flatten(text);
    let mut found = Vec::new();
    for der in decode(&text, CERTIFICATE)? {
        x509::parse(&der)?;
        let der = CertificateDer::from(der);
        if !found.contains(&der) {
            found.push(der);
        }
    }
    match found.len() {
        0 => Err(missing(&text, "CERTIFICATE", "x509")),
        1..=MAX_CERTIFICATES => Ok(found),
        count => Err(Invalid(format!("holds {count} certificates; give one chain, of at most {MAX_CERTIFICATES}"))),
    }
}

/// The one private key in the text: PKCS#8, PKCS#1 or SEC1.
pub(crate) fn private_key(text: &str) -> Result<PrivateKeyDer<'static>, Invalid> {
    let text = flatten(text);
    if text.contains("BEGIN ENCRYPTED PRIVATE KEY") || text.contains("Proc-Type: 4,ENCRYPTED") {
        return Err(Invalid::new(
            "holds a key that is encrypted with a passphrase; decrypt it with `openssl pkey -in FILE -out plain.key`, \
             and keep the result at mode 0600",
        ));
    }
    // The form comes from the bytes, since tools disagree about which label goes with which form.
    PrivateKeyDer::try_from(only(&text, KEY, "PRIVATE KEY", "pkey")?)
        .map_err(|_| Invalid::new("holds a damaged private key; copy it again from the original"))
}

/// The DER of the one certificate request in the text.
pub(super) fn request(text: &str) -> Result<Vec<u8>, Invalid> {
    only(&flatten(text), REQUEST, "CERTIFICATE REQUEST", "req")
}

pub(crate) fn encode_certificate(der: &[u8]) -> String {
    ::pem::encode_config(&Pem::new("CERTIFICATE", der), EncodeConfig::new().set_line_ending(LineEnding::LF))
}

/// Makes each run of white space one space, which undoes whatever an editor, a form field or a
/// JSON string did to the lines. Base64 has no backslash, so a written-out `\n` is white space too.
fn flatten(text: &str) -> Zeroizing<String> {
    let mut flat = Zeroizing::new(String::with_capacity(text.len() + 1));
    let is_space = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}');
    let words = text.split("\\n").flat_map(|part| part.split("\\r")).flat_map(|part| part.split(is_space));
    for word in words.filter(|word| !word.is_empty()) {
        flat.push_str(word);
        flat.push(' ');
    }
    flat
}

/// Each block's label, and its text up to the next block.
fn blocks(flat: &str) -> impl Iterator<Item = (&str, &str)> {
    flat.split(BEGIN).skip(1).map(|block| (block.split("-----").next().unwrap_or(block), block))
}

/// Decodes the blocks with these labels one by one, so that one cut short is an error and not skipped.
fn decode(flat: &str, labels: &[&str]) -> Result<Vec<Vec<u8>>, Invalid> {
    let wanted = blocks(flat).filter(|(label, _)| labels.contains(label));
    wanted
        .map(|(label, block)| {
            ::pem::parse(Zeroizing::new([BEGIN, block].concat())).map(Pem::into_contents).map_err(|_| {
                Invalid(format!(
                    "holds a {label} block that is cut short or damaged; copy it again, with its BEGIN and END lines"
                ))
            })
        })
        .collect()
}

fn only(flat: &str, labels: &[&str], name: &str, tool: &str) -> Result<Vec<u8>, Invalid> {
    let mut found = decode(flat, labels)?;
    match found.pop() {
        None => Err(missing(flat, name, tool)),
        Some(der) if found.iter().all(|other| *other == der) => Ok(der),
        Some(_) => Err(Invalid(format!("holds more than one {name} block; keep the one that you mean"))),
    }
}

fn missing(flat: &str, name: &str, tool: &str) -> Invalid {
    let instead = blocks(flat).find_map(|(label, _)| match label {
        "OPENSSH PRIVATE KEY" => Some("an SSH key"),
        "PKCS7" => Some("a PKCS#7 bundle (`openssl pkcs7 -print_certs` unpacks it)"),
        "TRUSTED CERTIFICATE" => Some("a certificate with trust settings (`openssl x509` removes them)"),
        _ if CERTIFICATE.contains(&label) => Some("a certificate"),
        _ if REQUEST.contains(&label) => Some("a certificate request"),
        _ if label.ends_with("PRIVATE KEY") => Some("a private key"),
        _ if label.ends_with("PUBLIC KEY") => Some("a public key"),
        _ => None,
    });
    Invalid(match instead {
        Some(other) => format!("holds {other}; give the PEM text that starts with {BEGIN}{name}-----"),
        None => format!(
            "has no {BEGIN}{name}----- line; give PEM text (`openssl {tool} -inform DER -in FILE` converts DER)"
        ),
    })
}
