//! Accounts, their sessions and their one-time links.

use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Enum, Object};
use serde::Deserialize;
use uuid::Uuid;

use super::mail::addressee;
use crate::broker::{self, AccountView, Broker, Destroy, KeyState, Link, ProfileChange, Result, SiteCaller};
use crate::http::kinds;
use crate::http::text::{Text, each, revealed};
use crate::mail::Language;
use crate::protocol::email::EmailAddress;
use crate::protocol::name::Name;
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

/// What a login with the account's key would come to now: its `key_state`, or the code that it is refused with.
/// An account that has no key has none.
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
    /// The newest generation that the account has proved.
    generation: Option<i64>,
    /// The newest generation that the account was issued. It is ahead of `generation` from a renewal until
    /// the next login.
    issued_generation: Option<i64>,
    next_login: Option<NextLogin>,
    /// In canonical form. An account that has only ever had a keyring has none.
    username: Option<Text<kinds::Login>>,
    /// What OpenID Connect calls it: its `username`, or else one that is made from its id.
    preferred_username: Text<kinds::Login>,
    has_password: bool,
    name: Option<Text<kinds::FullName>>,
    /// In lower case, with its domain in ASCII.
    email: Option<Text<kinds::Mailbox>>,
    /// Only a verified address gets mail, and recovers the account.
    email_verified: bool,
    /// The language of its mail.
    language: Option<Text<kinds::LanguageTag>>,
    external_id: Option<Text<kinds::ExternalId>>,
    groups: Vec<Text<kinds::Group>>,
    created_at: Text<Timestamp>,
    expires_at: Option<Text<Timestamp>>,
    /// When the account goes, unless it logs in first.
    lapses_at: Option<Text<Timestamp>>,
    reinstated_until: Option<Text<Timestamp>>,
    /// To within a minute.
    last_login_at: Option<Text<Timestamp>>,
}

impl From<AccountView> for Account {
    fn from(AccountView { account, profile, key_state, next_login }: AccountView) -> Self {
        Self {
            id: account.id,
            site_id: account.site_id,
            preferred_username: account.preferred_username().into(),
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
            username: account.username.map(Into::into),
            has_password: account.password_recipe.is_some(),
            name: profile.name.map(Into::into),
            email: profile.email.map(|email| email.as_str().into()),
            email_verified: profile.email_verified,
            language: profile.language.map(|language| language.as_str().into()),
            external_id: profile.external_id.map(Into::into),
            groups: each(profile.groups),
            created_at: Text(account.created_at),
            expires_at: account.expires_at.map(Text),
            lapses_at: account.lapses_at.map(Text),
            reinstated_until: account.reinstated_until.map(Text),
            last_login_at: account.last_login_at.map(Text),
        }
    }
}

/// A field that is left out stays as it is, and null clears one. Whoever chooses an account's address can take the
/// account, so `email`, `email_verified` and `groups` need `may_reenrol`, or a member's fresh sign-in.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct AccountChange {
    status: Option<AccountStatus>,
    /// Null lifts the expiry.
    #[oai(nullable)]
    #[serde(default)]
    expires_at: MaybeUndefined<Text<Timestamp>>,
    /// 1 to 200 characters.
    #[oai(nullable)]
    #[serde(default)]
    name: MaybeUndefined<Text<Name>>,
    /// Another address clears `email_verified`, unless that is given too.
    #[oai(nullable)]
    #[serde(default)]
    email: MaybeUndefined<Text<EmailAddress>>,
    /// On the caller's own word. A verified address is unique in its site.
    email_verified: Option<bool>,
    /// Mail is in `en`, `de`, `fr`, `es` or `ja`. Any other tag means `en`.
    #[oai(nullable)]
    #[serde(default)]
    language: MaybeUndefined<Text<Language>>,
    /// 1 to 255 characters, kept exactly, and unique in the site.
    #[oai(nullable)]
    #[serde(default)]
    external_id: MaybeUndefined<Text<kinds::ExternalId>>,
    /// At most 100 names of 1 to 200 characters, in place of the present ones.
    #[oai(nullable)]
    #[serde(default)]
    #[oai(validator(max_items = 100))]
    groups: MaybeUndefined<Vec<Text<Name>>>,
}

impl From<AccountChange> for broker::AccountChange {
    fn from(change: AccountChange) -> Self {
        let groups: Option<Option<Vec<_>>> = change.groups.into();
        let profile = ProfileChange {
            name: change.name.map_value(|it| it.0).into(),
            email: change.email.map_value(|it| it.0).into(),
            email_verified: change.email_verified,
            language: change.language.map_value(|it| it.0).into(),
            external_id: change.external_id.map_value(String::from).into(),
            groups: groups.map(|names| names.into_iter().flatten().map(|it| it.0).collect()),
        };
        Self {
            status: change.status.map(Into::into),
            expires_at: change.expires_at.map_value(|at| at.0).into(),
            profile,
        }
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
    account_id: Option<Uuid>,
    /// Mails the link there too. Its use makes this the account's verified address, so it needs `may_reenrol`.
    email: Option<Text<EmailAddress>>,
    /// The language of the mail, and of the account's later ones.
    language: Option<Text<Language>>,
}

impl InvitationRequest {
    pub(in crate::http) async fn run(self, broker: &Broker, caller: SiteCaller<'_, Destroy>) -> Result<Invitation> {
        let (id, link) =
            broker.invitations.invite(caller, self.account_id, addressee(self.email, self.language)).await?;
        Ok(Invitation {
            id,
            invitation: revealed(link.secret),
            url: revealed(link.url),
            expires_at: Text(link.expires_at),
            notice: None,
        })
    }
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Invitation {
    id: Uuid,
    /// Shown once. It is spent by the first login with the new key.
    invitation: Text<kinds::InvitationToken>,
    /// The link to send.
    url: Text<kinds::Link>,
    expires_at: Text<Timestamp>,
    /// Never present, since the link works on every site.
    notice: Option<Text<kinds::Cause>>,
}

#[derive(Object)]
pub(in crate::http) struct DeviceGrant {
    /// A login may send this as its `device`, once.
    grant: Text<kinds::DeviceText>,
    /// The link to send.
    url: Text<kinds::Link>,
    expires_at: Text<Timestamp>,
}

impl From<Link> for DeviceGrant {
    fn from(link: Link) -> Self {
        Self { grant: revealed(link.secret), url: revealed(link.url), expires_at: Text(link.expires_at) }
    }
}
