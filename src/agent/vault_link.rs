//! What a keyring remembers of its vault.

use serde::{Deserialize, Serialize};

use super::slot::Unknown;
use super::unlocker::PublicKey;

/// A keyring's `vault` field.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct VaultLink {
    pub(super) number: String,
    /// The public half of the recovery key. Version 2 has it only while a version 1 sheet works.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) recovery_key: Option<PublicKey>,
    /// The digest of what the vault was last seen to hold. It is empty until the vault has been made.
    pub(super) synced: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) no_pin: bool,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}
