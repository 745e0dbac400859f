//! What `halfkey doctor` finds and mends. It works on a database and an HSM that no broker could be opened on.

mod integrity;
mod reconcile;

#[cfg(test)]
mod tests;

pub(crate) use integrity::unopenable;
pub(crate) use reconcile::{Adoption, Comparison, adopt, compare, give_up};
