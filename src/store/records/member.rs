//! The people who use the console.

use uuid::Uuid;

use super::record;
use super::values::Json;
use crate::protocol::role::Role;
use crate::protocol::time::Timestamp;

record! {
    Member in members = "members" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        /// `None` for an operator.
        pub tenant_id: Option<Uuid>,
        pub name: String,
        /// What they sign in with. It ends in a mark of their tenant, so tenants share no names.
        pub username: String,
        pub role: Role,
        pub password_recipe: String,
        /// Passed through the installation's root key.
        pub password_digest: Vec<u8>,
        /// Sealed to this row.
        pub totp_secret: Vec<u8>,
        /// The time step of the last code accepted.
        pub totp_step: i64,
        /// The digests of the unused ones.
        pub recovery_codes: Json<Vec<String>>,
        /// Counts changes of credential. Device tokens are bound to it.
        pub credential: i64,
        pub created_at: Timestamp,
        pub last_sign_in_at: Option<Timestamp>,
        /// Where the broker's notices go, sealed to this row.
        pub addressee: Option<Vec<u8>>,
    }
}

record! {
    MemberInvitation in member_invitations = "member_invitations" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub tenant_id: Option<Uuid>,
        pub name: String,
        pub username: String,
        pub role: Role,
        pub digest: Vec<u8>,
        /// The member whose credentials it replaces, if it makes no new one.
        pub member_id: Option<Uuid>,
        /// The member or token whose removal ends it.
        pub invited_by: Option<Uuid>,
        pub created_at: Timestamp,
        pub expires_at: Timestamp,
        /// Where it was mailed, sealed to this row.
        pub addressee: Option<Vec<u8>>,
    }
}

record! {
    ConsoleSession in console_sessions = "console_sessions" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub member_id: Uuid,
        /// Of the cookie and the browser's key together.
        pub digest: Vec<u8>,
        /// When the password and a code were last shown.
        pub signed_in_at: Timestamp,
        pub used_at: Timestamp,
        pub expires_at: Timestamp,
    }
}
