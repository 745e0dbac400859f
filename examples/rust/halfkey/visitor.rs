//! What a request says of its sender: an address, and cookies.

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;

use axum::extract::{ConnectInfo, FromRequestParts};
use axum::http::header::{COOKIE, SET_COOKIE};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue};
use axum::response::Response;
use serde_json::{Value, json};

use super::broker::Broker;
use super::memory::{Memory, User};
use super::replies::Away;

pub struct Site {
    pub broker: Broker,
    pub memory: Memory,
}

pub struct Visitor {
    pub site: Arc<Site>,
    pub address: Option<IpAddr>,
    headers: HeaderMap,
}

impl<S: Sync + Send> FromRequestParts<S> for Visitor {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Response> {
        // Behind a proxy, use the address that it reports.
        let address = parts.extensions.get::<ConnectInfo<SocketAddr>>().map(|peer| peer.ip().to_canonical());
        let site = parts.extensions.get::<Arc<Site>>().cloned().ok_or(Away)?;
        Ok(Self { site, address, headers: parts.headers.clone() })
    }
}

impl Visitor {
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default()
    }

    fn sent(&self, name: &str) -> Option<String> {
        let lines = self.headers.get_all(COOKIE).iter();
        let mut pairs = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
        let value = pairs.find_map(|pair| pair.trim_ascii().strip_prefix(name.as_bytes())?.strip_prefix(b"="))?;
        String::from_utf8(value.to_vec()).ok()
    }

    /// A sibling host can set a cookie without `__Host-`, so that counts only for a site on this machine.
    pub async fn cookie(&self, kind: &str) -> Result<Option<String>, Away> {
        let (secure, plain) = (self.sent(&format!("__Host-halfkey_{kind}")), self.sent(&format!("halfkey_{kind}")));
        let here = format!("http://{}", self.header("host"));
        if secure.is_none() && plain.is_some() && self.site.broker.has_origin(|origin| origin == here).await? {
            return Ok(plain);
        }
        Ok(secure)
    }

    /// An empty value deletes the cookie.
    pub fn set_cookie(&self, response: &mut Response, kind: &str, value: &str) {
        let (prefix, secure) =
            if self.header("origin").starts_with("https:") { ("__Host-", "; Secure") } else { ("", "") };
        let end = if value.is_empty() { "; Max-Age=0" } else { "" };
        let cookie = format!("{prefix}halfkey_{kind}={value}{secure}; HttpOnly; SameSite=Lax; Path=/{end}");
        if let Ok(cookie) = HeaderValue::try_from(cookie) {
            response.headers_mut().append(SET_COOKIE, cookie);
        }
    }

    /// The body of a call about this visitor's session.
    pub async fn session(&self) -> Result<Option<Value>, Away> {
        Ok(self.cookie("session").await?.map(|token| json!({ "token": token, "client_address": self.address })))
    }

    pub async fn user(&self) -> Result<Option<User>, Away> {
        match self.session().await? {
            Some(question) => self.site.memory.verify(&self.site.broker, question).await,
            None => Ok(None),
        }
    }
}
