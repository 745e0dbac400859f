//! A site's data keys.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, Read, Result};
use crate::http::number::Within;
use crate::http::payload::{Body, Created};
use crate::http::shapes::list::List;
use crate::http::text::Text;
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::Timestamp;
use crate::store::SealedKey;

#[derive(Enum, Deserialize)]
#[oai(rename_all = "snake_case", remote = "Purpose")]
#[serde(rename_all = "snake_case")]
enum DataKeyPurpose {
    Sealing,
    Challenge,
    Session,
    Device,
    Ticket,
    Guard,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum DataKeyState {
    Current,
    Replaced,
    Pending,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct DataKey {
    purpose: DataKeyPurpose,
    /// Counted from 1 for each purpose.
    kid: i64,
    state: DataKeyState,
    created_at: Text<Timestamp>,
    /// When a replaced key's grace ends. A sealing key stays listed until nothing is left under it.
    expires_at: Option<Text<Timestamp>>,
}

impl From<(Purpose, SealedKey)> for DataKey {
    fn from((purpose, key): (Purpose, SealedKey)) -> Self {
        let state = match key.expires_at {
            Some(_) => DataKeyState::Replaced,
            None if key.is_pending => DataKeyState::Pending,
            None => DataKeyState::Current,
        };
        let (created_at, expires_at) = (Text(key.created_at), key.expires_at.map(Text));
        Self { purpose: purpose.into(), kid: key.key_id, state, created_at, expires_at }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct DataKeyRequest {
    purpose: DataKeyPurpose,
    /// How long values under the old key stay good: 0 after a leak. Unless given, it is as long as any of them
    /// lives. Not for `sealing` or `guard`.
    grace_seconds: Option<Within<0, { 180 * 86_400 }>>,
}

#[derive(Object)]
struct CreatedDataKey {
    kid: i64,
}

pub(super) struct DataKeysApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Keys")]
impl DataKeysApi {
    /// List a site's data keys
    #[oai(path = "/:site/data-keys", method = "get", operation_id = "list_data_keys")]
    async fn list(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<List<DataKey>>> {
        let keys = admin.broker.data_keys.list(&admin.site::<Read>(site).await?).await?;
        Ok(Json(List { items: keys.into_iter().map(DataKey::from).collect(), next: None }))
    }

    /// Replace a data key
    ///
    /// It takes about a second. Replacing `guard` forgets the site's failure counts and ends its device tokens.
    ///
    /// Refusals: `conflict`.
    #[oai(path = "/:site/data-keys", method = "post", operation_id = "replace_data_key")]
    async fn replace(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        body: Body<DataKeyRequest>,
    ) -> Result<Created<CreatedDataKey>> {
        let access = admin.site::<Destroy>(site).await?;
        let DataKeyRequest { purpose, grace_seconds } = body.read()?;
        Ok(Created(CreatedDataKey {
            kid: admin.broker.data_keys.replace(&access, purpose.into(), grace_seconds.map(Into::into)).await?,
        }))
    }
}
