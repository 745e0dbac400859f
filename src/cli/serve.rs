//! `halfkey serve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use secrecy::ExposeSecret;
use tokio::signal::unix::{Signal, SignalKind, signal};

use super::{logging, server_certificate};
use crate::broker::{Broker, Clock, Job, RunningJobs, repair};
use crate::config::Config;
use crate::hsm::Backend;
use crate::http::Server;

#[derive(clap::Args)]
pub(super) struct ServeArgs {
    /// The halfkey.toml that `halfkey init` wrote
    #[arg(long, value_name = "FILE", env = "HALFKEY_CONFIG")]
    config: PathBuf,
}

pub(super) async fn run(args: ServeArgs) -> anyhow::Result<()> {
    let config = Config::load(&args.config)?;
    logging::start(&config.log)?;
    // These would end the process. Log rotation and `systemctl reload` send them, and there is nothing to reload.
    for kind in [SignalKind::hangup(), SignalKind::user_defined1(), SignalKind::user_defined2()] {
        let mut received = signal(kind)?;
        tokio::spawn(async move {
            while received.recv().await.is_some() {
                tracing::info!("a signal was ignored: certificates are read by themselves, and settings at a restart");
            }
        });
    }
    if config.hsm.backend == Backend::Software {
        tracing::warn!("the software keystore is no HSM: whoever has its file and PIN has every key");
    }
    for sentence in config.database.unsupported() {
        tracing::warn!("{sentence}");
    }
    Node::start(config).await?.serve_until_stopped().await
}

/// A broker with its listeners open.
pub(super) struct Node {
    config: Config,
    broker: Arc<Broker>,
    server: Server,
    signals: [Signal; 2],
}

impl Node {
    pub(super) async fn start(config: Config) -> anyhow::Result<Self> {
        let broker = Broker::open(&config, Clock::SYSTEM).await?;
        let signals = [signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?];
        if config.hsm.never_destroy {
            tracing::warn!("hsm.never_destroy is set, so no key is rotated or destroyed");
        }
        if let Err(cause) = server_certificate::reissue_if_missing(&config, &broker).await {
            tracing::error!("cannot issue the site API's certificate: {cause:#}");
        }
        renew_certificate(&config, &broker).await;
        match broker.settle_login_host().await {
            Ok(None) => {}
            Ok(Some(earlier)) => tracing::warn!("{}", repair::host_warning(&earlier, &config.urls.login)),
            Err(cause) => tracing::warn!(%cause, "cannot compare the login host with the one on record"),
        }
        let server = match Server::start(&config, Arc::clone(&broker)).await {
            Ok(server) => server,
            Err(cause) => {
                broker.close().await;
                return Err(cause);
            }
        };
        tracing::info!(login = %config.listen.login, admin = %config.listen.admin, sites = %config.listen.sites, "serving");
        Ok(Self { config, broker, server, signals })
    }

    /// Where to open the console: by a new invitation, until an operator has joined.
    pub(super) async fn console_link(&self) -> anyhow::Result<String> {
        let link = self.broker.member_invitations.invite_first_operator().await?;
        Ok(link.map_or_else(|| self.config.urls.admin.to_string(), |link| link.url.expose_secret().to_owned()))
    }

    /// Serves until SIGINT or SIGTERM. The upkeep gets ten seconds to finish the rounds that it has begun.
    pub(super) async fn serve_until_stopped(self) -> anyhow::Result<()> {
        let Self { config, broker, mut server, signals: [mut interrupt, mut terminate] } = self;
        let (mut jobs, interval) = (broker.upkeep(), Duration::from_secs(config.scheduler.interval_seconds));
        let node = (Arc::new(config), Arc::clone(&broker));
        jobs.push(Job::new("renew the site API's certificate", &node, |(config, broker)| async move {
            renew_certificate(&config, &broker).await;
            anyhow::Ok(())
        }));
        let upkeep = RunningJobs::start(jobs, interval);
        let outcome = tokio::select! {
            _ = interrupt.recv() => Ok(()),
            _ = terminate.recv() => Ok(()),
            cause = server.failure() => Err(cause),
        };
        tracing::info!("stopping");
        let stopped = upkeep.stop();
        server.stop().await;
        drop(tokio::time::timeout(Duration::from_secs(10), stopped).await);
        drop(tokio::time::timeout(Duration::from_secs(5), broker.close()).await);
        outcome
    }
}

/// A failure is logged as an error, and not as a job's warning: once the certificate expires, every site is cut off.
async fn renew_certificate(config: &Config, broker: &Broker) {
    if let Err(cause) = server_certificate::renew_if_due(config, broker).await {
        tracing::error!("cannot renew the site API's certificate: {cause:#}");
    }
}
