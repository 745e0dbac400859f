//! Queries on users' invitations. Until its first login, a key that was enrolled with one lasts only as long as the row.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use uuid::Uuid;

use super::records::account::accounts;
use super::records::account::invitations::{Column, Entity};
use super::records::certificate::certificates;
use super::{Account, Invitation, Page, Paging, Result, Store, Tx};
use crate::protocol::time::Timestamp;

fn of_site(site: Uuid) -> Select<Entity> {
    Entity::find().filter(Column::SiteId.eq(site))
}

/// The invitations that can be used. One is worth no more than the certificate that asked for it is
/// now: otherwise a thief of the certificate could stock up before its revocation.
fn is_open(now: Timestamp) -> Expr {
    let backing = certificates::Entity::find()
        .filter(certificates::Column::Id.into_expr().equals((Entity, Column::CertificateId)))
        .filter(certificates::Column::RevokedAt.is_null())
        .filter(certificates::Column::MayReenrol.eq(true).or(Column::NamesAccount.eq(false)));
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
    let naming = of_site(site).filter(is_open(now)).filter(Column::AccountId.is_not_null());
    accounts::Column::Id.in_subquery(naming.select_only().column(Column::AccountId).into_query())
}

/// Whose invitations to withdraw.
#[derive(Clone, Copy)]
pub(crate) enum Withdrawal {
    One(Uuid),
    ForAccount(Uuid),
    /// A member's or a token's.
    ByActor(Uuid),
    ByCertificate(Uuid),
    /// Those of a certificate that name an account.
    ReenrolmentsBy(Uuid),
}

impl Store {
    pub(crate) async fn invitation(&self, site: Uuid, digest: Vec<u8>, now: Timestamp) -> Result<Option<Invitation>> {
        Ok(of_site(site).filter(is_open(now)).filter(Column::Digest.eq(digest)).one(self.reader()).await?)
    }

    pub(crate) async fn invitations(&self, site: Uuid, paging: Paging, now: Timestamp) -> Result<Page<Invitation>> {
        self.page(
            of_site(site).filter(is_open(now).or(has_unused_key())),
            Column::Id,
            |invitation| invitation.id,
            paging,
        )
        .await
    }
}

impl Tx {
    pub(crate) async fn lock_invitation(&self, site: Uuid, id: Uuid, now: Timestamp) -> Result<Option<Invitation>> {
        Ok(of_site(site).filter(is_open(now)).filter(Column::Id.eq(id)).lock_exclusive().one(self.connection()).await?)
    }

    /// Ends the invitations, and the unused keys that were enrolled with them, for a link's finder may be waiting
    /// with one. Returns the invitations.
    pub(crate) async fn withdraw_invitations(&self, which: Withdrawal) -> Result<Vec<Invitation>> {
        let which = match which {
            Withdrawal::One(id) => Column::Id.eq(id),
            Withdrawal::ForAccount(id) => Column::AccountId.eq(id),
            Withdrawal::ByActor(id) => Column::InvitedBy.eq(id),
            Withdrawal::ByCertificate(id) => Column::CertificateId.eq(id),
            Withdrawal::ReenrolmentsBy(id) => Column::CertificateId.eq(id).and(Column::NamesAccount.eq(true)),
        };
        // Accounts are locked before invitations, as a first login locks them, or the two could deadlock.
        let named = Entity::find().filter(which.clone()).select_only().column(Column::AccountId).into_query();
        let accounts = accounts::Entity::find().filter(accounts::Column::Id.in_subquery(named));
        accounts.order_by_asc(accounts::Column::Id).lock_exclusive().all(self.connection()).await?;
        let ended = Entity::delete_many().filter(which).exec_with_returning(self.connection()).await?;
        for id in ended.iter().filter(|row| row.is_taken_up).filter_map(|row| row.account_id) {
            if let Some(mut account) = self.lock::<Account>(id).await? {
                account.drop_unused_key();
                self.revise_account(&mut account).await?;
            }
        }
        Ok(ended)
    }

    /// Ends every invitation that names or made the account, `except` one. The caller sees to the account's key.
    pub(crate) async fn end_invitations(&self, account: Uuid, except: Option<Uuid>) -> Result<()> {
        let rows = Entity::delete_many().filter(Column::AccountId.eq(account));
        rows.apply_if(except, |rows, id| rows.filter(Column::Id.ne(id))).exec(self.connection()).await?;
        Ok(())
    }

    /// Ends the invitation that enrolled the account's key. One that was made since stays, for it may be the
    /// owner's way of taking the account back.
    pub(crate) async fn spend_invitation(&self, account: Uuid) -> Result<()> {
        let rows = Entity::delete_many().filter(Column::AccountId.eq(account)).filter(Column::IsTakenUp.eq(true));
        rows.exec(self.connection()).await?;
        Ok(())
    }
}
