//! Moving a site's secrets off a replaced sealing key, and then dropping that key.
//!
//! The move starts once the key's grace is over. Nothing is sealed under the key after that, so one pass
//! over the accounts is enough. Nodes may make the pass at once, for each locks the rows that it rewrites.
//! If anything does not open, the old key is kept, since a row that is mended would need it.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use uuid::Uuid;

use crate::broker::base::{Base, Clock, LiveSite, LiveSites, Result, lock_site};
use crate::protocol::Handle;
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::Timestamp;
use crate::store::{Reach, SealedKey, Store};

/// How long one round may keep the database busy.
const ROUND: Duration = Duration::from_secs(10);

/// How long to wait after a pass that could not move everything.
const PAUSE: Duration = Duration::from_hours(1);

#[derive(Default)]
struct Progress {
    /// The last account that it has reached.
    reached: Uuid,
    unopened: usize,
    not_before: Option<Timestamp>,
}

pub(crate) struct Resealing {
    store: Store,
    clock: Clock,
    sites: LiveSites,
    /// The passes under way, by the id of the replaced key's row.
    passes: tokio::sync::Mutex<HashMap<Uuid, Progress>>,
}

impl Resealing {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            sites: base.sites.clone(),
            passes: tokio::sync::Mutex::default(),
        }
    }

    pub(crate) async fn run(&self) -> Result<()> {
        let (start, mut progress) = (Instant::now(), self.passes.lock().await);
        let replaced = self.store.unscoped::<SealedKey>().replaced_sealing_keys(self.clock.now()).await?;
        progress.retain(|id, _| replaced.iter().any(|key| key.id == *id));
        for key in replaced {
            if let Err(cause) = self.reseal(&key, progress.entry(key.id).or_default(), start + ROUND).await {
                tracing::warn!(site = %key.owner_id, %cause, "cannot move a site's secrets to its new sealing key");
            }
        }
        Ok(())
    }

    async fn reseal(&self, old: &SealedKey, pass: &mut Progress, deadline: Instant) -> Result<()> {
        if pass.not_before.is_some_and(|at| self.clock.now() < at) {
            return Ok(());
        }
        let Some(records) = self.store.sites(Reach::EveryTenant).fresh_records(old.owner_id).await? else {
            return Ok(());
        };
        let site = self.sites.open(records).await?;
        while Instant::now() < deadline {
            if self.reseal_accounts(&site, pass).await? {
                continue;
            }
            if pass.unopened > 0 || !self.drop_sealing_key(&site, old).await? {
                tracing::error!(site = %site.id, "a replaced sealing key is kept, since rows do not open; run `halfkey doctor`");
                *pass = Progress { not_before: Some(self.clock.now() + PAUSE), ..Progress::default() };
            }
            break;
        }
        Ok(())
    }

    /// Reseals one batch, and returns whether there may be more.
    async fn reseal_accounts(&self, site: &LiveSite, pass: &mut Progress) -> Result<bool> {
        let tx = self.store.begin().await?;
        let accounts = tx.accounts(site.id).lock_next_batch(pass.reached).await?;
        let newest = site.keys.sealing.newest.id.to_be_bytes();
        for account in &accounts {
            // A sealed value starts with its key's id, and ids only rise.
            if account.site_key.as_deref().is_none_or(|sealed| sealed >= newest.as_slice()) {
                continue;
            }
            let handle = account.handle.as_deref().and_then(|handle| Handle::try_from(handle).ok());
            match handle.zip(site.open_site_key(account, self.clock.now())) {
                Some((handle, key)) => {
                    tx.accounts(site.id).reseal(account.id, site.seal_site_key(account.id, &handle, &key)).await?
                }
                None => pass.unopened += 1,
            }
        }
        for person in tx.people(site.id).of(accounts.iter().map(|account| account.id)).await? {
            match site.open_profile(&person, self.clock.now()) {
                _ if person.sealed.as_slice() >= newest.as_slice() => {}
                Some(profile) => site.save_profile(&tx, person.account_id, &profile).await?,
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
        let mut row = lock_site(&tx, site).await?;
        let keys = tx.data_keys(site.id).of_purpose(Purpose::Sealing.as_str()).await?;
        let current = keys.iter().find(|key| !key.is_pending).map(|key| key.key_id);
        if current != Some(site.keys.sealing.newest.id.into()) {
            // The key was replaced again during this round. The next round has the new key.
            return Ok(true);
        }
        if let Some(provider) = row.check_provider.as_deref_mut() {
            let Some(secret) = site.open_provider_secret(&provider.secret, self.clock.now()) else { return Ok(false) };
            provider.secret = site.seal_provider_secret(&secret);
            tx.save(&row).await?;
        }
        tx.delete(old).await?;
        tx.commit().await?;
        Ok(true)
    }
}
