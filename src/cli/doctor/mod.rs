//! `halfkey doctor`. Without a flag that asks for a repair it leaves everything as it was.

mod args;
mod certificates;
mod device;
mod keys;
mod login_host;
mod mail;
mod report;
mod storage;
mod vaults;

use anyhow::{Context, ensure};

pub(super) use self::args::DoctorArgs;
use self::report::Report;
use crate::broker;
use crate::config::Config;
use crate::hsm::{Backend, Hsm};
use crate::store::{Installation, Store};

pub(super) async fn run(args: DoctorArgs) -> anyhow::Result<()> {
    let config = Config::load(&args.config)?;
    let mut report = Report::default();
    report.ok("config", args.config.display());
    storage::check_disks(&config, &mut report);
    config.database.unsupported().iter().for_each(|sentence| report.warn("database", sentence));
    let database = open_database(&config, &report).await;
    let database = report.check("database", database);
    let hsm = open_hsm(&config, &report).await;
    let hsm = report.check("hsm", hsm);
    if let Some(hsm) = &hsm {
        let examined = examine(hsm, &report).await;
        report.check("hsm", examined);
    }
    certificates::check_servers(&config, &mut report);
    let checked = mail::check_server(&config, &report).await;
    report.check(mail::TOPIC, checked);
    if let Some((store, installation)) = &database {
        let checked = storage::check_database(store, &mut report).await;
        report.check("database", checked);
        let checked = certificates::check_sites(store, &report).await;
        report.check("certificates", checked);
        let checked = login_host::check(&args, &config, store, &mut report).await;
        report.check("login host", checked);
        let checked = vaults::check(&args, &config.vault, store, &report).await;
        report.check("vault", checked);
        let checked = mail::check_outbox(&config, store, &report).await;
        report.check(mail::TOPIC, checked);
        if let Some(hsm) = &hsm {
            let checked = keys::check(&args, store, hsm, installation, &mut report).await;
            report.check("keys", checked);
            let checked = storage::check_seals(store, hsm, installation, &mut report).await;
            report.check("database", checked);
            let checked = device::check_capacity(store, hsm, &mut report).await;
            report.check("capacity", checked);
            let checked = device::check_cluster(store, hsm, &mut report).await;
            report.check("cluster", checked);
        }
        let checked = storage::check_backups(&config, store, &report).await;
        report.check("backup", checked);
        store.close().await;
    }
    if let Some(hsm) = hsm {
        hsm.close().await;
    }
    ensure!(report.faults == 0, "found {} fault(s); each line above says what to do", report.faults);
    Ok(())
}

async fn open_database(config: &Config, report: &Report) -> anyhow::Result<(Store, Installation)> {
    let store = broker::connect(config).await?;
    let (applied, waiting) = store.migration_state().await?;
    ensure!(applied > 0, broker::NOT_SET_UP);
    ensure!(
        waiting == 0,
        "{waiting} migration(s) are waiting; run `halfkey backup`, and then `halfkey serve`, which applies them"
    );
    let installation = store.installation().await?.context(broker::NOT_SET_UP)?;
    report.ok("database", &config.database);
    Ok((store, installation))
}

async fn open_hsm(config: &Config, report: &Report) -> anyhow::Result<Hsm> {
    let hsm = Hsm::open(&config.hsm).await?;
    hsm.check_health().await?;
    match hsm.profile() {
        profile if profile.backend == Backend::Software => {
            report.warn("hsm", "the software keystore is no HSM; use it for trials only");
        }
        profile => {
            report.ok("hsm", format_args!("{}, in {} custody", profile.backend.as_str(), profile.custody.as_str()))
        }
    }
    if config.hsm.never_destroy {
        report.warn("hsm", "hsm.never_destroy is set, so no key is rotated or destroyed. Only a copy should have it");
    }
    if config.hsm.backend == Backend::Yubihsm && !config.hsm.exportable_under_wrap {
        report.warn("backup", "new keys can never be backed up; docs/yubihsm.md explains hsm.exportable_under_wrap");
    }
    Ok(hsm)
}

async fn examine(hsm: &Hsm, report: &Report) -> anyhow::Result<()> {
    for timing in hsm.examine().await.context("a trial with scratch keys failed")? {
        report.ok("hsm", format_args!("{}: {:.1?}", timing.operation, timing.took));
    }
    if let Some(room) = hsm.room_left().await? {
        report.ok(
            "hsm",
            format_args!("room for {room} more objects; a key pair takes {}", hsm.profile().objects_per_pair()),
        );
    }
    Ok(())
}
