//! A user's password hash as one text, from the parts and markers that exports have.

use std::str::FromStr;

use anyhow::{Context, bail, ensure};
use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};
use serde_json::Value;
use zeroize::Zeroizing;

use super::cell::{filled, plain, text};
use crate::protocol::password::parse_imported;

pub(super) const SHORTEST_HASH: usize = 20;
/// The starts of hashes that a comma in their parameters may have split.
const STARTS: [&str; 8] = ["$2a$", "$2b$", "$2y$", "$argon2", "scrypt$", "$pbkdf2", "pbkdf2_sha", "$bcrypt-sha256$"];

/// Whether `text` has a password hash in it.
pub(super) fn holds_hash(text: &str) -> bool {
    let mut words = text.split(|c: char| c.is_whitespace() || ",;|\"'!".contains(c));
    STARTS.iter().any(|start| text.contains(start))
        || words.any(|word| word.len() >= SHORTEST_HASH && parse_imported(word).is_ok())
}

#[derive(Default)]
pub(super) struct Password {
    pub(super) hash: Option<String>,
    /// A `!` before the hash, as `passwd --lock` and directories' tools put it.
    pub(super) is_locked: bool,
}

/// What a system's hashes need, beyond their own cell.
pub(super) enum Scheme<'a> {
    Whole,
    /// The oldest of its hashes are bare MD5.
    WordPress,
    /// It gives bcrypt the password's SHA-256.
    Meteor,
    Firebase(&'a FirebaseParameters, &'a str),
}

pub(super) fn password(value: &Value, scheme: &Scheme) -> anyhow::Result<Password> {
    let hash = match value {
        Value::Array(items) if items.iter().any(Value::is_object) => keycloak(items)?,
        Value::Object(_) => Some(auth0(value)?),
        _ => filled(value).map(String::from),
    };
    let Some(hash) = hash.filter(|hash| !is_marker(hash)) else { return Ok(Password::default()) };
    let (label, rest) = hash
        .split_inclusive('}')
        .next()
        .filter(|label| label.starts_with('{'))
        .map_or(("", hash.as_str()), |label| (label, hash.get(label.len()..).unwrap_or_default()));
    let is_locked = rest.starts_with('!');
    let rest = rest.trim_start_matches('!');
    let hash = match scheme {
        // The directory asks another server, so it has no password of its own.
        _ if ["{SASL}", "{KERBEROS}"].iter().any(|it| it.eq_ignore_ascii_case(label)) => None,
        _ if label.eq_ignore_ascii_case("{CRYPT}") && matches!(rest, "" | "*" | "x") => None,
        Scheme::Firebase(parameters, salt) => Some(parameters.spell(salt, rest)?),
        Scheme::WordPress if let Ok(digest) = <[u8; 16] as hex::FromHex>::from_hex(rest) => {
            Some(format!("{{MD5}}{}", STANDARD.encode(digest)))
        }
        Scheme::Meteor => Some(format!("bcrypt_sha256${rest}")),
        // Nextcloud puts a version before each.
        _ if let Some(("1" | "2" | "3", hash)) = rest.split_once('|') => Some(hash.to_owned()),
        _ => Some(format!("{label}{rest}")),
    };
    Ok(Password { hash, is_locked })
}

/// What Django, Moodle and Unix store for a user without a password.
fn is_marker(hash: &str) -> bool {
    let is_djangos = |rest: &str| rest.len() == 40 && rest.bytes().all(|byte| byte.is_ascii_alphanumeric());
    matches!(hash, "null" | "None" | "not cached")
        || hash.bytes().all(|byte| b"!*".contains(&byte))
        || hash.strip_prefix('!').is_some_and(is_djangos)
}

fn part(object: &Value, path: &str) -> String {
    object.pointer(path).map(text).unwrap_or_default().into_owned()
}

/// Since version 8 the parts are in two fields, each a JSON text.
fn keycloak(credentials: &[Value]) -> anyhow::Result<Option<String>> {
    let Some(credential) = credentials.iter().find(|it| part(it, "/type") == "password") else { return Ok(None) };
    let inner = |path| serde_json::from_str::<Value>(&part(credential, path)).unwrap_or_else(|_| credential.clone());
    let (secret, data) = (inner("/secretData"), inner("/credentialData"));
    let digest = part(&secret, if credential.get("secretData").is_some() { "/value" } else { "/hashedSaltedValue" });
    ensure!(!digest.is_empty(), "is missing from its credential; only `kc.sh export` writes hashes");
    let (salt, rounds, algorithm) = (part(&secret, "/salt"), part(&data, "/hashIterations"), part(&data, "/algorithm"));
    let extra = |name: &str| part(&data, &format!("/additionalParameters/{name}"));
    Ok(Some(match algorithm.as_str() {
        "pbkdf2" | "pbkdf2-sha256" | "pbkdf2-sha512" => format!("${algorithm}$i={rounds}${salt}${digest}"),
        "argon2" => {
            let version = if extra("version") == "1.0" { 16 } else { 19 };
            let (kind, memory, lanes) = (extra("type"), extra("memory"), extra("parallelism"));
            format!("$argon2{kind}$v={version}$m={memory},t={rounds},p={lanes}${salt}${digest}")
        }
        "bcrypt" => digest,
        _ => bail!("must be of Keycloak's algorithm pbkdf2, pbkdf2-sha256, pbkdf2-sha512, argon2 or bcrypt"),
    }))
}

/// Auth0's `custom_password_hash`.
fn auth0(custom: &Value) -> anyhow::Result<String> {
    let encoded = |name: &str| -> anyhow::Result<String> {
        let value = custom.pointer(&format!("/{name}/value")).and_then(Value::as_str).unwrap_or_default();
        let bytes = match part(custom, &format!("/{name}/encoding")).as_str() {
            "hex" => hex::decode(value).ok(),
            "base64" => STANDARD_NO_PAD.decode(value.trim_end_matches('=').replace('-', "+").replace('_', "/")).ok(),
            _ => Some(value.into()),
        };
        Ok(STANDARD.encode(bytes.with_context(|| format!("must have its {name} in the encoding that it names"))?))
    };
    let is_utf_8 = matches!(part(custom, "/password/encoding").as_str(), "" | "utf8");
    ensure!(is_utf_8, "must be made from the password in UTF-8");
    let number = |name, default| custom.get(name).and_then(Value::as_u64).unwrap_or(default);
    let (algorithm, salt) = (part(custom, "/algorithm"), encoded("salt")?);
    Ok(match algorithm.as_str() {
        "argon2" | "bcrypt" | "ldap" | "pbkdf2" if salt.is_empty() => part(custom, "/hash/value"),
        "scrypt"
            if let cost = number("cost", 16_384)
                && cost.is_power_of_two() =>
        {
            let (r, p) = (number("blockSize", 8), number("parallelization", 1));
            format!("$scrypt$ln={},r={r},p={p}${salt}${}", cost.ilog2(), encoded("hash")?)
        }
        "sha1" if salt.is_empty() => format!("{{SHA}}{}", encoded("hash")?),
        "md5" | "sha256" | "sha512" if salt.is_empty() => format!("{{{algorithm}}}{}", encoded("hash")?),
        "md5" | "sha1" | "sha256" | "sha512" => {
            let order =
                if part(custom, "/salt/position") == "suffix" { "{PASSWORD}{SALT}" } else { "{SALT}{PASSWORD}" };
            format!("${algorithm}$pf={}${salt}${}", STANDARD.encode(order), encoded("hash")?)
        }
        _ => bail!("must be Auth0's argon2, bcrypt without a salt of its own, ldap, pbkdf2, scrypt, md5 or sha"),
    })
}

/// A Firebase project's "Password hash parameters", as the start of each of its hashes.
pub(crate) struct FirebaseParameters(Zeroizing<String>);

impl FirebaseParameters {
    fn spell(&self, salt: &str, hash: &str) -> anyhow::Result<String> {
        ensure!(hash != "UkVEQUNURUQ=", "is redacted; export as a user who may read the hash parameters");
        Ok(format!("{}${salt}${hash}", self.0.as_str()))
    }
}

impl FromStr for FirebaseParameters {
    type Err = anyhow::Error;

    /// Takes the console's text, and the same as JSON.
    fn from_str(text: &str) -> anyhow::Result<Self> {
        let words: Vec<_> = text.split(|c: char| c.is_whitespace() || "{}:,\"'".contains(c)).collect();
        let words: Vec<_> = words.into_iter().filter(|word| !word.is_empty()).collect();
        let after = |names: &[&str]| {
            let is_named = |word: &str| names.iter().any(|name| plain(word).ends_with(name));
            words.iter().zip(words.iter().skip(1)).find_map(|(word, next)| is_named(word).then_some(*next))
        };
        let needed = |names: &[&str], shown: &str| {
            after(names).with_context(|| format!("they have no {shown}; copy all of the \"Password hash parameters\""))
        };
        let key = needed(&["signerkey"], "base64_signer_key")?;
        let separator = needed(&["saltseparator"], "base64_salt_separator")?;
        let (rounds, cost) = (needed(&["rounds"], "rounds")?, needed(&["memcost", "memorycost"], "mem_cost")?);
        ensure!(after(&["algorithm"]).is_none_or(|name| name == "SCRYPT"), "their algorithm must be SCRYPT");
        let parameters = Self(format!("$fbscrypt$v=1,n={cost},r={rounds},p=1,ss={separator},sk={key}").into());
        // A hash is as long as the key, so the key serves as a sample of one.
        let sample = Zeroizing::new(parameters.spell("c2FsdHNhbHQ=", key)?);
        parse_imported(&sample).map_err(|rule| anyhow::anyhow!("a hash with these parameters {rule}"))?;
        Ok(parameters)
    }
}
