//! Making keys in the HSM, and sealing data keys under them.
//!
//! A key is made before its row is committed, and destroyed after its retirement is, so a crash
//! leaves a spare key, never a missing one.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use uuid::Uuid;
use zeroize::Zeroizing;

use super::{Code, Error, Result, labels};
use crate::hsm::{AesKey, AesUse, Hsm, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::protocol::data_keys::{DataKey, DataKeys, Purpose};
use crate::protocol::seal::RootBlock;
use crate::protocol::time::Timestamp;
use crate::protocol::{Secret, base64url, seal};
use crate::store::{HsmKey, Json, KeyKind, PublicHalf, SealedKey, StoreError, Tx};

/// How long one round of [`Keys::derive_sealers`] may take, and so hold up a start.
const SEALERS_DEADLINE: Duration = Duration::from_secs(10);

/// The installation's own keys, which the console and the vault have in place of a site's.
pub(crate) struct InstallationKeys {
    pub(crate) data: DataKeys,
    pub(crate) root: AesKey,
    pub(crate) authority: Label,
}

pub(crate) struct Keys {
    hsm: Hsm,
    prefix: String,
    /// The key that each root key has derived. They are kept so that sessions can be checked while the HSM is away.
    sealers: Mutex<HashMap<Label, Secret>>,
}

#[derive(Clone, Copy)]
pub(crate) enum NewKey {
    Secret,
    Root,
    Delivery,
    Signing(SigningAlgorithm),
    Authority,
}

pub(crate) fn label(key: &HsmKey) -> Result<Label> {
    Ok(Label::new(&key.label)?)
}

pub(crate) fn aes_key(key: &HsmKey) -> Result<AesKey, HsmError> {
    Ok(AesKey { label: Label::new(&key.label)?, check_value: key.check_value.as_deref().map(Into::into) })
}

/// What the HSM lets a Secret key or a root key do.
pub(crate) fn aes_use(kind: KeyKind) -> AesUse {
    if kind == KeyKind::Secret { AesUse::Secret } else { AesUse::Root }
}

pub(crate) fn newest_aes(keys: &[HsmKey], kind: KeyKind) -> Result<AesKey> {
    Ok(aes_key(newest_row(keys, kind)?)?)
}

/// The first of its kind in a list that is newest first.
pub(crate) fn newest_row(keys: &[HsmKey], kind: KeyKind) -> Result<&HsmKey> {
    let key = keys.iter().find(|key| key.kind == kind);
    key.ok_or_else(|| Error::damaged(&format!("the database lists no {kind} key")))
}

pub(crate) fn newest(keys: &[HsmKey], kind: KeyKind) -> Result<Label> {
    label(newest_row(keys, kind)?)
}

impl Keys {
    pub(crate) fn new(hsm: Hsm, prefix: String) -> Self {
        Self { hsm, prefix, sealers: Mutex::default() }
    }

    pub(crate) fn family(&self, kind: KeyKind, owner: Uuid) -> String {
        labels::family(&self.prefix, kind, owner)
    }

    pub(crate) async fn require_replication(&self) -> Result<()> {
        match self.hsm.replication_obstacle().await {
            Some(why) => Err(Code::HsmUnavailable.because(format!(
                "The HSM's cluster cannot replicate a new key: {why}. Nothing was changed; try again when it can."
            ))),
            None => Ok(()),
        }
    }

    /// Makes a key, and returns the row to commit for it.
    pub(crate) async fn create(&self, new: NewKey, owner: Uuid, generation: i64, now: Timestamp) -> Result<HsmKey> {
        let kind = match new {
            NewKey::Secret => KeyKind::Secret,
            NewKey::Root => KeyKind::Root,
            NewKey::Delivery => KeyKind::Delivery,
            NewKey::Signing(_) => KeyKind::Signing,
            NewKey::Authority => KeyKind::Authority,
        };
        self.require_replication().await?;
        let label = labels::new(&self.family(kind, owner), generation)?;
        let mut row = HsmKey::new(label.to_string(), owner, kind, generation, now);
        let public = match new {
            NewKey::Secret | NewKey::Root => {
                let usage = aes_use(kind);
                self.hsm.create_aes_key(&label, usage).await?;
                match self.hsm.check_value(label, usage).await {
                    Ok(value) => row.check_value = Some(value),
                    Err(cause) => {
                        self.discard(&[row]).await;
                        return Err(cause.into());
                    }
                }
                None
            }
            NewKey::Delivery => Some(self.hsm.create_delivery_key(&label).await?),
            NewKey::Signing(algorithm) => Some(self.hsm.create_signing_key(&label, algorithm).await?),
            NewKey::Authority => Some(self.hsm.create_signing_key(&label, SigningAlgorithm::Es256).await?),
        };
        Ok(HsmKey { public_key: public.map(|key| Json(public_half(&key))), ..row })
    }

    /// Makes the first generation of each key, or of none.
    pub(crate) async fn create_all(&self, wanted: &[NewKey], owner: Uuid, now: Timestamp) -> Result<Vec<HsmKey>> {
        let mut made = Vec::new();
        for new in wanted {
            match self.create(*new, owner, 1, now).await {
                Ok(key) => made.push(key),
                Err(error) => {
                    self.discard(&made).await;
                    return Err(error);
                }
            }
        }
        Ok(made)
    }

    /// Commits `staged`, which adds the rows of the keys `made`. If it could not be staged, the keys
    /// are destroyed. If the commit fails they are kept, for it may have taken effect.
    pub(crate) async fn commit<E: From<StoreError>>(&self, staged: Result<Tx, E>, made: &[HsmKey]) -> Result<(), E> {
        match staged {
            Ok(tx) => Ok(tx.commit().await?),
            Err(error) => {
                self.discard(made).await;
                Err(error)
            }
        }
    }

    async fn discard(&self, made: &[HsmKey]) {
        for key in made {
            if let Err(cause) = self.destroy(key).await {
                tracing::warn!(label = key.label, %cause, "a spare key is left in the HSM");
            }
        }
    }

    pub(crate) async fn destroy(&self, key: &HsmKey) -> Result<()> {
        let label = label(key)?;
        self.sealers.lock().unwrap_or_else(PoisonError::into_inner).remove(&label);
        Ok(self.hsm.destroy(&label).await?)
    }

    /// The key that seals data keys: two blocks under the newest root key among `keys`.
    async fn sealer(&self, keys: &[HsmKey]) -> Result<Secret> {
        let row = newest_row(keys, KeyKind::Root)?;
        let root = label(row)?;
        if let Some(sealer) = self.sealers.lock().unwrap_or_else(PoisonError::into_inner).get(&root) {
            return Ok(sealer.clone());
        }
        let mut bytes = Zeroizing::new(Vec::with_capacity(32));
        for half in [b"1", b"2"] {
            let block = RootBlock::new("halfkey/1 data keys", row.owner_id.as_bytes(), half);
            bytes.extend_from_slice(&*self.hsm.encrypt_block(aes_key(row)?, &block).await?);
        }
        let sealer = Secret::try_from(bytes.as_slice())?;
        self.sealers.lock().unwrap_or_else(PoisonError::into_inner).insert(root, sealer.clone());
        Ok(sealer)
    }

    /// Derives the sealers before they are asked for, so that an outage finds every tenant's in memory.
    /// What this round does not reach is left to the next.
    pub(crate) async fn derive_sealers(&self, roots: &[HsmKey]) {
        let round = async {
            for root in roots {
                // One missing key must not keep the other tenants waiting.
                if self.sealer(std::slice::from_ref(root)).await.is_err() && self.hsm.check_health().await.is_err() {
                    return;
                }
            }
        };
        drop(tokio::time::timeout(SEALERS_DEADLINE, round).await);
    }

    /// Makes a data key for each purpose, with this id, sealed under the root key among `keys`.
    pub(crate) async fn new_data_keys(
        &self,
        keys: &[HsmKey],
        owner_id: Uuid,
        purposes: &[Purpose],
        key_id: i64,
        now: Timestamp,
    ) -> Result<Vec<SealedKey>> {
        let sealer = self.sealer(keys).await?;
        let sealed = purposes.iter().map(|purpose| {
            let purpose = purpose.as_str().to_owned();
            let context = [&owner_id.as_bytes()[..], purpose.as_bytes(), &key_id.to_be_bytes()];
            let sealed = seal::seal(&sealer, &context, Secret::random().expose());
            let id = Uuid::now_v7();
            SealedKey { id, owner_id, purpose, key_id, sealed, is_pending: false, created_at: now, expires_at: None }
        });
        Ok(sealed.collect())
    }

    pub(crate) async fn open_data_keys(&self, keys: &[HsmKey], sealed: &[SealedKey]) -> Result<DataKeys> {
        let sealer = self.sealer(keys).await?;
        let open = |row: &SealedKey| {
            let context = [&row.owner_id.as_bytes()[..], row.purpose.as_bytes(), &row.key_id.to_be_bytes()];
            let secret = Secret::try_from(seal::open(&sealer, &context, &row.sealed)?.as_slice()).ok()?;
            // A sealing key opens what it sealed for as long as its row exists.
            let expires_at = row.expires_at.filter(|_| row.purpose != Purpose::Sealing.as_str());
            Some(DataKey { id: row.key_id.try_into().ok()?, secret, is_pending: row.is_pending, expires_at })
        };
        DataKeys::new(|purpose| sealed.iter().filter(|row| row.purpose == purpose.as_str()).filter_map(open).collect())
            .ok_or_else(|| Error::damaged("a data key does not open under its root key"))
    }
}

fn public_half(key: &PublicKey) -> PublicHalf {
    match key {
        PublicKey::Rsa { n, e } => PublicHalf::Rsa { n: base64url::encode(n), e: base64url::encode(e) },
        PublicKey::P256 { point } => {
            let coordinate = |range| base64url::encode(point.get::<std::ops::Range<usize>>(range).unwrap_or_default());
            PublicHalf::P256 { x: coordinate(1..33), y: coordinate(33..65) }
        }
    }
}

/// The public half of a key pair's row, as the HSM gave it.
pub(crate) fn public_key(key: &HsmKey) -> Result<PublicKey> {
    Ok(match key.public_key.as_deref() {
        Some(PublicHalf::Rsa { n, e }) => PublicKey::Rsa { n: base64url::decode(n)?, e: base64url::decode(e)? },
        Some(PublicHalf::P256 { x, y }) => {
            PublicKey::P256 { point: [vec![4], base64url::decode(x)?, base64url::decode(y)?].concat() }
        }
        None => return Err(Error::damaged("a key pair's row has no public half")),
    })
}
