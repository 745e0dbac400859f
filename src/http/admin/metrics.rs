//! `/metrics`, in the OpenMetrics text format. It needs no token, so it names no tenant, site or account.

use poem::http::StatusCode;
use poem::{Response, handler};
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::registry::Registry;

use crate::broker::health::HsmStatus;
use crate::http::Services;

const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

#[handler]
pub(super) async fn scrape(services: Services) -> Response {
    let mut registry = Registry::with_prefix("halfkey");
    services.traffic.register(&mut registry);
    services.broker.health.register_metrics(&mut registry);
    let resident = crate::memory::bytes(std::process::id(), "VmRSS");
    gauge(&mut registry, "resident_memory_bytes", "The process's resident memory", resident);
    let free = services.broker.health.disks().await.iter().map(|space| space.free_bytes).min();
    gauge(&mut registry, "disk_free_bytes", "Free space on the fullest disk of the database and the keys", free);
    // Only the database can fail this, and the counters are wanted most when something is down.
    let status = services.broker.health.hsm_status().await;
    gauge(&mut registry, "database_up", "Whether the database answered", Some(status.is_ok()));
    if let Ok(status) = &status {
        add_hsm(&mut registry, status);
        let overdue = services.broker.rotation.overdue().await.ok();
        gauge(&mut registry, "overdue_rotations", "Sites whose rotation is over an hour late", overdue);
        // It is coarse, since a history of exact totals would show the size of the vault that came with an enrolment.
        let taken = services.broker.vaults.budget().await.ok().map(|budget| budget.percent_taken());
        gauge(&mut registry, "vault_room_taken_percent", "How much of the room for new vaults is taken", taken);
    }
    let mut text = String::new();
    match encode(&mut text, &registry) {
        Ok(()) => Response::builder().content_type(CONTENT_TYPE).body(text),
        Err(_) => StatusCode::SERVICE_UNAVAILABLE.into(),
    }
}

/// What is not known is left out, so that it cannot be taken for zero.
fn gauge(registry: &mut Registry, name: &str, help: &str, value: Option<impl TryInto<i64>>) {
    if let Some(value) = value {
        registry.register(name, help, ConstGauge::new(value.try_into().unwrap_or(i64::MAX)));
    }
}

fn add_hsm(registry: &mut Registry, status: &HsmStatus) {
    let capacity = &status.capacity;
    gauge(registry, "hsm_up", "Whether the HSM answered", Some(status.healthy));
    gauge(registry, "hsm_max_objects", "How many objects the HSM holds", capacity.max_objects());
    gauge(registry, "hsm_reserved_objects", "Objects needed once every array is full", Some(capacity.reserved()));
    gauge(registry, "faulty_keys", "Keys in use that are damaged or missing", Some(status.faulty_keys));
    gauge(registry, "retired_keys", "Keys out of use that the HSM has not destroyed", Some(status.retired_keys));
    gauge(registry, "keys_without_backup", "Keys in use that no archive holds", status.keys_in_no_archive);
    let archive = status.last_archive_at.map(|time| time.seconds());
    gauge(registry, "last_backup_timestamp_seconds", "When `halfkey backup` last wrote an archive", archive);

    let Some(cluster) = &status.cluster else { return };
    let found = cluster.description.as_ref();
    let answered = found.is_some() && cluster.error.is_none();
    gauge(registry, "cloudhsm_api_up", "Whether the latest poll of AWS succeeded", Some(answered));
    gauge(registry, "cloudhsm_can_replicate", "Whether new keys may be made", Some(cluster.obstacle().is_none()));
    gauge(registry, "cloudhsm_active_hsms", "Active HSMs in the cluster", found.map(|found| found.active_hsms()));
    gauge(registry, "cloudhsm_active_zones", "Zones with an active HSM", found.map(|found| found.active_zones()));
    let backup = cluster.last_backup_at().map(|time| time.seconds());
    gauge(registry, "cloudhsm_last_backup_timestamp_seconds", "When the newest ready backup was made", backup);
    let help = "Whether a ready backup is newer than the newest key";
    gauge(registry, "cloudhsm_backup_covers_keys", help, status.backup_covers_keys);
}
