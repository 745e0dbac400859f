//! What users do to their own accounts, on the account page. Their keys are `keyring`'s, and their codes `people`'s.

use std::sync::Arc;

use serde_json::json;
use uuid::Uuid;

use crate::broker::accounts::AccountView;
use crate::broker::base::{
    Addressee, Base, Calls, Clock, Code, Error, Event, LiveSite, Owner, Result, existing, lock_account,
};
use crate::broker::mail::{Mail, Outbox};
use crate::broker::people::{People, ProfileChange, Undo};
use crate::mail::Topic;
use crate::protocol::name::Name;
use crate::protocol::policy::AskEmail;
use crate::store::{AuditEntry, AuditFilter, Paging, ProviderSession, Reach, Session, Share, Store, void_device};

const MOST_SESSIONS: u64 = 100;
const MOST_EVENTS: u32 = 1000;

pub(crate) struct OwnView {
    pub(crate) view: AccountView,
    /// The address whose code can still be typed.
    pub(crate) pending: Option<Addressee>,
    /// Newest first, each with what OpenID Connect knows of its browser.
    pub(crate) sessions: Vec<(Session, Option<ProviderSession>)>,
}

pub(crate) struct OwnAccounts {
    store: Store,
    clock: Clock,
    calls: Calls,
    people: Arc<People>,
    outbox: Arc<Outbox>,
}

impl OwnAccounts {
    pub(in crate::broker) fn new(base: &Base, people: Arc<People>, outbox: Arc<Outbox>) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), calls: base.calls.clone(), people, outbox }
    }

    /// Without the account page, a keyring's holder may still log in to give an address.
    pub(crate) fn require_open(&self, site: &LiveSite) -> Result<()> {
        if self.people.takes_addresses(site) { Ok(()) } else { site.require_account_page() }
    }

    pub(crate) async fn get(&self, owner: &Owner) -> Result<OwnView> {
        let (site, id, now) = (owner.site(), owner.account(), self.clock.now());
        self.require_open(site)?;
        let account = existing(self.store.accounts(site.id).get(id).await?, now)?;
        let profile = site.profile(self.store.people(site.id).of([id]).await?.first(), now);
        let mut rows = self.store.sessions(site.id).newest(id, MOST_SESSIONS).await?;
        rows.retain(|row| site.policy.account_page || row.id == owner.session());
        let providers = self.store.provider_sessions(site.id).of(rows.iter().map(|row| row.id)).await?;
        let live = rows.into_iter().filter_map(|row| row.if_live(&site.keys.session, now));
        let sessions = live.map(|row| (row.clone(), providers.iter().find(|it| it.id == row.id).cloned())).collect();
        let pending = profile.pending.as_ref().filter(|it| it.is_open(&account, now)).map(|it| it.to.clone());
        Ok(OwnView { view: AccountView::new(site, account, profile, now), pending, sessions })
    }

    /// The audit log's newest entries about the account.
    pub(crate) async fn history(&self, owner: &Owner) -> Result<Vec<AuditEntry>> {
        owner.site().require_account_page()?;
        // With a tenant in the query, the database might read that tenant's whole log.
        let filter = AuditFilter { subject: Some(owner.account()), ..AuditFilter::default() };
        Ok(self
            .store
            .audit(Reach::EveryTenant)
            .search(&filter, Paging { after: None, limit: MOST_EVENTS })
            .await?
            .items)
    }

    pub(crate) async fn rename(&self, owner: &Owner, name: Option<Option<Name>>) -> Result<()> {
        self.change(owner, ProfileChange { name, ..ProfileChange::default() }).await
    }

    pub(crate) async fn remove_address(&self, owner: &Owner) -> Result<()> {
        owner.require_fresh()?;
        if self.people.asks_email(owner.site()) == AskEmail::Required {
            return Err(Code::Conflict.because("This site requires an address. Give another one instead."));
        }
        self.change(owner, ProfileChange { email: Some(None), ..ProfileChange::default() }).await
    }

    async fn change(&self, owner: &Owner, change: ProfileChange) -> Result<()> {
        let site = owner.site();
        site.require_account_page()?;
        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, site, owner.account(), &self.clock).await?;
        let (_, fields) = self.people.change(&tx, site, &mut account, change, Undo::Offered).await?;
        self.calls.tell_of_change(&tx, site, account.id, &fields).await?;
        if !fields.is_empty() {
            owner.by().did("account.change").to(account.id).with(json!({ "fields": fields })).record(&tx).await?;
        }
        Ok(tx.commit().await?)
    }

    /// Ends a session, and makes its device a stranger. The caller's own session only ends, as at a logout.
    pub(crate) async fn end_session(&self, owner: &Owner, id: Uuid) -> Result<()> {
        let (site, is_own) = (owner.site(), id == owner.session());
        if !is_own {
            site.require_account_page()?;
        }
        let tx = self.store.begin().await?;
        lock_account(&tx, site, owner.account(), &self.clock).await?;
        let row = tx.sessions(site.id).lock(id).await?.filter(|row| row.account_id == owner.account());
        let row = row.ok_or_else(|| Error::not_found("session"))?;
        if !is_own {
            if let Some(device) = row.device_id {
                void_device(&tx, site.keys.counter_key("device", device.as_bytes()), self.clock.now()).await?;
            }
            owner.by().did("account.end_session").to(row.account_id).with(json!({ "session": id })).record(&tx).await?;
        }
        tx.sessions(site.id).end(id).await?;
        Ok(tx.commit().await?)
    }

    /// Ends every session and device, the caller's too.
    pub(crate) async fn end_everything(&self, owner: &Owner) -> Result<()> {
        let site = owner.site();
        site.require_account_page()?;
        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, site, owner.account(), &self.clock).await?;
        owner.by().did("account.end_sessions").to(account.id).record(&tx).await?;
        account.credential += 1;
        tx.sessions(site.id).end_all(&mut account).await?;
        Ok(tx.commit().await?)
    }

    pub(crate) async fn delete(&self, owner: &Owner) -> Result<()> {
        let (site, id) = (owner.site(), owner.account());
        site.require_account_page()?;
        if !site.policy.self_delete {
            return Err(Code::FeatureDisabled.because("This site deletes accounts itself. Ask it to delete yours."));
        }
        owner.require_fresh()?;
        let tx = self.store.begin().await?;
        lock_account(&tx, site, id, &self.clock).await?;
        let to = site.read_profile(&tx, id, self.clock.now()).await?.addressee();
        // Otherwise a thief who has changed the address could end its undo link, and the old address would not be told.
        let (email, now) = (to.as_ref().map(|to| &to.email), self.clock.now());
        let links = tx.invitations(site.id).undo_links(id, now).await?;
        if links.iter().any(|link| self.outbox.addressee_of(link).is_some_and(|old| Some(&old.email) != email)) {
            return Err(Code::Conflict.because(
                "The account's address was changed in the last seven days, and the old one can still undo that. \
                 Wait until then, or ask the site to delete the account.",
            ));
        }
        owner.by().did("account.delete").to(id).record(&tx).await?;
        tx.invitations(site.id).end_all_for(id).await?;
        tx.accounts(site.id).delete(id).await?;
        self.calls.tell_of(&tx, site, Event::Deleted, &[id]).await?;
        if let Some(to) = &to {
            self.outbox
                .try_post(&tx, site, Mail { topic: Topic::AccountDeleted, to, account: None, share: Share::Owed })
                .await?;
        }
        Ok(tx.commit().await?)
    }
}
