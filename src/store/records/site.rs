//! Sites, their logos and their data keys.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::hsm_key::HsmKey;
use super::record;
use super::usage::Limits;
use super::values::Json;
use crate::protocol::Origin;
use crate::protocol::data_keys::DataKeys;
use crate::protocol::policy::Policy;
use crate::protocol::time::Timestamp;

/// A site's account with an outside provider of human checks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct CheckProvider {
    pub(crate) kind: String,
    pub(crate) site_key: String,
    /// Sealed under the site's sealing key, then base64url.
    pub(crate) secret: String,
}

record! {
    Site in sites = "sites" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub tenant_id: Uuid,
        pub name: String,
        pub origins: Json<Vec<Origin>>,
        pub policy: Json<Policy>,
        /// `None` for the built-in image check.
        pub check_provider: Option<Json<CheckProvider>>,
        /// The highest generation ever in the array, so that none is used twice.
        pub generation: i64,
        /// The label of the key that a rotation set out to make. If that rotation does not finish, the next one
        /// takes the key over.
        pub pending_key: Option<String>,
        pub next_rotation_at: Option<Timestamp>,
        pub created_at: Timestamp,
        /// A deleted site no longer exists, though its row stays until its accounts are gone.
        pub deleted_at: Option<Timestamp>,
        /// `#rrggbb`
        pub colour: Option<String>,
        pub logo_hash: Option<String>,
    }
}

record! {
    /// It has a table of its own, so that no cache holds it and no login reads it.
    SiteLogo in site_logos = "site_logos" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub site_id: Uuid,
        pub png: Vec<u8>,
    }
}

record! {
    /// A data key, sealed under a key that only a root key can derive.
    SealedKey in data_keys = "data_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        /// A site, or the nil id for the installation.
        pub owner_id: Uuid,
        pub purpose: String,
        pub key_id: i64,
        pub sealed: Vec<u8>,
        /// It checks values and makes none, until every node has it.
        pub is_pending: bool,
        pub created_at: Timestamp,
        pub expires_at: Option<Timestamp>,
    }
}

/// All that is stored about a site and needed to serve it.
pub(crate) struct SiteRecords {
    pub(crate) site: Site,
    /// The site's and its tenant's keys, newest first, without the retired ones.
    pub(crate) hsm_keys: Vec<HsmKey>,
    pub(crate) sealed_keys: Vec<SealedKey>,
    /// The tenant's quotas.
    pub(crate) limits: Limits,
    /// `sealed_keys`, once the broker has opened them. They are wiped when the cache lets go.
    pub(crate) data_keys: OnceLock<Arc<DataKeys>>,
}
