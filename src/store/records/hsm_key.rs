//! The keys that the database expects the HSM to hold.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::record;
use super::values::{Json, KeyKind};
use crate::hsm::SigningAlgorithm;
use crate::protocol::time::Timestamp;

/// The public half of a key pair, as the members of its JWK.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kty")]
pub(crate) enum PublicHalf {
    #[serde(rename = "RSA")]
    Rsa { n: String, e: String },
    #[serde(rename = "EC")]
    P256 { x: String, y: String },
}

record! {
    HsmKey in hsm_keys = "hsm_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub label: String,
        /// A site for a Secret key; otherwise a tenant, or the nil id for the installation.
        pub owner_id: Uuid,
        pub kind: KeyKind,
        pub generation: i64,
        pub public_key: Option<Json<PublicHalf>>,
        /// An AES key's answer to a fixed question, by which damage is noticed. A pair has its public half for that.
        pub check_value: Option<Vec<u8>>,
        pub created_at: Timestamp,
        /// When `halfkey backup` last wrote an archive that lists the key.
        pub backed_up_at: Option<Timestamp>,
        /// Set while the key, no longer in use, waits for the HSM to destroy it.
        pub retired_at: Option<Timestamp>,
        /// A signing key of the algorithm that the tenant's own key of this generation does not have. It signs only
        /// for the clients that ask for that algorithm.
        pub for_clients: bool,
    }
}

impl HsmKey {
    pub(crate) fn new(label: String, owner_id: Uuid, kind: KeyKind, generation: i64, created_at: Timestamp) -> Self {
        let (public_key, check_value, backed_up_at, retired_at) = (None, None, None, None);
        Self {
            label,
            owner_id,
            kind,
            generation,
            public_key,
            check_value,
            created_at,
            backed_up_at,
            retired_at,
            for_clients: false,
        }
    }

    /// `None` unless it is a tenant's signing key.
    pub(crate) fn signs_with(&self) -> Option<SigningAlgorithm> {
        self.public_key.as_deref().filter(|_| self.kind == KeyKind::Signing).map(|public| match public {
            PublicHalf::Rsa { .. } => SigningAlgorithm::Rs256,
            PublicHalf::P256 { .. } => SigningAlgorithm::Es256,
        })
    }
}
