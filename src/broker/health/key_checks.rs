//! Trying every key in use, so that one that is damaged or missing is noticed before its owners notice it.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use crate::broker::base::{Base, Result, keys};
use crate::hsm::{Hsm, HsmError};
use crate::store::{HsmKey, KeyKind, Store};

/// How long one round may keep the HSM busy.
const ROUND: Duration = Duration::from_secs(2);
const BETWEEN_PASSES: Duration = Duration::from_hours(1);

/// What trying a key showed.
pub(crate) enum Finding {
    /// The key works. An AES key comes with its check value.
    Sound(Option<Vec<u8>>),
    /// The device is well, and this key does not work.
    Faulty(HsmError),
    /// A rotation or a deletion ended the key meanwhile.
    Retired,
}

pub(crate) async fn try_key(store: &Store, hsm: &Hsm, key: &HsmKey) -> Result<Finding> {
    let label = keys::label(key)?;
    let outcome = match key.kind {
        KeyKind::Secret | KeyKind::Root => {
            hsm.check_value(keys::aes_key(key)?, keys::aes_use(key.kind)).await.map(Some)
        }
        KeyKind::Delivery => hsm.check_delivery_key(&label, &keys::public_key(key)?).await.map(|()| None),
        KeyKind::Signing | KeyKind::Authority => {
            hsm.check_signing_key(&label, &keys::public_key(key)?).await.map(|()| None)
        }
    };
    match outcome {
        Ok(value) => Ok(Finding::Sound(value)),
        Err(HsmError::Overloaded) => Err(HsmError::Overloaded.into()),
        Err(cause) => {
            hsm.check_health().await?;
            let is_in_use =
                store.keys(key.owner_id).get(key.label.clone()).await?.is_some_and(|row| row.retired_at.is_none());
            Ok(if is_in_use { Finding::Faulty(cause) } else { Finding::Retired })
        }
    }
}

#[derive(Default)]
struct Pass {
    began: Option<Instant>,
    /// The labels that are still to be tried, from the end.
    waiting: Vec<String>,
    faulty: BTreeSet<String>,
}

/// This node's passes over the keys.
pub(crate) struct KeyChecks {
    store: Store,
    hsm: Hsm,
    pass: tokio::sync::Mutex<Pass>,
    faulty: AtomicUsize,
}

impl KeyChecks {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            hsm: base.hsm.clone(),
            pass: tokio::sync::Mutex::default(),
            faulty: AtomicUsize::new(0),
        }
    }

    /// How many keys in use were missing or damaged when they were last tried.
    pub(crate) fn faulty_keys(&self) -> usize {
        self.faulty.load(Ordering::Relaxed)
    }

    pub(crate) async fn run(&self) -> Result<()> {
        let (start, mut pass) = (Instant::now(), self.pass.lock().await);
        if pass.waiting.is_empty() {
            pass.waiting = match pass.began {
                // Between passes the faulty keys are tried again, so that a repair shows soon.
                Some(began) if began.elapsed() < BETWEEN_PASSES => pass.faulty.iter().cloned().collect(),
                _ => self.store.unscoped::<HsmKey>().labels_in_use().await.inspect(|_| pass.began = Some(start))?,
            };
        }
        while let Some(label) = pass.waiting.last().filter(|_| start.elapsed() < ROUND).cloned() {
            match self.check_key(&label).await? {
                Some(cause) if pass.faulty.insert(label.clone()) => {
                    tracing::error!(label, %cause, "a key does not work")
                }
                Some(_) => {}
                None => drop(pass.faulty.remove(&label)),
            }
            pass.waiting.pop();
            self.faulty.store(pass.faulty.len(), Ordering::Relaxed);
        }
        Ok(())
    }

    /// Returns what is wrong with the key. A key from an older version gets its check value here.
    async fn check_key(&self, label: &str) -> Result<Option<HsmError>> {
        let Some(key) = self.store.unscoped::<HsmKey>().labelled(label).await? else { return Ok(None) };
        match try_key(&self.store, &self.hsm, &key).await? {
            Finding::Faulty(cause) => return Ok(Some(cause)),
            Finding::Sound(check_value @ Some(_)) if key.check_value.is_none() => {
                let tx = self.store.begin().await?;
                if let Some(row) = tx.keys(key.owner_id).lock(key.label).await? {
                    tx.save(&HsmKey { check_value, ..row }).await?;
                }
                tx.commit().await?;
            }
            Finding::Sound(_) | Finding::Retired => {}
        }
        Ok(None)
    }
}
