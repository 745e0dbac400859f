//! User keys and delivery secrets, inside the token or passing through the broker.

use std::sync::atomic::Ordering;

use cryptoki::error::Error;
use cryptoki::mechanism::ekdf::AesCbcDeriveParams;
use cryptoki::mechanism::rsa::{PkcsMgfType, PkcsOaepParams, PkcsOaepSource};
use cryptoki::mechanism::{Mechanism, MechanismType};
use cryptoki::object::{Attribute, AttributeType, KeyType, ObjectClass, ObjectHandle};
use zeroize::Zeroizing;

use super::fault;
use super::session::TokenSession;
use crate::hsm::device::HeldKey;
use crate::hsm::{Custody, HsmError};
use crate::protocol::{Delivery, DeliveryAlgorithm, DeliverySecret, SiteKey, UserKey, WrappedKey};

/// A key that lasts for one job. Dropping this destroys it.
pub(super) struct SessionKey<'a> {
    owner: &'a TokenSession<'a>,
    handle: ObjectHandle,
}

/// K_d
pub(super) enum OpenDelivery<'a> {
    InToken(SessionKey<'a>),
    Transient(DeliverySecret),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Mac,
    BeWrapped,
    Wrap,
}

fn session_key_template(role: Role) -> Vec<Attribute> {
    let mut template = vec![
        Attribute::Class(ObjectClass::SECRET_KEY),
        Attribute::KeyType(KeyType::AES),
        Attribute::Token(false),
        Attribute::Private(true),
        Attribute::Sensitive(true),
        // K_d too, so that its length can be measured: see `length_of`.
        Attribute::Extractable(role != Role::Mac),
        Attribute::Sign(role == Role::Mac),
        Attribute::Wrap(role == Role::Wrap),
        Attribute::Encrypt(false),
        Attribute::Decrypt(false),
        Attribute::Unwrap(false),
    ];
    if role != Role::Wrap {
        template.push(Attribute::ValueLen(16.into()));
    }
    template
}

impl TokenSession<'_> {
    /// K_u, ready to MAC
    pub(super) fn hold_user_key(
        &self,
        secret_key: ObjectHandle,
        site_key: &SiteKey,
    ) -> Result<Box<dyn HeldKey + '_>, Error> {
        Ok(match self.link.traits.profile.custody {
            Custody::InToken => Box::new(self.derive(secret_key, site_key, Role::Mac)?),
            Custody::Transient => Box::new(UserKey::from(*self.encrypt(secret_key, site_key.expose())?)),
        })
    }

    /// One block of CBC under a zero IV is that block under ECB, so both custodies get the same K_u.
    fn derive(&self, secret_key: ObjectHandle, site_key: &SiteKey, role: Role) -> Result<SessionKey<'_>, Error> {
        let mechanism = Mechanism::AesCbcEncryptData(AesCbcDeriveParams::new([0; 16], site_key.expose()));
        let handle = self.session.derive_key(&mechanism, secret_key, &session_key_template(role))?;
        Ok(SessionKey { owner: self, handle })
    }

    /// K_x = AES-KW(K_d, K_u)
    pub(super) fn wrap_user_key(
        &self,
        secret_key: ObjectHandle,
        site_key: &SiteKey,
        delivery: &OpenDelivery<'_>,
    ) -> Result<WrappedKey, HsmError> {
        let wrap = || match delivery {
            OpenDelivery::Transient(secret) => Ok(secret.wrap(&(*self.encrypt(secret_key, site_key.expose())?).into())),
            OpenDelivery::InToken(secret) => {
                let user_key = self.derive(secret_key, site_key, Role::BeWrapped)?;
                let wrapped = self.session.wrap_key(&Mechanism::AesKeyWrap, secret.handle, user_key.handle)?;
                Ok(<[u8; 24]>::try_from(wrapped.as_slice())?.into())
            }
        };
        wrap().map_err(|error| self.failure(error))
    }

    /// K_d, from a K_h that anyone may have chosen.
    ///
    /// Tokens answer bad padding with all sorts of codes, some of which also mean a broken device. So
    /// the code decides nothing: if the token is healthy afterwards, the delivery was bad. Otherwise a
    /// stranger could make the broker drop its connection, or learn why the decryption failed.
    pub(super) fn open_delivery(&self, key: ObjectHandle, delivery: &Delivery) -> Result<OpenDelivery<'_>, HsmError> {
        match self.decrypt_delivery(key, delivery) {
            Ok(Some(opened)) => Ok(opened),
            Err(error) if fault::is_regardless_of_data(&error) => Err(self.failure(error)),
            Ok(None) | Err(_) => self.check_health().and(Err(HsmError::BadDelivery)),
        }
    }

    /// `None` if what is inside is not 32 bytes long.
    fn decrypt_delivery(&self, key: ObjectHandle, delivery: &Delivery) -> Result<Option<OpenDelivery<'_>>, Error> {
        let profile = self.link.traits.profile;
        let (hash, mask) = match profile.delivery_algorithm {
            DeliveryAlgorithm::RsaOaep => (MechanismType::SHA1, PkcsMgfType::MGF1_SHA1),
            DeliveryAlgorithm::RsaOaep256 => (MechanismType::SHA256, PkcsMgfType::MGF1_SHA256),
        };
        let oaep = Mechanism::RsaPkcsOaep(PkcsOaepParams::new(hash, mask, PkcsOaepSource::empty()));
        if profile.custody == Custody::Transient {
            let plain = Zeroizing::new(self.patiently(|session| session.decrypt(&oaep, key, delivery.as_bytes()))?);
            return Ok(DeliverySecret::try_from(plain.as_slice()).ok().map(OpenDelivery::Transient));
        }
        let handle = self.session.unwrap_key(&oaep, key, delivery.as_bytes(), &session_key_template(Role::Wrap))?;
        let secret = SessionKey { owner: self, handle };
        Ok((self.length_of(&secret)? == 32).then_some(OpenDelivery::InToken(secret)))
    }

    /// SoftHSM unwraps a key of any length, and reports 0 for it. Wrapping the key under itself
    /// shows the length, 8 bytes short of the result's, and nothing else.
    fn length_of(&self, key: &SessionKey<'_>) -> Result<usize, Error> {
        match self.session.get_attributes(key.handle, &[AttributeType::ValueLen])?.pop() {
            Some(Attribute::ValueLen(length)) if *length != 0 => Ok(length.into()),
            _ => Ok(self.session.wrap_key(&Mechanism::AesKeyWrap, key.handle, key.handle)?.len().saturating_sub(8)),
        }
    }
}

impl HeldKey for SessionKey<'_> {
    fn mac(&self, message: &[u8]) -> Result<[u8; 16], HsmError> {
        self.owner.call(|session| Ok(session.sign(&Mechanism::AesCMac, self.handle, message)?.as_slice().try_into()?))
    }
}

impl Drop for SessionKey<'_> {
    fn drop(&mut self) {
        self.owner.link.session_keys.fetch_add(1, Ordering::Relaxed);
        if let Err(error) = self.owner.session.destroy_object(self.handle) {
            // Reconnecting closes the session, which destroys the key.
            self.owner.link.lose(&fault::describe(&error));
        }
    }
}
