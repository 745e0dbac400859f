//! The vault's rules. `docs/vault.md` gives the bytes.

mod keys;
mod positions;
mod typed;

#[cfg(test)]
#[cfg(feature = "server")]
mod vectors;

pub(crate) use keys::{Recovery, RecoveryKey, UnlockKey, expand, locator, seal_box, seal_master, stretch, token};
pub(crate) use positions::Positions;
pub(crate) use typed::{Answer, Characters, LongPhrase, Pin, RecoveryCode, VaultNumber};

/// Of a keyring file's text.
pub(crate) const MAX_KEYRING_BYTES: usize = 256 << 10;
/// Of a request or reply that carries a keyring.
pub(crate) const MAX_MESSAGE_BYTES: usize = 320 << 10;
pub(crate) const KEPT_VERSIONS: i64 = 10;

/// Their order and meaning are part of the protocol: the answers are a key.
pub(crate) const QUESTIONS: [&str; 5] = [
    "What was the name of your first pet or favourite toy?",
    "On what street did your best childhood friend live?",
    "What was the surname of your favourite teacher?",
    "Where did you go on your first trip without your family?",
    "What word or saying does only your family use?",
];
