//! What is to be sent, and for a week what has been. The limits on mail are counted here, so they hold across nodes.

use uuid::Uuid;

use super::record;
use super::values::Share;
use crate::protocol::time::Timestamp;

record! {
    Outgoing in outbox = "outbox" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        /// The nil id for the operators.
        pub tenant_id: Uuid,
        pub site_id: Option<Uuid>,
        pub account_id: Option<Uuid>,
        pub kind: String,
        pub share: Share,
        /// A MAC of the site and the address.
        pub recipient: Vec<u8>,
        /// The letter and its last failure, sealed to this row. `None` once it is sent, or its account is deleted.
        pub sealed: Option<Vec<u8>>,
        pub attempts: i64,
        pub created_at: Timestamp,
        /// When to try next. A node that is trying keeps this in the future. `None` if it is sent or given up.
        pub due_at: Option<Timestamp>,
        pub sent_at: Option<Timestamp>,
    }
}
