//! OpenID Connect, with the test as client, browser and login page.

mod authorization;
mod clients;
mod lifetimes;
mod limits;
mod locales;
mod logout;
pub mod parties;
mod signing_keys;
mod tokens;
