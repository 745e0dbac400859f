//! Tenants' members, operators, and the invitations that make them.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Broker, JoinLink, Own, Read, Result};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::shapes::mail::addressee;
use crate::http::text::{Text, revealed};
use crate::mail::Language;
use crate::protocol::email::EmailAddress;
use crate::protocol::name::Name;
use crate::protocol::role;
use crate::protocol::time::Timestamp;
use crate::store;

/// A viewer only reads. An admin runs the tenant's sites. An owner also keeps its members and tokens.
/// An operator belongs to no tenant, and reaches them all. A token is an `operator` or an `owner`.
#[derive(Enum, Deserialize)]
#[oai(rename_all = "lowercase", remote = "role::Role")]
#[serde(rename_all = "lowercase")]
pub(super) enum Role {
    Viewer,
    Admin,
    Owner,
    Operator,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(super) struct Member {
    id: Uuid,
    /// An operator has none.
    tenant_id: Option<Uuid>,
    name: Text<kinds::FullName>,
    /// What they sign in with.
    username: Text<kinds::MemberLogin>,
    /// Where the broker's notices go.
    email: Option<Text<kinds::Mailbox>>,
    role: Role,
    created_at: Text<Timestamp>,
    last_sign_in_at: Option<Text<Timestamp>>,
}

fn email(broker: &Broker, username: &str, sealed: Option<Vec<u8>>) -> Option<String> {
    broker.member_invitations.addressee(username, sealed.as_deref()).map(|to| to.email.as_str().to_owned())
}

impl Member {
    pub(super) fn of(broker: &Broker, member: store::Member) -> Self {
        Self {
            email: email(broker, &member.username, member.addressee).map(Into::into),
            id: member.id,
            tenant_id: member.tenant_id,
            name: member.name.into(),
            username: member.username.into(),
            role: member.role.into(),
            created_at: Text(member.created_at),
            last_sign_in_at: member.last_sign_in_at.map(Text),
        }
    }
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct MemberInvitation {
    id: Uuid,
    name: Text<kinds::FullName>,
    username: Text<kinds::MemberLogin>,
    /// Where the broker's notices go.
    email: Option<Text<kinds::Mailbox>>,
    role: Role,
    created_at: Text<Timestamp>,
    expires_at: Text<Timestamp>,
}

impl MemberInvitation {
    fn of(broker: &Broker, invitation: store::MemberInvitation) -> Self {
        Self {
            email: email(broker, &invitation.username, invitation.addressee).map(Into::into),
            id: invitation.id,
            name: invitation.name.into(),
            username: invitation.username.into(),
            role: invitation.role.into(),
            created_at: Text(invitation.created_at),
            expires_at: Text(invitation.expires_at),
        }
    }
}

#[derive(Object)]
struct CreatedMemberInvitation {
    #[oai(flatten)]
    listed: MemberInvitation,
    /// Shown once, and good once.
    url: Text<kinds::JoinUrl>,
}

type Invited = Result<Created<CreatedMemberInvitation>>;
type Invitations = Result<Json<List<MemberInvitation>>>;

fn invited(broker: &Broker, link: JoinLink) -> Created<CreatedMemberInvitation> {
    Created(CreatedMemberInvitation { listed: MemberInvitation::of(broker, link.invitation), url: revealed(link.url) })
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct MemberRequest {
    /// 1 to 200 characters.
    name: Text<Name>,
    /// Mails the link there too. The member keeps the address, for the broker's notices.
    email: Option<Text<EmailAddress>>,
    /// The language of their mail.
    language: Option<Text<Language>>,
    role: Role,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct OperatorRequest {
    /// 1 to 200 characters, with no slash.
    name: Text<Name>,
    /// Mails the link there too. The member keeps the address, for the broker's notices.
    email: Option<Text<EmailAddress>>,
    /// The language of their mail.
    language: Option<Text<Language>>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct RoleChange {
    role: Role,
}

pub(super) struct MembersApi;

#[OpenApi(prefix_path = "/v1/tenants", tag = "Topic::Members")]
impl MembersApi {
    /// List a tenant's members
    #[oai(path = "/:tenant/members", method = "get", operation_id = "list_members")]
    async fn list(&self, admin: Admin, tenant: Path<Uuid>, cursor: Cursor, limit: Limit) -> Result<Json<List<Member>>> {
        let access = admin.team::<Read>(Some(tenant.0)).await?;
        Ok(Json(
            admin
                .broker
                .members
                .list(&access, paging(cursor, limit)?)
                .await?
                .map(|it| Member::of(&admin.broker, it))
                .into(),
        ))
    }

    /// Change a member's role
    ///
    /// A lower role ends their sessions and the invitations that they made. The last owner stays one.
    #[oai(path = "/:tenant/members/:id", method = "patch", operation_id = "change_member")]
    async fn change(
        &self,
        admin: Admin,
        tenant: Path<Uuid>,
        id: Path<Uuid>,
        body: Body<RoleChange>,
    ) -> Result<Json<Member>> {
        let access = admin.tenant::<Own>(tenant.0).await?;
        let member = admin.broker.members.change_role(&access, id.0, body.read()?.role.into()).await?;
        Ok(Json(Member::of(&admin.broker, member)))
    }

    /// Remove a member
    ///
    /// It ends their sessions and the invitations that they made. The last owner cannot be removed.
    #[oai(path = "/:tenant/members/:id", method = "delete", operation_id = "remove_member")]
    async fn remove(&self, admin: Admin, tenant: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        let access = admin.team::<Own>(Some(tenant.0)).await?;
        admin.broker.members.remove(&access, id.0).await.map(done)
    }

    /// Recover a member
    ///
    /// Makes a link that replaces their password, authenticator and recovery codes.
    #[oai(path = "/:tenant/members/:id/recoveries", method = "post", operation_id = "recover_member")]
    async fn recover(&self, admin: Admin, tenant: Path<Uuid>, id: Path<Uuid>) -> Invited {
        let access = admin.team::<Own>(Some(tenant.0)).await?;
        admin.broker.member_invitations.recover(&access, id.0).await.map(|link| invited(&admin.broker, link))
    }

    /// Invite a member
    ///
    /// The link lasts seven days, and replaces any open one for the name.
    ///
    /// Refusals: `already_enrolled`, `feature_disabled`.
    #[oai(path = "/:tenant/member-invitations", method = "post", operation_id = "invite_member")]
    async fn invite(&self, admin: Admin, tenant: Path<Uuid>, body: Body<MemberRequest>) -> Invited {
        let access = admin.team::<Own>(Some(tenant.0)).await?;
        let MemberRequest { name, email, language, role } = body.read()?;
        admin
            .broker
            .member_invitations
            .invite(&access, name.0, role.into(), addressee(email, language))
            .await
            .map(|link| invited(&admin.broker, link))
    }

    /// List a tenant's open invitations
    #[oai(path = "/:tenant/member-invitations", method = "get", operation_id = "list_member_invitations")]
    async fn invitations(&self, admin: Admin, tenant: Path<Uuid>, cursor: Cursor, limit: Limit) -> Invitations {
        let access = admin.team::<Read>(Some(tenant.0)).await?;
        let page = admin.broker.member_invitations.list(&access, paging(cursor, limit)?).await?;
        Ok(Json(page.map(|it| MemberInvitation::of(&admin.broker, it)).into()))
    }

    /// Revoke a member's invitation
    #[oai(path = "/:tenant/member-invitations/:id", method = "delete", operation_id = "revoke_member_invitation")]
    async fn revoke(&self, admin: Admin, tenant: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        let access = admin.team::<Own>(Some(tenant.0)).await?;
        admin.broker.member_invitations.revoke(&access, id.0).await.map(done)
    }
}

pub(super) struct OperatorsApi;

#[OpenApi(tag = "Topic::Members")]
impl OperatorsApi {
    /// List the operators
    #[oai(path = "/v1/operators", method = "get", operation_id = "list_operators")]
    async fn list(&self, admin: Admin, cursor: Cursor, limit: Limit) -> Result<Json<List<Member>>> {
        let access = admin.team::<Read>(None).await?;
        Ok(Json(
            admin
                .broker
                .members
                .list(&access, paging(cursor, limit)?)
                .await?
                .map(|it| Member::of(&admin.broker, it))
                .into(),
        ))
    }

    /// Remove an operator
    ///
    /// It ends their sessions and the invitations that they made. The last one cannot be removed.
    #[oai(path = "/v1/operators/:id", method = "delete", operation_id = "remove_operator")]
    async fn remove(&self, admin: Admin, id: Path<Uuid>) -> Result<Done> {
        let access = admin.team::<Own>(None).await?;
        admin.broker.members.remove(&access, id.0).await.map(done)
    }

    /// Recover an operator
    ///
    /// Makes a link that replaces their password, authenticator and recovery codes.
    #[oai(path = "/v1/operators/:id/recoveries", method = "post", operation_id = "recover_operator")]
    async fn recover(&self, admin: Admin, id: Path<Uuid>) -> Invited {
        let access = admin.team::<Own>(None).await?;
        admin.broker.member_invitations.recover(&access, id.0).await.map(|link| invited(&admin.broker, link))
    }

    /// Invite an operator
    ///
    /// The link lasts seven days, and replaces any open one for the name.
    ///
    /// Refusals: `already_enrolled`, `feature_disabled`.
    #[oai(path = "/v1/operator-invitations", method = "post", operation_id = "invite_operator")]
    async fn invite(&self, admin: Admin, body: Body<OperatorRequest>) -> Invited {
        let access = admin.team::<Own>(None).await?;
        let OperatorRequest { name, email, language } = body.read()?;
        admin
            .broker
            .member_invitations
            .invite(&access, name.0, role::Role::Operator, addressee(email, language))
            .await
            .map(|link| invited(&admin.broker, link))
    }

    /// List the operators' open invitations
    #[oai(path = "/v1/operator-invitations", method = "get", operation_id = "list_operator_invitations")]
    async fn invitations(&self, admin: Admin, cursor: Cursor, limit: Limit) -> Invitations {
        let access = admin.team::<Read>(None).await?;
        let page = admin.broker.member_invitations.list(&access, paging(cursor, limit)?).await?;
        Ok(Json(page.map(|it| MemberInvitation::of(&admin.broker, it)).into()))
    }

    /// Revoke an operator's invitation
    #[oai(path = "/v1/operator-invitations/:id", method = "delete", operation_id = "revoke_operator_invitation")]
    async fn revoke(&self, admin: Admin, id: Path<Uuid>) -> Result<Done> {
        let access = admin.team::<Own>(None).await?;
        admin.broker.member_invitations.revoke(&access, id.0).await.map(done)
    }
}
