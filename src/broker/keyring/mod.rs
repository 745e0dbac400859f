//! Keyring accounts: enrolling, logging in, renewing a key on the way in, and replacing one.

mod enrol;
mod login;
mod replace;

#[cfg(test)]
mod tests;

pub(crate) use enrol::Enrolled;
pub(crate) use login::{Channel, KeyOutcome, KeyringLogin, LoggedIn};

use std::sync::Arc;

use crate::broker::admission::Admission;
use crate::broker::base::{Base, Calls, Clock, LiveSites, LoginCounts, Rates, Signer};
use crate::broker::people::People;
use crate::hsm::Hsm;
use crate::store::Store;

pub(crate) struct Keyring {
    store: Store,
    hsm: Hsm,
    clock: Clock,
    calls: Calls,
    rates: Arc<Rates>,
    sites: LiveSites,
    signer: Signer,
    counts: Arc<LoginCounts>,
    admission: Arc<Admission>,
    people: Arc<People>,
}

impl Keyring {
    pub(in crate::broker) fn new(base: &Base, admission: Arc<Admission>, people: Arc<People>) -> Self {
        Self {
            store: base.store.clone(),
            hsm: base.hsm.clone(),
            clock: base.clock.clone(),
            calls: base.calls.clone(),
            rates: Arc::clone(&base.rates),
            sites: base.sites.clone(),
            signer: base.signer.clone(),
            counts: Arc::clone(&base.counts),
            admission,
            people,
        }
    }
}
