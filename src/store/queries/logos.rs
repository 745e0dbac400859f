//! Queries on sites' logos.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use uuid::Uuid;

use crate::store::error::Result;
use crate::store::records::site::site_logos::{Column, Entity};
use crate::store::scope::{Scope, owned};
use crate::store::tx::Writable;
use crate::store::{SiteLogo, Tx};

owned!(logos(site: Uuid) -> SiteLogo = Column::SiteId.eq(site));

impl Writable for SiteLogo {}

impl Scope<'_, SiteLogo, Tx> {
    pub(crate) async fn remove(&self) -> Result<()> {
        Entity::delete_many().filter(self.is_own()).exec(self.db.connection()).await?;
        Ok(())
    }
}
