//! The calls that every backend offers, as a PKCS#11 session makes them.

use cryptoki::object::{Attribute, AttributeType, ObjectClass};
use zeroize::Zeroizing;

use super::session::TokenSession;
use crate::hsm::device::{HeldKey, Keys, PairUse};
use crate::hsm::{AesUse, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::protocol::seal::RootBlock;
use crate::protocol::{Delivery, SiteKey, WrappedKey};

impl Keys for TokenSession<'_> {
    fn check_health(&self) -> Result<(), HsmError> {
        TokenSession::check_health(self)
    }

    fn create_aes_key(&self, label: &Label, usage: AesUse) -> Result<(), HsmError> {
        self.generate_aes_key(label, usage)
    }

    fn create_pair(&self, label: &Label, usage: PairUse) -> Result<PublicKey, HsmError> {
        self.generate_pair(label, usage)
    }

    fn labels(&self) -> Result<Vec<Label>, HsmError> {
        let mut labels = Vec::new();
        for class in [ObjectClass::SECRET_KEY, ObjectClass::PRIVATE_KEY] {
            for handle in self.find(class, None)? {
                labels.extend(self.label_of(handle).map_err(|error| self.failure(error))?);
            }
        }
        self.check_health().map(|()| labels)
    }

    fn count_objects(&self) -> Result<u64, HsmError> {
        let mut count =
            self.find(ObjectClass::SECRET_KEY, None)?.len() + self.find(ObjectClass::PRIVATE_KEY, None)?.len();
        if self.link.traits.profile.objects_per_pair() > 1 {
            count += self.find(ObjectClass::PUBLIC_KEY, None)?.len();
        }
        self.check_health().map(|()| count as u64)
    }

    fn destroy(&self, label: &Label) -> Result<(), HsmError> {
        TokenSession::destroy(self, label)
    }

    fn user_key(&self, secret_key: &Label, site_key: &SiteKey) -> Result<Box<dyn HeldKey + '_>, HsmError> {
        self.with_secret_key(secret_key, |key| self.hold_user_key(key, site_key))
    }

    fn deliver(
        &self,
        secret_key: &Label,
        site_key: &SiteKey,
        delivery_key: &Label,
        delivery: &Delivery,
    ) -> Result<WrappedKey, HsmError> {
        let secret_key = self.key(ObjectClass::SECRET_KEY, secret_key)?;
        let delivery_key = self.key(ObjectClass::PRIVATE_KEY, delivery_key)?;
        self.wrap_user_key(secret_key, site_key, &self.open_delivery(delivery_key, delivery)?)
    }

    fn encrypt_block(&self, root: &Label, block: &RootBlock) -> Result<Zeroizing<[u8; 16]>, HsmError> {
        let key = self.key(ObjectClass::SECRET_KEY, root)?;
        self.encrypt(key, block.as_bytes()).map_err(|error| self.aes_failure(root, key, error))
    }

    fn try_delivery_key(&self, delivery_key: &Label, delivery: &Delivery) -> Result<(), HsmError> {
        self.open_delivery(self.key(ObjectClass::PRIVATE_KEY, delivery_key)?, delivery).map(drop)
    }

    /// PKCS#11's check value is the start of an encrypted block of zeros.
    fn fits_own_check_value(&self, label: &Label) -> Result<bool, HsmError> {
        if !self.link.traits.has_key_files() {
            return Ok(true);
        }
        let key = self.key(ObjectClass::SECRET_KEY, label)?;
        let Ok(Some(Attribute::CheckValue(own))) =
            self.session.get_attributes(key, &[AttributeType::CheckValue]).map(|mut all| all.pop())
        else {
            return Ok(true);
        };
        Ok(self.encrypt(key, &[0; 16]).map_err(|error| self.failure(error))?.starts_with(&own))
    }

    fn sign(&self, label: &Label, algorithm: SigningAlgorithm, message: &[u8]) -> Result<Vec<u8>, HsmError> {
        self.sign_with(self.key(ObjectClass::PRIVATE_KEY, label)?, algorithm, message)
    }

    fn new_site_key(&self) -> Result<SiteKey, HsmError> {
        self.call(|session| {
            let mut bytes = Zeroizing::new([0; 16]);
            session.generate_random_slice(&mut *bytes).map(|()| SiteKey::from(*bytes))
        })
    }
}
