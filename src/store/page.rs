//! Lists, a page at a time. Ids are UUIDv7, so their order is the order of creation.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use uuid::Uuid;

use super::{Result, Store};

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
    /// Out of rows that go past the limit if there is a next page.
    pub(super) fn cut(mut items: Vec<T>, paging: Paging, id_of: fn(&T) -> Uuid) -> Self {
        let has_more = items.len() > paging.limit as usize;
        items.truncate(paging.limit as usize);
        Self { next: items.last().filter(|_| has_more).map(id_of), items }
    }
}

impl Store {
    pub(super) async fn page<E: EntityTrait>(
        &self,
        rows: Select<E>,
        id_column: E::Column,
        id_of: fn(&E::Model) -> Uuid,
        paging: Paging,
    ) -> Result<Page<E::Model>> {
        let rows = rows.apply_if(paging.after, |rows, after| rows.filter(id_column.gt(after)));
        // A filter may pass over any number of rows before the page is full.
        let items = rows.order_by_asc(id_column).limit(u64::from(paging.limit) + 1).all(self.reports()).await?;
        Ok(Page::cut(items, paging, id_of))
    }
}
