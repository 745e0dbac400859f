//! The queries, in a file for each feature.

pub(super) mod accounts;
pub(super) mod audit;
pub(super) mod census;
mod certificates;
mod cohorts;
mod data_keys;
mod deletion;
pub(super) mod expired;
pub(super) mod invitations;
mod keys;
pub(super) mod leases;
mod login_host;
mod logos;
mod members;
mod oidc;
pub(super) mod outbox;
pub(super) mod people;
mod sessions;
mod sites;
mod tenants;
pub(super) mod usage;
mod vaults;
mod watches;
mod webhooks;

#[cfg(test)]
mod tests;

use sea_orm::sea_query::LikeExpr;

use super::Installation;
use super::tx::Writable;

impl Writable for Installation {}

/// A pattern in which `text` stands for itself.
fn like(before: &str, text: &str, after: &str) -> LikeExpr {
    let escaped = text.replace('!', "!!").replace('%', "!%").replace('_', "!_");
    LikeExpr::new(format!("{before}{escaped}{after}")).escape('!')
}
