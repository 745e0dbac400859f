//! A sync: finding the vault, merging with it and writing to it.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::merge::Moved;
use super::remote::{Remote, joined};
use crate::agent::contents::Contents;
use crate::agent::envelope::{Envelope, FileKey};
use crate::agent::opened::{self, Opened};
use crate::agent::unlocker::{PublicKey, UnlockerKind};
use crate::agent::vault_link::VaultLink;
use crate::agent::{Error, Keyring, Passphrase};
use crate::protocol::Secret;
use crate::protocol::vault::{LongPhrase, MAX_KEYRING_BYTES, Pin, Recovery};

/// How often a write that lost a race is merged and sent again.
const TRIES: usize = 8;
/// How many retired masters are tried at a vault that may have been restored.
const RETIRED_TOKENS: usize = 4;

#[derive(Deserialize, Serialize)]
pub(crate) struct Version {
    pub(crate) version: i64,
    pub(crate) saved_on: String,
}

#[derive(Deserialize)]
pub(super) struct Read {
    version: i64,
    keyring: String,
    pub(super) versions: Vec<Version>,
}

/// A vault that has answered.
pub(super) struct Found {
    pub(super) read: Read,
    /// The master whose token it takes.
    pub(super) master: Secret,
    /// Every master that one of its versions may be under.
    known: Vec<Secret>,
}

/// What a sync changes besides merging.
#[derive(Default)]
pub(super) struct Change<'a> {
    pub(super) access: Option<(&'a Pin, &'a LongPhrase)>,
    /// To be sealed to the sheet, if there is one.
    pub(super) passphrase: Option<&'a Passphrase>,
    /// In version 1, the key of a passphrase that is new.
    pub(super) key: Option<FileKey>,
    /// In version 1, a new sheet.
    pub(super) recovery: Option<&'a Recovery>,
    /// In version 2, the unlocker that takes the place of the others of its kind.
    pub(super) kept: Option<PublicKey>,
    pub(super) earlier: Option<Contents>,
}

impl Found {
    pub(super) fn open(&self, read: &Read) -> Result<Opened, Error> {
        match Envelope::parse(&read.keyring).and_then(|envelope| Opened::under(&envelope, &self.known)) {
            Ok(Some(opened)) => Ok(opened),
            Err(cause @ Error::NewerVersion(_)) => Err(cause),
            _ => Err(Error::Unsuitable(format!(
                "version {} in the vault is damaged; restore an earlier one",
                read.version
            ))),
        }
    }
}

impl Keyring {
    /// `None` if the keyring is of version 2, and no vault takes any token that it can come by.
    pub(super) async fn find(&mut self, remote: &Remote) -> Result<Option<Found>, Error> {
        let mut known = self.opened().masters();
        let (present, retired) = (self.key.master.clone(), self.contents.retired_masters.clone());
        if !self.is_version_2() {
            let read = remote.linked("reads", &present, json!({})).await?;
            return Ok(Some(Found { read, master: present, known }));
        }
        if let Some(read) = try_read(remote, &present).await? {
            return Ok(Some(Found { read, master: present, known }));
        }
        let mut masters: Vec<_> = retired.into_iter().take(RETIRED_TOKENS).map(|it| it.0).collect();
        if let Some(theirs) = self.open_by_locator(remote).await? {
            self.contents.check_same(&theirs.contents)?;
            known.extend(theirs.masters());
            masters.insert(0, theirs.key.master);
        }
        for master in masters {
            if let Some(read) = try_read(remote, &master).await? {
                return Ok(Some(Found { read, master, known }));
            }
        }
        Ok(None)
    }

    async fn open_by_locator(&mut self, remote: &Remote) -> Result<Option<Opened>, Error> {
        let Some(key) = self.hand.key_in(&self.contents)? else { return Ok(None) };
        let Some(fetched) = remote.opening(&key).await? else { return Ok(None) };
        self.hand.unbox(&fetched.0)
    }

    /// Reads, merges and writes. The change is decided anew on each version that a write would replace, so one
    /// made on another device cannot leave a box under a sheet that is gone, or undo a removal.
    pub(super) async fn exchange(&mut self, remote: &Remote, change: Change<'_>) -> Result<Vec<Moved>, Error> {
        let recovery = change.recovery.map(|recovery| remote.recovery_part(recovery)).transpose()?;
        let is_linked = |linked: Option<&str>| linked == Some(remote.number.expose());
        let mut is_taken = false;
        for _ in 0..TRIES {
            self.reload()?;
            let is_unmade = self.is_version_2() && self.contents.vault.as_ref().is_some_and(|it| it.synced.is_empty());
            let found = if is_unmade && !is_taken { None } else { self.find(remote).await? };
            let (mut copy, mut drops) = (self.opened(), false);
            let held = match found.as_ref().map(|found| found.open(&found.read)) {
                Some(Ok(theirs)) => {
                    drops = !copy.suspects(&theirs).is_empty();
                    copy.merge(&theirs)?;
                    Some((theirs.contents.digest(), theirs.key.master))
                }
                // Restoring is the way out of a damaged version.
                Some(Err(Error::Unsuitable(_))) if change.earlier.is_some() => None,
                Some(Err(error)) => return Err(error),
                None if is_taken => return Err(self.shut_out()),
                None => None,
            };
            if copy.contents.is_version_2() && (change.key.is_some() || recovery.is_some()) {
                self.take_in(&copy, is_linked).await?;
                return Err(Error::Unsuitable(
                    "another device has given the keyring a passkey, so this change was not made; \
                     the file is now up to date, so run the command again"
                        .into(),
                ));
            }
            let revived = change.earlier.as_ref().map(|earlier| copy.contents.revive(earlier)).transpose()?;
            change.kept.map(|kept| copy.remove_others(kept)).transpose()?;
            copy.key = change.key.clone().unwrap_or(copy.key);
            let digest = copy.contents.digest();
            link(&mut copy)?.synced.clone_from(&digest);

            let Some(found) = found else {
                match make(remote, &mut copy).await {
                    Err(error) if error.has_code("conflict") => is_taken = true,
                    Err(error) => return Err(error),
                    // A vault is made without a PIN, which then takes a write.
                    Ok(()) if change.access.is_some() => drop(self.take_in(&copy, is_linked).await?),
                    Ok(()) => return self.take_in(&copy, is_linked).await,
                }
                continue;
            };
            let mut parts = Map::new();
            if let Some((key, proof)) = &recovery {
                link(&mut copy)?.recovery_key = Some(PublicKey(key.public));
                parts.insert("recovery".into(), proof.clone());
            }
            parts.extend(change.parts(remote, &mut copy)?);
            if held != Some((digest, copy.key.master.clone())) || !parts.is_empty() {
                parts.insert("replaces".into(), found.read.version.into());
                match remote.write(&found.master, joined(stored(remote, &copy)?, Value::Object(parts))).await {
                    Err(error) if error.has_code("conflict") => continue,
                    Err(error) if error.has_code("unauthenticated") && self.is_version_2() => continue,
                    Err(error @ (Error::Unreachable { .. } | Error::BadReply(_))) if change.key.is_some() => {
                        return Err(Error::Unsuitable(format!(
                            "{error}; the vault may have the new passphrase, so keep both, and run `vault fetch` if `vault sync` is refused"
                        )));
                    }
                    written => written?,
                };
            }
            self.has_dropped |= drops;
            return Ok([self.take_in(&copy, is_linked).await?, revived.unwrap_or_default()].concat());
        }
        Err(Error::Unsuitable("other devices keep writing to the vault; try again".into()))
    }

    /// Merges into the file as it is now, since another process may have enrolled meanwhile. `expects` is
    /// given the number of the vault that the file is linked to.
    pub(super) async fn take_in(
        &mut self,
        theirs: &Opened,
        expects: impl Fn(Option<&str>) -> bool,
    ) -> Result<Vec<Moved>, Error> {
        let lock = self.lock().await?;
        if !expects(self.contents.vault.as_ref().map(|link| link.number.as_str())) {
            return Err(Error::Unsuitable("another process has just linked or unlinked the keyring".into()));
        }
        let mut merged = self.opened();
        let drops = !merged.suspects(theirs).is_empty();
        let moved = merged.merge(theirs)?;
        self.replace(lock, merged)?;
        self.has_dropped |= drops;
        Ok(moved)
    }

    fn shut_out(&self) -> Error {
        let secret = if self.hand.passphrase().is_some() { "passphrase" } else { "recovery code" };
        Error::Unsuitable(format!(
            "this {secret} no longer opens the vault, since a way in was changed or removed on another device; run \
             `halfkey keyring vault recover` with the recovery code, or `halfkey keyring vault fetch` with the PIN"
        ))
    }
}

impl Change<'_> {
    /// The `access` and `passphrase` of a write. Notes in `copy` that the vault then has a PIN.
    fn parts(&self, remote: &Remote, copy: &mut Opened) -> Result<Map<String, Value>, Error> {
        let (mut parts, sheet) = (Map::new(), link(copy)?.recovery_key);
        if let Some((pin, phrase)) = self.access {
            let unlockers = copy.contents.unlockers.as_ref();
            if unlockers.is_some_and(|all| all.iter().all(|it| it.kind != UnlockerKind::Passphrase)) {
                return Err(Error::Unsuitable(
                    "a PIN is the way in for a passphrase, and the keyring has none; run `halfkey keyring passphrase`"
                        .into(),
                ));
            }
            link(copy)?.no_pin = false;
            parts.insert("access".into(), remote.access_part(pin, phrase, sheet)?);
        }
        if let (Some(passphrase), Some(sheet)) = (self.passphrase, sheet) {
            parts.insert("passphrase".into(), remote.passphrase_part(&copy.key.master, passphrase, sheet)?);
        }
        Ok(parts)
    }
}

fn link(copy: &mut Opened) -> Result<&mut VaultLink, Error> {
    copy.contents.vault.as_mut().ok_or_else(|| Error::Unsuitable("the keyring was unlinked meanwhile".into()))
}

async fn try_read(remote: &Remote, master: &Secret) -> Result<Option<Read>, Error> {
    match remote.linked("reads", master, json!({})).await {
        Err(error) if error.has_code("unauthenticated") => Ok(None),
        read => read.map(Some),
    }
}

/// Makes a version 2 keyring's vault, which has no PIN and no sheet.
async fn make(remote: &Remote, copy: &mut Opened) -> Result<(), Error> {
    let link = link(copy)?;
    (link.no_pin, link.recovery_key) = (true, None);
    remote.paying::<IgnoredAny>("creations", stored(remote, copy)?).await.map(drop)
}

/// What each creation and write says of the keyring.
pub(super) fn stored(remote: &Remote, copy: &Opened) -> Result<Value, Error> {
    let text = opened::sealed(&copy.key, &copy.contents)?;
    if text.len() > MAX_KEYRING_BYTES {
        return Err(Error::Unsuitable("the keyring is over the vault's 256 KiB; keep new accounts on another".into()));
    }
    Ok(match (&copy.contents.unlockers, &copy.contents.vault) {
        (Some(unlockers), Some(link)) => {
            json!({ "keyring": text, "unlockers": remote.unlockers_part(&copy.key.master, unlockers, link) })
        }
        _ => json!({ "keyring": text }),
    })
}
