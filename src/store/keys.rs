//! Queries on the rows of HSM keys.

use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, Select};
use uuid::Uuid;

use super::records::hsm_key::hsm_keys::{Column, Entity};
use super::{HsmKey, KeyKind, Result, Site, Store, Tx};
use crate::protocol::time::Timestamp;

pub(super) fn live(owners: &[Uuid]) -> Select<Entity> {
    let owned = Entity::find().filter(Column::OwnerId.is_in(owners.iter().copied()));
    owned.filter(Column::RetiredAt.is_null()).order_by_desc(Column::Generation).order_by_asc(Column::Label)
}

impl Store {
    /// An owner's keys, newest first, without the retired ones.
    pub(crate) async fn live_keys(&self, owner: Uuid) -> Result<Vec<HsmKey>> {
        Ok(live(&[owner]).all(self.reader()).await?)
    }

    /// Every tenant's root key, and the installation's.
    pub(crate) async fn root_keys(&self) -> Result<Vec<HsmKey>> {
        let roots = Entity::find().filter(Column::Kind.eq(KeyKind::Root));
        Ok(roots.filter(Column::RetiredAt.is_null()).all(self.reader()).await?)
    }

    pub(crate) async fn newest_key_time(&self) -> Result<Option<Timestamp>> {
        Ok(Entity::find().order_by_desc(Column::CreatedAt).one(self.reader()).await?.map(|key| key.created_at))
    }

    pub(crate) async fn retired_keys(&self) -> Result<Vec<HsmKey>> {
        Ok(Entity::find().filter(Column::RetiredAt.is_not_null()).all(self.reader()).await?)
    }

    /// The labels of an owner's keys, the retired ones included.
    pub(crate) async fn key_labels(&self, owner: Uuid) -> Result<Vec<String>> {
        let rows = Entity::find().filter(Column::OwnerId.eq(owner)).select_only().column(Column::Label);
        Ok(rows.into_tuple().all(self.reader()).await?)
    }

    /// The labels of all keys in use. This also works on a database whose migrations are waiting.
    pub(crate) async fn labels_in_use(&self) -> Result<Vec<String>> {
        let rows = Entity::find().filter(Column::RetiredAt.is_null()).select_only().column(Column::Label);
        Ok(rows.into_tuple().all(self.reader()).await?)
    }

    /// When `halfkey backup` last ran, and how many keys in use no archive lists.
    pub(crate) async fn backup_state(&self) -> Result<(Option<Timestamp>, u64)> {
        let last = Entity::find().select_only().expr(Column::BackedUpAt.max()).into_tuple::<Option<Timestamp>>();
        let lacking = Entity::find().filter(Column::RetiredAt.is_null()).filter(Column::BackedUpAt.is_null());
        Ok((last.one(self.reader()).await?.flatten(), lacking.count(self.reader()).await?))
    }

    pub(crate) async fn all_keys(&self) -> Result<Vec<HsmKey>> {
        Ok(Entity::find().order_by_asc(Column::Label).all(self.reader()).await?)
    }
}

impl Tx {
    /// As [`Store::live_keys`]. The owner's row is their lock.
    pub(crate) async fn live_keys(&self, owner: Uuid) -> Result<Vec<HsmKey>> {
        Ok(live(&[owner]).all(self.connection()).await?)
    }

    pub(crate) async fn retire(&self, keys: &[HsmKey], now: Timestamp) -> Result<()> {
        self.retire_where(Column::Label.is_in(keys.iter().map(|key| &key.label)), now).await
    }

    pub(super) async fn retire_where(&self, condition: Expr, now: Timestamp) -> Result<()> {
        let rows = Entity::update_many().filter(condition).filter(Column::RetiredAt.is_null());
        rows.col_expr(Column::RetiredAt, now.into()).exec(self.connection()).await?;
        Ok(())
    }

    /// Has the key that an unfinished rotation left behind destroyed like any retired key.
    pub(crate) async fn retire_pending_key(&self, site: &Site, now: Timestamp) -> Result<()> {
        let Some(label) = site.pending_key.clone() else { return Ok(()) };
        let key = HsmKey::new(label, site.id, KeyKind::Secret, site.generation + 1, now);
        self.insert(&HsmKey { retired_at: Some(now), ..key }).await
    }

    pub(crate) async fn mark_backed_up(&self, labels: &[String], at: Timestamp) -> Result<()> {
        for chunk in labels.chunks(500) {
            let rows = Entity::update_many().filter(Column::Label.is_in(chunk));
            rows.col_expr(Column::BackedUpAt, at.into()).exec(self.connection()).await?;
        }
        Ok(())
    }
}
