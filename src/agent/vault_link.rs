//! What a keyring remembers of its vault.

use serde::{Deserialize, Serialize};

use super::slot::Unknown;
use super::text::binary;

/// A keyring's `vault` field.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct VaultLink {
    pub(super) number: String,
    /// The public half of the recovery key.
    #[serde(with = "binary")]
    pub(super) recovery_key: Vec<u8>,
    /// The digest of the slots that the vault was last seen to hold.
    pub(super) synced: String,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}
