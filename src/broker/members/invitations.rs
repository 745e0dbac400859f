//! Links that make a member, or replace one's credentials. A name has one open link at a time.

use std::sync::Arc;

use secrecy::{ExposeSecret, SecretString};
use serde_json::json;
use uuid::Uuid;

use super::roster::{check_role, find};
use super::username;
use crate::broker::base::{
    Access, Addressee, Author, Base, Cap, Clock, Code, Error, Own, Read, Result, Team, bearer, lock_tenant,
};
use crate::broker::mail::{Mail, Outbox};
use crate::config::Config;
use crate::mail::Topic;
use crate::protocol::Origin;
use crate::protocol::name::Name;
use crate::protocol::role::Role;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Member, MemberInvitation, Page, Paging, Share, Store, Tx};

const CAP: Cap = Cap { most: 1000, refusal: "A tenant can have 1,000 members, with those invited. Remove one first." };
const FIRST_OPERATOR: &str = "operator";

pub(crate) struct JoinLink {
    pub(crate) invitation: MemberInvitation,
    pub(crate) url: SecretString,
}

impl JoinLink {
    fn new(console: &Origin, tenant_id: Option<Uuid>, name: String, role: Role, now: Timestamp) -> Result<Self> {
        let username = username::new(tenant_id, &name)?;
        Ok(Self::named(console, tenant_id, (name, username), role, now))
    }

    fn named(console: &Origin, tenant_id: Option<Uuid>, names: (String, String), role: Role, now: Timestamp) -> Self {
        let (name, username) = names;
        let (secret, digest) = bearer::mint("hkm");
        let invitation = MemberInvitation {
            id: Uuid::now_v7(),
            tenant_id,
            username,
            name,
            role,
            digest,
            member_id: None,
            invited_by: None,
            created_at: now,
            expires_at: now + days(7),
            addressee: None,
        };
        Self { invitation, url: bearer::link(&format!("{console}/join#invitation="), &secret) }
    }

    /// The member keeps their user name as it is stored, to which their address is sealed.
    fn recovering(console: &Origin, member: &Member, now: Timestamp) -> Self {
        let names = (member.name.clone(), member.username.clone());
        let mut link = Self::named(console, member.tenant_id, names, member.role, now);
        link.invitation.member_id = Some(member.id);
        link
    }

    async fn store(&self, tx: &Tx, by: &Author) -> Result<()> {
        let invitation = &self.invitation;
        tx.member_invitations(invitation.tenant_id).end_for(&invitation.username).await?;
        tx.insert(invitation).await?;
        let entry = match invitation.member_id {
            Some(member) => by.did("member.invite_again").to(member),
            None => by.did("member.invite").to(invitation.id),
        };
        entry.with(json!({ "name": invitation.name, "role": invitation.role.as_str() })).record(tx).await
    }

    async fn commit_as(mut self, tx: Tx, access: &Access<Own, Team>) -> Result<Self> {
        self.invitation.invited_by = Some(access.actor());
        self.store(&tx, access.by()).await?;
        tx.commit().await?;
        Ok(self)
    }
}

pub(crate) async fn first_invitation(tx: &Tx, console: &Origin, by: &Author, now: Timestamp) -> Result<JoinLink> {
    let link = JoinLink::new(console, None, FIRST_OPERATOR.to_owned(), Role::Operator, now)?;
    link.store(tx, by).await?;
    Ok(link)
}

pub(crate) struct MemberInvitations {
    store: Store,
    clock: Clock,
    console: Origin,
    outbox: Arc<Outbox>,
}

impl MemberInvitations {
    pub(in crate::broker) fn new(base: &Base, config: &Config, outbox: Arc<Outbox>) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), console: config.urls.admin.clone(), outbox }
    }

    /// With `to` the link is mailed as well, and the member keeps that address.
    pub(crate) async fn invite(
        &self,
        access: &Access<Own, Team>,
        name: Name,
        role: Role,
        to: Option<Addressee>,
    ) -> Result<JoinLink> {
        let tenant = access.tenant();
        check_role(tenant, role)?;
        let mut link = JoinLink::new(&self.console, tenant, name.into(), role, self.clock.now())?;
        let tx = self.store.begin().await?;
        if let Some(id) = tenant {
            lock_tenant(&tx, id).await?;
            CAP.require_room(tx.members(tenant).count().await? + tx.member_invitations(tenant).count().await?)?;
        }
        let team = tx.members(tenant).lock_all().await?;
        if username::meant(&link.invitation.username, team.iter().map(|member| &member.username)).is_some() {
            return Err(
                Code::AlreadyEnrolled.because("A member has this name. Choose another, or recover that member.")
            );
        }
        if let Some(to) = &to {
            link.invitation.addressee = Some(self.outbox.seal(link.invitation.username.as_bytes(), to));
            let topic = Topic::MemberInvitation { link: link.url.expose_secret() };
            self.outbox.post_for_team(&tx, tenant, Mail { topic, to, account: None, share: Share::Tenant }).await?;
        }
        link.commit_as(tx, access).await
    }

    /// The address that a member, or an invitation, keeps `sealed` under this user name.
    pub(crate) fn addressee(&self, username: &str, sealed: Option<&[u8]>) -> Option<Addressee> {
        self.outbox.open(username.as_bytes(), sealed)
    }

    /// The member's present credentials work until the link is used.
    pub(crate) async fn recover(&self, access: &Access<Own, Team>, id: Uuid) -> Result<JoinLink> {
        let tenant = access.tenant();
        let tx = self.store.begin().await?;
        let member = find(&tx.members(tenant).lock_all().await?, id)?;
        JoinLink::recovering(&self.console, &member, self.clock.now()).commit_as(tx, access).await
    }

    /// This takes no access, because whoever can run `halfkey recover` has the config, and so everything already.
    /// An unknown name makes a new operator.
    pub(crate) async fn recover_operator(&self, name: Name) -> Result<JoinLink> {
        let (name, tx) = (String::from(name), self.store.begin().await?);
        let operators = tx.members(None).lock_all().await?;
        let meant = username::meant(&name, operators.iter().map(|it| &it.username));
        let link = match operators.iter().find(|it| Some(&it.username) == meant) {
            Some(member) => JoinLink::recovering(&self.console, member, self.clock.now()),
            None => JoinLink::new(&self.console, None, name, Role::Operator, self.clock.now())?,
        };
        link.store(&tx, &Author::new("recover", &self.clock)).await?;
        tx.commit().await?;
        Ok(link)
    }

    /// A new link for the first operator, unless one has joined.
    pub(crate) async fn invite_first_operator(&self) -> Result<Option<JoinLink>> {
        let tx = self.store.begin().await?;
        if !tx.members(None).lock_all().await?.is_empty() {
            return Ok(None);
        }
        let link = first_invitation(&tx, &self.console, &Author::new("demo", &self.clock), self.clock.now()).await?;
        tx.commit().await?;
        Ok(Some(link))
    }

    pub(crate) async fn list(&self, access: &Access<Read, Team>, paging: Paging) -> Result<Page<MemberInvitation>> {
        let tenant = access.tenant();
        Ok(self.store.member_invitations(tenant).open(paging, self.clock.now()).await?)
    }

    pub(crate) async fn revoke(&self, access: &Access<Own, Team>, id: Uuid) -> Result<()> {
        let (tenant, by) = (access.tenant(), access.by());
        let tx = self.store.begin().await?;
        let invitation = tx.member_invitations(tenant).lock(id).await?;
        let invitation = invitation.ok_or_else(|| Error::not_found("invitation"))?;
        tx.delete(&invitation).await?;
        by.did("member.revoke_invitation").to(id).with(json!({ "name": invitation.name })).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}
