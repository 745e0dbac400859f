//! A tenant's public keys, and the tokens that its HSM key signs.

use std::time::Duration;

use jsonwebtoken::{Algorithm, Header};
use secrecy::SecretString;
use serde_json::{Value, json};
use uuid::Uuid;

use super::{Clock, Code, Error, LiveSite, Result, keys};
use crate::hsm::{Hsm, SigningAlgorithm};
use crate::protocol::time::Timestamp;
use crate::protocol::{DeliveryAlgorithm, Origin, SiteProof, base64url, hash_frame};
use crate::store::{HsmKey, KeyKind, PublicHalf, Store};

const ASSERTION_LIFETIME: Duration = Duration::from_secs(120);
/// How long a new key is published before it signs.
pub(crate) const SIGNING_NOTICE: Duration = Duration::from_secs(600);

pub(crate) struct Jwk {
    pub(crate) kid: String,
    pub(crate) alg: &'static str,
    pub(crate) usage: &'static str,
    pub(crate) public: PublicHalf,
}

/// Whether it is a signing key of the `algorithm` that a client asks for, or with `None` one of the tenant's own.
pub(crate) fn fits(key: &HsmKey, algorithm: Option<SigningAlgorithm>) -> bool {
    key.kind == KeyKind::Signing && algorithm.map_or(!key.for_clients, |_| key.signs_with() == algorithm)
}

/// The key that signs now, from a list that is newest first. A key with no forerunner does not wait.
pub(crate) fn signing_key(keys: &[HsmKey], algorithm: Option<SigningAlgorithm>, now: Timestamp) -> Result<&HsmKey> {
    let signing = || keys.iter().filter(|key| fits(key, algorithm));
    let key = signing().find(|key| key.created_at + SIGNING_NOTICE <= now).or_else(|| signing().next_back());
    key.ok_or_else(|| match algorithm {
        Some(algorithm) => Code::HsmUnavailable.because(format!(
            "The tenant's {algorithm} key is still to be made, which needs room in the HSM. Try again shortly."
        )),
        None => Error::damaged("the database lists no signing key"),
    })
}

#[derive(Clone)]
pub(crate) struct Signer {
    pub(super) store: Store,
    pub(super) hsm: Hsm,
    pub(super) clock: Clock,
    pub(super) login_origin: Origin,
}

impl Signer {
    pub(crate) fn login_origin(&self) -> &Origin {
        &self.login_origin
    }

    pub(crate) fn issuer(&self, tenant: Uuid) -> String {
        format!("{}/t/{tenant}", self.login_origin)
    }

    pub(crate) fn delivery_key(&self, site: &LiveSite) -> Result<Jwk> {
        self.jwk(keys::newest_row(site.hsm_keys(), KeyKind::Delivery)?)
    }

    pub(crate) async fn published_keys(&self, tenant: Uuid) -> Result<Vec<Jwk>> {
        let keys = self.store.keys(tenant).live().await?;
        let keys = keys.iter().filter(|key| key.kind == KeyKind::Signing).map(|key| self.jwk(key));
        Some(keys.collect::<Result<Vec<_>>>()?)
            .filter(|keys| !keys.is_empty())
            .ok_or_else(|| Error::not_found("tenant"))
    }

    pub(in crate::broker) fn jwk(&self, key: &HsmKey) -> Result<Jwk> {
        let public = key.public_key.clone().ok_or_else(|| Error::damaged("a key pair's row has no public half"))?.0;
        let (alg, usage) = match (key.kind, &public, self.hsm.profile().delivery_algorithm) {
            (KeyKind::Delivery, _, DeliveryAlgorithm::RsaOaep) => ("RSA-OAEP", "enc"),
            (KeyKind::Delivery, _, DeliveryAlgorithm::RsaOaep256) => ("RSA-OAEP-256", "enc"),
            (_, PublicHalf::Rsa { .. }, _) => ("RS256", "sig"),
            (_, PublicHalf::P256 { .. }, _) => ("ES256", "sig"),
        };
        let digest = hash_frame(&[b"halfkey/1 key id", key.label.as_bytes()]);
        Ok(Jwk { kid: base64url::encode(digest.split_at(12).0), alg, usage, public })
    }

    /// A statement that the account has just logged in. Its `typ` keeps it from passing for an ID token.
    /// `method` is from RFC 8176.
    pub(in crate::broker) async fn assertion(
        &self,
        site: &LiveSite,
        account: Uuid,
        method: &str,
        site_proof: Option<SiteProof>,
    ) -> Result<SecretString> {
        let now = self.clock.now();
        let mut claims = json!({
            "iss": self.issuer(site.tenant_id),
            "aud": site.id,
            "sub": account,
            "iat": now.seconds(),
            "exp": (now + ASSERTION_LIFETIME).seconds(),
            "jti": Uuid::new_v4(),
            "amr": [method],
        });
        if let (Some(claims), Some(site_proof)) = (claims.as_object_mut(), site_proof) {
            claims.insert("site_proof".to_owned(), json!(site_proof));
        }
        self.sign_jwt(site, None, "halfkey+jwt", &claims).await
    }

    pub(in crate::broker) async fn sign_jwt(
        &self,
        site: &LiveSite,
        algorithm: Option<SigningAlgorithm>,
        typ: &str,
        claims: &Value,
    ) -> Result<SecretString> {
        let key = signing_key(site.hsm_keys(), algorithm, self.clock.now())?;
        let jwk = self.jwk(key)?;
        let (algorithm, jose) = match jwk.public {
            PublicHalf::Rsa { .. } => (SigningAlgorithm::Rs256, Algorithm::RS256),
            PublicHalf::P256 { .. } => (SigningAlgorithm::Es256, Algorithm::ES256),
        };
        let header = Header { typ: Some(typ.to_owned()), kid: Some(jwk.kid), ..Header::new(jose) };
        let message =
            format!("{}.{}", base64url::encode(json!(header).to_string()), base64url::encode(claims.to_string()));
        let signature = self.hsm.sign(&keys::label(key)?, algorithm, message.as_bytes()).await?;
        Ok(format!("{message}.{}", base64url::encode(signature)).into())
    }
}
