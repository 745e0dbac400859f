//! Whether what the database keeps sealed still opens.

use std::sync::Arc;

use uuid::Uuid;

use crate::broker::base::{Clock, Code, Keys, LiveSites, Result};
use crate::hsm::Hsm;
use crate::store::{Installation, Reach, Store};

/// Returns one sentence for each site whose data keys, or whose accounts' site keys or names, do not open.
pub(crate) async fn unopenable(
    store: &Store,
    hsm: &Hsm,
    installation: &Installation,
    clock: &Clock,
) -> Result<Vec<String>> {
    let keys = Arc::new(Keys::new(hsm.clone(), installation.label_prefix.clone()));
    let (sites, mut findings) = (LiveSites::new(store.clone(), keys), Vec::new());
    for id in store.sites(Reach::EveryTenant).all().await?.iter().map(|site| site.id) {
        let Some(records) = store.sites(Reach::EveryTenant).fresh_records(id).await? else { continue };
        let site = match sites.open(records).await {
            Ok(site) => site,
            // The rows may be sound, and the check of the keys reports the HSM's faults.
            Err(error) if error.code == Code::HsmUnavailable => continue,
            Err(_) => {
                findings.push(format!("the data keys of site {id} do not open"));
                continue;
            }
        };
        let (mut after, mut damaged, mut nameless) = (Some(Uuid::nil()), Vec::new(), Vec::new());
        while let Some(reached) = after {
            let accounts = store.accounts(id).next_batch(reached).await?;
            let sealed = accounts.iter().filter(|account| account.site_key.is_some());
            damaged.extend(sealed.filter(|it| site.open_site_key(it, clock.now()).is_none()).map(|it| it.id));
            let people = store.people(id).of(accounts.iter().map(|account| account.id)).await?;
            nameless.extend(
                people.iter().filter(|it| site.open_profile(it, clock.now()).is_none()).map(|it| it.account_id),
            );
            after = accounts.last().map(|account| account.id);
        }
        for (what, accounts) in [("keys", damaged), ("names and addresses", nameless)] {
            let count = accounts.len();
            let finding = |first| format!("the {what} of {count} account(s) of site {id} do not open, such as {first}");
            findings.extend(accounts.first().map(finding));
        }
    }
    Ok(findings)
}
