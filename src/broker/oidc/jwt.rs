//! Signing ID tokens and JWT access tokens, and reading an ID token that comes back as a hint.

use std::time::Duration;

use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use secrecy::SecretString;
use serde::Deserialize;
use serde_json::json;
use uuid::Uuid;

use super::claims::claims;
use super::scopes::has_scope;
use super::tokens::{Kind, LiveToken};
use super::{OidcProvider, audiences};
use crate::broker::base::Result;
use crate::protocol::time::Timestamp;
use crate::store::PublicHalf;

/// ID tokens and access tokens both live this long.
pub(super) const TOKEN_LIFETIME: Duration = Duration::from_secs(600);
const TYPE: &str = "JWT";

#[derive(Deserialize)]
pub(super) struct Hint {
    pub(super) sub: Uuid,
    pub(super) aud: String,
    pub(super) sid: Uuid,
}

/// The tokens of one reply that the HSM signs.
pub(super) struct Signed {
    pub(super) id: Option<SecretString>,
    pub(super) access: Option<SecretString>,
}

impl OidcProvider {
    /// `kind` is that of the token that is being redeemed.
    pub(super) async fn sign_tokens(
        &self,
        LiveToken { grant, client, login, site, .. }: &LiveToken,
        kind: Kind,
        audience: &[String],
        now: Timestamp,
    ) -> Result<Signed> {
        let (mut user, issuer) =
            (self.user_claims(site, client, (grant, login)).await?, self.signer.issuer(site.tenant_id));
        let common = claims([
            ("iss", json!(issuer)),
            ("iat", json!(now.seconds())),
            ("auth_time", json!(login.session.created_at.seconds())),
            ("amr", json!([login.provider.method])),
            ("sid", json!(login.session.id)),
        ]);
        let mut signed = Signed { id: None, access: None };
        if client.has_jwt_access_tokens {
            // RFC 9068. With no API to name, the token is for the issuer's own userinfo.
            let mut own = claims([
                ("sub", json!(login.account.id)),
                ("aud", if audience.is_empty() { json!(issuer) } else { audiences::claim(audience) }),
                ("exp", json!(login.session.expires_at.min(now + TOKEN_LIFETIME).seconds())),
                ("jti", json!(Uuid::new_v4())),
                ("client_id", json!(client.id)),
                ("scope", json!(grant.scope)),
                ("groups", json!(user.get("groups"))),
            ]);
            own.extend(common.clone());
            signed.access = Some(self.signer.sign_jwt(site, client.algorithm, "at+jwt", &own.into()).await?);
        }
        if has_scope(grant, "openid") {
            user.extend(common.into_iter().chain(claims([
                ("aud", json!(client.id)),
                ("exp", json!((now + TOKEN_LIFETIME).seconds())),
                ("nonce", json!(grant.nonce.as_deref().filter(|_| kind == Kind::Code))),
            ])));
            signed.id = Some(self.signer.sign_jwt(site, client.algorithm, TYPE, &user.into()).await?);
        }
        Ok(signed)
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
