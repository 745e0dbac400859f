//! The audit log.

use poem_openapi::OpenApi;
use poem_openapi::param::Query;
use poem_openapi::payload::Json;
use uuid::Uuid;

use super::export::{self, Export, ExportFormat};
use super::{Admin, Topic};
use crate::broker::{AuditQuery, Error, Result};
use crate::http::kinds;
use crate::http::shapes::audit::AuditEntry;
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::store::AuditFilter;

type Id = Query<Option<Uuid>>;
type Words = Query<Option<Text<kinds::Search>>>;
type Moment = Query<Option<Text<kinds::Moment>>>;

fn filter(
    [tenant, site, subject]: [Id; 3],
    [action, actor]: [Words; 2],
    [since, until]: [Moment; 2],
) -> Result<AuditFilter> {
    let text = |field: &str, typed: Option<&str>| match typed.map(str::trim) {
        Some(text) if text.len() > 1024 || text.contains('\0') => {
            Err(Error::invalid(field, "must be at most 1024 bytes, without NUL characters"))
        }
        text => Ok(text.filter(|text| !text.is_empty()).map(str::to_owned)),
    };
    let time = |field: &str, typed: Moment| -> Result<Option<Timestamp>> {
        text(field, typed.as_deref())?.map(|text| text.parse().map_err(|rule| Error::invalid(field, rule))).transpose()
    };
    Ok(AuditFilter {
        tenant: tenant.0,
        site: site.0,
        subject: subject.0,
        action: text("action", action.as_deref())?,
        actor: text("actor", actor.as_deref())?,
        since: time("since", since)?,
        until: time("until", until)?,
    })
}

pub(super) struct AuditApi;

#[OpenApi(tag = "Topic::Audit")]
#[allow(clippy::too_many_arguments, reason = "each query parameter is an argument")]
impl AuditApi {
    /// List audit entries
    ///
    /// Newest first. A tenant's members and tokens see only that tenant's.
    #[oai(path = "/v1/audit-entries", method = "get", operation_id = "list_audit_entries")]
    async fn list(
        &self,
        admin: Admin,
        tenant: Id,
        site: Id,
        /// An action, such as `site.rotate`, or a family, such as `site`.
        action: Words,
        /// Part of the actor's text: a name or an id.
        actor: Words,
        subject: Id,
        /// RFC 3339. This moment and later.
        since: Moment,
        /// RFC 3339. Before this moment.
        until: Moment,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<AuditEntry>>> {
        let query = AuditQuery::new(&admin.actor, filter([tenant, site, subject], [action, actor], [since, until])?)?;
        Ok(Json(admin.broker.audit_log.entries(&query, paging(cursor, limit)?).await?.into()))
    }

    /// Export audit entries
    ///
    /// All that the list would give with the same filters, as a stream. If the database fails on the
    /// way, the transfer is broken off.
    #[oai(path = "/v1/audit-export", method = "get", operation_id = "export_audit_entries")]
    async fn export(
        &self,
        admin: Admin,
        /// `jsonl`, unless given.
        format: Query<Option<ExportFormat>>,
        tenant: Id,
        site: Id,
        action: Words,
        actor: Words,
        subject: Id,
        since: Moment,
        until: Moment,
    ) -> Result<Export> {
        let query = AuditQuery::new(&admin.actor, filter([tenant, site, subject], [action, actor], [since, until])?)?;
        export::stream(admin.broker, query, format.0.unwrap_or(ExportFormat::Jsonl)).await
    }
}
