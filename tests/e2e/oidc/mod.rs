//! OpenID Connect, with the test as client, browser and login page.

mod apis;
mod authorization;
mod back_channel;
mod claims;
mod clients;
mod conformance;
mod diagnosis;
mod grace;
mod lifetimes;
mod limits;
mod locales;
mod logout;
pub mod parties;
mod redirects;
mod signing_keys;
mod tokens;
