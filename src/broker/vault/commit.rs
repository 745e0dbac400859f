//! Storing a version, with all that changes beside it, in one transaction.

use uuid::Uuid;

use super::VaultVisit;
use super::budget::lock_totals;
use super::sealing::same;
use super::version::NewVersion;
use crate::broker::base::{Code, Error, Result};
use crate::protocol::seal;
use crate::protocol::time::Timestamp;
use crate::protocol::vault::{KEPT_VERSIONS, Positions};
use crate::store::{Tx, Vault, VaultLocator, VaultVersion};

/// A write with the HSM's part done, so that no transaction waits for the HSM.
pub(super) struct Staged {
    write: NewVersion,
    keyring: Vec<u8>,
    phrase: Option<Vec<u8>>,
    token_digest: Option<Vec<u8>>,
    recovery_digest: Option<Vec<u8>>,
    locators: Vec<Uuid>,
}

/// By how many bytes a sealed keyring is longer than the vault's newest.
pub(super) fn growth(vault: &Vault, keyring: &[u8]) -> u64 {
    (keyring.len() as u64).saturating_sub(vault.newest_bytes.unsigned_abs())
}

impl VaultVisit<'_> {
    /// `keyring` is that of `write`, sealed.
    pub(super) async fn stage(&self, id: Uuid, write: NewVersion, keyring: Vec<u8>) -> Result<Staged> {
        let (mut phrase, mut token_digest, mut recovery_digest, mut locators) = (None, None, None, Vec::new());
        if let Some(access) = &write.access {
            // The phrase is padded, or the row would show its length. Parsing drops the spaces again.
            let padded = zeroize::Zeroizing::new(format!("{:64}", access.phrase.expose()));
            phrase =
                Some(seal::seal(&self.phrase_key(id, &access.locator).await?, &[id.as_bytes()], padded.as_bytes()));
        }
        if let Some(token) = write.token() {
            token_digest = Some(self.token_digest(id, token).await?);
        }
        if let Some(recovery) = &write.recovery {
            recovery_digest = Some(self.recovery_digest(id, recovery).await?);
        }
        for hash in write.unlockers.iter().flat_map(|unlockers| &unlockers.locator_hashes) {
            locators.push(self.locator_id(hash.expose()).await?);
        }
        // The keyring lists its unlockers as they were added.
        locators.sort_unstable();
        Ok(Staged { write, keyring, phrase, token_digest, recovery_digest, locators })
    }

    /// `tx` has the lock of `vault`, whose version is 0 if it is new.
    pub(super) async fn commit(&self, tx: Tx, mut vault: Vault, staged: Staged) -> Result<i64> {
        let (id, version, is_new) = (vault.id, vault.version + 1, vault.version == 0);
        let mut totals = lock_totals(&tx).await?;
        set_locators(&tx, id, &staged.locators).await?;
        self.admit_growth(&totals, is_new, growth(&vault, &staged.keyring))?;

        // Earlier versions would still open with the old passphrase, or with an unlocker that was removed.
        let is_rekeyed = staged.token_digest.as_ref().is_some_and(|digest| !same(digest, &vault.token_digest));
        tx.vault_versions(id).drop_up_to(version - if is_rekeyed { 1 } else { KEPT_VERSIONS }).await?;
        let (newest_bytes, old_bytes) = (staged.keyring.len() as i64, tx.vault_versions(id).bytes().await?);
        totals.vaults += i64::from(is_new);
        totals.newest_bytes += newest_bytes - vault.newest_bytes;
        totals.old_bytes += old_bytes - vault.old_bytes;
        (vault.version, vault.newest_bytes, vault.old_bytes) = (version, newest_bytes, old_bytes);
        self.set_secrets(&mut vault, &staged);

        let saved_on = Timestamp::from_seconds(self.clock.now().seconds() / 86_400 * 86_400);
        tx.save(&vault).await?;
        tx.save(&totals).await?;
        tx.insert(&VaultVersion { id: Uuid::new_v4(), vault_id: id, version, saved_on, keyring: staged.keyring })
            .await?;
        tx.commit().await?;
        // The version is stored whatever comes of this, and the next write tries again.
        drop(self.make_room(&totals).await);
        Ok(version)
    }

    fn set_secrets(&self, vault: &mut Vault, staged: &Staged) {
        let write = &staged.write;
        if let Some(digest) = &staged.token_digest {
            vault.token_digest.clone_from(digest);
        }
        if let Some(digest) = &staged.recovery_digest {
            vault.recovery_digest.clone_from(digest);
        }
        if let Some((access, phrase)) = write.access.as_ref().zip(staged.phrase.as_ref()) {
            vault.phrase.clone_from(phrase);
            vault.positions = Positions::fresh(&access.phrase, &vault.positions).0.to_vec();
        }
        if let Some(sealed) = write.access.as_ref().and_then(|access| access.sealed.as_ref()) {
            vault.access_box = self.seal(vault.id, "access", sealed);
        }
        if let Some(passphrase) = &write.passphrase {
            vault.passphrase_box = self.seal(vault.id, "passphrase", &passphrase.sealed);
        }
        let Some(unlockers) = &write.unlockers else { return };
        if !unlockers.keep_pin {
            (vault.phrase, vault.positions) = Default::default();
        }
        if !unlockers.keep_sheet || vault.recovery_digest.is_empty() {
            (vault.recovery_digest, vault.access_box, vault.passphrase_box) = Default::default();
        }
    }
}

/// `wanted` is sorted, and empty for a write of version 1.
async fn set_locators(tx: &Tx, vault_id: Uuid, wanted: &[Uuid]) -> Result<()> {
    let mut present = tx.vault_locators(vault_id).ids().await?;
    present.sort_unstable();
    if present == wanted {
        return Ok(());
    }
    if wanted.is_empty() {
        let rule = "is needed, since this vault holds a keyring of version 2. Upgrade the program that writes to it";
        return Err(Error::invalid("unlockers", rule));
    }
    tx.vault_locators(vault_id).clear().await?;
    if tx.unscoped::<VaultLocator>().has_any(wanted).await? {
        return Err(Code::Forbidden.because("One of these unlockers already opens another vault. Use a new one."));
    }
    Ok(tx.insert_all(&wanted.iter().map(|&id| VaultLocator { id, vault_id }).collect::<Vec<_>>()).await?)
}
