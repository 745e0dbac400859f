//! A site with its data keys open, ready to serve.

use std::net::IpAddr;
use std::ops::Deref;
use std::sync::Arc;

use uuid::Uuid;

use super::rates::Host;
use super::{Broker, Code, Error, Result, keys};
use crate::clock;
use crate::hsm::{AesKey, Label};
use crate::protocol::challenge::{self, OneTime};
use crate::protocol::data_keys::DataKeys;
use crate::protocol::forecast::Array;
use crate::protocol::guard::{self, CounterKey};
use crate::protocol::schedule::Schedule;
use crate::protocol::time::Timestamp;
use crate::protocol::{Challenge, Handle, SiteKey};
use crate::store::{Account, HsmKey, KeyKind, Limits, Site, SiteRecords, Tx};

#[derive(Clone)]
pub(crate) struct LiveSite {
    records: Arc<SiteRecords>,
    pub(super) keys: Arc<DataKeys>,
    /// Whether it was reached by the public routes, where no certificate or token vouches for the caller.
    pub(super) is_public: bool,
}

impl Deref for LiveSite {
    type Target = Site;
    fn deref(&self) -> &Site {
        &self.records.site
    }
}

impl LiveSite {
    pub(super) async fn open(opener: &keys::Keys, records: Arc<SiteRecords>) -> Result<Self> {
        let keys = match records.data_keys.get() {
            Some(keys) => Arc::clone(keys),
            None => {
                let keys = Box::pin(opener.open_data_keys(&records.hsm_keys, &records.sealed_keys)).await?;
                Arc::clone(records.data_keys.get_or_init(|| Arc::new(keys)))
            }
        };
        Ok(Self { records, keys, is_public: false })
    }

    pub(crate) fn host(&self) -> Host {
        Host { tenant: self.tenant_id, limits: self.limits() }
    }

    /// The site's and its tenant's keys, newest first.
    pub(super) fn hsm_keys(&self) -> &[HsmKey] {
        &self.records.hsm_keys
    }

    pub(super) fn limits(&self) -> Limits {
        self.records.limits
    }

    /// The Secret keys, newest first.
    pub(super) fn array(&self) -> impl Iterator<Item = &HsmKey> {
        self.hsm_keys().iter().filter(|key| key.kind == KeyKind::Secret)
    }

    pub(super) fn newest(&self, kind: KeyKind) -> Result<Label> {
        keys::newest(self.hsm_keys(), kind)
    }

    pub(super) fn newest_aes(&self, kind: KeyKind) -> Result<AesKey> {
        keys::newest_aes(self.hsm_keys(), kind)
    }

    pub(super) fn generations(&self) -> Array {
        Array { generations: self.array().map(|key| key.generation).collect(), highest: self.generation }
    }

    pub(super) fn schedule(&self) -> Schedule<'_> {
        Schedule { policy: &self.policy, next: self.next_rotation_at.filter(|_| !self.is_over_long()) }
    }

    /// How many of the present keys outlast a rotation.
    pub(super) fn kept_by_rotation(&self) -> usize {
        (self.policy.max_keys as usize).saturating_sub(1)
    }

    /// Whether the policy, the schedule and the array are still these, given the site's `locked` row.
    pub(super) async fn is_still(&self, tx: &Tx, locked: &Site) -> Result<bool> {
        let array = tx.live_keys(self.id).await?;
        let has_same_keys = array.iter().map(|key| &key.label).eq(self.array().map(|key| &key.label));
        Ok(has_same_keys && locked.policy == self.policy && locked.next_rotation_at == self.next_rotation_at)
    }

    /// After a restore the array can be longer than `max_keys`. Scheduled rotations then wait.
    pub(crate) fn is_over_long(&self) -> bool {
        self.array().count() > self.policy.max_keys as usize
    }

    pub(crate) fn issue_challenge(&self) -> (Challenge, Timestamp) {
        challenge::issue(&self.keys.challenge, self.id, clock::now())
    }

    pub(super) fn check_challenge(&self, challenge: &Challenge) -> Result<OneTime> {
        challenge::check(&self.keys.challenge, self.id, challenge, clock::now()).ok_or_else(|| {
            Code::ChallengeInvalid.because("The challenge has expired, or is not from this site. Ask for a new one.")
        })
    }

    /// K_a: copied to another row, it does not open.
    pub(super) fn seal_site_key(&self, account: Uuid, handle: &Handle, key: &SiteKey) -> Vec<u8> {
        self.keys.sealing.seal(&[self.id.as_bytes(), account.as_bytes(), handle.as_bytes()], key.expose())
    }

    pub(super) fn open_site_key(&self, account: &Account, now: Timestamp) -> Option<SiteKey> {
        let context = [&self.id.as_bytes()[..], account.id.as_bytes(), account.handle.as_deref()?];
        SiteKey::try_from(self.keys.sealing.open(&context, account.site_key.as_deref()?, now)?.as_slice()).ok()
    }

    pub(super) fn handle_counter(&self, handle: &[u8]) -> CounterKey {
        self.keys.counter_key("handle", handle)
    }

    pub(super) fn name_counter(&self, name: &str) -> CounterKey {
        self.keys.counter_key("user name", name.as_bytes())
    }
}

/// The counter of a client address, if there is one and the settings limit it.
pub(super) fn address_counter(
    keys: &DataKeys,
    settings: &guard::Settings,
    address: Option<IpAddr>,
) -> Option<CounterKey> {
    settings.address_failure_limit?;
    Some(keys.counter_key("address", guard::network(address?).to_string().as_bytes()))
}

impl Broker {
    pub(super) async fn open_site(&self, records: Arc<SiteRecords>) -> Result<LiveSite> {
        LiveSite::open(&self.keys, records).await
    }

    /// A site as anybody may know it. What a visitor does with it is counted there, and not here: a known
    /// device needs a challenge before it can show that it is known.
    pub(crate) async fn public_site(&self, id: Uuid) -> Result<LiveSite> {
        let records = self.store.site(id).await?.ok_or_else(|| Error::not_found("site"))?;
        Ok(LiveSite { is_public: true, ..self.open_site(records).await? })
    }

    /// A site whose users may log in on the broker's own origin.
    pub(crate) async fn hosted_site(&self, id: Uuid) -> Result<LiveSite> {
        Some(self.public_site(id).await?).filter(|site| site.policy.hosted_login).ok_or_else(|| {
            Code::FeatureDisabled.because("This site has no hosted login. An admin can turn on hosted_login.")
        })
    }

    pub(super) async fn fresh_site(&self, id: Uuid) -> Result<LiveSite> {
        self.open_site(Box::pin(self.store.fresh_site(id)).await?.ok_or_else(|| Error::not_found("site"))?).await
    }

    /// The site as the database has it now, for when the cached one may be behind.
    pub(super) async fn reload(&self, site: &LiveSite) -> Result<LiveSite> {
        Ok(LiveSite { is_public: site.is_public, ..self.fresh_site(site.id).await? })
    }
}
