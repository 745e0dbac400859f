//! Handing the outbox's mail to the server.

use std::sync::Arc;
use std::time::Duration;

use uuid::Uuid;

use super::Outbox;
use super::outbox::Contents;
use crate::broker::base::{Base, Carrier, Rates, UnderWay};
use crate::mail::{Failure, Fault, MailServer};
use crate::store::Outgoing;

/// How many mails a node sends at once.
const SLOTS: usize = 16;
/// A mail that finds the server away keeps its slot for this long, which bounds the tries however much is waiting.
const PAUSE: Duration = Duration::from_secs(4);
/// The subject under which the log's warnings about mail are rationed.
const SUBJECT: Uuid = Uuid::max();

pub(crate) struct MailCarrier {
    rates: Arc<Rates>,
    outbox: Arc<Outbox>,
    server: Arc<MailServer>,
}

impl MailCarrier {
    pub(in crate::broker) fn new(base: &Base, outbox: Arc<Outbox>, server: Arc<MailServer>) -> Self {
        Self { rates: Arc::clone(&base.rates), outbox, server }
    }

    fn open(&self, row: &Outgoing) -> Option<Contents> {
        self.outbox.open(row.id.as_bytes(), row.sealed.as_deref())
    }
}

impl Carrier for MailCarrier {
    type Failure = Failure;

    const CARRIES_CALLS: bool = false;

    /// A tenant gets another slot only while it holds fewer than are free, so its backlog and its slow recipients
    /// leave room for the others.
    fn room(UnderWay { tenant, all, .. }: UnderWay) -> usize {
        SLOTS.saturating_sub(all + tenant).div_ceil(2)
    }

    async fn send(&self, row: &Outgoing) -> Result<(), Failure> {
        let damaged = || Failure::of(Fault::Recipient, "its row in the outbox is damaged".to_owned());
        self.server.send(row.id, &self.open(row).ok_or_else(damaged)?.letter).await
    }

    fn note(&self, row: &mut Outgoing, outcome: &Result<(), Failure>) {
        let Err(Failure { detail, summary, .. }) = outcome else {
            row.sealed = None;
            return;
        };
        if self.rates.may_warn_of(SUBJECT) {
            tracing::warn!(mail = %row.id, cause = summary, "cannot send a mail; the console lists failures");
        }
        let problem = Some(detail.clone());
        row.sealed = self.open(row).map(|it| self.outbox.seal(row.id.as_bytes(), &Contents { problem, ..it }));
    }

    fn longest_wait(_: &Outgoing, Failure { fault, .. }: &Failure) -> Option<Duration> {
        (*fault != Fault::Recipient).then(|| Duration::from_secs(if *fault == Fault::Server { 30 } else { 600 }))
    }

    fn pause(failure: &Failure) -> Duration {
        if failure.fault == Fault::Server { PAUSE } else { Duration::ZERO }
    }
}
