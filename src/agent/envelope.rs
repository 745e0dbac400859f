//! The outside of a keyring file: what leads to its master, and the sealed contents.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use zeroize::Zeroizing;

use super::derivation::Derivation;
use super::text::binary;
use super::unlocker::{self, Outline, Unlocker, UnlockerKind};
use super::{Error, Passphrase};
use crate::protocol::vault::{UnlockKey, expand, seal_master};
use crate::protocol::{Secret, frame, seal};

const FORMAT: &str = "halfkey-keyring";
const LATEST: u64 = 2;

/// Unknown fields are refused here: outside the encryption nothing would authenticate them.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Envelope {
    format: String,
    version: u64,
    /// In version 1.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "not_null")]
    pub(super) argon2id: Option<Derivation>,
    /// In version 2.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "not_null")]
    unlockers: Option<Vec<Boxed>>,
    #[serde(with = "binary")]
    sealed: Vec<u8>,
}

/// The master, for one unlocker.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Boxed {
    kind: UnlockerKind,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "not_null")]
    argon2id: Option<Derivation>,
    #[serde(rename = "box", with = "binary")]
    sealed: [u8; 92],
}

fn not_null<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}

/// The master of one keyring. It lasts until a passphrase is changed or an unlocker removed, so it opens what other
/// processes and devices have written since, without Argon2id again.
#[derive(Clone)]
pub(super) struct FileKey {
    pub(super) master: Secret,
    /// In version 1, how the master comes from the passphrase.
    pub(super) derivation: Option<Derivation>,
}

impl FileKey {
    /// A version 1 key under a fresh salt.
    pub(super) fn new(passphrase: &Passphrase, succeeds: Option<&Self>) -> Result<Self, Error> {
        passphrase.check_new()?;
        let derivation = Derivation::fresh(succeeds.and_then(|old| old.derivation.as_ref()));
        Ok(Self { master: derivation.stretch(passphrase)?, derivation: Some(derivation) })
    }
}

impl Boxed {
    pub(super) fn outline(&self) -> Outline<'_> {
        (self.kind, self.argon2id.as_ref())
    }

    pub(super) fn open(&self, key: &UnlockKey) -> Option<Secret> {
        key.open_master(&self.sealed)
    }

    fn new(unlocker: &Unlocker, master: &Secret) -> Result<Self, Error> {
        let sealed = seal_master(&unlocker.public.0, master)
            .ok_or_else(|| Error::malformed("an unlocker's `public` is no X25519 key"))?;
        Ok(Self { kind: unlocker.kind, argon2id: unlocker.argon2id.clone(), sealed })
    }
}

impl Envelope {
    pub(super) fn parse(text: &str) -> Result<Self, Error> {
        let value: Value = serde_json::from_str(text)
            .map_err(|cause| Error::malformed(format_args!("it is not whole JSON ({cause})")))?;
        if value.get("format").and_then(Value::as_str) != Some(FORMAT) {
            return Err(Error::malformed(format_args!("its `format` is not \"{FORMAT}\"")));
        }
        // The version comes before the shape, which a later version may change.
        match value.get("version").and_then(Value::as_u64) {
            Some(1..=LATEST) => {}
            Some(version) if version > LATEST => return Err(Error::NewerVersion(version)),
            _ => return Err(Error::malformed("it has no valid `version`")),
        }
        let envelope: Self = serde_path_to_error::deserialize(value).map_err(Error::malformed)?;
        match (envelope.version, &envelope.argon2id, &envelope.unlockers) {
            (1, Some(derivation), None) => derivation.check()?,
            (1, ..) => return Err(Error::malformed("version 1 must have `argon2id`, and no `unlockers`")),
            (_, None, Some(boxes)) => unlocker::check(boxes.iter().map(Boxed::outline))?,
            _ => return Err(Error::malformed("version 2 must have `unlockers`, and no `argon2id` beside them")),
        }
        Ok(envelope)
    }

    /// The whole file. `unlockers` are those of the contents.
    pub(super) fn seal(key: &FileKey, unlockers: Option<&[Unlocker]>, plain: &[u8]) -> Result<String, Error> {
        let boxed = |all: &[Unlocker]| all.iter().map(|it| Boxed::new(it, &key.master)).collect::<Result<_, _>>();
        let version = match (&key.derivation, unlockers) {
            (Some(_), None) => 1,
            (None, Some(_)) => 2,
            _ => return Err(Error::malformed("its key and its contents are of different versions")),
        };
        let (argon2id, unlockers) = (key.derivation.clone(), unlockers.map(boxed).transpose()?);
        let mut envelope = Self { format: FORMAT.into(), version, argon2id, unlockers, sealed: Vec::new() };
        envelope.sealed = seal::seal(&envelope.key(&key.master), &slices(&envelope.header()), plain);
        Ok(serde_json::to_string_pretty(&envelope).map_err(Error::malformed)? + "\n")
    }

    /// `None` if the file has another master, or was altered.
    pub(super) fn open(&self, master: &Secret) -> Option<Zeroizing<Vec<u8>>> {
        seal::open(&self.key(master), &slices(&self.header()), &self.sealed)
    }

    /// Version 1 has none.
    pub(super) fn boxes(&self) -> &[Boxed] {
        self.unlockers.as_deref().unwrap_or_default()
    }

    /// The step leaves the master free to yield other keys that say nothing of this one.
    pub(super) fn key(&self, master: &Secret) -> Secret {
        expand(master.expose(), format!("halfkey/{} keyring file", self.version).as_bytes())
    }

    /// The associated data is the envelope's values and not its text, so reformatting the JSON is harmless.
    pub(super) fn header(&self) -> Vec<Vec<u8>> {
        let fields = |it: &Boxed| {
            let cost = it.argon2id.as_ref().map(|cost| frame(&slices(&cost.header())));
            [<&str>::from(it.kind).into(), cost.unwrap_or_default(), it.sealed.into()]
        };
        match &self.argon2id {
            Some(derivation) => derivation.header(),
            None => [b"halfkey/2 keyring".into()].into_iter().chain(self.boxes().iter().flat_map(fields)).collect(),
        }
    }
}

fn slices(fields: &[Vec<u8>]) -> Vec<&[u8]> {
    fields.iter().map(Vec::as_slice).collect()
}
