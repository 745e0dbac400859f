//! Queries on users' invitations.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select};
use uuid::Uuid;

use super::records::account::invitations::{Column, Entity};
use super::records::certificate::certificates;
use super::{Invitation, Page, Paging, Result, Store, Tx};
use crate::protocol::time::Timestamp;

/// A site's invitations that can be used. One is worth no more than the certificate that asked for it is
/// now: otherwise a thief of the certificate could stock up before its revocation.
fn open(site: Uuid, now: Timestamp) -> Select<Entity> {
    let backing = certificates::Entity::find()
        .filter(certificates::Column::Id.into_expr().equals((Entity, Column::CertificateId)))
        .filter(certificates::Column::RevokedAt.is_null())
        .filter(certificates::Column::MayReenrol.eq(true).or(Column::NamesAccount.eq(false)));
    let is_backed = Column::CertificateId.is_null().or(Expr::exists(backing.into_query()));
    Entity::find().filter(Column::SiteId.eq(site)).filter(Column::ExpiresAt.gt(now)).filter(is_backed)
}

impl Store {
    pub(crate) async fn invitation(&self, site: Uuid, digest: Vec<u8>, now: Timestamp) -> Result<Option<Invitation>> {
        Ok(open(site, now).filter(Column::Digest.eq(digest)).one(self.reader()).await?)
    }

    pub(crate) async fn invitations(&self, site: Uuid, paging: Paging, now: Timestamp) -> Result<Page<Invitation>> {
        self.page(open(site, now), Column::Id, |invitation| invitation.id, paging).await
    }
}

impl Tx {
    pub(crate) async fn lock_invitation(&self, site: Uuid, id: Uuid, now: Timestamp) -> Result<Option<Invitation>> {
        Ok(open(site, now).filter(Column::Id.eq(id)).lock_exclusive().one(self.connection()).await?)
    }

    /// Ends every invitation that names or made the account, `except` one.
    pub(crate) async fn end_invitations(&self, account: Uuid, except: Option<Uuid>) -> Result<()> {
        let rows = Entity::delete_many().filter(Column::AccountId.eq(account));
        rows.apply_if(except, |rows, id| rows.filter(Column::Id.ne(id))).exec(self.connection()).await?;
        Ok(())
    }

    /// Ends the invitation that enrolled the account's key, and says whether there was one. One that was made
    /// since stays, for it may be the owner's way of taking the account back.
    pub(crate) async fn spend_invitation(&self, account: Uuid) -> Result<bool> {
        let rows = Entity::delete_many().filter(Column::AccountId.eq(account)).filter(Column::IsTakenUp.eq(true));
        Ok(rows.exec(self.connection()).await?.rows_affected > 0)
    }
}
