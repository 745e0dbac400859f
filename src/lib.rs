//! Halfkey is a login broker: each user holds a key, and the broker can derive it again only
//! with the site's Secret keys, which live in an HSM.
//!
//! The library exposes what a user's own program needs: the [`agent`] and the [`protocol`]. The
//! broker itself is the `halfkey` binary, and its interface is HTTP.

pub mod agent;
#[doc(hidden)]
pub mod cli;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzz;
pub mod protocol;

mod broker;
mod clock;
mod config;
mod disk;
mod fair;
mod files;
mod hsm;
mod http;
mod human_check;
mod memory;
mod pki;
#[cfg(test)]
mod spellings;
mod store;
