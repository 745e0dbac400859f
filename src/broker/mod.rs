//! The use cases. Each joins the protocol's rules, the store and the HSM, and knows nothing of HTTP.

mod access;
mod accounts;
mod admin;
mod audit;
mod bearer;
pub(crate) mod bench;
mod capacity;
mod data_keys;
mod destruction;
mod enrol;
mod entry;
mod error;
mod hsm_status;
mod install;
pub(crate) mod integrity;
mod invitations;
mod jwt;
pub(crate) mod key_checks;
mod keys;
mod labels;
mod live_site;
mod login;
mod members;
pub(crate) mod oidc;
mod password;
mod queue;
mod quotas;
mod rates;
mod readiness;
pub(crate) mod reconcile;
mod reseal;
mod rotate;
mod scheduler;
mod sessions;
mod statistics;
mod turn;
pub(crate) mod vault;

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Context;
use uuid::Uuid;

pub(crate) use access::{Access, Actor, Need};
pub(crate) use accounts::{AccountChange, AccountView, KeyState};
pub(crate) use admin::{CertificateState, KeyView};
pub(crate) use audit::AuditQuery;
pub(crate) use capacity::Capacity;
pub(crate) use enrol::Enrolled;
pub(crate) use entry::{Client, Entry};
pub(crate) use error::{Code, Error, Extra};
pub(crate) use hsm_status::HsmStatus;
pub(crate) use install::{Installed, install};
pub(crate) use invitations::Link;
pub(crate) use jwt::Jwk;
pub(crate) use live_site::LiveSite;
pub(crate) use login::{Channel, KeyOutcome, KeyringLogin, LoggedIn};
pub(crate) use members::{BrowserKey, Cookies, JoinLink, SignIn};
pub(crate) use password::{Check, ImportOutcome, NewPassword, PasswordLogin};
pub(crate) use quotas::QuotaView;
pub(crate) use statistics::Step;

use crate::config::Config;
use crate::hsm::{Hsm, Profile};
use crate::human_check::Verifier;
use crate::pki::Authority;
use crate::protocol::Origin;
use crate::store::{Installation, KeyKind, Store};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Owns what belongs to the installation and to no tenant.
const INSTALLATION: Uuid = Uuid::nil();

pub(crate) struct Broker {
    store: Store,
    hsm: Hsm,
    keys: keys::Keys,
    /// Held while a tenant or site is added to a device that has a cap.
    growing: tokio::sync::Mutex<()>,
    authority: Authority,
    login_origin: Origin,
    console: members::Console,
    rates: rates::Rates,
    key_checks: key_checks::KeyChecks,
    folders: Vec<PathBuf>,
    archives_hold_keys: bool,
    tally: statistics::Tally,
    audit: crate::config::Audit,
    queues: queue::Queues,
    resealing: reseal::Progress,
    hashing: password::Pool,
    verifier: Verifier,
    vault: vault::Setup,
}

impl Broker {
    /// Opens the database and the HSM, migrates, and checks that the two belong together.
    pub(crate) async fn open(config: &Config) -> anyhow::Result<Arc<Self>> {
        let store = connect(config).await?;
        anyhow::ensure!(store.migration_state().await.context("cannot use the database")?.0 > 0, NOT_SET_UP);
        store.migrate().await.context("cannot migrate the database")?;
        let installation = store.get::<Installation>(1).await?.context(NOT_SET_UP)?;
        store.start_caching().await?;

        let hsm = Hsm::open(&config.hsm).await.context("cannot open the HSM")?;
        let keys = keys::Keys::new(hsm.clone(), installation.label_prefix);
        let own_keys = store.live_keys(INSTALLATION).await?;
        let data_keys = keys
            .open_data_keys(&own_keys, &store.sealed_keys(INSTALLATION).await?)
            .await
            .context("this HSM does not hold this database's keys, or they are damaged; run `halfkey doctor`")?;
        keys.derive_sealers(&store.root_keys().await?).await;
        let authority =
            Authority { label: keys::newest(&own_keys, KeyKind::Authority)?, certificate: installation.ca_certificate };
        Ok(Arc::new(Self {
            store,
            hsm,
            keys,
            growing: tokio::sync::Mutex::default(),
            authority,
            login_origin: config.urls.login.clone(),
            console: members::Console::new(data_keys.clone(), keys::newest_aes(&own_keys, KeyKind::Root)?, config),
            rates: rates::Rates::new(config.server.stranger_requests_per_minute),
            key_checks: key_checks::KeyChecks::default(),
            folders: folders(config),
            archives_hold_keys: config.hsm.folder().is_some(),
            tally: statistics::Tally::default(),
            audit: config.audit,
            queues: queue::Queues::default(),
            resealing: reseal::Progress::default(),
            hashing: password::Pool::new(config.passwords.workers, config.passwords.queue),
            verifier: Verifier::new(&config.human_check)?,
            vault: vault::Setup {
                config: config.vault,
                root: keys::newest_aes(&own_keys, KeyKind::Root)?,
                keys: data_keys,
            },
        }))
    }

    pub(crate) fn login_origin(&self) -> &Origin {
        &self.login_origin
    }

    pub(crate) fn authority(&self) -> &Authority {
        &self.authority
    }

    pub(crate) fn hsm_profile(&self) -> Profile {
        self.hsm.profile()
    }

    pub(crate) fn register_metrics(&self, registry: &mut prometheus_client::registry::Registry) {
        self.hsm.register_metrics(registry);
        self.store.register_metrics(registry);
    }

    pub(crate) async fn check_hsm(&self) -> Result<()> {
        Ok(self.hsm.check_health().await?)
    }

    pub(crate) async fn close(&self) {
        if let Err(cause) = self.flush_statistics().await {
            tracing::warn!(%cause, "the latest statistics are lost");
        }
        self.store.close().await;
        self.hsm.close().await;
    }
}

pub(crate) const NOT_SET_UP: &str =
    "the database holds no Halfkey installation; correct database.url, or run `halfkey init`";

/// The folders on this machine that the database and the keys are written to.
pub(crate) fn folders(config: &Config) -> Vec<PathBuf> {
    let database = Store::sqlite_file(&config.database.url).and_then(|file| Some(file.parent()?.to_owned()));
    let mut folders: Vec<_> = database.into_iter().chain(config.hsm.folder()).collect();
    folders.dedup();
    folders
}

pub(crate) async fn connect(config: &Config) -> anyhow::Result<Store> {
    let (database, cache) = (&config.database, &config.cache);
    let store = Store::connect(&database.url, database.max_connections, cache.accounts, cache.sites).await;
    store.context("cannot open the database")
}
