//! Telling a damaged key from a sound one. A damaged AES key still gives answers, only wrong ones.

use super::device::{Keys, Task};
use super::examine::verifies;
use super::{AesKey, AesUse, Hsm, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::protocol::seal::RootBlock;
use crate::protocol::{DeliveryKey, DeliverySecret, SiteKey};

const QUESTION: &str = "halfkey/1 check value";

/// The key's answer to a fixed question, asked in the way that the key is used.
fn answer(keys: &dyn Keys, label: &Label, usage: AesUse) -> Result<[u8; 16], HsmError> {
    match usage {
        // Site keys are random, so no account has this one.
        AesUse::Secret => keys.user_key(label, &SiteKey::from([0; 16]))?.mac(QUESTION.as_bytes()),
        AesUse::Root => Ok(*keys.encrypt_block(label, &RootBlock::new(QUESTION, b"", b""))?),
    }
}

impl AesKey {
    pub(super) fn verify(&self, keys: &dyn Keys, usage: AesUse) -> Result<(), HsmError> {
        match &self.check_value {
            Some(expected) if **expected != answer(keys, &self.label, usage)? => {
                Err(HsmError::DamagedKey(self.label.clone()))
            }
            _ => Ok(()),
        }
    }
}

impl Hsm {
    /// The key's check value, once it has agreed with the one that was known. If none was, the device's own
    /// is asked, so that damage is not taken for the standard.
    pub(crate) async fn check_value(&self, key: impl Into<AesKey>, usage: AesUse) -> Result<Vec<u8>, HsmError> {
        let AesKey { label, check_value } = key.into();
        let check = move |keys: &dyn Keys| {
            let found = answer(keys, &label, usage)?;
            let is_sound = match &check_value {
                Some(expected) => **expected == found,
                None => keys.fits_own_check_value(&label)?,
            };
            if is_sound { Ok(found.to_vec()) } else { Err(HsmError::DamagedKey(label.clone())) }
        };
        self.pool.run(Task::Use, check).await
    }

    pub(crate) async fn check_signing_key(&self, label: &Label, public: &PublicKey) -> Result<(), HsmError> {
        let algorithm = match public {
            PublicKey::Rsa { .. } => SigningAlgorithm::Rs256,
            PublicKey::P256 { .. } => SigningAlgorithm::Es256,
        };
        let signature = self.sign(label, algorithm, QUESTION.as_bytes()).await?;
        verifies(public, QUESTION.as_bytes(), &signature).then_some(()).ok_or(HsmError::DamagedKey(label.clone()))
    }

    pub(crate) async fn check_delivery_key(&self, label: &Label, public: &PublicKey) -> Result<(), HsmError> {
        let (own, damaged) = (label.clone(), || HsmError::DamagedKey(label.clone()));
        let PublicKey::Rsa { n, e } = public else { return Err(damaged()) };
        let key = DeliveryKey::new(self.profile.delivery_algorithm, n, e).map_err(|_| damaged())?;
        let delivery = key.encrypt(&DeliverySecret::random()).map_err(|_| damaged())?;
        match self.pool.run(Task::Use, move |keys| keys.try_delivery_key(&own, &delivery)).await {
            Err(HsmError::BadDelivery) => Err(damaged()),
            outcome => outcome,
        }
    }
}
