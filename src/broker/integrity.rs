//! Whether what the database keeps sealed still opens.

use uuid::Uuid;

use super::keys::Keys;
use super::{Code, LiveSite, Result};
use crate::clock;
use crate::hsm::Hsm;
use crate::store::{Installation, Store};

/// One sentence for each site whose data keys, or whose accounts' site keys, do not open.
pub(crate) async fn unopenable(store: &Store, hsm: &Hsm, installation: &Installation) -> Result<Vec<String>> {
    let (keys, mut findings) = (Keys::new(hsm.clone(), installation.label_prefix.clone()), Vec::new());
    for id in store.all_sites().await?.iter().map(|site| site.id) {
        let Some(records) = store.fresh_site(id).await? else { continue };
        let site = match LiveSite::open(&keys, records).await {
            Ok(site) => site,
            // The rows may be sound, and the check of the keys reports the HSM's faults.
            Err(error) if error.code == Code::HsmUnavailable => continue,
            Err(_) => {
                findings.push(format!("the data keys of site {id} do not open"));
                continue;
            }
        };
        let (mut after, mut damaged) = (Some(Uuid::nil()), Vec::new());
        while let Some(reached) = after {
            let accounts = store.next_accounts(id, reached).await?;
            let sealed = accounts.iter().filter(|account| account.site_key.is_some());
            damaged.extend(sealed.filter(|it| site.open_site_key(it, clock::now()).is_none()).map(|it| it.id));
            after = accounts.last().map(|account| account.id);
        }
        if let Some(first) = damaged.first() {
            findings
                .push(format!("the keys of {} account(s) of site {id} do not open, such as {first}", damaged.len()));
        }
    }
    Ok(findings)
}
