//! Rotation: a new generation at index 0, and the end of those past `max_keys`.
//!
//! The new key's label is recorded before the key is made. What a crash leaves in the HSM is thus known, and the
//! next rotation takes it over. It is never destroyed unless it is damaged: to a database that was restored from
//! that very moment, a key that users already hold looks just the same.

use std::time::Duration;

use serde_json::json;
use uuid::Uuid;

use super::Rotation;
use crate::broker::base::{
    Access, Author, Code, Destroy, Error, Event, LiveSite, Result, labels, lock_site, require_quota,
};
use crate::hsm::{AesUse, HsmError, Label};
use crate::protocol::schedule;
use crate::protocol::time::Timestamp;
use crate::store::{HsmKey, KeyKind, Lease, Reach, Resource, Site, Store, Tx};

const LEASE: Duration = Duration::from_secs(30);

/// The right to add a Secret key to a site's array. `None` while somebody else has it.
pub(crate) async fn try_lease(store: &Store, site: Uuid, now: Timestamp) -> Result<Option<Lease>> {
    Ok(Lease::try_take(store, &format!("rotate {site}"), LEASE, now).await?)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    /// The policy is the consent for whatever it terminates.
    Schedule,
    Request {
        confirmed: Option<u64>,
    },
}

impl Rotation {
    /// Returns the new generation. Requests that come together rotate one after the other.
    pub(crate) async fn rotate(&self, access: &Access<Destroy>, confirmed: Option<u64>) -> Result<i64> {
        if self.hsm.never_destroys() {
            return Err(Code::Conflict.because(
                "This broker shares its HSM with another copy of its database, so it rotates no key. \
                 If it no longer does, its operator can remove hsm.never_destroy.",
            ));
        }
        for _ in 0..200 {
            if let Some(generation) =
                self.try_rotation(access.site().id, access.by(), Cause::Request { confirmed }).await?
            {
                return Ok(generation);
            }
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
        Err(Code::Conflict.because("Another rotation of this site is under way. Try again when it has finished."))
    }

    /// Rotates each site that is due once, however long overdue, unless another node is at it.
    pub(in crate::broker) async fn rotate_due_sites(&self) -> Result<()> {
        if self.hsm.never_destroys() || self.hsm.replication_obstacle().await.is_some() {
            return Ok(());
        }
        let by = Author::new("scheduler", &self.clock);
        for site in self.store.sites(Reach::EveryTenant).due_for_rotation(self.clock.now()).await? {
            if let Err(cause) = self.try_rotation(site, &by, Cause::Schedule).await
                && self.rates.may_warn_of(site)
            {
                tracing::warn!(%site, %cause, "a scheduled rotation waits");
            }
        }
        Ok(())
    }

    /// How many sites should have rotated over an hour ago.
    pub(crate) async fn overdue(&self) -> Result<usize> {
        let an_hour_ago = self.clock.now() - Duration::from_hours(1);
        Ok(self.store.sites(Reach::EveryTenant).due_for_rotation(an_hour_ago).await?.len())
    }

    /// The lease spares the HSM a key from each node that tries. Safety rests on the site's row lock.
    async fn try_rotation(&self, site: Uuid, by: &Author, cause: Cause) -> Result<Option<i64>> {
        let Some(lease) = try_lease(&self.store, site, self.clock.now()).await? else {
            return Ok(None);
        };
        let outcome = self.add_generation(site, by, cause).await;
        if let Err(cause) = lease.end().await {
            tracing::warn!(%cause, "a rotation's lease is left to expire");
        }
        self.cleanup.after(&[site]).await;
        outcome
    }

    async fn add_generation(&self, id: Uuid, by: &Author, cause: Cause) -> Result<Option<i64>> {
        let site = self.sites.fresh(Reach::EveryTenant, id).await?;
        let kept = site.kept_by_rotation();
        match cause {
            Cause::Schedule if site.next_rotation_at.is_none_or(|next| self.clock.now() < next) => return Ok(None),
            Cause::Schedule if site.is_over_long() => {
                return Err(Code::Conflict.because("its array is longer than max_keys; raise that, or rotate by hand"));
            }
            Cause::Schedule => {}
            Cause::Request { confirmed } => self.require_consent(&site, |index| index >= kept, confirmed).await?,
        }
        self.keys.require_replication().await?;
        let key = self.next_key(&site, cause).await?;

        let (tx, mut row) = self.lock_unchanged(&site, cause).await?;
        if row.pending_key.take().as_ref() != Some(&key.label) {
            return Err(changed());
        }
        let doomed: Vec<_> = site.array().skip(kept).cloned().collect();
        tx.keys(id).retire(&doomed, self.clock.now()).await?;
        row.generation = key.generation;
        row.next_rotation_at = schedule::next_rotation(&row.policy, key.created_at, self.clock.now());
        tx.insert(&key).await?;
        tx.save(&row).await?;
        // The keys are only out of use so far. `key.destroy` follows for each, once the HSM confirms.
        let destroyed: Vec<_> = doomed.iter().map(|key| key.generation).collect();
        let detail = json!({ "generation": key.generation, "destroyed": destroyed });
        self.calls.announce(&tx, &row, Event::Rotated, std::slice::from_ref(&detail)).await?;
        by.in_site(&row).did("site.rotate").with(detail).record(&tx).await?;
        tx.commit().await?;
        tracing::info!(site = %id, generation = key.generation, "rotated");
        Ok(Some(key.generation))
    }

    /// Makes the site's pending key, or takes over the one that an unfinished rotation left.
    async fn next_key(&self, site: &LiveSite, cause: Cause) -> Result<HsmKey> {
        let family = self.keys.family(KeyKind::Secret, site.id);
        // The rows are read first, because a retired key's row goes only after the key.
        let known = self.store.keys(site.id).labels().await?;
        let is_pending = |label: &Label| site.pending_key.as_deref() == Some(label.as_str());
        let (left_over, others): (Vec<_>, Vec<_>) = self.hsm.list(&family).await?.into_iter().partition(is_pending);
        for unknown in others.iter().filter(|label| !known.iter().any(|known| known == label.as_str())) {
            // The database was restored, and the rotation that seems due has most likely happened already.
            if cause == Cause::Schedule && self.sound_check_value(unknown).await?.is_some() {
                return Err(Code::Conflict.because(format!("only the HSM knows {unknown}; run `halfkey doctor`")));
            }
        }
        let in_hsm = others.iter().filter_map(|label| labels::generation(&family, label)).max();
        let generation = site.generation.max(in_hsm.unwrap_or(0)) + 1;
        let row = |label: &Label, value| HsmKey {
            check_value: Some(value),
            ..HsmKey::new(label.to_string(), site.id, KeyKind::Secret, generation, self.clock.now())
        };

        let mut is_damaged = false;
        if let Some(label) = left_over.first().filter(|label| labels::generation(&family, label) == Some(generation)) {
            match self.sound_check_value(label).await? {
                Some(value) => return Ok(self.hsm.flush().await.map(|()| row(label, value))?),
                None => is_damaged = true,
            }
        }
        let label = labels::new(&family, generation)?;
        let (tx, locked) = self.lock_unchanged(site, cause).await?;
        if locked.pending_key != site.pending_key {
            return Err(changed());
        }
        if is_damaged {
            tx.keys(site.id).retire_pending(&locked, self.clock.now()).await?;
        }
        tx.save(&Site { pending_key: Some(label.to_string()), ..locked }).await?;
        tx.commit().await?;
        self.hsm.create_aes_key(&label, AesUse::Secret).await?;
        Ok(row(&label, self.hsm.check_value(&label, AesUse::Secret).await?))
    }

    /// `None` for a key that a kill left half made.
    async fn sound_check_value(&self, label: &Label) -> Result<Option<Vec<u8>>> {
        match self.hsm.check_value(label, AesUse::Secret).await {
            Err(HsmError::DamagedKey(_)) => Ok(None),
            outcome => Ok(Some(outcome?)),
        }
    }

    /// Locks the site's row, which must be as the rotation saw it when it asked for consent.
    async fn lock_unchanged(&self, site: &LiveSite, cause: Cause) -> Result<(Tx, Site)> {
        let tx = self.store.begin().await?;
        let row = lock_site(&tx, site).await?;
        if !site.is_still(&tx, &row).await? {
            return Err(changed());
        }
        if cause != Cause::Schedule {
            require_quota(&tx, row.tenant_id, Resource::Rotations, 1, self.clock.now()).await?;
        }
        Ok((tx, row))
    }
}

fn changed() -> Error {
    Code::Conflict.because("The site's keys or policy changed during the rotation. Try again.")
}
