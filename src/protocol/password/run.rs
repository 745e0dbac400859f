//! Runs an algorithm over a password.

use std::num::NonZeroU32;

use aes::Aes256;
use aws_lc_rs::{hmac, pbkdf2};
use base64::Engine;
use base64::alphabet::BCRYPT;
use base64::engine::GeneralPurpose;
use base64::engine::general_purpose::{NO_PAD, STANDARD};
use ctr::cipher::{KeyIvInit, StreamCipher};
use zeroize::Zeroizing;

use super::algorithm::{Algorithm, BcryptKey, Hash, Scrypt};
use super::crypt;

/// The memory of our own Argon2id.
pub(super) const MEMORY_KIB: u32 = 19 * 1024;
pub(super) const BCRYPT_KEY_BYTES: usize = 72;

/// Room for our own Argon2id to work in. Getting it afresh for each hash adds a third to the time.
#[derive(Default)]
pub(crate) struct Workspace(Zeroizing<Vec<argon2::Block>>);

impl Workspace {
    fn blocks(&mut self, count: u32) -> Option<&mut [argon2::Block]> {
        let missing = (count as usize).saturating_sub(self.0.len());
        self.0.try_reserve_exact(missing).ok()?;
        self.0.resize(count as usize, argon2::Block::default());
        Some(&mut self.0)
    }
}

/// Fills `output`, which starts as zeros.
pub(super) fn run(
    algorithm: Algorithm,
    input: &[u8],
    salt: &[u8],
    output: &mut [u8],
    workspace: &mut Workspace,
) -> Option<()> {
    match algorithm {
        Algorithm::Argon2 { variant, version, memory_kib, passes, lanes } => {
            let params = argon2::Params::new(memory_kib, passes, lanes, Some(output.len())).ok()?;
            // The crate would free memory of its own unwiped. Room for a costlier hash than ours is not kept.
            let mut larger = Workspace::default();
            let workspace = if memory_kib <= MEMORY_KIB { workspace } else { &mut larger };
            let memory = workspace.blocks(memory_kib.max(MEMORY_KIB))?;
            let hasher = argon2::Argon2::new(variant, version.try_into().ok()?, params);
            hasher.hash_password_into_with_memory(input, salt, output, memory).ok()
        }
        Algorithm::Bcrypt { cost, key } => {
            let text = bcrypt_key(key, input, salt)?;
            // bcrypt's key is a C string, cut at 72 bytes.
            let mut key = Zeroizing::new(Vec::with_capacity(BCRYPT_KEY_BYTES));
            key.extend(text.iter().copied().chain([0]).take(BCRYPT_KEY_BYTES));
            fill(output, &*Zeroizing::new(bcrypt::bcrypt(cost, salt.try_into().ok()?, &key)))
        }
        Algorithm::Scrypt(costs) => scrypt(costs, input, salt, output),
        Algorithm::Firebase(costs) => {
            let mut key = Zeroizing::new([0; 32]);
            scrypt(costs, input, salt, &mut *key)?;
            ctr::Ctr128BE::<Aes256>::new_from_slices(&*key, &[0; 16]).ok()?.try_apply_keystream(output).ok()
        }
        Algorithm::Yescrypt { log_n, r } => {
            let params = yescrypt::Params::new(yescrypt::Mode::Rw, 1 << log_n, r, 1).ok()?;
            yescrypt::yescrypt(input, salt, &params, output).ok()
        }
        Algorithm::Pbkdf2 { hash, rounds } => {
            let algorithm = match hash {
                Hash::Md5 => return None,
                Hash::Sha1 => pbkdf2::PBKDF2_HMAC_SHA1,
                Hash::Sha256 => pbkdf2::PBKDF2_HMAC_SHA256,
                Hash::Sha384 => pbkdf2::PBKDF2_HMAC_SHA384,
                Hash::Sha512 => pbkdf2::PBKDF2_HMAC_SHA512,
            };
            pbkdf2::derive(algorithm, NonZeroU32::new(rounds)?, salt, input, output);
            Some(())
        }
        Algorithm::ShaCrypt { hash, rounds } => fill(output, &crypt::sha_crypt(hash, rounds, input, salt)?),
        Algorithm::Md5Crypt { is_apache } => fill(output, &crypt::md5_crypt(is_apache, input, salt)?),
        Algorithm::Phpass { hash, log_rounds, over_md5 } => {
            let md5 = over_md5.then(|| Zeroizing::new(hex::encode(Hash::Md5.of(&[input]))));
            fill(output, &crypt::phpass(hash, log_rounds, md5.as_ref().map_or(input, |text| text.as_bytes()), salt))
        }
        Algorithm::Salted { hash, at } => {
            let (before, after) = salt.split_at_checked(at as usize)?;
            fill(output, &hash.of(&[before, input, after]))
        }
        Algorithm::Hmac(hash) => fill(output, hmac(hash, salt, input)?.as_ref()),
    }
}

fn bcrypt_key(key: BcryptKey, password: &[u8], salt: &[u8]) -> Option<Zeroizing<Vec<u8>>> {
    Some(Zeroizing::new(match key {
        BcryptKey::Password => password.into(),
        BcryptKey::Django => hex::encode(Hash::Sha256.of(&[password])).into(),
        BcryptKey::Passlib1 => STANDARD.encode(Hash::Sha256.of(&[password])).into(),
        BcryptKey::Passlib2 => {
            let salt = GeneralPurpose::new(&BCRYPT, NO_PAD).encode(salt);
            STANDARD.encode(hmac(Hash::Sha256, salt.as_bytes(), password)?).into()
        }
        BcryptKey::WordPress => STANDARD.encode(hmac(Hash::Sha384, b"wp-sha384", password)?).into(),
    }))
}

fn scrypt(Scrypt { log_n, r, p }: Scrypt, input: &[u8], salt: &[u8], output: &mut [u8]) -> Option<()> {
    scrypt::scrypt(input, salt, &scrypt::Params::new(log_n.try_into().ok()?, r, p).ok()?, output).ok()
}

fn hmac(hash: Hash, key: &[u8], message: &[u8]) -> Option<hmac::Tag> {
    let algorithm = match hash {
        Hash::Md5 | Hash::Sha1 => return None,
        Hash::Sha256 => hmac::HMAC_SHA256,
        Hash::Sha384 => hmac::HMAC_SHA384,
        Hash::Sha512 => hmac::HMAC_SHA512,
    };
    Some(hmac::sign(&hmac::Key::new(algorithm, key), message))
}

/// bcrypt and Drupal keep only the start of their result.
fn fill(output: &mut [u8], result: &[u8]) -> Option<()> {
    output.copy_from_slice(result.get(..output.len())?);
    Some(())
}
