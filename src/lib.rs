//! Halfkey is a login broker: each user holds a key, and the broker can derive it again only
//! with the site's Secret keys, which live in an HSM.
//!
//! The library exposes what a user's own program needs: the [`agent`] and the [`protocol`]. The
//! broker itself is the `halfkey` binary, and its interface is HTTP. The default feature `server`
//! builds it, and a program that needs only the library turns that off.

// Parts of `agent` and `protocol` serve only the commands. The full build finds what nothing uses.
#![cfg_attr(not(feature = "server"), allow(dead_code, unused_imports))]

pub mod agent;
#[cfg(feature = "server")]
#[doc(hidden)]
pub mod cli;
#[cfg(any(all(test, feature = "server"), feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzz;
pub mod protocol;

#[cfg(feature = "server")]
mod broker;
mod clock;
#[cfg(feature = "server")]
mod config;
#[cfg(feature = "server")]
mod disk;
#[cfg(feature = "server")]
mod fair;
mod files;
#[cfg(feature = "server")]
mod hsm;
#[cfg(feature = "server")]
mod http;
#[cfg(feature = "server")]
mod human_check;
#[cfg(feature = "server")]
mod import;
#[cfg(feature = "server")]
mod mail;
#[cfg(feature = "server")]
mod memory;
#[cfg(feature = "server")]
mod outbound;
#[cfg(feature = "server")]
mod pki;
#[cfg(test)]
#[cfg(feature = "server")]
mod spellings;
#[cfg(feature = "server")]
mod store;
