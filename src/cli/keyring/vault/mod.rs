//! `halfkey keyring vault`: backup, roaming and recovery.

mod input;
mod show;

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::{Args, Subcommand};

use super::ask::{self, Source};
use super::file::{open, open_with, trusted};
use super::report::Report;
use crate::agent::vault::{Fetched, Moved, Remote, Secrets};
use crate::agent::{Error, Keyring, Passphrase};
use crate::cli::output;
use crate::protocol::Origin;
use crate::protocol::vault::{Recovery, RecoveryCode};

#[derive(Subcommand)]
pub(super) enum Action {
    /// Put the keyring in a new vault, and print its recovery sheet
    Create(Questions),
    /// Get the keyring by vault number, PIN, long phrase and passphrase. An existing file is merged with it
    Fetch {
        #[command(flatten)]
        place: Place,
        /// For an existing file: read the vault's changed passphrase from this file, rather than from
        /// HALFKEY_NEW_PASSPHRASE or a prompt
        #[arg(long, value_name = "FILE")]
        new_passphrase_file: Option<PathBuf>,
    },
    /// Get the keyring, and show its PIN, long phrase and passphrase, by recovery code or answers
    Recover {
        #[command(flatten)]
        place: Place,
        #[command(flatten)]
        questions: Questions,
    },
    /// Merge the file and the vault now
    Sync,
    /// Show the vault number and the versions that are kept
    Versions,
    /// Bring back the keys that only an earlier version has. No key is removed
    Restore {
        /// As `versions` shows it
        #[arg(id = "restored", value_name = "VERSION")]
        version: i64,
    },
    /// Set the PIN and the long phrase. Give the present one for the one that is to stay
    Change {
        /// Also print a new recovery sheet, which ends the old one
        #[arg(long)]
        new_sheet: bool,
        #[command(flatten)]
        questions: Questions,
    },
    /// Stop syncing this file, and leave the vault as it is
    Unlink,
    /// Delete the vault for every device. This file keeps its keys
    Delete {
        /// Do not ask
        #[arg(long, short)]
        yes: bool,
    },
}

#[derive(Args)]
pub(super) struct Place {
    /// The broker's login URL. An existing keyring knows its own
    #[arg(long, value_name = "URL")]
    broker: Option<Origin>,
    /// Trust these PEM certificates for the broker, in place of the system's
    #[arg(long, value_name = "FILE", requires = "broker")]
    ca_file: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Questions {
    /// Recover by five questions, which is weaker than by a printed code
    #[arg(long)]
    questions: bool,
    /// Read the five answers from this file, one on each line
    #[arg(long, value_name = "FILE")]
    answers_file: Option<PathBuf>,
}

impl Questions {
    fn are_chosen(&self) -> bool {
        self.questions || self.answers_file.is_some()
    }

    fn or_code(&self, code: impl FnOnce() -> anyhow::Result<RecoveryCode>) -> anyhow::Result<Recovery> {
        if self.are_chosen() {
            input::answers(self.answers_file.as_deref()).map(Recovery::Answers)
        } else {
            code().map(Recovery::Code)
        }
    }
}

impl Place {
    fn remote(self, keyring: Option<&Keyring>) -> anyhow::Result<Remote> {
        let given = self.broker.map(|origin| trusted(origin, self.ca_file)).transpose()?;
        let broker = given.or(keyring.map(Keyring::broker)).context("pass --broker URL, as on the recovery sheet")?;
        Ok(Remote::new(broker, input::number(keyring.and_then(Keyring::vault_number))?)?)
    }
}

pub(super) async fn act(action: Action, path: &Path, source: &Source, report: Report) -> anyhow::Result<()> {
    let fresh_code = || Ok(RecoveryCode::random());
    match action {
        Action::Create(questions) => {
            let (mut keyring, passphrase) = open_with(path, source)?;
            keyring.check_unlinked()?;
            let (secrets, recovery) = (new_secrets(passphrase)?, questions.or_code(fresh_code)?);
            keyring.create_vault(&secrets, &recovery).await?;
            report.sheet(&keyring, &recovery, &[])
        }
        Action::Fetch { place, new_passphrase_file } => {
            let existing = path.exists().then(|| open_with(path, source)).transpose()?;
            let remote = place.remote(existing.as_ref().map(|(keyring, _)| keyring))?;
            let pin = input::pin()?;
            let fetched = remote.fetch(&pin, &input::characters(remote.positions().await?)?).await?;
            let Some((mut keyring, mut passphrase)) = existing else {
                let keyring = Keyring::adopt(path, &remote, &fetched, &source.read()?)?;
                return report.synced(&keyring, &[], &format!("Fetched the keyring to {}.", path.display()));
            };
            if !keyring.opens(&fetched) {
                passphrase = Source::replacement(new_passphrase_file).read_as("The vault's passphrase")?;
            }
            let moved = relink(&mut keyring, &fetched, &passphrase).await?;
            report.synced(&keyring, &moved, "Merged the file and the vault. The file has the vault's passphrase.")
        }
        Action::Recover { place, questions } => {
            if path.exists() {
                Keyring::check_readable(path).with_context(|| path.display().to_string())?;
            }
            let remote = place.remote(None)?;
            let (fetched, secrets) = remote.recover(&questions.or_code(input::code)?).await?;
            if !path.exists() {
                Keyring::adopt(path, &remote, &fetched, &secrets.passphrase)?;
                return report.recovered(&secrets, &[]);
            }
            let mut keyring = Keyring::open(path, &secrets.passphrase).or_else(|_| open(path, source)).context(
                "the existing file has another passphrase than the vault; give it, or recover to another --keyring FILE",
            )?;
            report.recovered(&secrets, &relink(&mut keyring, &fetched, &secrets.passphrase).await?)
        }
        Action::Sync => {
            let mut keyring = open(path, source)?;
            let moved = keyring.sync().await?;
            report.synced(&keyring, &moved, "The file and the vault have the same keys.")
        }
        Action::Versions => {
            let keyring = open(path, source)?;
            report.versions(&keyring, &keyring.vault_versions().await?)
        }
        Action::Restore { version } => {
            let mut keyring = open(path, source)?;
            let moved = keyring.restore(version).await?;
            report.synced(&keyring, &moved, &format!("The keyring has every account's key of version {version}."))
        }
        Action::Change { new_sheet, questions } => {
            let (mut keyring, passphrase) = open_with(path, source)?;
            keyring.remote()?;
            let secrets = new_secrets(passphrase)?;
            let recovery = (new_sheet || questions.are_chosen()).then(|| questions.or_code(fresh_code)).transpose()?;
            let changed = keyring.change_access(&secrets, recovery.as_ref()).await;
            match &recovery {
                Some(recovery) => {
                    let moved = changed.context("the old sheet may or may not work now, so run this again")?;
                    report.sheet(&keyring, recovery, &moved)
                }
                None => report.synced(&keyring, &changed?, "Set the PIN and long phrase. The sheet still works."),
            }
        }
        Action::Unlink => {
            let mut keyring = open(path, source)?;
            keyring.unlink().await?;
            report.synced(&keyring, &[], "This file no longer syncs. The vault is as it was.")
        }
        Action::Delete { yes } => {
            let mut keyring = open(path, source)?;
            keyring.remote()?;
            if !yes {
                let answer: String = ask::visible("Delete the vault and its versions for good? [y/N]", "--yes")?;
                ensure!(matches!(answer.to_lowercase().as_str(), "y" | "yes"), "nothing was changed");
            }
            let moved = keyring.delete_vault().await?;
            report.synced(&keyring, &moved, "Deleted the vault. This file has its keys: back it up.")
        }
    }
}

fn new_secrets(passphrase: Passphrase) -> anyhow::Result<Secrets> {
    let secrets = input::new_access().map(|(pin, phrase)| Secrets { pin, phrase, passphrase })?;
    secrets.check_apart()?;
    Ok(secrets)
}

async fn relink(keyring: &mut Keyring, fetched: &Fetched, passphrase: &Passphrase) -> anyhow::Result<Vec<Moved>> {
    let moved = keyring.relink(fetched, passphrase).await?;
    catch_up(keyring).await;
    Ok(moved)
}

/// Sends new and renewed keys to the vault, after the command's own work. A failure is only a warning.
pub(super) async fn catch_up(keyring: &mut Keyring) {
    if keyring.has_unsynced_keys() {
        match keyring.sync_briefly().await {
            Ok(moved) => output::note(format_args!("The vault is up to date.{}", show::moves(&moved))),
            Err(error) => warn(&error),
        }
    }
}

/// Without this, a user would ask the site for an invitation while a good key lies in the vault.
pub(super) fn suggest_sync(keyring: &Keyring, error: &Error) {
    if keyring.vault_number().is_some() && (error.has_code("login_failed") || error.has_code("key_expired")) {
        output::note("Another device may have saved a newer key. Run `halfkey keyring vault sync`, and try again.");
    }
}

fn warn(error: &Error) {
    output::note(format_args!(
        "halfkey: warning: the vault was not updated: {error}. The keys are in the file, and the next login tries again."
    ));
}
