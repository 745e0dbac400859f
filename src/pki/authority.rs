//! The built-in CA. Its P-256 key never leaves the HSM.

use std::cell::RefCell;
use std::fmt::Display;
use std::net::IpAddr;
use std::time::Duration;

use rcgen::{
    BasicConstraints, CertificateParams, DnType, ExtendedKeyUsagePurpose, IsCa, Issuer, KeyPair, KeyUsagePurpose,
    PublicKeyData, SignatureAlgorithm,
};
use uuid::Uuid;
use x509_parser::prelude::{GeneralName, X509Certificate};
use zeroize::Zeroizing;

use super::x509::parse;
use super::{SubjectKey, Summary, pem};
use crate::hsm::{self, Hsm, HsmError, Label, SigningAlgorithm};
use crate::protocol::random;
use crate::protocol::time::{Timestamp, days};

/// Thirty years, with their leap days.
const CA_LIFETIME: Duration = days(30 * 365 + 8);
const SERVER_LIFETIME: Duration = days(397);
const RENEW_BEFORE: Duration = days(30);
/// A peer whose clock is a little behind must accept a certificate made just now.
const BACKDATE: Duration = Duration::from_secs(3600);
/// RFC 5280's `ub-common-name`.
const MAX_NAME_CHARS: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Authority {
    pub(crate) label: Label,
    /// DER.
    pub(crate) certificate: Vec<u8>,
}

pub(crate) struct ServerPem {
    pub(crate) certificate: String,
    pub(crate) key: Zeroizing<String>,
}

impl Authority {
    /// Makes the self-signed certificate for the HSM key `label`, whose public half is `key`.
    pub(crate) async fn create(
        hsm: &Hsm,
        label: Label,
        key: &hsm::PublicKey,
        name: &str,
        now: Timestamp,
    ) -> Result<Self, HsmError> {
        let hsm::PublicKey::P256 { point } = key else {
            return Err(fault("the CA's key is not P-256"));
        };
        let mut params = params(name, now, CA_LIFETIME);
        params.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
        params.key_usages = vec![KeyUsagePurpose::KeyCertSign, KeyUsagePurpose::CrlSign];
        let certificate = sign(hsm, &label, point, |signer| params.self_signed(signer)).await?;
        Ok(Self { label, certificate })
    }

    /// A certificate that is good for a TLS client and nothing else.
    pub(crate) async fn issue_client(
        &self,
        hsm: &Hsm,
        key: &SubjectKey,
        site: Uuid,
        now: Timestamp,
        lifetime: Duration,
    ) -> Result<Summary, HsmError> {
        let mut params = params(&site.to_string(), now, lifetime);
        params.extended_key_usages = vec![ExtendedKeyUsagePurpose::ClientAuth];
        Summary::from_der(&self.issue(hsm, &params, key).await?).map_err(fault)
    }

    /// A new key and its certificate. A host is a DNS name or an address, IPv6 with or without brackets.
    pub(crate) async fn issue_server(
        &self,
        hsm: &Hsm,
        hosts: &[String],
        now: Timestamp,
    ) -> Result<ServerPem, HsmError> {
        let key = Zeroizing::new(KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).map_err(fault)?);
        let certificate = self.certify_server(hsm, hosts, &key, now).await?;
        Ok(ServerPem { certificate, key: Zeroizing::new(key.serialize_pem()) })
    }

    /// A server's certificate for a key that it has already, in PEM.
    pub(crate) async fn certify_server(
        &self,
        hsm: &Hsm,
        hosts: &[String],
        key: &KeyPair,
        now: Timestamp,
    ) -> Result<String, HsmError> {
        if hosts.is_empty() {
            return Err(fault("a server certificate needs a host"));
        }
        let names: Vec<String> = hosts.iter().map(|host| unbracketed(host).to_owned()).collect();
        let mut params = params("Halfkey server", now, SERVER_LIFETIME);
        // Valid from the CA's own start: renewed by a clock that had jumped ahead, it must still work.
        params.not_before = Summary::from_der(&self.certificate).map_err(fault)?.not_before.date_time();
        params.subject_alt_names = CertificateParams::new(names).map_err(fault)?.subject_alt_names;
        params.extended_key_usages = vec![ExtendedKeyUsagePurpose::ServerAuth];
        Ok(pem::encode_certificate(&self.issue(hsm, &params, key).await?))
    }

    /// Whether this CA issued the server certificate, and it expires soon or lacks one of the hosts.
    ///
    /// Anything else, unreadable text included, is the operator's own and must not be overwritten.
    pub(crate) fn should_renew(&self, certificate_pem: &str, hosts: &[String], now: Timestamp) -> bool {
        let Some(summary) = self.issued(certificate_pem) else { return false };
        let Ok(leaf) = parse(&summary.der) else { return false };
        summary.not_after <= now + RENEW_BEFORE || !hosts.iter().all(|host| names(&leaf, host))
    }

    /// The certificate, if this CA has issued it.
    pub(crate) fn issued(&self, certificate_pem: &str) -> Option<Summary> {
        let summary = Summary::from_pem(certificate_pem).ok()?;
        let (leaf, own) = (parse(&summary.der).ok()?, parse(&self.certificate).ok()?);
        (!leaf.is_ca() && leaf.verify_signature(Some(own.public_key())).is_ok()).then_some(summary)
    }

    async fn issue(
        &self,
        hsm: &Hsm,
        params: &CertificateParams,
        key: &impl PublicKeyData,
    ) -> Result<Vec<u8>, HsmError> {
        let point = parse(&self.certificate).map_err(fault)?.public_key().subject_public_key.data.to_vec();
        sign(hsm, &self.label, &point, |signer| {
            params.signed_by(key, &Issuer::from_ca_cert_der(&self.certificate.as_slice().into(), signer)?)
        })
        .await
    }
}

/// An end entity's fields. The key identifiers are there because strict verifiers demand them.
fn params(name: &str, now: Timestamp, lifetime: Duration) -> CertificateParams {
    let mut params = CertificateParams::default();
    params.distinguished_name.push(DnType::CommonName, name.chars().take(MAX_NAME_CHARS).collect::<String>());
    params.serial_number = Some(random::bytes::<16>().to_vec().into());
    params.not_before = (now - BACKDATE).date_time();
    params.not_after = (now + lifetime).date_time();
    params.is_ca = IsCa::ExplicitNoCa;
    params.key_usages = vec![KeyUsagePurpose::DigitalSignature];
    params.use_authority_key_identifier_extension = true;
    params
}

/// rcgen signs synchronously and the HSM does not, so the certificate is built twice: once to learn
/// the bytes to sign, and once with their signature. The result is verified, which also catches an
/// HSM whose key under this label is not the CA's.
async fn sign(
    hsm: &Hsm,
    label: &Label,
    point: &[u8],
    build: impl Fn(&Signer<'_>) -> Result<rcgen::Certificate, rcgen::Error>,
) -> Result<Vec<u8>, HsmError> {
    let pass = |signature: Vec<u8>| {
        let signer = Signer { point, signature, message: RefCell::default() };
        let certificate = build(&signer).map_err(fault)?;
        Ok::<_, HsmError>((signer.message.into_inner(), certificate.der().to_vec()))
    };
    let (message, _) = pass(Vec::new())?;
    let raw = hsm.sign(label, SigningAlgorithm::Es256, &message).await?;
    let signature = der_signature(&raw);
    let (signed, der) = pass(signature.clone())?;
    aws_lc_rs::signature::UnparsedPublicKey::new(&aws_lc_rs::signature::ECDSA_P256_SHA256_ASN1, point)
        .verify(&signed, &signature)
        .map_err(|_| fault("the key in the HSM is not the one in the CA's certificate; run `halfkey doctor`"))?;
    Ok(der)
}

/// r‖s as RFC 3279's `Ecdsa-Sig-Value`.
pub(super) fn der_signature(raw: &[u8]) -> Vec<u8> {
    let (r, s) = raw.split_at(raw.len() / 2);
    yasna::construct_der(|writer| {
        writer.write_sequence(|sequence| {
            sequence.next().write_bigint_bytes(r, true);
            sequence.next().write_bigint_bytes(s, true);
        });
    })
}

/// Notes what it is asked to sign, and answers with a signature given beforehand.
struct Signer<'a> {
    point: &'a [u8],
    signature: Vec<u8>,
    message: RefCell<Vec<u8>>,
}

impl PublicKeyData for Signer<'_> {
    fn der_bytes(&self) -> &[u8] {
        self.point
    }

    fn algorithm(&self) -> &'static SignatureAlgorithm {
        &rcgen::PKCS_ECDSA_P256_SHA256
    }
}

impl rcgen::SigningKey for Signer<'_> {
    fn sign(&self, message: &[u8]) -> Result<Vec<u8>, rcgen::Error> {
        self.message.replace(message.to_vec());
        Ok(self.signature.clone())
    }
}

fn names(certificate: &X509Certificate<'_>, host: &str) -> bool {
    let Ok(Some(extension)) = certificate.subject_alternative_name() else { return false };
    extension.value.general_names.iter().any(|name| match (name, unbracketed(host).parse::<IpAddr>()) {
        (GeneralName::DNSName(name), Err(_)) => name.eq_ignore_ascii_case(host),
        (GeneralName::IPAddress(bytes), Ok(IpAddr::V4(address))) => *bytes == address.octets(),
        (GeneralName::IPAddress(bytes), Ok(IpAddr::V6(address))) => *bytes == address.octets(),
        _ => false,
    })
}

fn unbracketed(host: &str) -> &str {
    host.trim_matches(['[', ']'])
}

fn fault(cause: impl Display) -> HsmError {
    HsmError::Setup(format!("cannot make a certificate: {cause}"))
}
