//! The counts that decide how much of the HSM is spoken for.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};

use crate::protocol::policy::Policy;
use crate::store::error::Result;
use crate::store::records::hsm_key::hsm_keys;
use crate::store::records::site::sites;
use crate::store::{Json, KeyKind, Store, Tx};

const CENSUS_LOCK: i64 = i64::from_be_bytes(*b"capacity");

pub(crate) struct Census {
    /// How many signing keys each tenant has now.
    pub(crate) signing_keys: Vec<u64>,
    /// Each site's `max_keys`.
    pub(crate) max_keys: Vec<u32>,
}

async fn count(connection: &impl ConnectionTrait) -> Result<Census> {
    let policies = sites::Entity::find().filter(sites::Column::DeletedAt.is_null());
    let policies = policies.select_only().column(sites::Column::Policy);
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

impl Census {
    pub(crate) async fn take(store: &Store) -> Result<Self> {
        count(store.reader()).await
    }

    /// Counts, and keeps others from doing so until the transaction ends.
    pub(crate) async fn lock(tx: &Tx) -> Result<Self> {
        tx.exclude(vec![CENSUS_LOCK]).await?;
        count(tx.connection()).await
    }
}
