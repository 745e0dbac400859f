//! Rotating a tenant's signing key. A key is published before it signs and after it has stopped,
//! so no client meets a token whose key it cannot have. Its state follows from the time alone.

use std::sync::Arc;
use std::time::Duration;

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, Author, Base, Cleanup, Clock, Code, Destroy, Error, Growth, HsmSpace, Jwk, Keys, LimitedEvent, NewKey,
    Rates, Read, Result, SIGNING_NOTICE, Signer, Write, fits, keys, lock_tenant, signing_key,
};
use crate::fair::Rate;
use crate::hsm::SigningAlgorithm;
use crate::protocol::time::Timestamp;
use crate::store::{HsmKey, KeyKind, Lease, OidcClient, Reach, Store, Tenant, Tx};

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
    pub(crate) for_clients: bool,
    pub(crate) created_at: Timestamp,
    pub(crate) signs_from: Timestamp,
    pub(crate) retires_at: Option<Timestamp>,
}

pub(super) fn signing_only(mut keys: Vec<HsmKey>) -> Vec<HsmKey> {
    keys.retain(|key| key.kind == KeyKind::Signing);
    keys
}

fn retires_at(key: &HsmKey, keys: &[HsmKey]) -> Option<Timestamp> {
    let successors = keys.iter().filter(|other| other.generation > key.generation);
    successors.map(|successor| successor.created_at + SIGNING_NOTICE + OVERLAP).min()
}

/// A key that still signs for an algorithm that clients have `asked` for waits for its successor.
fn due_to_retire(keys: &[HsmKey], asked: &[SigningAlgorithm], now: Timestamp) -> Vec<HsmKey> {
    let in_use: Vec<_> = asked.iter().filter_map(|algorithm| signing_key(keys, Some(*algorithm), now).ok()).collect();
    let is_due = |key: &&HsmKey| retires_at(key, keys).is_some_and(|at| at <= now) && !in_use.contains(key);
    keys.iter().filter(is_due).cloned().collect()
}

/// Locks a tenant's signing keys in order to change them.
pub(super) async fn lock_signing_keys(tx: &Tx, tenant: Uuid) -> Result<Vec<HsmKey>> {
    lock_tenant(tx, tenant).await?;
    Ok(signing_only(tx.keys(tenant).live().await?))
}

pub(super) fn just_rotated() -> Error {
    Code::Conflict.because("Another request has just changed the signing keys. Look again.")
}

pub(crate) struct SigningKeys {
    pub(super) store: Store,
    pub(super) clock: Clock,
    pub(super) keys: Arc<Keys>,
    pub(super) rates: Arc<Rates>,
    pub(super) signer: Signer,
    pub(super) space: Arc<HsmSpace>,
    cleanup: Cleanup,
}

impl SigningKeys {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            keys: Arc::clone(&base.keys),
            rates: Arc::clone(&base.rates),
            signer: base.signer.clone(),
            space: Arc::clone(&base.space),
            cleanup: base.cleanup.clone(),
        }
    }

    /// The newest key comes first.
    pub(crate) async fn list(&self, access: &Access<Read, Tenant>) -> Result<Vec<SigningKey>> {
        let tenant = access.tenant().id;
        let keys = signing_only(self.store.keys(tenant).live().await?);
        keys.iter().map(|key| self.state_of(key, &keys)).collect()
    }

    fn state_of(&self, key: &HsmKey, keys: &[HsmKey]) -> Result<SigningKey> {
        let algorithm = key.signs_with().filter(|_| key.for_clients);
        let state = match key.generation.cmp(&signing_key(keys, algorithm, self.clock.now())?.generation) {
            std::cmp::Ordering::Greater => SigningKeyState::Next,
            std::cmp::Ordering::Equal => SigningKeyState::Current,
            std::cmp::Ordering::Less => SigningKeyState::Previous,
        };
        let has_forerunner = keys.iter().any(|other| other.generation < key.generation && fits(other, algorithm));
        let signs_from = if has_forerunner { key.created_at + SIGNING_NOTICE } else { key.created_at };
        let (jwk, retires_at) = (self.signer.jwk(key)?, retires_at(key, keys));
        Ok(SigningKey { jwk, state, for_clients: key.for_clients, created_at: key.created_at, signs_from, retires_at })
    }

    /// Publishes a new key, which signs once its notice is over.
    pub(crate) async fn rotate(
        &self,
        access: &Access<Write, Tenant>,
        algorithm: Option<SigningAlgorithm>,
    ) -> Result<SigningKey> {
        let before = signing_only(self.store.keys(access.tenant().id).live().await?);
        let newest = keys::newest_row(&before, KeyKind::Signing)?;
        if signing_key(&before, None, self.clock.now())? != newest {
            let from = newest.created_at + SIGNING_NOTICE;
            return Err(Code::Conflict.because(format!("A new key already waits to sign. Try again after {from}.")));
        }
        self.add_under_lease(access.by(), newest, algorithm, false).await
    }

    /// There is no overlap: the new key signs at once, and the others are destroyed.
    pub(crate) async fn revoke_older(
        &self,
        access: &Access<Destroy, Tenant>,
        algorithm: Option<SigningAlgorithm>,
    ) -> Result<SigningKey> {
        let tenant = access.tenant().id;
        let before = self.store.keys(tenant).live().await?;
        if !access.is_operator() {
            let counted = self.rates.count(
                LimitedEvent::SigningKeyRevocation(tenant),
                REVOCATIONS,
                "rotations with revoke_older",
            );
            counted.map_err(|error| Error {
                detail: format!("{} An operator can do it at once.", error.detail),
                ..error
            })?;
        }
        self.add_under_lease(access.by(), keys::newest_row(&before, KeyKind::Signing)?, algorithm, true).await
    }

    async fn add_under_lease(
        &self,
        by: &Author,
        newest: &HsmKey,
        algorithm: Option<SigningAlgorithm>,
        revoke_older: bool,
    ) -> Result<SigningKey> {
        let tenant = newest.owner_id;
        let key = self.under_lease(tenant, self.add(by, newest, algorithm, revoke_older)).await?;
        self.cleanup.after(&[tenant]).await;
        // The rotation stands whatever comes of this, which the upkeep also does.
        drop(self.provide_for_clients(Reach::Tenant(tenant)).await);
        self.state_of(&key, &signing_only(self.store.keys(tenant).live().await?))
    }

    /// Without the lease, requests that come together would each make a key, and all but one would be thrown away.
    pub(super) async fn under_lease<T>(&self, tenant: Uuid, work: impl Future<Output = Result<T>>) -> Result<T> {
        let lease =
            Lease::try_take(&self.store, &format!("sign {tenant}"), Duration::from_secs(30), self.clock.now()).await?;
        let lease = lease.ok_or_else(just_rotated)?;
        let outcome = work.await;
        if let Err(cause) = lease.end().await {
            tracing::warn!(%cause, "a rotation's lease is left to expire");
        }
        outcome
    }

    async fn add(
        &self,
        by: &Author,
        newest: &HsmKey,
        algorithm: Option<SigningAlgorithm>,
        revoke_older: bool,
    ) -> Result<HsmKey> {
        let tenant = newest.owner_id;
        let algorithm = algorithm.or(newest.signs_with()).unwrap_or(SigningAlgorithm::Rs256);
        let key = self.keys.create(NewKey::Signing(algorithm), tenant, newest.generation + 1, self.clock.now()).await?;
        let staged = async {
            let tx = self.store.begin().await?;
            let older = lock_signing_keys(&tx, tenant).await?;
            if older.first().is_none_or(|first| first.label != newest.label) {
                return Err(just_rotated());
            }
            if revoke_older {
                tx.keys(tenant).retire(&older, self.clock.now()).await?;
            } else {
                self.space.claim(&tx, Growth::SigningKey { beside: older.len() }).await?;
            }
            tx.insert(&key).await?;
            let detail = json!({ "kid": self.signer.jwk(&key)?.kid, "revoke_older": revoke_older });
            by.did("tenant.rotate_signing_key").with(detail).record(&tx).await?;
            Ok(tx)
        };
        self.keys.commit(staged.await, std::slice::from_ref(&key)).await?;
        Ok(key)
    }

    /// Retires the keys whose overlap is over, and destroys them.
    pub(in crate::broker) async fn retire_old(&self) -> Result<()> {
        let (now, asked) =
            (self.clock.now(), self.store.unscoped::<OidcClient>().algorithms(Reach::EveryTenant).await?);
        for tenant in self.store.unscoped::<HsmKey>().tenants_with_several_signing_keys().await? {
            let wanted: Vec<_> = asked.iter().filter(|(owner, _)| *owner == tenant).map(|(_, it)| *it).collect();
            if due_to_retire(&signing_only(self.store.keys(tenant).live().await?), &wanted, now).is_empty() {
                continue;
            }
            let (tx, by) = (self.store.begin().await?, Author::new("scheduler", &self.clock).in_tenant(Some(tenant)));
            let keys = due_to_retire(&lock_signing_keys(&tx, tenant).await?, &wanted, now);
            tx.keys(tenant).retire(&keys, now).await?;
            for key in &keys {
                by.did("tenant.retire_signing_key")
                    .with(json!({ "kid": self.signer.jwk(key)?.kid }))
                    .record(&tx)
                    .await?;
            }
            tx.commit().await?;
            self.cleanup.after(&[tenant]).await;
        }
        Ok(())
    }
}
