//! A client's failed requests, kept for its admins. Anybody can send one in a client's name, so only the latest of each
//! cause is kept: the causes are few, and a flood of one hides no other.

use std::sync::Arc;
use std::time::Duration;

use uuid::Uuid;

use crate::broker::base::{Base, Clock, LimitedEvent, Rates, Result};
use crate::fair::Rate;
use crate::protocol::hash_frame;
use crate::store::{ClientFailure, Store};

const WRITES_PER_CAUSE: Rate = Rate { most: 6, within: Duration::from_mins(1) };
const WRITES_PER_TENANT: Rate = Rate { most: 120, within: Duration::from_mins(1) };
const MAX_SENT_CHARACTERS: usize = 1000;

pub(super) struct Cause<'a> {
    pub(super) endpoint: &'a str,
    pub(super) error: &'a str,
    /// It never quotes the request.
    pub(super) description: &'a str,
    pub(super) sent: Option<&'a str>,
}

pub(super) struct Failures {
    store: Store,
    clock: Clock,
    rates: Arc<Rates>,
}

impl Failures {
    pub(super) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), rates: Arc::clone(&base.rates) }
    }

    /// The request has failed already, so it is no further error if that cannot be recorded.
    pub(super) async fn note(&self, tenant: Uuid, client: Uuid, cause: Cause<'_>) {
        if let Err(cause) = self.try_to_note(tenant, client, cause).await {
            tracing::debug!(%client, %cause, "a client's failed request is not recorded");
        }
    }

    async fn try_to_note(&self, tenant: Uuid, client_id: Uuid, cause: Cause<'_>) -> Result<()> {
        let Cause { endpoint, error, description, sent } = cause;
        let Some(_) = self.store.issuer(tenant).client(client_id).await? else { return Ok(()) };
        let digest = hash_frame(&[client_id.as_bytes(), endpoint.as_bytes(), description.as_bytes()]);
        let id = Uuid::from_bytes(digest.first_chunk().copied().unwrap_or_default());
        self.rates.count(LimitedEvent::Failure(id), WRITES_PER_CAUSE, "failures")?;
        self.rates.count(LimitedEvent::Failure(tenant), WRITES_PER_TENANT, "failures")?;
        // No address that could be registered has other characters, and these cannot disguise one.
        let printable = |c: char| if matches!(c, ' '..='~') { c } else { char::REPLACEMENT_CHARACTER };
        let failure = ClientFailure {
            id,
            client_id,
            endpoint: endpoint.to_owned(),
            error: error.to_owned(),
            description: description.to_owned(),
            sent: sent.map(|sent| sent.chars().take(MAX_SENT_CHARACTERS).map(printable).collect()),
            at: self.clock.now(),
        };
        let tx = self.store.begin().await?;
        tx.failures(client_id).put(failure).await?;
        Ok(tx.commit().await?)
    }
}
