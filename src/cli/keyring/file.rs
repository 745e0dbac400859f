//! Finding and opening the files that the keyring's commands name.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail};

use super::ask::Source;
use crate::agent::{Broker, Keyring, Passphrase};
use crate::files;
use crate::protocol::Origin;

pub(super) fn default_path() -> anyhow::Result<PathBuf> {
    let data = env::var_os("XDG_DATA_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    let data = data.or_else(|| Some(env::home_dir()?.join(".local/share")));
    Ok(data.context("there is no home directory; pass --keyring FILE")?.join("halfkey/keyring.json"))
}

pub(super) fn open(path: &Path, passphrase: &Source) -> anyhow::Result<Keyring> {
    open_with(path, passphrase).map(|(keyring, _)| keyring)
}

pub(super) fn open_with(path: &Path, source: &Source) -> anyhow::Result<(Keyring, Passphrase)> {
    if matches!(path.try_exists(), Ok(false)) {
        bail!("there is no keyring at {}; pass --keyring FILE, or run `halfkey keyring create`", path.display());
    }
    Keyring::check_readable(path).with_context(|| path.display().to_string())?;
    let passphrase = source.read()?;
    Ok((Keyring::open(path, &passphrase)?, passphrase))
}

/// The broker at `origin`, trusted by the certificates in `ca_file` if one is given.
pub(super) fn trusted(origin: Origin, ca_file: Option<PathBuf>) -> anyhow::Result<Broker> {
    let broker = Broker::new(origin);
    let Some(path) = ca_file else { return Ok(broker) };
    let context = || format!("cannot use --ca-file {}", path.display());
    broker.trusting(&files::read_text(&path).with_context(context)?).with_context(context)
}
