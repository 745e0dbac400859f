//! The counts that decide how much of the HSM is spoken for.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};

use super::records::hsm_key::hsm_keys;
use super::records::site::sites;
use super::{Json, KeyKind, Result, Store, Tx};
use crate::protocol::policy::Policy;

const CENSUS_LOCK: i64 = i64::from_be_bytes(*b"capacity");

pub(crate) struct Census {
    /// One for each tenant: how many signing keys it has now.
    pub(crate) signing_keys: Vec<u64>,
    /// One for each site.
    pub(crate) max_keys: Vec<u32>,
}

async fn take(connection: &impl ConnectionTrait) -> Result<Census> {
    let policies = super::sites::existing().select_only().column(sites::Column::Policy);
    let policies: Vec<Json<Policy>> = policies.into_tuple().all(connection).await?;
    let signing = hsm_keys::Entity::find().filter(hsm_keys::Column::Kind.eq(KeyKind::Signing));
    let signing = signing.filter(hsm_keys::Column::RetiredAt.is_null()).group_by(hsm_keys::Column::OwnerId);
    let counts = signing.select_only().column_as(hsm_keys::Column::Label.count(), "count");
    let counts: Vec<i64> = counts.into_tuple().all(connection).await?;
    Ok(Census {
        signing_keys: counts.into_iter().map(i64::unsigned_abs).collect(),
        max_keys: policies.iter().map(|policy| policy.max_keys).collect(),
    })
}

impl Store {
    pub(crate) async fn census(&self) -> Result<Census> {
        take(self.reader()).await
    }
}

impl Tx {
    /// Counts, and keeps others from doing so until this transaction ends.
    pub(crate) async fn lock_census(&self) -> Result<Census> {
        self.exclude(vec![CENSUS_LOCK]).await?;
        take(self.connection()).await
    }
}
