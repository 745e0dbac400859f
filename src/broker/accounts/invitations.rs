//! One-time links: invitations to enrol, and grants of a device token.

use std::sync::Arc;

use secrecy::{ExposeSecret, SecretString};
use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, Addressee, Base, Clock, Code, Destroy, Error, LiveSite, Read, Result, SiteCaller, bearer, lock_account,
};
use crate::broker::mail::{Mail, Outbox};
use crate::broker::people::People;
use crate::mail::Topic;
use crate::protocol::guard::{GRANT_LIFETIME, Lane};
use crate::protocol::time::{Timestamp, days};
use crate::protocol::token::DeviceToken;
use crate::protocol::verdict::Status;
use crate::protocol::{Handle, Origin};
use crate::store::{Account, Invitation, LinkKind, Page, Paging, Share, Store, Withdrawal, read_counter};

pub(crate) struct Link {
    pub(crate) secret: SecretString,
    pub(crate) url: SecretString,
    pub(crate) expires_at: Timestamp,
}

/// What using a link would do.
pub(crate) struct LinkPreview {
    pub(crate) kind: LinkKind,
    /// `None` if it makes a new one.
    pub(crate) account: Option<Account>,
    pub(crate) may_set_password: bool,
    /// It is an undo link, and another account has verified its address since.
    pub(crate) is_address_taken: bool,
    /// The origin to lead the user to afterwards.
    pub(crate) return_to: Option<String>,
}

pub(in crate::broker) fn no_invitation() -> Error {
    Code::Forbidden.because("The invitation is unknown, has expired or has been used. Ask the site for a new one.")
}

/// The link with this secret, if it can be used, and the account that it names or last made.
pub(in crate::broker) async fn open_link(
    store: &Store,
    site: &LiveSite,
    secret: &str,
    now: Timestamp,
) -> Result<(Invitation, Option<Account>)> {
    let link =
        store.invitations(site.id).open_by_digest(bearer::digest(secret), now).await?.ok_or_else(no_invitation)?;
    let account = match link.account_id {
        Some(id) => store.accounts(site.id).get(id).await?,
        None => None,
    };
    if link.names_account && account.is_none() { Err(no_invitation()) } else { Ok((link, account)) }
}

/// A hold works through the key's generation. So a held owner may not trade the key for a password on their own.
pub(in crate::broker) fn may_set_password(link: &Invitation, account: &Account) -> bool {
    let is_held_to_key = account.status == Status::Held && account.holding().is_some();
    link.names_account && account.username.is_some() && (link.kind == LinkKind::Invitation || !is_held_to_key)
}

pub(crate) struct Invitations {
    store: Store,
    clock: Clock,
    login_origin: Origin,
    people: Arc<People>,
    outbox: Arc<Outbox>,
}

impl Invitations {
    pub(in crate::broker) fn new(base: &Base, people: Arc<People>, outbox: Arc<Outbox>) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            login_origin: base.login_origin.clone(),
            people,
            outbox,
        }
    }

    /// With `account`, the invitation enrols that account again, and ends the earlier ones as a withdrawal does.
    /// With `to` it is mailed as well, and its use gives the account that address.
    pub(crate) async fn invite(
        &self,
        caller: SiteCaller<'_, Destroy>,
        account: Option<Uuid>,
        mut to: Option<Addressee>,
    ) -> Result<(Uuid, Link)> {
        let site = caller.site();
        let (invited_by, certificate_id) = caller.inviter(account.is_some() || to.is_some())?;
        let tx = self.store.begin().await?;
        if let Some(id) = account {
            lock_account(&tx, site, id, &self.clock).await?;
            tx.invitations(site.id).withdraw(Withdrawal::ForAccount(id)).await?;
            if let Some(to) = to.as_mut().filter(|to| to.language.is_none()) {
                to.language = site.read_profile(&tx, id, self.clock.now()).await?.language;
            }
        }
        let (secret, digest) = bearer::mint("hki");
        let url = bearer::enrol_link(&self.login_origin, site.id, to.as_ref().and_then(|to| to.language), &secret);
        let plain = Invitation::new(LinkKind::Invitation, site.id, account, digest, self.clock.now() + days(7));
        let addressee = to.as_ref().map(|to| self.outbox.seal(plain.id.as_bytes(), to));
        let invitation = Invitation { certificate_id, invited_by, addressee, ..plain };
        tx.insert(&invitation).await?;
        if let Some(to) = &to {
            self.people.require_free(&tx, site, &to.email, account).await?;
            let topic = Topic::Invitation { link: url.expose_secret() };
            self.outbox.post(&tx, site, Mail { topic, to, account, share: Share::Tenant }).await?;
        }
        let detail = json!({ "invitation": invitation.id });
        caller.by().did("invitation.create").to(account).with(detail).record(&tx).await?;
        tx.commit().await?;
        Ok((invitation.id, Link { secret, url, expires_at: invitation.expires_at }))
    }

    /// Each comes with the address that its use would give the account.
    pub(crate) async fn list(
        &self,
        access: &Access<Read>,
        account: Option<Uuid>,
        paging: Paging,
    ) -> Result<Page<(Invitation, Option<Addressee>)>> {
        let page = self.store.invitations(access.site().id).outstanding(account, paging, self.clock.now()).await?;
        Ok(page.map(|row| (row.clone(), self.outbox.addressee_of(&row))))
    }

    /// It spends nothing.
    pub(crate) async fn preview(&self, site: &LiveSite, secret: &str) -> Result<LinkPreview> {
        let (link, account) = open_link(&self.store, site, secret, self.clock.now()).await?;
        let origins: Vec<_> = site.origins_with(&self.store.clients(site.id).all().await?).collect();
        let may_set_password =
            site.policy.password_login && account.as_ref().is_some_and(|it| may_set_password(&link, it));
        let holder = match self.outbox.addressee_of(&link).filter(|_| link.kind == LinkKind::Undo) {
            Some(to) => self.store.people(site.id).verified_by(site.address_hashes(&to.email)).await?,
            None => None,
        };
        let is_address_taken = holder.is_some() && holder != link.account_id;
        let return_to = link.return_to.filter(|origin| origins.contains(origin)).or_else(|| origins.into_iter().next());
        Ok(LinkPreview {
            kind: link.kind,
            account: account.filter(|_| link.names_account),
            may_set_password,
            is_address_taken,
            return_to,
        })
    }

    /// Refuses unless the key under `handle` was enrolled with this link, and has yet to log in.
    pub(crate) async fn require_first_login(&self, site: &LiveSite, secret: &str, handle: &Handle) -> Result<()> {
        let (link, account) = open_link(&self.store, site, secret, self.clock.now()).await?;
        let is_its_key =
            account.is_some_and(|it| it.awaits_first_login && it.handle.as_deref() == Some(handle.as_bytes()));
        if link.is_taken_up && is_its_key { Ok(()) } else { Err(no_invitation()) }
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
        Ok(Link { secret, url, expires_at: grant.expires_at })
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
