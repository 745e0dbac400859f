//! Starting and stopping the listeners.

use std::sync::Arc;
use std::time::Duration;

use anyhow::Context;
use poem::EndpointExt;
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use tokio::sync::watch;
use tokio::task::JoinSet;

use super::envelope::Envelope;
use super::listener::{self, MAX_HEAD_BYTES, ServerIdentity, Transport};
use super::traffic::Traffic;
use super::{Services, admin, docs, login, sites};
use crate::broker::Broker;
use crate::config::{Config, TlsFiles};

/// How long requests in flight get to finish at shutdown.
const GRACE: Duration = Duration::from_secs(10);

pub(crate) struct Server {
    traffic: Arc<Traffic>,
    drain: Duration,
    stop: watch::Sender<bool>,
    listeners: JoinSet<std::io::Result<()>>,
}

/// Raises the soft limit on open files to the hard one, and returns how many the listeners may share. The rest are
/// for the database and the HSM: SoftHSM takes a key whose file it cannot open for one that is gone.
fn spare_files(config: &Config) -> usize {
    let hard = getrlimit(Resource::Nofile).maximum;
    if let Err(cause) = setrlimit(Resource::Nofile, Rlimit { current: hard, maximum: hard }) {
        tracing::warn!(%cause, "cannot raise the limit on open files");
    }
    let limit = getrlimit(Resource::Nofile).current.and_then(|limit| usize::try_from(limit).ok()).unwrap_or(usize::MAX);
    // A connection to PostgreSQL that is checked against `sslrootcert` takes three.
    limit.saturating_sub(128 + 3 * config.database.max_connections as usize).max(limit / 4).max(5)
}

impl Server {
    /// Returns once all three listeners accept connections.
    pub(crate) async fn start(config: &Config, broker: Arc<Broker>) -> anyhow::Result<Self> {
        let optional = |files: &Option<TlsFiles>| {
            files.as_ref().map_or(Ok(Transport::Plain), |files| ServerIdentity::load(files).map(Transport::Tls))
        };
        let mutual = ServerIdentity::load(&config.tls.sites).map(Transport::MutualTls);
        let (mut bound, fifth) = (Vec::new(), spare_files(config) / 5);
        if 2 * fifth < config.server.max_connections {
            tracing::warn!(
                connections = 2 * fifth,
                "the hard limit on open files allows fewer than server.max_connections; raise it, in systemd with LimitNOFILE"
            );
        }
        for (name, address, transport, routes, files) in [
            ("sites", config.listen.sites, mutual, sites::routes(), 2 * fifth),
            ("login", config.listen.login, optional(&config.tls.login), login::routes().boxed(), 2 * fifth),
            ("admin", config.listen.admin, optional(&config.tls.admin), admin::routes(docs::routes()).boxed(), fifth),
        ] {
            let transport = transport.with_context(|| format!("tls.{name}"))?;
            let listener = listener::bind(address, transport, config.server.max_connections.min(files)).await;
            let listener = listener.with_context(|| format!("listen.{name}"))?;
            bound.push((name, listener, routes));
        }

        let traffic = Arc::new(Traffic::default());
        let services = Services { broker, config: Arc::new(config.clone()), traffic: Arc::clone(&traffic) };
        let (stop, mut listeners) = (watch::Sender::new(false), JoinSet::new());
        for (name, listener, routes) in bound {
            let app = Envelope::new(name, routes.data(services.clone()), &traffic, config);
            let mut stopping = stop.subscribe();
            let stopped = async move { drop(stopping.wait_for(|stop| *stop).await) };
            let server = poem::Server::new_with_acceptor(listener)
                .http2_max_header_list_size(MAX_HEAD_BYTES.try_into()?)
                .http2_max_concurrent_streams(config.server.max_requests.max(100));
            listeners.spawn(server.run_with_graceful_shutdown(app, stopped, Some(GRACE)));
        }
        Ok(Self { traffic, drain: Duration::from_secs(config.server.drain_seconds), stop, listeners })
    }

    /// Returns only if a listener stops by itself.
    pub(crate) async fn failure(&mut self) -> anyhow::Error {
        anyhow::anyhow!("a listener stopped: {:?}", self.listeners.join_next().await)
    }

    /// Fails `/readyz` while a load balancer notices, then takes no more connections, and lets the
    /// requests in flight finish.
    pub(crate) async fn stop(mut self) {
        self.traffic.start_draining();
        tokio::time::sleep(self.drain).await;
        let deadline = tokio::time::Instant::now() + GRACE;
        self.stop.send_replace(true);
        while self.listeners.join_next().await.is_some() {}
        while !self.traffic.is_idle() && tokio::time::Instant::now() < deadline {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    }
}
