//! Telling a damaged key from a sound one.

use super::check_value::{QUESTION, answer};
use super::device::{Keys, Task};
use super::examine::verifies;
use super::{AesKey, AesUse, Hsm, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::protocol::{DeliveryKey, DeliverySecret};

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
