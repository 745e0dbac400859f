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
use super::origins::Origins;
use super::replies::Away;

pub struct Site {
    pub broker: Broker,
    pub memory: Memory,
    pub origins: Origins,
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

    /// Whether this is a POST from one of the site's own pages.
    pub async fn is_at_home(&self) -> Result<bool, Away> {
        Ok(self.site.origins.get(&self.site.broker).await?.iter().any(|origin| origin == self.header("origin")))
    }

    /// A sibling host can set a cookie without `__Host-`, so only a site that is just for this machine has such cookies.
    async fn cookie_name(&self, kind: &str) -> Result<String, Away> {
        let origins = self.site.origins.get(&self.site.broker).await?;
        let is_local = !origins.is_empty() && origins.iter().all(|origin| origin.starts_with("http:"));
        Ok(format!("{}halfkey_{kind}", if is_local { "" } else { "__Host-" }))
    }

    pub async fn cookie(&self, kind: &str) -> Result<Option<String>, Away> {
        if !self.headers.contains_key(COOKIE) {
            return Ok(None);
        }
        let start = self.cookie_name(kind).await? + "=";
        let lines = self.headers.get_all(COOKIE).iter();
        let mut pairs = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
        let value = pairs.find_map(|pair| pair.trim_ascii().strip_prefix(start.as_bytes()));
        Ok(value.and_then(|value| String::from_utf8(value.to_vec()).ok()))
    }

    /// An empty value deletes the cookie.
    pub async fn set_cookie(&self, response: &mut Response, kind: &str, value: &str) -> Result<(), Away> {
        let name = self.cookie_name(kind).await?;
        let secure = if name.starts_with("__Host-") { "; Secure" } else { "" };
        let end = if value.is_empty() { "; Max-Age=0" } else { "" };
        let cookie = HeaderValue::try_from(format!("{name}={value}{secure}; HttpOnly; SameSite=Lax; Path=/{end}"));
        response.headers_mut().append(SET_COOKIE, cookie.map_err(|_| Away)?);
        Ok(())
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
