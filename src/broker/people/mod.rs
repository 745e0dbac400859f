//! The people behind accounts: their addresses, what they are told, and their way back in.

mod changes;
mod notices;
mod recovery;
mod verification;
mod warnings;

#[cfg(test)]
mod tests;

pub(crate) use changes::ProfileChange;
pub(in crate::broker) use notices::Undo;
pub(crate) use recovery::RecoveryRequest;
pub(crate) use verification::Chooser;
pub(crate) use warnings::KeyWarnings;

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::sync::OnceCell;
use uuid::Uuid;

use crate::broker::base::{Base, Calls, Clock, LiveSite, Rates, Result};
use crate::broker::mail::Outbox;
use crate::protocol::Origin;
use crate::protocol::guard::CounterKey;
use crate::protocol::policy::{AskEmail, Recovery};
use crate::store::Store;

pub(crate) struct People {
    store: Store,
    clock: Clock,
    calls: Calls,
    rates: Arc<Rates>,
    outbox: Arc<Outbox>,
    login_origin: Origin,
    /// The requests for a recovery that are being answered, by a MAC of their address.
    recoveries: Mutex<HashMap<CounterKey, Arc<OnceCell<Result<()>>>>>,
}

impl People {
    pub(in crate::broker) fn new(base: &Base, outbox: Arc<Outbox>) -> Self {
        let (rates, login_origin) = (Arc::clone(&base.rates), base.login_origin.clone());
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            calls: base.calls.clone(),
            rates,
            outbox,
            login_origin,
            recoveries: Mutex::default(),
        }
    }

    /// The policy's `email`, which is off while the broker has no mail server.
    pub(crate) fn asks_email(&self, site: &LiveSite) -> AskEmail {
        if self.outbox.has_server() { site.policy.email } else { AskEmail::Off }
    }

    /// The policy's `recovery`, likewise.
    pub(crate) fn recovery(&self, site: &LiveSite) -> Recovery {
        if self.outbox.has_server() { site.policy.recovery } else { Recovery::Off }
    }

    /// Whether users may give an address on the broker's own pages.
    pub(in crate::broker) fn takes_addresses(&self, site: &LiveSite) -> bool {
        self.asks_email(site) != AskEmail::Off || self.recovery(site) == Recovery::Email
    }

    /// Whether the site requires an address, and the account has no verified one.
    pub(crate) async fn lacks_address(&self, site: &LiveSite, account: Uuid) -> Result<bool> {
        if self.asks_email(site) != AskEmail::Required {
            return Ok(false);
        }
        Ok(!self.store.people(site.id).of([account]).await?.iter().any(|person| person.email_verified))
    }

    /// Whether that keeps the user from an application. Visitors who spend the tenant's mail must shut nobody out.
    pub(in crate::broker) async fn must_give_address(&self, site: &LiveSite, account: Uuid) -> Result<bool> {
        Ok(self.lacks_address(site, account).await? && self.outbox.has_room_for_visitors(site).await?)
    }

    /// The form that asks for a recovery, where the site has one.
    fn recovery_form(&self, site: &LiveSite) -> Option<String> {
        (self.recovery(site) == Recovery::Email).then(|| format!("{}/recover#site={}", self.login_origin, site.id))
    }
}
