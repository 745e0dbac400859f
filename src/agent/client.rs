//! HTTP to the hosted routes of one site, or to the vault, with bounds on time and size.

use std::net::{Ipv4Addr, Ipv6Addr};
use std::time::Duration;

use reqwest::header::RETRY_AFTER;
use reqwest::{Certificate, RequestBuilder, StatusCode, redirect};
use serde::Deserialize;
use serde_json::Value;
use url::Host;
use uuid::Uuid;

use super::broker::loopback_host;
use super::exchange::parse;
use super::text::printable;
use super::{Broker, Descriptor, Error, Refusal};
use crate::protocol::vault;

const CONNECT_DEADLINE: Duration = Duration::from_secs(10);
/// For a whole request, to the reply's last byte.
const DEADLINE: Duration = Duration::from_secs(30);
const MAX_REPLY_BYTES: usize = 64 << 10;

pub(super) struct BrokerClient {
    http: reqwest::Client,
    broker: Broker,
    /// `None` for the vault.
    site: Option<Uuid>,
    pub(super) deadline: Duration,
}

impl BrokerClient {
    pub(super) fn new(broker: Broker, site: Uuid) -> Result<Self, Error> {
        Ok(Self { site: Some(site), ..Self::of_vault(broker)? })
    }

    pub(super) fn of_vault(broker: Broker) -> Result<Self, Error> {
        let mut builder = reqwest::Client::builder()
            .user_agent(concat!("halfkey/", env!("CARGO_PKG_VERSION")))
            .redirect(redirect::Policy::none())
            .connect_timeout(CONNECT_DEADLINE);
        // Loopback may be plain HTTP, so neither a proxy nor a name server may lead it off this machine.
        if let Some(host) = loopback_host(&broker.origin) {
            builder = builder.no_proxy();
            if let Host::Domain(name) = host {
                builder = builder
                    .resolve_to_addrs(&name, &[(Ipv4Addr::LOCALHOST, 0).into(), (Ipv6Addr::LOCALHOST, 0).into()]);
            }
        }
        // Plain HTTP loads no system authorities either: a machine may have none.
        if !broker.authorities.is_empty() || !broker.origin.is_https() {
            let authorities: Result<Vec<_>, _> =
                broker.authorities.iter().map(|der| Certificate::from_der(der)).collect();
            builder = builder.tls_certs_only(authorities.map_err(|cause| no_reply(&broker, &cause))?);
        }
        let http = builder.build().map_err(|cause| no_reply(&broker, &cause))?;
        Ok(Self { http, broker, site: None, deadline: DEADLINE })
    }

    pub(super) async fn descriptor(&self) -> Result<Descriptor, Error> {
        let descriptor: Descriptor = parse(&self.send(self.http.get(self.url("descriptor"))).await?)?;
        if Some(descriptor.site_id) != self.site {
            return Err(Error::bad_reply("it describes another site"));
        }
        // A proof for an origin that the agent is not talking to is what a relaying impostor needs.
        if !self.broker.goes_by(&descriptor.login_origin) {
            return Err(Error::Unsuitable(format!(
                "the keyring's broker is {}, which says that it is {}; if that is the true address, change the \
                 keyring's broker to it",
                self.broker.origin, descriptor.login_origin
            )));
        }
        Ok(descriptor)
    }

    pub(super) async fn post(&self, route: &str, body: &Value) -> Result<Value, Error> {
        self.send(self.http.post(self.url(route)).json(body)).await
    }

    fn url(&self, route: &str) -> String {
        let scope = self.site.map_or("vault".to_owned(), |site| format!("sites/{site}"));
        format!("{}/v1/{scope}/{route}", self.broker.origin)
    }

    async fn send(&self, request: RequestBuilder) -> Result<Value, Error> {
        #[derive(Deserialize)]
        struct Problem {
            code: String,
            #[serde(default)]
            detail: String,
            work_bits: Option<u32>,
        }
        let failed = |cause| no_reply(&self.broker, &cause);
        let mut response = request.timeout(self.deadline).send().await.map_err(failed)?;
        let status = response.status();
        if status.is_redirection() {
            return Err(Error::bad_reply("it is a redirect, which the agent never follows"));
        }
        let limit = if self.site.is_some() { MAX_REPLY_BYTES } else { vault::MAX_MESSAGE_BYTES };
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await.map_err(failed)? {
            if body.len() + chunk.len() > limit {
                return Err(Error::bad_reply(format_args!("it is over {} KiB", limit >> 10)));
            }
            body.extend_from_slice(&chunk);
        }
        if status == StatusCode::NO_CONTENT {
            return Ok(Value::Null);
        }
        if status.is_success() {
            return serde_json::from_slice(&body).map_err(|_| Error::bad_reply("it is not JSON"));
        }
        let Problem { code, detail, work_bits } =
            serde_json::from_slice(&body).map_err(|_| match status.is_server_error() {
                true => Error::Unreachable {
                    broker: self.broker.origin.clone(),
                    cause: format!("HTTP {status}; try again later"),
                },
                false => Error::bad_reply(format_args!("HTTP {status}")),
            })?;
        let seconds = response.headers().get(RETRY_AFTER).and_then(|value| value.to_str().ok()?.parse().ok());
        let retry_after = seconds.map(Duration::from_secs);
        Err(Error::Refused(Refusal {
            code: printable(&code),
            detail: printable(&detail),
            retry_after,
            work_bits,
            is_vaults: self.site.is_none(),
            lacks_key: false,
        }))
    }
}

fn no_reply(broker: &Broker, error: &reqwest::Error) -> Error {
    let chain = std::iter::successors(Some(error as &dyn std::error::Error), |error| error.source());
    let root = printable(&chain.last().map(ToString::to_string).unwrap_or_default());
    let cause = if error.is_timeout() {
        "it did not answer in time; try again later".to_owned()
    } else if root.contains("certificate") {
        format!("{root}; if it has a private certificate authority, give the keyring that CA file")
    } else {
        format!("{root}; check the network, and that the broker is running")
    };
    Error::Unreachable { broker: broker.origin.clone(), cause }
}
