//! `halfkey restore`

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use zeroize::Zeroizing;

use super::DATABASE;
use super::archive::{self, Manifest};
use super::settings::{PIN_FILE, Settings};
use crate::cli::{init, output};
use crate::config::Config;
use crate::hsm::{Hsm, KeyFiles};
use crate::store::{HsmKey, Lease, Store};
use crate::{broker, files};

#[derive(clap::Args)]
pub(in crate::cli) struct RestoreArgs {
    /// The archive that `halfkey backup` wrote
    #[arg(long, value_name = "FILE")]
    from: PathBuf,
    /// Where to write. It is created if need be, and must be empty
    #[arg(long, value_name = "D")]
    dir: PathBuf,
    /// A file with the HSM's PIN. It is tried on the archive's keys, and copied to D/hsm.pin
    #[arg(long, value_name = "P")]
    pin_file: Option<PathBuf>,
    /// An empty PostgreSQL database, for an archive of one
    #[arg(long, value_name = "URL")]
    database: Option<String>,
}

/// Either finishes, or empties the directory again.
pub(in crate::cli) async fn restore(args: RestoreArgs) -> anyhow::Result<()> {
    let cannot_use = || format!("cannot use the directory {}", args.dir.display());
    files::create_private_dir(&args.dir).with_context(cannot_use)?;
    let dir = std::path::absolute(&args.dir).with_context(cannot_use)?;
    let _alone = File::open(&dir).and_then(|dir| dir.lock().map(|()| dir)).with_context(cannot_use)?;
    // A volume of its own has this folder from the start.
    let entries = || fs::read_dir(&dir).map(|all| all.flatten().filter(|entry| entry.file_name() != "lost+found"));
    ensure!(
        entries()?.next().is_none(),
        "{} is not empty, and restore never overwrites; choose another --dir",
        dir.display()
    );

    match fill(&args, &dir).await {
        Ok(advice) => output::print(advice),
        Err(cause) => {
            for path in entries()?.map(|entry| entry.path()) {
                drop(fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path)));
            }
            Err(cause.context(format!("cannot restore {}", args.from.display())))
        }
    }
}

/// Returns what to tell the operator.
async fn fill(args: &RestoreArgs, dir: &Path) -> anyhow::Result<String> {
    let manifest = archive::unpack(File::open(&args.from)?, dir)?;
    let (copy, config_file) = (dir.join(DATABASE), dir.join(init::CONFIG));
    let url = match (Store::sqlite_copy(&copy), args.database.as_deref()) {
        (Some(file), None) => fs::rename(file, dir.join("halfkey.db")).map(|()| "sqlite:halfkey.db")?,
        (Some(_), Some(_)) => bail!("it is an archive of SQLite, which is restored into --dir; leave --database out"),
        (None, Some(url)) if url.starts_with("postgres") => url,
        (None, _) => bail!("it is an archive of PostgreSQL; name an empty database with --database postgres://…"),
    };
    let holds_keys = [KeyFiles::KEYSTORE, KeyFiles::TOKEN_DIR].iter().any(|name| dir.join(name).exists());
    let mut settings = Settings::read(&config_file)?;
    settings.set(&["database", "url"], Some(url.into()));
    if !holds_keys {
        settings.set(&["hsm", "never_destroy"], Some(true.into()));
    }
    files::replace(&config_file, settings.to_text().as_bytes())?;
    // The environment is left out: it may still name the original's database or keys.
    let config = Config::load_file_alone(&config_file)?;

    if let Some(source) = &args.pin_file {
        let pin =
            files::read_secret(source).with_context(|| format!("cannot read the PIN from {}", source.display()))?;
        files::create(&dir.join(PIN_FILE), Zeroizing::new([pin.as_str(), "\n"].concat()).as_bytes())?;
        if holds_keys {
            Hsm::open(&config.hsm).await.context("the keys do not open with --pin-file")?.close().await;
        }
    }
    config.database.unsupported().iter().for_each(output::note);
    let store = broker::connect(&config).await?;
    let loaded = load(&store, args.database.is_some().then_some(&copy), &manifest).await;
    store.close().await;
    loaded?;
    fs::remove_dir_all(copy)?;
    Ok(advice(args, dir, &manifest, holds_keys))
}

async fn load(store: &Store, postgres_copy: Option<&PathBuf>, manifest: &Manifest) -> anyhow::Result<()> {
    if let Some(copy) = postgres_copy {
        store.load_from(copy).await?;
    }
    store.migrate().await?;
    Lease::end_all(store).await?;
    let (labels, tx) = (store.unscoped::<HsmKey>().labels_in_use().await?, store.begin().await?);
    tx.unscoped::<HsmKey>().mark_backed_up(&labels, manifest.made_at).await?;
    Ok(tx.commit().await?)
}

fn advice(args: &RestoreArgs, dir: &Path, manifest: &Manifest, holds_keys: bool) -> String {
    let mut lines = vec![format!("Halfkey is restored in {}, as it was at {}.", dir.display(), manifest.made_at)];
    lines.push("Whatever was changed or revoked since then must be done again: see docs/how-to/backup.md.".to_owned());
    if args.pin_file.is_none() {
        lines.push(format!("Put the HSM's PIN in {}, with mode 0600.", dir.join(PIN_FILE).display()));
    }
    lines.push("The copy sends no mail until [mail] is set again, so that a drill writes to no user.".to_owned());
    if !manifest.environment.is_empty() {
        lines.push(format!(
            "The backup ran with these set, and does not hold their values: {}.",
            manifest.environment.join(", ")
        ));
    }
    if !holds_keys {
        lines.push(
            "The keys are on a device. If the original still uses it, this copy would destroy the original's keys, so \
             hsm.never_destroy is set. Remove it once the original is gone for good: until then no key rotates."
                .to_owned(),
        );
    }
    let config = dir.join(init::CONFIG);
    lines.push(format!(
        "\nCheck it with:  halfkey doctor --config {0}\nStart it with:  halfkey serve --config {0}",
        config.display()
    ));
    lines.join("\n")
}
