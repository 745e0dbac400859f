//! Password accounts, after Pinkas and Sander.

mod accounts;
mod human_check;
mod import;
mod login;
mod newcomer;
mod provider;
mod recovery;
mod upload;

#[cfg(test)]
mod tests;

pub(crate) use accounts::NewPassword;
pub(crate) use human_check::OnOutage;
pub(crate) use import::{ImportOutcome, ImportRun};
pub(crate) use login::PasswordLogin;
pub(crate) use upload::FileImport;

use std::collections::HashSet;
use std::sync::{Arc, Mutex};

use uuid::Uuid;

use crate::broker::admission::{Admission, Hasher};
use crate::broker::base::{Base, Calls, Clock, Code, Error, LiveSite, LoginCounts, Rates, Result, Signer};
use crate::broker::people::People;
use crate::human_check::Verifier;
use crate::store::Store;

pub(crate) struct Passwords {
    store: Store,
    clock: Clock,
    calls: Calls,
    rates: Arc<Rates>,
    signer: Signer,
    counts: Arc<LoginCounts>,
    admission: Arc<Admission>,
    hasher: Arc<Hasher>,
    verifier: Verifier,
    people: Arc<People>,
    /// The tenants for which this node holds a file.
    uploads: Arc<Mutex<HashSet<Uuid>>>,
}

impl Passwords {
    pub(in crate::broker) fn new(
        base: &Base,
        admission: Arc<Admission>,
        hasher: Arc<Hasher>,
        verifier: Verifier,
        people: Arc<People>,
    ) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            calls: base.calls.clone(),
            rates: Arc::clone(&base.rates),
            signer: base.signer.clone(),
            counts: Arc::clone(&base.counts),
            admission,
            hasher,
            verifier,
            people,
            uploads: Arc::default(),
        }
    }
}

fn require_enabled(site: &LiveSite) -> Result<()> {
    if site.policy.password_login {
        return Ok(());
    }
    Err(Code::FeatureDisabled.because("This site has no password login. An admin can turn on password_login."))
}

fn login_failed() -> Error {
    Code::LoginFailed.because("The user name, the password or the answer to the check is wrong. Try again.")
}
