//! What the vault commands print.

use serde_json::json;

use crate::agent::Keyring;
use crate::agent::text::printable;
use crate::agent::vault::{Moved, Secrets, Version};
use crate::cli::keyring::report::Report;
use crate::protocol::vault::{QUESTIONS, Recovery};

pub(super) fn moves(moved: &[Moved]) -> String {
    let line = |Moved { from, to }: &Moved| match from == to {
        true => format!("\nThe key of slot {from} is back."),
        false => format!("\nThe key of slot {from} is now in slot {to}, since another key has slot {from}."),
    };
    moved.iter().map(line).collect()
}

fn number(keyring: &Keyring) -> Option<String> {
    keyring.vault_number().map(|number| number.grouped())
}

impl Report {
    pub(in crate::cli::keyring) fn synced(self, keyring: &Keyring, moved: &[Moved], text: &str) -> anyhow::Result<()> {
        let value = json!({ "number": number(keyring), "moved": moved, "slots": keyring.entries() });
        self.print(&value, &format!("{text}{}", moves(moved)))
    }

    pub(super) fn sheet(self, keyring: &Keyring, recovery: &Recovery, moved: &[Moved]) -> anyhow::Result<()> {
        let (number, broker) = (number(keyring).unwrap_or_default(), keyring.broker().origin().clone());
        let (code, rest) = match recovery {
            Recovery::Code(code) => (
                Some(code.grouped()),
                format!(
                    "Recovery code  {}\n\nWhoever has this sheet can open your keyring. Print it and lock it away: \
                     the code is not shown again.",
                    code.grouped()
                ),
            ),
            Recovery::Answers(_) => (
                None,
                format!(
                    "\n{}\n\nWhoever has the number and can answer these can open your keyring. Answers are easier \
                     to guess than a printed code, so print this sheet and lock it away.",
                    QUESTIONS.join("\n")
                ),
            ),
        };
        let fetch = match keyring.has_pin() {
            true => format!("On a new device:        halfkey keyring vault fetch --broker {broker}\n"),
            false => String::new(),
        };
        let text = format!(
            "HALFKEY RECOVERY SHEET\n\nBroker         {broker}\nVault number   {number}\n{rest}\n\n\
             {fetch}If you forget a secret: halfkey keyring vault recover --broker {broker}{}{}",
            if code.is_none() { " --questions" } else { "" },
            moves(moved)
        );
        self.print(&json!({ "number": number, "broker": broker, "recovery_code": code, "moved": moved }), &text)
    }

    pub(super) fn recovered(self, secrets: &Secrets, moved: &[Moved]) -> anyhow::Result<()> {
        let (pin, phrase, passphrase) = (secrets.pin.expose(), secrets.phrase.expose(), secrets.passphrase.expose());
        let text = format!(
            "Recovered the keyring.\nPIN          {pin}\nLong phrase  {phrase}\nPassphrase   {passphrase}{}",
            moves(moved)
        );
        self.print(&json!({ "pin": pin, "phrase": phrase, "passphrase": passphrase, "moved": moved }), &text)
    }

    pub(super) fn versions(self, keyring: &Keyring, versions: &[Version]) -> anyhow::Result<()> {
        let rows: String =
            versions.iter().map(|it| format!("\n{:<7}  {}", it.version, printable(&it.saved_on))).collect();
        let (number, unsynced) = (number(keyring).unwrap_or_default(), keyring.has_unsynced_keys());
        let state = if unsynced { "lacks some keys: run `halfkey keyring vault sync`" } else { "has this file's keys" };
        let value = json!({ "number": number, "unsynced": unsynced, "versions": versions });
        self.print(&value, &format!("Vault {number} {state}.\nVERSION  SAVED{rows}"))
    }
}
