//! The limits on a recipe. Within them, every algorithm can run.
//!
//! Anyone who knows a user name can make the broker run that user's recipe, so these caps bound one guess. Stored
//! recipes are read under the same caps: lowering one shuts its users out.

use std::ops::RangeInclusive;

use super::algorithm::{Algorithm, Hash, Scrypt};
use crate::protocol::Invalid;

const MAX_MEMORY_KIB: u64 = 256 * 1024;
const MAX_ARGON2_WORK_KIB: u64 = 1024 * 1024;
const MAX_SCRYPT_WORK_KIB: u64 = 512 * 1024;
const MAX_PBKDF2_ROUNDS: u64 = 3_000_000;
const BCRYPT_COSTS: RangeInclusive<u64> = 4..=14;
const MAX_CRYPT_LOG_ROUNDS: u64 = 20;
/// SHA-crypt and phpass hash the password again in each round, so this caps its bytes times their rounds.
pub(super) const MAX_CRYPT_WORK_BYTES: usize = 256 << MAX_CRYPT_LOG_ROUNDS;
/// A wrong password matches a short digest by chance.
const DIGEST_BYTES: RangeInclusive<u64> = 16..=128;
const MAX_SALT_BYTES: u64 = 128;

pub(super) fn check(algorithm: Algorithm, salt: usize, length: usize) -> Result<(), Invalid> {
    let salt_within = |allowed| within("salt bytes", salt as u64, allowed);
    let length_is = |bytes: usize| within("digest bytes", length as u64, bytes as u64..=bytes as u64);
    within("digest bytes", length as u64, DIGEST_BYTES)?;
    match algorithm {
        Algorithm::Argon2 { version, memory_kib, passes, lanes, .. } => {
            if !matches!(version, 16 | 19) {
                return Err(Invalid::new("must have Argon2 version 16 or 19"));
            }
            let (memory_kib, passes, lanes) = (u64::from(memory_kib), u64::from(passes), u64::from(lanes));
            salt_within(8..=MAX_SALT_BYTES)?;
            within("Argon2 lanes (p)", lanes, 1..=64)?;
            within("Argon2 memory in KiB (m)", memory_kib, 8 * lanes..=MAX_MEMORY_KIB)?;
            within("Argon2 passes (t) for its memory", passes, 1..=MAX_ARGON2_WORK_KIB / memory_kib)
        }
        Algorithm::Bcrypt { cost, .. } => {
            within("bcrypt cost", cost.into(), BCRYPT_COSTS)?;
            salt_within(16..=16)?;
            length_is(23)
        }
        Algorithm::Scrypt(Scrypt { log_n, r, p }) | Algorithm::Firebase(Scrypt { log_n, r, p }) => {
            salt_within(1..=MAX_SALT_BYTES)?;
            within("scrypt log2(N)", log_n.into(), 1..=24)?;
            within("scrypt block size (r)", r.into(), 1..=64)?;
            let memory_kib = scrypt_kib(log_n, r);
            within("scrypt memory in KiB (N × r / 8)", memory_kib, 1..=MAX_MEMORY_KIB)?;
            within("scrypt parallelism (p) for its memory", p.into(), 1..=(MAX_SCRYPT_WORK_KIB / memory_kib).min(64))
        }
        Algorithm::Yescrypt { log_n, r } => {
            salt_within(1..=MAX_SALT_BYTES)?;
            within("yescrypt log2(N)", log_n.into(), 10..=24)?;
            within("yescrypt block size (r)", r.into(), 8..=32)?;
            within("yescrypt memory in KiB (N × r / 8)", scrypt_kib(log_n, r), 1..=MAX_MEMORY_KIB)?;
            length_is(32)
        }
        Algorithm::Pbkdf2 { hash: Hash::Md5, .. }
        | Algorithm::ShaCrypt { hash: Hash::Md5 | Hash::Sha1 | Hash::Sha384, .. }
        | Algorithm::Phpass { hash: Hash::Sha1 | Hash::Sha256 | Hash::Sha384, .. }
        | Algorithm::Hmac(Hash::Md5 | Hash::Sha1) => {
            Err(Invalid::new("must have a digest function that Halfkey takes for its algorithm"))
        }
        Algorithm::Pbkdf2 { hash, rounds } => {
            salt_within(1..=MAX_SALT_BYTES)?;
            // Each block of output runs all the rounds again.
            within("PBKDF2 rounds", rounds.into(), 1..=MAX_PBKDF2_ROUNDS / length.div_ceil(hash.bytes()) as u64)
        }
        Algorithm::ShaCrypt { hash, rounds } => {
            salt_within(0..=16)?;
            within("SHA-crypt rounds", rounds.into(), 1000..=1 << MAX_CRYPT_LOG_ROUNDS)?;
            length_is(hash.bytes())
        }
        Algorithm::Md5Crypt { .. } => salt_within(0..=8).and(length_is(16)),
        Algorithm::Phpass { hash, log_rounds, .. } => {
            salt_within(8..=8)?;
            within("phpass log2(rounds)", log_rounds.into(), 7..=MAX_CRYPT_LOG_ROUNDS)?;
            length_is(hash.bytes().min(32))
        }
        Algorithm::Salted { hash, at } => salt_within(at.into()..=MAX_SALT_BYTES).and(length_is(hash.bytes())),
        Algorithm::Hmac(hash) => salt_within(1..=MAX_SALT_BYTES).and(length_is(hash.bytes())),
    }
}

fn scrypt_kib(log_n: u32, r: u32) -> u64 {
    ((128 * u64::from(r)) << log_n).div_ceil(1024)
}

fn within(what: &str, value: u64, allowed: RangeInclusive<u64>) -> Result<(), Invalid> {
    if allowed.contains(&value) {
        return Ok(());
    }
    let (min, max) = allowed.into_inner();
    Err(Invalid(format!("must have {what} from {min} to {max}, not {value}")))
}
