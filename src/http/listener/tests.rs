use std::process::Stdio;
use std::sync::Arc;

use rustls::sign::{CertifiedKey, SingleCertAndKey};
use rustls::version::{TLS12, TLS13};
use rustls::{ClientConfig, HandshakeKind, RootCertStore, SupportedProtocolVersion};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio::time::sleep;
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;

use super::*;
use crate::config::TlsFiles;
use crate::pki::openssl::{ED25519, Openssl, P256, P384, P521, RSA};
use crate::pki::{Summary, pem};

const REQUEST: &[u8] = b"GET / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
/// Only so that a test that would hang fails instead.
const PATIENCE: Duration = Duration::from_secs(60);

/// Answers every request with who sent it.
async fn serve(transport: Transport, limits: Limits) -> SocketAddr {
    let listener = Listener { limits, ..bind(([127, 0, 0, 1], 0).into(), transport, 100).await.unwrap() };
    let address = listener.address();
    let who = poem::endpoint::make_sync(|request| {
        let peer = Peer::of(&request);
        format!("{} {:?}", peer.address, peer.certificate)
    });
    tokio::spawn(poem::Server::new_with_acceptor(listener).run(who));
    address
}

async fn mutual() -> (Openssl, ServerIdentity, SocketAddr) {
    let openssl = Openssl::new();
    openssl.self_signed("ca", P256);
    openssl.issued("server", P256, "ca", 10);
    let identity = ServerIdentity::load(&openssl.files("server")).unwrap();
    let address = serve(Transport::MutualTls(identity.clone()), Limits::DEFAULT).await;
    (openssl, identity, address)
}

/// `identity` names the files of a certificate and of a key, which need not belong together.
fn client(
    openssl: &Openssl,
    version: &'static SupportedProtocolVersion,
    identity: Option<(&str, &str)>,
) -> ClientConfig {
    let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(pem::certificates(&openssl.read("ca.pem")).unwrap());
    let builder = ClientConfig::builder_with_provider(provider.clone()).with_protocol_versions(&[version]).unwrap();
    let builder = builder.with_root_certificates(roots);
    let Some((certificate, key)) = identity else { return builder.with_no_client_auth() };
    let key = provider.key_provider.load_private_key(pem::private_key(&openssl.read(key)).unwrap()).unwrap();
    let pair = CertifiedKey::new(pem::certificates(&openssl.read(certificate)).unwrap(), key);
    builder.with_client_cert_resolver(Arc::new(SingleCertAndKey::from(pair)))
}

async fn connect(config: &ClientConfig, address: SocketAddr) -> io::Result<TlsStream<TcpStream>> {
    let stream = TcpStream::connect(address).await?;
    TlsConnector::from(Arc::new(config.clone())).connect("localhost".try_into().unwrap(), stream).await
}

async fn ask(stream: &mut impl Stream) -> io::Result<String> {
    stream.write_all(REQUEST).await?;
    let mut reply = String::new();
    stream.read_to_string(&mut reply).await?;
    Ok(reply.rsplit("\r\n").next().unwrap().to_owned())
}

fn seen_as(certificate: &str) -> String {
    format!("127.0.0.1 Some({})", Summary::from_pem(certificate).unwrap().fingerprint)
}

async fn is_dropped(mut stream: impl AsyncRead + Unpin) -> bool {
    timeout(PATIENCE, stream.read_to_end(&mut Vec::new())).await.is_ok()
}

#[tokio::test]
async fn the_handler_sees_the_certificate_and_no_session_is_resumed() {
    let (openssl, _, address) = mutual().await;
    let site = seen_as(&openssl.self_signed("site", P256));
    for version in [&TLS12, &TLS13] {
        for (identity, seen) in [(Some(("site.pem", "site.key")), site.as_str()), (None, "127.0.0.1 None")] {
            let config = client(&openssl, version, identity);
            for _ in 0..2 {
                let mut stream = connect(&config, address).await.unwrap();
                assert_eq!(ask(&mut stream).await.unwrap(), seen);
                assert_eq!(stream.get_ref().1.handshake_kind(), Some(HandshakeKind::Full));
            }
        }
    }
}

#[tokio::test]
async fn a_certificate_without_its_key_gets_no_answer() {
    let (openssl, _, address) = mutual().await;
    openssl.self_signed("site", P256);
    openssl.self_signed("other", P256);
    for version in [&TLS12, &TLS13] {
        let config = client(&openssl, version, Some(("site.pem", "other.key")));
        let outcome = async { ask(&mut connect(&config, address).await?).await }.await;
        assert!(outcome.is_err(), "{outcome:?}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn openssl_connects_with_version_1_certificates_of_every_kind_that_can_be_pinned() {
    let (openssl, _, address) = mutual().await;
    openssl.write("request", REQUEST);
    // From 3.2 `openssl x509 -req` makes version 3, and `req` has a flag for version 1.
    let version_1 = "req -x509 -x509v1 -config /dev/null -key site.key -subj /CN=site";
    for kind in [RSA, P256, P384, P521, ED25519] {
        openssl.request("site", kind);
        let certificate =
            openssl.attempt(version_1).unwrap_or_else(|_| openssl.run("x509 -req -in site.csr -key site.key"));
        openssl.write("site.pem", &certificate);
        assert!(openssl.run("x509 -in site.pem -noout -text").contains("Version: 1"));
        for version in ["-tls1_2", "-tls1_3"] {
            let arguments = format!("s_client -quiet {version} -cert site.pem -key site.key -connect {address}");
            let request = Stdio::from(std::fs::File::open(openssl.path("request")).unwrap());
            let output = openssl.command("openssl").args(arguments.split(' ')).stdin(request).output().unwrap();
            assert!(output.stdout.ends_with(seen_as(&certificate).as_bytes()), "{kind} {version}: {output:?}");
        }
    }
}

#[tokio::test]
async fn ordinary_tls_offers_both_http_versions_and_asks_for_no_certificate() {
    let (openssl, identity, _) = mutual().await;
    let address = serve(Transport::Tls(identity), Limits::DEFAULT).await;
    let mut config = client(&openssl, &TLS13, Some(("server.pem", "server.key")));
    assert_eq!(ask(&mut connect(&config, address).await.unwrap()).await.unwrap(), "127.0.0.1 None");
    for protocol in [&b"h2"[..], b"http/1.1"] {
        config.alpn_protocols = vec![protocol.to_vec()];
        assert_eq!(connect(&config, address).await.unwrap().get_ref().1.alpn_protocol(), Some(protocol));
    }
}

#[tokio::test]
async fn a_stalled_handshake_blocks_nobody_and_is_dropped() {
    let (openssl, _, address) = mutual().await;
    let config = client(&openssl, &TLS13, None);
    let mut stalled = TcpStream::connect(address).await.unwrap();
    stalled.write_all(&[0x16, 3, 1]).await.unwrap();
    assert_eq!(ask(&mut connect(&config, address).await.unwrap()).await.unwrap(), "127.0.0.1 None");
    assert_eq!(stalled.try_read(&mut [0]).unwrap_err().kind(), ErrorKind::WouldBlock);
    assert!(is_dropped(stalled).await);
}

#[tokio::test]
async fn silent_and_trickling_connections_are_dropped() {
    let (short, long) = (Duration::from_millis(200), PATIENCE * 2);
    let strict_head = serve(Transport::Plain, Limits { head: short, idle: long, grace: long }).await;
    let strict_rest = serve(Transport::Plain, Limits { head: long, idle: short, grace: short }).await;
    assert!(is_dropped(TcpStream::connect(strict_head).await.unwrap()).await);
    for (address, start) in [
        (strict_head, &b"\r\n\r\nGET / HTTP/1.1\r\nSlow: "[..]),
        (strict_head, b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\nGET / HTTP/1.1\r\nSlow: "),
        // The preface, empty SETTINGS, and the start of a HEADERS frame of 16 KiB.
        (strict_rest, b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n\0\0\0\x04\0\0\0\0\0\0\x40\0\x01\x04\0\0\0\x01"),
    ] {
        let (reader, mut writer) = TcpStream::connect(address).await.unwrap().into_split();
        writer.write_all(start).await.unwrap();
        tokio::spawn(async move {
            while writer.write_all(b"x").await.is_ok() {
                sleep(Duration::from_millis(20)).await;
            }
        });
        assert!(is_dropped(reader).await);
    }
}

#[tokio::test]
async fn the_deadline_for_headers_spares_bodies_handlers_and_idle_time() {
    let (mut client, server) = tokio::io::duplex(1024);
    let mut server = Watched::new(server, Limits { head: Duration::ZERO, ..Limits::DEFAULT });
    for (received, sent) in [
        (REQUEST, "HTTP/1.1 100 Continue\r\n\r\n"),
        (b"body", "HTTP/1.1 204 No Content\r\n\r\n"),
        (REQUEST, "HTTP/1.1 204 No Content\r\n\r\n"),
    ] {
        client.write_all(received).await.unwrap();
        server.read_exact(&mut received.to_vec()).await.unwrap();
        assert!(timeout(Duration::from_millis(20), server.read_u8()).await.is_err());
        server.write_all(sent.as_bytes()).await.unwrap();
        assert!(timeout(Duration::from_millis(20), server.read_u8()).await.is_err());
    }
}

#[tokio::test]
async fn a_port_in_use_is_named() {
    let address = serve(Transport::Plain, Limits::DEFAULT).await;
    let message = bind(address, Transport::Plain, 100).await.err().unwrap().to_string();
    assert!(message.starts_with(&format!("cannot listen on {address}: the port is in use")), "{message}");
}

#[tokio::test]
async fn replaced_files_are_used_once_they_are_a_pair() {
    let (openssl, identity, address) = mutual().await;
    let presented = async || {
        let stream = connect(&client(&openssl, &TLS13, None), address).await.unwrap();
        stream
            .get_ref()
            .1
            .peer_certificates()
            .unwrap()
            .iter()
            .map(|der| pem::encode_certificate(der))
            .collect::<String>()
    };
    let (old, new, ca) = (openssl.read("server.pem"), openssl.issued("new", RSA, "ca", 20), openssl.read("ca.pem"));
    openssl.write("server.pem", [b"caf\xe9\n", ca.as_bytes(), new.as_bytes()].concat());
    sleep(Duration::from_millis(1500)).await;
    assert_eq!(presented().await, old);

    openssl.write("server.key", openssl.run("rsa -in new.key -traditional"));
    let reloaded = async {
        while identity.not_after() != Summary::from_pem(&new).unwrap().not_after {
            sleep(Duration::from_millis(50)).await;
        }
    };
    timeout(PATIENCE, reloaded).await.unwrap();
    assert_eq!(presented().await, format!("{new}{ca}"));
}

#[test]
fn one_file_may_hold_both_and_a_wrong_file_is_named() {
    let openssl = Openssl::new();
    openssl.self_signed("other", P256);
    let key = openssl.run("ecparam -name secp384r1 -genkey");
    openssl.write("both", &key);
    openssl.write("both", key + &openssl.run("req -x509 -key both -subj /CN=localhost"));
    let load = |key| ServerIdentity::load(&TlsFiles { certificate: openssl.path("both"), key: openssl.path(key) });
    load("both").unwrap();
    for (key, cause) in
        [("other.key", "other.key does not match"), ("other.pem", "holds a certificate"), ("none", "cannot read")]
    {
        let message = load(key).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
