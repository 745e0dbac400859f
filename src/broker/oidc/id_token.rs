//! ID tokens: signing one, and reading one that comes back as a hint.

use std::time::Duration;

use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use secrecy::SecretString;
use serde::Deserialize;
use serde_json::{Map, Value, json};
use uuid::Uuid;

use super::OidcProvider;
use super::session::Login;
use crate::broker::base::{LiveSite, Result};
use crate::protocol::time::Timestamp;
use crate::store::{Grant, PublicHalf};

/// ID tokens and access tokens both live this long.
pub(super) const TOKEN_LIFETIME: Duration = Duration::from_secs(600);
const TYPE: &str = "JWT";

#[derive(Deserialize)]
pub(super) struct Hint {
    pub(super) sub: Uuid,
    pub(super) aud: String,
    pub(super) sid: Uuid,
}

/// What the grant lets its client know of the user. A keyring account has no name here.
pub(super) fn user_claims(grant: &Grant, login: &Login) -> Map<String, Value> {
    let name = login.account.username.as_deref().filter(|_| grant.has_profile);
    let name = name.map(|name| ("preferred_username".to_owned(), json!(name)));
    [("sub".to_owned(), json!(login.account.id))].into_iter().chain(name).collect()
}

impl OidcProvider {
    pub(super) async fn id_token(
        &self,
        site: &LiveSite,
        (grant, login): (&Grant, &Login),
        nonce: Option<&str>,
        now: Timestamp,
    ) -> Result<SecretString> {
        let mut claims = user_claims(grant, login);
        let own = [
            ("iss", json!(self.signer.issuer(site.tenant_id))),
            ("aud", json!(grant.client_id)),
            ("iat", json!(now.seconds())),
            ("exp", json!((now + TOKEN_LIFETIME).seconds())),
            ("auth_time", json!(login.session.created_at.seconds())),
            ("amr", json!([login.provider.method])),
            ("sid", json!(login.session.id)),
        ];
        let nonce = nonce.map(|nonce| ("nonce", json!(nonce)));
        claims.extend(own.into_iter().chain(nonce).map(|(name, value)| (name.to_owned(), value)));
        self.signer.sign_jwt(site, TYPE, &claims.into()).await
    }

    /// `None` unless a key that the tenant still publishes signed this as an ID token. It may have
    /// expired: a hint only says whom the client last saw.
    pub(super) async fn read_hint(&self, tenant: Uuid, token: &str) -> Result<Option<Hint>> {
        let Ok(header) = jsonwebtoken::decode_header(token) else { return Ok(None) };
        let keys = self.signer.published_keys(tenant).await?;
        let key = keys.iter().find(|key| header.kid.as_ref() == Some(&key.kid));
        let Some(key) = key.filter(|_| header.typ.as_deref() == Some(TYPE)) else { return Ok(None) };
        let (key, algorithm) = match &key.public {
            PublicHalf::Rsa { n, e } => (DecodingKey::from_rsa_components(n, e), Algorithm::RS256),
            PublicHalf::P256 { x, y } => (DecodingKey::from_ec_components(x, y), Algorithm::ES256),
        };
        let mut validation = Validation::new(algorithm);
        (validation.validate_exp, validation.validate_aud) = (false, false);
        validation.set_issuer(&[self.signer.issuer(tenant)]);
        Ok(key.and_then(|key| jsonwebtoken::decode::<Hint>(token, &key, &validation)).ok().map(|token| token.claims))
    }
}
