//! The HSM's room, its cluster and its backups.

use super::Report;
use crate::broker::Capacity;
use crate::hsm::{Backend, Hsm};
use crate::store::{Census, HsmKey, KeyKind, Store};

pub(super) async fn check_capacity(store: &Store, hsm: &Hsm, report: &mut Report) -> anyhow::Result<()> {
    let profile = hsm.profile();
    let capacity = Capacity::new(profile, &Census::take(store).await?);
    let (Some(most), Some(room), Some(sites)) =
        (profile.max_objects, hsm.room_left().await?, capacity.room_for_sites())
    else {
        return Ok(());
    };
    let objects = |kind| if matches!(kind, KeyKind::Secret | KeyKind::Root) { 1 } else { profile.objects_per_pair() };
    let ours: u64 = store.unscoped::<HsmKey>().all().await?.iter().map(|key| objects(key.kind)).sum();
    let (reserved, strangers) = (capacity.reserved(), (most - room).saturating_sub(ours));
    if reserved > most {
        let cure = "Lower a site's max_keys, or delete a site";
        report.fault("capacity", format_args!("full arrays need {reserved} objects, and the HSM holds {most}. {cure}"));
    } else {
        report.ok("capacity", format_args!("{reserved} of {most} objects are reserved; {sites} more site(s) fit"));
    }
    if strangers > 0 {
        let cure = "Unless hsm.max_objects already allows for them, lower it by as many";
        report
            .warn("capacity", format_args!("the HSM holds {strangers} object(s) that are not this database's. {cure}"));
    }
    Ok(())
}

pub(super) async fn check_cluster(store: &Store, hsm: &Hsm, report: &mut Report) -> anyhow::Result<()> {
    let Some(cluster) = hsm.cluster() else {
        if hsm.profile().backend == Backend::Cloudhsm {
            report.warn("cluster", "set hsm.cluster_id to have the cluster's state and backups watched");
        }
        return Ok(());
    };
    let view = cluster.polled().await;
    if let Some(found) = &view.description {
        let hsms: Vec<_> = found.hsms.iter().map(|hsm| format!("{} {} in {}", hsm.id, hsm.state, hsm.zone)).collect();
        match view.obstacle() {
            None => report.ok("cluster", format_args!("{} is {}: {}", view.id, found.state, hsms.join(", "))),
            Some(why) => report.fault("cluster", format_args!("rotation waits: {why}. Add or replace an HSM")),
        }
        if found.active_zones() == 1 {
            report.warn("cluster", "every active HSM is in one zone; add one in another");
        }
    }
    let cure = "AWS makes one at least every 24 hours; see docs/cloudhsm.md";
    match (view.backup_covers(store.unscoped::<HsmKey>().last_made_at().await?), view.last_backup_at()) {
        (Some(true), Some(time)) => report.ok("backup", format_args!("the backup of {time} is newer than every key")),
        (Some(_), _) => report.warn("backup", format_args!("no ready backup is newer than the newest key. {cure}")),
        (None, _) => {}
    }
    view.error.map_or(Ok(()), |cause| Err(anyhow::Error::msg(cause)))
}
