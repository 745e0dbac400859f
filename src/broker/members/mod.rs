//! Those who administer: members, who use the console, and tokens. A `tenant` of `None` means the operators.

mod console;
mod invitations;
mod join;
mod own_account;
mod roster;
mod sign_in;
mod tokens;
mod username;

#[cfg(test)]
mod tests;

pub(crate) use console::{Console, Cookies};
pub(crate) use invitations::{JoinLink, MemberInvitations, first_invitation};
pub(crate) use roster::Members;
pub(crate) use sign_in::SignIn;
pub(crate) use tokens::{Tokens, new_token};
