//! The token, userinfo and revocation endpoints. Codes and tokens are random, and stored hashed.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::OAuthCode::{InvalidClient, InvalidGrant, InvalidScope, InvalidToken, UnsupportedGrantType};
use super::id_token::{TOKEN_LIFETIME, user_claims};
use super::session::Login;
use super::{OAuthError, OAuthResult, OidcProvider, Parameters};
use crate::broker::base::{Author, LiveSite, bearer, work_for};
use crate::fair::Party;
use crate::protocol::base64url;
use crate::protocol::time::Timestamp;
use crate::store::{Grant, GrantToken, OidcClient};

/// Who a client says that it is.
pub(crate) struct Credentials {
    pub(crate) id: String,
    pub(crate) secret: Option<SecretString>,
}

pub(crate) struct IssuedTokens {
    pub(crate) access: SecretString,
    pub(crate) refresh: SecretString,
    pub(crate) id: SecretString,
    pub(crate) lifetime: Duration,
    pub(crate) scope: &'static str,
}

/// A kind's name is stored, and is also that of the parameter that carries it.
#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
pub(super) enum Kind {
    #[strum(serialize = "code")]
    Code,
    #[strum(serialize = "access_token")]
    Access,
    #[strum(serialize = "refresh_token")]
    Refresh,
}

impl Kind {
    fn name(self) -> &'static str {
        self.into()
    }

    pub(super) fn mint(self, grant: &Grant, expires_at: Timestamp) -> (SecretString, GrantToken) {
        let prefix = match self {
            Self::Code => "hkc",
            Self::Access => "hka",
            Self::Refresh => "hkr",
        };
        let (secret, digest) = bearer::mint(prefix);
        (secret, GrantToken { digest, grant_id: grant.id, kind: self.name().to_owned(), spent: false, expires_at })
    }

    fn refusal(self) -> OAuthError {
        let code = if self == Self::Access { InvalidToken } else { InvalidGrant };
        code.because(&format!("The {} is unknown, expired, revoked or for someone else. Log in again.", self.name()))
    }
}

impl OidcProvider {
    async fn authenticate(&self, tenant: Uuid, credentials: &Credentials) -> OAuthResult<(OidcClient, LiveSite)> {
        let offered = credentials.secret.as_ref().map(|secret| bearer::digest(secret.expose_secret()));
        let is_proved = |client: &OidcClient| match (&client.secret_digest, &offered) {
            (Some(expected), Some(offered)) => expected.as_slice().ct_eq(offered).into(),
            (None, None) => true,
            _ => false,
        };
        let client = self.tenants_client(tenant, &credentials.id).await?.filter(|(client, _)| is_proved(client));
        client.ok_or_else(|| InvalidClient.because("The client is not this issuer's, or its secret is wrong."))
    }

    /// A token of this kind that has not expired, and whose session and account still stand.
    async fn live_token(
        &self,
        tenant: Uuid,
        kind: Kind,
        secret: &str,
    ) -> OAuthResult<(GrantToken, Grant, Login, LiveSite)> {
        let found = self.store.issuer(tenant).token(bearer::digest(secret)).await?;
        let (token, grant, client) = found.ok_or_else(|| kind.refusal())?;
        if token.kind != kind.name() || token.expires_at.min(grant.expires_at) <= self.clock.now() {
            return Err(kind.refusal());
        }
        let provider =
            self.store.provider_sessions(client.site_id).get(grant.session_id).await?.ok_or_else(|| kind.refusal())?;
        let site = self.sites.of_tenant(tenant, provider.site_id).await?.ok_or_else(|| kind.refusal())?;
        Ok((token, grant, self.live_login(&site, provider).await?.ok_or_else(|| kind.refusal())?, site))
    }

    /// Redeems a code or a refresh token. A request that fails a check spends and revokes nothing,
    /// so whoever has only seen a code cannot spoil it for its client.
    pub(crate) async fn exchange(
        &self,
        tenant: Uuid,
        caller: &Credentials,
        given: &Parameters,
    ) -> OAuthResult<IssuedTokens> {
        let (client, _) = self.authenticate(tenant, caller).await?;
        let kind = match given.require("grant_type")? {
            "authorization_code" => Kind::Code,
            "refresh_token" => Kind::Refresh,
            _ => return Err(UnsupportedGrantType.because("grant_type must be authorization_code or refresh_token.")),
        };
        let (token, grant, login, site) = self.live_token(tenant, kind, given.require(kind.name())?).await?;
        if grant.client_id != client.id {
            return Err(kind.refusal());
        }
        if kind == Kind::Code {
            check_redemption(&grant, given)?;
        } else if given.words("scope")?.contains(&"profile") && !grant.has_profile {
            return Err(InvalidScope.because("scope must not exceed what was granted."));
        }

        // No limit stands in the way of noticing a reuse, which ends the grant and so cannot be repeated.
        if !token.spent {
            self.admit_grant(&site, &login)?;
        }
        // The ID token is signed first, so that nothing is spent while the HSM is away. A reuse needs no HSM.
        let (now, nonce) = (self.clock.now(), grant.nonce.as_deref().filter(|_| kind == Kind::Code));
        let id = if token.spent { None } else { Some(self.id_token(&site, (&grant, &login), nonce, now).await?) };
        let tx = self.store.begin().await?;
        let grant = tx.grants(client.id).lock(grant.id).await?.ok_or_else(|| kind.refusal())?;
        let token = tx.grant_tokens(grant.id).lock(token.digest).await?.ok_or_else(|| kind.refusal())?;
        let Some(id) = id.filter(|_| !token.spent) else {
            // One of the two users is a thief, and there is no telling which (RFC 9700 §4.14.2).
            tx.delete(&grant).await?;
            let entry =
                Author::new("provider", &self.clock).in_site(&site).did("client.token_reuse").to(login.account.id);
            entry.with(json!({ "client": client.id, "kind": token.kind })).record(&tx).await?;
            tx.commit().await?;
            let why = format!("The {} was used before, so its tokens are revoked. Log in again.", kind.name());
            return Err(InvalidGrant.because(&why));
        };
        let ends_at = login.session.expires_at;
        let (access, access_row) = Kind::Access.mint(&grant, ends_at.min(now + TOKEN_LIFETIME));
        let (refresh, refresh_row) = Kind::Refresh.mint(&grant, ends_at);
        let lifetime = access_row.expires_at.since(now);
        let scope = if grant.has_profile { "openid profile" } else { "openid" };
        tx.save(&GrantToken { spent: true, ..token }).await?;
        tx.save(&Grant { expires_at: ends_at, ..grant }).await?;
        tx.insert_all(&[access_row, refresh_row]).await?;
        tx.commit().await?;
        Ok(IssuedTokens { access, refresh, id, lifetime, scope })
    }

    pub(crate) async fn user_info(&self, tenant: Uuid, access_token: &str) -> OAuthResult<Value> {
        let (_, grant, login, site) = self.live_token(tenant, Kind::Access, access_token).await?;
        work_for(Party::Tenant(tenant))?;
        self.rates.count_user(site.quota(), login.session.account_id)?;
        Ok(user_claims(&grant, &login).into())
    }

    /// An access token goes alone, and a refresh token takes its whole grant. An unknown token is no
    /// error (RFC 7009 §2.2), and to this issuer another tenant's is unknown.
    pub(crate) async fn revoke_grant(&self, tenant: Uuid, caller: &Credentials, given: &Parameters) -> OAuthResult<()> {
        let (client, _) = self.authenticate(tenant, caller).await?;
        let found = self.store.issuer(tenant).token(bearer::digest(given.require("token")?)).await?;
        let Some((token, grant, _)) = found else { return Ok(()) };
        if grant.client_id != client.id {
            return Err(InvalidGrant.because("The token was issued to another client."));
        }
        work_for(Party::Tenant(tenant))?;
        let tx = self.store.begin().await?;
        if token.kind == Kind::Access.name() {
            tx.delete(&token).await?;
        } else {
            tx.delete(&grant).await?;
        }
        Ok(tx.commit().await?)
    }
}

fn check_redemption(grant: &Grant, given: &Parameters) -> OAuthResult<()> {
    if given.get("redirect_uri")? != Some(grant.redirect_uri.as_str()) {
        return Err(InvalidGrant.because("redirect_uri must be the one in the authorization request."));
    }
    match (&grant.code_challenge, given.get("code_verifier")?) {
        (None, None) => Ok(()),
        (Some(challenge), Some(verifier)) if answers(verifier, challenge) => Ok(()),
        (Some(_), _) => Err(InvalidGrant.because("code_verifier is missing, or does not match the code_challenge.")),
        // Somebody took the challenge out of the request (RFC 9700 §4.8.2).
        (None, Some(_)) => Err(InvalidGrant.because("code_verifier was sent, but the request had no code_challenge.")),
    }
}

/// code_challenge = base64url(SHA-256(code_verifier)), for a verifier that RFC 7636 §4.1 allows.
fn answers(verifier: &str, challenge: &str) -> bool {
    let is_well_formed = (43..=128).contains(&verifier.len())
        && verifier.bytes().all(|c| c.is_ascii_alphanumeric() || b"-._~".contains(&c));
    is_well_formed && bool::from(base64url::encode(Sha256::digest(verifier)).as_bytes().ct_eq(challenge.as_bytes()))
}
