//! How this node, its keys and its HSM are doing.

mod key_checks;
mod status;

#[cfg(test)]
mod tests;

pub(crate) use key_checks::{Finding, KeyChecks, try_key};
pub(crate) use status::{Health, HsmStatus, folders};
