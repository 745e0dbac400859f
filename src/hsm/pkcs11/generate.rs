//! Making stored keys. Each is tried before the broker hears of it.
//!
//! Templates state every use that some token would otherwise allow by default, and set no id: a
//! YubiHSM would spend a second object on it.

use std::thread;
use std::time::Duration;

use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::Mechanism;
use cryptoki::object::{Attribute, AttributeType, KeyType, ObjectClass, ObjectHandle};

use super::fault;
use super::session::TokenSession;
use crate::hsm::device::PairUse;
use crate::hsm::{AesUse, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::protocol::{DeliveryKey, DeliverySecret, SiteKey};

/// The DER of P-256's object identifier, 1.2.840.10045.3.1.7.
const P256: [u8; 10] = [0x06, 0x08, 0x2a, 0x86, 0x48, 0xce, 0x3d, 0x03, 0x01, 0x07];

/// The pauses while a cluster copies a new key to its second HSM.
const REPLICATION_PAUSES_MS: [u64; 8] = [100, 200, 400, 800, 1600, 3200, 3200, 3200];

impl TokenSession<'_> {
    fn stored(&self, class: ObjectClass, key_type: KeyType, label: &Label) -> Vec<Attribute> {
        let mut template = vec![
            Attribute::Class(class),
            Attribute::KeyType(key_type),
            Attribute::Token(true),
            Attribute::Label(label.as_str().into()),
        ];
        // A public key leaves PRIVATE out: CloudHSM demands true there, and YubiHSM false.
        if class != ObjectClass::PUBLIC_KEY {
            let extractable = Attribute::Extractable(self.link.traits.exportable);
            template.extend([Attribute::Private(true), Attribute::Sensitive(true), extractable]);
        }
        template
    }

    pub(super) fn generate_aes_key(&self, label: &Label, usage: AesUse) -> Result<(), HsmError> {
        self.require_unused(label)?;
        let mut template = self.stored(ObjectClass::SECRET_KEY, KeyType::AES, label);
        template.extend([Attribute::ValueLen(32.into()), Attribute::Encrypt(true), Attribute::Decrypt(false)]);
        if !self.link.traits.is_yubihsm() {
            template.extend([
                Attribute::Derive(usage == AesUse::Secret && self.link.traits.derives),
                Attribute::Sign(false),
                Attribute::Verify(false),
                Attribute::Wrap(false),
                Attribute::Unwrap(false),
            ]);
        }
        let key =
            self.patiently(|session| session.generate_key(&Mechanism::AesKeyGen, &template)).map_err(|error| {
                // This is all that a YubiHSM says when it has no room for an AES key.
                let full = self.link.traits.is_yubihsm() && fault::code(&error) == Some(RvError::FunctionFailed);
                if full && self.check_health().is_ok() { HsmError::Full } else { self.generation_failure(error) }
            })?;
        self.publish(label, key, || match usage {
            AesUse::Root => self.encrypt(key, &[0; 16]).map(drop).map_err(|error| self.failure(error)),
            AesUse::Secret => self
                .hold_user_key(key, &SiteKey::random())
                .map_err(|error| self.failure(error))?
                .mac(b"trial")
                .map(drop),
        })
    }

    pub(super) fn generate_pair(&self, label: &Label, usage: PairUse) -> Result<PublicKey, HsmError> {
        self.require_unused(label)?;
        let elliptic = usage == PairUse::Signing(SigningAlgorithm::Es256);
        let delivers = usage == PairUse::Delivery;
        let (mechanism, key_type) = if elliptic {
            (Mechanism::EccKeyPairGen, KeyType::EC)
        } else {
            (Mechanism::RsaPkcsKeyPairGen, KeyType::RSA)
        };
        let mut public = self.stored(ObjectClass::PUBLIC_KEY, key_type, label);
        let mut private = self.stored(ObjectClass::PRIVATE_KEY, key_type, label);
        private.push(Attribute::Sign(!delivers));
        if elliptic {
            public.push(Attribute::EcParams(P256.into()));
        } else {
            public.extend([Attribute::ModulusBits(2048.into()), Attribute::PublicExponent(vec![1, 0, 1])]);
            private.push(Attribute::Decrypt(delivers));
            // Yubico's modules 2.6.0 to 2.7.1 make a wrap key of any template that mentions UNWRAP.
            if !self.link.traits.is_yubihsm() {
                private.push(Attribute::Unwrap(delivers && self.link.traits.derives));
            }
        }
        let (public, private) = self
            .patiently(|session| session.generate_key_pair(&mechanism, &public, &private))
            .map_err(|error| self.generation_failure(error))?;
        self.publish(label, private, || {
            let public = self.public_key(public, elliptic)?;
            match usage {
                PairUse::Signing(algorithm) => drop(self.sign_with(private, algorithm, b"trial")?),
                PairUse::Delivery => self.try_delivery(private, &public)?,
            }
            Ok(public)
        })
    }

    fn require_unused(&self, label: &Label) -> Result<(), HsmError> {
        if self.count_labelled(label)? == 0 { Ok(()) } else { Err(HsmError::label_taken(label)) }
    }

    /// A cluster can report a failure and keep the key, so a repeated call leaves two under one label.
    /// This node would use one by its handle, and every other node neither.
    fn require_no_twin(&self, label: &Label) -> Result<(), HsmError> {
        if self.link.traits.is_cluster() && self.count_labelled(label)? > 1 {
            return Err(HsmError::Unavailable(format!("it made more than one key labelled {label}")));
        }
        Ok(())
    }

    fn count_labelled(&self, label: &Label) -> Result<usize, HsmError> {
        let count = |class| self.find(class, Some(label)).map(|found| found.len());
        Ok(count(ObjectClass::SECRET_KEY)? + count(ObjectClass::PRIVATE_KEY)?)
    }

    fn generation_failure(&self, error: Error) -> HsmError {
        if fault::code(&error) == Some(RvError::DeviceMemory) { HsmError::Full } else { self.failure(error) }
    }

    /// Keeps a new key only if `trial` can use it. Nobody holds anything from it yet.
    pub(super) fn publish<T>(
        &self,
        label: &Label,
        key: ObjectHandle,
        trial: impl Fn() -> Result<T, HsmError>,
    ) -> Result<T, HsmError> {
        let mut pauses = REPLICATION_PAUSES_MS.into_iter().filter(|_| self.link.traits.is_cluster());
        let outcome = loop {
            match (trial(), pauses.next()) {
                (Err(_), Some(pause)) if !self.link.is_lost() => thread::sleep(Duration::from_millis(pause)),
                (outcome, _) => break outcome.and_then(|output| self.require_no_twin(label).map(|()| output)),
            }
        };
        if outcome.is_ok() {
            self.remember(label, key);
        } else if let Err(cause) = self.destroy(label) {
            tracing::warn!(%label, %cause, "a new key that failed its trial is left in the HSM");
        }
        outcome
    }

    fn try_delivery(&self, private: ObjectHandle, public: &PublicKey) -> Result<(), HsmError> {
        let PublicKey::Rsa { n, e } = public else { return Err(malformed()) };
        let delivery = DeliveryKey::new(self.link.traits.profile.delivery_algorithm, n, e)
            .and_then(|key| key.encrypt(&DeliverySecret::random()))
            .map_err(|_| malformed())?;
        match self.open_delivery(private, &delivery) {
            Ok(_) => Ok(()),
            Err(cause) if self.link.is_lost() || self.link.traits.is_cluster() && cause != HsmError::BadDelivery => {
                Err(cause)
            }
            Err(cause) => Err(HsmError::Setup(format!(
                "the token cannot open a delivery made for its new key ({cause}); check the HSM user's permissions, \
                 or try another `hsm.delivery_algorithm`, or `hsm.custody = \"transient\"`"
            ))),
        }
    }

    fn public_key(&self, handle: ObjectHandle, elliptic: bool) -> Result<PublicKey, HsmError> {
        let wanted: &[_] =
            if elliptic { &[AttributeType::EcPoint] } else { &[AttributeType::Modulus, AttributeType::PublicExponent] };
        let trimmed = |number: &[u8]| number.iter().copied().skip_while(|&byte| byte == 0).collect();
        match self.call(|session| session.get_attributes(handle, wanted))?.as_slice() {
            [Attribute::Modulus(n), Attribute::PublicExponent(e)] => {
                Ok(PublicKey::Rsa { n: trimmed(n), e: trimmed(e) })
            }
            // The standard puts the point in a DER OCTET STRING, and some modules leave it bare.
            [Attribute::EcPoint(encoded)] => match encoded.split_last_chunk::<65>() {
                Some(([] | [0x04, 65], point @ [0x04, ..])) => Ok(PublicKey::P256 { point: point.to_vec() }),
                _ => Err(malformed()),
            },
            _ => Err(malformed()),
        }
    }
}

fn malformed() -> HsmError {
    HsmError::Unavailable("the token gave a malformed public key".into())
}
