//! Names and addresses, mail, and the ways back in.

mod delivery;
mod floods;
mod invitations;
mod own_account;
mod profiles;
mod recovery;
pub mod steps;
mod theft;
mod verification;
