//! The forms that single web frameworks have made up.

use base64::engine::general_purpose::STANDARD;

use super::parts::{Parsed, assemble, base64, decode, hex, log_n, misshapen, number};
use crate::protocol::Invalid;
use crate::protocol::password::algorithm::{Algorithm, Hash, Scrypt};

pub(super) fn django_scrypt(fields: &[&str]) -> Parsed {
    let [n, salt, r, p, digest] = fields else { return Err(misshapen("Django scrypt", "scrypt$N$salt$r$p$digest")) };
    assemble(scrypt(n, r, p)?, salt.as_bytes(), &base64(digest, "digest")?, Some(64))
}

pub(super) fn django_pbkdf2(hash: Hash, fields: &[&str]) -> Parsed {
    let [rounds, salt, digest] = fields else {
        return Err(misshapen("Django PBKDF2", "pbkdf2_sha256$rounds$salt$digest"));
    };
    assemble(pbkdf2(hash, rounds)?, salt.as_bytes(), &base64(digest, "digest")?, Some(hash.bytes()))
}

/// With MD5 or SHA-1 this is Django's digest. With SHA-2, which Django never wrote so, it is an older Werkzeug's HMAC.
pub(super) fn salted(hash: Hash, fields: &[&str]) -> Parsed {
    let [salt, digest] = fields else { return Err(misshapen("salted", "sha1$salt$digest")) };
    let is_digest = matches!(hash, Hash::Md5 | Hash::Sha1) || salt.is_empty();
    let algorithm = if is_digest { Algorithm::Salted { hash, at: salt.len() as u32 } } else { Algorithm::Hmac(hash) };
    assemble(algorithm, salt.as_bytes(), &hex(digest, "digest")?, Some(hash.bytes()))
}

pub(super) fn werkzeug(method: &str, fields: &[&str]) -> Parsed {
    let wrong = || misshapen("Werkzeug", "pbkdf2:sha256:rounds$salt$digest or scrypt:N:r:p$salt$digest");
    let [salt, digest] = fields else { return Err(wrong()) };
    let (algorithm, length) = match method.split(':').collect::<Vec<_>>()[..] {
        ["pbkdf2", name, rounds] if let Ok(hash) = name.parse() => (pbkdf2(hash, rounds)?, hash.bytes()),
        ["scrypt", n, r, p] => (scrypt(n, r, p)?, 64),
        _ => return Err(wrong()),
    };
    assemble(algorithm, salt.as_bytes(), &hex(digest, "digest")?, Some(length))
}

pub(super) fn mediawiki(text: &str) -> Parsed {
    match text.split(':').collect::<Vec<_>>()[..] {
        [name, rounds, length, salt, digest] if let Ok(hash) = name.parse() => {
            let length = number(length, "length")? as usize;
            assemble(pbkdf2(hash, rounds)?, &base64(salt, "salt")?, &base64(digest, "digest")?, Some(length))
        }
        _ => Err(misshapen("MediaWiki", ":pbkdf2:sha512:rounds:length:salt:digest")),
    }
}

/// A hash that Magento has upgraded has several versions, which are not read.
pub(super) fn magento(text: &str) -> Option<Parsed> {
    let [digest, salt, version] = text.split(':').collect::<Vec<_>>()[..] else { return None };
    let (digest, salt) = (hex(digest, "digest").ok().filter(|digest| digest.len() >= 16)?, salt.as_bytes());
    let (passes, memory_kib, length) = match version.split('_').map(str::parse).collect::<Vec<Result<u32, _>>>()[..] {
        [Ok(version @ (0 | 1))] => {
            let hash = if version == 0 { Hash::Md5 } else { Hash::Sha256 };
            return Some(assemble(
                Algorithm::Salted { hash, at: salt.len() as u32 },
                salt,
                &digest,
                Some(hash.bytes()),
            ));
        }
        [Ok(2)] => (2, 64 * 1024, 32),
        [Ok(3), Ok(length), Ok(passes), Ok(bytes)] => (passes, bytes / 1024, length as usize),
        _ => return None,
    };
    let algorithm =
        Algorithm::Argon2 { variant: argon2::Algorithm::Argon2id, version: 19, memory_kib, passes, lanes: 1 };
    // libsodium takes a salt of 16 bytes, so Magento cuts or repeats its own.
    let salt: Vec<u8> = salt.iter().copied().cycle().take(16).collect();
    Some(assemble(algorithm, &salt, &digest, Some(length)))
}

/// Spring Security writes log2(N), r and p as three bytes of one number in hex.
pub(super) fn packed_costs(text: &str) -> Option<Scrypt> {
    let [0, log_n @ 1..=u8::MAX, r, p] = u32::from_str_radix(text, 16).ok()?.to_be_bytes() else { return None };
    Some(Scrypt { log_n: log_n.into(), r: r.into(), p: p.into() })
}

pub(super) fn spring_scrypt(costs: Scrypt, fields: &[&str]) -> Parsed {
    let [salt, digest] = fields else { return Err(misshapen("Spring scrypt", "$e0801$salt$digest")) };
    assemble(Algorithm::Scrypt(costs), &base64(salt, "salt")?, &base64(digest, "digest")?, None)
}

/// This form has no name in it, so only its exact shape is taken: 49 bytes in padded base64, the first of them zero.
pub(super) fn aspnet_v2(text: &str) -> Option<Parsed> {
    let bytes = decode(&STANDARD, text.as_bytes(), "text").ok().filter(|bytes| bytes.len() == 49)?;
    let (salt, digest) = bytes.strip_prefix(&[0])?.split_at_checked(16)?;
    Some(assemble(Algorithm::Pbkdf2 { hash: Hash::Sha1, rounds: 1000 }, salt, digest, None))
}

pub(super) fn aspnet_v3(text: &str) -> Parsed {
    let wrong = || misshapen("ASP.NET Identity", "base64 of a header, the salt and the digest");
    let bytes = base64(text, "text")?;
    let ([1, header @ ..], rest) = bytes.split_first_chunk::<13>().ok_or_else(wrong)? else { return Err(wrong()) };
    let [function, rounds, salt_bytes] = header.as_chunks().0 else { return Err(wrong()) };
    let hashes = [Hash::Sha1, Hash::Sha256, Hash::Sha512];
    let hash = *hashes.get(u32::from_be_bytes(*function) as usize).ok_or_else(wrong)?;
    let (salt, digest) = rest.split_at_checked(u32::from_be_bytes(*salt_bytes) as usize).ok_or_else(wrong)?;
    assemble(Algorithm::Pbkdf2 { hash, rounds: u32::from_be_bytes(*rounds) }, salt, digest, None)
}

fn pbkdf2(hash: Hash, rounds: &str) -> Result<Algorithm, Invalid> {
    Ok(Algorithm::Pbkdf2 { hash, rounds: number(rounds, "rounds")? })
}

fn scrypt(n: &str, r: &str, p: &str) -> Result<Algorithm, Invalid> {
    Ok(Algorithm::Scrypt(Scrypt { log_n: log_n(n)?, r: number(r, "r")?, p: number(p, "p")? }))
}
