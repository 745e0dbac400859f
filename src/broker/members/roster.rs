//! Listing members, changing their roles and removing them.

use serde_json::json;
use uuid::Uuid;

use crate::broker::{Actor, Broker, Code, Error, Need, Result};
use crate::protocol::role::Role;
use crate::store::{Member, Page, Paging, Tx};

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
    tx.end_console_sessions(member.id, None).await?;
    Ok(tx.end_invitations_by(member.id).await?)
}

impl Broker {
    pub(crate) async fn members(&self, actor: &Actor, tenant: Option<Uuid>, paging: Paging) -> Result<Page<Member>> {
        self.keeper(actor, tenant, Need::Read).await?;
        Ok(self.store.members(tenant, paging).await?)
    }

    pub(crate) async fn change_role(&self, actor: &Actor, tenant: Uuid, id: Uuid, role: Role) -> Result<Member> {
        let (_, by) = self.tenant_for(actor, tenant, Need::Own).await?;
        check_role(Some(tenant), role)?;
        let tx = self.store.begin().await?;
        let members = tx.lock_members(Some(tenant)).await?;
        let mut member = find(&members, id)?;
        let detail = json!({ "name": member.name, "before": member.role.as_str(), "after": role.as_str() });
        tx.record(by.did("member.change_role").to(id).with(detail)).await?;
        if role < member.role {
            step_down(&tx, &members, &member).await?;
        }
        member.role = role;
        tx.save(&member).await?;
        tx.commit().await?;
        Ok(member)
    }

    pub(crate) async fn remove_member(&self, actor: &Actor, tenant: Option<Uuid>, id: Uuid) -> Result<()> {
        let by = self.keeper(actor, tenant, Need::Own).await?;
        let tx = self.store.begin().await?;
        let members = tx.lock_members(tenant).await?;
        let member = find(&members, id)?;
        let detail = json!({ "name": member.name, "role": member.role.as_str() });
        tx.record(by.did("member.remove").to(id).with(detail)).await?;
        step_down(&tx, &members, &member).await?;
        tx.delete::<Member>(id).await?;
        Ok(tx.commit().await?)
    }
}
