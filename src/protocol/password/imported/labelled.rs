//! Hashes with a label in braces before them, as directories, Dovecot and Spring Security write them.

use super::parts::{Parsed, assemble, base64, hex, misshapen, number, suffixed};
use super::{phc, refusal};
use crate::protocol::password::algorithm::{Algorithm, Hash};

/// The label in lower case, and what follows it. The version in a label of Spring Security's shows in the hash too.
pub(super) fn split(hash: &str) -> Option<(String, &str)> {
    let (label, rest) = hash.strip_prefix('{')?.split_once('}')?;
    Some((label.strip_suffix("@SpringSecurity_v5_8").unwrap_or(label).to_ascii_lowercase(), rest))
}

/// Whether `rest` is a hash that names its own algorithm.
pub(super) fn only_wraps(label: &str, rest: &str) -> bool {
    let is_wrapper = matches!(label, "crypt" | "bcrypt" | "scrypt" | "argon2" | "argon2i" | "argon2id" | "md5");
    (is_wrapper || label.ends_with("-crypt")) && rest.starts_with('$')
}

pub(super) fn parse(label: &str, rest: &str) -> Parsed {
    // Dovecot may name the encoding.
    let (name, is_hex) = match label.rsplit_once('.') {
        Some((name, encoding @ ("hex" | "b64" | "base64"))) => (name, encoding == "hex"),
        _ => (label, false),
    };
    match (name, rest.split('$').collect::<Vec<_>>().as_slice()) {
        _ if let Some(hash) = digest_named(name) => {
            match rest.rfind('}').and_then(|at| rest.split_at_checked(at + 1)) {
                // Spring Security's salt is in braces, which are hashed with it.
                Some((salt, digest)) if salt.starts_with('{') => suffixed(hash, salt.as_bytes(), digest),
                _ if name == "sha256" && rest.len() == 80 => {
                    Err(refusal::of("Spring Security's StandardPasswordEncoder"))
                }
                _ => suffixed(hash, &[], rest),
            }
        }
        _ if let Some(hash) = name.strip_prefix('s').and_then(digest_named) => {
            let bytes = if is_hex { hex(rest, "digest")? } else { base64(rest, "digest")? };
            let (digest, salt) = (bytes.split_at_checked(hash.bytes()).filter(|(_, salt)| !salt.is_empty()))
                .ok_or_else(|| misshapen("salted LDAP", "base64 of the digest and the salt"))?;
            assemble(Algorithm::Salted { hash, at: 0 }, salt, digest, None)
        }
        // Dovecot.
        ("pbkdf2", ["", "1", salt, rounds, digest]) => {
            let algorithm = Algorithm::Pbkdf2 { hash: Hash::Sha1, rounds: number(rounds, "rounds")? };
            assemble(algorithm, salt.as_bytes(), &hex(digest, "digest")?, Some(20))
        }
        // Spring Security writes no parameters. Its two sets of defaults differ in the length of the salt.
        ("pbkdf2", [text]) => match hex(text, "digest")? {
            bytes if bytes.len() == 8 + 32 => pbkdf2(Hash::Sha1, 185_000, &bytes, 8, 32),
            bytes => pbkdf2(Hash::Sha256, 310_000, &bytes, 16, 32),
        },
        // Atlassian.
        ("pkcs5s2", _) => pbkdf2(Hash::Sha1, 10_000, &base64(rest, "digest")?, 16, 32),
        // 389 Directory Server's older form.
        ("pbkdf2_sha256", _) => match base64(rest, "digest")?.split_first_chunk() {
            Some((rounds, bytes)) => pbkdf2(Hash::Sha256, u32::from_be_bytes(*rounds), bytes, 64, 256),
            None => Err(misshapen("389 Directory Server", "base64 of the rounds, the salt and the digest")),
        },
        (_, fields) if let Some(hash) = Hash::of_pbkdf2(name) => phc::pbkdf2(hash, fields),
        _ => Err(refusal::labelled(name, rest)),
    }
}

fn digest_named(name: &str) -> Option<Hash> {
    match name {
        "sha" | "sha-1" => Some(Hash::Sha1),
        "sha-256" => Some(Hash::Sha256),
        "plain-md5" | "ldap-md5" => Some(Hash::Md5),
        _ => name.parse().ok(),
    }
}

/// `bytes` are the salt and then the digest.
fn pbkdf2(hash: Hash, rounds: u32, bytes: &[u8], salt_bytes: usize, digest_bytes: usize) -> Parsed {
    let (salt, digest) = bytes.split_at_checked(salt_bytes).unwrap_or_default();
    assemble(Algorithm::Pbkdf2 { hash, rounds }, salt, digest, Some(digest_bytes))
}
