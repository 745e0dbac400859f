//! What anybody may know of a site, and public keys as JWKs.

use poem_openapi::{Enum, Object};
use serde::Deserialize;
use uuid::Uuid;

use crate::broker::{self, Broker, LiveSite, Result};
use crate::http::kinds;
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
    name: Text<kinds::Title>,
    /// The origins from which the site asks for logins.
    origins: Vec<Text<Origin>>,
    /// The origin that a hosted login names.
    login_origin: Text<kinds::OwnOrigin>,
    /// The `iss` of the site's assertions.
    issuer: Text<kinds::Issuer>,
    jwks_uri: Text<kinds::JwksUrl>,
    delivery_key: Jwk,
    hosted_login: bool,
    open_signup: bool,
    password_login: bool,
    email: AskEmail,
    recovery: Recovery,
    account_page: bool,
    self_delete: bool,
    /// `#rrggbb`, with a contrast of at least 4.5:1 against white.
    colour: Option<Text<kinds::Colour>>,
    /// The path of a PNG under `login_origin`, to be shown within 160 × 40.
    logo_url: Option<Text<kinds::LogoPath>>,
}

impl Descriptor {
    pub(in crate::http) fn of(broker: &Broker, site: &LiveSite) -> Result<Self> {
        let issuer = broker.signer.issuer(site.tenant_id);
        Ok(Self {
            site_id: site.id,
            name: site.name.clone().into(),
            origins: site.origins.iter().cloned().map(Text).collect(),
            login_origin: broker.signer.login_origin().as_str().into(),
            jwks_uri: format!("{issuer}/jwks.json").into(),
            issuer: issuer.into(),
            delivery_key: broker.signer.delivery_key(site)?.into(),
            hosted_login: site.policy.hosted_login,
            open_signup: site.policy.open_signup,
            password_login: site.policy.password_login,
            email: broker.people.asks_email(site).into(),
            recovery: broker.people.recovery(site).into(),
            account_page: site.policy.account_page,
            self_delete: site.policy.self_delete,
            colour: site.colour.clone().map(Into::into),
            logo_url: site.logo_path().map(Into::into),
        })
    }
}

/// A public key (RFC 7517). An RSA key has `n` and `e`; an EC key has `crv`, `x` and `y`.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct Jwk {
    kty: Text<kinds::KeyType>,
    kid: Text<kinds::KeyId>,
    /// `RSA-OAEP` or `RSA-OAEP-256` for a delivery key; `RS256` or `ES256` for a signing key.
    alg: Text<kinds::KeyAlgorithm>,
    /// `enc` or `sig`.
    #[oai(rename = "use")]
    usage: Text<kinds::KeyUse>,
    n: Option<Text<kinds::KeyPart>>,
    e: Option<Text<kinds::KeyPart>>,
    crv: Option<Text<kinds::Curve>>,
    x: Option<Text<kinds::KeyPart>>,
    y: Option<Text<kinds::KeyPart>>,
}

impl From<broker::Jwk> for Jwk {
    fn from(key: broker::Jwk) -> Self {
        let (kid, alg, usage) = (key.kid, key.alg.to_owned(), key.usage.to_owned());
        let rsa = Self {
            kty: "RSA".into(),
            kid: kid.into(),
            alg: alg.into(),
            usage: usage.into(),
            n: None,
            e: None,
            crv: None,
            x: None,
            y: None,
        };
        match key.public {
            PublicHalf::Rsa { n, e } => Self { n: Some(n.into()), e: Some(e.into()), ..rsa },
            PublicHalf::P256 { x, y } => {
                Self { kty: "EC".into(), crv: Some("P-256".into()), x: Some(x.into()), y: Some(y.into()), ..rsa }
            }
        }
    }
}
