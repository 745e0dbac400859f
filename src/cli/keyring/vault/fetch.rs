//! `vault fetch` and `vault recover`: getting a keyring onto a device that cannot sync.

use std::path::Path;

use anyhow::{Context, anyhow};

use super::args::{Place, Questions};
use super::automatic::catch_up;
use crate::agent::vault::{Moved, Remote, Unlocked};
use crate::agent::{Error, Hand, Keyring, UnlockerKind};
use crate::cli::keyring::ask::Source;
use crate::cli::keyring::file::{self, Opener, STALE_COPY};
use crate::cli::keyring::input;
use crate::cli::keyring::report::Report;
use crate::cli::output;
use crate::protocol::vault::Recovery;

pub(super) async fn fetch(
    place: Place,
    replacement: &Source,
    path: &Path,
    opener: &Opener,
    report: Report,
) -> anyhow::Result<()> {
    // With --broker the existing file need not open yet, since the vault's copy may hold its master.
    let (mut existing, mut passphrase) = (None, None);
    if path.exists() {
        let unlockers = file::unlockers_of(path)?;
        if !place.is_given() || opener.by_code {
            existing = Some(file::open(path, opener)?);
        } else if unlockers.contains(&UnlockerKind::Passphrase) {
            existing = match Keyring::open(path, passphrase.insert(opener.passphrase.read()?)) {
                Err(Error::WrongPassphrase) => None,
                opened => Some(opened?),
            };
        }
    }
    if existing.as_ref().is_some_and(|keyring| keyring.is_version_2() && !keyring.has_pin()) {
        output::note(
            "The vault had no PIN at this file's last sync. Set one on the keyring page, or run \
             `halfkey keyring vault recover` with a recovery code.",
        );
    }
    let broker = place.broker(existing.as_ref())?;
    let remote = Remote::new(broker.clone(), input::number(existing.as_ref().and_then(Keyring::vault_number))?)?;
    let pin = input::pin()?;
    let fetched = remote.fetch(&pin, &input::characters(remote.positions().await?)?).await?;

    let (mut keyring, unlocked) = if let Some(keyring) = existing {
        let unlocked = match fetched.open_like(&keyring)? {
            Some(unlocked) => unlocked,
            None => fetched.open(replacement.read_as("The vault's passphrase")?.into())?,
        };
        (keyring, unlocked)
    } else {
        let unlocked = fetched.open(passphrase.map_or_else(|| opener.passphrase.read(), Ok)?.into())?;
        if !path.exists() {
            let keyring = unlocked.adopt(path, &broker)?;
            return report.synced(&keyring, &[], &format!("Fetched the keyring to {}.", path.display()));
        }
        (unlocked.open_file(path)?.ok_or_else(|| anyhow!("{STALE_COPY}"))?, unlocked)
    };
    let moved = merge(&mut keyring, unlocked).await?;
    let text = match keyring.is_version_2() {
        true => "Merged the file and the vault, with their passkeys, passphrases and codes.",
        false => "Merged the file and the vault. The file has the vault's passphrase.",
    };
    report.synced(&keyring, &moved, text)
}

pub(super) async fn recover(
    place: Place,
    questions: &Questions,
    path: &Path,
    opener: &Opener,
    report: Report,
) -> anyhow::Result<()> {
    if path.exists() {
        file::unlockers_of(path)?;
    }
    let broker = place.broker(None)?;
    let recovery = questions.or_code(input::code)?;
    let mut opened = None;
    if let Recovery::Code(code) = &recovery
        && let Some(fetched) = Remote::by_code(broker.clone(), code).await?
    {
        opened = Some((fetched.open(Hand::from(code.clone()))?, None));
    }
    let (unlocked, secrets) = match opened {
        Some(opened) => opened,
        None => {
            let number = match recovery {
                Recovery::Code(_) => input::number_on_sheet(),
                Recovery::Answers(_) => input::number(None),
            };
            let (fetched, secrets) = Remote::new(broker.clone(), number?)?.recover(&recovery).await?;
            (fetched.open(secrets.passphrase.clone().into())?, Some(secrets))
        }
    };

    let (keyring, moved) = if path.exists() {
        let by_sheet = || Keyring::open(path, &secrets.as_ref()?.passphrase).ok();
        let mut keyring = unlocked.open_file(path)?.or_else(by_sheet).map_or_else(|| file::open(path, opener), Ok).context(
            "the existing file has another passphrase than the vault; give it, or recover to another --keyring FILE",
        )?;
        let moved = merge(&mut keyring, unlocked).await?;
        (keyring, moved)
    } else {
        (unlocked.adopt(path, &broker)?, Vec::new())
    };
    match secrets {
        Some(secrets) => report.recovered(&secrets, &moved),
        None => {
            let text = "Recovered the keyring. Open it with --recovery-code, or set a passphrase with \
                `halfkey keyring --recovery-code passphrase`.";
            report.synced(&keyring, &moved, text)
        }
    }
}

async fn merge(keyring: &mut Keyring, unlocked: Unlocked) -> anyhow::Result<Vec<Moved>> {
    let moved = unlocked.merge_into(keyring).await?;
    catch_up(keyring).await;
    Ok(moved)
}
