//! What keeps a vault's rows useless without the HSM.

use subtle::ConstantTimeEq;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::Vaults;
use crate::broker::base::{Code, Error, Result};
use crate::protocol::seal::RootBlock;
use crate::protocol::vault::expand;
use crate::protocol::{Secret, frame};
use crate::store::{Tx, Vault, VaultVersion};

pub(crate) struct RecoveryProof {
    /// Whether the proof is from a printed code, and not from answers.
    pub(crate) is_code: bool,
    pub(crate) proof: Secret,
}

impl Vaults {
    /// Encrypts one block under the root key, so that the database alone can test no guess at `value`.
    async fn pepper(&self, purpose: &str, scope: &[u8], value: &[u8]) -> Result<Zeroizing<[u8; 16]>> {
        Ok(self.hsm.encrypt_block(self.own_keys.root.clone(), &RootBlock::new(purpose, scope, value)).await?)
    }

    /// Token, PIN and sheet are tied to this id, so a guess sent under another tag, to dodge the guard, is wrong.
    pub(super) async fn id(&self, tag: &Secret) -> Result<Uuid> {
        Ok(Uuid::from_bytes(*self.pepper("halfkey/1 vault id", b"", tag.expose()).await?))
    }

    /// It finds the vault, so it cannot be tied to one. A locator has too many bits to need the guard.
    pub(super) async fn locator_id(&self, locator_hash: &[u8; 32]) -> Result<Uuid> {
        Ok(Uuid::from_bytes(*self.pepper("halfkey/2 vault locator id", b"", locator_hash).await?))
    }

    pub(super) async fn token_digest(&self, id: Uuid, token: &Secret) -> Result<Vec<u8>> {
        Ok(self.pepper("halfkey/1 vault token", id.as_bytes(), token.expose()).await?.to_vec())
    }

    pub(super) async fn recovery_digest(&self, id: Uuid, recovery: &RecoveryProof) -> Result<Vec<u8>> {
        let value = Zeroizing::new(frame(&[&[u8::from(recovery.is_code)], recovery.proof.expose()]));
        Ok(self.pepper("halfkey/1 vault recovery", id.as_bytes(), &value).await?.to_vec())
    }

    pub(super) async fn phrase_key(&self, id: Uuid, locator: &Secret) -> Result<Secret> {
        let block = self.pepper("halfkey/1 vault phrase", id.as_bytes(), locator.expose()).await?;
        Ok(expand(&*block, locator.expose()))
    }

    pub(super) fn seal(&self, id: Uuid, part: &str, plain: &[u8]) -> Vec<u8> {
        self.own_keys.data.sealing.seal(&[b"halfkey/1 vault", id.as_bytes(), part.as_bytes()], plain)
    }

    pub(super) fn open(&self, id: Uuid, part: &str, sealed: &[u8]) -> Result<Vec<u8>> {
        let plain = self.own_keys.data.sealing.open(
            &[b"halfkey/1 vault", id.as_bytes(), part.as_bytes()],
            sealed,
            self.clock.now(),
        );
        plain.map(|plain| plain.to_vec()).ok_or_else(|| Error::damaged("a vault's row does not open"))
    }

    pub(super) async fn keyring(&self, tx: &Tx, vault: &Vault, version: i64) -> Result<String> {
        let missing = || Code::NotFound.because("The vault keeps no such version. List the versions again.");
        let row = tx.vault_versions(vault.id).numbered(version).await?.ok_or_else(missing)?;
        self.open_keyring(&row)
    }

    pub(super) fn open_keyring(&self, row: &VaultVersion) -> Result<String> {
        String::from_utf8(self.open(row.vault_id, "keyring", &row.keyring)?)
            .map_err(|_| Error::damaged("a vault is not text"))
    }
}

pub(super) fn same(one: &[u8], other: &[u8]) -> bool {
    one.ct_eq(other).into()
}
