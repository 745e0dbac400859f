//! The PHC string format, `$name$parameters$salt$digest`, and the forms that imitate it.

use zeroize::Zeroizing;

use super::parts::{Parsed, assemble, base64, misshapen, number};
use crate::protocol::Invalid;
use crate::protocol::password::algorithm::{Algorithm, Hash, Scrypt};
use crate::protocol::password::recipe::parameters;

pub(super) fn argon2(variant: argon2::Algorithm, fields: &[&str]) -> Parsed {
    let ([version], list, salt, digest) = match fields {
        [version, list, salt, digest] => (parameters(version, ["v"])?, list, salt, digest),
        // Hashes from before version 19 name no version.
        [list, salt, digest] if !list.starts_with("v=") => ([16], list, salt, digest),
        _ => return Err(misshapen("Argon2", "$argon2id$v=19$m=…,t=…,p=…$salt$digest")),
    };
    let [memory_kib, passes, lanes] = parameters(list, ["m", "t", "p"])?;
    let algorithm = Algorithm::Argon2 { variant, version, memory_kib, passes, lanes };
    assemble(algorithm, &base64(salt, "salt")?, &base64(digest, "digest")?, None)
}

pub(super) fn scrypt(fields: &[&str]) -> Parsed {
    let [list, salt, digest] = fields else {
        return Err(misshapen("scrypt", "$scrypt$ln=…,r=…,p=…$salt$digest"));
    };
    let [ln, r, p] = parameters(list, ["ln", "r", "p"])?;
    // Ory writes N itself, which is too large to be taken for a logarithm.
    let log_n = if ln >= 1024 && ln.is_power_of_two() { ln.ilog2() } else { ln };
    assemble(Algorithm::Scrypt(Scrypt { log_n, r, p }), &base64(salt, "salt")?, &base64(digest, "digest")?, None)
}

pub(super) fn pbkdf2(hash: Hash, fields: &[&str]) -> Parsed {
    let [list, salt, digest] = fields else { return Err(misshapen("PBKDF2", "$pbkdf2-sha256$i=…$salt$digest")) };
    let (rounds, length) = if list.contains("l=") {
        let [rounds, length] = parameters(list, ["i", "l"])?;
        (rounds, Some(length as usize))
    } else if list.contains('=') {
        let [rounds] = parameters(list, ["i"])?;
        (rounds, None)
    } else {
        (number(list, "rounds")?, Some(hash.bytes()))
    };
    let digest = base64(digest, "digest")?;
    // Ory may give the length in bits.
    let length = length.filter(|length| !list.contains("l=") || *length != 8 * digest.len());
    assemble(Algorithm::Pbkdf2 { hash, rounds }, &base64(salt, "salt")?, &digest, length)
}

pub(super) fn supabase_firebase(fields: &[&str]) -> Parsed {
    let wrong = || misshapen("Firebase scrypt", "$fbscrypt$v=1,n=…,r=…,p=…,ss=…,sk=…$salt$digest");
    let [list, salt, digest] = fields else { return Err(wrong()) };
    let (list, signer_key) = list.split_once(",sk=").ok_or_else(wrong)?;
    let (list, separator) = list.split_once(",ss=").unwrap_or((list, ""));
    let [1, log_n, r, p] = parameters(list, ["v", "n", "r", "p"])? else { return Err(wrong()) };
    firebase(Scrypt { log_n, r, p }, salt, separator, signer_key, digest)
}

pub(super) fn ory_firebase(fields: &[&str]) -> Parsed {
    let [list, salt, digest, separator, signer_key] = fields else {
        return Err(misshapen("Firebase scrypt", "$firescrypt$ln=…,r=…,p=…$salt$digest$separator$key"));
    };
    let [log_n, r, p] = parameters(list, ["ln", "r", "p"])?;
    firebase(Scrypt { log_n, r, p }, salt, separator, signer_key, digest)
}

/// The hash is the signer key under a key stream. That stream becomes the digest, so the signer key is not stored.
fn firebase(costs: Scrypt, salt: &str, separator: &str, signer_key: &str, digest: &str) -> Parsed {
    let (signer_key, digest) = (base64(signer_key, "signer key")?, base64(digest, "digest")?);
    if signer_key.len() != digest.len() {
        return Err(Invalid::new("must have a digest as long as its signer key; was one cut short, or redacted?"));
    }
    let stream = Zeroizing::new(digest.iter().zip(signer_key.iter()).map(|(a, b)| a ^ b).collect::<Vec<_>>());
    let salt = [base64(salt, "salt")?.as_slice(), &base64(separator, "salt separator")?].concat();
    assemble(Algorithm::Firebase(costs), &salt, &stream, None)
}

/// `format` says what was hashed, such as `{SALT}{PASSWORD}`.
pub(super) fn ory_salted(hash: Hash, format: &str, fields: &[&str]) -> Parsed {
    let [salt, digest] = fields else { return Err(misshapen("salted", "$sha256$pf=…$salt$digest")) };
    let (format, salt) = (base64(format, "format (pf)")?, base64(salt, "salt")?);
    let salted = |text: &str| text.split("{SALT}").map(str::as_bytes).collect::<Vec<_>>().join(salt.as_slice());
    let sides: Vec<_> = str::from_utf8(&format).unwrap_or_default().split("{PASSWORD}").map(salted).collect();
    let [before, _] = sides.as_slice() else {
        return Err(Invalid::new("must have {PASSWORD} once in its format (pf)"));
    };
    let algorithm = Algorithm::Salted { hash, at: before.len() as u32 };
    assemble(algorithm, &sides.concat(), &base64(digest, "digest")?, Some(hash.bytes()))
}
