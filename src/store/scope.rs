//! The way to a row is through its owner.
//!
//! Every look-up of a [`Scope`] is limited to one owner's rows, so another tenant's or site's row is not found, and no
//! caller has a check to forget. A whole record is written as it is: it was found through its owner, or is new and names
//! its owner. [`Unscoped`] finds a row by a secret, a user name or an HSM label, and serves work that spans tenants.

use std::marker::PhantomData;

use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, Condition, EntityTrait, PaginatorTrait, PrimaryKeyTrait, QueryFilter, QuerySelect, Select};
use uuid::Uuid;

use super::error::{Result, StoreError};
use super::records::Record;
use super::{Page, Paging, Store, Tx, page};

type KeyOf<R> = <<<R as sea_orm::ModelTrait>::Entity as EntityTrait>::PrimaryKey as PrimaryKeyTrait>::ValueType;

/// Whose tenants, sites or audit entries a caller may see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// For an operator, the broker's own work, and what is public.
    EveryTenant,
    Tenant(Uuid),
}

impl Reach {
    pub(crate) fn includes(self, tenant: Uuid) -> bool {
        self == Self::EveryTenant || self == Self::Tenant(tenant)
    }

    pub(super) fn limit(self, tenant_column: impl ColumnTrait) -> Condition {
        match self {
            Self::EveryTenant => Condition::all(),
            Self::Tenant(tenant) => Condition::all().add(tenant_column.eq(tenant)),
        }
    }
}

/// For rows that belong to a tenant, or with `None` to the operators.
pub(super) fn of_team(tenant_column: impl ColumnTrait, tenant: Option<Uuid>) -> Expr {
    tenant.map_or_else(|| tenant_column.is_null(), |tenant| tenant_column.eq(tenant))
}

/// Refuses to write a whole record through a scope that is not its owner's. Only a fault in the caller leads here.
pub(super) fn require_own(is_own: bool) -> Result<()> {
    if is_own { Ok(()) } else { Err(StoreError::Unavailable("the row belongs to another owner".to_owned())) }
}

pub(crate) trait Owned: Record {
    type Owner: Copy + Send + Sync;

    fn owned_by(owner: Self::Owner) -> Condition;
}

/// Says who owns a table's rows, and gives the store and its transactions a method that returns their [`Scope`].
macro_rules! owned {
    ($(#[$doc:meta])* $method:ident($owner:ident: $owner_type:ty) -> $record:ty = $condition:expr) => {
        impl $crate::store::scope::Owned for $record {
            type Owner = $owner_type;

            fn owned_by($owner: $owner_type) -> sea_orm::Condition {
                sea_orm::Condition::all().add($condition)
            }
        }

        owned!(@for $crate::store::Store, $(#[$doc])* $method($owner: $owner_type) -> $record);
        owned!(@for $crate::store::Tx, $(#[$doc])* $method($owner: $owner_type) -> $record);
    };
    (@for $db:ty, $(#[$doc:meta])* $method:ident($owner:ident: $owner_type:ty) -> $record:ty) => {
        impl $db {
            $(#[$doc])*
            #[allow(dead_code, reason = "some tables are only read, or only used in transactions")]
            pub(crate) fn $method(&self, $owner: $owner_type) -> $crate::store::scope::Scope<'_, $record, Self> {
                $crate::store::scope::Scope { db: self, owner: $owner }
            }
        }
    };
}

pub(super) use owned;

/// One owner's rows of one table, as the [`Store`] or a [`Tx`] sees them.
pub(crate) struct Scope<'a, R: Owned, Db> {
    pub(super) db: &'a Db,
    pub(super) owner: R::Owner,
}

impl<R: Owned, Db> Scope<'_, R, Db> {
    pub(super) fn is_own(&self) -> Condition {
        R::owned_by(self.owner)
    }

    /// The owner's rows that meet a `narrow` condition, which has an index of its own. SQLite might prefer the owner's
    /// index, and then read every row of a large site. The double negation hides that index from it.
    pub(super) fn own_where(&self, narrow: Expr) -> Condition {
        Condition::all().add(narrow).add(Condition::all().not().add(self.is_own().not()))
    }

    pub(super) fn rows(&self) -> Select<R::Entity> {
        R::Entity::find().filter(self.is_own())
    }
}

impl<R: Owned> Scope<'_, R, Store> {
    /// Reads a row from the database, never from a cache.
    pub(crate) async fn get(&self, id: KeyOf<R>) -> Result<Option<R>> {
        Ok(Box::pin(R::Entity::find_by_id(id).filter(self.is_own()).one(self.db.reader())).await?)
    }

    pub(crate) async fn page(&self, paging: Paging) -> Result<Page<R>> {
        page::read(self.db.reports(), self.rows(), paging).await
    }
}

impl<R: Owned> Scope<'_, R, Tx> {
    /// Reads a row, and keeps other transactions from changing it until this one ends.
    pub(crate) async fn lock(&self, id: KeyOf<R>) -> Result<Option<R>> {
        Ok(R::Entity::find_by_id(id).filter(self.is_own()).lock_exclusive().one(self.db.connection()).await?)
    }

    pub(crate) async fn count(&self) -> Result<u64> {
        Ok(PaginatorTrait::count(self.rows(), self.db.connection()).await?)
    }
}

/// Every owner's rows of one table.
pub(crate) struct Unscoped<'a, R, Db> {
    pub(super) db: &'a Db,
    table: PhantomData<R>,
}

impl Store {
    pub(crate) fn unscoped<R>(&self) -> Unscoped<'_, R, Self> {
        Unscoped { db: self, table: PhantomData }
    }
}

impl Tx {
    pub(crate) fn unscoped<R>(&self) -> Unscoped<'_, R, Self> {
        Unscoped { db: self, table: PhantomData }
    }
}
