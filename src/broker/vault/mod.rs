//! Keyrings that the broker cannot read, and whose owners it does not know.
//!
//! Nothing here is audited or logged: the time of an entry would tie a vault to an enrolment.

mod budget;
mod commit;
mod linked;
mod proof_of_work;
mod sealing;
mod stranger;
mod version;
mod visit;

#[cfg(test)]
mod tests;

pub(crate) use budget::Budget;
pub(crate) use proof_of_work::ProofOfWork;
pub(crate) use sealing::RecoveryProof;
pub(crate) use version::{NewAccess, NewPassphrase, NewUnlockers, NewVersion};
pub(crate) use visit::{VaultVisit, Vaults};
