//! Moving a site's secrets off a replaced sealing key, and then dropping that key.
//!
//! It starts once the key's grace is over. Nothing is sealed under it after that, so one pass over
//! the accounts is enough. Nodes may make the pass at once, for each locks the rows that it rewrites.
//! If anything does not open, the old key is kept, since a row that is mended would need it.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use uuid::Uuid;

use super::admin::lock_site;
use super::data_keys::end_data_keys;
use super::password::reseal_provider;
use super::{Broker, LiveSite, Result};
use crate::clock;
use crate::protocol::Handle;
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::Timestamp;
use crate::store::{Json, SealedKey};

/// How long one round may hold up the other chores.
const ROUND: Duration = Duration::from_secs(10);

/// How long to wait after a pass that could not move everything.
const PAUSE: Duration = Duration::from_hours(1);

/// By the replaced key's row.
#[derive(Default)]
pub(super) struct Progress(tokio::sync::Mutex<HashMap<Uuid, Pass>>);

#[derive(Default)]
struct Pass {
    /// The last account that it has reached.
    reached: Uuid,
    unopened: usize,
    not_before: Option<Timestamp>,
}

impl Broker {
    pub(super) async fn reseal_sites(&self) -> Result<()> {
        let (start, mut progress) = (Instant::now(), self.resealing.0.lock().await);
        let replaced = self.store.replaced_sealing_keys(clock::now()).await?;
        progress.retain(|id, _| replaced.iter().any(|key| key.id == *id));
        for key in replaced {
            if let Err(cause) = self.reseal(&key, progress.entry(key.id).or_default(), start + ROUND).await {
                tracing::warn!(site = %key.owner_id, %cause, "cannot move a site's secrets to its new sealing key");
            }
        }
        Ok(())
    }

    async fn reseal(&self, old: &SealedKey, pass: &mut Pass, deadline: Instant) -> Result<()> {
        if pass.not_before.is_some_and(|at| clock::now() < at) {
            return Ok(());
        }
        let Some(records) = self.store.fresh_site(old.owner_id).await? else { return Ok(()) };
        let site = self.open_site(records).await?;
        while Instant::now() < deadline {
            if self.reseal_accounts(&site, pass).await? {
                continue;
            }
            if pass.unopened > 0 || !self.drop_sealing_key(&site, old).await? {
                tracing::error!(site = %site.id, "a replaced sealing key is kept, since rows do not open; run `halfkey doctor`");
                *pass = Pass { not_before: Some(clock::now() + PAUSE), ..Pass::default() };
            }
            break;
        }
        Ok(())
    }

    /// One batch. Returns whether there may be more.
    async fn reseal_accounts(&self, site: &LiveSite, pass: &mut Pass) -> Result<bool> {
        let tx = self.store.begin().await?;
        let accounts = tx.lock_next_accounts(site.id, pass.reached).await?;
        let newest = site.keys.sealing.newest.id.to_be_bytes();
        for account in &accounts {
            // A sealed value starts with its key's id, and ids only rise.
            if account.site_key.as_deref().is_none_or(|sealed| sealed >= newest.as_slice()) {
                continue;
            }
            let handle = account.handle.as_deref().and_then(|handle| Handle::try_from(handle).ok());
            match handle.zip(site.open_site_key(account, clock::now())) {
                Some((handle, key)) => {
                    tx.set_site_key(account.id, site.seal_site_key(account.id, &handle, &key)).await?
                }
                None => pass.unopened += 1,
            }
        }
        tx.commit().await?;
        pass.reached = accounts.last().map_or(pass.reached, |account| account.id);
        Ok(!accounts.is_empty())
    }

    /// Returns false if the secret of the site's human check does not open.
    async fn drop_sealing_key(&self, site: &LiveSite, old: &SealedKey) -> Result<bool> {
        let tx = self.store.begin().await?;
        let mut row = lock_site(&tx, site.id).await?;
        let mut keys = tx.sealed_keys(site.id, Purpose::Sealing.as_str()).await?;
        let current = keys.iter().find(|key| !key.is_pending).map(|key| key.key_id);
        if current != Some(site.keys.sealing.newest.id.into()) {
            // Replaced again during this round. The next one has the new key.
            return Ok(true);
        }
        if let Some(provider) = row.check_provider.as_deref() {
            let Some(provider) = reseal_provider(site, provider) else { return Ok(false) };
            row.check_provider = Some(Json(provider));
            tx.save(&row).await?;
        }
        keys.retain(|key| key.id == old.id);
        end_data_keys(&tx, keys, None).await?;
        tx.commit().await?;
        Ok(true)
    }
}
