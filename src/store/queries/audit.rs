//! Reading the audit log, and letting its oldest entries go.

use sea_orm::sea_query::{Expr, ExprTrait, Func};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use super::like;
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::audit::audit::{Column, Entity};
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::Writable;
use crate::store::{AuditEntry, Page, Paging, Reach, Store};

owned!(audit(reach: Reach) -> AuditEntry = reach.limit(Column::TenantId));

impl Writable for AuditEntry {}

#[derive(Clone, Debug, Default)]
pub(crate) struct AuditFilter {
    pub(crate) tenant: Option<Uuid>,
    pub(crate) site: Option<Uuid>,
    /// A whole action, or the part before its dot.
    pub(crate) action: Option<String>,
    /// Part of the actor's text.
    pub(crate) actor: Option<String>,
    pub(crate) subject: Option<Uuid>,
    pub(crate) since: Option<Timestamp>,
    pub(crate) until: Option<Timestamp>,
}

fn action_is(action: &str) -> Expr {
    Column::Action.eq(action).or(Expr::col(Column::Action).like(like("", action, ".%")))
}

/// SQLite folds the case of ASCII alone, so the text is also tried as it was typed.
fn actor_has(text: &str) -> Expr {
    let folded = Expr::from(Func::lower(Expr::col(Column::Actor))).like(like("%", &text.to_lowercase(), "%"));
    if text.is_ascii() { folded } else { folded.or(Expr::col(Column::Actor).like(like("%", text, "%"))) }
}

impl Scope<'_, AuditEntry, Store> {
    /// Newest first.
    pub(crate) async fn search(&self, filter: &AuditFilter, paging: Paging) -> Result<Page<AuditEntry>> {
        let rows = self
            .rows()
            .apply_if(filter.tenant, |rows, id| rows.filter(Column::TenantId.eq(id)))
            .apply_if(filter.site, |rows, id| rows.filter(Column::SiteId.eq(id)))
            .apply_if(filter.subject, |rows, id| rows.filter(Column::SubjectId.eq(id)))
            .apply_if(filter.action.as_deref(), |rows, action| rows.filter(action_is(action)))
            .apply_if(filter.actor.as_deref(), |rows, text| rows.filter(actor_has(text)))
            .apply_if(filter.since, |rows, at| rows.filter(Column::At.gte(at)))
            .apply_if(filter.until, |rows, at| rows.filter(Column::At.lt(at)))
            .apply_if(paging.after, |rows, id| rows.filter(Column::Id.lt(id)));
        let items = rows.order_by_desc(Column::Id).limit(u64::from(paging.limit) + 1).all(self.db.reports()).await?;
        Ok(Page::cut(items, paging, |entry| Some(entry.id)))
    }
}

impl Unscoped<'_, AuditEntry, Store> {
    /// The tenant of a site that may have been deleted since.
    pub(crate) async fn tenant_of(&self, site: Uuid) -> Result<Option<Uuid>> {
        let newest =
            Entity::find().filter(Column::SiteId.eq(site)).order_by_desc(Column::Id).one(self.db.reader()).await?;
        Ok(newest.and_then(|entry| entry.tenant_id))
    }

    pub(crate) async fn purge(&self, before: Timestamp) -> Result<()> {
        self.db.purge::<Entity>(Column::Id, Column::At.lt(before)).await
    }
}
