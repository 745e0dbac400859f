//! A site with its data keys open, ready to serve.

use std::ops::Deref;
use std::sync::Arc;

use url::Url;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::{Code, Error, Keys, RequestQuota, Result, keys};
use crate::hsm::{AesKey, Label};
use crate::protocol::data_keys::DataKeys;
use crate::protocol::forecast::Array;
use crate::protocol::guard::CounterKey;
use crate::protocol::schedule::Schedule;
use crate::protocol::time::{Timestamp, days};
use crate::protocol::{Handle, SiteKey, base64url};
use crate::store::{Account, HsmKey, KeyKind, Limits, OidcClient, Reach, Site, SiteRecords, Store, Tx};

const PROVIDER_LABEL: &[u8] = b"halfkey/1 check provider";

/// The days before a key's end at which its holders are warned. The most urgent comes first.
const NOTICES: [u8; 2] = [7, 30];

/// A Secret key that the schedule destroys within `days`.
pub(crate) struct Endangered {
    pub(crate) index: usize,
    pub(crate) generation: i64,
    pub(crate) days: u8,
    pub(crate) ends_at: Timestamp,
}

#[derive(Clone)]
pub(crate) struct LiveSite {
    records: Arc<SiteRecords>,
    pub(in crate::broker) keys: Arc<DataKeys>,
    /// Whether it was reached by the public routes, where no certificate or token vouches for the caller.
    pub(in crate::broker) is_public: bool,
}

impl Deref for LiveSite {
    type Target = Site;
    fn deref(&self) -> &Site {
        &self.records.site
    }
}

fn require_feature(is_on: bool, refusal: &str) -> Result<()> {
    if is_on { Ok(()) } else { Err(Code::FeatureDisabled.because(refusal)) }
}

impl LiveSite {
    pub(crate) fn quota(&self) -> RequestQuota {
        RequestQuota { tenant: self.tenant_id, limits: self.limits() }
    }

    pub(crate) fn require_hosted_login(&self) -> Result<()> {
        require_feature(self.policy.hosted_login, "This site has no hosted login. An admin can turn on hosted_login.")
    }

    pub(crate) fn require_account_page(&self) -> Result<()> {
        require_feature(self.policy.account_page, "This site has no account page. An admin can turn on account_page.")
    }

    /// The logo's path on the login listener.
    pub(crate) fn logo_path(&self) -> Option<String> {
        self.logo_hash.as_ref().map(|hash| format!("/v1/sites/{}/logos/{hash}", self.id))
    }

    /// The site's origins, and then the web origins to which these of its clients are sent back.
    pub(in crate::broker) fn origins_with(&self, clients: &[OidcClient]) -> impl Iterator<Item = String> {
        let uris = clients.iter().flat_map(|client| client.redirect_uris.iter());
        let origins = uris.filter_map(|uri| Some(Url::parse(uri).ok()?.origin()).filter(url::Origin::is_tuple));
        self.origins.iter().map(ToString::to_string).chain(origins.map(|origin| origin.ascii_serialization()))
    }

    /// The site's and its tenant's keys, newest first.
    pub(in crate::broker) fn hsm_keys(&self) -> &[HsmKey] {
        &self.records.hsm_keys
    }

    pub(in crate::broker) fn limits(&self) -> Limits {
        self.records.limits
    }

    /// The Secret keys, newest first.
    pub(in crate::broker) fn array(&self) -> impl Iterator<Item = &HsmKey> {
        self.hsm_keys().iter().filter(|key| key.kind == KeyKind::Secret)
    }

    pub(in crate::broker) fn newest(&self, kind: KeyKind) -> Result<Label> {
        keys::newest(self.hsm_keys(), kind)
    }

    pub(in crate::broker) fn newest_aes(&self, kind: KeyKind) -> Result<AesKey> {
        keys::newest_aes(self.hsm_keys(), kind)
    }

    pub(in crate::broker) fn generations(&self) -> Array {
        Array { generations: self.array().map(|key| key.generation).collect(), highest: self.generation }
    }

    pub(in crate::broker) fn schedule(&self) -> Schedule<'_> {
        Schedule { policy: &self.policy, next: self.next_rotation_at.filter(|_| !self.is_over_long()) }
    }

    /// The oldest comes first. A login does not renew the current key, so its holders could do nothing with a warning.
    pub(in crate::broker) fn endangered(&self, now: Timestamp) -> Vec<Endangered> {
        let older = self.generations().generations.into_iter().enumerate().skip(1).rev();
        let endangered = older.map_while(|(index, generation)| {
            let ends_at = self.schedule().destroys(index, now)?;
            let days = NOTICES.into_iter().find(|notice| ends_at <= now + days((*notice).into()))?;
            Some(Endangered { index, generation, days, ends_at })
        });
        endangered.collect()
    }

    /// How many of the present keys outlast a rotation.
    pub(in crate::broker) fn kept_by_rotation(&self) -> usize {
        (self.policy.max_keys as usize).saturating_sub(1)
    }

    /// Whether the policy, the schedule and the array are still these, given the site's `locked` row.
    pub(in crate::broker) async fn is_still(&self, tx: &Tx, locked: &Site) -> Result<bool> {
        let array = tx.keys(self.id).live().await?;
        let has_same_keys = array.iter().map(|key| &key.label).eq(self.array().map(|key| &key.label));
        Ok(has_same_keys && locked.policy == self.policy && locked.next_rotation_at == self.next_rotation_at)
    }

    /// After a restore the array can be longer than `max_keys`. Scheduled rotations then wait.
    pub(crate) fn is_over_long(&self) -> bool {
        self.array().count() > self.policy.max_keys as usize
    }

    /// Makes K_a. The seal names the account, so a copy in another row does not open.
    pub(in crate::broker) fn seal_site_key(&self, account: Uuid, handle: &Handle, key: &SiteKey) -> Vec<u8> {
        self.keys.sealing.seal(&[self.id.as_bytes(), account.as_bytes(), handle.as_bytes()], key.expose())
    }

    pub(in crate::broker) fn open_site_key(&self, account: &Account, now: Timestamp) -> Option<SiteKey> {
        let context = [&self.id.as_bytes()[..], account.id.as_bytes(), account.handle.as_deref()?];
        SiteKey::try_from(self.keys.sealing.open(&context, account.site_key.as_deref()?, now)?.as_slice()).ok()
    }

    /// The secret that the site has at its provider of human checks, as it is stored.
    pub(in crate::broker) fn seal_provider_secret(&self, secret: &[u8]) -> String {
        base64url::encode(self.keys.sealing.seal(&[PROVIDER_LABEL, self.id.as_bytes()], secret))
    }

    pub(in crate::broker) fn open_provider_secret(&self, stored: &str, now: Timestamp) -> Option<Zeroizing<Vec<u8>>> {
        self.keys.sealing.open(&[PROVIDER_LABEL, self.id.as_bytes()], &base64url::decode(stored).ok()?, now)
    }

    pub(in crate::broker) fn handle_counter(&self, handle: &[u8]) -> CounterKey {
        self.keys.counter_key("handle", handle)
    }

    pub(in crate::broker) fn name_counter(&self, name: &str) -> CounterKey {
        self.keys.counter_key("user name", name.as_bytes())
    }
}

/// Finds sites, and opens their data keys.
#[derive(Clone)]
pub(crate) struct LiveSites {
    store: Store,
    keys: Arc<Keys>,
}

impl LiveSites {
    pub(in crate::broker) fn new(store: Store, keys: Arc<Keys>) -> Self {
        Self { store, keys }
    }

    pub(in crate::broker) async fn open(&self, records: Arc<SiteRecords>) -> Result<LiveSite> {
        let keys = match records.data_keys.get() {
            Some(keys) => Arc::clone(keys),
            None => {
                let keys = Box::pin(self.keys.open_data_keys(&records.hsm_keys, &records.sealed_keys)).await?;
                Arc::clone(records.data_keys.get_or_init(|| Arc::new(keys)))
            }
        };
        Ok(LiveSite { records, keys, is_public: false })
    }

    /// A site as anybody may know it. What a visitor does with it is counted there, and not here: a known
    /// device needs a challenge before it can show that it is known.
    pub(crate) async fn public(&self, id: Uuid) -> Result<LiveSite> {
        let records =
            self.store.sites(Reach::EveryTenant).records(id).await?.ok_or_else(|| Error::not_found("site"))?;
        Ok(LiveSite { is_public: true, ..self.open(records).await? })
    }

    /// A site whose users may log in on the broker's own origin.
    pub(crate) async fn hosted(&self, id: Uuid) -> Result<LiveSite> {
        let site = self.public(id).await?;
        site.require_hosted_login().map(|()| site)
    }

    pub(in crate::broker) async fn of_tenant(&self, tenant: Uuid, id: Uuid) -> Result<Option<LiveSite>> {
        self.find(Reach::Tenant(tenant), id).await
    }

    pub(in crate::broker) async fn find(&self, reach: Reach, id: Uuid) -> Result<Option<LiveSite>> {
        match self.store.sites(reach).records(id).await? {
            Some(records) => self.open(records).await.map(Some),
            None => Ok(None),
        }
    }

    /// Reads past the cache.
    pub(in crate::broker) async fn fresh(&self, reach: Reach, id: Uuid) -> Result<LiveSite> {
        let records = Box::pin(self.store.sites(reach).fresh_records(id)).await?;
        self.open(records.ok_or_else(|| Error::not_found("site"))?).await
    }

    /// The site as the database has it now, for when the cached one may be behind.
    pub(in crate::broker) async fn reload(&self, site: &LiveSite) -> Result<LiveSite> {
        Ok(LiveSite { is_public: site.is_public, ..self.fresh(Reach::Tenant(site.tenant_id), site.id).await? })
    }
}
