//! The client certificates by which sites are known.

use uuid::Uuid;

use super::record;
use crate::protocol::time::Timestamp;

record! {
    Certificate in certificates = "certificates" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        pub fingerprint: Vec<u8>,
        /// The fingerprint again, while the certificate is neither pending nor revoked. Only this
        /// is unique: pinning somebody else's certificate must not keep them from using it.
        pub active_fingerprint: Option<Vec<u8>>,
        pub pinned: bool,
        pub may_reenrol: bool,
        pub not_before: Timestamp,
        pub expires_at: Timestamp,
        pub created_at: Timestamp,
        pub revoked_at: Option<Timestamp>,
        /// When its end was last warned of by mail.
        pub warned_at: Option<Timestamp>,
    }
}
