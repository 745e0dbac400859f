//! The calls that the demo and the benchmark make to a broker of their own.

use std::time::Duration;

use anyhow::{Context, bail, ensure};
use reqwest::header::CONTENT_TYPE;
use reqwest::{Certificate, Identity, Method, RequestBuilder, Response};
use secrecy::{ExposeSecret, SecretString};
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::protocol::Origin;

#[derive(Clone)]
pub(super) struct ApiClient {
    http: reqwest::Client,
    origin: Origin,
    token: Option<SecretString>,
}

impl ApiClient {
    /// `identity` is a client certificate and its key, as PEM.
    pub(super) fn new(origin: &Origin, ca: &str, token: Option<&str>, identity: Option<&str>) -> anyhow::Result<Self> {
        let mut builder = reqwest::Client::builder().no_proxy().timeout(Duration::from_secs(120));
        builder = builder.tls_certs_only([Certificate::from_pem(ca.as_bytes())?]);
        if let Some(identity) = identity {
            builder = builder.identity(Identity::from_pem(identity.as_bytes())?);
        }
        Ok(Self { http: builder.build()?, origin: origin.clone(), token: token.map(SecretString::from) })
    }

    fn request(&self, method: Method, path: &str) -> RequestBuilder {
        let request = self.http.request(method, format!("{}{path}", self.origin));
        match &self.token {
            Some(token) => request.bearer_auth(token.expose_secret()),
            None => request,
        }
    }

    /// A refusal is an error.
    pub(super) async fn upload(&self, path: &str, file: &'static [u8]) -> anyhow::Result<()> {
        let reply = self.request(Method::PUT, path).body(file).send().await.with_context(|| format!("PUT {path}"))?;
        ensure!(reply.status().is_success(), "PUT {path}: {}", reply.text().await?);
        Ok(())
    }

    pub(super) async fn send(&self, method: Method, path: &str, body: Option<Value>) -> reqwest::Result<Response> {
        let mut request = self.request(method, path);
        if let Some(body) = body {
            request = request.json(&body);
        }
        request.send().await
    }

    /// A call in a loop that is being timed: it builds no tree of values. A refusal is an error.
    pub(super) async fn exchange<T: DeserializeOwned>(&self, path: &str, body: String) -> anyhow::Result<T> {
        let request = self.http.post(format!("{}{path}", self.origin)).header(CONTENT_TYPE, "application/json");
        let reply = request.body(body).send().await.with_context(|| format!("POST {path}"))?;
        let (status, bytes) = (reply.status(), reply.bytes().await?);
        ensure!(status.is_success(), "POST {path}: {}", String::from_utf8_lossy(&bytes));
        Ok(serde_json::from_slice(&bytes)?)
    }

    /// The same credentials, with connections of its own to another origin.
    pub(super) fn at(&self, origin: Origin) -> Self {
        Self { origin, ..self.clone() }
    }

    /// A refusal is an error.
    pub(super) async fn call(&self, method: Method, path: &str, body: Option<Value>) -> anyhow::Result<Value> {
        let reply = self.send(method.clone(), path, body).await.with_context(|| format!("{method} {path}"))?;
        let status = reply.status();
        let body: Value = serde_json::from_slice(&reply.bytes().await?).unwrap_or_default();
        if !status.is_success() {
            bail!("{method} {path}: {}", body.get("detail").and_then(Value::as_str).unwrap_or(status.as_str()));
        }
        Ok(body)
    }

    pub(super) async fn get(&self, path: &str) -> anyhow::Result<Value> {
        self.call(Method::GET, path, None).await
    }

    pub(super) async fn post(&self, path: &str, body: Value) -> anyhow::Result<Value> {
        self.call(Method::POST, path, Some(body)).await
    }
}

pub(super) fn field<'a>(reply: &'a Value, name: &str) -> anyhow::Result<&'a str> {
    reply.get(name).and_then(Value::as_str).with_context(|| format!("the reply has no {name}"))
}
