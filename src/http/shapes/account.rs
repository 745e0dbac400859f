//! Accounts, their sessions and their one-time links.

use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Enum, Object};
use serde::Deserialize;
use uuid::Uuid;

use crate::broker::{self, AccountView, KeyState, Link};
use crate::http::text::{Text, revealed};
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::{self, KeyAge, Refusal, Renewal};
use crate::store;

/// A `held` account logs in while its key is active, and is not renewed.
#[derive(Enum, Deserialize)]
#[oai(rename_all = "snake_case", remote = "verdict::Status")]
#[serde(rename_all = "snake_case")]
enum AccountStatus {
    Active,
    Held,
    Disabled,
}

/// Where the newest key that the account was issued stands. A password account has `none`.
#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum AccountKeyState {
    Current,
    Active,
    Inactive,
    Terminated,
    None,
}

/// A login's `key_state`, or the code that it is refused with.
#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum NextLogin {
    Current,
    Renewed,
    RenewalWithheld,
    KeyExpired,
    AccountDisabled,
    AccountExpired,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Account {
    id: Uuid,
    site_id: Uuid,
    status: AccountStatus,
    key_state: AccountKeyState,
    /// The newest generation that the account has proved. Example: `7`
    generation: Option<i64>,
    /// The newest generation that the account was issued. It is ahead of `generation` from a renewal until
    /// the next login. Example: `8`
    issued_generation: Option<i64>,
    /// What a login with the key in `key_state` would come to now. Absent if the account has no key.
    next_login: Option<NextLogin>,
    /// In canonical form. An account that has only ever had a keyring has none. Example: `user@shop.example`
    username: Option<String>,
    has_password: bool,
    created_at: Text<Timestamp>,
    expires_at: Option<Text<Timestamp>>,
    /// When the account goes, unless it logs in first.
    lapses_at: Option<Text<Timestamp>>,
    reinstated_until: Option<Text<Timestamp>>,
    /// To within a minute.
    last_login_at: Option<Text<Timestamp>>,
}

impl From<AccountView> for Account {
    fn from(AccountView { account, key_state, next_login }: AccountView) -> Self {
        Self {
            id: account.id,
            site_id: account.site_id,
            status: account.status.into(),
            key_state: match key_state {
                KeyState::InArray(KeyAge::Current) => AccountKeyState::Current,
                KeyState::InArray(KeyAge::Active) => AccountKeyState::Active,
                KeyState::InArray(KeyAge::Inactive) => AccountKeyState::Inactive,
                KeyState::Terminated => AccountKeyState::Terminated,
                KeyState::None => AccountKeyState::None,
            },
            generation: account.proved_generation,
            issued_generation: account.issued_generation,
            next_login: next_login.map(|verdict| match verdict {
                Ok(Renewal::NotNeeded) => NextLogin::Current,
                Ok(Renewal::Due) => NextLogin::Renewed,
                Ok(Renewal::Withheld) => NextLogin::RenewalWithheld,
                Err(Refusal::KeyExpired) => NextLogin::KeyExpired,
                Err(Refusal::Disabled) => NextLogin::AccountDisabled,
                Err(Refusal::Expired) => NextLogin::AccountExpired,
            }),
            username: account.username,
            has_password: account.password_recipe.is_some(),
            created_at: Text(account.created_at),
            expires_at: account.expires_at.map(Text),
            lapses_at: account.lapses_at.map(Text),
            reinstated_until: account.reinstated_until.map(Text),
            last_login_at: account.last_login_at.map(Text),
        }
    }
}

/// A field that is left out stays as it is.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct AccountChange {
    status: Option<AccountStatus>,
    /// Null lifts the expiry.
    #[oai(nullable)]
    #[serde(default)]
    expires_at: MaybeUndefined<Text<Timestamp>>,
}

impl From<AccountChange> for broker::AccountChange {
    fn from(change: AccountChange) -> Self {
        Self { status: change.status.map(Into::into), expires_at: change.expires_at.map_value(|at| at.0).into() }
    }
}

#[derive(Object)]
pub(in crate::http) struct Session {
    id: Uuid,
    created_at: Text<Timestamp>,
    expires_at: Text<Timestamp>,
}

impl From<store::Session> for Session {
    fn from(session: store::Session) -> Self {
        Self { id: session.id, created_at: Text(session.created_at), expires_at: Text(session.expires_at) }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct InvitationRequest {
    /// The account to enrol again. Without it, the invitation makes one new account.
    pub(in crate::http) account_id: Option<Uuid>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Invitation {
    id: Uuid,
    /// Shown once. It is spent by the first login with the new key. Example: `hki_5Zr0…`
    invitation: String,
    /// The link to send. Example: `https://login.example/enrol#site=01b8dac5-…&invitation=hki_5Zr0…`
    url: String,
    expires_at: Text<Timestamp>,
    /// Present when `url` cannot work yet: why, and what to do. Example: `The link will not work while…`
    notice: Option<String>,
}

impl From<(Uuid, Link)> for Invitation {
    fn from((id, link): (Uuid, Link)) -> Self {
        let notice = link.notice.map(str::to_owned);
        Self {
            id,
            invitation: revealed(link.secret),
            url: revealed(link.url),
            expires_at: Text(link.expires_at),
            notice,
        }
    }
}

#[derive(Object)]
pub(in crate::http) struct DeviceGrant {
    /// A login may send this as its `device`, once. Example: `AQAAAAEAAAG5…`
    grant: String,
    /// The link to send. Example: `https://login.example/device#site=01b8dac5-…&grant=AQAAAAEAAAG5…`
    url: String,
    expires_at: Text<Timestamp>,
}

impl From<Link> for DeviceGrant {
    fn from(link: Link) -> Self {
        Self { grant: revealed(link.secret), url: revealed(link.url), expires_at: Text(link.expires_at) }
    }
}
