//! What the client puts up with from the other end, and what it says about it.

use std::sync::Arc;
use std::time::Duration;

use poem::Response;
use poem::http::StatusCode;
use serde_json::json;
use tokio::net::{TcpListener, TcpStream};

use super::Saved;
use super::stand_in::{SITE, StandIn, problem};
use crate::agent::client::BrokerClient;
use crate::agent::{Broker, Descriptor, Error, Kind};

async fn descriptor(broker: Broker) -> Result<Descriptor, Error> {
    BrokerClient::new(broker, SITE)?.descriptor().await
}

async fn complaint(broker: &StandIn) -> String {
    descriptor(broker.broker()).await.unwrap_err().to_string()
}

#[tokio::test]
async fn each_bad_reply_is_explained() {
    let broker = StandIn::start().await;
    let status = |status| Response::builder().status(status);
    let throttled = status(StatusCode::TOO_MANY_REQUESTS)
        .header("Retry-After", "241")
        .body(r#"{"code":"throttled","detail":"Too many."}"#);
    for (response, explanation) in [
        (status(StatusCode::TEMPORARY_REDIRECT).header("Location", "/descriptor").finish(), "redirect"),
        (" ".repeat(65_537).into(), "over 64 KiB"),
        ("<html>".into(), "not JSON"),
        ("{}".into(), "missing field `site_id`"),
        (status(StatusCode::BAD_GATEWAY).body("<html>"), "502 Bad Gateway; try again later"),
        (throttled, "Too many. Try again in 5 minutes. If failed logins are the cause"),
    ] {
        broker.next("descriptor", response);
        let message = complaint(&broker).await;
        assert!(message.contains(explanation), "{message}");
    }
    broker.state().tamper = Some(|reply| reply["site_id"] = json!(uuid::Uuid::nil()));
    assert!(complaint(&broker).await.contains("another site"));
}

#[tokio::test]
async fn the_brokers_text_cannot_drive_a_terminal() {
    let broker = StandIn::start().await;
    broker.next("descriptor", problem(400, json!({ "code": "x\u{7}", "detail": "a\u{1b}[2J\nb\u{9b}\u{202e}" })));
    assert_eq!(complaint(&broker).await, "the broker refused: a[2J b (x)");
    broker.state().tamper = Some(|reply| reply["name"] = json!("Sh\u{1b}op"));
    assert_eq!(descriptor(broker.broker()).await.unwrap().name, "Shop");
    broker.state().tamper = Some(|reply| reply["delivery_key"]["alg"] = json!("A\u{1b}B"));
    assert!(complaint(&broker).await.contains("`AB`"));
}

#[tokio::test]
async fn only_loopback_may_go_by_another_name() {
    let broker = StandIn::start().await;
    broker.state().login_origin = format!("http://127.0.0.1:{}", broker.port);
    descriptor(broker.broker()).await.unwrap();
    broker.state().login_origin = "https://login.example".into();
    assert!(complaint(&broker).await.contains("says that it is https://login.example"));
}

#[tokio::test]
async fn a_silent_broker_meets_the_deadline() {
    let silent = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let origin = format!("http://{}", silent.local_addr().unwrap()).parse().unwrap();
    let mut client = BrokerClient::new(Broker::new(origin), SITE).unwrap();
    client.deadline = Duration::from_millis(50);
    assert!(client.descriptor().await.unwrap_err().to_string().contains("did not answer in time"));
}

#[tokio::test]
async fn tls_trusts_the_keyrings_own_authority_and_no_other() {
    let broker = StandIn::start().await;
    let [own, other] = [(); 2].map(|()| rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap());
    let config = rustls::ServerConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into())
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth()
        .with_single_cert(vec![own.cert.der().clone()], own.signing_key.serialize_der().try_into().unwrap())
        .unwrap();
    let (front, back) = (TcpListener::bind("127.0.0.1:0").await.unwrap(), broker.port);
    let untrusted = Broker::new(format!("https://localhost:{}", front.local_addr().unwrap().port()).parse().unwrap());
    tokio::spawn(async move {
        let acceptor = tokio_rustls::TlsAcceptor::from(Arc::new(config));
        while let Ok((stream, _)) = front.accept().await {
            if let Ok(mut stream) = acceptor.accept(stream).await {
                let mut back = TcpStream::connect(("127.0.0.1", back)).await.unwrap();
                tokio::spawn(async move { tokio::io::copy_bidirectional(&mut stream, &mut back).await });
            }
        }
    });

    let (saved, mut keyring) = Saved::create(Kind::Labelled, &untrusted.clone().trusting(&other.cert.pem()).unwrap());
    assert!(descriptor(keyring.broker()).await.unwrap_err().to_string().contains("CA file"));
    let pasted = format!("Our CA\n{}{}", own.cert.pem(), own.signing_key.serialize_pem()).replace('\n', "\r\n  ");
    keyring.change_broker(&untrusted.clone().trusting(&pasted).unwrap()).unwrap();
    assert_eq!(descriptor(saved.open().broker()).await.unwrap().site_id, SITE);
    assert_eq!(saved.inside()["broker_ca"].as_array().unwrap().len(), 1);
    assert!(untrusted.trusting(&own.signing_key.serialize_pem()).is_err());
}
