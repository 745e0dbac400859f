//! The addresses at which a site is told of events.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::record;
use super::values::Json;
use crate::protocol::time::Timestamp;

/// How far a webhook has been told of the accounts whose generation ends within `days`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WarningPass {
    pub(crate) generation: i64,
    pub(crate) days: u8,
    /// The last account so far, or the highest id there is once the pass is over.
    pub(crate) reached: Uuid,
}

record! {
    Webhook in webhooks = "webhooks" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        pub url: String,
        /// Empty for every event.
        pub events: Json<Vec<String>>,
        /// The key that signs its deliveries, sealed to this row.
        pub secret: Vec<u8>,
        pub warnings: Json<Vec<WarningPass>>,
        pub created_at: Timestamp,
    }
}

impl Webhook {
    pub(crate) fn wants(&self, event: &str) -> bool {
        self.events.is_empty() || self.events.iter().any(|wanted| wanted == event)
    }
}
