//! An installation that lasts for one run, and its processes.

use std::net::TcpListener;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use reqwest::Method;
use serde::Serialize;
use serde_json::Value;
use tempfile::TempDir;
use uuid::Uuid;

use super::{BenchArgs, part};
use crate::cli::client::{ApiClient, field};
use crate::cli::init;
use crate::files;
use crate::protocol::Origin;

pub(super) struct Scratch {
    pub(super) admin: ApiClient,
    pub(super) sites: Origin,
    pub(super) ca: String,
    /// The first of four: the broker's three, and the floor's.
    port: u16,
    folder: TempDir,
}

/// A server's process, which is killed when this is dropped.
pub(super) struct Running {
    pub(super) origin: Origin,
    process: Child,
}

/// This program, without the caller's settings, which could name a real database or HSM.
fn halfkey() -> anyhow::Result<Command> {
    let mut command = Command::new(std::env::current_exe()?);
    for (name, _) in std::env::vars_os() {
        if name.to_string_lossy().to_uppercase().starts_with("HALFKEY_") || name == "SOFTHSM2_CONF" {
            command.env_remove(name);
        }
    }
    command.env("HALFKEY_LOG__LEVEL", "error").stdin(Stdio::null()).stderr(Stdio::inherit());
    Ok(command)
}

fn free_ports() -> anyhow::Result<u16> {
    let is_free = |port| TcpListener::bind(("127.0.0.1", port)).is_ok();
    // Below the range from which the system picks the client's own ports.
    let candidates = std::iter::repeat_with(|| 20_000 + u16::from_be_bytes(crate::protocol::random::bytes()) % 12_000);
    candidates.take(100).find(|first| (*first..first + 4).all(is_free)).context("cannot find four free ports in a row")
}

fn output_of(command: &mut Command) -> anyhow::Result<Vec<u8>> {
    let output = command.output()?;
    ensure!(output.status.success(), "cannot set up the scratch broker");
    Ok(output.stdout)
}

impl Scratch {
    pub(super) fn create(args: &BenchArgs) -> anyhow::Result<Self> {
        let folder = TempDir::with_prefix_in("halfkey-bench-", &args.dir)
            .with_context(|| format!("cannot make a folder in {}; give another --dir", args.dir.display()))?;
        let (port, mut init) = (free_ports()?, halfkey()?);
        init.args(["init", "--json", "--hsm", args.hsm.as_str(), "--port", &port.to_string(), "--dir"])
            .arg(folder.path());
        init.args(args.database.iter().flat_map(|url| ["--database", url]));
        let made: Value = serde_json::from_slice(&output_of(&mut init)?)?;
        files::create(&folder.path().join(part::MARKER), b"")?;
        let ca = files::read_text(Path::new(field(&made, "ca_file")?))?.to_string();
        let admin =
            ApiClient::new(&field(&made, "admin_url")?.parse()?, &ca, Some(field(&made, "operator_token")?), None)?;
        Ok(Self { admin, sites: field(&made, "sites_url")?.parse()?, ca, port, folder })
    }

    fn part_command(&self, words: &[&str]) -> anyhow::Result<Command> {
        let mut command = halfkey()?;
        command.args(["bench-part", "--dir"]).arg(self.folder.path()).args(words);
        Ok(command)
    }

    /// Runs a [part](super::part) to its end, and returns what it printed.
    pub(super) async fn part(&self, words: &[&str]) -> anyhow::Result<Vec<u8>> {
        let mut command = self.part_command(words)?;
        tokio::task::spawn_blocking(move || output_of(&mut command)).await?
    }

    pub(super) async fn serve(&self) -> anyhow::Result<Running> {
        let process = halfkey()?.args(["serve", "--config"]).arg(self.folder.path().join(init::CONFIG)).spawn()?;
        Running { origin: self.sites.clone(), process }.answering(&self.admin).await
    }

    pub(super) async fn serve_floor(&self, site: Uuid, site_api: &ApiClient) -> anyhow::Result<Running> {
        let (port, mut command) = (self.port + 3, self.part_command(&["floor", &site.to_string()])?);
        let origin: Origin = format!("https://localhost:{port}").parse()?;
        let process = command.env("HALFKEY_LISTEN__SITES", format!("127.0.0.1:{port}")).spawn()?;
        Running { origin: origin.clone(), process }.answering(&site_api.at(origin)).await
    }

    /// From the broker's own metrics.
    pub(super) async fn counts(&self) -> anyhow::Result<Counts> {
        let metrics = self.admin.send(Method::GET, "/metrics", None).await?.text().await?;
        let sum = |name: &str| {
            let lines = metrics.lines().filter(|line| line.starts_with(name));
            lines.filter_map(|line| line.rsplit(' ').next()?.parse::<f64>().ok()).sum()
        };
        Ok(Counts { hsm_jobs: sum("halfkey_hsm_jobs_total"), commits: sum("halfkey_database_commits_total") })
    }
}

#[derive(Clone, Copy, Serialize)]
pub(super) struct Counts {
    pub(super) hsm_jobs: f64,
    pub(super) commits: f64,
}

impl Counts {
    pub(super) fn per_login(self, before: Self, logins: usize) -> Self {
        let logins = logins as f64;
        Self { hsm_jobs: (self.hsm_jobs - before.hsm_jobs) / logins, commits: (self.commits - before.commits) / logins }
    }
}

impl Running {
    async fn answering(mut self, client: &ApiClient) -> anyhow::Result<Self> {
        while client.send(Method::GET, "/healthz", None).await.is_err() {
            if self.process.try_wait()?.is_some() {
                bail!("the scratch broker stopped as it started");
            }
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
        Ok(self)
    }

    pub(super) fn resident_megabytes(&self) -> anyhow::Result<f64> {
        self.megabytes("VmRSS")
    }

    pub(super) fn peak_megabytes(&self) -> anyhow::Result<f64> {
        self.megabytes("VmHWM")
    }

    fn megabytes(&self, name: &str) -> anyhow::Result<f64> {
        Ok(crate::memory::bytes(self.process.id(), name).context("cannot read the broker's memory in /proc")? as f64
            / 1e6)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        drop(self.process.kill());
        drop(self.process.wait());
    }
}
