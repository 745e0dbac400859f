//! Queries on the rows of HSM keys.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, Select};
use uuid::Uuid;

use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::hsm_key::hsm_keys::{Column, Entity};
use crate::store::records::installation::Change;
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::{Outdated, Writable};
use crate::store::{HsmKey, KeyKind, Site, Store, Tx};

owned!(
    /// The owner is a site, a tenant, or the nil id for the installation.
    keys(owner: Uuid) -> HsmKey = Column::OwnerId.eq(owner)
);

impl Writable for HsmKey {
    fn outdates(&self) -> Option<Outdated> {
        match self.kind {
            KeyKind::Secret => Some(Outdated::One(Change::Site(self.owner_id))),
            _ => Some(Outdated::SitesOf(self.owner_id)),
        }
    }
}

pub(super) fn live(owners: &[Uuid]) -> Select<Entity> {
    let owned = Entity::find().filter(Column::OwnerId.is_in(owners.iter().copied()));
    let rows = owned.filter(Column::RetiredAt.is_null()).order_by_desc(Column::Generation);
    rows.order_by_asc(Column::ForClients).order_by_asc(Column::Label)
}

/// The caller tells the change feed.
pub(super) async fn retire_where(tx: &Tx, condition: Expr, now: Timestamp) -> Result<()> {
    let rows = Entity::update_many().filter(condition).filter(Column::RetiredAt.is_null());
    rows.col_expr(Column::RetiredAt, now.into()).exec(tx.connection()).await?;
    Ok(())
}

impl Scope<'_, HsmKey, Store> {
    /// Newest first, without the retired ones.
    pub(crate) async fn live(&self) -> Result<Vec<HsmKey>> {
        Ok(live(&[self.owner]).all(self.db.reader()).await?)
    }

    /// The retired keys' labels are among them.
    pub(crate) async fn labels(&self) -> Result<Vec<String>> {
        Ok(self.rows().select_only().column(Column::Label).into_tuple().all(self.db.reader()).await?)
    }
}

impl Scope<'_, HsmKey, Tx> {
    /// Newest first, without the retired ones. The owner's row is their lock.
    pub(crate) async fn live(&self) -> Result<Vec<HsmKey>> {
        Ok(live(&[self.owner]).all(self.db.connection()).await?)
    }

    pub(crate) async fn retire(&self, keys: &[HsmKey], now: Timestamp) -> Result<()> {
        keys.iter().for_each(|key| self.db.note(key.outdates()));
        let named = Column::Label.is_in(keys.iter().map(|key| &key.label));
        retire_where(self.db, Column::OwnerId.eq(self.owner).and(named), now).await
    }

    /// Has the key that an unfinished rotation left behind destroyed like any retired key.
    pub(crate) async fn retire_pending(&self, site: &Site, now: Timestamp) -> Result<()> {
        let Some(label) = site.pending_key.clone() else { return Ok(()) };
        let key = HsmKey::new(label, self.owner, KeyKind::Secret, site.generation + 1, now);
        self.db.insert(&HsmKey { retired_at: Some(now), ..key }).await
    }
}

impl Unscoped<'_, HsmKey, Store> {
    /// The row of a key that the HSM, or a list of the keys in use, has named.
    pub(crate) async fn labelled(&self, label: &str) -> Result<Option<HsmKey>> {
        Ok(Entity::find_by_id(label).one(self.db.reader()).await?)
    }

    /// Every tenant's root key, and the installation's.
    pub(crate) async fn roots(&self) -> Result<Vec<HsmKey>> {
        let roots = Entity::find().filter(Column::Kind.eq(KeyKind::Root));
        Ok(roots.filter(Column::RetiredAt.is_null()).all(self.db.reader()).await?)
    }

    pub(crate) async fn last_made_at(&self) -> Result<Option<Timestamp>> {
        Ok(Entity::find().order_by_desc(Column::CreatedAt).one(self.db.reader()).await?.map(|key| key.created_at))
    }

    pub(crate) async fn retired(&self) -> Result<Vec<HsmKey>> {
        Ok(Entity::find().filter(Column::RetiredAt.is_not_null()).all(self.db.reader()).await?)
    }

    /// The labels of all keys in use. This also works on a database whose migrations are waiting.
    pub(crate) async fn labels_in_use(&self) -> Result<Vec<String>> {
        let rows = Entity::find().filter(Column::RetiredAt.is_null()).select_only().column(Column::Label);
        Ok(rows.into_tuple().all(self.db.reader()).await?)
    }

    /// When `halfkey backup` last ran, and how many keys in use no archive lists.
    pub(crate) async fn backup_state(&self) -> Result<(Option<Timestamp>, u64)> {
        let last = Entity::find().select_only().expr(Column::BackedUpAt.max()).into_tuple::<Option<Timestamp>>();
        let lacking = Entity::find().filter(Column::RetiredAt.is_null()).filter(Column::BackedUpAt.is_null());
        Ok((last.one(self.db.reader()).await?.flatten(), lacking.count(self.db.reader()).await?))
    }

    pub(crate) async fn all(&self) -> Result<Vec<HsmKey>> {
        Ok(Entity::find().order_by_asc(Column::Label).all(self.db.reader()).await?)
    }

    pub(crate) async fn tenants_with_several_signing_keys(&self) -> Result<Vec<Uuid>> {
        let keys = Entity::find().filter(Column::Kind.eq(KeyKind::Signing)).filter(Column::RetiredAt.is_null());
        let owners = keys.select_only().column(Column::OwnerId).group_by(Column::OwnerId);
        Ok(owners.having(Expr::col(Column::Label).count().gt(1)).into_tuple().all(self.db.reader()).await?)
    }
}

impl Unscoped<'_, HsmKey, Tx> {
    pub(crate) async fn mark_backed_up(&self, labels: &[String], at: Timestamp) -> Result<()> {
        for chunk in labels.chunks(500) {
            let rows = Entity::update_many().filter(Column::Label.is_in(chunk));
            rows.col_expr(Column::BackedUpAt, at.into()).exec(self.db.connection()).await?;
        }
        Ok(())
    }
}
