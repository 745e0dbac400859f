//! The forms of Unix's `crypt` and those made after them, which have alphabets of their own.

use base64::alphabet::{BCRYPT, CRYPT};
use base64::engine::GeneralPurpose;
use base64::engine::general_purpose::NO_PAD;
use zeroize::Zeroizing;

use super::parts::{Bytes, Parsed, assemble, decode, misshapen, number};
use crate::protocol::Invalid;
use crate::protocol::password::algorithm::{Algorithm, BcryptKey, Hash};

/// Some bcrypt libraries leave stray bits in a salt's last character, which all of them ignore.
const BCRYPT_BASE64: GeneralPurpose = GeneralPurpose::new(&BCRYPT, NO_PAD.with_decode_allow_trailing_bits(true));
const CRYPT_BASE64: GeneralPurpose = GeneralPurpose::new(&CRYPT, NO_PAD);

pub(super) fn bcrypt(key: BcryptKey, fields: &[&str]) -> Parsed {
    let wrong = || misshapen("bcrypt", "$2b$, two digits of cost, $ and 53 characters");
    let [cost, rest] = fields else { return Err(wrong()) };
    let (salt, digest) = rest.split_at_checked(22).filter(|_| rest.len() == 53).ok_or_else(wrong)?;
    bcrypt_parts(key, cost, salt, digest)
}

pub(super) fn passlib_bcrypt(fields: &[&str]) -> Parsed {
    let wrong = || misshapen("bcrypt-sha256", "$bcrypt-sha256$v=2,t=2b,r=…$salt$digest");
    let [list, salt, digest] = fields else { return Err(wrong()) };
    match (list.strip_prefix("v=2,t=2b,r="), list.split_once(',')) {
        (Some(cost), _) => bcrypt_parts(BcryptKey::Passlib2, cost, salt, digest),
        (None, Some(("2a" | "2b", cost))) => bcrypt_parts(BcryptKey::Passlib1, cost, salt, digest),
        _ => Err(wrong()),
    }
}

fn bcrypt_parts(key: BcryptKey, cost: &str, salt: &str, digest: &str) -> Parsed {
    let algorithm = Algorithm::Bcrypt { cost: number(cost, "cost")?, key };
    let salt = decode(&BCRYPT_BASE64, salt.as_bytes(), "salt")?;
    assemble(algorithm, &salt, &decode(&BCRYPT_BASE64, digest.as_bytes(), "digest")?, Some(23))
}

pub(super) fn md5_crypt(is_apache: bool, fields: &[&str]) -> Parsed {
    let [salt, digest] = fields else { return Err(misshapen("MD5-crypt", "$1$salt$digest or $apr1$salt$digest")) };
    assemble(Algorithm::Md5Crypt { is_apache }, salt.as_bytes(), &little_endian(digest, "digest")?, Some(16))
}

pub(super) fn sha_crypt(hash: Hash, fields: &[&str]) -> Parsed {
    let (rounds, salt, digest) = match fields {
        [list, salt, digest] if let Some(rounds) = list.strip_prefix("rounds=") => {
            (number(rounds, "rounds")?, salt, digest)
        }
        [salt, digest] if !salt.starts_with("rounds=") => (5000, salt, digest),
        _ => return Err(misshapen("SHA-crypt", "$6$salt$digest or $6$rounds=…$salt$digest")),
    };
    let digest = little_endian(digest, "digest")?;
    assemble(Algorithm::ShaCrypt { hash, rounds }, salt.as_bytes(), &digest, Some(hash.bytes()))
}

pub(super) fn yescrypt(fields: &[&str]) -> Parsed {
    let [list, salt, digest] = fields else { return Err(misshapen("yescrypt", "$y$j9T$salt$digest")) };
    // `j` is the only flavour that libxcrypt writes, and it writes no parameter but these two.
    let algorithm = match *list.as_bytes() {
        [b'j', n, r] if let (Some(n), Some(r)) = (digit(n), digit(r)) => Algorithm::Yescrypt { log_n: n + 1, r: r + 1 },
        _ => return Err(Invalid::new("must have yescrypt's usual flavour, N and r, and no other parameter")),
    };
    assemble(algorithm, &little_endian(salt, "salt")?, &little_endian(digest, "digest")?, Some(32))
}

pub(super) fn phpass(hash: Hash, over_md5: bool, fields: &[&str]) -> Parsed {
    let wrong = || misshapen("phpass", "$P$ and 31 characters, or $S$ and 52");
    let [text] = fields else { return Err(wrong()) };
    let (setting, digest) = text.split_at_checked(9).ok_or_else(wrong)?;
    let (cost, salt) = setting.as_bytes().split_first().ok_or_else(wrong)?;
    let algorithm = Algorithm::Phpass { hash, log_rounds: digit(*cost).ok_or_else(wrong)?, over_md5 };
    // Drupal cuts its hashes at 55 characters, which leaves 32 whole bytes.
    assemble(algorithm, salt, &little_endian(digest, "digest")?, Some(hash.bytes().min(32)))
}

fn digit(character: u8) -> Option<u32> {
    CRYPT.as_str().bytes().zip(0..).find_map(|(c, value)| (c == character).then_some(value))
}

/// These forms write the lowest six bits first, so backwards they are ordinary base64. Spare bits are dropped.
fn little_endian(text: &str, part: &str) -> Result<Bytes, Invalid> {
    let zeros = std::iter::repeat_n(b'.', text.len().next_multiple_of(4) - text.len());
    let backwards = Zeroizing::new(zeros.chain(text.bytes().rev()).collect::<Vec<_>>());
    let mut bytes = decode(&CRYPT_BASE64, &backwards, part)?;
    bytes.reverse();
    bytes.truncate(text.len() * 6 / 8);
    Ok(bytes)
}
