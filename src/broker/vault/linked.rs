//! What the holder of a vault's token does. Each change is one transaction.

use uuid::Uuid;

use super::budget::lock_totals;
use super::commit::growth;
use super::sealing::same;
use super::{NewVersion, ProofOfWork, VaultVisit};
use crate::broker::base::{Code, Error, LimitedEvent, Result, TEN_MINUTES};
use crate::fair::Rate;
use crate::protocol::Secret;
use crate::protocol::time::Timestamp;
use crate::store::{StoreError, Tx, Vault};

const READS: Rate = Rate { most: 600, within: TEN_MINUTES };
const WRITES: Rate = Rate { most: 120, within: TEN_MINUTES };

pub(crate) struct StoredVersion {
    pub(crate) version: i64,
    pub(crate) keyring: String,
    pub(crate) history: Vec<(i64, Timestamp)>,
}

/// A vault whose token has been shown.
struct Unlocked {
    id: Uuid,
    digest: Vec<u8>,
}

impl Unlocked {
    fn fitting(&self, vault: Option<Vault>) -> Result<Vault> {
        let refuse =
            || Code::Unauthenticated.because("The vault was deleted, or a way to open it was changed or removed.");
        vault.filter(|vault| same(&vault.token_digest, &self.digest)).ok_or_else(refuse)
    }
}

impl VaultVisit<'_> {
    pub(crate) async fn create(&self, work: &ProofOfWork, tag: &Secret, write: NewVersion) -> Result<i64> {
        write.check_as_first()?;
        self.admit_creation(work, if write.unlockers.is_some() { write.keyring.len() as u64 } else { 0 }).await?;
        let id = self.id(tag).await?;
        let keyring = self.seal(id, "keyring", write.keyring.as_bytes());
        let staged = self.stage(id, write, keyring).await?;
        let vault = Vault {
            id,
            version: 0,
            token_digest: Vec::new(),
            phrase: Vec::new(),
            positions: Vec::new(),
            recovery_digest: Vec::new(),
            access_box: Vec::new(),
            passphrase_box: Vec::new(),
            newest_bytes: 0,
            old_bytes: 0,
        };
        let tx = self.store.begin().await?;
        tx.insert(&vault).await.map_err(|cause| match cause {
            StoreError::Conflict => Code::Conflict.because("That vault number is taken. Draw another."),
            cause => Error::from(cause),
        })?;
        self.commit(tx, vault, staged).await
    }

    pub(crate) async fn read(&self, tag: &Secret, token: &Secret, version: Option<i64>) -> Result<StoredVersion> {
        let (unlocked, _) = self.unlock(tag, token).await?;
        self.rates.count(LimitedEvent::VaultRead(unlocked.id), READS, "reads of a vault")?;
        let (tx, vault) = self.lock(&unlocked).await?;
        let version = version.unwrap_or(vault.version);
        let (keyring, history) =
            (self.keyring(&tx, &vault, version).await?, tx.vault_versions(vault.id).history().await?);
        tx.commit().await?;
        Ok(StoredVersion { version, keyring, history })
    }

    pub(crate) async fn write(
        &self,
        tag: &Secret,
        token: &Secret,
        replaces: i64,
        write: NewVersion,
        work: Option<&ProofOfWork>,
    ) -> Result<i64> {
        write.check()?;
        let (unlocked, seen) = self.unlock(tag, token).await?;
        let keyring = self.seal(unlocked.id, "keyring", write.keyring.as_bytes());
        // A write that is bound to conflict is asked for no work. One that is asked for work is not counted twice.
        let added = growth(&seen, &keyring);
        let must_pay = write.unlockers.is_some() && seen.version == replaces && added > 0;
        let payment = must_pay.then(|| self.check_growth(work, added)).transpose()?;
        self.rates.count(LimitedEvent::VaultWrite(unlocked.id), WRITES, "writes to a vault")?;
        let conflict = || Code::Conflict.because("Another device has written since. Read, merge and write again.");
        if seen.version != replaces {
            return Err(conflict());
        }
        if let Some((work, challenge)) = payment {
            self.spend(work, challenge).await?;
        }
        let staged = self.stage(unlocked.id, write, keyring).await?;
        let (tx, vault) = self.lock(&unlocked).await?;
        // The size differs only if the vault was deleted and made again.
        if (vault.version, vault.newest_bytes) != (seen.version, seen.newest_bytes) {
            return Err(conflict());
        }
        self.commit(tx, vault, staged).await
    }

    pub(crate) async fn delete(&self, tag: &Secret, token: &Secret) -> Result<()> {
        let (tx, vault) = self.lock(&self.unlock(tag, token).await?.0).await?;
        let mut totals = lock_totals(&tx).await?;
        totals.vaults -= 1;
        totals.newest_bytes -= vault.newest_bytes;
        totals.old_bytes -= vault.old_bytes;
        tx.save(&totals).await?;
        tx.delete(&vault).await?;
        Ok(tx.commit().await?)
    }

    /// Wrong tokens have no limit but that on an address's requests. A device that is shut out sends some at each
    /// login, and must not stop its neighbours' sign-ups. No transaction is begun for one.
    async fn unlock(&self, tag: &Secret, token: &Secret) -> Result<(Unlocked, Vault)> {
        let id = self.id(tag).await?;
        let unlocked = Unlocked { id, digest: self.token_digest(id, token).await? };
        let vault = unlocked.fitting(self.store.vault(id).row().await?)?;
        Ok((unlocked, vault))
    }

    async fn lock(&self, unlocked: &Unlocked) -> Result<(Tx, Vault)> {
        let tx = self.store.begin().await?;
        let vault = unlocked.fitting(tx.vault(unlocked.id).lock_row().await?)?;
        Ok((tx, vault))
    }
}
