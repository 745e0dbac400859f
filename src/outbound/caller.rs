//! One POST to a tenant's address: with no redirect, no proxy, and no look at the reply's body.

use std::net::{SocketAddr, UdpSocket};
use std::sync::Arc;
use std::time::Duration;

use reqwest::{Client, StatusCode, header, redirect};
use rustls::ClientConfig;
use rustls_platform_verifier::BuilderVerifierExt;
use tokio::sync::OnceCell;
use url::{Host, Url};

use super::AddressRules;

const DEADLINE: Duration = Duration::from_secs(10);

pub(crate) struct Post {
    pub(crate) url: String,
    pub(crate) media_type: &'static str,
    pub(crate) headers: Vec<(&'static str, String)>,
    pub(crate) body: String,
}

/// Its text is for the tenant, so it names no address and quotes nothing that the receiver sent.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("The address {0}.")]
    Rule(String),
    #[error("The host name does not resolve to a public address, nor to one in the operator's outbound.allow.")]
    OutOfReach,
    #[error("The broker cannot set up TLS. Its operator should check that the machine has CA certificates.")]
    NoTls,
    #[error("The connection failed. Check that the receiver is running, and that its certificate is valid.")]
    Connection,
    #[error("The receiver did not answer within 10 seconds. It should answer first, and work afterwards.")]
    Slow,
    #[error("The receiver answered with status {}. It must answer with 2xx; redirects are not followed.", .0.as_u16())]
    Status(StatusCode),
}

impl Failure {
    /// Whether the receiver has said that the request itself is wrong.
    pub(crate) fn is_refusal(&self) -> bool {
        matches!(self, Self::Status(status) if *status == StatusCode::BAD_REQUEST)
    }
}

pub(crate) struct Caller {
    rules: AddressRules,
    /// Reading the machine's CA certificates takes long, so it is done once.
    tls: OnceCell<ClientConfig>,
}

impl Caller {
    pub(crate) fn new(rules: AddressRules) -> Self {
        Self { rules, tls: OnceCell::new() }
    }

    pub(crate) async fn post(&self, post: Post) -> Result<(), Failure> {
        tokio::time::timeout(DEADLINE, self.post_in_any_time(post)).await.unwrap_or(Err(Failure::Slow))
    }

    async fn post_in_any_time(&self, Post { url, media_type, headers, body }: Post) -> Result<(), Failure> {
        // The operator may have narrowed `outbound.allow` since the address was registered.
        let url = self.rules.parse(&url).map_err(Failure::Rule)?;
        // The client knows only the addresses that have been judged, so a second look-up cannot give it another.
        let client = Client::builder().no_proxy().redirect(redirect::Policy::none()).user_agent("Halfkey");
        let client = client.resolve_to_addrs(url.host_str().unwrap_or_default(), &self.addresses(&url).await?);
        let client = match url.scheme() {
            "http" => client.tls_certs_only([]),
            _ => client.tls_backend_preconfigured(self.tls.get_or_try_init(tls).await?.clone()),
        };
        let request = client.build().map_err(|_| Failure::NoTls)?.post(url).header(header::CONTENT_TYPE, media_type);
        let request = headers.into_iter().fold(request, |request, (name, value)| request.header(name, value));
        let status = request.body(body).send().await.map_err(|_| Failure::Connection)?.status();
        if status.is_success() { Ok(()) } else { Err(Failure::Status(status)) }
    }

    async fn addresses(&self, url: &Url) -> Result<Vec<SocketAddr>, Failure> {
        let port = url.port_or_known_default().unwrap_or_default();
        let mut found: Vec<SocketAddr> = match url.host() {
            Some(Host::Ipv4(address)) => vec![(address, port).into()],
            Some(Host::Ipv6(address)) => vec![(address, port).into()],
            Some(Host::Domain(name)) => tokio::net::lookup_host((name, port)).await.into_iter().flatten().collect(),
            None => Vec::new(),
        };
        // A socket can be bound only to an address that this machine has.
        found.retain(|it| self.rules.allows(url, it.ip(), UdpSocket::bind((it.ip(), 0)).is_ok()));
        if found.is_empty() { Err(Failure::OutOfReach) } else { Ok(found) }
    }
}

async fn tls() -> Result<ClientConfig, Failure> {
    let made = tokio::task::spawn_blocking(|| {
        let builder = ClientConfig::builder_with_provider(Arc::new(rustls::crypto::aws_lc_rs::default_provider()));
        Ok::<_, rustls::Error>(
            builder.with_safe_default_protocol_versions()?.with_platform_verifier()?.with_no_client_auth(),
        )
    });
    made.await.ok().and_then(Result::ok).ok_or(Failure::NoTls)
}
