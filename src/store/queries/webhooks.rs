//! Queries on webhooks.

use sea_orm::{ColumnTrait, EntityTrait};
use uuid::Uuid;

use crate::store::error::Result;
use crate::store::records::webhook::webhooks::{Column, Entity};
use crate::store::scope::{Scope, Unscoped, owned};
use crate::store::tx::Writable;
use crate::store::{Store, Tx, Webhook};

owned!(webhooks(site: Uuid) -> Webhook = Column::SiteId.eq(site));

impl Writable for Webhook {}

impl Scope<'_, Webhook, Tx> {
    pub(crate) async fn all(&self) -> Result<Vec<Webhook>> {
        Ok(self.rows().all(self.db.connection()).await?)
    }
}

impl Unscoped<'_, Webhook, Store> {
    pub(crate) async fn all(&self) -> Result<Vec<Webhook>> {
        Ok(Entity::find().all(self.db.reports()).await?)
    }
}
