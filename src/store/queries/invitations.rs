//! Queries on users' invitations. Until its first login, a key that was enrolled with one lasts only as long as the row.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::account::accounts;
use crate::store::records::account::invitations::{Column, Entity};
use crate::store::records::certificate::certificates;
use crate::store::scope::{Scope, owned};
use crate::store::tx::Writable;
use crate::store::{Invitation, LinkKind, Page, Paging, Store, Tx, page};

owned!(invitations(site: Uuid) -> Invitation = Column::SiteId.eq(site));

impl Writable for Invitation {}

fn needs_may_reenrol() -> Expr {
    Column::NamesAccount.eq(true).or(Column::Addressee.is_not_null())
}

/// The invitations that can be used. One is worth no more than the certificate that asked for it is
/// now: otherwise a thief of the certificate could stock up before its revocation.
fn is_open(now: Timestamp) -> Expr {
    let backing = certificates::Entity::find()
        .filter(certificates::Column::Id.into_expr().equals((Entity, Column::CertificateId)))
        .filter(certificates::Column::RevokedAt.is_null())
        .filter(certificates::Column::MayReenrol.eq(true).or(needs_may_reenrol().not()));
    let is_backed = Column::CertificateId.is_null().or(Expr::exists(backing.into_query()));
    Column::ExpiresAt.gt(now).and(is_backed)
}

/// The invitations whose key awaits its first login. They outlast their expiry, so that the key can still be ended.
pub(super) fn has_unused_key() -> Expr {
    let account = accounts::Entity::find().filter(accounts::Column::Id.into_expr().equals((Entity, Column::AccountId)));
    Column::IsTakenUp
        .eq(true)
        .and(Expr::exists(account.filter(accounts::Column::AwaitsFirstLogin.eq(true)).into_query()))
}

/// The accounts that an invitation can still enrol again.
pub(super) fn is_invited(site: Uuid, now: Timestamp) -> Expr {
    let naming =
        Entity::find().filter(Column::SiteId.eq(site)).filter(is_open(now)).filter(Column::AccountId.is_not_null());
    accounts::Column::Id.in_subquery(naming.select_only().column(Column::AccountId).into_query())
}

/// Whose invitations to withdraw.
#[derive(Clone, Copy)]
pub(crate) enum Withdrawal {
    One(Uuid),
    /// All but its undo links, which a thief must not be able to end.
    ForAccount(Uuid),
    RecoveriesOf(Uuid),
    ByCertificate(Uuid),
    /// A certificate's invitations that name an account or an address.
    ReenrolmentsBy(Uuid),
}

impl Scope<'_, Invitation, Store> {
    pub(crate) async fn open_by_digest(&self, digest: Vec<u8>, now: Timestamp) -> Result<Option<Invitation>> {
        Ok(self.rows().filter(is_open(now)).filter(Column::Digest.eq(digest)).one(self.db.reader()).await?)
    }

    /// Lists the invitations that can be used, or whose key can still be ended.
    pub(crate) async fn outstanding(
        &self,
        account: Option<Uuid>,
        paging: Paging,
        now: Timestamp,
    ) -> Result<Page<Invitation>> {
        let which = account.map_or_else(|| self.is_own(), |id| self.own_where(Column::AccountId.eq(id)));
        page::read(self.db.reports(), Entity::find().filter(which).filter(is_open(now).or(has_unused_key())), paging)
            .await
    }
}

impl Scope<'_, Invitation, Tx> {
    pub(crate) async fn lock_open(&self, id: Uuid, now: Timestamp) -> Result<Option<Invitation>> {
        let row = self.rows().filter(is_open(now)).filter(Column::Id.eq(id));
        Ok(row.lock_exclusive().one(self.db.connection()).await?)
    }

    /// Ends the invitations with their unused keys, and returns them.
    pub(crate) async fn withdraw(&self, which: Withdrawal) -> Result<Vec<Invitation>> {
        let by_certificate = |id| self.is_own().add(Column::CertificateId.eq(id));
        let which = match which {
            Withdrawal::One(id) => self.own_where(Column::Id.eq(id)),
            Withdrawal::ForAccount(id) => self.of_account(id, Column::Kind.ne(LinkKind::Undo)),
            Withdrawal::RecoveriesOf(id) => self.of_account(id, Column::Kind.eq(LinkKind::Recovery)),
            Withdrawal::ByCertificate(id) => by_certificate(id),
            Withdrawal::ReenrolmentsBy(id) => by_certificate(id).add(needs_may_reenrol()),
        };
        withdraw_where(self.db, which).await
    }

    /// Ends what a new credential makes void. The caller sees to the account's key.
    ///
    /// Mailed links rest on the mailbox, so a thief who changes the credential ends none. Using a `link` ends the
    /// recovery links too, and using an undo link the later undo links, which may have gone to the thief.
    pub(crate) async fn end_for(&self, account: Uuid, link: Option<&Invitation>) -> Result<()> {
        let which = match link {
            None => Column::Kind.eq(LinkKind::Invitation),
            Some(link) => {
                let is_later = Column::AccountRevision.gt(link.account_revision.unwrap_or(i64::MAX));
                Column::Id.ne(link.id).and(Column::Kind.ne(LinkKind::Undo).or(is_later))
            }
        };
        Entity::delete_many().filter(self.of_account(account, which)).exec(self.db.connection()).await?;
        Ok(())
    }

    /// As `end_for` with no link, but an admin's unused invitation stays. It may be the owner's rescue from the caller.
    pub(crate) async fn end_for_owner(&self, account: Uuid) -> Result<()> {
        let which =
            Column::Kind.eq(LinkKind::Invitation).and(Column::InvitedBy.is_null().or(Column::IsTakenUp.eq(true)));
        Entity::delete_many().filter(self.of_account(account, which)).exec(self.db.connection()).await?;
        Ok(())
    }

    /// For an account that is being deleted.
    pub(crate) async fn end_all_for(&self, account: Uuid) -> Result<()> {
        Entity::delete_many().filter(self.own_where(Column::AccountId.eq(account))).exec(self.db.connection()).await?;
        Ok(())
    }

    /// Whether the account has a recovery link that expires within these times.
    pub(crate) async fn has_recovery(&self, account: Uuid, from: Timestamp, until: Timestamp) -> Result<bool> {
        let which = Column::Kind.eq(LinkKind::Recovery).and(Column::ExpiresAt.between(from, until));
        Ok(Entity::find().filter(self.of_account(account, which)).one(self.db.connection()).await?.is_some())
    }

    /// Oldest first.
    pub(crate) async fn undo_links(&self, account: Uuid, now: Timestamp) -> Result<Vec<Invitation>> {
        let which = Column::Kind.eq(LinkKind::Undo).and(Column::ExpiresAt.gt(now));
        let rows = Entity::find().filter(self.of_account(account, which)).order_by_asc(Column::AccountRevision);
        Ok(rows.all(self.db.connection()).await?)
    }

    fn of_account(&self, account: Uuid, which: Expr) -> Condition {
        self.own_where(Column::AccountId.eq(account).and(which))
    }

    /// Ends the invitation that enrolled the account's key. One that was made since stays, for it may be the
    /// owner's way of taking the account back.
    pub(in crate::store) async fn spend(&self, account: Uuid) -> Result<()> {
        let rows = Entity::delete_many().filter(self.own_where(Column::AccountId.eq(account)));
        rows.filter(Column::IsTakenUp.eq(true)).exec(self.db.connection()).await?;
        Ok(())
    }
}

/// An unused key that was enrolled with an invitation ends with it, for a link's finder may be waiting with one.
pub(super) async fn withdraw_where(tx: &Tx, which: Condition) -> Result<Vec<Invitation>> {
    // Accounts are locked before invitations, as a first login locks them, or the two could deadlock.
    let named = Entity::find().filter(which.clone()).select_only().column(Column::AccountId).into_query();
    let accounts = accounts::Entity::find().filter(accounts::Column::Id.in_subquery(named));
    accounts.order_by_asc(accounts::Column::Id).lock_exclusive().all(tx.connection()).await?;
    let ended = Entity::delete_many().filter(which).exec_with_returning(tx.connection()).await?;
    for invitation in ended.iter().filter(|row| row.is_taken_up) {
        let accounts = tx.accounts(invitation.site_id);
        if let Some(id) = invitation.account_id
            && let Some(mut account) = accounts.lock(id).await?
        {
            account.drop_unused_key();
            accounts.revise(&mut account).await?;
        }
    }
    Ok(ended)
}
