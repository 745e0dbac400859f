//! OpenID Connect's clients, and what is issued to them.

use uuid::Uuid;

use super::record;
use super::values::Json;
use crate::hsm::SigningAlgorithm;
use crate::protocol::time::Timestamp;

record! {
    OidcClient in oidc_clients = "oidc_clients" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        pub name: String,
        /// `None` for a public client.
        pub secret_digest: Option<Vec<u8>>,
        pub redirect_uris: Json<Vec<String>>,
        pub post_logout_redirect_uris: Json<Vec<String>>,
        pub require_pkce: bool,
        pub created_at: Timestamp,
        pub placeholder_email: bool,
        pub refresh_grace_seconds: i64,
        pub has_jwt_access_tokens: bool,
        pub audiences: Json<Vec<String>>,
        /// What signs its tokens. `None` for the tenant's algorithm, whichever that is.
        pub algorithm: Option<SigningAlgorithm>,
        pub backchannel_logout_uri: Option<String>,
    }
}

record! {
    /// Ties a session to the browser that logged in. It has the session's id.
    ProviderSession in oidc_sessions = "oidc_sessions" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        /// Of the browser's cookie. A user who logs in again has several sessions under one.
        pub digest: Vec<u8>,
        /// From RFC 8176.
        pub method: String,
        /// Set where the site has `bind_sessions` on.
        pub address: Option<String>,
        /// The authorization request that the user logged in for.
        pub request_id: Uuid,
        /// Such as `Firefox` and `Windows`, by which its user can tell it from their other sessions.
        pub browser: Option<String>,
        pub system: Option<String>,
    }
}

record! {
    /// One authorization: a code, and every token that descends from it.
    Grant in oidc_grants = "oidc_grants" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub client_id: Uuid,
        pub session_id: Uuid,
        pub redirect_uri: String,
        pub code_challenge: Option<String>,
        pub nonce: Option<String>,
        /// What was granted, with spaces between.
        pub scope: String,
        /// The audiences that the request named.
        pub resources: Json<Vec<String>>,
        /// The code's expiry until it is redeemed, and then the session's.
        pub expires_at: Timestamp,
    }
}

record! {
    /// A code, access token or refresh token. A spent one is kept, so that its reuse is noticed.
    GrantToken in oidc_tokens = "oidc_tokens" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub digest: Vec<u8>,
        pub grant_id: Uuid,
        pub kind: String,
        pub spent: bool,
        pub expires_at: Timestamp,
        /// The APIs that an access token is for.
        pub audience: Option<Json<Vec<String>>>,
        pub issued_at: Option<Timestamp>,
        pub spent_at: Option<Timestamp>,
    }
}

record! {
    /// A session whose end a client is to be told of.
    Watch in oidc_watches = "oidc_watches" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        pub client_id: Uuid,
        pub account_id: Uuid,
        pub sid: Uuid,
        /// The same as `sid`, until the database clears it in the transaction that deletes the session.
        pub session_id: Option<Uuid>,
        /// When to look whether the session has run out.
        pub check_at: Timestamp,
    }
}

record! {
    /// The latest of a client's requests that failed for one cause.
    ClientFailure in oidc_failures = "oidc_failures" {
        /// From the client, the endpoint and the description.
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub client_id: Uuid,
        pub endpoint: String,
        pub error: String,
        pub description: String,
        /// The address that was refused, as anybody may have sent it.
        pub sent: Option<String>,
        pub at: Timestamp,
    }
}
