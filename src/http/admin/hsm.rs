//! The HSM's state.

use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};

use super::{Admin, Topic};
use crate::broker::{Read, Result};
use crate::hsm::ClusterView;
use crate::http::kinds;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HsmStatus {
    /// `software`, which is no HSM, or `softhsm`, `yubihsm`, `cloudhsm` or `pkcs11`.
    backend: Text<kinds::HsmBackend>,
    /// `in_token`: users' keys never leave the token. `transient`: they pass through the broker's memory.
    custody: Text<kinds::HsmCustody>,
    /// Whether it answered just now.
    healthy: bool,
    /// Whether `hsm.never_destroy` is set, so that no key is rotated or destroyed.
    never_destroy: bool,
    /// Keys in use that were damaged or missing when this node last tried them.
    faulty_keys: u64,
    /// Keys out of use that the HSM has not destroyed yet.
    retired_keys: u64,
    /// When `halfkey backup` last wrote an archive.
    last_backup_at: Option<Text<Timestamp>>,
    /// Keys in use that no such archive holds. Absent for a device, which is backed up in its own way.
    keys_without_backup: Option<u64>,
    capacity: HsmCapacity,
    cluster: Option<HsmCluster>,
}

/// A device with no cap has only `reserved_objects`.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HsmCapacity {
    max_objects: Option<u64>,
    /// What today's tenants and sites need once every array is full.
    reserved_objects: u64,
    free_objects: Option<u64>,
    /// How many more sites with the default policy fit.
    room_for_sites: Option<u64>,
}

/// A CloudHSM cluster as AWS last described it. Present when `hsm.cluster_id` is set.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HsmCluster {
    id: Text<kinds::AwsId>,
    /// While this is false, rotation waits.
    can_replicate: bool,
    checked_at: Option<Text<Timestamp>>,
    /// Why the latest poll failed.
    error: Option<Text<kinds::Cause>>,
    state: Option<Text<kinds::AwsState>>,
    mode: Option<Text<kinds::AwsMode>>,
    hsms: Vec<ClusterHsm>,
    last_backup_at: Option<Text<Timestamp>>,
    /// Whether a ready backup is newer than the newest key.
    backup_covers_keys: Option<bool>,
}

#[derive(Object)]
struct ClusterHsm {
    id: Text<kinds::AwsId>,
    state: Text<kinds::AwsState>,
    zone: Text<kinds::AwsZone>,
}

impl HsmCluster {
    fn new(view: ClusterView, backup_covers_keys: Option<bool>) -> Self {
        let found = view.description.as_ref();
        let hsms = found.iter().flat_map(|found| found.hsms.clone());
        Self {
            can_replicate: view.obstacle().is_none(),
            checked_at: found.map(|found| Text(found.checked_at)),
            state: found.map(|found| found.state.clone().into()),
            mode: found.and_then(|found| found.mode.clone()).map(Into::into),
            hsms: hsms
                .map(|hsm| ClusterHsm { id: hsm.id.into(), state: hsm.state.into(), zone: hsm.zone.into() })
                .collect(),
            last_backup_at: view.last_backup_at().map(Text),
            backup_covers_keys,
            id: view.id.into(),
            error: view.error.map(Into::into),
        }
    }
}

pub(super) struct HsmApi;

#[OpenApi(tag = "Topic::Installation")]
impl HsmApi {
    /// Get the HSM's state
    ///
    /// For operators.
    #[oai(path = "/v1/hsm", method = "get", operation_id = "get_hsm")]
    async fn hsm(&self, admin: Admin) -> Result<Json<HsmStatus>> {
        admin.actor.as_operator::<Read>()?;
        let status = admin.broker.health.hsm_status().await?;
        Ok(Json(HsmStatus {
            backend: status.profile.backend.as_str().into(),
            custody: status.profile.custody.as_str().into(),
            healthy: status.healthy,
            never_destroy: status.never_destroys,
            faulty_keys: status.faulty_keys as u64,
            retired_keys: status.retired_keys as u64,
            last_backup_at: status.last_archive_at.map(Text),
            keys_without_backup: status.keys_in_no_archive,
            capacity: HsmCapacity {
                max_objects: status.capacity.max_objects(),
                reserved_objects: status.capacity.reserved(),
                free_objects: status.capacity.free(),
                room_for_sites: status.capacity.room_for_sites(),
            },
            cluster: status.cluster.map(|view| HsmCluster::new(view, status.backup_covers_keys)),
        }))
    }
}
