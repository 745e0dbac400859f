//! What a tenant may use, and what its sites have seen.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::record;
use super::values::Json;

/// `None` is no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Limits {
    pub(crate) sites: Option<u32>,
    pub(crate) accounts: Option<u32>,
    pub(crate) requests_per_minute: Option<u32>,
    pub(crate) rotations_per_day: Option<u32>,
    pub(crate) mails_per_day: Option<u32>,
}

record! {
    /// Also the lock under which the tenant's use is counted.
    Quota in quotas = "quotas" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub tenant_id: Uuid,
        pub limits: Json<Limits>,
    }
}

record! {
    HourCounts in statistics = "statistics" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub site_id: Uuid,
        /// Since 1970.
        #[sea_orm(primary_key, auto_increment = false)]
        pub hour: i64,
        pub logins: i64,
        pub failures: i64,
        pub renewals: i64,
    }
}
