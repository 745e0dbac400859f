//! What joining, signing in and looking after one's own account share.

use std::sync::Arc;
use std::time::Duration;

use secrecy::SecretString;

use crate::broker::admission::{Admission, Hasher, device_token, member_holder};
use crate::broker::base::{Base, Clock, InstallationKeys};
use crate::broker::mail::Outbox;
use crate::config::Config;
use crate::protocol::guard::CounterKey;
use crate::protocol::token::DeviceToken;
use crate::store::{Member, Store};

/// What the browser is to keep.
pub(crate) struct Cookies {
    pub(crate) session: Option<SecretString>,
    pub(crate) device: SecretString,
}

pub(crate) struct Console {
    pub(super) store: Store,
    pub(super) clock: Clock,
    pub(super) own_keys: Arc<InstallationKeys>,
    pub(super) admission: Arc<Admission>,
    pub(super) hasher: Arc<Hasher>,
    pub(super) outbox: Arc<Outbox>,
    pub(super) session_lifetime: Duration,
}

impl Console {
    pub(in crate::broker) fn new(
        base: &Base,
        config: &Config,
        admission: Arc<Admission>,
        hasher: Arc<Hasher>,
        outbox: Arc<Outbox>,
    ) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            own_keys: Arc::clone(&base.own_keys),
            admission,
            hasher,
            outbox,
            session_lifetime: Duration::from_hours(config.console.session_hours),
        }
    }

    pub(super) fn name_counter(&self, username: &str) -> CounterKey {
        self.own_keys.data.counter_key("member", username.as_bytes())
    }

    pub(super) fn device_token(&self, member: &Member, known: Option<DeviceToken>) -> SecretString {
        device_token(&self.own_keys.data, member_holder(member), known, self.clock.now())
    }
}
