//! Looking after accounts, for a site or its admins.

mod care;
mod invitations;
mod view;

#[cfg(test)]
mod tests;

pub(crate) use care::{AccountChange, AccountQuery, Accounts};
pub(crate) use invitations::{Invitations, Link, LinkPreview};
pub(in crate::broker) use invitations::{may_set_password, no_invitation, open_link};
pub(crate) use view::{AccountView, KeyState};
