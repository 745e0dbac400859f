//! One-time links: invitations to enrol, and grants of a device token.

use secrecy::{ExposeSecret, SecretString};
use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, Base, Clock, Destroy, Error, LiveSite, Read, Result, SiteCaller, bearer, lock_account,
};
use crate::protocol::Origin;
use crate::protocol::guard::{GRANT_LIFETIME, Lane};
use crate::protocol::time::{Timestamp, days};
use crate::protocol::token::DeviceToken;
use crate::store::{Invitation, Page, Paging, Store, Withdrawal, read_counter};

pub(crate) struct Link {
    pub(crate) secret: SecretString,
    pub(crate) url: SecretString,
    pub(crate) expires_at: Timestamp,
    /// Why `url` cannot work as the site is set up, and what can.
    pub(crate) notice: Option<&'static str>,
}

const NO_HOSTED_ENROLMENT: &str = "The link will not work while the site has hosted_login off. Turn that on, or have \
    an OpenID Connect client send `invitation` in its authorization request, or enrol through the site API.";

pub(crate) struct Invitations {
    store: Store,
    clock: Clock,
    login_origin: Origin,
}

impl Invitations {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), login_origin: base.login_origin.clone() }
    }

    /// With `account`, the invitation enrols that account again, and ends the earlier ones as a withdrawal does.
    pub(crate) async fn invite(&self, caller: SiteCaller<'_, Destroy>, account: Option<Uuid>) -> Result<(Uuid, Link)> {
        let site = caller.site();
        let (invited_by, certificate_id) = caller.inviter(account.is_some())?;
        let tx = self.store.begin().await?;
        if let Some(id) = account {
            lock_account(&tx, site, id, &self.clock).await?;
            tx.invitations(site.id).withdraw(Withdrawal::ForAccount(id)).await?;
        }
        let (secret, digest) = bearer::mint("hki");
        let invitation = Invitation {
            id: Uuid::now_v7(),
            site_id: site.id,
            digest,
            certificate_id,
            account_id: account,
            names_account: account.is_some(),
            invited_by,
            is_taken_up: false,
            expires_at: self.clock.now() + days(7),
        };
        tx.insert(&invitation).await?;
        caller
            .by()
            .did("invitation.create")
            .to(account)
            .with(json!({ "invitation": invitation.id }))
            .record(&tx)
            .await?;
        tx.commit().await?;
        let url = bearer::link(&format!("{}/enrol#site={}&invitation=", self.login_origin, site.id), &secret);
        let notice = (!site.policy.hosted_login).then_some(NO_HOSTED_ENROLMENT);
        Ok((invitation.id, Link { secret, url, expires_at: invitation.expires_at, notice }))
    }

    pub(crate) async fn list(&self, access: &Access<Read>, paging: Paging) -> Result<Page<Invitation>> {
        Ok(self.store.invitations(access.site().id).outstanding(paging, self.clock.now()).await?)
    }

    /// A key that was enrolled with the invitation, and has not logged in yet, ends with it.
    pub(crate) async fn withdraw(&self, access: &Access<Destroy>, id: Uuid) -> Result<()> {
        let site = access.site().id;
        // An unknown id is refused without a transaction, which would hold up logins.
        self.store.invitations(site).get(id).await?.ok_or_else(|| Error::not_found("invitation"))?;
        let tx = self.store.begin().await?;
        let ended = tx.invitations(site).withdraw(Withdrawal::One(id)).await?.pop();
        let account = ended.ok_or_else(|| Error::not_found("invitation"))?.account_id;
        access.by().did("invitation.withdraw").to(account).with(json!({ "invitation": id })).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// A grant takes one login past the strangers' queue. It is no credential: the key or password
    /// is needed all the same.
    pub(crate) async fn grant_device(&self, caller: SiteCaller<'_, Destroy>, account: Uuid) -> Result<Link> {
        let site = caller.site();
        let tx = self.store.begin().await?;
        let account = lock_account(&tx, site, account, &self.clock).await?;
        caller.by().did("account.grant_device").to(account.id).record(&tx).await?;
        tx.commit().await?;
        let grant =
            DeviceToken { device: Uuid::new_v4(), is_grant: true, expires_at: self.clock.now() + GRANT_LIFETIME };
        let secret = SecretString::from(grant.sign(&site.keys.device.newest, account.holder()));
        let url = bearer::link(&format!("{}/device#site={}&grant=", self.login_origin, site.id), &secret);
        Ok(Link { secret, url, expires_at: grant.expires_at, notice: None })
    }

    /// Whether its account's next login would get past the strangers' queue with this grant.
    pub(crate) async fn is_usable_grant(&self, site: &LiveSite, grant: &SecretString) -> Result<bool> {
        let Some(id) = DeviceToken::named_account(grant.expose_secret()) else { return Ok(false) };
        let (account, now) = (self.store.accounts(site.id).get(id).await?, self.clock.now());
        let holder = account.filter(|account| !account.has_lapsed(now)).map(|account| account.holder());
        let token =
            holder.and_then(|holder| DeviceToken::verify(grant.expose_secret(), &site.keys.device, holder, now));
        let Some(token) = token else { return Ok(false) };
        let counter = read_counter(&self.store, token.counter(&site.keys), now).await?;
        Ok(site.policy.guard.admit(Lane::Grant, counter, now).is_ok())
    }
}
