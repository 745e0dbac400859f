//! Warning owners 30 and 7 days before their key would be destroyed.

use std::sync::Arc;
use std::time::{Duration, Instant};

use uuid::Uuid;

use super::People;
use crate::broker::base::{Base, Endangered, LiveSite, LiveSites, Profile, Result};
use crate::broker::mail::Mail;
use crate::mail::Topic;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::Renewal;
use crate::store::{Reach, Share, Unwarned};

/// A tenant's warnings join the outbox only while fewer than this are waiting, so a recovery never waits behind many.
const BATCH: u64 = 200;
/// Warnings are committed this many at a time, so that logins pass between them.
const PER_COMMIT: usize = 20;
/// After a search that found nobody, the job rests this many times as long as the search took.
const REST_FACTOR: u32 = 50;
const LONGEST_REST: Duration = Duration::from_hours(1);

pub(crate) struct KeyWarnings {
    people: Arc<People>,
    sites: LiveSites,
    not_before: tokio::sync::Mutex<Instant>,
}

impl KeyWarnings {
    pub(in crate::broker) fn new(base: &Base, people: Arc<People>) -> Self {
        Self { people, sites: base.sites.clone(), not_before: Instant::now().into() }
    }

    pub(crate) async fn run(&self) -> Result<()> {
        let (start, mut not_before) = (Instant::now(), self.not_before.lock().await);
        if start < *not_before {
            return Ok(());
        }
        let has_found = self.warn_all().await?;
        if !has_found {
            *not_before = Instant::now() + (start.elapsed() * REST_FACTOR).min(LONGEST_REST);
        }
        Ok(())
    }

    /// Returns whether anybody was warned.
    async fn warn_all(&self) -> Result<bool> {
        let mut has_found = false;
        for site in
            self.people.store.sites(Reach::EveryTenant).all().await?.iter().filter(|it| it.next_rotation_at.is_some())
        {
            match self.warn_site(site.tenant_id, site.id).await {
                Ok(found) => has_found |= found,
                Err(cause) => tracing::warn!(site = %site.id, %cause, "cannot warn a site's users of their keys' end"),
            }
        }
        Ok(has_found)
    }

    async fn warn_site(&self, tenant: Uuid, id: Uuid) -> Result<bool> {
        let Some(site) = self.sites.of_tenant(tenant, id).await? else { return Ok(false) };
        let (People { store, clock, .. }, array, mut has_found) = (&*self.people, site.generations(), false);
        let now = clock.now();
        for Endangered { index, generation, days: notice, ends_at } in site.endangered(now) {
            let room = BATCH.saturating_sub(store.outbox(Reach::Tenant(tenant)).waiting(Share::Owed).await?);
            let accounts =
                store.accounts(id).unwarned(&Unwarned { array: &array, generation, notice }, room, now).await?;
            for some in accounts.chunks(PER_COMMIT) {
                has_found |= self.warn(&site, some, index, notice, ends_at).await?;
            }
        }
        Ok(has_found)
    }

    /// Looks at each account again under its lock, for it may have logged in, or another node may have warned it.
    async fn warn(&self, site: &LiveSite, ids: &[Uuid], index: usize, notice: u8, ends_at: Timestamp) -> Result<bool> {
        let People { store, clock, outbox, .. } = &*self.people;
        let (tx, form, mut has_warned) = (store.begin().await?, self.people.recovery_form(site), false);
        for account in tx.accounts(site.id).lock_all(ids).await? {
            let (person, now) = (tx.people(site.id).of([account.id]).await?.pop(), clock.now());
            let is_there = account.holding().and_then(|holding| holding.column(&site.generations())) == Some(index);
            let profile = site.profile(person.filter(|it| is_there && it.needs_warning(notice, now)).as_ref(), now);
            let Some(to) = profile.addressee() else { continue };
            let login_renews = account.standing().verdict(index, &site.policy, now) == Ok(Renewal::Due);
            let topic = Topic::KeyWarning { ends_at, login_renews, recover: form.as_deref() };
            outbox.try_post(&tx, site, Mail { topic, to: &to, account: Some(account.id), share: Share::Owed }).await?;
            site.save_profile(&tx, account.id, &Profile { warned: Some((now, notice.into())), ..profile }).await?;
            has_warned = true;
        }
        tx.commit().await?;
        Ok(has_warned)
    }
}
