//! An entry of the audit log, as the list and the export show it.

use std::collections::BTreeMap;

use poem_openapi::Object;
use serde_json::Value;
use uuid::Uuid;

use crate::http::kinds;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::store;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(crate) struct AuditEntry {
    id: Uuid,
    at: Text<Timestamp>,
    tenant_id: Option<Uuid>,
    site_id: Option<Uuid>,
    /// A member, token, certificate or invitation with its id, or a part of the broker.
    actor: Text<kinds::AuditActor>,
    action: Text<kinds::AuditAction>,
    /// The account, member, token or certificate that was acted on.
    subject_id: Option<Uuid>,
    detail: BTreeMap<String, Value>,
}

impl From<store::AuditEntry> for AuditEntry {
    fn from(entry: store::AuditEntry) -> Self {
        Self {
            id: entry.id,
            at: Text(entry.at),
            tenant_id: entry.tenant_id,
            site_id: entry.site_id,
            actor: entry.actor.into(),
            action: entry.action.into(),
            subject_id: entry.subject_id,
            detail: serde_json::from_value(entry.detail.0).unwrap_or_default(),
        }
    }
}
