use std::time::Duration;

use rustls::pki_types::PrivateKeyDer;
use uuid::Uuid;

use super::openssl::{ED25519, Openssl, P256, P384, P521, RSA};
use super::*;
use crate::clock;
use crate::hsm::{self, Hsm, Label, SigningAlgorithm};
use crate::protocol::Invalid;
use crate::protocol::time::days;

#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T, Invalid>, cause: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

fn as_people_paste(text: &str) -> [String; 9] {
    [
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "\n\n"),
        text.replace('\n', " "),
        text.replace('\n', ""),
        text.replace('\n', "\\n"),
        text.replace('\n', "\u{a0}\n\t  "),
        format!("\u{feff}{}", text.trim_end()),
        format!("Bag Attributes\n  friendlyName: café\n\n{text}\n-- \nRegards"),
    ]
}

#[test]
fn keys_are_read_in_every_form_and_however_pasted() {
    let openssl = Openssl::new();
    let certificate = openssl.self_signed("rsa", RSA);
    let forms = [
        openssl.read("rsa.key"),
        openssl.run("rsa -in rsa.key -traditional"),
        openssl.run("ecparam -name prime256v1 -genkey"),
    ];
    assert!(forms[2].contains("EC PARAMETERS"));
    let keys = forms.each_ref().map(|text| pem::private_key(text).unwrap());
    assert!(matches!(keys, [PrivateKeyDer::Pkcs8(_), PrivateKeyDer::Pkcs1(_), PrivateKeyDer::Sec1(_)]));
    for (text, key) in forms.iter().zip(&keys) {
        for pasted in as_people_paste(&format!("{certificate}{text}")) {
            assert_eq!(&pem::private_key(&pasted).unwrap(), key);
            assert_eq!(pem::encode_certificate(&pem::certificates(&pasted).unwrap()[0]), certificate);
        }
    }
}

#[test]
fn the_wrong_text_is_refused_with_what_it_is() {
    let openssl = Openssl::new();
    let (certificate, request) = (openssl.self_signed("a", P256), openssl.request("b", P256));
    let key = openssl.read("a.key");
    refused(pem::private_key(&openssl.run("pkey -in a.key -aes128 -passout pass:test")), "encrypted");
    refused(pem::private_key(&openssl.run("ec -in a.key -aes128 -passout pass:test")), "encrypted");
    refused(pem::private_key(&format!("{key}{}", openssl.read("b.key"))), "more than one");
    refused(pem::private_key(&certificate), "holds a certificate;");
    refused(pem::certificates(&request), "holds a certificate request;");
    refused(pem::certificates(""), "has no -----BEGIN CERTIFICATE-----");
    refused(pem::certificates(&format!("{certificate}{}", &certificate[..100])), "cut short");
    refused(pem::certificates(&pem::encode_certificate(b"text")), "damaged X.509");
    refused(SubjectKey::from_csr(&key), "holds a private key;");
    refused(SubjectKey::from_csr(&certificate.replace("CERTIFICATE", "CERTIFICATE REQUEST")), "damaged");
}

#[test]
fn a_request_needs_a_sound_key_and_its_own_signature() {
    let openssl = Openssl::new();
    let request = openssl.request("good", P256);
    for pasted in as_people_paste(&request.replace("CERTIFICATE REQUEST", "NEW CERTIFICATE REQUEST")) {
        SubjectKey::from_csr(&pasted).unwrap();
    }
    SubjectKey::from_csr(&new_client_key().unwrap().1).unwrap();

    let mut der = pem::request(&request).unwrap();
    *der.last_mut().unwrap() ^= 1;
    refused(SubjectKey::from_csr(&::pem::encode(&::pem::Pem::new("CERTIFICATE REQUEST", der))), "does not match");
    refused(SubjectKey::from_csr(&openssl.request("x", "-algorithm RSA -pkeyopt rsa_keygen_bits:2047")), "2047 bits");
}

const PSS: &str = "-sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen";

#[test]
fn a_request_of_each_kind_is_taken_only_with_its_own_signature() {
    let openssl = Openssl::new();
    let digests = ["-sha256", "-sha384", "-sha512"].map(String::from).to_vec();
    let salts = ["max", "digest", "20", "0"];
    let pss = digests.iter().flat_map(|digest| salts.map(|salt| format!("{digest} {PSS}:{salt}")));
    let for_rsa = pss.chain(digests.clone()).chain(["-sha1".into()]).collect();
    let odd_rsa = ("-algorithm RSA -pkeyopt rsa_keygen_bits:2050", vec![format!("{PSS}:max")]);
    let curves = [P256, P384, P521].map(|curve| (curve, digests.clone()));
    for (kind, ways) in [(RSA, for_rsa), odd_rsa, (ED25519, vec!["-batch".into()])].into_iter().chain(curves) {
        openssl.request("site", kind);
        for way in ways {
            let request = openssl.run(&format!("req -new -key site.key -subj /CN=site {way}"));
            SubjectKey::from_csr(&request).unwrap_or_else(|fault| panic!("{kind} {way}: {fault}"));
            let mut der = pem::request(&request).unwrap();
            let name = der.windows(4).position(|bytes| bytes == b"site").unwrap();
            der[name] = b'm';
            let altered = ::pem::encode(&::pem::Pem::new("CERTIFICATE REQUEST", der));
            refused(SubjectKey::from_csr(&altered), "does not match");
        }
    }
}

#[test]
fn a_sound_request_that_is_not_supported_is_refused_by_name() {
    let openssl = Openssl::new();
    let curve = |name| format!("-algorithm EC -pkeyopt ec_paramgen_curve:{name}");
    for (kind, name) in [
        ("-algorithm RSA-PSS".to_owned(), "the type RSA-PSS"),
        ("-algorithm ED448".to_owned(), "the type Ed448"),
        (curve("secp256k1"), "curve is secp256k1"),
        (curve("brainpoolP256r1"), "curve is Brainpool"),
        (curve("P-224"), "curve is P-224"),
        (curve("P-192"), "curve is OID 1.2.840.10045.3.1.1"),
        (curve("P-256 -pkeyopt ec_param_enc:explicit"), "explicit parameters"),
    ] {
        refused(SubjectKey::from_csr(&openssl.request("x", &kind)), name);
    }
    openssl.request("rsa", RSA);
    openssl.request("ec", P256);
    for (way, name) in [
        (format!("rsa.key -sha1 {PSS}:max"), "RSA-PSS"),
        (format!("rsa.key -sha256 {PSS}:max -sigopt rsa_mgf1_md:sha1"), "RSA-PSS"),
        ("rsa.key -md5".to_owned(), "RSA and MD5"),
        ("rsa.key -sha224".to_owned(), "RSA and SHA-224"),
        ("ec.key -sha1".to_owned(), "ECDSA and SHA-1"),
        ("ec.key -sha224".to_owned(), "ECDSA and SHA-224"),
    ] {
        refused(SubjectKey::from_csr(&openssl.run(&format!("req -new -subj /CN=site -key {way}"))), name);
    }
}

#[test]
fn the_leaf_is_pinned_whatever_the_order() {
    let openssl = Openssl::new();
    let (root, leaf) = (openssl.self_signed("root", P256), openssl.issued("leaf", RSA, "root", 10));
    let printed = openssl.run("x509 -in leaf.pem -noout -fingerprint -sha256").replace(':', "").to_lowercase();
    for chain in [leaf.clone(), format!("{leaf}{root}"), format!("{root}{leaf}{leaf}")] {
        let summary = Summary::from_pem(&chain).unwrap();
        assert_eq!(printed, format!("sha256 fingerprint={}\n", summary.fingerprint));
        assert_eq!(summary.not_after.since(summary.not_before).as_secs() / 60, 10 * 24 * 60);
    }
    refused(Summary::from_pem(&format!("{leaf}{}", openssl.self_signed("other", P256))), "not one chain");
    for kind in [
        "-algorithm RSA -pkeyopt rsa_keygen_bits:1024",
        "-algorithm EC -pkeyopt ec_paramgen_curve:secp256k1",
        "-algorithm RSA-PSS",
        "-algorithm ED448",
    ] {
        refused(Summary::from_pem(&openssl.self_signed("x", kind)), "use RSA of 2048 to 8192 bits");
    }
}

#[test]
fn signature_halves_become_minimal_positive_integers() {
    assert_eq!(authority::der_signature(&[0, 0, 1, 0x80, 0, 2]), [0x30, 9, 2, 1, 1, 2, 4, 0, 0x80, 0, 2]);
}

async fn authority(hsm: &Hsm, openssl: &Openssl) -> Authority {
    let label = Label::new(&Uuid::new_v4().to_string()).unwrap();
    let key = hsm.create_signing_key(&label, SigningAlgorithm::Es256).await.unwrap();
    let authority = Authority::create(hsm, label, &key, "Halfkey CA", clock::now()).await.unwrap();
    openssl.write("ca.pem", pem::encode_certificate(&authority.certificate));
    authority
}

#[tokio::test]
async fn a_client_certificate_takes_only_the_key_from_its_request() {
    let (openssl, site, now) = (Openssl::new(), Uuid::new_v4(), clock::now());
    let (_keystore, hsm) = hsm::scratch().await;
    let authority = authority(&hsm, &openssl).await;
    for kind in [RSA, P256, P384, P521, ED25519] {
        openssl.request("site", kind);
        let request = openssl.run(
            "req -new -key site.key -subj /CN=wanted -addext basicConstraints=critical,CA:TRUE \
             -addext subjectAltName=DNS:wanted.example -addext extendedKeyUsage=serverAuth -addext 1.2.3.4=DER:0500",
        );
        let key = SubjectKey::from_csr(&request).unwrap();
        let issued = authority.issue_client(&hsm, &key, site, now, days(365)).await.unwrap();
        assert_eq!(issued.not_before.seconds(), (now - Duration::from_secs(3600)).seconds());
        assert_eq!(issued.not_after.seconds(), (now + days(365)).seconds());

        openssl.write("site.pem", pem::encode_certificate(&issued.der));
        openssl.run("verify -x509_strict -check_ss_sig -CAfile ca.pem -purpose sslclient site.pem");
        openssl.attempt("verify -CAfile ca.pem -purpose sslserver site.pem").unwrap_err();
        assert_eq!(openssl.run("x509 -in site.pem -noout -pubkey"), openssl.run("pkey -in site.key -pubout"));
        let text = openssl.run("x509 -in site.pem -noout -text");
        assert!(text.contains("CA:FALSE") && text.contains(&site.to_string()), "{text}");
        assert!(!text.contains("wanted") && !text.contains("1.2.3.4"), "{text}");
    }
}

/// Shakes hands in memory, with the checks that Python turns on by default from 3.13.
const STRICT_PYTHON: &str = r#"
import contextlib, ssl
server = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
server.load_cert_chain("server.pem", "server.key")
client = ssl.create_default_context(cafile="ca.pem")
client.verify_flags |= ssl.VERIFY_X509_STRICT
up, down = ssl.MemoryBIO(), ssl.MemoryBIO()
ends = client.wrap_bio(down, up, server_hostname="localhost"), server.wrap_bio(up, down, server_side=True)
for end in ends * 2:
    with contextlib.suppress(ssl.SSLWantReadError):
        end.do_handshake()
print(ends[0].getpeercert()["subjectAltName"][0][1])
"#;

#[tokio::test]
async fn a_server_certificate_passes_strict_checks_and_is_renewed_when_due() {
    let (openssl, now) = (Openssl::new(), clock::now());
    let (_keystore, hsm) = hsm::scratch().await;
    let (stranger, authority) = (authority(&hsm, &openssl).await, authority(&hsm, &openssl).await);
    let hosts = ["localhost", "127.0.0.1", "[::1]"].map(String::from);
    let ServerPem { certificate, key } = authority.issue_server(&hsm, &hosts, now).await.unwrap();
    openssl.write("server.pem", &certificate);
    openssl.write("server.key", &key);
    for host in ["-verify_hostname localhost", "-verify_ip 127.0.0.1", "-verify_ip ::1"] {
        openssl.run(&format!("verify -x509_strict -CAfile ca.pem -purpose sslserver {host} server.pem"));
    }
    let python = openssl.command("python3").args(["-c", STRICT_PYTHON]).output().expect("install python3");
    assert_eq!(python.stdout, b"localhost\n", "{}", String::from_utf8_lossy(&python.stderr));

    assert!(!authority.should_renew(&certificate, &hosts, now + days(366)));
    assert!(!authority.should_renew(&certificate, &["LOCALHOST".into(), "::1".into()], now));
    assert!(authority.should_renew(&certificate, &hosts, now + days(367)));
    assert!(authority.should_renew(&certificate, &["sites.example".into()], now));
    assert!(!stranger.should_renew(&certificate, &hosts, now + days(400)));
    assert!(!authority.should_renew("not PEM", &hosts, now));

    let mixed_up = Authority { label: stranger.label, ..authority };
    assert!(mixed_up.issue_server(&hsm, &hosts, now).await.is_err());
}
