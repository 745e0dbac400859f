//! One-time links: invitations to enrol, and grants of a device token.

use serde_json::json;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::accounts::lock_account;
use super::{Access, Broker, Code, Error, LiveSite, Result, bearer};
use crate::clock;
use crate::protocol::guard::GRANT_LIFETIME;
use crate::protocol::time::{Timestamp, days};
use crate::protocol::token::DeviceToken;
use crate::store::{Invitation, Page, Paging, Withdrawal};

/// The secret is in the URL's fragment, which no server or proxy logs.
pub(crate) struct Link {
    pub(crate) secret: Zeroizing<String>,
    pub(crate) url: String,
    pub(crate) expires_at: Timestamp,
    /// Why `url` cannot work as the site is set up, and what can.
    pub(crate) notice: Option<&'static str>,
}

const NO_HOSTED_ENROLMENT: &str = "The link will not work while the site has hosted_login off. Turn that on, or have \
    an OpenID Connect client send `invitation` in its authorization request, or enrol through the site API.";

pub(super) fn refusal() -> Error {
    Code::Forbidden.because("The invitation is unknown, has expired or has been used. Ask the site for a new one.")
}

impl Broker {
    /// With `account`, the invitation enrols that account again, and ends the earlier ones as a withdrawal does.
    pub(crate) async fn invite(&self, access: &Access, account: Option<Uuid>) -> Result<(Uuid, Link)> {
        let site = access.site();
        let tx = self.store.begin().await?;
        if let Some(id) = account {
            access.require_reenrol()?;
            lock_account(&tx, site, id).await?;
            tx.withdraw_invitations(Withdrawal::ForAccount(id)).await?;
        }
        let (secret, digest) = bearer::mint("hki");
        let invitation = Invitation {
            id: Uuid::now_v7(),
            site_id: site.id,
            digest,
            certificate_id: access.certificate(),
            account_id: account,
            names_account: account.is_some(),
            invited_by: access.actor().map(super::Actor::id),
            is_taken_up: false,
            expires_at: clock::now() + days(7),
        };
        tx.insert(&invitation).await?;
        tx.record(access.by().did("invitation.create").to(account).with(json!({ "invitation": invitation.id })))
            .await?;
        tx.commit().await?;
        let url = format!("{}/enrol#site={}&invitation={}", self.login_origin, site.id, *secret);
        let notice = (!site.policy.hosted_login).then_some(NO_HOSTED_ENROLMENT);
        Ok((invitation.id, Link { secret, url, expires_at: invitation.expires_at, notice }))
    }

    pub(super) async fn valid_invitation(&self, site: &LiveSite, secret: &str) -> Result<Invitation> {
        self.store.invitation(site.id, bearer::digest(secret), clock::now()).await?.ok_or_else(refusal)
    }

    pub(crate) async fn invitations(&self, access: &Access, paging: Paging) -> Result<Page<Invitation>> {
        Ok(self.store.invitations(access.site().id, paging, clock::now()).await?)
    }

    /// A key that was enrolled with the invitation, and has not logged in yet, ends with it.
    pub(crate) async fn withdraw_invitation(&self, access: &Access, id: Uuid) -> Result<()> {
        let own = self.store.get::<Invitation>(id).await?.filter(|row| row.site_id == access.site().id);
        own.ok_or_else(|| Error::not_found("invitation"))?;
        let tx = self.store.begin().await?;
        let ended = tx.withdraw_invitations(Withdrawal::One(id)).await?.pop();
        let account = ended.ok_or_else(|| Error::not_found("invitation"))?.account_id;
        tx.record(access.by().did("invitation.withdraw").to(account).with(json!({ "invitation": id }))).await?;
        Ok(tx.commit().await?)
    }

    /// A grant takes one login past the strangers' queue. It is no credential: the key or password
    /// is needed all the same.
    pub(crate) async fn grant_device(&self, access: &Access, account: Uuid) -> Result<Link> {
        let site = access.site();
        let tx = self.store.begin().await?;
        let account = lock_account(&tx, site, account).await?;
        tx.record(access.by().did("account.grant_device").to(account.id)).await?;
        tx.commit().await?;
        let grant = DeviceToken { device: Uuid::new_v4(), is_grant: true, expires_at: clock::now() + GRANT_LIFETIME };
        let secret = Zeroizing::new(grant.sign(&site.keys.device.newest, account.holder()));
        let url = format!("{}/device#site={}&grant={}", self.login_origin, site.id, *secret);
        Ok(Link { secret, url, expires_at: grant.expires_at, notice: None })
    }
}
