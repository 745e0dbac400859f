//! Queries on who is behind the accounts.

use sea_orm::sea_query::{Expr, ExprTrait, OnConflict};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, IntoActiveModel, Iterable, QueryFilter, QuerySelect, QueryTrait, Select,
};
use uuid::Uuid;

use crate::protocol::forecast::Array;
use crate::protocol::time::{Timestamp, days};
use crate::protocol::verdict::Status;
use crate::store::error::Result;
use crate::store::records::account::accounts;
use crate::store::records::person::people::{Column, Entity};
use crate::store::scope::{Scope, owned, require_own};
use crate::store::{Account, Page, Paging, Person, Store, Tx, page};

owned!(people(site: Uuid) -> Person = Column::SiteId.eq(site));

/// The accounts whose person meets `condition`, found by an index of `people`.
fn accounts_where(condition: Expr) -> Expr {
    accounts::Column::Id
        .in_subquery(Entity::find().filter(condition).select_only().column(Column::AccountId).into_query())
}

/// Nobody can name another site's hash, so these need no site.
pub(super) fn has_address(hashes: Vec<Vec<u8>>) -> Expr {
    accounts_where(Column::EmailHash.is_in(hashes))
}

pub(super) fn has_external_id(site: Uuid, id: String) -> Expr {
    accounts_where(Column::SiteId.eq(site).and(Column::ExternalId.eq(id)))
}

/// Selects the people who have verified an address with one of these hashes. Nobody can name another site's hash.
fn verifiers(hashes: Vec<Vec<u8>>) -> Expr {
    Column::EmailHash.is_in(hashes).and(Expr::col(Column::EmailVerified))
}

fn verifier(of_site: Condition, hashes: Vec<Vec<u8>>) -> Select<Entity> {
    Entity::find().filter(of_site.add(verifiers(hashes))).select_only().column(Column::AccountId)
}

impl Scope<'_, Person, Store> {
    pub(crate) async fn verified_by(&self, hashes: Vec<Vec<u8>>) -> Result<Option<Uuid>> {
        Ok(verifier(self.is_own(), hashes).into_tuple().one(self.db.reader()).await?)
    }

    pub(crate) async fn of(&self, accounts: impl IntoIterator<Item = Uuid>) -> Result<Vec<Person>> {
        Ok(Entity::find().filter(self.own_where(Column::AccountId.is_in(accounts))).all(self.db.reader()).await?)
    }

    /// Those who have one of these external ids, or have verified an address with one of these `hashes`. Also up to a
    /// thousand who have given one of the `claimed`.
    pub(crate) async fn holding(
        &self,
        ids: Vec<&str>,
        hashes: Vec<Vec<u8>>,
        claimed: Vec<Vec<u8>>,
    ) -> Result<Vec<Person>> {
        let mut found = self.rows().filter(Column::ExternalId.is_in(ids)).all(self.db.reader()).await?;
        found.extend(Entity::find().filter(self.own_where(verifiers(hashes))).all(self.db.reader()).await?);
        let claims = Entity::find().filter(self.own_where(Column::EmailHash.is_in(claimed))).limit(1000);
        found.extend(claims.all(self.db.reader()).await?);
        Ok(found)
    }
}

/// An account's row is the lock on its person.
impl Scope<'_, Person, Tx> {
    pub(crate) async fn of(&self, accounts: impl IntoIterator<Item = Uuid>) -> Result<Vec<Person>> {
        Ok(Entity::find().filter(self.own_where(Column::AccountId.is_in(accounts))).all(self.db.connection()).await?)
    }

    pub(crate) async fn verified_by(&self, hashes: Vec<Vec<u8>>) -> Result<Option<Uuid>> {
        Ok(verifier(self.is_own(), hashes).into_tuple().one(self.db.connection()).await?)
    }

    /// Keeps others from claiming the same address. The unique index cannot, while the site has two sealing keys.
    pub(crate) async fn reserve(&self, address_digests: impl Iterator<Item = [u8; 8]>) -> Result<()> {
        self.db.exclude(address_digests.map(i64::from_be_bytes).collect()).await
    }

    pub(crate) async fn by_external_id(&self, id: &str) -> Result<Option<Person>> {
        Ok(self.rows().filter(Column::ExternalId.eq(id)).one(self.db.connection()).await?)
    }

    pub(crate) async fn insert(&self, people: &[Person]) -> Result<()> {
        require_own(people.iter().all(|person| person.site_id == self.owner))?;
        self.db.insert_rows(people).await
    }

    /// Inserts the row, or replaces it.
    pub(crate) async fn put(&self, person: Person) -> Result<()> {
        require_own(person.site_id == self.owner)?;
        let replace = OnConflict::column(Column::AccountId).update_columns(Column::iter().skip(1)).to_owned();
        Entity::insert(person.into_active_model())
            .on_conflict(replace)
            .exec_without_returning(self.db.connection())
            .await?;
        Ok(())
    }

    pub(crate) async fn remove(&self, account: Uuid) -> Result<()> {
        Entity::delete_many().filter(self.own_where(Column::AccountId.eq(account))).exec(self.db.connection()).await?;
        Ok(())
    }
}

/// The accounts with a verified address that depend on one generation, and have not had its warning of `notice` days.
pub(crate) struct Unwarned<'a> {
    pub(crate) array: &'a Array,
    pub(crate) generation: i64,
    pub(crate) notice: u8,
}

impl Scope<'_, Account, Store> {
    /// Those that the end of this generation would terminate, and that a login could save.
    fn in_danger(&self, array: &Array, generation: i64, now: Timestamp) -> Select<accounts::Entity> {
        use accounts::Column::{ExpiresAt, IssuedGeneration, PasswordRecipe, ProvedGeneration, Status as State};
        let lost_issued =
            IssuedGeneration.lte(array.highest).and(IssuedGeneration.is_not_in(array.generations.clone()));
        let depends = IssuedGeneration.eq(generation).or(ProvedGeneration.eq(generation).and(lost_issued));
        let can_be_saved = State.eq(Status::Active).and(ExpiresAt.is_null().or(ExpiresAt.gt(now)));
        self.existing(now)
            .filter(ProvedGeneration.lte(generation).and(depends).and(PasswordRecipe.is_null()).and(can_be_saved))
    }

    pub(crate) async fn depending_on(
        &self,
        array: &Array,
        generation: i64,
        paging: Paging,
        now: Timestamp,
    ) -> Result<Page<Account>> {
        page::read(self.db.reports(), self.in_danger(array, generation, now), paging).await
    }

    pub(crate) async fn unwarned(&self, which: &Unwarned<'_>, most: u64, now: Timestamp) -> Result<Vec<Uuid>> {
        use accounts::Column::Id;
        let Unwarned { array, generation, notice } = *which;
        // This is `Person::needs_warning`, in SQL.
        let is_old = Column::WarnedAt.not_between(now - days(notice.into()), now + days(1));
        let needs_it = Column::WarnedAt.is_null().or(is_old).or(Column::WarnedDays.gt(notice));
        let person = Entity::find().filter(Column::AccountId.into_expr().equals((accounts::Entity, Id)));
        let rows = self
            .in_danger(array, generation, now)
            .filter(Expr::exists(person.filter(Column::EmailVerified.eq(true).and(needs_it)).into_query()));
        Ok(rows.select_only().column(Id).limit(most).into_tuple().all(self.db.reports()).await?)
    }
}

impl Person {
    /// A warning is given once in its number of days, and a more urgent one follows it whatever the time.
    pub(crate) fn needs_warning(&self, notice: u8, now: Timestamp) -> bool {
        let is_recent = self.warned_at.is_some_and(|at| (now - days(notice.into())..=now + days(1)).contains(&at));
        !is_recent || self.warned_days > Some(notice.into())
    }
}
