//! The user's side of a login. `docs/keyring.md` gives the file format.
//!
//! [`Keyring`] is the whole agent: an encrypted file, and a client of the hosted routes of the
//! broker that the file names.
//!
//! ```no_run
//! use halfkey::agent::{Keyring, Target};
//!
//! # async fn example(site: uuid::Uuid) -> Result<(), Box<dyn std::error::Error>> {
//! let mut keyring = Keyring::open("keyring.json".as_ref(), &"a long passphrase".parse()?)?;
//! let outcome = keyring.login(&Target::new(site, "ada".parse()?), None).await?;
//! println!("account {}", outcome.login.account_id);
//! # Ok(()) }
//! ```
//!
//! [`Enrolment`] and [`Login`] are the two exchanges with no transport and no file, for a program
//! whose messages a site relays, or that keeps its keys elsewhere.

mod broker;
mod client;
mod contents;
mod derivation;
mod descriptor;
mod envelope;
mod error;
mod exchange;
#[cfg(any(all(test, feature = "server"), feature = "fuzzing"))]
pub(crate) mod fuzz;
mod hosted;
mod keyring;
mod opened;
mod passphrase;
mod rivals;
mod slot;
mod target;
mod unlocker;
mod vault_link;

pub(crate) mod link;
pub(crate) mod text;
pub(crate) mod vault;

#[cfg(test)]
#[cfg(feature = "server")]
mod tests;

pub use broker::Broker;
pub use contents::{Entry, Kind};
pub use descriptor::Descriptor;
pub(crate) use error::ELSEWHERE;
pub use error::{Error, Refusal};
pub use exchange::{Enrolled, Enrolment, KeyState, LoggedIn, Login, Session};
pub use hosted::Outcome;
pub use keyring::Keyring;
pub(crate) use opened::Hand;
pub use passphrase::Passphrase;
pub use target::Target;
pub use text::Token;
pub(crate) use unlocker::UnlockerKind;
