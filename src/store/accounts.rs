//! Queries on accounts.

use std::collections::HashMap;
use std::sync::Arc;

use sea_orm::sea_query::{Expr, ExprTrait, OnConflict};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use uuid::Uuid;

use super::audit::like;
use super::cache::{Caches, ReadMark};
use super::invitations::is_invited;
use super::records::account::accounts::{Column, Entity};
use super::{Account, Change, Page, Paging, Result, Store, Tx};
use crate::protocol::forecast::Array;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::Status;
use crate::protocol::{Handle, UserName};

#[derive(Clone, Debug, Default)]
pub(crate) struct AccountFilter {
    /// An account's id, or part of a canonical user name.
    pub(crate) search: Option<String>,
    pub(crate) status: Option<Status>,
    /// Only accounts that are terminated, given the site's array.
    pub(crate) terminated_in: Option<Array>,
}

fn of_site(site: Uuid) -> Select<Entity> {
    Entity::find().filter(Column::SiteId.eq(site))
}

pub(super) fn not_lapsed(now: Timestamp) -> Expr {
    Column::LapsesAt.is_null().or(Column::LapsesAt.gt(now))
}

pub(super) fn existing(site: Uuid, now: Timestamp) -> Select<Entity> {
    of_site(site).filter(not_lapsed(now))
}

/// An account that still has its password is not shut out by the loss of a key that it never used.
pub(super) fn terminated(array: &Array) -> Expr {
    let is_gone =
        |generation: Column| generation.lte(array.highest).and(generation.is_not_in(array.generations.clone()));
    let are_gone = is_gone(Column::IssuedGeneration).and(is_gone(Column::ProvedGeneration));
    Column::PasswordRecipe.is_null().and(Column::IssuedGeneration.is_null().or(are_gone))
}

pub(super) fn count_where(condition: Expr) -> Expr {
    Expr::Case(Box::new(Expr::case(condition, 1))).count()
}

fn matching(search: &str) -> Expr {
    let name = Expr::col(Column::Username).like(like("%", search, "%"));
    Uuid::try_parse(search).map_or(name.clone(), |id| Column::Id.eq(id).or(name))
}

impl Caches {
    pub(super) fn put_account(&self, account: Account, mark: ReadMark) -> Arc<Account> {
        let account = Arc::new(account);
        if let Some(handle) = account.handle.as_deref().and_then(|handle| handle.try_into().ok()) {
            self.handles.insert((account.site_id, handle), account.id);
        }
        self.put(&self.accounts, account.id, Arc::clone(&account), mark);
        account
    }
}

impl Store {
    pub(crate) fn cached_account_by_handle(&self, site: Uuid, handle: &Handle) -> Option<Arc<Account>> {
        let id = self.caches().handles.get(&(site, *handle.as_bytes()))?;
        let account = self.caches().get(&self.caches().accounts, &id)?;
        (account.handle.as_deref() == Some(handle.as_bytes())).then_some(account)
    }

    pub(crate) async fn account_by_handle(&self, site: Uuid, handle: &Handle) -> Result<Option<Arc<Account>>> {
        self.finder.find(site, *handle.as_bytes()).await
    }

    pub(crate) async fn account_by_name(&self, site: Uuid, name: &UserName) -> Result<Option<Account>> {
        Ok(of_site(site).filter(Column::Username.eq(name.as_str())).one(self.reader()).await?)
    }

    /// The ids of those of these user names that have an account.
    pub(crate) async fn accounts_named(&self, site: Uuid, names: Vec<String>) -> Result<HashMap<String, Uuid>> {
        let rows =
            of_site(site).filter(Column::Username.is_in(names)).select_only().columns([Column::Username, Column::Id]);
        Ok(rows.into_tuple::<(String, Uuid)>().all(self.reader()).await?.into_iter().collect())
    }

    pub(crate) async fn accounts(
        &self,
        site: Uuid,
        filter: AccountFilter,
        paging: Paging,
        now: Timestamp,
    ) -> Result<Page<Account>> {
        let rows = existing(site, now)
            .apply_if(filter.search, |rows, search| rows.filter(matching(&search)))
            .apply_if(filter.status, |rows, status| rows.filter(Column::Status.eq(status)))
            .apply_if(filter.terminated_in, |rows, array| rows.filter(terminated(&array)));
        self.page(rows, Column::Id, |account| account.id, paging).await
    }
}

impl Tx {
    /// Locks the holder of `handle` and the account `other` in the order of their ids, as the gate does.
    pub(crate) async fn lock_accounts_to_enrol(&self, site: Uuid, handle: &Handle, other: Option<Uuid>) -> Result<()> {
        let holder = Column::SiteId.eq(site).and(Column::Handle.eq(handle.as_bytes().to_vec()));
        let wanted = other.map_or(holder.clone(), |id| holder.or(Column::SiteId.eq(site).and(Column::Id.eq(id))));
        Entity::find().filter(wanted).order_by_asc(Column::Id).lock_exclusive().all(self.connection()).await?;
        Ok(())
    }

    pub(crate) async fn lock_account_by_handle(&self, site: Uuid, handle: &Handle) -> Result<Option<Account>> {
        let rows = of_site(site).filter(Column::Handle.eq(handle.as_bytes().to_vec()));
        Ok(rows.lock_exclusive().one(self.connection()).await?)
    }

    /// Saves a locked account so that no login or cache goes on with what it was.
    pub(crate) async fn revise_account(&self, account: &mut Account) -> Result<()> {
        account.revision += 1;
        self.publish(Change::Account(account.id));
        self.save(account).await
    }

    /// Inserts those whose user name is free, and returns their ids.
    pub(crate) async fn insert_free_names(&self, accounts: Vec<Account>) -> Result<Vec<Uuid>> {
        if accounts.is_empty() {
            return Ok(Vec::new());
        }
        let rows: Vec<_> = accounts.into_iter().map(IntoActiveModel::into_active_model).collect();
        let insert = Entity::insert_many(rows).on_conflict(OnConflict::new().do_nothing().to_owned());
        Ok(insert.exec_with_returning_keys(self.connection()).await?)
    }

    /// Deletes those of the accounts that are still terminated and have no open invitation, and says how many.
    pub(crate) async fn delete_terminated(
        &self,
        site: Uuid,
        ids: Vec<Uuid>,
        array: &Array,
        now: Timestamp,
    ) -> Result<u64> {
        let delete = Entity::delete_many().filter(Column::Id.is_in(ids)).filter(terminated(array));
        let deleted = delete.filter(is_invited(site, now).not()).exec_with_returning(self.connection()).await?;
        deleted.iter().for_each(|account| self.publish(Change::Account(account.id)));
        Ok(deleted.len() as u64)
    }
}
