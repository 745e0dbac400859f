//! The TLS settings, and the check that a client holds its certificate's key.

use std::sync::Arc;

use rustls::client::danger::HandshakeSignatureValid;
use rustls::crypto::{WebPkiSupportedAlgorithms, verify_tls13_signature_with_raw_key};
use rustls::pki_types::{CertificateDer, SubjectPublicKeyInfoDer, UnixTime};
use rustls::server::danger::{ClientCertVerified, ClientCertVerifier};
use rustls::server::{NoClientAuth, NoServerSessionStorage, ServerConfig};
use rustls::{CertificateError, DigitallySignedStruct, DistinguishedName, Error, SignatureScheme};
use tokio_rustls::TlsAcceptor;

use super::ServerIdentity;
use crate::pki;

#[derive(Clone)]
pub(crate) enum Transport {
    Plain,
    Tls(ServerIdentity),
    /// Asks for a client certificate, and lets in none or any whose key the peer proves.
    /// The application must look up `Peer::certificate` on every request.
    MutualTls(ServerIdentity),
}

pub(super) fn acceptor(transport: Transport) -> Result<Option<TlsAcceptor>, Error> {
    let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
    let is_mutual = matches!(transport, Transport::MutualTls(_));
    let (identity, verifier): (_, Arc<dyn ClientCertVerifier>) = match transport {
        Transport::Plain => return Ok(None),
        Transport::Tls(identity) => (identity, Arc::new(NoClientAuth)),
        Transport::MutualTls(identity) => (identity, Arc::new(HoldsKey(provider.signature_verification_algorithms))),
    };
    let mut config = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_client_cert_verifier(verifier)
        .with_cert_resolver(Arc::new(identity));
    if is_mutual {
        // A resumed session has the certificate that it began with. nginx keeps one session for an address,
        // whichever site's certificate it is told to use, and would pass for the first site at all of them.
        config.session_storage = Arc::new(NoServerSessionStorage {});
        config.send_tls13_tickets = 0;
    }
    config.alpn_protocols = vec![b"h2".to_vec(), b"http/1.1".to_vec()];
    Ok(Some(Arc::new(config).into()))
}

/// Accepts any certificate whose key signed the handshake, and judges nothing else.
///
/// Trust comes from the fingerprint, looked up on each request: that is what lets a revocation stop
/// an open connection, and a refusal explain itself in HTTP. The key is taken out of the certificate
/// here because rustls's own functions refuse X.509 v1, which `openssl x509 -req` long made by default.
#[derive(Debug)]
struct HoldsKey(WebPkiSupportedAlgorithms);

impl ClientCertVerifier for HoldsKey {
    fn client_auth_mandatory(&self) -> bool {
        false
    }

    /// No hints: a client would withhold a pinned certificate whose issuer was not among them.
    fn root_hint_subjects(&self) -> &[DistinguishedName] {
        &[]
    }

    fn verify_client_cert(
        &self,
        _leaf: &CertificateDer<'_>,
        _intermediates: &[CertificateDer<'_>],
        _now: UnixTime,
    ) -> Result<ClientCertVerified, Error> {
        Ok(ClientCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        leaf: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        let info = key_info(leaf)?;
        let key = webpki::RawPublicKeyEntity::try_from(&info).map_err(|_| CertificateError::BadEncoding)?;
        // A TLS 1.2 scheme leaves the curve open, so it stands for several algorithms.
        let schemes = self.0.mapping.iter().filter(|(scheme, _)| *scheme == signed.scheme);
        let mut algorithms = schemes.flat_map(|(_, algorithms)| *algorithms);
        if algorithms.any(|algorithm| key.verify_signature(*algorithm, message, signed.signature()).is_ok()) {
            Ok(HandshakeSignatureValid::assertion())
        } else {
            Err(CertificateError::BadSignature.into())
        }
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        leaf: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        verify_tls13_signature_with_raw_key(message, &key_info(leaf)?, signed, &self.0)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.supported_schemes()
    }
}

fn key_info<'a>(leaf: &'a CertificateDer<'_>) -> Result<SubjectPublicKeyInfoDer<'a>, CertificateError> {
    pki::public_key_info(leaf).map(Into::into).map_err(|_| CertificateError::BadEncoding)
}
