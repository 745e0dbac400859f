//! Replacing a site's data keys.
//!
//! A new key is first committed as pending, and makes values only once every node must have it. That way
//! no node meets a value under a key that it lacks. A crash in between leaves a pending key, which
//! the next replacement drops.

use std::sync::Arc;
use std::time::Duration;

use serde_json::json;

use crate::broker::base::{
    Access, Author, Base, Clock, Code, Destroy, Error, Keys, LiveSite, LiveSites, Rates, Read, Result, lock_site,
};
use crate::protocol::data_keys::Purpose;
use crate::protocol::guard::DEVICE_LIFETIME;
use crate::protocol::policy::{Policy, within};
use crate::protocol::time::Timestamp;
use crate::store::{SealedKey, Store, Tx};

/// No node serves a site from a cache that is this far behind.
const EVERY_NODE_KNOWS: Duration = Duration::from_secs(1);
/// No request that began with the old sealing key is still running after this.
const SEALING_GRACE: Duration = Duration::from_secs(10 * 60);
/// Every node opens all of a site's data keys whenever the site changes.
const MOST_IN_GRACE: usize = 64;

/// The longest that a value made under a key lives, where an admin may choose a shorter grace.
fn longest_grace(purpose: Purpose) -> Option<u32> {
    match purpose {
        // A challenge key also covers an OpenID Connect request.
        Purpose::Challenge => Some(30 * 60),
        Purpose::Ticket => Some(5 * 60),
        Purpose::Session => Some(Policy::LONGEST_SESSION_SECONDS),
        Purpose::Device => DEVICE_LIFETIME.as_secs().try_into().ok(),
        Purpose::Sealing | Purpose::Guard => None,
    }
}

/// Ends keys by `deadline`. With none they go outright, so that no node's clock has a say.
async fn end_data_keys(tx: &Tx, keys: Vec<SealedKey>, deadline: Option<Timestamp>) -> Result<()> {
    for key in keys {
        match deadline {
            None => tx.delete(&key).await?,
            Some(at) if key.expires_at.is_some_and(|earlier| earlier <= at) => {}
            Some(at) => tx.save(&SealedKey { expires_at: Some(at), ..key }).await?,
        }
    }
    Ok(())
}

/// Refuses to add to `present` keys that would be kept for a `grace`, once there are too many.
fn require_few(present: &[SealedKey], grace: Duration) -> Result<()> {
    if present.len() <= MOST_IN_GRACE || grace.is_zero() {
        return Ok(());
    }
    Err(Code::Conflict.because(format!(
        "{MOST_IN_GRACE} replaced keys of this purpose are still in their grace. Wait until some have ended, \
         or end them all with grace_seconds: 0 where the purpose allows it."
    )))
}

pub(crate) struct DataKeyRotation {
    pub(super) store: Store,
    pub(super) clock: Clock,
    pub(super) sites: LiveSites,
    pub(super) rates: Arc<Rates>,
    keys: Arc<Keys>,
}

impl DataKeyRotation {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            sites: base.sites.clone(),
            rates: Arc::clone(&base.rates),
            keys: Arc::clone(&base.keys),
        }
    }

    /// The keys are ordered by purpose, and then newest first.
    pub(crate) async fn list(&self, access: &Access<Read>) -> Result<Vec<(Purpose, SealedKey)>> {
        let mut rows = self.store.data_keys(access.site().id).all().await?;
        rows.sort_by_key(|row| -row.key_id);
        let of = |purpose: Purpose| {
            rows.iter().filter(move |row| row.purpose == purpose.as_str()).map(move |row| (purpose, row.clone()))
        };
        Ok(Purpose::ALL.into_iter().flat_map(of).collect())
    }

    /// Returns the new key's id. Unless a grace is given, nothing made under the old key ends early.
    pub(crate) async fn replace(&self, access: &Access<Destroy>, purpose: Purpose, grace: Option<u32>) -> Result<i64> {
        self.replace_as(access.site(), access.by(), purpose, grace).await
    }

    pub(super) async fn replace_as(
        &self,
        site: &LiveSite,
        by: &Author,
        purpose: Purpose,
        grace: Option<u32>,
    ) -> Result<i64> {
        let seconds = match (longest_grace(purpose), grace) {
            (Some(longest), grace) => {
                within("grace_seconds", grace.unwrap_or(longest), 0..=longest).map(|()| grace.unwrap_or(longest))?
            }
            (None, None) => 0,
            (None, Some(_)) => {
                return Err(Error::invalid("grace_seconds", format!("does not apply to the {} key", purpose.as_str())));
            }
        };
        let (purposes, grace): (&[Purpose], _) = match purpose {
            Purpose::Session => return self.replace_at_once(site, by, seconds).await,
            Purpose::Sealing => (&[purpose], SEALING_GRACE),
            // The guard key names the counters that void a device token, so a new one would revive it.
            Purpose::Guard => (&[purpose, Purpose::Device], Duration::ZERO),
            _ => (&[purpose], Duration::from_secs(seconds.into())),
        };
        let pending = self.add_pending_keys(site, by, purposes, grace).await?;
        tokio::time::sleep(EVERY_NODE_KNOWS).await;

        let tx = self.store.begin().await?;
        lock_site(&tx, site).await?;
        for new in &pending {
            let mut older = tx.data_keys(new.owner_id).of_purpose(&new.purpose).await?;
            if older.first().is_none_or(|newest| newest.id != new.id) {
                return Err(Code::Conflict.because(format!(
                    "Another replacement of the {} key began meanwhile, so this one changed nothing. Send it again.",
                    new.purpose
                )));
            }
            tx.save(&SealedKey { is_pending: false, ..older.remove(0) }).await?;
            end_data_keys(&tx, older, (!grace.is_zero()).then(|| self.clock.now() + grace)).await?;
        }
        let kid = pending.first().map_or(0, |key| key.key_id);
        let detail = json!({ "purpose": purpose.as_str(), "kid": kid, "grace_seconds": grace.as_secs() });
        by.did("site.replace_data_key").with(detail).record(&tx).await?;
        tx.commit().await?;
        Ok(kid)
    }

    /// A new session key is used at once, for a node looks up one that it does not know.
    async fn replace_at_once(&self, site: &LiveSite, by: &Author, grace_seconds: u32) -> Result<i64> {
        let now = self.clock.now();
        let deadline = now + Duration::from_secs(grace_seconds.into());
        let tx = self.store.begin().await?;
        lock_site(&tx, site).await?;
        let older = tx.data_keys(site.id).of_purpose(Purpose::Session.as_str()).await?;
        let key_id = older.first().map_or(0, |key| key.key_id) + 1;
        require_few(&older, deadline.since(now))?;
        end_data_keys(&tx, older, (grace_seconds > 0).then_some(deadline)).await?;
        tx.watches(site.id).check_by(None, deadline).await?;
        tx.insert_all(&self.keys.new_data_keys(site.hsm_keys(), site.id, &[Purpose::Session], key_id, now).await?)
            .await?;
        by.did("site.replace_session_key").with(json!({ "grace_seconds": grace_seconds })).record(&tx).await?;
        tx.commit().await?;
        Ok(key_id)
    }

    async fn add_pending_keys(
        &self,
        site: &LiveSite,
        by: &Author,
        purposes: &[Purpose],
        grace: Duration,
    ) -> Result<Vec<SealedKey>> {
        let mut pending = Vec::new();
        let tx = self.store.begin().await?;
        lock_site(&tx, site).await?;
        for purpose in purposes {
            let present = tx.data_keys(site.id).of_purpose(purpose.as_str()).await?;
            let key_id = present.first().map_or(0, |key| key.key_id) + 1;
            // A pending key has made nothing, and this replacement takes the place of its own.
            let (superseded, present): (Vec<_>, Vec<_>) = present.into_iter().partition(|key| key.is_pending);
            end_data_keys(&tx, superseded, None).await?;
            require_few(&present, grace)?;
            let made = self.keys.new_data_keys(site.hsm_keys(), site.id, &[*purpose], key_id, self.clock.now()).await?;
            pending.extend(made.into_iter().map(|key| SealedKey { is_pending: true, ..key }));
        }
        tx.insert_all(&pending).await?;
        let purposes: Vec<_> = purposes.iter().map(|purpose| purpose.as_str()).collect();
        by.did("site.add_data_key").with(json!({ "purposes": purposes })).record(&tx).await?;
        tx.commit().await?;
        Ok(pending)
    }
}
