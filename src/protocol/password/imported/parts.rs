//! The parts that most forms of hash have in common.

use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use zeroize::Zeroizing;

use crate::protocol::Invalid;
use crate::protocol::password::algorithm::{Algorithm, Hash};
use crate::protocol::password::recipe::{Digest, Recipe};

pub(super) type Parsed = Result<(Recipe, Digest), Invalid>;
pub(super) type Bytes = Zeroizing<Vec<u8>>;

/// PHC leaves the padding out, and Django keeps it.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// `length` is that of the digest, where the form fixes it.
pub(super) fn assemble(algorithm: Algorithm, salt: &[u8], digest: &[u8], length: Option<usize>) -> Parsed {
    let found = digest.len();
    if let Some(length) = length.filter(|length| *length != found) {
        return Err(Invalid(format!("must have a digest of {length} bytes, not {found}; was it cut short?")));
    }
    let kept = match algorithm {
        // The first block proves the password alone. The others would take the defaults of Keycloak past the cap.
        Algorithm::Pbkdf2 { hash, .. } if found > 2 * hash.bytes() => digest.get(..hash.bytes()).unwrap_or(digest),
        _ => digest,
    };
    Ok((Recipe::imported(algorithm, salt.into(), kept.len())?, Digest(Zeroizing::new(kept.into()))))
}

/// One digest of the password and then `salt`, in hex or base64.
pub(super) fn suffixed(hash: Hash, salt: &[u8], digest: &str) -> Parsed {
    let digest = if digest.len() == 2 * hash.bytes() { hex(digest, "digest")? } else { base64(digest, "digest")? };
    assemble(Algorithm::Salted { hash, at: 0 }, salt, &digest, Some(hash.bytes()))
}

pub(super) fn number(text: &str, part: &str) -> Result<u32, Invalid> {
    text.parse().map_err(|_| Invalid(format!("must have a number below 2^32 as its {part}")))
}

/// The logarithm of scrypt's N.
pub(super) fn log_n(n: &str) -> Result<u32, Invalid> {
    let n = Some(number(n, "N")?).filter(|n| n.is_power_of_two());
    n.map(u32::ilog2).ok_or_else(|| Invalid::new("must have a power of two as its N"))
}

/// Takes the standard and the URL-safe alphabet, and passlib's, which has `.` for `+`.
pub(super) fn base64(text: &str, part: &str) -> Result<Bytes, Invalid> {
    let standard = text.bytes().map(|c| match c {
        b'.' | b'-' => b'+',
        b'_' => b'/',
        c => c,
    });
    decode(&BASE64, &Zeroizing::new(standard.collect::<Vec<_>>()), part)
}

pub(super) fn decode(engine: &GeneralPurpose, text: &[u8], part: &str) -> Result<Bytes, Invalid> {
    engine.decode(text).map(Zeroizing::new).map_err(|_| damaged("base64", part))
}

pub(super) fn hex(text: &str, part: &str) -> Result<Bytes, Invalid> {
    hex::decode(text).map(Zeroizing::new).map_err(|_| damaged("hex", part))
}

fn damaged(encoding: &str, part: &str) -> Invalid {
    Invalid(format!("must have {encoding} as its {part}; was it cut short or changed?"))
}

pub(super) fn misshapen(algorithm: &str, shape: &str) -> Invalid {
    Invalid(format!("must be a whole {algorithm} hash ({shape}); was it cut short?"))
}
