//! Looking after accounts, for a site or its admins.

mod care;
mod invitations;
mod view;

#[cfg(test)]
mod tests;

pub(crate) use care::{AccountChange, Accounts};
pub(crate) use invitations::{Invitations, Link};
pub(crate) use view::{AccountView, KeyState};
