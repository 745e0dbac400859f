//! Queries on sessions.

use std::sync::Arc;

use sea_orm::sea_query::ExprTrait;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use uuid::Uuid;

use super::records::account::sessions::{Column, Entity};
use super::{Account, Page, Paging, Result, Session, Store, Tx};
use crate::protocol::data_keys::Ring;
use crate::protocol::time::Timestamp;

impl Session {
    /// The session with the time at which it really ends, given the site's session `keys`; `None` if it has ended.
    /// Replacing the key therefore changes no session's row, however many there are.
    pub(crate) fn if_live(mut self, keys: &Ring, now: Timestamp) -> Option<Self> {
        // A key above the newest is one that another node has only just made.
        if let Some(id) = self.key_id.and_then(|id| u32::try_from(id).ok()).filter(|id| *id < keys.newest.id) {
            let key_ends_at = keys.get(id, now)?.expires_at;
            self.expires_at = key_ends_at.map_or(self.expires_at, |at| Ord::min(self.expires_at, at));
        }
        (now < self.expires_at).then_some(self)
    }
}

impl Store {
    /// The account whose session this is, if both still exist.
    pub(crate) async fn session_account(&self, session: Uuid, account: Uuid) -> Result<Option<Arc<Account>>> {
        let caches = self.caches();
        if let Some(cached) = caches.get(&caches.accounts, &account)
            && caches.get(&caches.sessions, &session) == Some(cached.revision)
        {
            return Ok(Some(cached));
        }
        // The account is read first: a session seen after it existed at that revision or a later one.
        let mark = caches.mark();
        let Some(account) = self.get::<Account>(account).await? else { return Ok(None) };
        if self.get::<Session>(session).await?.is_none_or(|row| row.account_id != account.id) {
            return Ok(None);
        }
        caches.put(&caches.sessions, session, account.revision, mark);
        Ok(Some(caches.put_account(account, mark)))
    }

    /// An account's sessions, without those whose session key has ended.
    pub(crate) async fn sessions(
        &self,
        account: Uuid,
        keys: &Ring,
        paging: Paging,
        now: Timestamp,
    ) -> Result<Page<Session>> {
        let has_key =
            Column::KeyId.is_in(keys.live_ids(now).map(i64::from)).or(Column::KeyId.gt(i64::from(keys.newest.id)));
        let rows = Entity::find().filter(Column::AccountId.eq(account)).filter(Column::ExpiresAt.gt(now));
        let rows = rows.filter(has_key.or(Column::KeyId.is_null()));
        let Page { items, next } = self.page(rows, Column::Id, |session| session.id, paging).await?;
        Ok(Page { items: items.into_iter().filter_map(|session| session.if_live(keys, now)).collect(), next })
    }
}

impl Tx {
    /// Ends a locked account's sessions, and saves the account so that every node notices.
    pub(crate) async fn end_sessions(&self, account: &mut Account) -> Result<()> {
        Entity::delete_many().filter(Column::AccountId.eq(account.id)).exec(self.connection()).await?;
        self.revise_account(account).await
    }
}
