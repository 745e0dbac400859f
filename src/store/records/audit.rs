//! The audit log. The store only ever adds to it.

use uuid::Uuid;

use super::record;
use super::values::Json;
use crate::protocol::time::Timestamp;

record! {
    AuditEntry in audit = "audit" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub at: Timestamp,
        pub tenant_id: Option<Uuid>,
        pub site_id: Option<Uuid>,
        pub actor: String,
        pub action: String,
        pub subject_id: Option<Uuid>,
        pub detail: Json<serde_json::Value>,
    }
}
