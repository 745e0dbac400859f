//! The HSM's state.

use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};

use super::{Admin, Topic};
use crate::broker::{Read, Result};
use crate::hsm::ClusterView;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HsmStatus {
    /// `software`, which is no HSM, or `softhsm`, `yubihsm`, `cloudhsm` or `pkcs11`. Example: `softhsm`
    backend: String,
    /// `in_token`: users' keys never leave the token. `transient`: they pass through the broker's memory.
    /// Example: `in_token`
    custody: String,
    /// Whether it answered just now. Example: `true`
    healthy: bool,
    /// Whether `hsm.never_destroy` is set, so that no key is rotated or destroyed. Example: `false`
    never_destroy: bool,
    /// Keys in use that were damaged or missing when this node last tried them. Example: `0`
    faulty_keys: u64,
    /// Keys out of use that the HSM has not destroyed yet. Example: `0`
    retired_keys: u64,
    /// When `halfkey backup` last wrote an archive.
    last_backup_at: Option<Text<Timestamp>>,
    /// Keys in use that no such archive holds. Absent for a device, which is backed up in its own way. Example: `1`
    keys_without_backup: Option<u64>,
    capacity: HsmCapacity,
    cluster: Option<HsmCluster>,
}

/// A device with no cap has only `reserved_objects`.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HsmCapacity {
    /// Example: `256`
    max_objects: Option<u64>,
    /// What today's tenants and sites need once every array is full. Example: `25`
    reserved_objects: u64,
    /// Example: `231`
    free_objects: Option<u64>,
    /// How many more sites with the default policy fit. Example: `17`
    room_for_sites: Option<u64>,
}

/// A CloudHSM cluster as AWS last described it. Present when `hsm.cluster_id` is set.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HsmCluster {
    /// Example: `cluster-abcdefghijk`
    id: String,
    /// While this is false, rotation waits. Example: `true`
    can_replicate: bool,
    checked_at: Option<Text<Timestamp>>,
    /// Why the latest poll failed. Example: `AWS gave no answer within 20s`
    error: Option<String>,
    /// Example: `ACTIVE`
    state: Option<String>,
    /// Example: `FIPS`
    mode: Option<String>,
    hsms: Vec<ClusterHsm>,
    last_backup_at: Option<Text<Timestamp>>,
    /// Whether a ready backup is newer than the newest key. Example: `true`
    backup_covers_keys: Option<bool>,
}

#[derive(Object)]
struct ClusterHsm {
    /// Example: `hsm-abcdefghijk`
    id: String,
    /// Example: `ACTIVE`
    state: String,
    /// Example: `eu-west-1a`
    zone: String,
}

impl HsmCluster {
    fn new(view: ClusterView, backup_covers_keys: Option<bool>) -> Self {
        let found = view.description.as_ref();
        let hsms = found.iter().flat_map(|found| found.hsms.clone());
        Self {
            can_replicate: view.obstacle().is_none(),
            checked_at: found.map(|found| Text(found.checked_at)),
            state: found.map(|found| found.state.clone()),
            mode: found.and_then(|found| found.mode.clone()),
            hsms: hsms.map(|hsm| ClusterHsm { id: hsm.id, state: hsm.state, zone: hsm.zone }).collect(),
            last_backup_at: view.last_backup_at().map(Text),
            backup_covers_keys,
            id: view.id,
            error: view.error,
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
            backend: status.profile.backend.as_str().to_owned(),
            custody: status.profile.custody.as_str().to_owned(),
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
