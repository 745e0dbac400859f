//! `passphrase` and `vault change` on a linked keyring: the ways into its vault.

use anyhow::{Context, ensure};

use super::args::Questions;
use crate::agent::vault::Secrets;
use crate::agent::{Keyring, Passphrase};
use crate::cli::keyring::input;
use crate::cli::keyring::report::Report;
use crate::cli::output;
use crate::protocol::vault::{Recovery, RecoveryCode};

pub(in crate::cli::keyring) async fn passphrase(
    keyring: &mut Keyring,
    new: Passphrase,
    report: Report,
) -> anyhow::Result<()> {
    const UNCHANGED: &str = "the file keeps its old passphrase";
    if !keyring.is_version_2() {
        let moved = keyring.change_vault_passphrase(&new).await.context(UNCHANGED)?;
        let text = "Changed the passphrase of the keyring and its vault. The recovery sheet still works.\n\
            On each other device, run `halfkey keyring vault fetch` or fetch in the browser.";
        return report.synced(keyring, &moved, text);
    }
    let added = keyring.add_unlocker(new.into()).await.context("no passphrase was changed")?;
    let moved = keyring.remove_others(added).await.context(
        "the new passphrase opens the file, but an old one may still work; run this again, with the new one as both",
    )?;
    let sheet = match (keyring.has_sheet(), warn_if_unsynced(keyring, "passphrase")) {
        (true, false) => " The recovery sheet still works.",
        (true, true) => " The recovery sheet ends at the next sync: run `halfkey keyring vault change --new-sheet`.",
        (false, _) => "",
    };
    let next = match keyring.has_pin() {
        true => "On each device that knows only an old passphrase, run `halfkey keyring vault fetch`.",
        false => "To fetch the keyring with it on another device, set a PIN with `halfkey keyring vault change`.",
    };
    report.synced(keyring, &moved, &format!("Set the keyring's passphrase.{sheet}\n{next}"))
}

pub(super) async fn access(
    keyring: &mut Keyring,
    new_sheet: bool,
    questions: &Questions,
    report: Report,
) -> anyhow::Result<()> {
    keyring.remote()?;
    if keyring.is_version_2() {
        ensure!(!questions.are_chosen(), "a keyring that has had a passkey recovers by a code; pass --new-sheet alone");
        if new_sheet {
            return new_code(keyring, report).await;
        }
    }
    let secrets = new_secrets(keyring)?;
    let fresh_code = || Ok(RecoveryCode::random());
    let recovery = (new_sheet || questions.are_chosen()).then(|| questions.or_code(fresh_code)).transpose()?;
    let changed = keyring.change_access(&secrets, recovery.as_ref()).await;
    match &recovery {
        Some(recovery) if !keyring.is_version_2() => {
            let moved = changed.context("the old sheet may or may not work now, so run this again")?;
            report.sheet(keyring, recovery, &moved)
        }
        _ => {
            let sheet = if keyring.has_sheet() { " The sheet still works." } else { "" };
            let number = keyring.vault_number().map(|number| number.grouped()).unwrap_or_default();
            report.synced(keyring, &changed?, &format!("Set the PIN and long phrase of vault {number}.{sheet}"))
        }
    }
}

/// As in version 1 it sets the PIN too, but only if there is one, and the passphrase is at hand.
async fn new_code(keyring: &mut Keyring, report: Report) -> anyhow::Result<()> {
    let mut moved = Vec::new();
    if keyring.has_pin() && keyring.passphrase().is_some() {
        moved = keyring.change_access(&new_secrets(keyring)?, None).await?;
    }
    let code = RecoveryCode::random();
    let added = keyring.add_unlocker(code.clone().into()).await.context("no recovery code was made")?;
    let removed = keyring.remove_others(added).await;
    if let Ok(more) = &removed {
        moved.extend(more);
        warn_if_unsynced(keyring, "recovery code");
    }
    // After a lost reply this may be the only code that reaches the vault, so it is shown whatever happened.
    report.sheet(keyring, &Recovery::Code(code), &moved)?;
    removed.map(drop).context("an old code or sheet may still work; keep both it and the new one, and run this again")
}

pub(super) fn new_secrets(keyring: &Keyring) -> anyhow::Result<Secrets> {
    let passphrase = keyring.passphrase().cloned().context(
        "a PIN is the way in for a passphrase; open the keyring with that, or set one with `halfkey keyring passphrase`",
    )?;
    let secrets = input::new_access().map(|(pin, phrase)| Secrets { pin, phrase, passphrase })?;
    secrets.check_apart()?;
    Ok(secrets)
}

fn warn_if_unsynced(keyring: &Keyring, secret: &str) -> bool {
    let is_unsynced = keyring.has_unsynced_keys();
    if is_unsynced {
        output::note(format_args!(
            "halfkey: warning: the vault is off or has no room, so only this file has the new {secret}. Run \
             `halfkey keyring vault sync` later, before you add a way in on another device."
        ));
    }
    is_unsynced
}
