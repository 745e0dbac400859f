//! A keyring and its vault. `docs/vault.md` gives the protocol.
//!
//! The vault changes first and the file second, and no lock is held meanwhile. Whatever stops between
//! the two, the file still has all its keys, and the next sync or fetch merges them.

mod merge;
mod remote;

use std::path::Path;
use std::time::Duration;

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

pub(crate) use self::merge::Moved;
use self::remote::joined;
pub(crate) use self::remote::{Fetched, Remote, Secrets};
use super::contents::Contents;
use super::envelope::{Envelope, FileKey};
use super::vault_link::VaultLink;
use super::{Error, Keyring, Passphrase};
use crate::protocol::vault::{LongPhrase, MAX_KEYRING_BYTES, Pin, Recovery, VaultNumber};

/// How often a write that lost a race is merged and sent again.
const TRIES: usize = 8;
/// For each request of a sync that the user did not ask for.
const BRIEFLY: Duration = Duration::from_secs(5);

#[derive(Deserialize, Serialize)]
pub(crate) struct Version {
    pub(crate) version: i64,
    pub(crate) saved_on: String,
}

#[derive(Deserialize)]
struct Read {
    version: i64,
    keyring: String,
    versions: Vec<Version>,
}

/// What a sync changes besides merging.
#[derive(Default)]
struct Change<'a> {
    access: Option<(&'a Pin, &'a LongPhrase)>,
    passphrase: Option<&'a Passphrase>,
    /// The key of a passphrase that is new.
    key: Option<FileKey>,
    recovery: Option<&'a Recovery>,
    earlier: Option<Contents>,
}

impl Fetched {
    fn open(&self, key: &FileKey) -> Result<Contents, Error> {
        Contents::parse(&key.open(&self.0)?)
    }
}

impl Keyring {
    pub(crate) fn vault_number(&self) -> Option<VaultNumber> {
        self.contents.vault.as_ref()?.number.parse().ok()
    }

    /// Whether there is a vault, and it may lack a key.
    pub(crate) fn has_unsynced_keys(&self) -> bool {
        self.contents.vault.as_ref().is_some_and(|link| link.synced != self.contents.digest())
    }

    /// `secrets.passphrase` must be this keyring's.
    pub(crate) async fn create_vault(&mut self, secrets: &Secrets, recovery: &Recovery) -> Result<VaultNumber, Error> {
        self.check_unlinked()?;
        let remote = Remote::new(self.broker(), VaultNumber::random())?;
        let (key, proof) = remote.recovery_part(recovery)?;
        let mut copy = self.copy()?;
        let (number, recovery_key) = (remote.number.expose().to_owned(), key.public.clone());
        copy.vault = Some(VaultLink { number, recovery_key, synced: copy.digest(), unknown: Default::default() });
        let request = json!({
            "keyring": sealed(&self.key, &copy)?,
            "access": remote.access_part(&secrets.pin, &secrets.phrase, &key.public)?,
            "passphrase": remote.passphrase_part(&self.key, &secrets.passphrase, &key.public)?,
            "recovery": proof,
        });
        remote.paying::<IgnoredAny>("creations", request).await?;
        self.take_in(&copy, None, |linked| linked.is_none()).await?;
        Ok(remote.number)
    }

    pub(crate) fn check_unlinked(&self) -> Result<(), Error> {
        match self.contents.vault {
            Some(_) => Err(Error::Unsuitable("the keyring has a vault already; delete or unlink it first".into())),
            None => Ok(()),
        }
    }

    /// Writes a fetched keyring to a new file.
    pub(crate) fn adopt(
        path: &Path,
        remote: &Remote,
        fetched: &Fetched,
        passphrase: &Passphrase,
    ) -> Result<Self, Error> {
        let key = fetched.0.key(passphrase)?;
        let mut contents = fetched.open(&key)?;
        contents.set_broker(&remote.broker);
        Self::create_with(path, key, contents)
    }

    /// Whether `fetched` is under this keyring's passphrase.
    pub(crate) fn opens(&self, fetched: &Fetched) -> bool {
        self.key.open(&fetched.0).is_ok()
    }

    /// Merges a fetched copy into this file, which takes the copy's passphrase.
    pub(crate) async fn relink(&mut self, fetched: &Fetched, passphrase: &Passphrase) -> Result<Vec<Moved>, Error> {
        let key = fetched.0.key(passphrase)?;
        self.take_in(&fetched.open(&key)?, Some(key), |_| true).await
    }

    pub(crate) async fn sync(&mut self) -> Result<Vec<Moved>, Error> {
        self.exchange(&self.remote()?, Change::default()).await
    }

    /// Gives up soon on a vault that does not answer.
    pub(crate) async fn sync_briefly(&mut self) -> Result<Vec<Moved>, Error> {
        self.exchange(&self.remote()?.within(BRIEFLY), Change::default()).await
    }

    pub(crate) async fn vault_versions(&self) -> Result<Vec<Version>, Error> {
        Ok(self.remote()?.linked::<Read>("reads", &self.key, json!({})).await?.versions)
    }

    /// Brings back the keys that an earlier version has and this keyring lacks. It removes none.
    pub(crate) async fn restore(&mut self, version: i64) -> Result<Vec<Moved>, Error> {
        let remote = self.remote()?;
        let read: Read = remote.linked("reads", &self.key, json!({ "version": version })).await?;
        let earlier = Some(self.open_version(&read)?);
        self.exchange(&remote, Change { earlier, ..Change::default() }).await
    }

    /// Sets the PIN and the long phrase, and with `recovery` replaces the way to recover them.
    /// `secrets.passphrase` must be this keyring's.
    pub(crate) async fn change_access(
        &mut self,
        secrets: &Secrets,
        recovery: Option<&Recovery>,
    ) -> Result<Vec<Moved>, Error> {
        let (access, passphrase) = (Some((&secrets.pin, &secrets.phrase)), recovery.map(|_| &secrets.passphrase));
        self.exchange(&self.remote()?, Change { access, passphrase, recovery, ..Change::default() }).await
    }

    /// Changes the passphrase of the vault, of its recovery and of this file.
    pub(crate) async fn change_vault_passphrase(&mut self, new: &Passphrase) -> Result<Vec<Moved>, Error> {
        let key = Some(FileKey::new(new, Some(&self.key))?);
        self.exchange(&self.remote()?, Change { passphrase: Some(new), key, ..Change::default() }).await
    }

    /// Takes in the keys that only the vault has, and then deletes it.
    pub(crate) async fn delete_vault(&mut self) -> Result<Vec<Moved>, Error> {
        let remote = self.remote()?;
        let read: Read = remote.linked("reads", &self.key, json!({})).await?;
        let moved =
            self.take_in(&self.open_version(&read)?, None, |linked| linked == Some(remote.number.expose())).await?;
        remote.linked::<IgnoredAny>("deletions", &self.key, json!({})).await?;
        self.unlink().await.map(|()| moved)
    }

    pub(crate) async fn unlink(&mut self) -> Result<(), Error> {
        let lock = self.lock().await?;
        self.change(lock, |contents| contents.vault = None)
    }

    pub(crate) fn remote(&self) -> Result<Remote, Error> {
        let none = || Error::Unsuitable("the keyring has no vault; run `halfkey keyring vault create`".into());
        Remote::new(self.broker(), self.vault_number().ok_or_else(none)?)
    }

    /// Reads, merges and writes. The boxes are sealed to the recovery key of the version that the write
    /// replaces, so a change on another device cannot leave them under a key that is gone.
    async fn exchange(&mut self, remote: &Remote, change: Change<'_>) -> Result<Vec<Moved>, Error> {
        let recovery = change.recovery.map(|recovery| remote.recovery_part(recovery)).transpose()?;
        for _ in 0..TRIES {
            let read: Read = remote.linked("reads", &self.key, json!({})).await?;
            let mut copy = self.copy()?;
            let held = match self.open_version(&read) {
                Ok(theirs) => copy.merge(&theirs).map(|_| Some(theirs.digest()))?,
                // Restoring is the way out of a damaged version.
                Err(Error::Unsuitable(_)) if change.earlier.is_some() => None,
                Err(error) => return Err(error),
            };
            let revived = change.earlier.as_ref().map(|earlier| copy.revive(earlier)).transpose()?.unwrap_or_default();
            let digest = copy.digest();
            let link =
                copy.vault.as_mut().ok_or_else(|| Error::Unsuitable("the keyring was unlinked meanwhile".into()))?;
            link.synced.clone_from(&digest);

            let key = change.key.as_ref().unwrap_or(&self.key);
            let mut parts = serde_json::Map::new();
            if let Some((key, proof)) = &recovery {
                link.recovery_key.clone_from(&key.public);
                parts.insert("recovery".into(), proof.clone());
            }
            if let Some((pin, phrase)) = change.access {
                parts.insert("access".into(), remote.access_part(pin, phrase, &link.recovery_key)?);
            }
            if let Some(passphrase) = change.passphrase {
                parts.insert("passphrase".into(), remote.passphrase_part(key, passphrase, &link.recovery_key)?);
            }
            if held != Some(digest) || !parts.is_empty() {
                let request = json!({ "replaces": read.version, "keyring": sealed(key, &copy)? });
                match remote.linked::<IgnoredAny>("writes", &self.key, joined(request, Value::Object(parts))).await {
                    Err(error) if error.has_code("conflict") => continue,
                    Err(error @ (Error::Unreachable { .. } | Error::BadReply(_))) if change.key.is_some() => {
                        return Err(Error::Unsuitable(format!(
                            "{error}; the vault may have the new passphrase, so keep both, and run `vault fetch` if `vault sync` is refused"
                        )));
                    }
                    written => written?,
                };
            }
            let moved = self.take_in(&copy, change.key, |linked| linked == Some(remote.number.expose())).await?;
            return Ok([moved, revived].concat());
        }
        Err(Error::Unsuitable("other devices keep writing to the vault; try again".into()))
    }

    fn open_version(&self, read: &Read) -> Result<Contents, Error> {
        Envelope::parse(&read.keyring).and_then(|envelope| Fetched(envelope).open(&self.key)).map_err(|cause| {
            match cause {
                Error::NewerVersion(_) => cause,
                _ => Error::Unsuitable(format!(
                    "version {} in the vault is damaged; restore an earlier one",
                    read.version
                )),
            }
        })
    }

    fn copy(&mut self) -> Result<Contents, Error> {
        self.reload()?;
        Contents::parse(&self.contents.to_bytes()?)
    }

    /// Merges into the file as it is now, since another process may have enrolled meanwhile. `expects` is
    /// given the number of the vault that the file is linked to.
    async fn take_in(
        &mut self,
        theirs: &Contents,
        key: Option<FileKey>,
        expects: impl Fn(Option<&str>) -> bool,
    ) -> Result<Vec<Moved>, Error> {
        let lock = self.lock().await?;
        if !expects(self.contents.vault.as_ref().map(|link| link.number.as_str())) {
            return Err(Error::Unsuitable("another process has just linked or unlinked the keyring".into()));
        }
        let moved = self.contents.merge(theirs)?;
        self.write(lock, key.as_ref().unwrap_or(&self.key))?;
        if let Some(key) = key {
            self.key = key;
        }
        Ok(moved)
    }
}

fn sealed(key: &FileKey, contents: &Contents) -> Result<String, Error> {
    let text = key.seal(&contents.to_bytes()?)?;
    if text.len() > MAX_KEYRING_BYTES {
        return Err(Error::Unsuitable("the keyring is over the vault's 256 KiB; keep new accounts on another".into()));
    }
    Ok(text)
}
