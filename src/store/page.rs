//! Lists, a page at a time. Ids are UUIDv7, so their order is the order of creation.

use sea_orm::sea_query::ValueType;
use sea_orm::{
    ColumnTrait, EntityTrait, Iterable, ModelTrait, PrimaryKeyToColumn, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, Select,
};
use uuid::Uuid;

use super::error::{Result, StoreError};
use super::pool::Pool;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Paging {
    /// The last id of the page before.
    pub(crate) after: Option<Uuid>,
    pub(crate) limit: u32,
}

pub(crate) struct Page<T> {
    pub(crate) items: Vec<T>,
    pub(crate) next: Option<Uuid>,
}

impl<T> Page<T> {
    pub(crate) fn map<U>(self, change: impl FnMut(T) -> U) -> Page<U> {
        Page { items: self.items.into_iter().map(change).collect(), next: self.next }
    }

    /// Makes a page of `items`, which go past the limit if there is a next page.
    pub(super) fn cut(mut items: Vec<T>, paging: Paging, id_of: impl Fn(&T) -> Option<Uuid>) -> Self {
        let has_more = items.len() > paging.limit as usize;
        items.truncate(paging.limit as usize);
        Self { next: items.last().filter(|_| has_more).and_then(id_of), items }
    }
}

/// A filter may pass over any number of rows before the page is full, so `pool` should be that of the reports.
pub(super) async fn read<E: EntityTrait>(pool: &Pool, rows: Select<E>, paging: Paging) -> Result<Page<E::Model>> {
    let id = E::PrimaryKey::iter().next().map(PrimaryKeyToColumn::into_column);
    let id = id.ok_or_else(|| StoreError::Unavailable("a table has no primary key".to_owned()))?;
    let rows = rows.apply_if(paging.after, |rows, after| rows.filter(id.gt(after)));
    let items = rows.order_by_asc(id).limit(u64::from(paging.limit) + 1).all(pool).await?;
    Ok(Page::cut(items, paging, |row| <Uuid as ValueType>::try_from(row.get(id)).ok()))
}
