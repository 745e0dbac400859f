//! Keyrings that the broker cannot read, and whose owners it does not know.
//!
//! Nothing here is audited or logged: the time of an entry would tie a vault to an enrolment.

mod linked;
mod stranger;
mod toll;

use std::net::IpAddr;

use subtle::ConstantTimeEq;
use uuid::Uuid;
use zeroize::Zeroizing;

pub(crate) use linked::{Access, NewPassphrase, Write};
pub(crate) use stranger::RecoveryProof;
pub(crate) use toll::Toll;

use super::rates::{Host, work_for};
use super::{Broker, Code, Error, Result};
use crate::clock;
use crate::config::VaultConfig;
use crate::fair::Party;
use crate::hsm::AesKey;
use crate::protocol::data_keys::DataKeys;
use crate::protocol::seal::RootBlock;
use crate::protocol::vault::expand;
use crate::protocol::{Secret, frame};
use crate::store::{Tx, Vault};

/// The vault's settings, and the installation's keys.
pub(super) struct Setup {
    pub(super) config: VaultConfig,
    pub(super) root: AesKey,
    pub(super) keys: DataKeys,
}

/// The vault's use cases, for one request. Only a broker whose vault is on gives one out.
pub(crate) struct Vaults<'a> {
    broker: &'a Broker,
    config: &'a VaultConfig,
    root: &'a AesKey,
    keys: &'a DataKeys,
    address: IpAddr,
}

impl Broker {
    pub(crate) fn vaults(&self, address: IpAddr) -> Result<Vaults<'_>> {
        let Setup { config, root, keys } = &self.vault;
        if !config.enabled {
            return Err(Code::FeatureDisabled.because("This broker's vault is turned off. Ask its operator."));
        }
        self.rates.count_stranger(Host::default(), address)?;
        work_for(Party::Vault)?;
        Ok(Vaults { broker: self, config, root, keys, address })
    }
}

impl Vaults<'_> {
    /// One block under the root key, so that the database alone can test no guess at `value`.
    async fn pepper(&self, purpose: &str, scope: &[u8], value: &[u8]) -> Result<Zeroizing<[u8; 16]>> {
        Ok(self.broker.hsm.encrypt_block(self.root.clone(), &RootBlock::new(purpose, scope, value)).await?)
    }

    /// Everything else is scoped by this, so a guess sent under another tag, to dodge the guard, is wrong.
    async fn id(&self, tag: &Secret) -> Result<Uuid> {
        Ok(Uuid::from_bytes(*self.pepper("halfkey/1 vault id", b"", tag.expose()).await?))
    }

    async fn token_digest(&self, id: Uuid, token: &Secret) -> Result<Vec<u8>> {
        Ok(self.pepper("halfkey/1 vault token", id.as_bytes(), token.expose()).await?.to_vec())
    }

    async fn recovery_digest(&self, id: Uuid, recovery: &RecoveryProof) -> Result<Vec<u8>> {
        let value = Zeroizing::new(frame(&[&[u8::from(recovery.is_code)], recovery.proof.expose()]));
        Ok(self.pepper("halfkey/1 vault recovery", id.as_bytes(), &value).await?.to_vec())
    }

    async fn phrase_key(&self, id: Uuid, locator: &Secret) -> Result<Secret> {
        let block = self.pepper("halfkey/1 vault phrase", id.as_bytes(), locator.expose()).await?;
        Ok(expand(&*block, locator.expose()))
    }

    fn seal(&self, id: Uuid, part: &str, plain: &[u8]) -> Vec<u8> {
        self.keys.sealing.seal(&[b"halfkey/1 vault", id.as_bytes(), part.as_bytes()], plain)
    }

    fn open(&self, id: Uuid, part: &str, sealed: &[u8]) -> Result<Vec<u8>> {
        let plain = self.keys.sealing.open(&[b"halfkey/1 vault", id.as_bytes(), part.as_bytes()], sealed, clock::now());
        plain.map(|plain| plain.to_vec()).ok_or_else(|| Error::damaged("a vault's row does not open"))
    }

    async fn keyring(&self, tx: &Tx, vault: &Vault, version: i64) -> Result<String> {
        let missing = || Code::NotFound.because("The vault keeps no such version. List the versions again.");
        let row = tx.vault_version(vault.id, version).await?.ok_or_else(missing)?;
        String::from_utf8(self.open(vault.id, "keyring", &row.keyring)?)
            .map_err(|_| Error::damaged("a vault is not text"))
    }
}

fn same(one: &[u8], other: &[u8]) -> bool {
    one.ct_eq(other).into()
}
