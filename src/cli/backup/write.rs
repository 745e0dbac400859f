//! `halfkey backup`

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::settings::Settings;
use super::{DATABASE, archive};
use crate::broker::health::{Finding, try_key};
use crate::cli::{init, output};
use crate::config::Config;
use crate::hsm::{Hsm, HsmConfig, KeyFiles};
use crate::pki::pem;
use crate::store::{HsmKey, Store};
use crate::{broker, clock, files};

#[derive(clap::Args)]
pub(in crate::cli) struct BackupArgs {
    /// The halfkey.toml of the installation
    #[arg(long, value_name = "FILE", env = "HALFKEY_CONFIG")]
    config: PathBuf,
    /// The archive to write. It must not exist, and its disk needs room for twice the database
    #[arg(long, value_name = "FILE")]
    to: PathBuf,
}

pub(in crate::cli) async fn back_up(args: BackupArgs) -> anyhow::Result<()> {
    let (config, to) = (Config::load(&args.config)?, std::path::absolute(&args.to)?);
    ensure!(
        to.symlink_metadata().is_err(),
        "{} already exists, and backup never overwrites; choose another name",
        to.display()
    );
    config.database.unsupported().iter().for_each(output::note);
    let store = broker::connect(&config).await?;
    let outcome = write(&args.config, &config, &store, &to).await;
    store.close().await;
    let keys = match outcome.with_context(|| format!("cannot write {}", to.display()))? {
        Keys::Sound => "the keys",
        Keys::OnDevice => "none of the keys, which you must back up on the device now",
        Keys::Faulty(cause) => bail!(
            "wrote {}, but not all of its keys work: {cause:#}. Keep the older archives, and run `halfkey doctor`",
            to.display()
        ),
    };
    output::print(format_args!(
        "Wrote {}. It holds the database, the settings, the TLS certificates and {keys}.\n\
         It does not hold the PIN, without which it is of no use. Keep that in another place.",
        to.display()
    ))
}

/// What became of the keys.
enum Keys {
    Sound,
    Faulty(anyhow::Error),
    OnDevice,
}

/// Opens the copied keys as a restored broker would, and tries those of the `labels`.
async fn try_copy(config: &HsmConfig, store: &Store, labels: &[String]) -> anyhow::Result<()> {
    let hsm = Hsm::open(config).await?;
    let outcome = async {
        for label in labels {
            let Some(key) = store.unscoped::<HsmKey>().labelled(label).await? else { continue };
            ensure!(!matches!(try_key(store, &hsm, &key).await?, Finding::Faulty(_)), "{label} is missing or damaged");
        }
        Ok(())
    };
    let outcome = outcome.await;
    hsm.close().await;
    outcome
}

async fn write(config_file: &Path, config: &Config, store: &Store, to: &Path) -> anyhow::Result<Keys> {
    let (applied, waiting) = store.migration_state().await?;
    ensure!(applied > 0, broker::NOT_SET_UP);
    let installation = store.installation().await?.context(broker::NOT_SET_UP)?;
    let beside = to.parent().context("it is no file's name")?;
    let staging = tempfile::Builder::new()
        .prefix(".halfkey-backup-")
        .permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700))
        .tempdir_in(beside)?;
    let folder = staging.path().join("contents");
    files::create_private_dir(&folder.join(DATABASE))?;

    // No key is made or destroyed from here until the copy of the database is fixed, so the two agree.
    let mut keys = KeyFiles::read(&config.hsm)?;
    let (key_files, made_at) = (keys.as_mut().map(|keys| std::mem::take(&mut keys.contents)), clock::now());
    let labels = store.unscoped::<HsmKey>().labels_in_use().await?;
    let copied = store.copy_into(&folder.join(DATABASE), || drop(keys)).await;
    copied.context("cannot copy the database into that folder, which needs room for twice its size")?;
    // An older version's broker, which may be serving before an upgrade, takes no lock on a SoftHSM token.
    if waiting > 0 {
        let again = KeyFiles::read(&config.hsm)?.map(|keys| keys.contents.into_keys().collect::<Vec<_>>());
        let first = key_files.as_ref().map(|files| files.keys().cloned().collect());
        ensure!(again == first, "the keys changed meanwhile; run the backup again");
    }

    let mut settings = Settings::read(config_file)?;
    for (name, source) in settings.detach(config, key_files.is_some()) {
        match fs::copy(&source, folder.join(&name)) {
            // `serve` issues the site API's certificate again.
            Err(cause) if cause.kind() == ErrorKind::NotFound && name.starts_with("server.") => {}
            outcome => drop(outcome.with_context(|| format!("cannot copy {}", source.display()))?),
        }
    }
    fs::write(folder.join(init::CONFIG), settings.to_text())?;
    fs::write(folder.join(init::CA), pem::encode_certificate(&installation.ca_certificate))?;
    for (name, bytes) in key_files.iter().flatten() {
        let path = folder.join(name);
        files::create_private_dir(path.parent().unwrap_or(&folder))?;
        fs::write(path, bytes)?;
    }

    let names = std::env::vars_os().map(|(name, _)| name.to_string_lossy().into_owned());
    let environment = names.filter(|name| name.starts_with("HALFKEY_") && name.contains("__")).collect();
    let file = tempfile::NamedTempFile::new_in(staging.path())?;
    archive::pack(&folder, made_at, environment, file.as_file())?;
    file.as_file().sync_all()?;
    file.persist_noclobber(to)?;
    File::open(beside)?.sync_all()?;

    // An older version's rows cannot be read before the upgrade, so then the keys are only opened.
    let labels = if waiting == 0 { labels } else { Vec::new() };
    if key_files.is_some()
        && let Err(cause) = try_copy(&config.hsm.for_copy_in(&folder), store, &labels).await
    {
        return Ok(Keys::Faulty(cause));
    }
    if waiting == 0 {
        let marked = async {
            let tx = store.begin().await?;
            tx.unscoped::<HsmKey>().mark_backed_up(&labels, made_at).await?;
            tx.commit().await
        };
        if let Err(cause) = marked.await {
            output::note(format_args!("The archive is whole, but the database could not note it: {cause}"));
        }
    }
    Ok(if key_files.is_some() { Keys::Sound } else { Keys::OnDevice })
}
