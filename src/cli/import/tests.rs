//! Batches and retries, against a stand-in for the admin API on loopback.

use std::sync::{Arc, Mutex};

use clap::Parser;
use poem::http::StatusCode;
use poem::listener::TcpAcceptor;
use poem::{Request, Response, Server};
use reqwest::header::{HeaderMap, RETRY_AFTER};
use serde_json::{Value, json};
use uuid::Uuid;

use super::*;
use crate::import::tests::BCRYPT;

#[derive(Parser)]
struct Command {
    #[command(flatten)]
    args: ImportArgs,
}

/// Imports `names` into a broker that first replies with `refusals`. Gives the result and the bodies sent.
async fn import_names(names: &[String], refusals: &[u16], flags: &[&str]) -> (anyhow::Result<()>, Vec<Value>) {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}/", listener.local_addr().unwrap());
    let site = Uuid::nil().to_string();
    let bodies = Arc::new(Mutex::new(Vec::new()));
    let (seen, refusals) = (bodies.clone(), refusals.to_vec());
    let endpoint = poem::endpoint::make(move |mut request: Request| {
        let (seen, refusals) = (seen.clone(), refusals.clone());
        async move {
            assert_eq!(request.uri().path(), format!("/v1/sites/{}/password-imports", Uuid::nil()));
            assert_eq!(request.header("authorization"), Some("Bearer sesame"));
            let body = request.take_body().into_bytes_limit(64 * 1024).await.unwrap();
            let body: Value = serde_json::from_slice(&body).unwrap();
            let outcome = |account: &Value| match account["username"].as_str().unwrap() {
                "refused" => json!({"outcome": "invalid", "detail": "no"}),
                "known" => json!({"outcome": "exists", "account_id": Uuid::nil()}),
                _ => json!({"outcome": "created", "account_id": Uuid::nil(), "detail": null}),
            };
            let results: Vec<_> = body["accounts"].as_array().unwrap().iter().map(outcome).collect();
            let mut seen = seen.lock().unwrap();
            seen.push(body);
            let (status, reply) = match refusals.get(seen.len() - 1) {
                Some(&status) => (status, json!({"detail": "not\u{1b}now"})),
                None => (200, json!({"results": results})),
            };
            let status = StatusCode::from_u16(status).unwrap();
            Response::builder().status(status).header("retry-after", "0").body(reply.to_string())
        }
    });
    tokio::spawn(Server::new_with_acceptor(TcpAcceptor::from_tokio(listener).unwrap()).run(endpoint));

    let dir = tempfile::tempdir().unwrap();
    let [file, token] = ["users.csv", "token"].map(|name| dir.path().join(name).display().to_string());
    let rows: String = names.iter().map(|name| format!("{name},{BCRYPT}\n")).collect();
    std::fs::write(&file, format!("username,password_hash\n{rows}")).unwrap();
    std::fs::write(&token, "sesame\r\n").unwrap();
    let words = ["import", &file, "--admin-url", &url, "--site", &site, "--token-file", &token];
    let result = run(Command::parse_from(words.iter().chain(flags)).args).await;
    (result, bodies.lock().unwrap().clone())
}

fn sizes(bodies: &[Value]) -> Vec<usize> {
    bodies.iter().map(|body| body["accounts"].as_array().unwrap().len()).collect()
}

#[tokio::test]
async fn batches_keep_to_200_rows_and_64_kib() {
    let names: Vec<_> = (0..401).map(|n| format!("user{n}")).collect();
    let (result, bodies) = import_names(&names, &[], &[]).await;
    result.unwrap();
    assert_eq!(sizes(&bodies), [200, 200, 1]);
    assert_eq!(bodies[2], json!({"accounts": [{"username": "user400", "password_hash": BCRYPT}], "dry_run": false}));

    // JSON doubles a backslash.
    let names: Vec<_> = (10..60).map(|n| format!("{n}{}", "\\".repeat(1000))).collect();
    let (result, bodies) = import_names(&names, &[], &["--dry-run"]).await;
    result.unwrap();
    assert_eq!(sizes(&bodies), [30, 20]);
    assert!(bodies.iter().all(|body| body["dry_run"] == true));
}

#[tokio::test]
async fn a_busy_broker_gets_the_same_batch_again_up_to_ten_times() {
    let names = ["known".to_owned()];
    let (result, bodies) = import_names(&names, &[429, 503], &[]).await;
    result.unwrap();
    assert_eq!(bodies, vec![bodies[0].clone(); 3]);

    let (result, bodies) = import_names(&names, &[503; 20], &[]).await;
    assert!(format!("{:#}", result.unwrap_err()).contains("503"));
    assert_eq!(bodies.len(), 10);
}

#[test]
fn the_wait_is_the_brokers_or_else_doubles() {
    let asking = |value: &str| HeaderMap::from_iter([(RETRY_AFTER, value.parse().unwrap())]);
    assert_eq!(client::wait_seconds(&asking("7"), 1), 7);
    assert_eq!(client::wait_seconds(&asking("86400"), 1), 600);
    assert_eq!([1, 2, 3, 9].map(|tries| client::wait_seconds(&asking("soon"), tries)), [1, 2, 4, 32]);
}

#[tokio::test]
async fn a_refusal_stops_the_import_with_its_line_and_cure() {
    let (result, bodies) = import_names(&["ann".into()], &[401], &[]).await;
    let message = format!("{:#}", result.unwrap_err());
    assert!(message.contains("line 2") && message.ends_with("not now; check the admin token"), "{message}");
    assert_eq!(bodies.len(), 1);
}

#[tokio::test]
async fn bad_rows_fail_the_command_after_the_good_ones_are_sent() {
    let (result, bodies) = import_names(&["ann", "ANN", "refused", "ben"].map(String::from), &[], &[]).await;
    assert!(result.unwrap_err().to_string().starts_with("bad rows: 2 of 4"));
    assert_eq!(sizes(&bodies), [3]);
    assert!(format!("{:#}", import_names(&[], &[], &[]).await.0.unwrap_err()).contains("no rows"));
}
