//! What an operator is told of the HSM.

use std::time::Duration;

use super::{Broker, Capacity, Result};
use crate::hsm::{ClusterView, Profile};
use crate::protocol::time::Timestamp;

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

impl Broker {
    /// It never waits on AWS: the cluster is as the last poll found it.
    pub(crate) async fn hsm_status(&self) -> Result<HsmStatus> {
        let healthy = matches!(tokio::time::timeout(PROBE_DEADLINE, self.hsm.check_health()).await, Ok(Ok(())));
        let cluster = self.hsm.cluster().map(|cluster| cluster.view());
        let backup_covers_keys = match &cluster {
            Some(cluster) => cluster.backup_covers(self.store.newest_key_time().await?),
            None => None,
        };
        let (last_archive_at, lacking) = self.store.backup_state().await?;
        Ok(HsmStatus {
            profile: self.hsm.profile(),
            healthy,
            capacity: self.capacity().await?,
            cluster,
            backup_covers_keys,
            never_destroys: self.hsm.never_destroys(),
            faulty_keys: self.faulty_keys(),
            retired_keys: self.store.retired_keys().await?.len(),
            last_archive_at,
            keys_in_no_archive: self.archives_hold_keys.then_some(lacking),
        })
    }
}
