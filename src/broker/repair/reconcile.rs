//! Whether the database and the HSM agree, and the ways of making them.

use std::collections::HashSet;

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{Author, Clock, Error, Result, keys, labels};
use crate::broker::health::{Finding, try_key};
use crate::hsm::{AesUse, Backend, Hsm, HsmError, Label};
use crate::protocol::schedule;
use crate::store::{HsmKey, Installation, KeyKind, Reach, Site, Store, Tx};

#[derive(Default)]
pub(crate) struct Comparison {
    /// How many keys in use work.
    pub(crate) agreed: usize,
    /// Keys in use that are not in the HSM's list, and that a search by label does not find either.
    pub(crate) missing: Vec<HsmKey>,
    pub(crate) damaged: Vec<HsmKey>,
    /// Sound keys whose check value in the database is damaged.
    pub(crate) misrecorded: Vec<HsmKey>,
    /// Keys in use that fail in some other way.
    pub(crate) failing: Vec<(HsmKey, HsmError)>,
    /// Secret keys of existing sites that the database does not know, as the rows that would
    /// adopt them. After a restore, users hold keys from these.
    pub(crate) adoptable: Vec<HsmKey>,
    /// Keys of rotations that have not finished. The next rotation takes each over.
    pub(crate) pending: Vec<HsmKey>,
    /// Keys that the database does not know and that do not work, as a kill leaves them.
    pub(crate) half_made: Vec<Label>,
    /// This installation's other keys that the database does not know.
    pub(crate) orphans: Vec<Label>,
}

pub(crate) async fn compare(
    store: &Store,
    hsm: &Hsm,
    installation: &Installation,
    clock: &Clock,
) -> Result<Comparison> {
    // A key's label is recorded before it is made, and its row goes after it. Reading the rows on both sides
    // of the HSM's list keeps a rotation in between from looking like a fault.
    let before = store.unscoped::<HsmKey>().all().await?;
    let in_hsm = hsm.list(&format!("{}-", installation.label_prefix)).await?;
    let (sites, after) = (store.sites(Reach::EveryTenant).all().await?, store.unscoped::<HsmKey>().all().await?);

    let mut comparison = Comparison::default();
    for key in before.iter().filter(|key| key.retired_at.is_none()) {
        match try_key(store, hsm, key).await? {
            Finding::Sound(_) => comparison.agreed += 1,
            Finding::Retired => {}
            Finding::Faulty(HsmError::MissingKey(label)) if !in_hsm.contains(&label) => {
                comparison.missing.push(key.clone())
            }
            Finding::Faulty(HsmError::DamagedKey(label)) if is_sound_by_itself(hsm, key, &label).await => {
                comparison.misrecorded.push(key.clone())
            }
            Finding::Faulty(HsmError::DamagedKey(_)) => comparison.damaged.push(key.clone()),
            Finding::Faulty(cause) => comparison.failing.push((key.clone(), cause)),
        }
    }

    let known: HashSet<_> = before.iter().chain(&after).map(|key| key.label.as_str()).collect();
    for label in in_hsm.iter().filter(|label| !known.contains(label.as_str())) {
        let family = |site: &Site| labels::family(&installation.label_prefix, KeyKind::Secret, site.id);
        let owner = sites.iter().find_map(|site| Some((site, labels::generation(&family(site), label)?)));
        let Some((site, generation)) = owner else {
            comparison.orphans.push(label.clone());
            continue;
        };
        let row = HsmKey::new(label.to_string(), site.id, KeyKind::Secret, generation, clock.now());
        let is_pending = site.pending_key.as_ref() == Some(&row.label);
        match hsm.check_value(label, AesUse::Secret).await {
            Ok(value) if is_pending => comparison.pending.push(HsmKey { check_value: Some(value), ..row }),
            Ok(value) => comparison.adoptable.push(HsmKey { check_value: Some(value), ..row }),
            Err(HsmError::DamagedKey(_)) => comparison.half_made.push(label.clone()),
            Err(HsmError::MissingKey(_)) => {}
            Err(cause) => return Err(cause.into()),
        }
    }
    // If the site's keys have moved on in other ways too, the rotation did finish, after the database's backup.
    let moved_on: HashSet<Uuid> =
        comparison.adoptable.iter().chain(&comparison.missing).map(|key| key.owner_id).collect();
    comparison.adoptable.extend(comparison.pending.extract_if(.., |key| moved_on.contains(&key.owner_id)));
    Ok(comparison)
}

/// SoftHSM has check values of its own, and the keystore is authenticated. A device cannot vouch for a key.
async fn is_sound_by_itself(hsm: &Hsm, key: &HsmKey, label: &Label) -> bool {
    let can_vouch = matches!(hsm.profile().backend, Backend::Softhsm | Backend::Software);
    can_vouch && key.check_value.is_some() && hsm.check_value(label, keys::aes_use(key.kind)).await.is_ok()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Adoption {
    Done,
    /// The key was a rotation's, which has since committed it or destroyed it.
    Needless,
    RotationUnderWay,
}

/// Puts a Secret key into its site's array, and destroys nothing to make room. It takes the rotation's
/// lease, so that it does not take a key from under a rotation.
pub(crate) async fn adopt(store: &Store, hsm: &Hsm, key: &HsmKey, clock: &Clock) -> Result<Adoption> {
    let Some(lease) = crate::broker::rotation::try_lease(store, key.owner_id, clock.now()).await? else {
        return Ok(Adoption::RotationUnderWay);
    };
    let outcome = adopt_under_lease(store, hsm, key, clock).await;
    lease.end().await?;
    outcome
}

async fn adopt_under_lease(store: &Store, hsm: &Hsm, key: &HsmKey, clock: &Clock) -> Result<Adoption> {
    if store.keys(key.owner_id).get(key.label.clone()).await?.is_some() || hsm.list(&key.label).await?.is_empty() {
        return Ok(Adoption::Needless);
    }
    hsm.flush().await?;
    let tx = store.begin().await?;
    let mut site = lock_owner(&tx, key).await?;
    site.generation = site.generation.max(key.generation);
    site.pending_key.take_if(|pending| *pending == key.label);
    // The key's rotation has happened, and nobody knows when. Counting from now destroys nothing early.
    site.next_rotation_at = schedule::next_rotation(&site.policy, clock.now(), clock.now());
    tx.insert(key).await?;
    tx.save(&site).await?;
    let detail = json!({ "generation": key.generation });
    Author::new("doctor", clock).in_site(&site).did("site.adopt_key").with(detail).record(&tx).await?;
    tx.commit().await?;
    Ok(Adoption::Done)
}

async fn lock_owner(tx: &Tx, key: &HsmKey) -> Result<Site> {
    tx.sites(Reach::EveryTenant).lock(key.owner_id).await?.ok_or_else(|| Error::not_found("site"))
}

/// Gives up a Secret key that is missing or else damaged. A site left with none rotates at once.
pub(crate) async fn give_up(store: &Store, key: &HsmKey, is_missing: bool, clock: &Clock) -> Result<()> {
    let tx = store.begin().await?;
    let mut site = lock_owner(&tx, key).await?;
    if is_missing {
        // The row goes outright: a retired key would be destroyed if it ever turned up again.
        tx.delete(key).await?;
    } else {
        tx.keys(site.id).retire(std::slice::from_ref(key), clock.now()).await?;
    }
    if tx.keys(site.id).live().await?.is_empty() {
        site.next_rotation_at = Some(clock.now());
    }
    tx.save(&site).await?;
    let action = if is_missing { "site.retire_missing_key" } else { "site.retire_damaged_key" };
    Author::new("doctor", clock)
        .in_site(&site)
        .did(action)
        .with(json!({ "generation": key.generation }))
        .record(&tx)
        .await?;
    Ok(tx.commit().await?)
}
