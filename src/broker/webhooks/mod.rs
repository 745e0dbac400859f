//! Webhooks: a site's addresses for events, and what became of each delivery.

mod deliveries;
mod manage;
mod warnings;

pub(crate) use deliveries::Delivery;
pub(crate) use manage::WebhookSettings;

use std::sync::Arc;

use uuid::Uuid;

use crate::broker::base::{Base, Calls, Clock, InstallationKeys, LiveSites};
use crate::outbound::AddressRules;
use crate::store::Store;

pub(crate) struct Webhooks {
    store: Store,
    clock: Clock,
    sites: LiveSites,
    calls: Calls,
    own_keys: Arc<InstallationKeys>,
    address_rules: AddressRules,
}

/// What a webhook's secret is sealed to.
fn place<'a>(site: &'a Uuid, webhook: &'a Uuid) -> [&'a [u8]; 3] {
    [b"halfkey/1 webhook", site.as_bytes(), webhook.as_bytes()]
}

impl Webhooks {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            sites: base.sites.clone(),
            calls: base.calls.clone(),
            own_keys: Arc::clone(&base.own_keys),
            address_rules: base.address_rules.clone(),
        }
    }
}
