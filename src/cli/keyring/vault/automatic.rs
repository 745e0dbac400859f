//! What enrolling and logging in do about the vault, unasked.

use super::show;
use crate::agent::{Error, Keyring};
use crate::cli::output;

/// Sends new and renewed keys to the vault, after the command's own work. A failure is only a warning.
pub(in crate::cli::keyring) async fn catch_up(keyring: &mut Keyring) {
    if keyring.has_unsynced_keys() {
        match keyring.sync_briefly().await {
            Ok(moved) => output::note(format_args!("The vault is up to date.{}", show::moves(&moved))),
            Err(error) => warn(&error),
        }
    }
    tell_of_dropped(keyring);
}

/// Comes after each sync.
pub(in crate::cli::keyring) fn tell_of_dropped(keyring: &mut Keyring) {
    if std::mem::take(&mut keyring.has_dropped) {
        output::note(
            "halfkey: warning: the vault had missed a removal, because it was restored or switched off. A passkey, \
             passphrase or recovery code that was added meanwhile has been removed for safety. If it was yours, make it again.",
        );
    }
}

/// Without this, a user would ask the site for an invitation while a good key lies in the vault.
pub(in crate::cli::keyring) fn suggest_sync(keyring: &Keyring, error: &Error) {
    if keyring.vault_number().is_some() && (error.has_code("login_failed") || error.has_code("key_expired")) {
        output::note("Another device may have saved a newer key. Run `halfkey keyring vault sync`, and try again.");
    }
}

fn warn(error: &Error) {
    output::note(format_args!(
        "halfkey: warning: the vault was not updated: {error}. The keys are in the file, and the next login tries again."
    ));
}
