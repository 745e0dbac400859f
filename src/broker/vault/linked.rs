//! What the holder of a vault's token does. Each change is one transaction.

use uuid::Uuid;

use super::sealing::same;
use super::{ProofOfWork, RecoveryProof, VaultVisit};
use crate::broker::base::{AddressEvent, Code, Error, LimitedEvent, Result, TEN_MINUTES};
use crate::fair::Rate;
use crate::protocol::time::Timestamp;
use crate::protocol::vault::{KEPT_VERSIONS, LongPhrase, MAX_KEYRING_BYTES, Positions};
use crate::protocol::{Secret, seal};
use crate::store::{Tx, Vault, VaultVersion};

const READS: Rate = Rate { most: 600, within: TEN_MINUTES };
const WRITES: Rate = Rate { most: 120, within: TEN_MINUTES };

/// A PIN and long phrase, with the box that recovers them.
pub(crate) struct NewAccess {
    pub(crate) locator: Secret,
    pub(crate) phrase: LongPhrase,
    pub(crate) sealed: Vec<u8>,
}

/// A passphrase's token, with the box that recovers the passphrase.
pub(crate) struct NewPassphrase {
    pub(crate) token: Secret,
    pub(crate) sealed: Vec<u8>,
}

/// A version, and what changes with it. A secret never changes without its box.
pub(crate) struct NewVersion {
    pub(crate) keyring: String,
    pub(crate) access: Option<NewAccess>,
    pub(crate) passphrase: Option<NewPassphrase>,
    pub(crate) recovery: Option<RecoveryProof>,
}

pub(crate) struct StoredVersion {
    pub(crate) version: i64,
    pub(crate) keyring: String,
    pub(crate) history: Vec<(i64, Timestamp)>,
}

/// A write with the HSM's part done, so that no transaction waits for the HSM.
struct Staged {
    write: NewVersion,
    phrase: Option<Vec<u8>>,
    token_digest: Option<Vec<u8>>,
    recovery_digest: Option<Vec<u8>>,
}

/// A vault whose token has been shown.
struct Unlocked {
    id: Uuid,
    digest: Vec<u8>,
}

impl Unlocked {
    fn fitting(&self, vault: Option<Vault>) -> Result<Vault> {
        let refuse = || Code::Unauthenticated.because("The vault was deleted, or its passphrase was changed.");
        vault.filter(|vault| same(&vault.token_digest, &self.digest)).ok_or_else(refuse)
    }
}

impl VaultVisit<'_> {
    /// `write` must have all its parts.
    pub(crate) async fn create(&self, work: &ProofOfWork, tag: &Secret, write: NewVersion) -> Result<i64> {
        check(&write)?;
        self.admit_creation(work).await?;
        let id = self.id(tag).await?;
        let staged = self.stage(id, write).await?;
        let tx = self.store.begin().await?;
        if tx.unscoped::<Vault>().count().await? >= self.config.max_vaults {
            return Err(Code::Forbidden.because("This broker has no room for another vault. Ask its operator."));
        }
        if tx.vault(id).lock_row().await?.is_some() {
            return Err(Code::Conflict.because("That vault number is taken. Draw another."));
        }
        let vault = Vault {
            id,
            version: 0,
            token_digest: Vec::new(),
            phrase: Vec::new(),
            positions: Vec::new(),
            recovery_digest: Vec::new(),
            access_box: Vec::new(),
            passphrase_box: Vec::new(),
        };
        tx.insert(&vault).await?;
        self.commit(tx, vault, staged).await
    }

    pub(crate) async fn read(&self, tag: &Secret, token: &Secret, version: Option<i64>) -> Result<StoredVersion> {
        let unlocked = self.unlock(tag, token).await?;
        self.rates.count(LimitedEvent::VaultRead(unlocked.id), READS, "reads of a vault")?;
        let (tx, vault) = self.lock(&unlocked).await?;
        let version = version.unwrap_or(vault.version);
        let (keyring, history) =
            (self.keyring(&tx, &vault, version).await?, tx.vault_versions(vault.id).history().await?);
        tx.commit().await?;
        Ok(StoredVersion { version, keyring, history })
    }

    pub(crate) async fn write(&self, tag: &Secret, token: &Secret, replaces: i64, write: NewVersion) -> Result<i64> {
        check(&write)?;
        let unlocked = self.unlock(tag, token).await?;
        self.rates.count(LimitedEvent::VaultWrite(unlocked.id), WRITES, "writes to a vault")?;
        let staged = self.stage(unlocked.id, write).await?;
        let (tx, vault) = self.lock(&unlocked).await?;
        if vault.version != replaces {
            return Err(Code::Conflict.because("Another device has written since. Read, merge and write again."));
        }
        self.commit(tx, vault, staged).await
    }

    pub(crate) async fn delete(&self, tag: &Secret, token: &Secret) -> Result<()> {
        let (tx, vault) = self.lock(&self.unlock(tag, token).await?).await?;
        tx.delete(&vault).await?;
        Ok(tx.commit().await?)
    }

    /// Checking a token takes two calls of the HSM, so an address that has sent too many wrong ones is refused
    /// first. Nothing else is done for a wrong token, and no transaction begun.
    async fn unlock(&self, tag: &Secret, token: &Secret) -> Result<Unlocked> {
        let (rates, what) = (&self.rates, "wrong vault tokens");
        let rate = Rate { most: self.config.lookups_per_address, within: TEN_MINUTES };
        rates.check_for_address(AddressEvent::WrongVaultToken, self.address, rate, what)?;
        let id = self.id(tag).await?;
        let unlocked = Unlocked { id, digest: self.token_digest(id, token).await? };
        if let Err(refusal) = unlocked.fitting(self.store.vault(id).row().await?) {
            rates.count_for_address(AddressEvent::WrongVaultToken, self.address, rate, what)?;
            return Err(refusal);
        }
        Ok(unlocked)
    }

    async fn lock(&self, unlocked: &Unlocked) -> Result<(Tx, Vault)> {
        let tx = self.store.begin().await?;
        let vault = unlocked.fitting(tx.vault(unlocked.id).lock_row().await?)?;
        Ok((tx, vault))
    }

    async fn stage(&self, id: Uuid, write: NewVersion) -> Result<Staged> {
        let (mut phrase, mut token_digest, mut recovery_digest) = (None, None, None);
        if let Some(access) = &write.access {
            // The phrase is padded, or the row would show its length. Parsing drops the spaces again.
            let padded = zeroize::Zeroizing::new(format!("{:64}", access.phrase.expose()));
            phrase =
                Some(seal::seal(&self.phrase_key(id, &access.locator).await?, &[id.as_bytes()], padded.as_bytes()));
        }
        if let Some(passphrase) = &write.passphrase {
            token_digest = Some(self.token_digest(id, &passphrase.token).await?);
        }
        if let Some(recovery) = &write.recovery {
            recovery_digest = Some(self.recovery_digest(id, recovery).await?);
        }
        Ok(Staged { write, phrase, token_digest, recovery_digest })
    }

    async fn commit(&self, tx: Tx, mut vault: Vault, staged: Staged) -> Result<i64> {
        let Staged { write, phrase, token_digest, recovery_digest } = staged;
        let (id, version) = (vault.id, vault.version + 1);
        let mut kept = KEPT_VERSIONS;
        if let Some((access, phrase)) = write.access.zip(phrase) {
            vault.phrase = phrase;
            vault.positions = Positions::fresh(&access.phrase, &vault.positions).0.to_vec();
            vault.access_box = self.seal(id, "access", &access.sealed);
        }
        if let Some((passphrase, digest)) = write.passphrase.zip(token_digest) {
            // Earlier versions would still open with the old passphrase.
            kept = if same(&digest, &vault.token_digest) { kept } else { 1 };
            vault.token_digest = digest;
            vault.passphrase_box = self.seal(id, "passphrase", &passphrase.sealed);
        }
        if let Some(digest) = recovery_digest {
            vault.recovery_digest = digest;
        }
        vault.version = version;
        let saved_on = Timestamp::from_seconds(self.clock.now().seconds() / 86_400 * 86_400);
        let keyring = self.seal(id, "keyring", write.keyring.as_bytes());
        tx.save(&vault).await?;
        tx.vault_versions(id).drop_up_to(version - kept).await?;
        tx.insert(&VaultVersion { id: Uuid::new_v4(), vault_id: id, version, saved_on, keyring }).await?;
        tx.commit().await?;
        Ok(version)
    }
}

fn check(write: &NewVersion) -> Result<()> {
    if write.keyring.len() > MAX_KEYRING_BYTES {
        return Err(Code::TooLarge.because("The keyring is over 256 KiB. Keep new accounts on another keyring."));
    }
    if write.keyring.is_empty() {
        return Err(Error::invalid("keyring", "must not be empty"));
    }
    if write.recovery.is_some() && (write.access.is_none() || write.passphrase.is_none()) {
        return Err(Error::invalid("recovery", "needs `access` and `passphrase`, with boxes for the new key"));
    }
    Ok(())
}
