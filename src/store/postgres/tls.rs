//! Whom to trust for PostgreSQL's certificate, and which certificate to show it.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use rustls::crypto::{WebPkiSupportedAlgorithms, aws_lc_rs, verify_tls12_signature, verify_tls13_signature};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme};
use rustls_platform_verifier::BuilderVerifierExt;
use sea_orm::sqlx::postgres::{PgConnectOptions, PgSslMode};
use x509_parser::time::ASN1Time;
use zeroize::Zeroizing;

use super::tunnel::Tunnel;
use crate::config::{Postgres, SslMode};
use crate::files;
use crate::pki::pem;

type Text = Zeroizing<String>;

/// Sets up TLS as `settings` ask. With roots of our own, the options that it gives lead to a [`Tunnel`].
pub(super) fn secure(
    options: PgConnectOptions,
    settings: &Postgres,
    patience: Duration,
) -> anyhow::Result<PgConnectOptions> {
    // libpq never asks for TLS on a socket.
    let is_socket = options.get_socket().is_some() || options.get_host().starts_with('/');
    let mode = if is_socket { SslMode::Disable } else { settings.sslmode };
    if mode == SslMode::Disable {
        return Ok(options.ssl_mode(PgSslMode::Disable));
    }
    let identity = match &settings.identity {
        Some((certificate, key)) => Some((read("sslcert", certificate)?, read("sslkey", key)?)),
        None => None,
    };
    let usual = std::env::home_dir().map(|home| home.join(".postgresql/root.crt"));
    let usual = usual.filter(|file| mode >= SslMode::Require && file.exists());
    let provider = Arc::new(aws_lc_rs::default_provider());
    let builder = ClientConfig::builder_with_provider(Arc::clone(&provider)).with_safe_default_protocol_versions()?;
    let (name, roots) = match (settings.sslrootcert.as_deref().map(String::as_str), usual) {
        (Some("system"), _) => ("sslrootcert=system", None),
        (Some(file), _) => ("sslrootcert", Some(file.to_owned())),
        (None, Some(file)) => ("~/.postgresql/root.crt", Some(file.to_string_lossy().into_owned())),
        (None, None) => return Ok(left_to_sqlx(options, mode, identity)),
    };
    let builder = match roots {
        Some(source) => {
            let roots = OwnRoots::new(&read(name, &source)?, mode, provider.signature_verification_algorithms);
            let roots = roots.with_context(|| format!("cannot use {name}"))?;
            builder.dangerous().with_custom_certificate_verifier(Arc::new(roots))
        }
        None => builder.with_platform_verifier().context("cannot use sslrootcert=system")?,
    };
    let config = match identity {
        Some((certificate, key)) => {
            let chain = pem::certificates(&certificate).map_err(|why| anyhow!("cannot use sslcert: {why}"))?;
            let key = pem::private_key(&key).map_err(|why| anyhow!("cannot use sslkey: {why}"))?;
            builder.with_client_auth_cert(chain, key).context("cannot use sslkey with sslcert")?
        }
        None => builder.with_no_client_auth(),
    };
    let host = options.get_host().to_owned();
    let tunnel = Tunnel {
        address: (settings.hostaddr.map_or_else(|| host.clone(), |address| address.to_string()), options.get_port()),
        name: host.try_into().context("its host is no name that a certificate can have")?,
        connector: Arc::new(config).into(),
        roots: name,
        patience,
    };
    Ok(options.socket(tunnel.open().context("cannot open a socket for TLS")?).ssl_mode(PgSslMode::Disable))
}

/// With no roots of our own, sqlx checks against the public CAs, or not at all.
fn left_to_sqlx(options: PgConnectOptions, mode: SslMode, identity: Option<(Text, Text)>) -> PgConnectOptions {
    let options = options.ssl_mode(match mode {
        SslMode::Disable | SslMode::Allow => PgSslMode::Disable,
        SslMode::Prefer => PgSslMode::Prefer,
        SslMode::Require => PgSslMode::Require,
        // Anybody can get a certificate from a public CA, so only the name in it proves anything.
        SslMode::VerifyCa | SslMode::VerifyFull => PgSslMode::VerifyFull,
    });
    match identity {
        Some((certificate, key)) => options.ssl_client_cert_from_pem(&*certificate).ssl_client_key_from_pem(&*key),
        None => options,
    }
}

/// `source` is a path, or the PEM itself, which sqlx takes from a variable.
fn read(name: &str, source: &str) -> anyhow::Result<Text> {
    if source.trim_start().starts_with("-----BEGIN") {
        return Ok(Text::new(source.to_owned()));
    }
    let hint = if source.starts_with('/') { "" } else { " (a relative path starts at the working directory)" };
    files::read_text(Path::new(source)).with_context(|| format!("cannot read the file of {name}{hint}"))
}

/// Trusts the certificates of one file, and no others.
#[derive(Debug)]
struct OwnRoots {
    certificates: Vec<CertificateDer<'static>>,
    roots: RootCertStore,
    checks_name: bool,
    algorithms: WebPkiSupportedAlgorithms,
}

impl OwnRoots {
    fn new(text: &str, mode: SslMode, algorithms: WebPkiSupportedAlgorithms) -> anyhow::Result<Self> {
        // Not `pem::certificates`, which is for one chain: a provider's bundle may hold over a hundred.
        let certificates: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(text.as_bytes()).collect();
        let certificates = certificates.ok().context("its PEM is damaged; copy it again from the original")?;
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates(certificates.iter().cloned());
        ensure!(!roots.is_empty(), "it holds no certificate in PEM");
        Ok(Self { certificates, roots, checks_name: mode == SslMode::VerifyFull, algorithms })
    }

    /// `openssl req -x509` marks a server's own certificate as a CA. libpq takes that, and rustls does not.
    fn holds(&self, certificate: &CertificateDer<'_>, now: UnixTime) -> bool {
        let now = i64::try_from(now.as_secs()).ok().and_then(|seconds| ASN1Time::from_timestamp(seconds).ok());
        self.certificates.contains(certificate)
            && x509_parser::parse_x509_certificate(certificate)
                .is_ok_and(|(_, parsed)| now.is_some_and(|now| parsed.validity().is_valid_at(now)))
    }
}

impl ServerCertVerifier for OwnRoots {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        _ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        let parsed = ParsedCertificate::try_from(certificate)?;
        if !self.holds(certificate, now) {
            verify_server_cert_signed_by_trust_anchor(&parsed, &self.roots, chain, now, self.algorithms.all)?;
        }
        if self.checks_name {
            verify_server_name(&parsed, name)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls12_signature(message, certificate, signature, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature(message, certificate, signature, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
