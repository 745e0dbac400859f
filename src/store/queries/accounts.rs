//! Queries on accounts.

use std::collections::HashMap;
use std::sync::Arc;

use sea_orm::sea_query::{Expr, ExprTrait, OnConflict};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use uuid::Uuid;

use super::{like, outbox, people};
use crate::protocol::forecast::Array;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::Status;
use crate::protocol::{Handle, UserName, alias, visible};
use crate::store::error::Result;
use crate::store::records::account::accounts::{Column, Entity};
use crate::store::records::installation::Change;
use crate::store::records::outbox::outbox as mails;
use crate::store::scope::{Scope, owned, require_own};
use crate::store::{Account, Page, Paging, Store, Tx, page};

/// The accounts in one step of a pass over a whole site. Their logins wait while they are locked.
const BATCH: u64 = 200;

owned!(accounts(site: Uuid) -> Account = Column::SiteId.eq(site));

#[derive(Clone, Debug, Default)]
pub(crate) struct AccountFilter {
    /// An account's id or alias, or part of a canonical user name.
    pub(crate) search: Option<String>,
    /// An address, by its hash under each of the site's keys.
    pub(crate) email_hashes: Option<Vec<Vec<u8>>>,
    pub(crate) external_id: Option<String>,
    pub(crate) status: Option<Status>,
    /// Only accounts that are terminated, given the site's array.
    pub(crate) terminated_in: Option<Array>,
}

pub(super) fn not_lapsed(now: Timestamp) -> Expr {
    Column::LapsesAt.is_null().or(Column::LapsesAt.gt(now))
}

/// An account that still has its password is not shut out by the loss of a key that it never used.
pub(super) fn terminated(array: &Array) -> Expr {
    let is_gone =
        |generation: Column| generation.lte(array.highest).and(generation.is_not_in(array.generations.clone()));
    let are_gone = is_gone(Column::IssuedGeneration).and(is_gone(Column::ProvedGeneration));
    // This is the opposite of `Account::has_had_no_credential`.
    let has_had_one = Column::Username.is_null().or(Column::Credential.gt(1));
    Column::PasswordRecipe.is_null().and(Column::IssuedGeneration.is_null().and(has_had_one).or(are_gone))
}

pub(super) fn count_where(condition: Expr) -> Expr {
    Expr::Case(Box::new(Expr::case(condition, 1))).count()
}

fn matching(search: &str) -> Expr {
    let has_it = |column: Column| Expr::col(column).like(like("%", search, "%"));
    let name = has_it(Column::Username).or(has_it(Column::TypedName));
    let id = Uuid::try_parse(search).ok().or_else(|| alias::account_of(search));
    id.map_or(name.clone(), |id| Column::Id.eq(id).or(name))
}

impl<Db> Scope<'_, Account, Db> {
    pub(super) fn existing(&self, now: Timestamp) -> Select<Entity> {
        self.rows().filter(not_lapsed(now))
    }

    fn batch(&self, after: Uuid) -> Select<Entity> {
        self.rows().filter(Column::Id.gt(after)).order_by_asc(Column::Id).limit(BATCH)
    }
}

impl Scope<'_, Account, Store> {
    pub(crate) fn cached_by_handle(&self, handle: &Handle) -> Option<Arc<Account>> {
        let caches = self.db.caches();
        let account = caches.get(&caches.accounts, &caches.handles.get(&(self.owner, *handle.as_bytes()))?)?;
        (account.handle.as_deref() == Some(handle.as_bytes())).then_some(account)
    }

    pub(crate) async fn by_handle(&self, handle: &Handle) -> Result<Option<Arc<Account>>> {
        self.db.handle_lookup.find(self.owner, *handle.as_bytes()).await
    }

    pub(crate) async fn by_name(&self, name: &UserName) -> Result<Option<Account>> {
        Ok(self.by_names([name]).await?.remove(name))
    }

    /// The account that each of these names reaches: the one of exactly that name, or else one whose name looks the same.
    pub(crate) async fn by_names(
        &self,
        names: impl IntoIterator<Item = &UserName>,
    ) -> Result<HashMap<UserName, Account>> {
        let names: Vec<_> = names.into_iter().map(|name| (name, visible(name.as_str()))).collect();
        let typed = || names.iter().map(|(_, typed)| typed.as_str());
        let odd = names.iter().filter(|(name, typed)| name.as_str() != typed).map(|(name, _)| name.as_str());
        // The site is named on both sides of the `OR`, so that each side has an index.
        let own = || Column::SiteId.eq(self.owner);
        let wanted =
            own().and(Column::Username.is_in(typed().chain(odd))).or(own().and(Column::TypedName.is_in(typed())));
        let mut found = Entity::find().filter(wanted).all(self.db.reader()).await?;
        found.sort_by_key(|account| account.id);
        let named = |name: &str| found.iter().find(|it| it.username.as_deref() == Some(name));
        let reached = names.iter().filter_map(|(name, typed)| {
            let alike = || named(typed).or_else(|| found.iter().find(|it| it.typed_name.as_ref() == Some(typed)));
            Some(((*name).clone(), named(name.as_str()).or_else(alike)?.clone()))
        });
        Ok(reached.collect())
    }

    pub(crate) async fn by_ids(&self, ids: Vec<Uuid>) -> Result<Vec<Account>> {
        Ok(Entity::find().filter(self.own_where(Column::Id.is_in(ids))).all(self.db.reader()).await?)
    }

    pub(crate) async fn search(&self, filter: AccountFilter, paging: Paging, now: Timestamp) -> Result<Page<Account>> {
        let by_external_id = filter.external_id.map(|id| people::has_external_id(self.owner, id));
        let exact = filter.email_hashes.map(people::has_address).into_iter().chain(by_external_id).reduce(Expr::and);
        // An exact match is found by an index, so it need not wait behind a search.
        let (rows, pool) = match exact {
            Some(exact) => (Entity::find().filter(self.own_where(exact)), self.db.reader()),
            None => (self.rows(), self.db.reports()),
        };
        let rows = rows
            .filter(not_lapsed(now))
            .apply_if(filter.search, |rows, search| rows.filter(matching(&search)))
            .apply_if(filter.status, |rows, status| rows.filter(Column::Status.eq(status)))
            .apply_if(filter.terminated_in, |rows, array| rows.filter(terminated(&array)));
        page::read(pool, rows, paging).await
    }

    /// The next batch of accounts, in the order of their ids.
    pub(crate) async fn next_batch(&self, after: Uuid) -> Result<Vec<Account>> {
        Ok(self.batch(after).all(self.db.reader()).await?)
    }
}

/// Wherever several accounts are locked, it is in the order of their ids, as in the gate.
impl Scope<'_, Account, Tx> {
    /// Locks the holder of `handle`, and the account `other`.
    pub(crate) async fn lock_to_enrol(&self, handle: &Handle, other: Option<Uuid>) -> Result<()> {
        // The site is named on both sides of the `OR`, so that each side has an index.
        let holder = Column::SiteId.eq(self.owner).and(Column::Handle.eq(handle.as_bytes().to_vec()));
        let wanted = other.map_or(holder.clone(), |id| holder.or(Column::SiteId.eq(self.owner).and(Column::Id.eq(id))));
        Entity::find().filter(wanted).order_by_asc(Column::Id).lock_exclusive().all(self.db.connection()).await?;
        Ok(())
    }

    pub(crate) async fn lock_by_handle(&self, handle: &Handle) -> Result<Option<Account>> {
        let rows = self.rows().filter(Column::Handle.eq(handle.as_bytes().to_vec()));
        Ok(rows.lock_exclusive().one(self.db.connection()).await?)
    }

    pub(crate) async fn lock_all(&self, ids: &[Uuid]) -> Result<Vec<Account>> {
        let rows = Entity::find().filter(self.own_where(Column::Id.is_in(ids.to_vec()))).order_by_asc(Column::Id);
        Ok(rows.lock_exclusive().all(self.db.connection()).await?)
    }

    pub(crate) async fn lock_next_batch(&self, after: Uuid) -> Result<Vec<Account>> {
        Ok(self.batch(after).lock_exclusive().all(self.db.connection()).await?)
    }

    pub(crate) async fn insert(&self, accounts: &[Account]) -> Result<()> {
        require_own(accounts.iter().all(|account| account.site_id == self.owner))?;
        self.db.insert_rows(accounts).await
    }

    /// Inserts those whose user name is free, and returns their ids.
    pub(crate) async fn insert_free_names(&self, accounts: Vec<Account>) -> Result<Vec<Uuid>> {
        require_own(accounts.iter().all(|account| account.site_id == self.owner))?;
        if accounts.is_empty() {
            return Ok(Vec::new());
        }
        let rows: Vec<_> = accounts.into_iter().map(IntoActiveModel::into_active_model).collect();
        let insert = Entity::insert_many(rows).on_conflict(OnConflict::new().do_nothing().to_owned());
        Ok(insert.exec_with_returning_keys(self.db.connection()).await?)
    }

    /// Has the nodes forget the account, and its site forget the account's sessions.
    pub(super) fn publish(&self, account: Uuid) {
        self.db.publish(Change::Account(account));
        self.db.publish(Change::SessionsOf { site: self.owner, account });
    }

    /// Saves a locked account so that no login or cache goes on with what it was.
    pub(crate) async fn revise(&self, account: &mut Account) -> Result<()> {
        require_own(account.site_id == self.owner)?;
        account.revision += 1;
        self.publish(account.id);
        self.db.save_row(account).await
    }

    /// Stores the same site key under another seal, which alters no verdict.
    pub(crate) async fn reseal(&self, id: Uuid, sealed: Vec<u8>) -> Result<()> {
        let row = Entity::update_many().filter(self.is_own()).filter(Column::Id.eq(id));
        row.col_expr(Column::SiteKey, sealed.into()).exec(self.db.connection()).await?;
        self.db.publish(Change::Account(id));
        Ok(())
    }

    /// The account's person goes with it, and so does what its mails say.
    pub(crate) async fn delete(&self, id: Uuid) -> Result<()> {
        self.publish(id);
        outbox::wipe(self.db, mails::Column::AccountId.eq(id)).await?;
        Entity::delete_many().filter(self.is_own()).filter(Column::Id.eq(id)).exec(self.db.connection()).await?;
        Ok(())
    }
}
