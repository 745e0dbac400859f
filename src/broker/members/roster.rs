//! Listing members, changing their roles and removing them.

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{Access, Base, Code, Error, Own, Read, Result, Team};
use crate::protocol::role::Role;
use crate::store::{Member, MemberInvitation, Page, Paging, Store, Tenant, Tx};

pub(super) fn check_role(tenant: Option<Uuid>, role: Role) -> Result<()> {
    if tenant.is_some() && role == Role::Operator {
        return Err(Error::invalid("role", "must be owner, admin or viewer"));
    }
    Ok(())
}

pub(super) fn find(members: &[Member], id: Uuid) -> Result<Member> {
    members.iter().find(|member| member.id == id).cloned().ok_or_else(|| Error::not_found("member"))
}

/// Takes from a member what rests on their present role. `members` are locked, so two owners who
/// remove each other cannot both succeed.
async fn step_down(tx: &Tx, members: &[Member], member: &Member) -> Result<()> {
    if member.role >= Role::Owner && members.iter().filter(|other| other.role == member.role).count() == 1 {
        let role = member.role.as_str();
        return Err(Code::Conflict.because(format!("This is the last {role}. Have another {role} join first.")));
    }
    tx.console_sessions(member.id).end_all(None).await?;
    Ok(tx.unscoped::<MemberInvitation>().end_all_by(member.id).await?)
}

pub(crate) struct Members {
    store: Store,
}

impl Members {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone() }
    }

    pub(crate) async fn list(&self, access: &Access<Read, Team>, paging: Paging) -> Result<Page<Member>> {
        let tenant = access.tenant();
        Ok(self.store.members(tenant).page(paging).await?)
    }

    pub(crate) async fn change_role(&self, access: &Access<Own, Tenant>, id: Uuid, role: Role) -> Result<Member> {
        let (tenant, by) = (access.tenant().id, access.by());
        check_role(Some(tenant), role)?;
        let tx = self.store.begin().await?;
        let members = tx.members(Some(tenant)).lock_all().await?;
        let mut member = find(&members, id)?;
        let detail = json!({ "name": member.name, "before": member.role.as_str(), "after": role.as_str() });
        by.did("member.change_role").to(id).with(detail).record(&tx).await?;
        if role < member.role {
            step_down(&tx, &members, &member).await?;
        }
        member.role = role;
        tx.save(&member).await?;
        tx.commit().await?;
        Ok(member)
    }

    pub(crate) async fn remove(&self, access: &Access<Own, Team>, id: Uuid) -> Result<()> {
        let (tenant, by) = (access.tenant(), access.by());
        let tx = self.store.begin().await?;
        let members = tx.members(tenant).lock_all().await?;
        let member = find(&members, id)?;
        let detail = json!({ "name": member.name, "role": member.role.as_str() });
        by.did("member.remove").to(id).with(detail).record(&tx).await?;
        step_down(&tx, &members, &member).await?;
        tx.delete(&member).await?;
        Ok(tx.commit().await?)
    }
}
