//! What a creation or a write brings, and which of its parts go together.

use super::RecoveryProof;
use crate::broker::base::{Code, Error, Result};
use crate::protocol::Secret;
use crate::protocol::vault::{LongPhrase, MAX_KEYRING_BYTES};

/// A keyring file holds no more unlockers.
const MAX_LOCATORS: usize = 32;

/// A PIN and long phrase, with the box that recovers them if the vault has a sheet.
pub(crate) struct NewAccess {
    pub(crate) locator: Secret,
    pub(crate) phrase: LongPhrase,
    pub(crate) sealed: Option<Vec<u8>>,
}

/// A passphrase's token, with the box that recovers the passphrase.
pub(crate) struct NewPassphrase {
    pub(crate) token: Secret,
    pub(crate) sealed: Vec<u8>,
}

/// Every way in to a vault of version 2, as it is to be after the write.
pub(crate) struct NewUnlockers {
    pub(crate) token: Secret,
    pub(crate) locator_hashes: Vec<Secret>,
    pub(crate) keep_pin: bool,
    pub(crate) keep_sheet: bool,
}

/// A version, and what changes with it. While there is a sheet, a secret never changes without its box.
#[derive(Default)]
pub(crate) struct NewVersion {
    pub(crate) keyring: String,
    pub(crate) access: Option<NewAccess>,
    pub(crate) passphrase: Option<NewPassphrase>,
    pub(crate) recovery: Option<RecoveryProof>,
    pub(crate) unlockers: Option<NewUnlockers>,
}

fn require(is_kept: bool, field: &str, rule: &str) -> Result<()> {
    if is_kept { Ok(()) } else { Err(Error::invalid(field, rule)) }
}

impl NewVersion {
    /// The token that the vault has afterwards, if this names one.
    pub(super) fn token(&self) -> Option<&Secret> {
        self.unlockers.as_ref().map(|it| &it.token).or(self.passphrase.as_ref().map(|it| &it.token))
    }

    pub(super) fn check_as_first(&self) -> Result<()> {
        let parts = [
            ("access", self.access.is_some()),
            ("passphrase", self.passphrase.is_some()),
            ("recovery", self.recovery.is_some()),
        ];
        for (field, is_given) in parts {
            match self.unlockers {
                Some(_) => require(!is_given, field, "must be left out of a creation that has `unlockers`")?,
                None => require(is_given, field, "is needed in a creation that has no `unlockers`")?,
            }
        }
        self.check()
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.keyring.len() > MAX_KEYRING_BYTES {
            return Err(Code::TooLarge.because("The keyring is over 256 KiB. Keep new accounts on another keyring."));
        }
        require(!self.keyring.is_empty(), "keyring", "must not be empty")?;
        if let Some(unlockers) = &self.unlockers {
            self.check_with(unlockers)?;
        }
        if self.unlockers.as_ref().is_none_or(|unlockers| unlockers.keep_sheet) {
            let has_box = self.access.as_ref().is_none_or(|access| access.sealed.is_some());
            require(has_box, "access.sealed", "is needed, unless `unlockers.keep_sheet` is false")?;
        }
        let has_boxes = self.recovery.is_none() || (self.access.is_some() && self.passphrase.is_some());
        require(has_boxes, "recovery", "needs `access` and `passphrase`, with boxes for the new key")
    }

    fn check_with(&self, unlockers: &NewUnlockers) -> Result<()> {
        let (field, hashes) = ("unlockers.locator_hashes", &unlockers.locator_hashes);
        require((1..=MAX_LOCATORS).contains(&hashes.len()), field, &format!("must be 1 to {MAX_LOCATORS} values"))?;
        let distinct: std::collections::HashSet<_> = hashes.iter().map(Secret::expose).collect();
        require(distinct.len() == hashes.len(), field, "must all differ")?;
        require(self.recovery.is_none(), "recovery", "must be left out of a write that has `unlockers`")?;
        require(self.access.is_none() || unlockers.keep_pin, "access", "needs `unlockers.keep_pin` to be true")?;
        let Some(passphrase) = &self.passphrase else { return Ok(()) };
        require(unlockers.keep_sheet, "passphrase", "needs `unlockers.keep_sheet` to be true")?;
        let is_same = passphrase.token.expose() == unlockers.token.expose();
        require(is_same, "passphrase.token", "must equal `unlockers.token`")
    }
}
