//! The public routes, for users and their agents.

mod account;
mod discovery;
mod grants;
mod hosted;
mod oidc;
mod pages;
mod recovery;
mod routes;
mod vault;

use std::net::IpAddr;
use std::sync::Arc;

use poem::{FromRequest, Request, RequestBody};
use poem_openapi::Tags;

pub(super) use routes::{routes, service};

use super::Services;
use super::listener::client_address;
use crate::broker::Broker;

#[derive(Tags)]
enum Topic {
    /// Descriptors, logos, public keys, and the check of a device grant.
    Discovery,
    /// Login on the broker's own origin, where the site has `hosted_login` on. An invitation works on every site.
    Hosted,
    /// A way back in by e-mail, and what a mailed link is for.
    Recovery,
    /// For the account page. `Halfkey-Account` is the `account_token` of a login on the broker's own pages. Choosing
    /// an address or a key, and deleting the account, need a login from the last five minutes.
    Account,
    /// For the login page, during an OpenID Connect login or logout. `Halfkey-Request` is the `request` in the
    /// page's address, and the browser's cookies must come with it. The endpoints for clients are in each issuer's
    /// `/t/{tenant}/.well-known/openid-configuration`.
    Authorization,
    /// Backup, roaming and recovery of keyrings. `docs/vault.md` gives the bytes.
    Vault,
}

/// Anybody, known only by their address.
struct Visitor {
    broker: Arc<Broker>,
    address: IpAddr,
}

impl<'a> FromRequest<'a> for Visitor {
    async fn from_request(request: &'a Request, body: &mut RequestBody) -> poem::Result<Self> {
        let Services { broker, config, .. } = Services::from_request(request, body).await?;
        Ok(Self { broker, address: client_address(request, &config.proxy.trusted) })
    }
}
