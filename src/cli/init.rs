//! `halfkey init`

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use secrecy::{ExposeSecret, SecretString};
use serde_json::json;

use super::{output, server_certificate};
use crate::broker::Installed;
use crate::config::{self, Config};
use crate::hsm::{self, Backend, Hsm};
use crate::pki::pem;
use crate::store::Store;
use crate::{broker, files};

pub(super) const CONFIG: &str = "halfkey.toml";
pub(super) const CA: &str = "ca.pem";
pub(super) const DEFAULT_PORT: u16 = 8400;

/// All that `init` may write under its directory.
const OWN_FILES: [&str; 11] = [
    CONFIG,
    CA,
    "halfkey.db",
    "halfkey.db-wal",
    "halfkey.db-shm",
    "server.pem",
    "server.key",
    "hsm.pin",
    "keystore",
    "keystore.lock",
    "softhsm",
];

#[derive(clap::Args)]
pub(super) struct InitArgs {
    /// Where to write. It is created if need be, and nothing in it is overwritten
    #[arg(long, value_name = "D")]
    pub(super) dir: PathBuf,
    /// The login listener's port. The admin and sites listeners take the next two
    #[arg(long, value_name = "P", default_value_t = DEFAULT_PORT, value_parser = clap::value_parser!(u16).range(1..=65533))]
    pub(super) port: u16,
    /// Where the keys live. A device's PIN comes from HALFKEY_HSM__PIN or HALFKEY_HSM__PIN_FILE
    #[arg(long, value_enum, default_value = "software")]
    pub(super) hsm: Backend,
    /// postgres://… or sqlite:… [default: SQLite under D]
    #[arg(long, value_name = "URL")]
    pub(super) database: Option<String>,
    /// Print one JSON object
    #[arg(long)]
    pub(super) json: bool,
}

pub(super) struct SetUp {
    pub(super) dir: PathBuf,
    pub(super) config: Config,
    pub(super) operator_token: SecretString,
    invitation_url: SecretString,
}

pub(super) async fn run(args: InitArgs) -> anyhow::Result<()> {
    let SetUp { dir, config, operator_token, invitation_url } = set_up(&args).await?;
    let (config_file, ca_file, urls) = (dir.join(CONFIG), dir.join(CA), &config.urls);
    if args.json {
        return output::print(json!({
            "config": config_file.to_string_lossy(),
            "ca_file": ca_file.to_string_lossy(),
            "operator_token": operator_token.expose_secret(),
            "invitation_url": invitation_url.expose_secret(),
            "login_url": urls.login,
            "admin_url": urls.admin,
            "sites_url": urls.sites,
        }));
    }
    output::print(format_args!(
        "Halfkey is set up in {}.\n\n  \
         Console         {}\n                  Open this link once, within seven days, to become the first operator.\n  \
         Operator token  {}\n                  It is shown only now. Keep it as you would a password.\n  \
         Login           {}\n  Admin API       {}  (reference at /docs)\n  Site API        {}  (its CA is in {})\n\n\
         Start it with:  halfkey serve --config {}",
        dir.display(),
        invitation_url.expose_secret(),
        operator_token.expose_secret(),
        urls.login,
        urls.admin,
        urls.sites,
        ca_file.display(),
        config_file.display(),
    ))
}

/// Either finishes, or removes what it wrote so that it can be run again.
pub(super) async fn set_up(args: &InitArgs) -> anyhow::Result<SetUp> {
    let cannot_use = || format!("cannot use the directory {}", args.dir.display());
    files::create_private_dir(&args.dir).with_context(cannot_use)?;
    let dir = std::path::absolute(&args.dir).with_context(cannot_use)?;
    let _alone = File::open(&dir).and_then(|dir| dir.lock().map(|()| dir)).with_context(cannot_use)?;
    let mut written: Vec<_> = OWN_FILES.iter().map(|name| dir.join(name)).collect();
    for path in &written {
        ensure!(
            path.symlink_metadata().is_err(),
            "{} already exists, and init never overwrites; choose another --dir",
            path.display()
        );
    }
    let outcome = fill(args, &dir, &mut written).await;
    if outcome.is_err() {
        for path in written {
            drop(fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path)));
        }
    }
    outcome.map(|(config, Installed { operator_token, invitation_url })| SetUp {
        dir,
        config,
        operator_token,
        invitation_url,
    })
}

async fn fill(args: &InitArgs, dir: &Path, written: &mut Vec<PathBuf>) -> anyhow::Result<(Config, Installed)> {
    let mut create = |path: &Path, contents: &[u8]| {
        files::create(path, contents).with_context(|| format!("cannot write {}", path.display()))?;
        written.push(path.to_owned());
        anyhow::Ok(())
    };
    let database = args.database.as_deref().unwrap_or("sqlite:halfkey.db");
    create(&dir.join(CONFIG), config::template(args.port, database, &hsm::provision(args.hsm, dir)?).as_bytes())?;
    let config = Config::load(&dir.join(CONFIG))?;
    let unsupported = config.database.unsupported();
    ensure!(unsupported.is_empty(), "{}", unsupported.join("\n"));
    // SQLite would make the file readable by all, and gives its journal the file's mode.
    if let Some(file) = Store::sqlite_file(&config.database.url).filter(|file| !file.exists()) {
        create(&file, b"")?;
    }

    let store = broker::connect(&config).await?;
    let hsm = Hsm::open(&config.hsm).await.context("cannot open the HSM")?;
    let installed = broker::install(&store, &hsm, &config.urls.admin, &broker::Clock::SYSTEM, async |authority| {
        create(&dir.join(CA), pem::encode_certificate(&authority.certificate).as_bytes())?;
        let server = authority.issue_server(&hsm, &server_certificate::hosts(&config), crate::clock::now()).await?;
        create(&dir.join("server.key"), server.key.as_bytes())?;
        create(&dir.join("server.pem"), server.certificate.as_bytes())
    });
    let installed = installed.await;
    store.close().await;
    hsm.close().await;
    Ok((config, installed?))
}
