//! The vault's tables. Ids and times are such that none can be matched with an account's.

use uuid::Uuid;

use super::record;
use crate::protocol::time::Timestamp;

record! {
    Vault in vaults = "vaults" {
        /// The tag, passed through the HSM.
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        /// The newest version.
        pub version: i64,
        pub token_digest: Vec<u8>,
        /// Sealed under the locator and the HSM. It and `positions` are empty while the vault has no PIN.
        pub phrase: Vec<u8>,
        pub positions: Vec<u8>,
        /// It and the boxes are empty while the vault has no sheet.
        pub recovery_digest: Vec<u8>,
        pub access_box: Vec<u8>,
        pub passphrase_box: Vec<u8>,
        /// The stored size of the newest version.
        pub newest_bytes: i64,
        /// That of the other versions together.
        pub old_bytes: i64,
    }
}

record! {
    VaultVersion in vault_versions = "vault_versions" {
        /// Random, where other tables' ids hold the time.
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub vault_id: Uuid,
        pub version: i64,
        /// Midnight: the exact time would be that of an enrolment.
        pub saved_on: Timestamp,
        /// Sealed again by the broker, so that the database allows no guessing of passphrases.
        pub keyring: Vec<u8>,
    }
}

record! {
    /// What finds a vault for one of its keyring's unlockers.
    VaultLocator in vault_locators = "vault_locators" {
        /// The locator's hash, passed through the HSM.
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub vault_id: Uuid,
    }
}

record! {
    /// The sums over all vaults. The only row has id 1.
    VaultTotals in vault_totals = "vault_totals" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: i32,
        pub vaults: i64,
        pub newest_bytes: i64,
        pub old_bytes: i64,
    }
}
