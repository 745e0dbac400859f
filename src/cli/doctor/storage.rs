//! The disks, the soundness of the database, and the backups.

use super::Report;
use crate::broker::{Clock, health, repair};
use crate::config::Config;
use crate::disk::Space;
use crate::hsm::Hsm;
use crate::store::{HsmKey, Installation, Store};

pub(super) fn check_disks(config: &Config, report: &mut Report) {
    // A folder that is not there is reported by the check of what it should hold.
    for space in health::folders(config).iter().filter_map(|folder| Space::of(folder).ok()) {
        match (space.is_full, space.is_low()) {
            (true, _) => report.fault("disk", space),
            (_, true) => report.warn("disk", space),
            _ => report.ok("disk", space),
        }
    }
}

pub(super) async fn check_database(store: &Store, report: &mut Report) -> anyhow::Result<()> {
    let damage = store.damage().await?;
    for finding in &damage {
        let cure = "Restore the database alone, as docs/how-to/backup.md describes, and keep the present keys";
        report.fault("database", format_args!("it is damaged: {finding}. {cure}"));
    }
    if damage.is_empty() {
        report.ok("database", "its tables are sound");
    }
    store
        .ping(Clock::SYSTEM.now())
        .await
        .map_err(|cause| anyhow::anyhow!("it cannot be written, so no login can succeed: {cause}"))
}

pub(super) async fn check_seals(
    store: &Store,
    hsm: &Hsm,
    installation: &Installation,
    report: &mut Report,
) -> anyhow::Result<()> {
    for finding in repair::unopenable(store, hsm, installation, &Clock::SYSTEM).await? {
        let cure = "Restore the rows from a backup, or enrol the accounts again";
        report.fault("database", format_args!("{finding}. {cure}"));
    }
    Ok(())
}

pub(super) async fn check_backups(config: &Config, store: &Store, report: &Report) -> anyhow::Result<()> {
    let holds_keys = config.hsm.folder().is_some();
    match store.unscoped::<HsmKey>().backup_state().await? {
        (_, 1..) if !holds_keys => report
            .warn("backup", "no archive is newer than the newest key. Run `halfkey backup`, and back up the device"),
        (None, _) => {
            report.warn("backup", "the newest key is in no backup, as none is on record. Run `halfkey backup`")
        }
        (Some(at), 0) if holds_keys => report.ok("backup", format_args!("the archive of {at} holds every key")),
        (Some(at), 0) => {
            report.ok("backup", format_args!("the archive of {at} is newer than every key, and holds none"))
        }
        (Some(at), newer) => report.warn(
            "backup",
            format_args!("the newest key is in no backup: {newer} key(s) were made after {at}. Run `halfkey backup`"),
        ),
    }
    Ok(())
}
