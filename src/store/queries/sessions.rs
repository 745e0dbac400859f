//! Queries on sessions. Only the gate adds one.

use std::sync::Arc;

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use crate::protocol::data_keys::Ring;
use crate::protocol::time::Timestamp;
use crate::store::error::{Result, StoreError};
use crate::store::records::account::accounts;
use crate::store::records::account::sessions::{Column, Entity};
use crate::store::records::installation::Change;
use crate::store::revocations::Revoked;
use crate::store::scope::{Scope, owned};
use crate::store::{Account, Page, Paging, Session, Store, Tx, page};

owned!(sessions(site: Uuid) -> Session = {
    let account = accounts::Entity::find().filter(accounts::Column::Id.into_expr().equals((Entity, Column::AccountId)));
    Expr::exists(account.filter(accounts::Column::SiteId.eq(site)).into_query())
});

impl Scope<'_, Session, Store> {
    /// The account whose session this is, if both still exist. The answer may come from the caches.
    pub(crate) async fn holder(&self, session: Uuid, account: Uuid) -> Result<Option<Arc<Account>>> {
        let caches = self.db.caches();
        if let Some(cached) = caches.get(&caches.accounts, &account).filter(|cached| cached.site_id == self.owner)
            && caches.get(&caches.sessions, &session) == Some(cached.revision)
        {
            return Ok(Some(cached));
        }
        // The account is read first: a session seen after it existed at that revision or a later one.
        let mark = caches.mark();
        let Some(account) = self.db.accounts(self.owner).get(account).await? else { return Ok(None) };
        let row = Entity::find_by_id(session).filter(Column::AccountId.eq(account.id));
        if Box::pin(row.one(self.db.reader())).await?.is_none() {
            return Ok(None);
        }
        caches.put(&caches.sessions, session, account.revision, mark);
        Ok(Some(caches.put_account(account, mark)))
    }

    /// The accounts of which a session may have ended after the revision `seen`. The answer is as fresh as the caches
    /// are, or there is none.
    pub(crate) async fn revoked_since(&self, seen: Option<i64>) -> Result<Revoked> {
        if !self.db.caches().is_current() {
            return Err(StoreError::Unavailable("this node has not heard from the change feed in time".to_owned()));
        }
        let revoked = self.db.database.revocations.since(self.owner, seen);
        let Some(seen) = seen.filter(|seen| *seen > revoked.revision) else { return Ok(revoked) };
        // Either another node is ahead of this one, or the database has been restored to an earlier state.
        Ok(match Box::pin(self.db.installation()).await?.is_some_and(|row| seen <= row.revision) {
            true => Revoked { revision: seen, ..revoked },
            false => Revoked { accounts: None, ..revoked },
        })
    }

    /// An account's sessions, without those whose session key has ended.
    pub(crate) async fn live(
        &self,
        account: Uuid,
        keys: &Ring,
        paging: Paging,
        now: Timestamp,
    ) -> Result<Page<Session>> {
        let has_key =
            Column::KeyId.is_in(keys.live_ids(now).map(i64::from)).or(Column::KeyId.gt(i64::from(keys.newest.id)));
        let rows =
            Entity::find().filter(self.own_where(Column::AccountId.eq(account))).filter(Column::ExpiresAt.gt(now));
        let Page { items, next } =
            page::read(self.db.reports(), rows.filter(has_key.or(Column::KeyId.is_null())), paging).await?;
        Ok(Page { items: items.into_iter().filter_map(|session| session.if_live(keys, now)).collect(), next })
    }

    /// An account's newest sessions, some of which may have ended.
    pub(crate) async fn newest(&self, account: Uuid, most: u64) -> Result<Vec<Session>> {
        let rows = Entity::find().filter(self.own_where(Column::AccountId.eq(account))).order_by_desc(Column::Id);
        Ok(rows.limit(most).all(self.db.reader()).await?)
    }
}

impl Scope<'_, Session, Tx> {
    /// Locks neither.
    pub(crate) async fn with_account(&self, id: Uuid) -> Result<Option<(Session, Account)>> {
        let database = self.db.connection();
        let Some(session) = Entity::find_by_id(id).filter(self.is_own()).one(database).await? else { return Ok(None) };
        Ok(accounts::Entity::find_by_id(session.account_id).one(database).await?.map(|account| (session, account)))
    }

    pub(crate) async fn end(&self, id: Uuid) -> Result<()> {
        let row = Entity::delete_many().filter(self.is_own()).filter(Column::Id.eq(id));
        self.db.publish(Change::Session(id));
        for ended in row.exec_with_returning(self.db.connection()).await? {
            self.db.publish(Change::SessionsOf { site: self.owner, account: ended.account_id });
        }
        Ok(())
    }

    /// Ends a locked account's sessions, and saves the account so that every node notices.
    pub(crate) async fn end_all(&self, account: &mut Account) -> Result<()> {
        let rows = Entity::delete_many().filter(self.own_where(Column::AccountId.eq(account.id)));
        rows.exec(self.db.connection()).await?;
        self.db.accounts(self.owner).revise(account).await
    }
}
