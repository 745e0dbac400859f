//! The keys that sign a tenant's ID tokens and assertions.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::tenants::SigningAlgorithm;
use super::{Admin, Topic};
use crate::broker::{Destroy, Read, Result, Write, oidc};
use crate::http::kinds;
use crate::http::payload::{Body, Created};
use crate::http::shapes::list::List;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;

/// All three are published. Only the `current` one signs.
#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum SigningKeyState {
    Next,
    Current,
    Previous,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct SigningKey {
    kid: Text<kinds::KeyId>,
    /// `RS256` or `ES256`.
    algorithm: Text<kinds::SignatureAlgorithm>,
    state: SigningKeyState,
    /// It signs only for the clients that ask for its algorithm, and is rotated with the tenant's own key.
    for_clients: bool,
    created_at: Text<Timestamp>,
    signs_from: Text<Timestamp>,
    /// When it will be destroyed, once it has a successor.
    retires_at: Option<Text<Timestamp>>,
}

impl From<oidc::SigningKey> for SigningKey {
    fn from(key: oidc::SigningKey) -> Self {
        Self {
            kid: key.jwk.kid.into(),
            algorithm: key.jwk.alg.into(),
            state: match key.state {
                oidc::SigningKeyState::Next => SigningKeyState::Next,
                oidc::SigningKeyState::Current => SigningKeyState::Current,
                oidc::SigningKeyState::Previous => SigningKeyState::Previous,
            },
            for_clients: key.for_clients,
            created_at: Text(key.created_at),
            signs_from: Text(key.signs_from),
            retires_at: key.retires_at.map(Text),
        }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct SigningKeyRequest {
    algorithm: Option<SigningAlgorithm>,
    /// Sign with the new key at once, and destroy the others. What they signed can no longer be checked.
    revoke_older: Option<bool>,
}

pub(super) struct SigningKeysApi;

#[OpenApi(tag = "Topic::OpenIdConnect")]
impl SigningKeysApi {
    /// List a tenant's signing keys
    ///
    /// Newest first, on one page.
    #[oai(path = "/v1/tenants/:tenant/signing-keys", method = "get", operation_id = "list_signing_keys")]
    async fn list(&self, admin: Admin, tenant: Path<Uuid>) -> Result<Json<List<SigningKey>>> {
        let access = admin.tenant::<Read>(tenant.0).await?;
        let keys = admin.broker.signing_keys.list(&access).await?;
        Ok(Json(List { items: keys.into_iter().map(SigningKey::from).collect(), next: None }))
    }

    /// Rotate a tenant's signing key
    ///
    /// The new key is published now, and signs after ten minutes. The old one is destroyed an hour after that.
    /// The algorithm stays unless one is given.
    ///
    /// Refusals: `hsm_full`.
    #[oai(path = "/v1/tenants/:tenant/signing-keys", method = "post", operation_id = "rotate_signing_key")]
    async fn rotate(
        &self,
        admin: Admin,
        tenant: Path<Uuid>,
        body: Body<SigningKeyRequest>,
    ) -> Result<Created<SigningKey>> {
        let access = admin.tenant::<Write>(tenant.0).await?;
        let SigningKeyRequest { algorithm, revoke_older } = body.read()?;
        let (algorithm, revoke_older) = (algorithm.map(Into::into), revoke_older.unwrap_or(false));
        let key = match revoke_older {
            true => {
                admin.broker.signing_keys.revoke_older(&admin.tenant::<Destroy>(tenant.0).await?, algorithm).await?
            }
            false => admin.broker.signing_keys.rotate(&access, algorithm).await?,
        };
        Ok(Created(key.into()))
    }
}
