//! What `halfkey doctor` finds and mends. It works on a database and an HSM that no broker could be opened on.

mod integrity;
mod login_host;
mod reconcile;

#[cfg(test)]
mod tests;

pub(crate) use integrity::unopenable;
pub(super) use login_host::settle_host;
pub(crate) use login_host::{HostFinding, accept_host, compare_host, host_warning};
pub(crate) use reconcile::{Adoption, Comparison, adopt, compare, give_up};
