//! Finding and opening the files that the keyring's commands name.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, bail};

use super::ask::Source;
use super::input;
use crate::agent::{Broker, Error, Hand, Keyring, UnlockerKind};
use crate::files;
use crate::protocol::Origin;

/// Whether a file is linked shows only once it is open, so this is said of every file.
pub(super) const STALE_COPY: &str = "a passphrase that was changed on another device does not open this copy; \
    `halfkey keyring vault fetch` with the old passphrase and the PIN moves the copy to the new one, and so does \
    `halfkey keyring vault recover` with a recovery code";

/// How the user means to open the keyring.
pub(super) struct Opener {
    pub(super) passphrase: Source,
    pub(super) by_code: bool,
}

impl Opener {
    fn hand(&self, unlockers: &[UnlockerKind]) -> anyhow::Result<Hand> {
        let [has_passphrase, has_code] =
            [UnlockerKind::Passphrase, UnlockerKind::Code].map(|it| unlockers.contains(&it));
        let prefers_code = !has_passphrase || (input::is_code_given() && !self.passphrase.is_given());
        match (has_passphrase, has_code) {
            (false, false) => bail!(
                "only a passkey opens this keyring, and the command line cannot use one; make a recovery code or set a \
                 passphrase on the keyring page, and then get the keyring again"
            ),
            (_, true) if self.by_code || prefers_code => Ok(input::code()?.into()),
            _ if self.by_code => bail!(
                "no recovery code opens this copy of the keyring; give its passphrase, or run `halfkey keyring vault recover`"
            ),
            _ => Ok(self.passphrase.read()?.into()),
        }
    }
}

pub(super) fn default_path() -> anyhow::Result<PathBuf> {
    let data = env::var_os("XDG_DATA_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    let data = data.or_else(|| Some(env::home_dir()?.join(".local/share")));
    Ok(data.context("there is no home directory; pass --keyring FILE")?.join("halfkey/keyring.json"))
}

pub(super) fn open(path: &Path, opener: &Opener) -> anyhow::Result<Keyring> {
    Keyring::open_with(path, opener.hand(&unlockers_of(path)?)?).map_err(|error| match error {
        Error::WrongPassphrase => anyhow!("{error}. Also, {STALE_COPY}"),
        error => error.into(),
    })
}

/// Fails on a file that nothing would open, so that no secret is asked for in vain.
pub(super) fn unlockers_of(path: &Path) -> anyhow::Result<Vec<UnlockerKind>> {
    if matches!(path.try_exists(), Ok(false)) {
        bail!("there is no keyring at {}; pass --keyring FILE, or run `halfkey keyring create`", path.display());
    }
    Keyring::unlockers_of(path).with_context(|| path.display().to_string())
}

/// The broker at `origin`, trusted by the certificates in `ca_file` if one is given.
pub(super) fn trusted(origin: Origin, ca_file: Option<PathBuf>) -> anyhow::Result<Broker> {
    let broker = Broker::new(origin);
    let Some(path) = ca_file else { return Ok(broker) };
    let context = || format!("cannot use --ca-file {}", path.display());
    broker.trusting(&files::read_text(&path).with_context(context)?).with_context(context)
}
