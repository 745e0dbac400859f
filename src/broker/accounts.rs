//! Looking after accounts, for a site or its admins.

use std::collections::HashMap;

use serde_json::json;
use uuid::Uuid;

use super::{Access, Broker, Code, Error, LiveSite, Result};
use crate::clock;
use crate::protocol::time::{Timestamp, days};
use crate::protocol::verdict::{KeyAge, Refusal, Renewal, Status};
use crate::store::{Account, AccountFilter, Change, Page, Paging, Tx, Withdrawal};

const PURGE_BATCH: u32 = 250;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyState {
    InArray(KeyAge),
    Terminated,
    /// A password account.
    None,
}

pub(crate) struct AccountView {
    pub(crate) account: Account,
    pub(crate) key_state: KeyState,
    /// What a login with the key in `key_state` would come to now.
    pub(crate) next_login: Option<std::result::Result<Renewal, Refusal>>,
}

pub(crate) struct AccountChange {
    pub(crate) status: Option<Status>,
    /// `Some(None)` lifts the expiry.
    pub(crate) expires_at: Option<Option<Timestamp>>,
}

impl LiveSite {
    pub(super) fn view(&self, account: Account) -> AccountView {
        let index = account.holding().and_then(|holding| holding.column(&self.generations()));
        let key_state = match index {
            Some(index) => KeyState::InArray(KeyAge::at(index, &self.policy)),
            None if account.password_recipe.is_some() => KeyState::None,
            None => KeyState::Terminated,
        };
        let next_login = index.map(|index| account.standing().verdict(index, &self.policy, clock::now()));
        AccountView { account, key_state, next_login }
    }

    fn own(&self, account: Option<Account>) -> Result<Account> {
        let is_own = |account: &Account| account.site_id == self.id && !account.has_lapsed(clock::now());
        account.filter(is_own).ok_or_else(|| Error::not_found("account"))
    }
}

pub(super) async fn lock_account(tx: &Tx, site: &LiveSite, id: Uuid) -> Result<Account> {
    site.own(tx.lock::<Account>(id).await?)
}

impl Broker {
    pub(crate) async fn account(&self, access: &Access, id: Uuid) -> Result<AccountView> {
        let site = access.site();
        Ok(site.view(site.own(self.store.get::<Account>(id).await?)?))
    }

    pub(crate) async fn accounts(
        &self,
        access: &Access,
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
        let page = self.store.accounts(site.id, filter, paging, clock::now()).await?;
        Ok(Page { items: page.items.into_iter().map(|account| site.view(account)).collect(), next: page.next })
    }

    pub(crate) async fn change_account(&self, access: &Access, id: Uuid, change: AccountChange) -> Result<AccountView> {
        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, access.site(), id).await?;
        if change.status == Some(Status::Disabled)
            && !tx.withdraw_invitations(Withdrawal::ForAccount(id)).await?.is_empty()
        {
            account = lock_account(&tx, access.site(), id).await?;
        }
        let was_shut = account.standing().allows(clock::now()).is_err();
        account.status = change.status.unwrap_or(account.status);
        account.expires_at = change.expires_at.unwrap_or(account.expires_at);
        // Sessions from before an account was shut do not come back when it is opened again.
        if was_shut || account.standing().allows(clock::now()).is_err() {
            tx.end_sessions(&mut account).await?;
        } else {
            tx.revise_account(&mut account).await?;
        }
        let detail = json!({ "status": account.status.to_string(), "expires_at": account.expires_at });
        tx.record(access.by().did("account.change").to(id).with(detail)).await?;
        tx.commit().await?;
        Ok(access.site().view(account))
    }

    pub(crate) async fn delete_account(&self, access: &Access, id: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        lock_account(&tx, access.site(), id).await?;
        tx.end_invitations(id, None).await?;
        tx.delete::<Account>(id).await?;
        tx.publish(Change::Account(id));
        tx.record(access.by().did("account.delete").to(id)).await?;
        Ok(tx.commit().await?)
    }

    /// Lets an inactive key log in, and be renewed, for seven days.
    pub(crate) async fn reinstate(&self, access: &Access, id: Uuid) -> Result<AccountView> {
        let tx = self.store.begin().await?;
        let mut view = access.site().view(lock_account(&tx, access.site(), id).await?);
        if view.key_state == KeyState::Terminated {
            return Err(Code::Conflict.because("The account's key has been destroyed. Send it an invitation instead."));
        }
        view.account.reinstated_until = Some(clock::now() + days(7));
        tx.revise_account(&mut view.account).await?;
        tx.record(access.by().did("account.reinstate").to(id)).await?;
        tx.commit().await?;
        Ok(view)
    }

    /// Forgets the failures that strangers have run up on the account's handle and user name.
    pub(crate) async fn reset_guard(&self, access: &Access, id: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        let account = lock_account(&tx, access.site(), id).await?;
        forget_failures(&tx, access.site(), [&account]).await?;
        tx.record(access.by().did("account.reset_guard").to(id)).await?;
        Ok(tx.commit().await?)
    }

    /// Deletes the terminated accounts, in batches that logins can pass between. One that is invited back stays.
    pub(crate) async fn purge_terminated(&self, access: &Access) -> Result<u64> {
        let (site, mut total, mut after) = (access.site(), 0, None);
        loop {
            let filter = AccountFilter { terminated_in: Some(site.generations()), ..AccountFilter::default() };
            let found =
                self.store.accounts(site.id, filter, Paging { after, limit: PURGE_BATCH }, clock::now()).await?;
            let ids = found.items.iter().map(|account| account.id).collect();
            let tx = self.store.begin().await?;
            let purged = tx.delete_terminated(site.id, ids, &site.generations(), clock::now()).await?;
            tx.record(access.by().did("account.purge").with(json!({ "accounts": purged }))).await?;
            tx.commit().await?;
            (total, after) = (total + purged, found.next);
            if after.is_none() {
                return Ok(total);
            }
        }
    }
}

pub(super) async fn forget_failures<'a>(
    tx: &Tx,
    site: &LiveSite,
    accounts: impl IntoIterator<Item = &'a Account>,
) -> Result<()> {
    let mut counters = HashMap::new();
    for account in accounts {
        counters.extend(account.handle.as_deref().map(|handle| (site.handle_counter(handle), None)));
        counters.extend(account.username.as_deref().map(|name| (site.name_counter(name), None)));
    }
    Ok(tx.write_counters(counters).await?)
}
