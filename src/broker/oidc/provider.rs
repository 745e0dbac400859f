//! What the endpoints of an issuer share.

use std::sync::Arc;

use uuid::Uuid;

use super::OAuthCode::{LoginRequired, TemporarilyUnavailable};
use super::OAuthResult;
use super::failures::{Cause, Failures};
use crate::broker::base::{Base, Clock, LiveSite, LiveSites, Rates, Result, Signer};
use crate::broker::people::People;
use crate::broker::sessions::Sessions;
use crate::store::{OidcClient, Reach, Store};

pub(crate) struct OidcProvider {
    pub(super) store: Store,
    pub(super) clock: Clock,
    pub(super) rates: Arc<Rates>,
    pub(super) sites: LiveSites,
    pub(super) signer: Signer,
    pub(super) sessions: Arc<Sessions>,
    pub(super) people: Arc<People>,
    failures: Failures,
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
            failures: Failures::new(base),
        }
    }

    /// The tenant that a wrong issuer was meant to be: the one that it `named`, or the only one.
    pub(crate) async fn likely_tenant(&self, named: Option<Uuid>) -> Result<Option<Uuid>> {
        let tenants = self.store.tenants(Reach::EveryTenant);
        match named {
            Some(id) => Ok(tenants.get(id).await?.map(|tenant| tenant.id)),
            None => Ok(tenants.only().await?),
        }
    }

    /// Runs an endpoint's work for the `client` that the request names. A failure that is the client's to mend is kept.
    pub(super) async fn noting_failure<T>(
        &self,
        tenant: Uuid,
        client: &str,
        endpoint: &str,
        work: impl Future<Output = OAuthResult<T>>,
    ) -> OAuthResult<T> {
        let outcome = Box::pin(work).await;
        if let (Err(error), Ok(client)) = (&outcome, client.parse())
            && !matches!(error.code(), LoginRequired | TemporarilyUnavailable)
        {
            let cause =
                Cause { endpoint, error: error.code().name(), description: error.description(), sent: error.sent() };
            self.failures.note(tenant, client, cause).await;
        }
        outcome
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
