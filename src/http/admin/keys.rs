//! A site's Secret keys and session key.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, KeyView, Read, Result};
use crate::http::number::Within;
use crate::http::payload::{Body, Created};
use crate::http::shapes::list::List;
use crate::http::text::Text;
use crate::protocol::data_keys::Purpose;
use crate::protocol::policy::Policy;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::KeyAge;

#[derive(Enum)]
#[oai(rename_all = "snake_case", remote = "KeyAge")]
enum KeyState {
    Current,
    Active,
    Inactive,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(super) struct Key {
    /// Counted from 1, and never reused.
    generation: i64,
    /// Its place in the array.
    index: u64,
    state: KeyState,
    created_at: Text<Timestamp>,
    /// How many accounts have this as the newest key that they were issued.
    accounts: u64,
    /// How many of `accounts` are held. They are not renewed, and cannot log in once the key is inactive.
    held: u64,
    /// How many of `accounts` its destruction will terminate: those that have no password.
    will_terminate: u64,
    /// How many accounts proved this key last, and were issued a newer one that their owners may not have saved.
    may_terminate: u64,
    /// When it becomes inactive on the present schedule.
    inactive_at: Option<Text<Timestamp>>,
    /// When it is destroyed on the present schedule. Both dates are absent while the array is longer than
    /// `max_keys`, since scheduled rotations then wait.
    destroyed_at: Option<Text<Timestamp>>,
}

impl From<KeyView> for Key {
    fn from(key: KeyView) -> Self {
        Self {
            generation: key.generation,
            index: key.index as u64,
            state: key.age.into(),
            created_at: Text(key.created_at),
            accounts: key.accounts,
            held: key.held,
            will_terminate: key.terminations.will,
            may_terminate: key.terminations.may,
            inactive_at: key.inactive_at.map(Text),
            destroyed_at: key.destroyed_at.map(Text),
        }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct RotationRequest {
    /// The `accounts` of `would_terminate_accounts`, to go ahead all the same.
    confirm_terminations: Option<u64>,
}

#[derive(Object)]
struct RotationPreview {
    keys_destroyed: u64,
    /// Accounts that lose the newest key that they were issued.
    will_terminate: u64,
    /// Accounts that lose only the newest key that they proved.
    may_terminate: u64,
    /// The sum of those two, which the rotation must repeat unless it is 0.
    confirm_terminations: u64,
    accounts_made_inactive: u64,
    /// Accounts that can log in now, and would then get `key_expired`.
    accounts_shut_out: u64,
    /// Those of `accounts_shut_out` that are held, which no reinstatement lets in.
    held_accounts_shut_out: u64,
}

#[derive(Object)]
struct Rotation {
    generation: i64,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct SessionKeyRequest {
    /// How long the present sessions go on: 0, unless given, to 2,592,000 (30 days).
    grace_seconds: Option<Within<0, { Policy::LONGEST_SESSION_SECONDS }, 3600>>,
}

#[derive(Object)]
struct SessionKey {
    /// The `kid` of new session tokens.
    kid: i64,
}

pub(super) struct KeysApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Keys")]
impl KeysApi {
    /// List a site's Secret keys
    ///
    /// The whole array, newest first.
    #[oai(path = "/:site/keys", method = "get", operation_id = "list_keys")]
    async fn list(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<List<Key>>> {
        let keys = admin.broker.rotation.key_array(&admin.site::<Read>(site).await?).await?;
        Ok(Json(List { items: keys.into_iter().map(Key::from).collect(), next: None }))
    }

    /// Rotate now
    ///
    /// Adds a generation, destroys those past `max_keys`, and starts the interval afresh.
    ///
    /// Refusals: `would_terminate_accounts`, `hsm_full`.
    #[oai(path = "/:site/rotations", method = "post", operation_id = "rotate")]
    async fn rotate(&self, admin: Admin, site: Path<Uuid>, body: Body<RotationRequest>) -> Result<Created<Rotation>> {
        let access = admin.site::<Destroy>(site).await?;
        Ok(Created(Rotation {
            generation: admin.broker.rotation.rotate(&access, body.read()?.confirm_terminations).await?,
        }))
    }

    /// Preview a rotation
    ///
    /// It changes nothing, so a viewer may ask too.
    #[oai(path = "/:site/rotation-preview", method = "get", operation_id = "preview_rotation")]
    async fn preview(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<RotationPreview>> {
        let preview = admin.broker.rotation.preview_rotation(&admin.site::<Read>(site).await?).await?;
        Ok(Json(RotationPreview {
            keys_destroyed: preview.keys_destroyed as u64,
            will_terminate: preview.terminations.will,
            may_terminate: preview.terminations.may,
            confirm_terminations: preview.terminations.sum(),
            accounts_made_inactive: preview.shift.made_inactive,
            accounts_shut_out: preview.shift.shut_out,
            held_accounts_shut_out: preview.shift.held_shut_out,
        }))
    }

    /// Replace the session key
    ///
    /// Every session of the site ends: at once, or when the grace period is over.
    #[oai(path = "/:site/session-keys", method = "post", operation_id = "replace_session_key")]
    async fn replace_session_key(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        body: Body<SessionKeyRequest>,
    ) -> Result<Created<SessionKey>> {
        let access = admin.site::<Destroy>(site).await?;
        let grace = body.read()?.grace_seconds.map_or(0, u32::from);
        Ok(Created(SessionKey { kid: admin.broker.data_keys.replace(&access, Purpose::Session, Some(grace)).await? }))
    }
}
