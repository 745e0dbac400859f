//! `halfkey keyring vault`: backup, roaming and recovery.

mod args;
mod automatic;
mod change;
mod fetch;
mod show;

use std::path::{Path, PathBuf};

use clap::Subcommand;

use self::args::{Place, Questions};
pub(super) use self::automatic::{catch_up, suggest_sync, tell_of_dropped};
pub(super) use self::change::passphrase;
use super::ask::{self, Source};
use super::file::{Opener, open};
use super::report::Report;
use crate::protocol::vault::RecoveryCode;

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
    /// Get the keyring by recovery code or answers. A sheet with a vault number also gives PIN, long phrase and passphrase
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
        /// Also print a new recovery sheet, which ends the old one and any other recovery code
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

pub(super) async fn act(action: Action, path: &Path, opener: &Opener, report: Report) -> anyhow::Result<()> {
    match action {
        Action::Create(questions) => {
            let mut keyring = open(path, opener)?;
            keyring.check_unlinked()?;
            let (secrets, recovery) =
                (change::new_secrets(&keyring)?, questions.or_code(|| Ok(RecoveryCode::random()))?);
            keyring.create_vault(&secrets, &recovery).await?;
            report.sheet(&keyring, &recovery, &[])
        }
        Action::Fetch { place, new_passphrase_file } => {
            fetch::fetch(place, &Source::replacement(new_passphrase_file), path, opener, report).await
        }
        Action::Recover { place, questions } => fetch::recover(place, &questions, path, opener, report).await,
        Action::Sync => {
            let mut keyring = open(path, opener)?;
            let moved = keyring.sync().await?;
            tell_of_dropped(&mut keyring);
            report.synced(&keyring, &moved, "The file and the vault have the same keys.")
        }
        Action::Versions => {
            let mut keyring = open(path, opener)?;
            let versions = keyring.vault_versions().await?;
            report.versions(&keyring, &versions)
        }
        Action::Restore { version } => {
            let mut keyring = open(path, opener)?;
            let moved = keyring.restore(version).await?;
            tell_of_dropped(&mut keyring);
            report.synced(&keyring, &moved, &format!("The keyring has every account's key of version {version}."))
        }
        Action::Change { new_sheet, questions } => {
            let mut keyring = open(path, opener)?;
            let changed = change::access(&mut keyring, new_sheet, &questions, report).await;
            tell_of_dropped(&mut keyring);
            changed
        }
        Action::Unlink => {
            let mut keyring = open(path, opener)?;
            keyring.unlink().await?;
            report.synced(&keyring, &[], "This file no longer syncs. The vault is as it was.")
        }
        Action::Delete { yes } => {
            let mut keyring = open(path, opener)?;
            keyring.remote()?;
            keyring.check_vault_is_optional()?;
            ask::confirm("Delete the vault and its versions for good?", yes)?;
            let moved = keyring.delete_vault().await?;
            report.synced(&keyring, &moved, "Deleted the vault. This file has its keys: back it up.")
        }
    }
}
