//! Who is behind an account. It has a table of its own, so that no cache holds it and no login reads it.

use uuid::Uuid;

use super::record;
use super::values::Json;
use crate::protocol::time::Timestamp;

record! {
    /// A nameless account has no such row.
    Person in people = "people" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub account_id: Uuid,
        pub site_id: Uuid,
        /// The name, the address, the language and any code, sealed to this row.
        pub sealed: Vec<u8>,
        /// A MAC of the address, under the site's key that made `sealed`.
        pub email_hash: Option<Vec<u8>>,
        pub email_verified: bool,
        pub external_id: Option<String>,
        pub groups: Json<Vec<String>>,
        /// When the owner was last warned of their key's end, and of how many days at most.
        pub warned_at: Option<Timestamp>,
        pub warned_days: Option<i64>,
    }
}
