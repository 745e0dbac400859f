//! Queries on members, their invitations and their sessions. A `tenant` of `None` means the operators.

use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use super::records::member::{console_sessions as sessions, member_invitations as invitations, members};
use super::{ConsoleSession, Member, MemberInvitation, Page, Paging, Result, Store, Tx};
use crate::protocol::time::Timestamp;

fn within(column: impl ColumnTrait, tenant: Option<Uuid>) -> Expr {
    tenant.map_or_else(|| column.is_null(), |tenant| column.eq(tenant))
}

impl Store {
    pub(crate) async fn members(&self, tenant: Option<Uuid>, paging: Paging) -> Result<Page<Member>> {
        let rows = members::Entity::find().filter(within(members::Column::TenantId, tenant));
        self.page(rows, members::Column::Id, |member| member.id, paging).await
    }

    pub(crate) async fn member_named(&self, username: &str) -> Result<Option<Member>> {
        Ok(members::Entity::find().filter(members::Column::Username.eq(username)).one(self.reader()).await?)
    }

    pub(crate) async fn member_invitations(
        &self,
        tenant: Option<Uuid>,
        paging: Paging,
        now: Timestamp,
    ) -> Result<Page<MemberInvitation>> {
        let rows = invitations::Entity::find().filter(within(invitations::Column::TenantId, tenant));
        self.page(rows.filter(invitations::Column::ExpiresAt.gt(now)), invitations::Column::Id, |it| it.id, paging)
            .await
    }

    pub(crate) async fn member_invitation_by_digest(&self, digest: Vec<u8>) -> Result<Option<MemberInvitation>> {
        Ok(invitations::Entity::find().filter(invitations::Column::Digest.eq(digest)).one(self.reader()).await?)
    }

    pub(crate) async fn console_session_by_digest(&self, digest: Vec<u8>) -> Result<Option<ConsoleSession>> {
        Ok(sessions::Entity::find().filter(sessions::Column::Digest.eq(digest)).one(self.reader()).await?)
    }

    pub(crate) async fn touch_console_session(&self, id: Uuid, now: Timestamp) -> Result<()> {
        let update = sessions::Entity::update_many().col_expr(sessions::Column::UsedAt, Expr::value(now));
        update.filter(sessions::Column::Id.eq(id)).exec(&self.database.writer).await?;
        Ok(())
    }

    pub(crate) async fn purge_console(&self, now: Timestamp) -> Result<()> {
        self.purge::<sessions::Entity>(sessions::Column::Id, sessions::Column::ExpiresAt.lt(now)).await?;
        self.purge::<invitations::Entity>(invitations::Column::Id, invitations::Column::ExpiresAt.lt(now)).await
    }
}

impl Tx {
    pub(crate) async fn lock_members(&self, tenant: Option<Uuid>) -> Result<Vec<Member>> {
        let rows = members::Entity::find().filter(within(members::Column::TenantId, tenant));
        Ok(rows.order_by_asc(members::Column::Id).lock_exclusive().all(self.connection()).await?)
    }

    pub(crate) async fn end_console_sessions(&self, member: Uuid, except: Option<Uuid>) -> Result<()> {
        let rows = sessions::Entity::delete_many().filter(sessions::Column::MemberId.eq(member));
        rows.apply_if(except, |rows, id| rows.filter(sessions::Column::Id.ne(id))).exec(self.connection()).await?;
        Ok(())
    }

    /// Ends what a member or token has handed out, to members and to users alike.
    pub(crate) async fn end_invitations_by(&self, actor: Uuid) -> Result<()> {
        let to_members = invitations::Entity::delete_many().filter(invitations::Column::InvitedBy.eq(actor));
        to_members.exec(self.connection()).await?;
        self.withdraw_invitations(super::Withdrawal::ByActor(actor)).await.map(drop)
    }

    pub(crate) async fn end_invitation_for(&self, username: &str) -> Result<()> {
        let rows = invitations::Entity::delete_many().filter(invitations::Column::Username.eq(username));
        rows.exec(self.connection()).await?;
        Ok(())
    }
}
