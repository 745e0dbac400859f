//! The login listener's host, as it is on record.

use sea_orm::sea_query::OnConflict;
use sea_orm::{EntityTrait, IntoActiveModel};

use crate::store::error::Result;
use crate::store::records::installation::login_host::{Column, Entity};
use crate::store::scope::Unscoped;
use crate::store::{LoginHost, Store, Tx};

impl Unscoped<'_, LoginHost, Store> {
    pub(crate) async fn get(&self) -> Result<Option<String>> {
        Ok(Entity::find_by_id(1).one(self.db.reader()).await?.map(|row| row.host))
    }
}

impl Unscoped<'_, LoginHost, Tx> {
    pub(crate) async fn set(&self, host: &str) -> Result<()> {
        let row = Entity::insert(LoginHost { id: 1, host: host.to_owned() }.into_active_model());
        let replace = OnConflict::column(Column::Id).update_column(Column::Host).to_owned();
        row.on_conflict(replace).exec_without_returning(self.db.connection()).await?;
        Ok(())
    }
}
