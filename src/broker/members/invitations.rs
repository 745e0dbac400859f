//! Links that make a member, or replace one's credentials. A name has one open link at a time.

use serde_json::json;
use uuid::Uuid;
use zeroize::Zeroizing;

use crate::broker::admin::lock_tenant;
use crate::broker::audit::Author;
use crate::broker::quotas::require_cap;
use crate::broker::{Actor, Broker, Code, Error, Need, Result, bearer};
use crate::clock;
use crate::protocol::name::Name;
use crate::protocol::role::Role;
use crate::protocol::time::days;
use crate::protocol::{Origin, canonical};
use crate::store::{Capped, Member, MemberInvitation, Page, Paging, Tx};

const FIRST_OPERATOR: &str = "operator";

/// The secret is in the URL's fragment, which no server or proxy logs.
pub(crate) struct JoinLink {
    pub(crate) invitation: MemberInvitation,
    pub(crate) url: Zeroizing<String>,
}

/// A tenant's names end in the last 40 bits of its id, which nobody chooses. So one tenant can
/// neither take nor probe the names of another, or an operator's.
fn username(tenant: Option<Uuid>, name: &str) -> Result<String> {
    let username = match tenant {
        Some(tenant) => canonical(&format!("{name}/{:010x}", tenant.as_u128() & 0xff_ffff_ffff)),
        None if name.contains('/') => return Err(Error::invalid("name", "must not contain a slash, for an operator")),
        None => canonical(name),
    };
    Ok(username)
}

impl JoinLink {
    fn new(console: &Origin, tenant_id: Option<Uuid>, name: String, role: Role) -> Result<Self> {
        let ((secret, digest), now) = (bearer::mint("hkm"), clock::now());
        let invitation = MemberInvitation {
            id: Uuid::now_v7(),
            tenant_id,
            username: username(tenant_id, &name)?,
            name,
            role,
            digest,
            member_id: None,
            invited_by: None,
            created_at: now,
            expires_at: now + days(7),
        };
        Ok(Self { invitation, url: Zeroizing::new(format!("{console}/join#invitation={}", *secret)) })
    }

    fn recovering(console: &Origin, member: &Member) -> Result<Self> {
        let mut link = Self::new(console, member.tenant_id, member.name.clone(), member.role)?;
        link.invitation.member_id = Some(member.id);
        Ok(link)
    }

    async fn store(&self, tx: &Tx, by: &Author) -> Result<()> {
        let invitation = &self.invitation;
        tx.end_invitation_for(&invitation.username).await?;
        tx.insert(invitation).await?;
        let entry = match invitation.member_id {
            Some(member) => by.did("member.invite_again").to(member),
            None => by.did("member.invite").to(invitation.id),
        };
        tx.record(entry.with(json!({ "name": invitation.name, "role": invitation.role.as_str() }))).await
    }

    async fn commit_as(mut self, tx: Tx, actor: &Actor, by: &Author) -> Result<Self> {
        self.invitation.invited_by = Some(actor.id());
        self.store(&tx, by).await?;
        tx.commit().await?;
        Ok(self)
    }
}

pub(in crate::broker) async fn first_invitation(tx: &Tx, console: &Origin, by: &Author) -> Result<JoinLink> {
    let link = JoinLink::new(console, None, FIRST_OPERATOR.to_owned(), Role::Operator)?;
    link.store(tx, by).await?;
    Ok(link)
}

impl Broker {
    pub(crate) async fn invite_member(
        &self,
        actor: &Actor,
        tenant: Option<Uuid>,
        name: Name,
        role: Role,
    ) -> Result<JoinLink> {
        let by = self.keeper(actor, tenant, Need::Own).await?;
        super::roster::check_role(tenant, role)?;
        let link = JoinLink::new(&self.console.origin, tenant, name.into(), role)?;
        let tx = self.store.begin().await?;
        if let Some(tenant) = tenant {
            lock_tenant(&tx, tenant).await?;
            require_cap(&tx, Capped::Members(tenant)).await?;
        }
        if tx.lock_members(tenant).await?.iter().any(|member| member.username == link.invitation.username) {
            return Err(
                Code::AlreadyEnrolled.because("A member has this name. Choose another, or recover that member.")
            );
        }
        link.commit_as(tx, actor, &by).await
    }

    /// The member's present credentials work until the link is used.
    pub(crate) async fn recover_member(&self, actor: &Actor, tenant: Option<Uuid>, id: Uuid) -> Result<JoinLink> {
        let by = self.keeper(actor, tenant, Need::Own).await?;
        let tx = self.store.begin().await?;
        let member = super::roster::find(&tx.lock_members(tenant).await?, id)?;
        JoinLink::recovering(&self.console.origin, &member)?.commit_as(tx, actor, &by).await
    }

    /// For whoever has the config, and so everything already. An unknown name makes a new operator.
    pub(crate) async fn recover_operator(&self, name: Name) -> Result<JoinLink> {
        let fresh = JoinLink::new(&self.console.origin, None, name.into(), Role::Operator)?;
        let tx = self.store.begin().await?;
        let link = match tx.lock_members(None).await?.iter().find(|it| it.username == fresh.invitation.username) {
            Some(member) => JoinLink::recovering(&self.console.origin, member)?,
            None => fresh,
        };
        link.store(&tx, &Author::system("recover")).await?;
        tx.commit().await?;
        Ok(link)
    }

    /// A new link for the first operator, unless one has joined.
    pub(crate) async fn invite_first_operator(&self) -> Result<Option<JoinLink>> {
        let tx = self.store.begin().await?;
        if !tx.lock_members(None).await?.is_empty() {
            return Ok(None);
        }
        let link = first_invitation(&tx, &self.console.origin, &Author::system("demo")).await?;
        tx.commit().await?;
        Ok(Some(link))
    }

    pub(crate) async fn member_invitations(
        &self,
        actor: &Actor,
        tenant: Option<Uuid>,
        paging: Paging,
    ) -> Result<Page<MemberInvitation>> {
        self.keeper(actor, tenant, Need::Read).await?;
        Ok(self.store.member_invitations(tenant, paging, clock::now()).await?)
    }

    pub(crate) async fn revoke_member_invitation(&self, actor: &Actor, tenant: Option<Uuid>, id: Uuid) -> Result<()> {
        let by = self.keeper(actor, tenant, Need::Own).await?;
        let tx = self.store.begin().await?;
        let invitation = tx.lock::<MemberInvitation>(id).await?.filter(|invitation| invitation.tenant_id == tenant);
        let invitation = invitation.ok_or_else(|| Error::not_found("invitation"))?;
        tx.delete::<MemberInvitation>(id).await?;
        tx.record(by.did("member.revoke_invitation").to(id).with(json!({ "name": invitation.name }))).await?;
        Ok(tx.commit().await?)
    }
}
