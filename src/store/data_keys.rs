//! Queries for moving accounts to a new sealing key.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select};
use uuid::Uuid;

use super::records::account::accounts;
use super::records::site::data_keys::{Column, Entity};
use super::{Account, Change, Result, SealedKey, Store, Tx};
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::Timestamp;

/// Accounts rewritten in one transaction, during which their logins wait.
const BATCH: u64 = 200;

fn batch(site: Uuid, after: Uuid) -> Select<accounts::Entity> {
    let rows = accounts::Entity::find().filter(accounts::Column::SiteId.eq(site));
    rows.filter(accounts::Column::Id.gt(after)).order_by_asc(accounts::Column::Id).limit(BATCH)
}

impl Store {
    /// Those whose grace is over, oldest first.
    pub(crate) async fn replaced_sealing_keys(&self, now: Timestamp) -> Result<Vec<SealedKey>> {
        let rows = Entity::find().filter(Column::Purpose.eq(Purpose::Sealing.as_str()));
        Ok(rows.filter(Column::ExpiresAt.lte(now)).order_by_asc(Column::Id).all(self.reader()).await?)
    }

    /// A batch of a site's accounts, in the order of their ids.
    pub(crate) async fn next_accounts(&self, site: Uuid, after: Uuid) -> Result<Vec<Account>> {
        Ok(batch(site, after).all(self.reader()).await?)
    }
}

impl Tx {
    /// Locks a batch in the order of their ids, as the gate does.
    pub(crate) async fn lock_next_accounts(&self, site: Uuid, after: Uuid) -> Result<Vec<Account>> {
        Ok(batch(site, after).lock_exclusive().all(self.connection()).await?)
    }

    pub(crate) async fn set_site_key(&self, account: Uuid, sealed: Vec<u8>) -> Result<()> {
        let row = accounts::Entity::update_many().filter(accounts::Column::Id.eq(account));
        row.col_expr(accounts::Column::SiteKey, sealed.into()).exec(self.connection()).await?;
        self.publish(Change::Account(account));
        Ok(())
    }
}
