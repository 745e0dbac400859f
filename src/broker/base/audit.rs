//! Audit entries. Each is inserted in the transaction of the change that it records, and never
//! holds a secret. Recording a change also checks that its author still has the right to make it.

use serde_json::{Value, json};
use uuid::Uuid;

use super::{Clock, Code, Result};
use crate::store::{AuditEntry, Json, Member, Site, Tx};

/// The row that a caller's rights rest on. Whatever takes the rights away deletes or revokes that row.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Rights {
    Token { tenant: Option<Uuid>, id: Uuid },
    Session { member: Uuid, id: Uuid },
    Certificate { site: Uuid, id: Uuid },
    UserSession { site: Uuid, id: Uuid },
}

impl Rights {
    /// Locks the row until the commit, so that a request in flight cannot outlast its caller's removal.
    pub(crate) async fn hold(self, tx: &Tx) -> Result<()> {
        let is_held = match self {
            Self::Token { tenant, id } => tx.tokens(tenant).lock(id).await?.is_some(),
            Self::Session { member, id } => tx.console_sessions(member).lock(id).await?.is_some(),
            Self::UserSession { site, id } => {
                let ended = Code::SessionInvalid.because("The login ended during the request, which changed nothing.");
                return tx.sessions(site).lock(id).await?.map(drop).ok_or(ended);
            }
            Self::Certificate { site, id } => {
                tx.certificates(site).lock(id).await?.is_some_and(|row| row.revoked_at.is_none())
            }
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
    clock: Clock,
}

/// A change that has an author, and is yet to be recorded.
#[must_use]
pub(crate) struct AuditEvent {
    pub(in crate::broker) entry: AuditEntry,
    rights: Option<Rights>,
}

impl Author {
    /// `name` is a caller's, or that of the part of the broker or the command that acts.
    pub(in crate::broker) fn new(name: impl Into<String>, clock: &Clock) -> Self {
        Self { name: name.into(), tenant: None, site: None, rights: None, clock: clock.clone() }
    }

    pub(in crate::broker) fn member(member: &Member, clock: &Clock) -> Self {
        Self::new(format!("member {} ({})", member.id, member.name), clock).in_tenant(member.tenant_id)
    }

    pub(super) fn holding(self, rights: Rights) -> Self {
        Self { rights: Some(rights), ..self }
    }

    pub(in crate::broker) fn in_tenant(&self, tenant: Option<Uuid>) -> Self {
        Self { tenant, ..self.clone() }
    }

    pub(in crate::broker) fn in_site(&self, site: &Site) -> Self {
        Self { tenant: Some(site.tenant_id), site: Some(site.id), ..self.clone() }
    }

    pub(in crate::broker) fn did(&self, action: &str) -> AuditEvent {
        let entry = AuditEntry {
            id: Uuid::now_v7(),
            at: self.clock.now(),
            tenant_id: self.tenant,
            site_id: self.site,
            actor: self.name.clone(),
            action: action.to_owned(),
            subject_id: None,
            detail: Json(json!({})),
        };
        AuditEvent { entry, rights: self.rights }
    }
}

impl AuditEvent {
    pub(in crate::broker) fn to(mut self, subject: impl Into<Option<Uuid>>) -> Self {
        self.entry.subject_id = subject.into();
        self
    }

    pub(in crate::broker) fn with(mut self, detail: Value) -> Self {
        self.entry.detail = Json(detail);
        self
    }

    /// Call this after locking other rows, and before anything that could end the author's own rights.
    pub(in crate::broker) async fn record(self, tx: &Tx) -> Result<()> {
        if let Some(rights) = self.rights {
            rights.hold(tx).await?;
        }
        Ok(tx.insert(&self.entry).await?)
    }
}
