//! A keyring and its vault. `docs/vault.md` gives the protocol.
//!
//! The vault changes first and the file second, and no lock is held meanwhile. Whatever stops between
//! the two, the file still has all its keys, and the next sync or fetch merges them.

mod exchange;
mod fetched;
mod merge;
mod remote;
mod replace;
mod retire;

use std::time::Duration;

use serde::de::IgnoredAny;
use serde_json::json;

pub(crate) use self::exchange::Version;
use self::exchange::{Change, Found, Read, stored};
pub(crate) use self::fetched::Unlocked;
pub(crate) use self::merge::Moved;
use self::remote::joined;
pub(crate) use self::remote::{Remote, Secrets};
use super::envelope::FileKey;
use super::unlocker::PublicKey;
use super::vault_link::VaultLink;
use super::{Error, Keyring, Passphrase};
use crate::protocol::vault::{Recovery, VaultNumber};

/// For each request of a sync that the user did not ask for.
const BRIEFLY: Duration = Duration::from_secs(5);

impl Keyring {
    pub(crate) fn vault_number(&self) -> Option<VaultNumber> {
        self.contents.vault.as_ref()?.number.parse().ok()
    }

    /// Whether there is a vault, and it may lack a key.
    pub(crate) fn has_unsynced_keys(&self) -> bool {
        self.contents.vault.as_ref().is_some_and(|link| link.synced != self.contents.digest())
    }

    pub(crate) fn has_pin(&self) -> bool {
        self.contents.vault.as_ref().is_some_and(|link| !link.no_pin)
    }

    /// Whether a version 1 recovery sheet works.
    pub(crate) fn has_sheet(&self) -> bool {
        self.contents.vault.as_ref().is_some_and(|link| link.recovery_key.is_some())
    }

    /// `secrets.passphrase` must be this keyring's.
    pub(crate) async fn create_vault(&mut self, secrets: &Secrets, recovery: &Recovery) -> Result<VaultNumber, Error> {
        self.reload()?;
        self.check_unlinked()?;
        let remote = Remote::new(self.broker(), VaultNumber::random())?;
        let (key, proof) = remote.recovery_part(recovery)?;
        let (mut copy, sheet) = (self.opened(), PublicKey(key.public));
        copy.contents.vault = Some(VaultLink {
            number: remote.number.expose().to_owned(),
            recovery_key: Some(sheet),
            synced: copy.contents.digest(),
            no_pin: false,
            unknown: Default::default(),
        });
        let parts = json!({
            "access": remote.access_part(&secrets.pin, &secrets.phrase, Some(sheet))?,
            "passphrase": remote.passphrase_part(&copy.key.master, &secrets.passphrase, sheet)?,
            "recovery": proof,
        });
        remote.paying::<IgnoredAny>("creations", joined(stored(&remote, &copy)?, parts)).await?;
        self.take_in(&copy, |linked| linked.is_none()).await?;
        Ok(remote.number)
    }

    pub(crate) fn check_unlinked(&self) -> Result<(), Error> {
        self.check_vault_is_optional()?;
        match self.contents.vault {
            Some(_) => Err(Error::Unsuitable("the keyring has a vault already; delete or unlink it first".into())),
            None => Ok(()),
        }
    }

    pub(crate) fn check_vault_is_optional(&self) -> Result<(), Error> {
        if self.is_version_2() {
            return Err(Error::Unsuitable(
                "a keyring that has had a passkey always has one vault, since its passkeys and codes find it there; \
                 `halfkey keyring vault sync` makes the vault if it is missing"
                    .into(),
            ));
        }
        Ok(())
    }

    pub(crate) async fn sync(&mut self) -> Result<Vec<Moved>, Error> {
        self.exchange(&self.remote()?, Change::default()).await
    }

    /// Gives up soon on a vault that does not answer.
    pub(crate) async fn sync_briefly(&mut self) -> Result<Vec<Moved>, Error> {
        self.exchange(&self.remote()?.within(BRIEFLY), Change::default()).await
    }

    pub(crate) async fn vault_versions(&mut self) -> Result<Vec<Version>, Error> {
        Ok(self.reach(&self.remote()?).await?.read.versions)
    }

    /// Brings back the keys that an earlier version has and this keyring lacks. It removes none.
    pub(crate) async fn restore(&mut self, version: i64) -> Result<Vec<Moved>, Error> {
        let remote = self.remote()?;
        let found = self.reach(&remote).await?;
        let read: Read = remote.linked("reads", &found.master, json!({ "version": version })).await?;
        let earlier = Some(found.open(&read)?.contents);
        self.exchange(&remote, Change { earlier, ..Change::default() }).await
    }

    /// Sets the PIN and the long phrase, and with `recovery` replaces a version 1 keyring's sheet.
    /// `secrets.passphrase` must be this keyring's.
    pub(crate) async fn change_access(
        &mut self,
        secrets: &Secrets,
        recovery: Option<&Recovery>,
    ) -> Result<Vec<Moved>, Error> {
        let (access, passphrase) = (Some((&secrets.pin, &secrets.phrase)), recovery.map(|_| &secrets.passphrase));
        self.exchange(&self.remote()?, Change { access, passphrase, recovery, ..Change::default() }).await
    }

    /// Changes the passphrase of a version 1 vault, of its recovery and of this file.
    pub(crate) async fn change_vault_passphrase(&mut self, new: &Passphrase) -> Result<Vec<Moved>, Error> {
        let key = Some(FileKey::new(new, Some(&self.key))?);
        let change = Change { passphrase: Some(new), key, ..Change::default() };
        self.exchange(&self.remote()?, change).await.inspect(|_| self.hand = new.clone().into())
    }

    /// Takes in the keys that only the vault has, and then deletes it.
    pub(crate) async fn delete_vault(&mut self) -> Result<Vec<Moved>, Error> {
        let remote = self.remote()?;
        let found = self.reach(&remote).await?;
        let moved = self.take_in(&found.open(&found.read)?, |linked| linked == Some(remote.number.expose())).await?;
        self.check_vault_is_optional()?;
        remote.linked::<IgnoredAny>("deletions", &found.master, json!({})).await?;
        self.unlink().await.map(|()| moved)
    }

    pub(crate) async fn unlink(&mut self) -> Result<(), Error> {
        let lock = self.lock().await?;
        self.check_vault_is_optional()?;
        self.change(lock, |contents| contents.vault = None)
    }

    pub(crate) fn remote(&self) -> Result<Remote, Error> {
        let none = || Error::Unsuitable("the keyring has no vault; run `halfkey keyring vault create`".into());
        Remote::new(self.broker(), self.vault_number().ok_or_else(none)?)
    }

    async fn reach(&mut self, remote: &Remote) -> Result<Found, Error> {
        self.find(remote).await?.ok_or_else(|| {
            Error::Unsuitable("no vault answers to this copy of the keyring; run `halfkey keyring vault sync`".into())
        })
    }
}
