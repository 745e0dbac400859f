//! The token endpoint: redeeming a code or a refresh token.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use serde_json::json;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::OAuthCode::{InvalidGrant, InvalidScope, UnsupportedGrantType};
use super::jwt::{Signed, TOKEN_LIFETIME};
use super::scopes::has_scope;
use super::tokens::{Kind, LiveToken};
use super::{Credentials, OAuthError, OAuthResult, OidcProvider, Parameters, audiences};
use crate::broker::base::{Author, bearer};
use crate::protocol::base64url;
use crate::protocol::data_keys::{DataKey, Ring};
use crate::protocol::time::Timestamp;
use crate::store::{Grant, GrantToken, Json, OidcClient, Tx};

pub(crate) struct IssuedTokens {
    pub(crate) access: SecretString,
    pub(crate) refresh: SecretString,
    /// Only with the scope `openid`.
    pub(crate) id: Option<SecretString>,
    pub(crate) lifetime: Duration,
    pub(crate) refresh_lifetime: Duration,
    pub(crate) scope: String,
}

/// Whether using the token now is its first use, or a second tab's. Another node's clock may be a little ahead.
fn may_be_used(token: &GrantToken, client: &OidcClient, now: Timestamp) -> bool {
    let grace = Duration::from_secs(client.refresh_grace_seconds.unsigned_abs());
    let is_in_grace = token.spent_at.is_some_and(|at| (at - grace..at + grace).contains(&now));
    !token.spent || (token.kind == Kind::Refresh.name() && is_in_grace)
}

/// The refresh token that follows a code or refresh token. It is derived, so that a second tab can be given the same one
/// though only hashes are stored.
fn successor(key: &DataKey, spent: &str) -> SecretString {
    format!("hkr_{}", base64url::encode(key.mac(&[b"halfkey/1 refresh token", spent.trim().as_bytes()]))).into()
}

/// The successor that the first use was given. Its key may have been replaced since.
async fn earlier_successor(tx: &Tx, grant: &Grant, keys: &Ring, spent: &str) -> OAuthResult<Option<SecretString>> {
    for candidate in keys.all().map(|key| successor(key, spent)) {
        if tx.grant_tokens(grant.id).lock(bearer::digest(candidate.expose_secret())).await?.is_some() {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

impl OidcProvider {
    /// A request that fails a check spends and revokes nothing, so whoever has only seen a code cannot spoil it for its
    /// client.
    pub(crate) async fn exchange(
        &self,
        tenant: Uuid,
        caller: &Credentials,
        given: &Parameters,
    ) -> OAuthResult<IssuedTokens> {
        self.noting_failure(tenant, &caller.id, "token", async {
            let (kind, live) = self.check_exchange(tenant, caller, given).await?;
            let audience = audiences::of_token(given, &live.client, &live.grant.resources)?;
            let now = self.clock.now();
            // No limit stands in the way of noticing a reuse, which ends the grant and so cannot be repeated.
            // Tokens are signed first, so that nothing is spent while the HSM is away. A reuse needs no HSM.
            let mut signed = None;
            if may_be_used(&live.token, &live.client, now) {
                self.admit_grant(&live.site, &live.login)?;
                signed = Some(self.sign_tokens(&live, kind, &audience, now).await?);
            }
            self.spend(live, given.require(kind.name())?, signed, (audience, now)).await
        })
        .await
    }

    async fn check_exchange(
        &self,
        tenant: Uuid,
        caller: &Credentials,
        given: &Parameters,
    ) -> OAuthResult<(Kind, LiveToken)> {
        let (client, _) = self.authenticate(tenant, caller).await?;
        let kind = match given.require("grant_type")? {
            "authorization_code" => Kind::Code,
            "refresh_token" => Kind::Refresh,
            _ => return Err(UnsupportedGrantType.because("grant_type must be authorization_code or refresh_token.")),
        };
        let live = self.live_token(tenant, given.require(kind.name())?).await?;
        let live = live.filter(|it| it.is(kind) && it.client.id == client.id).ok_or_else(|| kind.refusal())?;
        if kind == Kind::Code {
            check_redemption(&live.grant, given)?;
        } else if given.words("scope")?.contains(&"profile") && !has_scope(&live.grant, "profile") {
            // Any other scope that was not granted is left out, as an unknown one is.
            return Err(InvalidScope.because("scope must not exceed what was granted."));
        }
        Ok((kind, live))
    }

    async fn spend(
        &self,
        live: LiveToken,
        secret: &str,
        signed: Option<Signed>,
        (audience, now): (Vec<String>, Timestamp),
    ) -> OAuthResult<IssuedTokens> {
        let (tx, ends_at) = (self.store.begin().await?, live.login.session.expires_at);
        let gone = || InvalidGrant.because("The grant was revoked during the request. Log in again.");
        let grant = tx.grants(live.client.id).lock(live.grant.id).await?.ok_or_else(gone)?;
        let token = tx.grant_tokens(grant.id).lock(live.token.digest.clone()).await?.ok_or_else(gone)?;
        let Some(Signed { id, access }) = signed.filter(|_| may_be_used(&token, &live.client, now)) else {
            return Err(self.end_reused_grant(tx, &live).await?);
        };
        let keys = &live.site.keys.challenge;
        let mut refresh = successor(&keys.newest, secret);
        if token.spent {
            refresh = earlier_successor(&tx, &grant, keys, secret).await?.ok_or_else(gone)?;
        } else {
            tx.insert(&Kind::Refresh.row(&grant, &refresh, now, ends_at)).await?;
            tx.save(&GrantToken { spent: true, spent_at: Some(now), ..token }).await?;
            tx.save(&Grant { expires_at: ends_at, ..grant.clone() }).await?;
        }
        let access = access.unwrap_or_else(|| bearer::mint("hka").0);
        let row = Kind::Access.row(&grant, &access, now, ends_at.min(now + TOKEN_LIFETIME));
        let lifetime = row.expires_at.since(now);
        tx.insert(&GrantToken { audience: Some(Json(audience)), ..row }).await?;
        tx.commit().await?;
        Ok(IssuedTokens { access, refresh, id, lifetime, refresh_lifetime: ends_at.since(now), scope: grant.scope })
    }

    /// One of the two users is a thief, and there is no telling which (RFC 9700 §4.14.2).
    async fn end_reused_grant(&self, tx: Tx, live: &LiveToken) -> OAuthResult<OAuthError> {
        tx.delete(&live.grant).await?;
        let entry = Author::new("provider", &self.clock).in_site(&live.site).did("client.token_reuse");
        let detail = json!({ "client": live.client.id, "kind": live.token.kind });
        entry.to(live.login.account.id).with(detail).record(&tx).await?;
        tx.commit().await?;
        let cure = match live.is(Kind::Refresh) {
            true => " If the application refreshes twice at once, raise the client's refresh_grace_seconds.",
            false => "",
        };
        let kind = &live.token.kind;
        Ok(InvalidGrant.because(&format!("The {kind} was used before, so its tokens are revoked. Log in again.{cure}")))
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
