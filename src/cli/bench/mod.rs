//! `halfkey bench`. `docs/performance.md` gives the method.

mod args;
mod load;
mod part;
mod passwords;
mod report;
mod scratch;
mod soak;
mod users;

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::ensure;
use serde_json::json;
use tokio::signal::unix::{SignalKind, signal};

pub(super) use args::BenchArgs;
pub(super) use part::{PartArgs, run_part};

use super::output;
use crate::hsm::Backend;
use args::Measure;
use load::{Load, compare};
use report::{Memory, Report};
use scratch::{Running, Scratch};
use users::Users;

/// The sessions that are checked over and over.
const SESSIONS: usize = 2000;
const ROTATIONS: usize = 9;

pub(super) async fn run(args: BenchArgs) -> anyhow::Result<()> {
    ensure!(matches!(args.hsm, Backend::Softhsm | Backend::Software), "--hsm must be softhsm or software");
    ensure!(args.accounts >= args.sites, "--accounts must be at least --sites");
    ensure!(
        args.connections >= args.sites,
        "--connections must be at least --sites, or some sites would get no logins"
    );
    ensure!(
        args.database.as_ref().is_none_or(|url| url.starts_with("postgres")),
        "--database must be a postgres:// URL; leave it out for SQLite"
    );
    if cfg!(debug_assertions) {
        output::note("This is a debug build, so the figures say nothing of a release. Use `cargo run --release`.");
    }
    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    // Dropping the run stops its processes and removes its folder.
    let report = tokio::select! {
        report = measure(&args) => report?,
        _ = interrupt.recv() => anyhow::bail!("interrupted"),
        _ = terminate.recv() => anyhow::bail!("interrupted"),
    };
    if args.json { output::print(json!(report)) } else { output::print(report) }
}

async fn measure(args: &BenchArgs) -> anyhow::Result<Report> {
    output::note(format_args!("Setting up {} account(s) in {} site(s).", args.accounts, args.sites));
    let scratch = Scratch::create(args)?;
    let users = {
        let _broker = scratch.serve().await?;
        Arc::new(Users::enrol(&scratch, args).await?)
    };
    scratch.part(&["seed", &(args.accounts / args.sites).to_string()]).await?;
    let broker = scratch.serve().await?;
    let mut report = Report::new(args, scratch.admin.get("/v1/hsm").await?, broker.resident_megabytes()?);
    if let Some(minutes) = args.soak {
        report.soak = soak::run(&scratch, &broker, &users, args.connections, minutes).await?;
        return Ok(report);
    }

    let site = users.first()?;
    let floor = scratch.serve_floor(site.id, &site.api).await?;
    let time = Duration::from_secs(args.seconds.into());
    let wants = |measure| args.only.is_empty() || args.only.contains(&measure);
    if wants(Measure::Keyring) {
        output::note("Timing keyring logins.");
        let (real, bare) =
            (Load::logins(&users, args.connections), Load::floor_logins(&users, &floor, args.connections));
        let before = scratch.counts().await?;
        let (mut comparison, logins) = compare(&real, &bare, time).await?;
        comparison.cost = Some(scratch.counts().await?.per_login(before, logins));
        report.keyring = Some(comparison);
        report.memory = Memory { keyring_peak: Some(broker.peak_megabytes()?), ..report.memory };
    }
    if wants(Measure::Sessions) {
        output::note("Timing session checks.");
        report.sessions = Some(session_checks(&users, &floor, args.connections, time).await?);
    }
    if wants(Measure::Passwords) {
        output::note("Timing password logins.");
        report.passwords = Some(passwords::compare(&scratch, users.first()?, time).await?);
    }
    if wants(Measure::Rotation) {
        report.rotation_ms = Some(rotation_time(&scratch, &users).await?);
    }
    Ok(report)
}

async fn session_checks(
    users: &Users,
    floor: &Running,
    connections: u32,
    time: Duration,
) -> anyhow::Result<load::Comparison> {
    let (site, mut bodies) = (users.first()?, Vec::new());
    for number in (0..users.per_site).take(SESSIONS) {
        bodies.push(json!({ "token": site.log_in(&site.api, number).await? }).to_string());
    }
    let bodies = Arc::new(bodies);
    let checks = |api| Load::session_checks(api, Arc::clone(&bodies), connections);
    Ok(compare(&checks(site.api.clone()), &checks(site.api.at(floor.origin.clone())), time).await?.0)
}

/// The median time of a rotation. The accounts are on the newest key, so the rotations destroy nobody's key.
async fn rotation_time(scratch: &Scratch, users: &Users) -> anyhow::Result<f64> {
    let (path, mut times) = (format!("/v1/sites/{}/rotations", users.first()?.id), Vec::new());
    for _ in 0..ROTATIONS {
        let start = Instant::now();
        scratch.admin.post(&path, json!({})).await?;
        times.push(start.elapsed());
    }
    Ok(load::percentile_ms(&mut times, 50))
}
