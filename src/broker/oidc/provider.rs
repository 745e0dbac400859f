//! What the endpoints of an issuer share.

use std::sync::Arc;

use uuid::Uuid;

use crate::broker::base::{Base, Clock, LiveSite, LiveSites, Rates, Result, Signer};
use crate::broker::people::People;
use crate::broker::sessions::Sessions;
use crate::store::{OidcClient, Store};

pub(crate) struct OidcProvider {
    pub(super) store: Store,
    pub(super) clock: Clock,
    pub(super) rates: Arc<Rates>,
    pub(super) sites: LiveSites,
    pub(super) signer: Signer,
    pub(super) sessions: Arc<Sessions>,
    pub(super) people: Arc<People>,
}

impl OidcProvider {
    pub(in crate::broker) fn new(base: &Base, sessions: Arc<Sessions>, people: Arc<People>) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            rates: Arc::clone(&base.rates),
            sites: base.sites.clone(),
            signer: base.signer.clone(),
            sessions,
            people,
        }
    }

    /// The client that `id` names at this tenant's issuer, with its site. Clients are never cached,
    /// so a change holds at once on every node.
    pub(super) async fn tenants_client(&self, tenant: Uuid, id: &str) -> Result<Option<(OidcClient, LiveSite)>> {
        // An id has one spelling, which is also the ID token's audience.
        let Some(id) = Uuid::try_parse(id).ok().filter(|parsed| parsed.to_string() == id) else { return Ok(None) };
        let Some(client) = self.store.issuer(tenant).client(id).await? else { return Ok(None) };
        Ok(self.sites.of_tenant(tenant, client.site_id).await?.map(|site| (client, site)))
    }
}
