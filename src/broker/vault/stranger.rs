//! Reaching a vault from a device that is not linked to it: by a locator, by PIN and long phrase, or by recovery.

use uuid::Uuid;

use super::sealing::same;
use super::{ProofOfWork, RecoveryProof, VaultVisit};
use crate::broker::admission::Turn;
use crate::broker::base::{Code, Error, Result};
use crate::protocol::vault::{Characters, LongPhrase, Positions};
use crate::protocol::{Secret, hash_frame, seal};
use crate::store::{Vault, VaultVersion};

pub(crate) struct Recovered {
    pub(crate) keyring: String,
    pub(crate) access_box: Vec<u8>,
    pub(crate) passphrase_box: Vec<u8>,
}

fn positions(vault: &Vault) -> Result<Positions> {
    vault.positions.as_slice().try_into().map(Positions).map_err(|_| Error::damaged("a vault has no positions"))
}

impl VaultVisit<'_> {
    /// A locator cannot be guessed, so this needs no work and meets no guard.
    pub(crate) async fn open_by_locator(&self, locator: &Secret) -> Result<String> {
        let id = self.locator_id(&hash_frame(&[b"halfkey/2 locator hash", locator.expose()])).await?;
        let newest = self.store.unscoped::<VaultVersion>().newest_by_locator(id).await?;
        self.open_keyring(&newest.ok_or_else(|| Code::NotFound.because("No vault here has this unlocker."))?)
    }

    /// The positions go by the tag alone. Were they the locator's, the one PIN whose positions moved
    /// after the owner's fetch would give itself away, uncounted.
    pub(crate) async fn look_up(&self, work: &ProofOfWork, tag: &Secret) -> Result<Positions> {
        self.admit_lookup(work).await?;
        let id = self.id(tag).await?;
        let decoy = Positions::decoy(&self.own_keys.data.guard.newest.mac(&[b"halfkey/1 vault decoy", id.as_bytes()]));
        let with_pin = self.store.vault(id).row().await?.filter(|vault| !vault.phrase.is_empty());
        with_pin.as_ref().map_or(Ok(decoy), positions)
    }

    pub(crate) async fn fetch(
        &self,
        work: &ProofOfWork,
        tag: &Secret,
        locator: &Secret,
        given: &Characters,
    ) -> Result<String> {
        let wrong = || Code::LoginFailed.because("The vault number, the PIN or a character is wrong. Check all three.");
        let turn = self.admit_guess(work, "vault fetch", tag).await?;
        let id = self.id(tag).await?;
        let key = self.phrase_key(id, locator).await?;
        let answered = |vault: &Vault| {
            let phrase = seal::open(&key, &[id.as_bytes()], &vault.phrase)?;
            let phrase: LongPhrase = str::from_utf8(&phrase).ok()?.parse().ok()?;
            positions(vault).ok()?.are_answered(&phrase, given).then_some(phrase)
        };
        if !self.check_guess(turn, id, |vault| answered(vault).is_some()).await? {
            return Err(wrong());
        }
        // The characters are checked again under the lock, so that one set of characters opens the vault once.
        let tx = self.store.begin().await?;
        let mut vault = tx.vault(id).lock_row().await?.ok_or_else(wrong)?;
        let phrase = answered(&vault).ok_or_else(wrong)?;
        vault.positions = Positions::fresh(&phrase, &vault.positions).0.to_vec();
        tx.save(&vault).await?;
        let keyring = self.keyring(&tx, &vault, vault.version).await?;
        tx.commit().await?;
        Ok(keyring)
    }

    /// A code cannot be guessed, so it skips the guard, and whoever knows the number cannot hold it up.
    /// The keyring comes with the boxes for the same reason: fetching may be throttled.
    pub(crate) async fn recover(
        &self,
        work: &ProofOfWork,
        tag: &Secret,
        recovery: &RecoveryProof,
    ) -> Result<Recovered> {
        let wrong = || {
            let what = if recovery.is_code { "the recovery code" } else { "an answer" };
            Code::LoginFailed
                .because(format!("The vault number or {what} is wrong, or the vault recovers another way."))
        };
        let turn = match recovery.is_code {
            true => self.admit_lookup(work).await.map(|()| None)?,
            false => Some(self.admit_guess(work, "vault recovery", tag).await?),
        };
        let id = self.id(tag).await?;
        let digest = self.recovery_digest(id, recovery).await?;
        let fits = |vault: &Vault| same(&vault.recovery_digest, &digest);
        let is_right = match turn {
            Some(turn) => self.check_guess(turn, id, fits).await?,
            None => self.store.vault(id).row().await?.as_ref().is_some_and(fits),
        };
        if !is_right {
            return Err(wrong());
        }
        // The vault is read under its lock, so that the boxes and the keyring are of one version.
        let tx = self.store.begin().await?;
        let vault = tx.vault(id).lock_row().await?.filter(fits).ok_or_else(wrong)?;
        let keyring = self.keyring(&tx, &vault, vault.version).await?;
        tx.commit().await?;
        Ok(Recovered {
            keyring,
            access_box: self.open(id, "access", &vault.access_box)?,
            passphrase_box: self.open(id, "passphrase", &vault.passphrase_box)?,
        })
    }

    /// Tells whether a guess `fits` the vault, once the guard has counted it.
    async fn check_guess(&self, turn: Turn, id: Uuid, fits: impl Fn(&Vault) -> bool) -> Result<bool> {
        let is_right = self.store.vault(id).row().await?.as_ref().is_some_and(fits);
        turn.count(is_right).await.map(|()| is_right)
    }
}
