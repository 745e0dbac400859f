//! How a passphrase is stretched: Argon2id's cost and salt.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::text::binary;
use super::{Error, Passphrase};
use crate::protocol::vault::stretch;
use crate::protocol::{Secret, random};

// The envelope is read before anything authenticates it, so these caps are all that stands between
// a hostile file and the reader's memory and time.
const MEMORY_KIB: RangeInclusive<u32> = 8192..=1_048_576;
const PASSES: RangeInclusive<u32> = 1..=10;
const LANES: RangeInclusive<u32> = 1..=8;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Derivation {
    memory_kib: u32,
    passes: u32,
    lanes: u32,
    #[serde(with = "binary")]
    salt: [u8; 16],
}

impl Derivation {
    /// A fresh salt, at the default cost or that of the one it succeeds, whichever is more.
    pub(super) fn fresh(succeeds: Option<&Self>) -> Self {
        let (memory_kib, passes) = succeeds.map_or((0, 0), |old| (old.memory_kib, old.passes));
        Self { memory_kib: memory_kib.max(65_536), passes: passes.max(3), lanes: 1, salt: random::bytes() }
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        for (name, value, range) in
            [("memory_kib", self.memory_kib, MEMORY_KIB), ("passes", self.passes, PASSES), ("lanes", self.lanes, LANES)]
        {
            if !range.contains(&value) {
                let (least, most) = range.into_inner();
                return Err(Error::malformed(format_args!("`{name}` is {value}, and must be {least} to {most}")));
            }
        }
        Ok(())
    }

    pub(super) fn stretch(&self, passphrase: &Passphrase) -> Result<Secret, Error> {
        stretch(passphrase.as_bytes(), &self.salt, [self.memory_kib, self.passes, self.lanes]).map_err(Error::malformed)
    }

    /// The fields of version 1's header.
    pub(super) fn header(&self) -> Vec<Vec<u8>> {
        let [memory_kib, passes, lanes] = [self.memory_kib, self.passes, self.lanes].map(|it| it.to_be_bytes().into());
        vec![b"halfkey/1 keyring".into(), memory_kib, passes, lanes, self.salt.into()]
    }
}
