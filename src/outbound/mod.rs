//! Posting to addresses that tenants choose, which must not become a way into the operator's network.

mod caller;
mod rules;

#[cfg(test)]
mod tests;

pub(crate) use caller::{Caller, Failure, Post};
pub(crate) use rules::{AddressRules, host_of};
