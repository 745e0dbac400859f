//! What becomes of somebody who has proved that an account is theirs.

use std::sync::Arc;

use crate::broker::base::Result;
use crate::protocol::guard::CounterKey;
use crate::protocol::verdict::Refusal;
use crate::store::Account;

/// The user is in, with `T` saying what else is due, or is refused. Only a check that succeeded can make one.
#[must_use]
pub(crate) struct Verdict<T> {
    pub(super) account: Arc<Account>,
    pub(super) ruling: Result<T, Refusal>,
    pub(super) forgiven: Option<Forgiven>,
}

/// The counters that took a right password as a failure while its human check was open.
#[derive(Clone, Copy)]
pub(super) struct Forgiven {
    pub(super) name: CounterKey,
    pub(super) address: Option<CounterKey>,
}

impl<T: Copy> Verdict<T> {
    pub(crate) fn account(&self) -> &Account {
        &self.account
    }

    /// `None` for a refusal.
    pub(crate) fn allowed(&self) -> Option<T> {
        self.ruling.ok()
    }
}
