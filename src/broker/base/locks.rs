//! Locking the rows that several features change.

use uuid::Uuid;

use super::{Clock, Error, LiveSite, Result};
use crate::protocol::time::Timestamp;
use crate::store::{Account, Reach, Site, Tenant, Tx};

pub(crate) async fn lock_tenant(tx: &Tx, id: Uuid) -> Result<Tenant> {
    tx.tenants(Reach::Tenant(id)).lock(id).await?.ok_or_else(|| Error::not_found("tenant"))
}

/// Returns the site's row as it is now. The row is also the lock on the site's keys.
pub(crate) async fn lock_site(tx: &Tx, site: &Site) -> Result<Site> {
    tx.sites(Reach::Tenant(site.tenant_id)).lock(site.id).await?.ok_or_else(|| Error::not_found("site"))
}

pub(crate) async fn lock_account(tx: &Tx, site: &Site, id: Uuid, clock: &Clock) -> Result<Account> {
    let account = tx.accounts(site.id).lock(id).await?;
    existing(account, clock.now())
}

/// An account that has lapsed is not found, though its row is still there.
pub(crate) fn existing(account: Option<Account>, now: Timestamp) -> Result<Account> {
    account.filter(|account| !account.has_lapsed(now)).ok_or_else(|| Error::not_found("account"))
}

/// Removes the guard's counters on the accounts' handles and user names.
pub(crate) async fn forget_failures<'a>(
    tx: &Tx,
    site: &LiveSite,
    accounts: impl IntoIterator<Item = &'a Account>,
) -> Result<()> {
    let mut counters = Vec::new();
    for account in accounts {
        counters.extend(account.handle.as_deref().map(|handle| site.handle_counter(handle)));
        counters.extend(account.username.as_deref().map(|name| site.name_counter(name)));
    }
    Ok(crate::store::forget_failures(tx, counters).await?)
}
