//! Room in the HSM. A tenant or site is charged from the start for all that it will ever hold, so a
//! rotation never finds the device full. The price: room that is reserved cannot be lent meanwhile.

use tokio::sync::MutexGuard;

use super::{Code, Result};
use crate::hsm::{Hsm, Profile};
use crate::protocol::policy::Policy;
use crate::store::{Census, Store, Tx};

/// A signing key, and its successor while it is rotated.
const SIGNING_KEYS: u64 = 2;
/// The root key and the CA's pair, and as much again for `doctor`'s scratch keys.
const INSTALLATION_KEYS: u64 = 2;
const INSTALLATION_PAIRS: u64 = 2;

#[derive(Clone, Copy)]
pub(crate) enum Growth {
    Tenant,
    Site,
    Array { from: u32, to: u32 },
    SigningKey { beside: usize },
}

impl Growth {
    fn is_reserved(self) -> bool {
        match self {
            Self::Tenant | Self::Site => false,
            Self::Array { from, to } => to <= from,
            Self::SigningKey { beside } => (beside as u64) < SIGNING_KEYS,
        }
    }
}

/// A tenant's key pairs are its delivery key and its signing keys.
fn pairs_per_tenant(signing_keys: u64) -> u64 {
    1 + signing_keys.max(SIGNING_KEYS)
}

/// What the installation needs once every array is full.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capacity {
    profile: Profile,
    keys: u64,
    pairs: u64,
}

/// A rotation makes the new key before it destroys the oldest, and every site may rotate at once.
fn keys_per_site(max_keys: u32) -> u64 {
    u64::from(max_keys) + 1
}

impl Capacity {
    pub(crate) fn new(profile: Profile, census: &Census) -> Self {
        let arrays: u64 = census.max_keys.iter().copied().map(keys_per_site).sum();
        Self {
            profile,
            keys: INSTALLATION_KEYS + census.signing_keys.len() as u64 + arrays,
            pairs: INSTALLATION_PAIRS + census.signing_keys.iter().copied().map(pairs_per_tenant).sum::<u64>(),
        }
    }

    pub(crate) fn max_objects(&self) -> Option<u64> {
        self.profile.max_objects
    }

    pub(crate) fn reserved(&self) -> u64 {
        self.profile.own_objects() + self.keys + self.pairs * self.profile.objects_per_pair()
    }

    pub(crate) fn free(&self) -> Option<u64> {
        Some(self.max_objects()?.saturating_sub(self.reserved()))
    }

    /// How many more sites fit, if each has the default policy.
    pub(crate) fn room_for_sites(&self) -> Option<u64> {
        Some(self.free()? / keys_per_site(Policy::default().max_keys))
    }

    fn admit(self, growth: Growth) -> Result<()> {
        let (what, keys, pairs) = match growth {
            Growth::Tenant => ("Another tenant", 1, pairs_per_tenant(1)),
            Growth::SigningKey { .. } => ("A further signing key", 0, 1),
            Growth::Site => ("Another site", keys_per_site(Policy::default().max_keys), 0),
            Growth::Array { from, to } => ("This max_keys", to.saturating_sub(from).into(), 0),
        };
        let needed = keys + pairs * self.profile.objects_per_pair();
        if let Some(free) = self.free().filter(|free| needed > *free) {
            return Err(Code::HsmFull.because(format!(
                "{what} needs room for {needed} more object(s) in the HSM, and {free} will be left once every site's \
                 array is full. Lower a site's max_keys, or delete a site or a tenant."
            )));
        }
        if pairs > 0 && self.profile.max_pairs().is_some_and(|most| self.pairs + pairs > most) {
            return Err(Code::HsmFull.because("The HSM has no room for more key pairs. Delete a tenant."));
        }
        Ok(())
    }
}

pub(crate) struct HsmSpace {
    store: Store,
    hsm: Hsm,
    /// This lock is held while a tenant or site is added to a device that has a cap.
    growing: tokio::sync::Mutex<()>,
}

impl HsmSpace {
    pub(super) fn new(store: Store, hsm: Hsm) -> Self {
        Self { store, hsm, growing: tokio::sync::Mutex::default() }
    }

    pub(crate) async fn capacity(&self) -> Result<Capacity> {
        Ok(Capacity::new(self.hsm.profile(), &Census::take(&self.store).await?))
    }

    /// Refuses before any key is made. While the guard is held this node admits nothing else, so
    /// requests that will be refused do not fill the device with their keys meanwhile.
    pub(crate) async fn expect(&self, growth: Growth) -> Result<Option<MutexGuard<'_, ()>>> {
        if self.hsm.profile().max_objects.is_none() || growth.is_reserved() {
            return Ok(None);
        }
        let alone = self.growing.lock().await;
        self.capacity().await?.admit(growth).map(|()| Some(alone))
    }

    /// The check that counts, across nodes. Call it after locking rows and before writing any.
    pub(crate) async fn claim(&self, tx: &Tx, growth: Growth) -> Result<()> {
        if self.hsm.profile().max_objects.is_none() || growth.is_reserved() {
            return Ok(());
        }
        Capacity::new(self.hsm.profile(), &Census::lock(tx).await?).admit(growth)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hsm::{Backend, Custody};
    use crate::protocol::DeliveryAlgorithm;

    fn yubihsm(tenants: usize, sites: usize) -> Capacity {
        let profile = Profile {
            backend: Backend::Yubihsm,
            custody: Custody::Transient,
            delivery_algorithm: DeliveryAlgorithm::RsaOaep256,
            max_objects: Some(256),
        };
        Capacity::new(profile, &Census { signing_keys: vec![1; tenants], max_keys: vec![12; sites] })
    }

    #[test]
    fn a_yubihsm_holds_eighteen_sites_or_thirty_five_tenants() {
        assert_eq!(yubihsm(1, 0).room_for_sites(), Some(18));
        assert!(yubihsm(1, 17).admit(Growth::Site).is_ok());
        assert_eq!(yubihsm(1, 18).admit(Growth::Site).unwrap_err().code, Code::HsmFull);
        // The device's storage runs out before its objects do.
        assert!(yubihsm(34, 0).admit(Growth::Tenant).is_ok());
        assert!(yubihsm(35, 0).admit(Growth::Tenant).unwrap_err().detail.contains("key pairs"));
    }
}
