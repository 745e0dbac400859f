//! Finding, changing and deleting accounts.

use serde_json::json;
use uuid::Uuid;

use super::{AccountView, KeyState};
use crate::broker::base::{
    Access, Base, Clock, Code, Destroy, Error, LiveSite, Read, Result, SiteCaller, Write, existing, forget_failures,
    lock_account,
};
use crate::protocol::time::{Timestamp, days};
use crate::protocol::verdict::Status;
use crate::store::{Account, AccountFilter, Page, Paging, Store, Withdrawal};

const PURGE_BATCH: u32 = 250;

pub(crate) struct AccountChange {
    pub(crate) status: Option<Status>,
    /// `Some(None)` lifts the expiry.
    pub(crate) expires_at: Option<Option<Timestamp>>,
}

pub(crate) struct Accounts {
    store: Store,
    clock: Clock,
}

impl Accounts {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone() }
    }

    fn view(&self, site: &LiveSite, account: Account) -> AccountView {
        AccountView::new(site, account, self.clock.now())
    }

    pub(crate) async fn get(&self, caller: SiteCaller<'_, Read>, id: Uuid) -> Result<AccountView> {
        let site = caller.site();
        Ok(self.view(site, existing(self.store.accounts(site.id).get(id).await?, self.clock.now())?))
    }

    pub(crate) async fn search(
        &self,
        access: &Access<Read>,
        search: Option<&str>,
        status: Option<Status>,
        only_terminated: bool,
        paging: Paging,
    ) -> Result<Page<AccountView>> {
        let site = access.site();
        let search = search.map(crate::protocol::canonical).filter(|search| !search.is_empty());
        if search.as_ref().is_some_and(|search| search.len() > 1024 || search.contains('\0')) {
            return Err(Error::invalid("search", "must be at most 1024 bytes, without NUL characters"));
        }
        let filter = AccountFilter { search, status, terminated_in: only_terminated.then(|| site.generations()) };
        let page = self.store.accounts(site.id).search(filter, paging, self.clock.now()).await?;
        Ok(Page { items: page.items.into_iter().map(|account| self.view(site, account)).collect(), next: page.next })
    }

    pub(crate) async fn change(
        &self,
        caller: SiteCaller<'_, Write>,
        id: Uuid,
        change: AccountChange,
    ) -> Result<AccountView> {
        let (site, tx) = (caller.site(), self.store.begin().await?);
        let mut account = lock_account(&tx, site, id, &self.clock).await?;
        if change.status == Some(Status::Disabled)
            && !tx.invitations(site.id).withdraw(Withdrawal::ForAccount(id)).await?.is_empty()
        {
            account = lock_account(&tx, site, id, &self.clock).await?;
        }
        let was_shut = account.standing().allows(self.clock.now()).is_err();
        account.status = change.status.unwrap_or(account.status);
        account.expires_at = change.expires_at.unwrap_or(account.expires_at);
        // Sessions from before an account was shut do not come back when it is opened again.
        if was_shut || account.standing().allows(self.clock.now()).is_err() {
            tx.sessions(site.id).end_all(&mut account).await?;
        } else {
            tx.accounts(site.id).revise(&mut account).await?;
        }
        let detail = json!({ "status": account.status.to_string(), "expires_at": account.expires_at });
        caller.by().did("account.change").to(id).with(detail).record(&tx).await?;
        tx.commit().await?;
        Ok(self.view(site, account))
    }

    pub(crate) async fn delete(&self, caller: SiteCaller<'_, Destroy>, id: Uuid) -> Result<()> {
        let (site, tx) = (caller.site(), self.store.begin().await?);
        lock_account(&tx, site, id, &self.clock).await?;
        tx.invitations(site.id).end_for(id, None).await?;
        tx.accounts(site.id).delete(id).await?;
        caller.by().did("account.delete").to(id).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// Lets an inactive key log in, and be renewed, for seven days.
    pub(crate) async fn reinstate(&self, access: &Access<Write>, id: Uuid) -> Result<AccountView> {
        let (site, tx) = (access.site(), self.store.begin().await?);
        let mut view = self.view(site, lock_account(&tx, site, id, &self.clock).await?);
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
            access.by().did("account.purge").with(json!({ "accounts": purged })).record(&tx).await?;
            tx.commit().await?;
            (total, after) = (total + purged, found.next);
            if after.is_none() {
                return Ok(total);
            }
        }
    }
}
