//! Client certificates.

use poem_openapi::{Enum, Object};
use uuid::Uuid;

use crate::http::kinds;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::{broker, clock, store};

/// A pinned certificate is `pending` until its holder activates it.
#[derive(Enum)]
#[oai(rename_all = "snake_case", remote = "broker::CertificateState")]
enum CertificateState {
    Active,
    Pending,
    Expired,
    Revoked,
}

#[derive(Object)]
pub(in crate::http) struct Certificate {
    id: Uuid,
    /// SHA-256 of the DER, in hex.
    fingerprint: Text<kinds::Sha256Hex>,
    state: CertificateState,
    /// Whether it comes from the site's own PKI.
    pinned: bool,
    /// Whether it may replace an account's key or password.
    may_reenrol: bool,
    created_at: Text<Timestamp>,
    expires_at: Text<Timestamp>,
}

impl From<store::Certificate> for Certificate {
    fn from(row: store::Certificate) -> Self {
        Self {
            id: row.id,
            fingerprint: hex::encode(&row.fingerprint).into(),
            state: broker::CertificateState::of(&row, clock::now()).into(),
            pinned: row.pinned,
            may_reenrol: row.may_reenrol,
            created_at: Text(row.created_at),
            expires_at: Text(row.expires_at),
        }
    }
}
