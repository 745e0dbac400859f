//! Tenants, and the tokens of the admin API.

use uuid::Uuid;

use super::record;
use crate::protocol::time::Timestamp;

record! {
    Tenant in tenants = "tenants" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub name: String,
        pub created_at: Timestamp,
        /// A deleted tenant no longer exists, though its row stays until its sites' rows are gone.
        pub deleted_at: Option<Timestamp>,
    }
}

record! {
    Token in tokens = "tokens" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        /// `None` for an operator's token.
        pub tenant_id: Option<Uuid>,
        pub name: String,
        /// SHA-256 of the token, which is 256 random bits and so needs no slow hash.
        pub digest: Vec<u8>,
        pub created_at: Timestamp,
    }
}
