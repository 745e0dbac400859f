//! Putting mail in the outbox, sealed.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::limits::{self, Mail};
use crate::broker::base::{
    Addressee, Base, Clock, Code, INSTALLATION, InstallationKeys, LiveSite, Result, lock_tenant,
};
use crate::mail::{Letter, Sender};
use crate::protocol::Origin;
use crate::store::{Invitation, Outgoing, Share, Store, Tx};

/// What a row of the outbox keeps sealed.
#[derive(Serialize, Deserialize)]
pub(super) struct Contents {
    pub(super) letter: Letter,
    pub(super) problem: Option<String>,
}

pub(crate) struct Outbox {
    store: Store,
    clock: Clock,
    own_keys: Arc<InstallationKeys>,
    login_origin: Origin,
    has_server: bool,
}

impl Outbox {
    pub(in crate::broker) fn new(base: &Base, has_server: bool) -> Self {
        let (own_keys, login_origin) = (Arc::clone(&base.own_keys), base.login_origin.clone());
        Self { store: base.store.clone(), clock: base.clock.clone(), own_keys, login_origin, has_server }
    }

    pub(crate) fn has_server(&self) -> bool {
        self.has_server
    }

    pub(in crate::broker) fn require_server(&self) -> Result<()> {
        if self.has_server {
            return Ok(());
        }
        Err(Code::FeatureDisabled.because("This broker has no mail server. Its operator can set mail.url."))
    }

    /// Posts a mail in a site's name, or refuses it for a limit.
    pub(in crate::broker) async fn post(&self, tx: &Tx, site: &LiveSite, mail: Mail<'_>) -> Result<Uuid> {
        self.require_server()?;
        let clients = if site.origins.is_empty() { tx.clients(site.id).all().await? } else { Vec::new() };
        let sender = Sender {
            name: site.name.clone(),
            origin: site.origins_with(&clients).next(),
            colour: site.colour.clone(),
            logo_url: site.logo_path().map(|path| format!("{}{path}", self.login_origin)),
            broker: self.login_origin.host().to_owned(),
        };
        self.insert(tx, (site.tenant_id, Some(site.id)), &sender, mail).await
    }

    /// As [`post`](Self::post), but a limit or the lack of a server is no error. Returns whether the mail goes.
    pub(in crate::broker) async fn try_post(&self, tx: &Tx, site: &LiveSite, mail: Mail<'_>) -> Result<bool> {
        Self::went(self.post(tx, site, mail).await)
    }

    /// Whether a post succeeded, where only a failure of the store is an error.
    pub(in crate::broker) fn went(posted: Result<Uuid>) -> Result<bool> {
        match posted {
            Err(error) if matches!(error.code, Code::Throttled | Code::QuotaExceeded | Code::FeatureDisabled) => {
                Ok(false)
            }
            outcome => outcome.map(|_| true),
        }
    }

    /// Posts a mail about the console, in a tenant's name or with `None` in the operators'.
    pub(in crate::broker) async fn post_for_team(&self, tx: &Tx, tenant: Option<Uuid>, mail: Mail<'_>) -> Result<Uuid> {
        self.require_server()?;
        let name = match tenant {
            Some(id) => lock_tenant(tx, id).await?.name,
            None => "Halfkey".to_owned(),
        };
        let sender = Sender { name, broker: self.login_origin.host().to_owned(), ..Sender::default() };
        self.insert(tx, (tenant.unwrap_or(INSTALLATION), None), &sender, mail).await
    }

    async fn insert(&self, tx: &Tx, owner: (Uuid, Option<Uuid>), sender: &Sender, mail: Mail<'_>) -> Result<Uuid> {
        let ((tenant_id, site_id), id, now) = (owner, Uuid::now_v7(), self.clock.now());
        let mailbox = [site_id.unwrap_or(tenant_id).as_bytes(), limits::recipient(&mail).as_bytes()].concat();
        let letter = Letter::new(mail.topic, sender, mail.to.email.clone(), mail.to.language.unwrap_or_default());
        let row = Outgoing {
            id,
            tenant_id,
            site_id,
            account_id: mail.account,
            kind: mail.topic.name().to_owned(),
            share: mail.share,
            recipient: self.own_keys.data.counter_key("mailbox", &mailbox).to_vec(),
            sealed: Some(self.seal(id.as_bytes(), &Contents { letter, problem: None })),
            attempts: 0,
            created_at: now,
            due_at: Some(now),
            sent_at: None,
        };
        limits::require_room(tx, mail.topic, &row).await?;
        tx.insert(&row).await?;
        Ok(id)
    }

    /// Whether the tenant's quota leaves a visitor of this site a mail.
    pub(in crate::broker) async fn has_room_for_visitors(&self, site: &LiveSite) -> Result<bool> {
        let (quota, now) = (self.store.quota(site.tenant_id), self.clock.now());
        limits::is_within(site.limits().mails_per_day, Share::Visitor, |resource| quota.used(resource, now)).await
    }

    /// The address that using the link gives its account.
    pub(in crate::broker) fn addressee_of(&self, link: &Invitation) -> Option<Addressee> {
        self.open(link.id.as_bytes(), link.addressee.as_deref())
    }

    /// Seals a letter, or the addressee of an invitation or a member, to the `place` that names its row.
    pub(in crate::broker) fn seal(&self, place: &[u8], value: &impl Serialize) -> Vec<u8> {
        let plain = Zeroizing::new(serde_json::to_vec(value).unwrap_or_default());
        self.own_keys.data.sealing.seal(&[b"halfkey/1 mail", place], &plain)
    }

    pub(in crate::broker) fn open<T: DeserializeOwned>(&self, place: &[u8], sealed: Option<&[u8]>) -> Option<T> {
        let plain = self.own_keys.data.sealing.open(&[b"halfkey/1 mail", place], sealed?, self.clock.now())?;
        serde_json::from_slice(&plain).ok()
    }
}
