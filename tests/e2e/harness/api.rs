//! An HTTP client for one listener, which holds every reply to the OpenAPI specification.

use std::fmt;
use std::time::Duration;

use reqwest::header::HeaderMap;
use serde_json::Value;

use super::{Identity, block_on, spec, text};

#[derive(Clone)]
pub struct Api {
    pub url: String,
    /// `admin`, `sites` or `login`
    listener: &'static str,
    client: reqwest::Client,
    pub headers: Vec<(String, String)>,
}

impl Api {
    pub fn new(listener: &'static str, url: &str, ca: &str, identity: Option<&Identity>) -> Self {
        let mut client = Self::builder().tls_certs_only(reqwest::Certificate::from_pem_bundle(ca.as_bytes()).unwrap());
        if let Some(Identity { certificate, key, .. }) = identity {
            client = client.identity(reqwest::Identity::from_pem(format!("{certificate}\n{key}").as_bytes()).unwrap());
        }
        Self { url: url.to_owned(), listener, client: client.build().unwrap(), headers: Vec::new() }
    }

    fn builder() -> reqwest::ClientBuilder {
        reqwest::Client::builder()
            .no_proxy()
            .redirect(reqwest::redirect::Policy::none())
            .timeout(Duration::from_secs(120))
            .pool_idle_timeout(Duration::from_secs(2))
    }

    /// The same listener, reached with these TLS settings.
    pub fn with_tls(&self, tls: rustls::ClientConfig) -> Self {
        Self { client: Self::builder().tls_backend_preconfigured(tls).build().unwrap(), ..self.clone() }
    }

    /// The same client, sending this header too, in place of any of that name.
    pub fn header(&self, name: &str, value: &str) -> Self {
        let mut api = self.clone();
        api.headers.retain(|(other, _)| !other.eq_ignore_ascii_case(name));
        api.headers.push((name.to_owned(), value.to_owned()));
        api
    }

    pub fn bearer(&self, token: &str) -> Self {
        self.header("authorization", &format!("Bearer {token}"))
    }

    /// The same client and credentials, at another node.
    pub fn at(&self, url: &str) -> Self {
        Self { url: url.to_owned(), ..self.clone() }
    }

    #[track_caller]
    pub fn get(&self, path: &str) -> Reply {
        self.send("GET", path, None)
    }

    #[track_caller]
    pub fn delete(&self, path: &str) -> Reply {
        self.send("DELETE", path, None)
    }

    #[track_caller]
    pub fn post(&self, path: &str, body: Value) -> Reply {
        self.json("POST", path, body)
    }

    #[track_caller]
    pub fn patch(&self, path: &str, body: Value) -> Reply {
        self.json("PATCH", path, body)
    }

    #[track_caller]
    pub fn json(&self, method: &str, path: &str, body: Value) -> Reply {
        self.send(method, path, Some(("application/json", body.to_string().into_bytes())))
    }

    /// The `items` of a list's first page.
    #[track_caller]
    pub fn items(&self, path: &str) -> Vec<Value> {
        self.get(path).ok(200)["items"].as_array().unwrap().clone()
    }

    /// `body` is a content type and its bytes.
    #[track_caller]
    pub fn send(&self, method: &str, path: &str, body: Option<(&str, Vec<u8>)>) -> Reply {
        match self.try_send(method, path, body) {
            Ok(reply) => reply,
            Err(error) => panic!("{method} {path} got no reply: {error:?}"),
        }
    }

    #[track_caller]
    pub fn try_send(&self, method: &str, path: &str, body: Option<(&str, Vec<u8>)>) -> reqwest::Result<Reply> {
        let mut request = self.client.request(method.parse().unwrap(), format!("{}{path}", self.url));
        if let Some((content_type, bytes)) = body {
            request = request.header("content-type", content_type).body(bytes);
        }
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        let (status, headers, bytes) = block_on(async {
            let response = request.send().await?;
            reqwest::Result::Ok((response.status().as_u16(), response.headers().clone(), response.bytes().await?))
        })?;
        let reply = Reply {
            request: format!("{method} {path}"),
            status,
            headers,
            body: serde_json::from_slice(&bytes).unwrap_or(Value::Null),
            text: String::from_utf8_lossy(&bytes).into_owned(),
            bytes: bytes.into(),
        };
        assert_ne!(status, 500, "{reply:?}");
        spec::check(self.listener, method, path, &reply);
        Ok(reply)
    }
}

#[must_use = "say what the reply should be, with `ok` or `refused`"]
pub struct Reply {
    request: String,
    pub status: u16,
    pub headers: HeaderMap,
    /// Null unless the reply is JSON.
    pub body: Value,
    pub text: String,
    pub bytes: Vec<u8>,
}

impl Reply {
    /// Demands this status, and gives the body.
    #[track_caller]
    pub fn ok(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{self:?}");
        self.body.clone()
    }

    /// Demands this problem, and gives it.
    #[track_caller]
    pub fn refused(&self, status: u16, code: &str) -> Value {
        assert_eq!((self.status, self.code()), (status, code), "{self:?}");
        self.body.clone()
    }

    /// Demands `invalid_request`, with a detail that names `field`.
    #[track_caller]
    pub fn invalid(&self, field: &str) {
        let detail = text(&self.refused(400, "invalid_request")["detail"]);
        assert!(detail.contains(field), "the detail does not name {field}: {self:?}");
    }

    /// The problem's code; empty for a success.
    pub fn code(&self) -> &str {
        self.body["code"].as_str().unwrap_or_default()
    }

    /// A login's `key_state`, or the code that it was refused with.
    pub fn verdict(&self) -> &str {
        self.body["key_state"].as_str().unwrap_or(self.code())
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(|value| value.to_str().unwrap())
    }
}

impl fmt::Debug for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.200} answered {} {:.2000}", self.request, self.status, self.text)
    }
}
