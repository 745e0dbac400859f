//! What anybody may know of a site, and public keys as JWKs.

use poem_openapi::{Enum, Object};
use serde::Deserialize;
use uuid::Uuid;

use crate::broker::{self, Broker, LiveSite, Result};
use crate::http::text::Text;
use crate::protocol::{Origin, policy};
use crate::store::PublicHalf;

/// Whether the broker's pages ask users for an e-mail address. Without a mail server they never do, and a descriptor
/// says `off`.
#[derive(Clone, Copy, Enum, Deserialize)]
#[oai(rename_all = "lowercase", remote = "policy::AskEmail")]
#[serde(rename_all = "lowercase")]
pub(in crate::http) enum AskEmail {
    Off,
    Optional,
    Required,
}

/// With `email`, whoever reads the mail of an account's verified address can take the account. Without a mail server
/// it does nothing, and a descriptor says `off`.
#[derive(Clone, Copy, Enum, Deserialize)]
#[oai(rename_all = "lowercase", remote = "policy::Recovery")]
#[serde(rename_all = "lowercase")]
pub(in crate::http) enum Recovery {
    Off,
    Email,
}

/// What an agent needs to know of a site. It reads this from the broker, never from the site.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Descriptor {
    site_id: Uuid,
    /// Example: `Example shop`
    name: String,
    /// The origins from which the site asks for logins.
    origins: Vec<Text<Origin>>,
    /// The origin that a hosted login names. Example: `https://login.example`
    login_origin: Text<Origin>,
    /// The `iss` of the site's assertions. Example: `https://login.example/t/01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10`
    issuer: String,
    /// Example: `https://login.example/t/01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10/jwks.json`
    jwks_uri: String,
    delivery_key: Jwk,
    hosted_login: bool,
    open_signup: bool,
    password_login: bool,
    email: AskEmail,
    recovery: Recovery,
    account_page: bool,
    self_delete: bool,
    /// `#rrggbb`, with a contrast of at least 4.5:1 against white. Example: `#0f6b5c`
    colour: Option<String>,
    /// The path of a PNG under `login_origin`, to be shown within 160 × 40. Example: `/v1/sites/01b8dac5-…/logos/9f2c…`
    logo_url: Option<String>,
}

impl Descriptor {
    pub(in crate::http) fn of(broker: &Broker, site: &LiveSite) -> Result<Self> {
        let issuer = broker.signer.issuer(site.tenant_id);
        Ok(Self {
            site_id: site.id,
            name: site.name.clone(),
            origins: site.origins.iter().cloned().map(Text).collect(),
            login_origin: Text(broker.signer.login_origin().clone()),
            jwks_uri: format!("{issuer}/jwks.json"),
            issuer,
            delivery_key: broker.signer.delivery_key(site)?.into(),
            hosted_login: site.policy.hosted_login,
            open_signup: site.policy.open_signup,
            password_login: site.policy.password_login,
            email: broker.people.asks_email(site).into(),
            recovery: broker.people.recovery(site).into(),
            account_page: site.policy.account_page,
            self_delete: site.policy.self_delete,
            colour: site.colour.clone(),
            logo_url: site.logo_path(),
        })
    }
}

/// A public key (RFC 7517). An RSA key has `n` and `e`; an EC key has `crv`, `x` and `y`.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Jwk {
    /// Example: `RSA`
    kty: String,
    /// Example: `q3Jm0c9xTQe7Kd1V`
    kid: String,
    /// `RSA-OAEP` or `RSA-OAEP-256` for a delivery key; `RS256` or `ES256` for a signing key. Example: `RSA-OAEP`
    alg: String,
    /// `enc` or `sig`. Example: `enc`
    #[oai(rename = "use")]
    usage: String,
    n: Option<String>,
    /// Example: `AQAB`
    e: Option<String>,
    /// Example: `P-256`
    crv: Option<String>,
    x: Option<String>,
    y: Option<String>,
}

impl From<broker::Jwk> for Jwk {
    fn from(key: broker::Jwk) -> Self {
        let (kid, alg, usage) = (key.kid, key.alg.to_owned(), key.usage.to_owned());
        let rsa = Self { kty: "RSA".to_owned(), kid, alg, usage, n: None, e: None, crv: None, x: None, y: None };
        match key.public {
            PublicHalf::Rsa { n, e } => Self { n: Some(n), e: Some(e), ..rsa },
            PublicHalf::P256 { x, y } => {
                Self { kty: "EC".to_owned(), crv: Some("P-256".to_owned()), x: Some(x), y: Some(y), ..rsa }
            }
        }
    }
}
