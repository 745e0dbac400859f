//! The keys that an agent derives for a vault, and the boxes that recovery and unlockers open.

use std::alloc::System;

use argon2::{Algorithm, Argon2, Block, Params, Version};
use aws_lc_rs::agreement::{self, PrivateKey, UnparsedPublicKey, X25519};
use hkdf::Hkdf;
use sha2::Sha256;
use zeroize::{Zeroize, Zeroizing};

use super::{Answer, Pin, RecoveryCode, VaultNumber};
use crate::protocol::{Invalid, Secret, frame, hash_frame, seal};

/// Argon2id, to 32 bytes. `cost` is memory in KiB, passes and lanes.
pub(crate) fn stretch(secret: &[u8], salt: &[u8], cost: [u32; 3]) -> Result<Secret, Invalid> {
    let refuse = |cause: argon2::Error| Invalid(cause.to_string());
    let params = Params::new(cost[0], cost[1], cost[2], None).map_err(refuse)?;
    // The system takes this back at once. The binary's allocator would keep it for as long as a broker stays idle.
    let mut memory = allocator_api2::vec![in System; Block::default(); params.block_count()];
    let mut output = Zeroizing::new([0; 32]);
    let hasher = Argon2::new(Algorithm::Argon2id, Version::V0x13, params);
    let hashed = hasher.hash_password_into_with_memory(secret, salt, &mut *output, &mut *memory);
    memory.iter_mut().zeroize();
    hashed.map_err(refuse)?;
    Ok((*output).into())
}

/// HKDF-SHA-256 with an empty salt, to 32 bytes.
pub(crate) fn expand(secret: &[u8], info: &[u8]) -> Secret {
    let mut key = Zeroizing::new([0; 32]);
    #[expect(clippy::expect_used, reason = "HKDF refuses only outputs over 8,160 bytes")]
    Hkdf::<Sha256>::new(None, secret).expand(info, &mut *key).expect("32 bytes fit HKDF");
    (*key).into()
}

fn stretch_for(purpose: &str, number: &VaultNumber, secret: &[u8]) -> Result<Secret, Invalid> {
    stretch(secret, &hash_frame(&[purpose.as_bytes(), number.expose().as_bytes()]), [65_536, 3, 1])
}

pub(crate) fn locator(number: &VaultNumber, pin: &Pin) -> Result<Secret, Invalid> {
    stretch_for("halfkey/1 vault locator", number, pin.expose().as_bytes())
}

/// What lets a linked device read and write.
pub(crate) fn token(master: &Secret, number: &VaultNumber) -> Secret {
    expand(master.expose(), &frame(&[b"halfkey/1 vault token", number.expose().as_bytes()]))
}

/// What stands in for a forgotten PIN, long phrase and passphrase.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Recovery {
    Code(RecoveryCode),
    Answers([Answer; 5]),
}

impl Recovery {
    pub(crate) fn method(&self) -> &'static str {
        self.into()
    }

    pub(crate) fn key(&self, number: &VaultNumber) -> Result<RecoveryKey, Invalid> {
        let mut fields = vec![self.method().as_bytes()];
        match self {
            Self::Code(code) => fields.push(code.expose().as_bytes()),
            Self::Answers(answers) => fields.extend(answers.iter().map(|answer| answer.expose().as_bytes())),
        }
        let master = stretch_for("halfkey/1 vault recovery", number, &Zeroizing::new(frame(&fields)))?;
        let private = expand(master.expose(), b"halfkey/1 vault recovery key");
        let proof = expand(master.expose(), b"halfkey/1 vault recovery proof");
        Ok(RecoveryKey { proof, public: public_key(&private).ok_or_else(unusable)?, private })
    }
}

/// A keyring holds only the public half. So it can replace a box, and a stolen copy cannot read the
/// secrets that were chosen after the theft.
pub(crate) struct RecoveryKey {
    /// Shown to the broker, to get the boxes.
    pub(crate) proof: Secret,
    pub(crate) public: [u8; 32],
    private: Secret,
}

impl RecoveryKey {
    pub(crate) fn open_box(&self, part: &str, sealed: &[u8]) -> Option<Zeroizing<Vec<u8>>> {
        open_box(&self.private, &self.public, part, sealed)
    }
}

/// What the secret of a version 2 keyring's unlocker gives.
#[derive(Clone)]
pub(crate) struct UnlockKey {
    /// Shown to the broker, to get the keyring.
    pub(crate) locator: Secret,
    public: [u8; 32],
    private: Secret,
}

impl UnlockKey {
    pub(crate) fn new(secret: &[u8]) -> Result<Self, Invalid> {
        let private = expand(secret, b"halfkey/2 unlock");
        let public = public_key(&private).ok_or_else(|| Invalid::new("the secret gives no X25519 key"))?;
        Ok(Self { locator: expand(secret, b"halfkey/2 vault locator"), public, private })
    }

    pub(crate) fn public(&self) -> &[u8; 32] {
        &self.public
    }

    /// What a keyring holds of the locator, and a write gives the broker.
    pub(crate) fn locator_hash(&self) -> [u8; 32] {
        hash_frame(&[b"halfkey/2 locator hash", self.locator.expose()])
    }

    pub(crate) fn open_master(&self, sealed: &[u8]) -> Option<Secret> {
        open_box(&self.private, &self.public, "master", sealed)?.as_slice().try_into().ok()
    }
}

/// `None` if `public` is no usable X25519 key.
pub(crate) fn seal_master(public: &[u8; 32], master: &Secret) -> Option<[u8; 92]> {
    seal_box(public, "master", master.expose()).ok()?.try_into().ok()
}

fn open_box(private: &Secret, public: &[u8], part: &str, sealed: &[u8]) -> Option<Zeroizing<Vec<u8>>> {
    let (sender, sealed) = sealed.split_at_checked(32)?;
    seal::open(&box_key(private, sender, [sender, public])?, &[part.as_bytes()], sealed)
}

/// A fresh X25519 public key ‖ `plain`, sealed under what that key shares with `public`.
pub(crate) fn seal_box(public: &[u8], part: &str, plain: &[u8]) -> Result<Vec<u8>, Invalid> {
    let private = Secret::random();
    let sender = public_key(&private).ok_or_else(unusable)?;
    let key = box_key(&private, public, [&sender, public]).ok_or_else(unusable)?;
    Ok([&sender[..], &seal::seal(&key, &[part.as_bytes()], plain)].concat())
}

fn public_key(private: &Secret) -> Option<[u8; 32]> {
    PrivateKey::from_private_key(&X25519, private.expose()).ok()?.compute_public_key().ok()?.as_ref().try_into().ok()
}

fn box_key(private: &Secret, peer: &[u8], [sender, recipient]: [&[u8]; 2]) -> Option<Secret> {
    let private = PrivateKey::from_private_key(&X25519, private.expose()).ok()?;
    let derive = |shared: &[u8]| Ok(expand(shared, &frame(&[b"halfkey/1 vault box", sender, recipient])));
    agreement::agree(&private, UnparsedPublicKey::new(&X25519, peer), (), derive).ok()
}

fn unusable() -> Invalid {
    Invalid::new("the recovery key is no X25519 key; set recovery up again")
}
