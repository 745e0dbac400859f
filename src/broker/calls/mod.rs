//! Making the calls that wait in the outbox. Each is signed anew for every try, and goes to its receiver's present
//! address.

use std::sync::Arc;
use std::time::Duration;

use uuid::Uuid;

use crate::broker::base::{Base, Call, Calls, Carrier, Error, UnderWay};
use crate::broker::oidc::BackChannel;
use crate::broker::webhooks::Webhooks;
use crate::fair::Party;
use crate::outbound::{self, Caller};
use crate::store::{Outgoing, Share};

/// How many calls a node makes at once to one receiver, and for one tenant.
const PER_RECEIVER: usize = 4;
const PER_TENANT: usize = 16;
/// Once a node is making this many, each tenant has only one at a time.
const SLOTS: usize = 64;
const LONGEST_WAIT: Duration = Duration::from_mins(30);
/// A call that fails keeps its slot for this long, which bounds the tries however much is waiting.
const PAUSE: Duration = Duration::from_secs(1);

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("Its receiver has been removed, or its row in the outbox is damaged.")]
    Gone,
    #[error("The broker could not prepare it. {}", .0.detail)]
    Broker(Error),
    #[error(transparent)]
    Receiver(outbound::Failure),
}

pub(crate) struct CallCarrier {
    calls: Calls,
    caller: Caller,
    webhooks: Arc<Webhooks>,
    logouts: Arc<BackChannel>,
}

impl CallCarrier {
    pub(in crate::broker) fn new(base: &Base, webhooks: Arc<Webhooks>, logouts: Arc<BackChannel>) -> Self {
        Self { calls: base.calls.clone(), caller: Caller::new(base.address_rules.clone()), webhooks, logouts }
    }
}

impl Carrier for CallCarrier {
    type Failure = Failure;

    const CARRIES_CALLS: bool = true;

    /// A tenant that has no call under way never waits for another's. A receiver gets another of its tenant's slots only
    /// while it holds fewer than are free, which leaves room for the tenant's other receivers.
    fn room(UnderWay { queue, tenant, all }: UnderWay) -> usize {
        if all >= SLOTS {
            return usize::from(tenant == 0);
        }
        PER_TENANT.saturating_sub(tenant + queue).div_ceil(2).min(PER_RECEIVER.saturating_sub(queue))
    }

    async fn send(&self, row: &Outgoing) -> Result<(), Failure> {
        let ids = row.site_id.zip(Uuid::from_slice(&row.recipient).ok());
        let (Call { data, .. }, (site, receiver)) = self.calls.open(row).zip(ids).ok_or(Failure::Gone)?;
        let post = match row.share {
            // The signature waits its turn at the HSM as the tenant's own work.
            Share::Logout => {
                Party::Tenant(row.tenant_id).scope(self.logouts.post_for(row.tenant_id, receiver, data)).await
            }
            _ => self.webhooks.post_for(site, receiver, row, data).await,
        };
        let outcome = self.caller.post(post.map_err(Failure::Broker)?.ok_or(Failure::Gone)?).await;
        if let (Share::Logout, Err(failure)) = (row.share, &outcome) {
            self.logouts.note_failure(row.tenant_id, receiver, failure).await;
        }
        outcome.map_err(Failure::Receiver)
    }

    fn note(&self, row: &mut Outgoing, outcome: &Result<(), Failure>) {
        if let Some(call) = self.calls.open(row) {
            self.calls.seal(row, &Call { problem: outcome.as_ref().err().map(Failure::to_string), ..call });
        }
    }

    /// A client answers 400 to a logout that it will not take (Back-Channel Logout §2.8).
    fn longest_wait(row: &Outgoing, failure: &Failure) -> Option<Duration> {
        match failure {
            Failure::Gone => None,
            Failure::Receiver(failure) if row.share == Share::Logout && failure.is_refusal() => None,
            _ => Some(LONGEST_WAIT),
        }
    }

    fn pause(failure: &Failure) -> Duration {
        if matches!(failure, Failure::Gone) { Duration::ZERO } else { PAUSE }
    }
}
