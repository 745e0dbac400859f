//! What a backend implements. Every call may block, so only the pool's threads make them.

use std::sync::Arc;

use zeroize::Zeroizing;

use super::{AesUse, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::protocol::seal::RootBlock;
use crate::protocol::{Delivery, SiteKey, UserKey, WrappedKey};

/// The kind of a job, which sets its place in the queue and what may run beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Task {
    /// Uses keys, while someone waits to log in.
    Use,
    /// Key management that only reads.
    List,
    /// Key management that makes a key.
    Make,
    /// Key management that destroys a key.
    Destroy,
    /// Key management that makes sure that every key is on the disk.
    Flush,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PairUse {
    Delivery,
    Signing(SigningAlgorithm),
}

pub(super) type Work<'a> = dyn FnMut(&dyn Keys) -> Result<(), HsmError> + 'a;

/// A keystore or token. Dropping it closes it.
pub(super) trait Device: Send + Sync {
    /// Lends `work` a session. If the connection is lost meanwhile, `work` may run a second time.
    fn run(&self, task: Task, work: &mut Work<'_>) -> Result<(), HsmError>;

    /// Another way to the same keys that shares nothing with a call stuck in this one. It must not
    /// block, so it connects when it is first used.
    fn successor(&self) -> Option<Arc<dyn Device>> {
        None
    }
}

/// One session's view of the keys. The methods of [`Hsm`](super::Hsm) give the contract.
pub(super) trait Keys {
    fn check_health(&self) -> Result<(), HsmError>;
    fn create_aes_key(&self, label: &Label, usage: AesUse) -> Result<(), HsmError>;
    fn create_pair(&self, label: &Label, usage: PairUse) -> Result<PublicKey, HsmError>;
    fn labels(&self) -> Result<Vec<Label>, HsmError>;
    /// In the units of the device's cap.
    fn count_objects(&self) -> Result<u64, HsmError>;
    fn destroy(&self, label: &Label) -> Result<(), HsmError>;
    /// K_u = AES-256(S, K_s)
    fn user_key(&self, secret_key: &Label, site_key: &SiteKey) -> Result<Box<dyn HeldKey + '_>, HsmError>;
    fn deliver(
        &self,
        secret_key: &Label,
        site_key: &SiteKey,
        delivery_key: &Label,
        delivery: &Delivery,
    ) -> Result<WrappedKey, HsmError>;
    /// Fails unless the key opens this delivery.
    fn try_delivery_key(&self, delivery_key: &Label, delivery: &Delivery) -> Result<(), HsmError>;
    /// Whether an AES key fits the check value that the device stored with it, if it stores one.
    fn fits_own_check_value(&self, _label: &Label) -> Result<bool, HsmError> {
        Ok(true)
    }
    fn encrypt_block(&self, root: &Label, block: &RootBlock) -> Result<Zeroizing<[u8; 16]>, HsmError>;
    fn sign(&self, label: &Label, algorithm: SigningAlgorithm, message: &[u8]) -> Result<Vec<u8>, HsmError>;
    fn new_site_key(&self) -> Result<SiteKey, HsmError>;
}

/// A user key in either custody. Dropping it destroys the key.
pub(super) trait HeldKey {
    /// AES-CMAC(K_u, message)
    fn mac(&self, message: &[u8]) -> Result<[u8; 16], HsmError>;
}

impl HeldKey for UserKey {
    fn mac(&self, message: &[u8]) -> Result<[u8; 16], HsmError> {
        Ok(self.cmac(message))
    }
}
