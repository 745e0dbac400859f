//! An AES key's check value. A damaged AES key still gives answers, only wrong ones, so a known answer is kept.

use super::device::Keys;
use super::{AesKey, AesUse, HsmError, Label};
use crate::protocol::SiteKey;
use crate::protocol::seal::RootBlock;

pub(super) const QUESTION: &str = "halfkey/1 check value";

/// The key's answer to a fixed question, asked in the way that the key is used.
pub(super) fn answer(keys: &dyn Keys, label: &Label, usage: AesUse) -> Result<[u8; 16], HsmError> {
    match usage {
        // Site keys are random, so no account has this one.
        AesUse::Secret => keys.user_key(label, &SiteKey::from([0; 16]))?.mac(QUESTION.as_bytes()),
        AesUse::Root => Ok(*keys.encrypt_block(label, &RootBlock::new(QUESTION, b"", b""))?),
    }
}

impl AesKey {
    pub(super) fn verify(&self, keys: &dyn Keys, usage: AesUse) -> Result<(), HsmError> {
        match &self.check_value {
            Some(expected) if **expected != answer(keys, &self.label, usage)? => {
                Err(HsmError::DamagedKey(self.label.clone()))
            }
            _ => Ok(()),
        }
    }
}
