//! The replies to a user on the broker's own pages.

use poem_openapi::Object;
use uuid::Uuid;

use crate::broker::{Broker, LiveSite, OwnView, Owner, Result};
use crate::http::kinds;
use crate::http::shapes::account::Account;
use crate::http::shapes::login::{Admitted, KeyReport};
use crate::http::text::{Text, revealed};
use crate::protocol::time::Timestamp;
use crate::store::{ProviderSession, Session};

/// The user is in. In an authorization request, the browser has the cookie that completes it.
#[derive(Object)]
pub(in crate::http::login) struct PageAdmitted {
    account_id: Uuid,
    /// The device token to send with this user's next login.
    device: Text<kinds::DeviceText>,
    /// For `Halfkey-Account`. It lasts 30 minutes, and is no session token.
    account_token: Text<kinds::SessionText>,
    /// The site requires an address, and the account has no verified one.
    needs_email: bool,
}

impl PageAdmitted {
    /// `entry` must be from a login on the broker's own origin.
    pub(in crate::http::login) async fn of(broker: &Broker, site: &LiveSite, entry: Admitted) -> Result<Self> {
        let account_token = revealed(broker.callers.account_token(site, entry.session_token())?);
        let needs_email = broker.people.lacks_address(site, entry.account_id).await?;
        Ok(Self { account_id: entry.account_id, device: entry.device, account_token, needs_email })
    }
}

#[derive(Object)]
pub(in crate::http::login) struct PageLogin {
    #[oai(flatten)]
    pub(in crate::http::login) admitted: PageAdmitted,
    #[oai(flatten)]
    pub(in crate::http::login) key: KeyReport,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(super) struct OwnSession {
    id: Uuid,
    created_at: Text<Timestamp>,
    expires_at: Text<Timestamp>,
    /// Known for a login by OpenID Connect.
    browser: Option<Text<kinds::BrowserName>>,
    system: Option<Text<kinds::SystemName>>,
}

impl From<(Session, Option<ProviderSession>)> for OwnSession {
    fn from((session, provider): (Session, Option<ProviderSession>)) -> Self {
        let (browser, system) = provider.map(|it| (it.browser, it.system)).unwrap_or_default();
        Self {
            id: session.id,
            created_at: Text(session.created_at),
            expires_at: Text(session.expires_at),
            browser: browser.map(Into::into),
            system: system.map(Into::into),
        }
    }
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(super) struct OwnAccount {
    account_id: Uuid,
    /// The caller's.
    session_id: Uuid,
    name: Option<Text<kinds::FullName>>,
    email: Option<Text<kinds::Mailbox>>,
    email_verified: bool,
    /// The address whose code can still be typed.
    pending_email: Option<Text<kinds::Mailbox>>,
    username: Option<Text<kinds::Login>>,
    has_password: bool,
    has_key: bool,
    created_at: Text<Timestamp>,
    /// The newest 100, newest first. Without `account_page`, the caller's alone.
    sessions: Vec<OwnSession>,
}

impl OwnAccount {
    pub(super) async fn of(broker: &Broker, owner: &Owner) -> Result<Self> {
        let OwnView { view, pending, sessions } = broker.own_accounts.get(owner).await?;
        let (account, profile) = (view.account, view.profile);
        Ok(Self {
            account_id: account.id,
            session_id: owner.session(),
            name: profile.name.map(Into::into),
            email: profile.email.map(|email| email.as_str().into()),
            email_verified: profile.email_verified,
            pending_email: pending.map(|to| to.email.as_str().into()),
            username: account.username.map(Into::into),
            has_password: account.password_recipe.is_some(),
            has_key: account.handle.is_some(),
            created_at: Text(account.created_at),
            sessions: sessions.into_iter().map(Into::into).collect(),
        })
    }
}

#[derive(Object)]
pub(super) struct AccountEvent {
    pub(super) at: Text<Timestamp>,
    pub(super) action: Text<kinds::AuditAction>,
}

#[derive(Object)]
pub(super) struct AccountExport {
    pub(super) site_name: Text<kinds::Title>,
    pub(super) account: Account,
    pub(super) sessions: Vec<OwnSession>,
    /// The audit log's newest 1,000 entries about the account.
    pub(super) history: Vec<AccountEvent>,
}
