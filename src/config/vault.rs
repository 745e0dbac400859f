//! The `[vault]` section.

use serde::Deserialize;

use super::sections::within;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct VaultConfig {
    pub(crate) enabled: bool,
    #[serde(deserialize_with = "within::<_, _, 0, 100_000_000>")]
    pub(crate) max_vaults: u64,
    #[serde(deserialize_with = "within::<_, _, 0, 1_000_000_000_000_000>")]
    pub(crate) max_bytes: u64,
    #[serde(deserialize_with = "within::<_, _, 1, 28>")]
    pub(crate) work_bits: u32,
    /// In ten minutes, as are the next two.
    #[serde(deserialize_with = "within::<_, _, 1, 100_000>")]
    pub(crate) creations_per_address: u32,
    #[serde(deserialize_with = "within::<_, _, 1, 4_000_000_000>")]
    pub(crate) bytes_per_address: u32,
    #[serde(deserialize_with = "within::<_, _, 1, 100_000>")]
    pub(crate) lookups_per_address: u32,
}

impl Default for VaultConfig {
    fn default() -> Self {
        Self {
            enabled: true,
            max_vaults: 2_000_000,
            max_bytes: 16_000_000_000,
            work_bits: 16,
            creations_per_address: 100,
            bytes_per_address: 2_000_000,
            lookups_per_address: 60,
        }
    }
}
