//! The OpenID Connect provider: an issuer per tenant, and the authorization code flow alone.
//!
//! A client belongs to one site, and everything issued to it hangs on one session of one of that
//! site's accounts. The price is that no token outlives the session, even with `offline_access`.

mod audiences;
mod authorization;
mod authorize;
mod back_channel;
mod claims;
mod client_keys;
mod clients;
mod exchange;
mod failures;
mod jwt;
mod locales;
mod logout;
mod parameters;
mod provider;
mod redirect;
mod refusal;
mod reply;
mod request;
mod scopes;
mod session;
mod signing_keys;
mod tokens;

#[cfg(test)]
mod tests;

pub(crate) use authorization::{Authorization, Browser};
pub(crate) use authorize::NextStep;
pub(crate) use back_channel::BackChannel;
pub(crate) use clients::{ClientSettings, Clients};
pub(crate) use locales::LANGUAGES;
pub(crate) use logout::LogoutStep;
pub(crate) use parameters::Parameters;
pub(crate) use provider::OidcProvider;
pub(crate) use refusal::{OAuthCode, OAuthError, OAuthResult};
pub(crate) use reply::Reply;
pub(crate) use scopes::SCOPES;
pub(crate) use session::{Method, for_logout_only};
pub(crate) use signing_keys::{SigningKey, SigningKeyState, SigningKeys};
pub(crate) use tokens::Credentials;
