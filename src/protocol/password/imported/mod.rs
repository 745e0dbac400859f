//! Password hashes as other systems write them. No message repeats any text of a hash.

mod crypt;
mod frameworks;
mod labelled;
mod parts;
mod phc;
mod refusal;

use parts::Parsed;

use super::algorithm::{BcryptKey, Hash};
use crate::protocol::Invalid;

const MAX_BYTES: usize = 512;

/// Splits another system's hash into its recipe and its digest. `docs/hashes.md` lists the forms.
pub(crate) fn parse_imported(hash: &str) -> Parsed {
    let hash = hash.trim();
    if hash.len() > MAX_BYTES {
        return Err(Invalid(format!("must be at most {MAX_BYTES} bytes")));
    }
    // Spring Security puts a label of its own before a directory's.
    let hash = hash.strip_prefix("{ldap}").filter(|rest| rest.starts_with('{')).unwrap_or(hash);
    match labelled::split(hash) {
        Some((label, rest)) if labelled::only_wraps(&label, rest) => unlabelled(rest),
        Some((label, rest)) => labelled::parse(&label, rest),
        None => unlabelled(hash),
    }
}

fn unlabelled(hash: &str) -> Parsed {
    match hash.split('$').collect::<Vec<_>>().as_slice() {
        ["", "2a" | "2b" | "2y", rest @ ..] | ["bcrypt", "", "2a" | "2b" | "2y", rest @ ..] => {
            crypt::bcrypt(BcryptKey::Password, rest)
        }
        ["bcrypt_sha256", "", "2a" | "2b" | "2y", rest @ ..] => crypt::bcrypt(BcryptKey::Django, rest),
        ["", "wp", "2a" | "2b" | "2y", rest @ ..] => crypt::bcrypt(BcryptKey::WordPress, rest),
        ["", "bcrypt-sha256", rest @ ..] => crypt::passlib_bcrypt(rest),
        ["", name @ ("1" | "md5-crypt" | "apr1"), rest @ ..] => crypt::md5_crypt(*name == "apr1", rest),
        ["", "5" | "sha256-crypt", rest @ ..] => crypt::sha_crypt(Hash::Sha256, rest),
        ["", "6" | "sha512-crypt", rest @ ..] => crypt::sha_crypt(Hash::Sha512, rest),
        ["", "y", rest @ ..] => crypt::yescrypt(rest),
        [mark @ ("" | "U"), "P" | "H", rest @ ..] => crypt::phpass(Hash::Md5, *mark == "U", rest),
        [mark @ ("" | "U"), "S", rest @ ..] => crypt::phpass(Hash::Sha512, *mark == "U", rest),

        ["" | "argon2", name, rest @ ..] if let Ok(variant) = argon2::Algorithm::new(name) => {
            phc::argon2(variant, rest)
        }
        ["", "scrypt", rest @ ..] => phc::scrypt(rest),
        ["", "fbscrypt", rest @ ..] => phc::supabase_firebase(rest),
        ["", "firescrypt", rest @ ..] => phc::ory_firebase(rest),
        ["", name, rest @ ..] if let Some(hash) = Hash::of_pbkdf2(name) => phc::pbkdf2(hash, rest),
        ["", name, digest] if let Ok(hash) = name.parse() => parts::suffixed(hash, &[], digest),
        ["", name, list, rest @ ..] if let (Ok(hash), Some(format)) = (name.parse(), list.strip_prefix("pf=")) => {
            phc::ory_salted(hash, format, rest)
        }

        ["", costs, rest @ ..] | ["", "s0", costs, rest @ ..] if let Some(costs) = frameworks::packed_costs(costs) => {
            frameworks::spring_scrypt(costs, rest)
        }
        ["scrypt", rest @ ..] => frameworks::django_scrypt(rest),
        [name, rest @ ..] if let Some(Ok(hash)) = name.strip_prefix("pbkdf2_").map(str::parse) => {
            frameworks::django_pbkdf2(hash, rest)
        }
        [name, rest @ ..] if let (Ok(hash), [_, ..]) = (name.parse(), rest) => frameworks::salted(hash, rest),
        [method, rest @ ..] if method.starts_with("pbkdf2:") || method.starts_with("scrypt:") => {
            frameworks::werkzeug(method, rest)
        }
        [text] if let Some(rest) = text.strip_prefix(":pbkdf2:") => frameworks::mediawiki(rest),
        [text] if text.starts_with("AQAAAA") => frameworks::aspnet_v3(text),
        [text] if let Some(parsed) = frameworks::aspnet_v2(text).or_else(|| frameworks::magento(text)) => parsed,
        fields => Err(refusal::unlabelled(fields)),
    }
}
