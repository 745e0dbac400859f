//! What exists once in a database.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::record;
use super::values::Json;
use crate::protocol::time::Timestamp;

record! {
    /// The only row has id 1.
    Installation in installation = "installation" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: i32,
        /// Starts the label of each of this installation's HSM keys.
        pub label_prefix: String,
        pub ca_certificate: Vec<u8>,
        /// The newest entry of the change feed.
        pub revision: i64,
        pub created_at: Timestamp,
    }
}

/// Something that a node may have cached, and must forget.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Change {
    /// The site's row, its keys or its tenant's.
    Site(Uuid),
    Account(Uuid),
    Session(Uuid),
    /// Some of the account's sessions may have ended, which its site must hear.
    SessionsOf {
        site: Uuid,
        account: Uuid,
    },
    Certificates,
    Everything,
}

record! {
    /// What one transaction changed that other nodes may have cached.
    FeedEntry in changes = "changes" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub revision: i64,
        pub changes: Json<Vec<Change>>,
    }
}

record! {
    /// The host that passkeys are bound to. The only row has id 1, and the first `serve` adds it.
    LoginHost in login_host = "login_host" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: i32,
        pub host: String,
    }
}
