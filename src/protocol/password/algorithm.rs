//! The algorithms that a recipe can name, with their parameters.

use md5::Md5;
use sha1::Sha1;
use sha2::{Digest, Sha256, Sha384, Sha512};
use strum::{Display, EnumString};
use zeroize::Zeroizing;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Algorithm {
    Argon2 {
        variant: argon2::Algorithm,
        version: u32,
        memory_kib: u32,
        passes: u32,
        lanes: u32,
    },
    Bcrypt {
        cost: u32,
        key: BcryptKey,
    },
    Scrypt(Scrypt),
    /// The key stream of AES-256-CTR under scrypt's output. Firebase encrypts its signer key with that.
    Firebase(Scrypt),
    Yescrypt {
        log_n: u32,
        r: u32,
    },
    Pbkdf2 {
        hash: Hash,
        rounds: u32,
    },
    ShaCrypt {
        hash: Hash,
        rounds: u32,
    },
    Md5Crypt {
        is_apache: bool,
    },
    /// `over_md5` is how Drupal took in its older hashes: the input is the password's MD5 in hex.
    Phpass {
        hash: Hash,
        log_rounds: u32,
        over_md5: bool,
    },
    /// One digest of the salt, with the password put in after `at` bytes of it.
    Salted {
        hash: Hash,
        at: u32,
    },
    /// One HMAC of the password, with the salt as its key.
    Hmac(Hash),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scrypt {
    pub(super) log_n: u32,
    pub(super) r: u32,
    pub(super) p: u32,
}

/// What bcrypt is given. The names are those in stored recipes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
pub(super) enum BcryptKey {
    #[strum(serialize = "bcrypt")]
    Password,
    /// The password's SHA-256 in hex.
    #[strum(serialize = "bcrypt-sha256")]
    Django,
    /// The password's SHA-256 in base64.
    #[strum(serialize = "bcrypt-passlib1")]
    Passlib1,
    /// The password's HMAC-SHA-256 under the salt's text, in base64.
    #[strum(serialize = "bcrypt-passlib2")]
    Passlib2,
    /// The trimmed password's HMAC-SHA-384 under a fixed key, in base64.
    #[strum(serialize = "bcrypt-wordpress")]
    WordPress,
}

/// The names are those in stored recipes, and in most other systems' hashes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "lowercase")]
pub(super) enum Hash {
    Md5,
    Sha1,
    Sha256,
    Sha384,
    Sha512,
}

impl Hash {
    pub(super) fn bytes(self) -> usize {
        match self {
            Self::Md5 => 16,
            Self::Sha1 => 20,
            Self::Sha256 => 32,
            Self::Sha384 => 48,
            Self::Sha512 => 64,
        }
    }

    /// The hash of a PBKDF2 with this PHC name.
    pub(super) fn of_pbkdf2(name: &str) -> Option<Self> {
        if name == "pbkdf2" { Some(Self::Sha1) } else { name.strip_prefix("pbkdf2-")?.parse().ok() }
    }

    /// The digest of `parts`, one after the other.
    pub(super) fn of(self, parts: &[&[u8]]) -> Zeroizing<Vec<u8>> {
        fn digest<D: Digest>(parts: &[&[u8]]) -> Vec<u8> {
            parts.iter().fold(D::new(), D::chain_update).finalize().to_vec()
        }
        Zeroizing::new(match self {
            Self::Md5 => digest::<Md5>(parts),
            Self::Sha1 => digest::<Sha1>(parts),
            Self::Sha256 => digest::<Sha256>(parts),
            Self::Sha384 => digest::<Sha384>(parts),
            Self::Sha512 => digest::<Sha512>(parts),
        })
    }
}
