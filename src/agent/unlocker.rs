//! What a version 2 keyring records of each passkey, passphrase and recovery code that opens it.

use serde::{Deserialize, Serialize};

use super::Error;
use super::derivation::Derivation;
use super::slot::Unknown;
use super::text::binary;
use crate::protocol::Secret;
use crate::protocol::time::Timestamp;

/// What a reader accepts: unlockers in all, and passphrases among them. Each passphrase can cost it an Argon2id.
pub(super) const MOST_READ: (usize, usize) = (32, 4);
/// What an owner can add. Two such copies can always be merged.
pub(super) const MOST_ADDED: (usize, usize) = (16, 2);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum UnlockerKind {
    Passkey,
    Passphrase,
    Code,
}

/// An unlocker's X, or the public key of a version 1 sheet.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct PublicKey(#[serde(with = "binary")] pub(super) [u8; 32]);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct RetiredMaster(#[serde(with = "binary")] pub(super) Secret);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Unlocker {
    pub(super) kind: UnlockerKind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) argon2id: Option<Derivation>,
    pub(super) public: PublicKey,
    #[serde(with = "binary")]
    pub(super) locator_hash: [u8; 32],
    pub(super) name: String,
    pub(super) added_at: Timestamp,
    /// With a passkey's `credential`, which only a browser uses.
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

impl Unlocker {
    pub(super) fn outline(&self) -> Outline<'_> {
        (self.kind, self.argon2id.as_ref())
    }
}

/// What the envelope and the contents both say of an unlocker.
pub(super) type Outline<'a> = (UnlockerKind, Option<&'a Derivation>);

pub(super) fn fit<'a>(outlines: impl Iterator<Item = Outline<'a>>, (most, most_passphrases): (usize, usize)) -> bool {
    let kinds: Vec<_> = outlines.map(|(kind, _)| kind).collect();
    let passphrases = kinds.iter().filter(|kind| **kind == UnlockerKind::Passphrase).count();
    (1..=most).contains(&kinds.len()) && passphrases <= most_passphrases
}

pub(super) fn check<'a>(mut outlines: impl Iterator<Item = Outline<'a>> + Clone) -> Result<(), Error> {
    if !fit(outlines.clone(), MOST_READ) {
        let (most, passphrases) = MOST_READ;
        return Err(Error::malformed(format_args!(
            "it must have 1 to {most} unlockers, with at most {passphrases} passphrases"
        )));
    }
    outlines.try_for_each(|outline| match outline {
        (UnlockerKind::Passphrase, Some(derivation)) => derivation.check(),
        (UnlockerKind::Passkey | UnlockerKind::Code, None) => Ok(()),
        _ => Err(Error::malformed("a passphrase must have `argon2id`, and no other unlocker may")),
    })
}
