//! The way in that every login shares. Each step takes the value that only the step before can make:
//!
//! | Step | Gives |
//! |---|---|
//! | [`Realm::check_request`] | an [`Attempt`], whose challenge is good |
//! | [`Admission::claim`] | a [`Turn`]: the guard has admitted the guess |
//! | `Turn::check_proof`, [`Hasher::check`] or `Turn::check_ticket` | a [`ProvedKey`] or a [`Proved`] |
//! | their `verdict` | a [`Verdict`], by the account's standing |
//! | [`Admission::settle`] | a session |
//!
//! For a member, `Turn::check_code` stands in place of the verdict, and the session needs a [`SpentCode`].
//!
//! Only [`Admission`] is given the store's gate, so nothing else can open a session.

mod attempt;
mod code_check;
mod guard;
mod hashing_pool;
mod invitation_check;
mod key_check;
mod password_check;
mod queue;
mod retry;
mod settle;
mod turn;
mod verdict;

#[cfg(test)]
mod tests;

pub(crate) use attempt::{Attempt, LoginContext, Realm, address_counter};
pub(crate) use code_check::{SignedIn, SpentCode, totp_context};
pub(crate) use guard::Admission;
pub(crate) use invitation_check::ShownInvitation;
pub(crate) use key_check::ProvedKey;
pub(crate) use password_check::{GenuineTicket, Hasher, Proved, StoredPassword};
pub(crate) use retry::{Stop, retry_if_behind, still_changing};
pub(crate) use settle::{ConsoleGrounds, OpenedSession, device_token, member_holder};
pub(crate) use turn::{NoGuess, Turn};
pub(crate) use verdict::Verdict;
