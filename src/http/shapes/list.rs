//! Lists, a page at a time.

use poem_openapi::Object;
use poem_openapi::param::Query;
use poem_openapi::types::{ParseFromJSON, ToJSON};
use uuid::Uuid;

use crate::broker::{Error, Result};
use crate::http::kinds;
use crate::http::number::Within;
use crate::http::text::Text;
use crate::store::{Page, Paging};

pub(in crate::http) type Cursor = Query<Option<Text<kinds::PageCursor>>>;
pub(in crate::http) type Limit = Query<Option<Within<1, 200, 50>>>;

/// One page of a list. `limit` is 50 unless given.
#[derive(Object)]
pub(in crate::http) struct List<T: ParseFromJSON + ToJSON> {
    pub(in crate::http) items: Vec<T>,
    /// The `cursor` of the next page; null on the last.
    #[oai(nullable)]
    pub(in crate::http) next: Option<Text<kinds::PageCursor>>,
}

impl<Row, T: From<Row> + ParseFromJSON + ToJSON> From<Page<Row>> for List<T> {
    fn from(page: Page<Row>) -> Self {
        Self { items: page.items.into_iter().map(T::from).collect(), next: page.next.map(|id| id.to_string().into()) }
    }
}

pub(in crate::http) fn paging(cursor: Cursor, limit: Limit) -> Result<Paging> {
    let limit = limit.0.map_or(50, u32::from);
    let after = cursor.0.filter(|cursor| !cursor.is_empty()).map(|cursor| Uuid::try_parse(&cursor)).transpose();
    Ok(Paging { after: after.map_err(|_| Error::invalid("cursor", "must be the `next` of the page before"))?, limit })
}
