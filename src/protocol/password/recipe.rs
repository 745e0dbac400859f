//! How a password becomes a digest: everything in a password hash but the digest itself.

use std::fmt;
use std::str::FromStr;

use argon2::password_hash::phc::ParamsString;
use zeroize::Zeroizing;

use super::algorithm::{Algorithm, BcryptKey, Hash, Scrypt};
use super::run::{self, BCRYPT_KEY_BYTES, Workspace};
use super::{Password, caps};
use crate::protocol::{Invalid, base64url, random};

const MIN_SOUND_PBKDF2_ROUNDS: u32 = 10_000;

/// The output of a slow hash. It allows offline guessing, so it is stored only after the HSM has keyed it.
pub(crate) struct Digest(pub(super) Zeroizing<Vec<u8>>);

impl Digest {
    pub(crate) fn expose(&self) -> &[u8] {
        &self.0
    }
}

impl fmt::Debug for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Digest(…)")
    }
}

/// An algorithm, its parameters and a salt, all within the caps.
///
/// Its stored text is `{nfc|raw}${algorithm}${parameters},l={digest bytes}${salt in base64url}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Recipe {
    imported: bool,
    algorithm: Algorithm,
    salt: Vec<u8>,
    length: usize,
}

impl Recipe {
    pub(crate) const MEMORY_KIB: u32 = run::MEMORY_KIB;
    pub(crate) const PASSES: u32 = 2;

    /// Argon2id with a new salt, over the NFC password.
    pub(crate) fn fresh() -> Self {
        let variant = argon2::Algorithm::Argon2id;
        let algorithm =
            Algorithm::Argon2 { variant, version: 19, memory_kib: Self::MEMORY_KIB, passes: Self::PASSES, lanes: 1 };
        Self { imported: false, algorithm, salt: random::bytes::<16>().into(), length: 32 }
    }

    pub(super) fn imported(algorithm: Algorithm, salt: Vec<u8>, length: usize) -> Result<Self, Invalid> {
        Self { imported: true, algorithm, salt, length }.checked()
    }

    /// Whether another system made this recipe. It then takes the password's raw bytes, and is due an upgrade.
    pub(crate) fn is_imported(&self) -> bool {
        self.imported
    }

    /// Whether its salt is long enough to tell one user's hash from every other.
    pub(crate) fn is_unique(&self) -> bool {
        self.salt.len() >= 4
    }

    /// Whether guesses at the other system's copy of the hash are cheap: it is a single digest, MD5-crypt, SHA-crypt,
    /// phpass, or PBKDF2 with fewer than 10,000 rounds.
    pub(crate) fn is_weak(&self) -> bool {
        use Algorithm::*;
        match self.algorithm {
            Argon2 { .. } | Bcrypt { .. } | Scrypt(_) | Firebase(_) | Yescrypt { .. } => false,
            Pbkdf2 { rounds, .. } => rounds < MIN_SOUND_PBKDF2_ROUNDS,
            ShaCrypt { .. } | Md5Crypt { .. } | Phpass { .. } | Salted { .. } | Hmac(_) => true,
        }
    }

    /// The bytes of `password` that decide its digest.
    pub(crate) fn compared<'a>(&self, password: &'a Password) -> &'a [u8] {
        let input = if self.imported { password.raw() } else { password.nfc() };
        let first = |bytes: usize| input.get(..bytes).unwrap_or(input);
        match self.algorithm {
            Algorithm::Bcrypt { key: BcryptKey::Password, .. } => first(BCRYPT_KEY_BYTES),
            // WordPress lets nobody in by the hash of an empty password, so spaces alone must not match that.
            Algorithm::Bcrypt { key: BcryptKey::WordPress, .. } if !php_trim(input).is_empty() => php_trim(input),
            Algorithm::ShaCrypt { rounds, .. } => first(caps::MAX_CRYPT_WORK_BYTES / rounds as usize),
            Algorithm::Phpass { log_rounds, over_md5: false, .. } => first(caps::MAX_CRYPT_WORK_BYTES >> log_rounds),
            _ => input,
        }
    }

    /// Runs the hash, which blocks: for seconds, near the caps.
    ///
    /// The parameters were checked, so only a lack of memory can fail. That stops the task: any
    /// stand-in digest would be the same for every password.
    #[expect(clippy::expect_used, reason = "see above")]
    pub(crate) fn digest(&self, password: &Password, workspace: &mut Workspace) -> Digest {
        let mut digest = Zeroizing::new(vec![0; self.length]);
        run::run(self.algorithm, self.compared(password), &self.salt, &mut digest, workspace)
            .expect("there is memory for a password hash");
        Digest(digest)
    }

    fn checked(self) -> Result<Self, Invalid> {
        caps::check(self.algorithm, self.salt.len(), self.length).map(|()| self)
    }
}

/// PHP's `trim` takes a vertical tab and leaves a form feed, unlike Rust's.
fn php_trim(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t' | b'\n' | b'\r' | 0x0b, rest @ ..] | [rest @ .., b' ' | b'\t' | b'\n' | b'\r' | 0x0b] = text
    {
        text = rest;
    }
    text
}

/// The numbers of a PHC parameter list such as `m=8,t=1,p=1`, in the order of `names`.
///
/// Any other parameter is refused: ignoring one would give a digest that no password matches.
pub(super) fn parameters<const N: usize>(list: &str, names: [&str; N]) -> Result<[u32; N], Invalid> {
    let wrong = || Invalid(format!("must have the parameters {}, as numbers, and no others", names.join(", ")));
    let parsed = list.parse::<ParamsString>().map_err(|_| wrong())?;
    if parsed.iter().count() != N {
        return Err(wrong());
    }
    let mut numbers = [0; N];
    for (number, name) in numbers.iter_mut().zip(names) {
        *number = parsed.get_decimal(name).ok_or_else(wrong)?;
    }
    Ok(numbers)
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.imported { "raw$" } else { "nfc$" })?;
        match self.algorithm {
            Algorithm::Argon2 { variant, version, memory_kib, passes, lanes } => {
                write!(f, "{}$v={version},m={memory_kib},t={passes},p={lanes},", variant.as_str())
            }
            Algorithm::Bcrypt { cost, key } => write!(f, "{key}$c={cost},"),
            Algorithm::Scrypt(Scrypt { log_n, r, p }) => write!(f, "scrypt$ln={log_n},r={r},p={p},"),
            Algorithm::Firebase(Scrypt { log_n, r, p }) => write!(f, "firebase$ln={log_n},r={r},p={p},"),
            Algorithm::Yescrypt { log_n, r } => write!(f, "yescrypt$ln={log_n},r={r},"),
            Algorithm::Pbkdf2 { hash, rounds } => write!(f, "pbkdf2-{hash}$i={rounds},"),
            Algorithm::ShaCrypt { hash, rounds } => write!(f, "crypt-{hash}$i={rounds},"),
            Algorithm::Md5Crypt { is_apache } => f.write_str(if is_apache { "apr1$" } else { "md5crypt$" }),
            Algorithm::Phpass { hash, log_rounds, over_md5: false } => write!(f, "phpass-{hash}$ln={log_rounds},"),
            Algorithm::Phpass { hash, log_rounds, over_md5: true } => write!(f, "md5phpass-{hash}$ln={log_rounds},"),
            Algorithm::Salted { hash, at } => write!(f, "salted-{hash}$at={at},"),
            Algorithm::Hmac(hash) => write!(f, "hmac-{hash}$"),
        }?;
        write!(f, "l={}${}", self.length, base64url::encode(&self.salt))
    }
}

impl FromStr for Recipe {
    type Err = Invalid;
    fn from_str(stored: &str) -> Result<Self, Invalid> {
        let unknown = || Invalid::new("must be a password recipe that this version of Halfkey knows");
        let [input @ ("nfc" | "raw"), name, list, salt] = stored.split('$').collect::<Vec<_>>()[..] else {
            return Err(unknown());
        };
        let with_hash = name.split_once('-').and_then(|(family, hash)| Some((family, hash.parse::<Hash>().ok()?)));
        let (algorithm, length) = match (name, with_hash) {
            _ if let Ok(variant) = argon2::Algorithm::new(name) => {
                let [version, memory_kib, passes, lanes, length] = parameters(list, ["v", "m", "t", "p", "l"])?;
                (Algorithm::Argon2 { variant, version, memory_kib, passes, lanes }, length)
            }
            _ if let Ok(key) = name.parse() => {
                let [cost, length] = parameters(list, ["c", "l"])?;
                (Algorithm::Bcrypt { cost, key }, length)
            }
            ("scrypt" | "firebase", _) => {
                let [log_n, r, p, length] = parameters(list, ["ln", "r", "p", "l"])?;
                let kind = if name == "scrypt" { Algorithm::Scrypt } else { Algorithm::Firebase };
                (kind(Scrypt { log_n, r, p }), length)
            }
            ("yescrypt", _) => {
                let [log_n, r, length] = parameters(list, ["ln", "r", "l"])?;
                (Algorithm::Yescrypt { log_n, r }, length)
            }
            ("md5crypt" | "apr1", _) => {
                let [length] = parameters(list, ["l"])?;
                (Algorithm::Md5Crypt { is_apache: name == "apr1" }, length)
            }
            (_, Some(("pbkdf2", hash))) => {
                let [rounds, length] = parameters(list, ["i", "l"])?;
                (Algorithm::Pbkdf2 { hash, rounds }, length)
            }
            (_, Some(("crypt", hash))) => {
                let [rounds, length] = parameters(list, ["i", "l"])?;
                (Algorithm::ShaCrypt { hash, rounds }, length)
            }
            (_, Some((family @ ("phpass" | "md5phpass"), hash))) => {
                let [log_rounds, length] = parameters(list, ["ln", "l"])?;
                (Algorithm::Phpass { hash, log_rounds, over_md5: family == "md5phpass" }, length)
            }
            (_, Some(("salted", hash))) => {
                let [at, length] = parameters(list, ["at", "l"])?;
                (Algorithm::Salted { hash, at }, length)
            }
            (_, Some(("hmac", hash))) => {
                let [length] = parameters(list, ["l"])?;
                (Algorithm::Hmac(hash), length)
            }
            _ => return Err(unknown()),
        };
        Self { imported: input == "raw", algorithm, salt: base64url::decode(salt)?, length: length as usize }.checked()
    }
}
