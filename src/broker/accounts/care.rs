//! Finding, changing and deleting accounts.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::json;
use uuid::Uuid;

use super::{AccountView, KeyState};
use crate::broker::base::{
    Access, Base, Calls, Clock, Code, Destroy, Error, Event, Read, Result, SiteCaller, Write, existing,
    forget_failures, lock_account,
};
use crate::broker::people::{People, ProfileChange, Undo};
use crate::protocol::email::EmailAddress;
use crate::protocol::time::{Timestamp, days};
use crate::protocol::verdict::{Standing, Status};
use crate::store::{Account, AccountFilter, Page, Paging, Reach, Site, Store, Tx, Withdrawal};

const PURGE_BATCH: u32 = 250;

/// An account must match every field that is set.
pub(crate) struct AccountQuery {
    /// An id, or part of a user name.
    pub(crate) search: Option<String>,
    pub(crate) email: Option<EmailAddress>,
    pub(crate) external_id: Option<String>,
    pub(crate) status: Option<Status>,
    pub(crate) only_terminated: bool,
}

#[derive(Default)]
pub(crate) struct AccountChange {
    pub(crate) status: Option<Status>,
    /// `Some(None)` lifts the expiry.
    pub(crate) expires_at: Option<Option<Timestamp>>,
    pub(crate) profile: ProfileChange,
}

pub(crate) struct Accounts {
    store: Store,
    clock: Clock,
    calls: Calls,
    people: Arc<People>,
}

impl Accounts {
    pub(in crate::broker) fn new(base: &Base, people: Arc<People>) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), calls: base.calls.clone(), people }
    }

    pub(crate) async fn get(&self, caller: SiteCaller<'_, Read>, id: Uuid) -> Result<AccountView> {
        let site = caller.site();
        let (account, now) = (self.store.accounts(site.id).get(id).await?, self.clock.now());
        let profile = site.profile(self.store.people(site.id).of([id]).await?.first(), now);
        Ok(AccountView::new(site, existing(account, now)?, profile, now))
    }

    pub(crate) async fn search(
        &self,
        access: &Access<Read>,
        query: AccountQuery,
        paging: Paging,
    ) -> Result<Page<AccountView>> {
        let (site, AccountQuery { search, email, external_id, status, only_terminated }) = (access.site(), query);
        let search = search.as_deref().map(crate::protocol::visible).filter(|search| !search.is_empty());
        for (field, text) in [("search", &search), ("external_id", &external_id)] {
            if text.as_ref().is_some_and(|text| text.len() > 1024 || text.contains('\0')) {
                return Err(Error::invalid(field, "must be at most 1024 bytes, without NUL characters"));
            }
        }
        let email_hashes = email.map(|email| site.address_hashes(&email));
        let terminated_in = only_terminated.then(|| site.generations());
        let filter = AccountFilter { search, email_hashes, external_id, status, terminated_in };
        let page = self.store.accounts(site.id).search(filter, paging, self.clock.now()).await?;
        let (people, now) = (self.store.people(site.id).of(page.items.iter().map(|it| it.id)).await?, self.clock.now());
        Ok(page.map(|account| {
            let profile = site.profile(people.iter().find(|person| person.account_id == account.id), now);
            AccountView::new(site, account, profile, now)
        }))
    }

    pub(crate) async fn change(
        &self,
        caller: SiteCaller<'_, Write>,
        id: Uuid,
        change: AccountChange,
    ) -> Result<AccountView> {
        if change.profile.needs_trust() {
            caller.require_trust()?;
        }
        let (site, tx) = (caller.site(), self.store.begin().await?);
        let mut account = lock_account(&tx, site, id, &self.clock).await?;
        let undo = if matches!(caller, SiteCaller::Server(_)) { Undo::Offered } else { Undo::Withheld };
        let (profile, fields) = self.people.change(&tx, site, &mut account, change.profile, undo).await?;
        if change.status == Some(Status::Disabled)
            && !tx.invitations(site.id).withdraw(Withdrawal::ForAccount(id)).await?.is_empty()
        {
            account = lock_account(&tx, site, id, &self.clock).await?;
        }
        let was_shut = account.standing().allows(self.clock.now()).is_err();
        let before = account.standing();
        account.status = change.status.unwrap_or(account.status);
        account.expires_at = change.expires_at.unwrap_or(account.expires_at);
        self.announce_change(&tx, site, (before, &account), fields.clone()).await?;
        // Sessions from before an account was shut do not come back when it is opened again.
        if was_shut || account.standing().allows(self.clock.now()).is_err() {
            tx.sessions(site.id).end_all(&mut account).await?;
        } else {
            tx.accounts(site.id).revise(&mut account).await?;
        }
        if let Some(Some(expiry)) = change.expires_at {
            tx.watches(site.id).check_by(Some(id), expiry).await?;
        }
        let mut detail = json!({ "status": account.status.to_string(), "expires_at": account.expires_at });
        if let Some(detail) = detail.as_object_mut().filter(|_| !fields.is_empty()) {
            detail.insert("fields".to_owned(), fields.into());
        }
        caller.by().did("account.change").to(id).with(detail).record(&tx).await?;
        tx.commit().await?;
        Ok(AccountView::new(site, account, profile, self.clock.now()))
    }

    /// `fields` are those of the profile that have changed.
    async fn announce_change(
        &self,
        tx: &Tx,
        site: &Site,
        (before, account): (Standing, &Account),
        mut fields: Vec<&str>,
    ) -> Result<()> {
        match account.status {
            status if status == before.status => {}
            Status::Disabled => self.calls.tell_of(tx, site, Event::Disabled, &[account.id]).await?,
            _ => fields.push("status"),
        }
        fields.extend((account.expires_at != before.expires_at).then_some("expires_at"));
        self.calls.tell_of_change(tx, site, account.id, &fields).await
    }

    pub(crate) async fn delete(&self, caller: SiteCaller<'_, Destroy>, id: Uuid) -> Result<()> {
        let (site, tx) = (caller.site(), self.store.begin().await?);
        lock_account(&tx, site, id, &self.clock).await?;
        tx.invitations(site.id).end_all_for(id).await?;
        tx.accounts(site.id).delete(id).await?;
        self.calls.tell_of(&tx, site, Event::Deleted, &[id]).await?;
        caller.by().did("account.delete").to(id).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// Lets an inactive key log in, and be renewed, for seven days.
    pub(crate) async fn reinstate(&self, access: &Access<Write>, id: Uuid) -> Result<AccountView> {
        let (site, tx) = (access.site(), self.store.begin().await?);
        let (account, now) = (lock_account(&tx, site, id, &self.clock).await?, self.clock.now());
        let mut view = AccountView::new(site, account, site.read_profile(&tx, id, now).await?, now);
        if view.key_state == KeyState::Terminated {
            return Err(Code::Conflict.because("The account's key has been destroyed. Send it an invitation instead."));
        }
        view.account.reinstated_until = Some(self.clock.now() + days(7));
        tx.accounts(site.id).revise(&mut view.account).await?;
        access.by().did("account.reinstate").to(id).record(&tx).await?;
        tx.commit().await?;
        Ok(view)
    }

    /// Forgets the failures that strangers have run up on the account's handle and user name.
    pub(crate) async fn reset_guard(&self, access: &Access<Write>, id: Uuid) -> Result<()> {
        let (site, tx) = (access.site(), self.store.begin().await?);
        let account = lock_account(&tx, site, id, &self.clock).await?;
        forget_failures(&tx, site, [&account]).await?;
        access.by().did("account.reset_guard").to(id).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// Deletes the terminated accounts, in batches that logins can pass between. One that is invited back stays.
    pub(crate) async fn purge_terminated(&self, access: &Access<Destroy>) -> Result<u64> {
        let (site, mut total, mut after) = (access.site(), 0, None);
        loop {
            let filter = AccountFilter { terminated_in: Some(site.generations()), ..AccountFilter::default() };
            let found = self
                .store
                .accounts(site.id)
                .search(filter, Paging { after, limit: PURGE_BATCH }, self.clock.now())
                .await?;
            let ids = found.items.iter().map(|account| account.id).collect();
            let tx = self.store.begin().await?;
            let purged = tx.accounts(site.id).delete_terminated(ids, &site.generations(), self.clock.now()).await?;
            self.calls.tell_of(&tx, site, Event::Deleted, &purged).await?;
            access.by().did("account.purge").with(json!({ "accounts": purged.len() })).record(&tx).await?;
            tx.commit().await?;
            (total, after) = (total + purged.len() as u64, found.next);
            if after.is_none() {
                return Ok(total);
            }
        }
    }

    /// Deletes the accounts that were enrolled and never logged in.
    pub(in crate::broker) async fn purge_lapsed(&self) -> Result<()> {
        loop {
            let mut by_site = BTreeMap::<Uuid, Vec<Uuid>>::new();
            for (site, id) in self.store.unscoped::<Account>().lapsed(self.clock.now()).await? {
                by_site.entry(site).or_default().push(id);
            }
            if by_site.is_empty() {
                return Ok(());
            }
            for (site, ids) in by_site {
                let (row, tx) = (self.store.sites(Reach::EveryTenant).get(site).await?, self.store.begin().await?);
                let deleted = tx.accounts(site).delete_lapsed(ids, self.clock.now()).await?;
                if let Some(site) = row {
                    self.calls.tell_of(&tx, &site, Event::Deleted, &deleted).await?;
                }
                tx.commit().await?;
            }
        }
    }
}
