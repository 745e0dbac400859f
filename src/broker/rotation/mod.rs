//! A site's array of Secret keys: rotating it, changing the policy that governs it, and previewing either.

mod consent;
mod plan;
mod policy;
mod preview;
mod rotate;

#[cfg(test)]
mod tests;

pub(crate) use preview::KeyView;
pub(crate) use rotate::try_lease;

use std::sync::Arc;

use crate::broker::base::{Base, Calls, Cleanup, Clock, HsmSpace, Keys, LiveSites, Rates};
use crate::hsm::Hsm;
use crate::store::Store;

pub(crate) struct Rotation {
    store: Store,
    hsm: Hsm,
    clock: Clock,
    calls: Calls,
    keys: Arc<Keys>,
    rates: Arc<Rates>,
    sites: LiveSites,
    space: Arc<HsmSpace>,
    cleanup: Cleanup,
}

impl Rotation {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            hsm: base.hsm.clone(),
            clock: base.clock.clone(),
            calls: base.calls.clone(),
            keys: Arc::clone(&base.keys),
            rates: Arc::clone(&base.rates),
            sites: base.sites.clone(),
            space: Arc::clone(&base.space),
            cleanup: base.cleanup.clone(),
        }
    }
}
