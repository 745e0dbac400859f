//! The signing key for clients that ask for the other algorithm than their tenant's.
//!
//! It has the generation of the tenant's newest key, so it is revoked and retired with that one. It is made when a
//! client first asks, and after each rotation. The upkeep makes any that a crash or a race has left out.

use serde_json::json;
use uuid::Uuid;

use super::signing_keys::{SigningKeys, just_rotated, lock_signing_keys, signing_only};
use crate::broker::base::{Author, Growth, NewKey, Result, keys};
use crate::hsm::SigningAlgorithm;
use crate::store::{HsmKey, KeyKind, OidcClient, Reach};

impl SigningKeys {
    /// One tenant's failure holds up no other's key.
    pub(in crate::broker) async fn provide_for_clients(&self, reach: Reach) -> Result<()> {
        for (tenant, algorithm) in self.store.unscoped::<OidcClient>().algorithms(reach).await? {
            if let Err(cause) = self.provide(tenant, algorithm).await
                && self.rates.may_warn_of(tenant)
            {
                tracing::warn!(%tenant, %cause, "cannot make the {algorithm} key that a client asks for");
            }
        }
        Ok(())
    }

    /// Sees to it that the tenant's newest generation has a key of this algorithm.
    pub(super) async fn provide(&self, tenant: Uuid, algorithm: SigningAlgorithm) -> Result<()> {
        let before = signing_only(self.store.keys(tenant).live().await?);
        let generation = keys::newest_row(&before, KeyKind::Signing)?.generation;
        if before.iter().any(|key| key.generation == generation && key.signs_with() == Some(algorithm)) {
            return Ok(());
        }
        let growth = Growth::SigningKey { beside: before.len() };
        let _alone = self.space.expect(growth).await?;
        self.under_lease(tenant, async {
            let key = self.keys.create(NewKey::Signing(algorithm), tenant, generation, self.clock.now()).await?;
            let key = HsmKey { for_clients: true, ..key };
            let staged = async {
                let tx = self.store.begin().await?;
                let present = lock_signing_keys(&tx, tenant).await?;
                if present.iter().any(|key| before.iter().all(|known| known.label != key.label)) {
                    return Err(just_rotated());
                }
                self.space.claim(&tx, growth).await?;
                tx.insert(&key).await?;
                let detail = json!({ "kid": self.signer.jwk(&key)?.kid, "algorithm": algorithm });
                let by = Author::new("broker", &self.clock).in_tenant(Some(tenant));
                by.did("tenant.add_signing_key").with(detail).record(&tx).await?;
                Ok(tx)
            };
            self.keys.commit(staged.await, std::slice::from_ref(&key)).await
        })
        .await
    }
}
