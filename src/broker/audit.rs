//! Audit entries. Each is inserted in the transaction of the change that it records, and never
//! holds a secret. Recording a change also checks that its author still has the right to make it.

use serde_json::{Value, json};
use uuid::Uuid;

use super::{Actor, Broker, Code, Error, Result};
use crate::clock;
use crate::protocol::time::days;
use crate::store::{AuditEntry, AuditFilter, Certificate, ConsoleSession, Json, Page, Paging, Site, Token, Tx};

/// The row that a caller's rights rest on. Whatever takes the rights away deletes or revokes that row.
#[derive(Clone, Copy, Debug)]
pub(super) enum Rights {
    Token(Uuid),
    Session(Uuid),
    Certificate(Uuid),
}

impl Rights {
    /// Locks the row until the commit, so that a request in flight cannot outlast its caller's removal.
    pub(super) async fn hold(self, tx: &Tx) -> Result<()> {
        let is_held = match self {
            Self::Token(id) => tx.lock::<Token>(id).await?.is_some(),
            Self::Session(id) => tx.lock::<ConsoleSession>(id).await?.is_some(),
            Self::Certificate(id) => tx.lock::<Certificate>(id).await?.is_some_and(|row| row.revoked_at.is_none()),
        };
        let detail = "The session, token or certificate was ended during the request, which changed nothing.";
        if is_held { Ok(()) } else { Err(Code::Unauthenticated.because(detail)) }
    }
}

/// Who is acting, and in which tenant and site.
#[derive(Clone, Debug)]
pub(crate) struct Author {
    name: String,
    tenant: Option<Uuid>,
    site: Option<Uuid>,
    rights: Option<Rights>,
}

/// A change, ready for [`Tx::record`].
pub(super) struct Deed {
    pub(super) entry: AuditEntry,
    rights: Option<Rights>,
}

impl Author {
    pub(super) fn new(name: String) -> Self {
        Self { name, tenant: None, site: None, rights: None }
    }

    pub(super) fn holding(self, rights: Rights) -> Self {
        Self { rights: Some(rights), ..self }
    }

    /// The broker itself, or one of its commands.
    pub(super) fn system(part: &str) -> Self {
        Self::new(part.to_owned())
    }

    pub(super) fn in_tenant(&self, tenant: Option<Uuid>) -> Self {
        Self { tenant, ..self.clone() }
    }

    pub(super) fn in_site(&self, site: &Site) -> Self {
        Self { tenant: Some(site.tenant_id), site: Some(site.id), ..self.clone() }
    }

    pub(super) fn did(&self, action: &str) -> Deed {
        let entry = AuditEntry {
            id: Uuid::now_v7(),
            at: clock::now(),
            tenant_id: self.tenant,
            site_id: self.site,
            actor: self.name.clone(),
            action: action.to_owned(),
            subject_id: None,
            detail: Json(json!({})),
        };
        Deed { entry, rights: self.rights }
    }
}

impl Deed {
    pub(super) fn to(mut self, subject: impl Into<Option<Uuid>>) -> Self {
        self.entry.subject_id = subject.into();
        self
    }

    pub(super) fn with(mut self, detail: Value) -> Self {
        self.entry.detail = Json(detail);
        self
    }
}

impl Tx {
    /// Call this after locking other rows, and before anything that could end the author's own rights.
    pub(super) async fn record(&self, deed: Deed) -> Result<()> {
        if let Some(rights) = deed.rights {
            rights.hold(self).await?;
        }
        Ok(self.insert(&deed.entry).await?)
    }
}

/// A filter that has been narrowed to what its reader may see.
pub(crate) struct AuditQuery(AuditFilter);

impl Actor {
    /// An operator may also name a tenant that has been deleted: its entries outlive it.
    pub(crate) fn audit_query(&self, filter: AuditFilter) -> Result<AuditQuery> {
        if filter.tenant.is_some_and(|tenant| !self.reaches(tenant)) {
            return Err(Error::not_found("tenant"));
        }
        Ok(AuditQuery(AuditFilter { tenant: self.tenant().or(filter.tenant), ..filter }))
    }
}

impl Broker {
    pub(crate) async fn audit_entries(&self, query: &AuditQuery, paging: Paging) -> Result<Page<AuditEntry>> {
        Ok(self.store.audit_entries(&query.0, paging).await?)
    }

    /// The only way in which an entry ever goes.
    pub(super) async fn purge_audit(&self) -> Result<()> {
        match self.audit.retention_days {
            0 => Ok(()),
            kept => Ok(self.store.purge_audit(clock::now() - days(kept)).await?),
        }
    }
}
