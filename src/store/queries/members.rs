//! Queries on members, their invitations and their sessions. A `tenant` of `None` means the operators.

use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use super::invitations::withdraw_where;
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::account::invitations as user_invitations;
use crate::store::records::member::{console_sessions as sessions, member_invitations as invitations, members};
use crate::store::scope::{Scope, Unscoped, of_team, owned};
use crate::store::tx::Writable;
use crate::store::{ConsoleSession, Member, MemberInvitation, Page, Paging, Store, Tx, page};

owned!(members(tenant: Option<Uuid>) -> Member = of_team(members::Column::TenantId, tenant));
owned!(member_invitations(tenant: Option<Uuid>) -> MemberInvitation = of_team(invitations::Column::TenantId, tenant));
owned!(console_sessions(member: Uuid) -> ConsoleSession = sessions::Column::MemberId.eq(member));

impl Writable for Member {}
impl Writable for MemberInvitation {}

impl Scope<'_, Member, Tx> {
    pub(crate) async fn lock_all(&self) -> Result<Vec<Member>> {
        Ok(self.rows().order_by_asc(members::Column::Id).lock_exclusive().all(self.db.connection()).await?)
    }
}

impl Unscoped<'_, Member, Store> {
    /// A sign-in learns the tenant from the member that this finds.
    pub(crate) async fn by_username(&self, username: &str) -> Result<Option<Member>> {
        Ok(members::Entity::find().filter(members::Column::Username.eq(username)).one(self.db.reader()).await?)
    }

    /// The user names that end in a tenant's ten digits, or else the operators', the oldest first.
    pub(crate) async fn usernames(&self, digits: Option<&str>) -> Result<Vec<String>> {
        let team = match digits {
            Some(digits) => members::Column::Username.ends_with(format!("/{digits}")),
            None => members::Column::TenantId.is_null(),
        };
        let names = members::Entity::find().filter(team).select_only().column(members::Column::Username);
        Ok(names.order_by_asc(members::Column::Id).into_tuple().all(self.db.reader()).await?)
    }
}

impl Scope<'_, MemberInvitation, Store> {
    pub(crate) async fn open(&self, paging: Paging, now: Timestamp) -> Result<Page<MemberInvitation>> {
        page::read(self.db.reports(), self.rows().filter(invitations::Column::ExpiresAt.gt(now)), paging).await
    }
}

impl Scope<'_, MemberInvitation, Tx> {
    pub(crate) async fn end_for(&self, username: &str) -> Result<()> {
        let rows = invitations::Entity::delete_many().filter(self.is_own());
        rows.filter(invitations::Column::Username.eq(username)).exec(self.db.connection()).await?;
        Ok(())
    }
}

impl Unscoped<'_, MemberInvitation, Store> {
    pub(crate) async fn by_digest(&self, digest: Vec<u8>) -> Result<Option<MemberInvitation>> {
        Ok(invitations::Entity::find().filter(invitations::Column::Digest.eq(digest)).one(self.db.reader()).await?)
    }
}

impl Unscoped<'_, MemberInvitation, Tx> {
    /// Ends what a member or token has handed out, to members and to users alike. An operator's are in any tenant.
    pub(crate) async fn end_all_by(&self, actor: Uuid) -> Result<()> {
        let to_members = invitations::Entity::delete_many().filter(invitations::Column::InvitedBy.eq(actor));
        to_members.exec(self.db.connection()).await?;
        withdraw_where(self.db, Condition::all().add(user_invitations::Column::InvitedBy.eq(actor))).await.map(drop)
    }
}

impl Scope<'_, ConsoleSession, Store> {
    pub(crate) async fn touch(&self, id: Uuid, now: Timestamp) -> Result<()> {
        let row = sessions::Entity::update_many().filter(self.is_own()).filter(sessions::Column::Id.eq(id));
        row.col_expr(sessions::Column::UsedAt, now.into()).exec(&self.db.database.writer).await?;
        Ok(())
    }
}

impl Scope<'_, ConsoleSession, Tx> {
    /// Records that the member has just shown their password and a code. Returns whether the session exists.
    pub(crate) async fn freshen(&self, id: Uuid, now: Timestamp) -> Result<bool> {
        let row = sessions::Entity::update_many().filter(self.is_own()).filter(sessions::Column::Id.eq(id));
        Ok(row.col_expr(sessions::Column::SignedInAt, now.into()).exec(self.db.connection()).await?.rows_affected > 0)
    }

    pub(crate) async fn end(&self, id: Uuid) -> Result<()> {
        let row = sessions::Entity::delete_many().filter(self.is_own()).filter(sessions::Column::Id.eq(id));
        row.exec(self.db.connection()).await?;
        Ok(())
    }

    pub(crate) async fn end_all(&self, except: Option<Uuid>) -> Result<()> {
        let rows = sessions::Entity::delete_many().filter(self.is_own());
        rows.apply_if(except, |rows, id| rows.filter(sessions::Column::Id.ne(id))).exec(self.db.connection()).await?;
        Ok(())
    }
}

impl Unscoped<'_, ConsoleSession, Store> {
    pub(crate) async fn by_digest(&self, digest: Vec<u8>) -> Result<Option<(ConsoleSession, Member)>> {
        let session = sessions::Entity::find().filter(sessions::Column::Digest.eq(digest));
        let Some(session) = session.one(self.db.reader()).await? else { return Ok(None) };
        let member = members::Entity::find_by_id(session.member_id).one(self.db.reader()).await?;
        Ok(member.map(|member| (session, member)))
    }
}
