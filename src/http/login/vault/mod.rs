//! The vault. Every route is a POST, so that no access log sees which vault is meant.

mod shapes;

use poem_openapi::OpenApi;
use poem_openapi::payload::Json;

use self::shapes::{
    RecoveryBox, VaultChallenge, VaultContents, VaultCreation, VaultDeletion, VaultFetch, VaultFetched, VaultLookup,
    VaultOpening, VaultPositions, VaultRead, VaultRecovered, VaultRecovery, VaultVersion, VaultWrite, VaultWritten,
};
use super::{Topic, Visitor};
use crate::broker::vault::{NewVersion, ProofOfWork, VaultVisit};
use crate::broker::{Error, Result};
use crate::http::payload::{Body, Created, Done, done};
use crate::http::text::{Text, Work};
use crate::protocol::Challenge;

impl Visitor {
    fn vaults(&self) -> Result<VaultVisit<'_>> {
        self.broker.vaults.visit(self.address)
    }
}

fn proof_of_work(challenge: Text<Challenge>, work: Text<Work>) -> ProofOfWork {
    ProofOfWork { challenge: challenge.0, solution: work.0.0 }
}

pub(super) struct VaultApi;

#[OpenApi(prefix_path = "/v1/vault", tag = "Topic::Vault")]
impl VaultApi {
    /// Get a vault challenge
    ///
    /// Refusals: `feature_disabled`.
    #[oai(path = "/challenges", method = "post", operation_id = "create_vault_challenge")]
    async fn challenge(&self, visitor: Visitor) -> Result<Created<VaultChallenge>> {
        let (challenge, work_bits) = visitor.vaults()?.challenge();
        Ok(Created(VaultChallenge { challenge: Text(challenge), work_bits }))
    }

    /// Create a vault
    ///
    /// It needs either `access`, `passphrase` and `recovery`, or `unlockers` alone. With `unlockers`, each doubling of
    /// the keyring above 8 KiB needs one more bit of work. The body may be 320 KiB.
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `work_required`, `throttled`, `forbidden`, `conflict`.
    #[oai(path = "/creations", method = "post", operation_id = "create_vault")]
    async fn create(&self, visitor: Visitor, body: Body<VaultCreation>) -> Result<Created<VaultWritten>> {
        let vaults = visitor.vaults()?;
        let VaultCreation { challenge, work, tag, keyring, access, passphrase, recovery, unlockers } = body.read()?;
        let (access, passphrase) = (access.map(Into::into), passphrase.map(Into::into));
        let (recovery, unlockers) = (recovery.map(Into::into), unlockers.map(Into::into));
        let write = NewVersion { keyring: keyring.into(), access, passphrase, recovery, unlockers };
        Ok(Created(VaultWritten { version: vaults.create(&proof_of_work(challenge, work), &tag.0, write).await? }))
    }

    /// Fetch a keyring by an unlocker
    ///
    /// It gives the newest version of the vault that has this locator, and needs no work.
    ///
    /// Refusals: `feature_disabled`, `throttled`, `not_found`.
    #[oai(path = "/openings", method = "post", operation_id = "open_vault")]
    async fn open(&self, visitor: Visitor, body: Body<VaultOpening>) -> Result<Json<VaultFetched>> {
        let vaults = visitor.vaults()?;
        Ok(Json(VaultFetched { keyring: vaults.open_by_locator(&body.read()?.locator.0).await?.into() }))
    }

    /// Ask which characters a fetch needs
    ///
    /// The positions stay the same until they are answered. An unknown vault has positions too.
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `work_required`, `throttled`.
    #[oai(path = "/lookups", method = "post", operation_id = "look_up_vault")]
    async fn look_up(&self, visitor: Visitor, body: Body<VaultLookup>) -> Result<Json<VaultPositions>> {
        let vaults = visitor.vaults()?;
        let VaultLookup { challenge, work, tag } = body.read()?;
        let positions = vaults.look_up(&proof_of_work(challenge, work), &tag.0).await?;
        Ok(Json(VaultPositions { positions: positions.0.map(u32::from).to_vec() }))
    }

    /// Fetch a vault's keyring
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `work_required`, `throttled`, `login_failed`.
    #[oai(path = "/fetches", method = "post", operation_id = "fetch_vault")]
    async fn fetch(&self, visitor: Visitor, body: Body<VaultFetch>) -> Result<Json<VaultFetched>> {
        let vaults = visitor.vaults()?;
        let VaultFetch { challenge, work, tag, locator, characters } = body.read()?;
        let keyring = vaults.fetch(&proof_of_work(challenge, work), &tag.0, &locator.0, &characters.0).await?;
        Ok(Json(VaultFetched { keyring: keyring.into() }))
    }

    /// Recover a vault
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `work_required`, `throttled`, `login_failed`.
    #[oai(path = "/recoveries", method = "post", operation_id = "recover_vault")]
    async fn recover(&self, visitor: Visitor, body: Body<VaultRecovery>) -> Result<Json<VaultRecovered>> {
        let vaults = visitor.vaults()?;
        let VaultRecovery { challenge, work, tag, recovery } = body.read()?;
        let found = vaults.recover(&proof_of_work(challenge, work), &tag.0, &recovery.into()).await?;
        let (access, passphrase) = (Text(RecoveryBox(found.access_box)), Text(RecoveryBox(found.passphrase_box)));
        Ok(Json(VaultRecovered { keyring: found.keyring.into(), access, passphrase }))
    }

    /// Read a version
    ///
    /// Refusals: `feature_disabled`, `throttled`, `unauthenticated`, `not_found`.
    #[oai(path = "/reads", method = "post", operation_id = "read_vault")]
    async fn read(&self, visitor: Visitor, body: Body<VaultRead>) -> Result<Json<VaultContents>> {
        let vaults = visitor.vaults()?;
        let VaultRead { tag, token, version } = body.read()?;
        let read = vaults.read(&tag.0, &token.0, version).await?;
        let history = read.history.into_iter();
        let versions =
            history.map(|(version, day)| VaultVersion { version, saved_on: day.date_time().date().to_string().into() });
        Ok(Json(VaultContents { version: read.version, keyring: read.keyring.into(), versions: versions.collect() }))
    }

    /// Write a version
    ///
    /// All of it takes effect, or none. `recovery` needs `access` and `passphrase` too. The body may be 320 KiB.
    ///
    /// Once a vault has been given `unlockers`, each write needs them. Beside them, `access` needs `keep_pin`,
    /// `passphrase` needs `keep_sheet` and the same token, `recovery` is refused, and a longer keyring needs work.
    ///
    /// Refusals: `feature_disabled`, `throttled`, `unauthenticated`, `conflict`, `challenge_invalid`, `work_required`,
    /// `forbidden`.
    #[oai(path = "/writes", method = "post", operation_id = "write_vault")]
    async fn write(&self, visitor: Visitor, body: Body<VaultWrite>) -> Result<Created<VaultWritten>> {
        let vaults = visitor.vaults()?;
        let VaultWrite { tag, token, replaces, keyring, access, passphrase, recovery, unlockers, challenge, work } =
            body.read()?;
        let work = match (challenge, work) {
            (Some(challenge), Some(work)) => Some(proof_of_work(challenge, work)),
            (None, None) => None,
            (None, _) => return Err(Error::invalid("work", "needs `challenge`")),
            (_, None) => return Err(Error::invalid("challenge", "needs `work`")),
        };
        let (access, passphrase) = (access.map(Into::into), passphrase.map(Into::into));
        let (recovery, unlockers) = (recovery.map(Into::into), unlockers.map(Into::into));
        let write = NewVersion { keyring: keyring.into(), access, passphrase, recovery, unlockers };
        Ok(Created(VaultWritten { version: vaults.write(&tag.0, &token.0, replaces, write, work.as_ref()).await? }))
    }

    /// Delete a vault
    ///
    /// Refusals: `feature_disabled`, `throttled`, `unauthenticated`.
    #[oai(path = "/deletions", method = "post", operation_id = "delete_vault")]
    async fn delete(&self, visitor: Visitor, body: Body<VaultDeletion>) -> Result<Done> {
        let vaults = visitor.vaults()?;
        let VaultDeletion { tag, token } = body.read()?;
        vaults.delete(&tag.0, &token.0).await.map(done)
    }
}
