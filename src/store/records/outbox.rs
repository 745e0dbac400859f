//! The mail and calls that are to be sent, and for a week those that have been. The limits on mail are counted here, so they hold across nodes.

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
        /// For a mail, a MAC of the site and the address. For a call, the id of the webhook or the client.
        pub recipient: Vec<u8>,
        /// What it says and its last failure, sealed to this row. A mail has `None` once it is sent, or its account is
        /// deleted.
        pub sealed: Option<Vec<u8>>,
        pub attempts: i64,
        pub created_at: Timestamp,
        /// When to try next. A node that is trying keeps this in the future. `None` if it is sent or given up.
        pub due_at: Option<Timestamp>,
        pub sent_at: Option<Timestamp>,
    }
}
