//! Rotating a tenant's signing key. A key is published before it signs and after it has stopped,
//! so no client meets a token whose key it cannot have. Its state follows from the time alone.

use std::time::Duration;

use serde_json::json;
use uuid::Uuid;

use crate::broker::admin::lock_tenant;
use crate::broker::audit::Author;
use crate::broker::capacity::Growth;
use crate::broker::keys::{self, NewKey};
use crate::broker::rates::Event;
use crate::broker::{Actor, Broker, Code, Error, Jwk, Need, Result};
use crate::clock;
use crate::fair::Rate;
use crate::hsm::SigningAlgorithm;
use crate::protocol::time::Timestamp;
use crate::store::{Change, HsmKey, KeyKind, PublicHalf, Tx};

/// How long a new key is published before it signs.
const NOTICE: Duration = Duration::from_secs(600);
/// How long a key is published after its successor took over: well past its last token's expiry.
const OVERLAP: Duration = Duration::from_secs(3600);
/// Making a key pair can pause every tenant's logins. A rotation with notice is bounded by that notice.
const REVOCATIONS: Rate = Rate { most: 5, within: Duration::from_hours(1) };

#[derive(Clone, Copy)]
pub(crate) enum SigningKeyState {
    Next,
    Current,
    Previous,
}

pub(crate) struct SigningKey {
    pub(crate) jwk: Jwk,
    pub(crate) state: SigningKeyState,
    pub(crate) created_at: Timestamp,
    pub(crate) signs_from: Timestamp,
    pub(crate) retires_at: Option<Timestamp>,
}

/// The key that signs now, from a list that is newest first. A key with no forerunner does not wait.
pub(in crate::broker) fn signer(keys: &[HsmKey], now: Timestamp) -> Result<&HsmKey> {
    let signing = || keys.iter().filter(|key| key.kind == KeyKind::Signing);
    let key = signing().find(|key| key.created_at + NOTICE <= now).or_else(|| signing().next_back());
    key.ok_or_else(|| Error::damaged("the database lists no signing key"))
}

fn signing_only(mut keys: Vec<HsmKey>) -> Vec<HsmKey> {
    keys.retain(|key| key.kind == KeyKind::Signing);
    keys
}

fn retires_at(key: &HsmKey, keys: &[HsmKey]) -> Option<Timestamp> {
    let successors = keys.iter().filter(|other| other.generation > key.generation);
    successors.map(|successor| successor.created_at + NOTICE + OVERLAP).min()
}

/// Locks a tenant's signing keys in order to change them. Its sites' cached copy is dropped.
async fn lock_signing_keys(tx: &Tx, tenant: Uuid) -> Result<Vec<HsmKey>> {
    lock_tenant(tx, tenant).await?;
    tx.site_ids(tenant).await?.into_iter().for_each(|site| tx.publish(Change::Site(site)));
    Ok(signing_only(tx.live_keys(tenant).await?))
}

fn just_rotated() -> Error {
    Code::Conflict.because("Another request has just rotated the signing key. Look again.")
}

impl Broker {
    /// Newest first.
    pub(crate) async fn signing_key_states(&self, actor: &Actor, tenant: Uuid) -> Result<Vec<SigningKey>> {
        self.tenant_for(actor, tenant, Need::Read).await?;
        let keys = signing_only(self.store.live_keys(tenant).await?);
        keys.iter().map(|key| self.signing_key_state(key, &keys)).collect()
    }

    fn signing_key_state(&self, key: &HsmKey, keys: &[HsmKey]) -> Result<SigningKey> {
        let state = match key.generation.cmp(&signer(keys, clock::now())?.generation) {
            std::cmp::Ordering::Greater => SigningKeyState::Next,
            std::cmp::Ordering::Equal => SigningKeyState::Current,
            std::cmp::Ordering::Less => SigningKeyState::Previous,
        };
        let has_forerunner = keys.iter().any(|other| other.generation < key.generation);
        let signs_from = if has_forerunner { key.created_at + NOTICE } else { key.created_at };
        let (jwk, retires_at) = (self.jwk(key)?, retires_at(key, keys));
        Ok(SigningKey { jwk, state, created_at: key.created_at, signs_from, retires_at })
    }

    /// With `revoke_older` there is no overlap: the new key signs at once, and the others are destroyed.
    pub(crate) async fn rotate_signing_key(
        &self,
        actor: &Actor,
        tenant: Uuid,
        algorithm: Option<SigningAlgorithm>,
        revoke_older: bool,
    ) -> Result<SigningKey> {
        let (_, by) = self.tenant_for(actor, tenant, if revoke_older { Need::Destroy } else { Need::Write }).await?;
        let before = signing_only(self.store.live_keys(tenant).await?);
        let newest = keys::newest_row(&before, KeyKind::Signing)?;
        if !revoke_older && signer(&before, clock::now())? != newest {
            let from = newest.created_at + NOTICE;
            return Err(Code::Conflict.because(format!("A new key already waits to sign. Try again after {from}.")));
        }
        if revoke_older && actor.tenant().is_some() {
            let counted =
                self.rates.count(Event::SigningKeyRevocation(tenant), REVOCATIONS, "rotations with revoke_older");
            counted.map_err(|error| Error {
                detail: format!("{} An operator can do it at once.", error.detail),
                ..error
            })?;
        }
        // Otherwise requests that come together would each make a key, and all but one would be thrown away.
        let lease = self.store.try_lease(&format!("sign {tenant}"), Duration::from_secs(30), clock::now()).await?;
        let lease = lease.ok_or_else(just_rotated)?;
        let outcome = self.add_signing_key(&by, newest, algorithm, revoke_older).await;
        if let Err(cause) = self.store.end_lease(lease).await {
            tracing::warn!(%cause, "a rotation's lease is left to expire");
        }
        let key = outcome?;
        self.clear_up_after(&[tenant]).await;
        self.signing_key_state(&key, &signing_only(self.store.live_keys(tenant).await?))
    }

    async fn add_signing_key(
        &self,
        by: &Author,
        newest: &HsmKey,
        algorithm: Option<SigningAlgorithm>,
        revoke_older: bool,
    ) -> Result<HsmKey> {
        let tenant = newest.owner_id;
        let algorithm = algorithm.unwrap_or(match newest.public_key.as_deref() {
            Some(PublicHalf::P256 { .. }) => SigningAlgorithm::Es256,
            _ => SigningAlgorithm::Rs256,
        });
        let key = self.keys.create(NewKey::Signing(algorithm), tenant, newest.generation + 1, clock::now()).await?;
        let staged = async {
            let tx = self.store.begin().await?;
            let older = lock_signing_keys(&tx, tenant).await?;
            if older.first().is_none_or(|first| first.label != newest.label) {
                return Err(just_rotated());
            }
            if revoke_older {
                tx.retire(&older, clock::now()).await?;
            } else {
                self.claim_room(&tx, Growth::SigningKey { beside: older.len() }).await?;
            }
            tx.insert(&key).await?;
            let detail = json!({ "kid": self.jwk(&key)?.kid, "revoke_older": revoke_older });
            tx.record(by.did("tenant.rotate_signing_key").with(detail)).await?;
            Ok(tx)
        };
        self.keys.commit(staged.await, std::slice::from_ref(&key)).await?;
        Ok(key)
    }

    /// Retires the keys whose overlap is over. The scheduler then destroys them.
    pub(in crate::broker) async fn retire_old_signing_keys(&self) -> Result<()> {
        let now = clock::now();
        let due = |keys: Vec<HsmKey>| -> Vec<HsmKey> {
            keys.iter().filter(|key| retires_at(key, &keys).is_some_and(|at| at <= now)).cloned().collect()
        };
        for tenant in self.store.tenants_with_several_signing_keys().await? {
            if due(signing_only(self.store.live_keys(tenant).await?)).is_empty() {
                continue;
            }
            let (tx, by) = (self.store.begin().await?, Author::system("scheduler").in_tenant(Some(tenant)));
            let keys = due(lock_signing_keys(&tx, tenant).await?);
            tx.retire(&keys, now).await?;
            for key in &keys {
                tx.record(by.did("tenant.retire_signing_key").with(json!({ "kid": self.jwk(key)?.kid }))).await?;
            }
            tx.commit().await?;
        }
        Ok(())
    }
}
