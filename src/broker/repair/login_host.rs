//! Whether the login listener still has the host that users' passkeys are bound to.

use serde_json::json;

use crate::broker::base::{Author, Clock, Result};
use crate::protocol::Origin;
use crate::protocol::origin::is_loopback;
use crate::store::{LoginHost, Store, VaultLocator};

pub(crate) enum HostFinding {
    Same,
    /// None is on record, or only that of a trial on loopback which made no passkey's vault.
    Unsettled,
    /// With the host on record.
    Changed(String),
}

pub(crate) async fn compare_host(store: &Store, login: &Origin) -> Result<HostFinding> {
    Ok(match store.unscoped::<LoginHost>().get().await? {
        None => HostFinding::Unsettled,
        Some(host) if host == login.host() => HostFinding::Same,
        Some(host) if is_loopback(&host) && store.unscoped::<VaultLocator>().is_empty().await? => {
            HostFinding::Unsettled
        }
        Some(host) => HostFinding::Changed(host),
    })
}

/// Puts the host on record, unless another is settled there. That one is returned.
pub(in crate::broker) async fn settle_host(store: &Store, login: &Origin) -> Result<Option<String>> {
    match compare_host(store, login).await? {
        HostFinding::Same => Ok(None),
        HostFinding::Changed(host) => Ok(Some(host)),
        HostFinding::Unsettled => {
            let tx = store.begin().await?;
            tx.unscoped::<LoginHost>().set(login.host()).await?;
            tx.commit().await?;
            Ok(None)
        }
    }
}

pub(crate) async fn accept_host(store: &Store, earlier: &str, login: &Origin, clock: &Clock) -> Result<()> {
    let tx = store.begin().await?;
    tx.unscoped::<LoginHost>().set(login.host()).await?;
    let detail = json!({ "from": earlier, "to": login.host() });
    Author::new("doctor", clock).did("installation.change_login_host").with(detail).record(&tx).await?;
    Ok(tx.commit().await?)
}

/// What a changed host costs, and both ways on.
pub(crate) fn host_warning(earlier: &str, login: &Origin) -> String {
    format!(
        "the host of urls.login was {earlier}, and is now {host}. Passkeys made for {earlier} may not work there, and \
        browsers cannot reach the keyrings that they keep for {earlier}, so a user with no other way in loses every \
        account. Set urls.login back, and they work again. To keep {host}, run doctor with --accept-login-host",
        host = login.host()
    )
}
