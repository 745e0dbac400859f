//! Whether this node could serve a login now, and what its operator should see to soon.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::KeyChecks;
use crate::broker::base::{Base, Capacity, Clock, Code, Error, HsmSpace, INSTALLATION, Rates, Result, work_for};
use crate::config::Config;
use crate::disk::Space;
use crate::fair::Party;
use crate::hsm::{ClusterView, Hsm, Profile};
use crate::protocol::time::Timestamp;
use crate::store::{HsmKey, Store};

/// Someone who asks for the state of a hung device should be told so, and not hang with it.
const PROBE_DEADLINE: Duration = Duration::from_secs(5);

pub(crate) struct HsmStatus {
    pub(crate) profile: Profile,
    pub(crate) healthy: bool,
    pub(crate) capacity: Capacity,
    pub(crate) cluster: Option<ClusterView>,
    pub(crate) backup_covers_keys: Option<bool>,
    pub(crate) never_destroys: bool,
    pub(crate) faulty_keys: usize,
    /// Out of use, and still in the HSM.
    pub(crate) retired_keys: usize,
    pub(crate) last_archive_at: Option<Timestamp>,
    /// `None` for a device, whose keys no archive holds.
    pub(crate) keys_in_no_archive: Option<u64>,
}

/// The folders on this machine that the database and the keys are written to.
pub(crate) fn folders(config: &Config) -> Vec<PathBuf> {
    let database = Store::sqlite_file(&config.database.url).and_then(|file| Some(file.parent()?.to_owned()));
    let mut folders: Vec<_> = database.into_iter().chain(config.hsm.folder()).collect();
    folders.dedup();
    folders
}

pub(crate) struct Health {
    store: Store,
    hsm: Hsm,
    clock: Clock,
    rates: Arc<Rates>,
    space: Arc<HsmSpace>,
    key_checks: Arc<KeyChecks>,
    folders: Vec<PathBuf>,
    archives_hold_keys: bool,
}

impl Health {
    pub(in crate::broker) fn new(base: &Base, config: &Config, key_checks: Arc<KeyChecks>) -> Self {
        Self {
            store: base.store.clone(),
            hsm: base.hsm.clone(),
            clock: base.clock.clone(),
            rates: Arc::clone(&base.rates),
            space: Arc::clone(&base.space),
            key_checks,
            folders: folders(config),
            archives_hold_keys: config.hsm.folder().is_some(),
        }
    }

    #[cfg(test)]
    pub(crate) fn hsm_profile(&self) -> Profile {
        self.hsm.profile()
    }

    pub(crate) fn register_metrics(&self, registry: &mut prometheus_client::registry::Registry) {
        self.hsm.register_metrics(registry);
        self.store.register_metrics(registry);
    }

    /// The answer never waits on AWS: the cluster is as the last poll found it.
    pub(crate) async fn hsm_status(&self) -> Result<HsmStatus> {
        let healthy = matches!(tokio::time::timeout(PROBE_DEADLINE, self.hsm.check_health()).await, Ok(Ok(())));
        let cluster = self.hsm.cluster().map(|cluster| cluster.view());
        let backup_covers_keys = match &cluster {
            Some(cluster) => cluster.backup_covers(self.store.unscoped::<HsmKey>().last_made_at().await?),
            None => None,
        };
        let (last_archive_at, lacking) = self.store.unscoped::<HsmKey>().backup_state().await?;
        Ok(HsmStatus {
            profile: self.hsm.profile(),
            healthy,
            capacity: self.space.capacity().await?,
            cluster,
            backup_covers_keys,
            never_destroys: self.hsm.never_destroys(),
            faulty_keys: self.key_checks.faulty_keys(),
            retired_keys: self.store.unscoped::<HsmKey>().retired().await?.len(),
            last_archive_at,
            keys_in_no_archive: self.archives_hold_keys.then_some(lacking),
        })
    }

    pub(in crate::broker) async fn warn_of_low_disks(&self) {
        let low: Vec<_> = self.disks().await.into_iter().filter(Space::is_low).collect();
        if !low.is_empty() && self.rates.may_warn_of(INSTALLATION) {
            low.iter().for_each(|space| tracing::warn!("{space}"));
        }
    }

    /// The disks of the SQLite file and of the keys' files.
    pub(crate) async fn disks(&self) -> Vec<Space> {
        let folders = self.folders.clone();
        let measure = move || folders.iter().filter_map(|folder| Space::of(folder).ok()).collect();
        tokio::task::spawn_blocking(measure).await.unwrap_or_default()
    }

    /// Returns the warnings. Whatever all nodes share and only some tenants feel is a warning, as is mere load:
    /// a failure would take every node out of the balancer at once. Anybody may ask, so no answer names a path.
    pub(crate) async fn check_ready(&self) -> Result<Vec<String>> {
        work_for(Party::Health)?;
        let disks = self.disks().await;
        if disks.iter().any(|space| space.is_full) {
            return Err(Code::StoreUnavailable.because("A disk of this node is full. Run `halfkey doctor` there."));
        }
        let unless_busy = |error: Error| if error.code == Code::Overloaded { Ok(()) } else { Err(error) };
        let unwritable = "The database cannot be reached or written. Run `halfkey doctor` on this node.";
        let pinged = self.store.ping(self.clock.now()).await.map_err(Error::from).or_else(unless_busy);
        pinged.map_err(|error| error.code.because(unwritable))?;
        self.hsm.check_health().await.map_err(Error::from).or_else(unless_busy)?;

        let mut warnings = Vec::new();
        if disks.iter().any(Space::is_low) {
            warnings.push("a disk is nearly full".to_owned());
        }
        if let faulty @ 1.. = self.key_checks.faulty_keys() {
            warnings.push(format!("{faulty} key(s) are damaged or missing"));
        }
        Ok(warnings)
    }
}
