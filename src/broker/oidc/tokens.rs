//! Codes and tokens, which are stored hashed, and the endpoints that look one up: userinfo, introspection and revocation.

use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};
use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::OAuthCode::{InsufficientScope, InvalidClient, InvalidGrant, InvalidToken};
use super::claims::claims;
use super::scopes::has_scope;
use super::session::Login;
use super::{OAuthError, OAuthResult, OidcProvider, Parameters, audiences};
use crate::broker::base::{LiveSite, bearer, work_for};
use crate::fair::Party;
use crate::protocol::time::Timestamp;
use crate::store::{Grant, GrantToken, OidcClient};

/// Who a client says that it is.
pub(crate) struct Credentials {
    pub(crate) id: String,
    pub(crate) secret: Option<SecretString>,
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
    pub(super) fn name(self) -> &'static str {
        self.into()
    }

    pub(super) fn row(self, grant: &Grant, secret: &SecretString, now: Timestamp, expires_at: Timestamp) -> GrantToken {
        GrantToken {
            digest: bearer::digest(secret.expose_secret()),
            grant_id: grant.id,
            kind: self.name().to_owned(),
            spent: false,
            expires_at,
            audience: None,
            issued_at: Some(now),
            spent_at: None,
        }
    }

    pub(super) fn refusal(self) -> OAuthError {
        let code = if self == Self::Access { InvalidToken } else { InvalidGrant };
        code.because(&format!("The {} is unknown, expired, revoked or for someone else. Log in again.", self.name()))
    }
}

/// A code or token that has not expired, and whose session and account still stand. It may have been spent.
pub(super) struct LiveToken {
    pub(super) token: GrantToken,
    pub(super) grant: Grant,
    pub(super) client: OidcClient,
    pub(super) login: Login,
    pub(super) site: LiveSite,
}

impl LiveToken {
    pub(super) fn is(&self, kind: Kind) -> bool {
        self.token.kind == kind.name()
    }
}

impl OidcProvider {
    pub(super) async fn authenticate(&self, tenant: Uuid, caller: &Credentials) -> OAuthResult<(OidcClient, LiveSite)> {
        let found = self.tenants_client(tenant, &caller.id).await?;
        let (client, site) = found.ok_or_else(|| InvalidClient.because("client_id is no client of this issuer."))?;
        let offered = caller.secret.as_ref().map(|secret| bearer::digest(secret.expose_secret()));
        let fault = match (&client.secret_digest, &offered) {
            (None, None) => return Ok((client, site)),
            (Some(expected), Some(offered)) if expected.as_slice().ct_eq(offered).into() => return Ok((client, site)),
            (Some(_), Some(_)) => "The secret is wrong. Check the application's copy. If it is lost, make a new one.",
            (Some(_), None) => "The client is confidential, and no secret was sent. Give the application its secret.",
            (None, Some(_)) => "The client is public, and a secret was sent. Send none, or make a confidential client.",
        };
        Err(InvalidClient.because(fault))
    }

    pub(super) async fn live_token(&self, tenant: Uuid, secret: &str) -> OAuthResult<Option<LiveToken>> {
        let found = self.store.issuer(tenant).token(bearer::digest(secret)).await?;
        let found = found.filter(|(token, grant, _)| self.clock.now() < token.expires_at.min(grant.expires_at));
        let Some((token, grant, client)) = found else { return Ok(None) };
        let provider = self.store.provider_sessions(client.site_id).get(grant.session_id).await?;
        let Some((provider, site)) = provider.zip(self.sites.of_tenant(tenant, client.site_id).await?) else {
            return Ok(None);
        };
        Ok(self.live_login(&site, provider).await?.map(|login| LiveToken { token, grant, client, login, site }))
    }

    /// `user` is the token's account, or the client that has asked about a bad token.
    fn admit_look_up(&self, site: &LiveSite, user: Uuid) -> OAuthResult<()> {
        work_for(Party::Tenant(site.tenant_id))?;
        Ok(self.rates.count_user(site.quota(), user)?)
    }

    pub(crate) async fn user_info(&self, tenant: Uuid, access_token: &str) -> OAuthResult<Value> {
        let live = self.live_token(tenant, access_token).await?.filter(|live| live.is(Kind::Access));
        let live = live.ok_or_else(|| Kind::Access.refusal())?;
        self.admit_look_up(&live.site, live.login.account.id)?;
        if !has_scope(&live.grant, "openid") {
            return Err(InsufficientScope.because("The token was asked for without the scope openid."));
        }
        Ok(self.user_claims(&live.site, &live.client, (&live.grant, &live.login)).await?.into())
    }

    /// RFC 7662. A confidential client may ask about any access token of its own site. A refresh token is active only
    /// to its own client, so that no API takes it for an access token.
    pub(crate) async fn introspect(
        &self,
        tenant: Uuid,
        caller: &Credentials,
        given: &Parameters,
    ) -> OAuthResult<Value> {
        self.noting_failure(tenant, &caller.id, "introspect", async {
            let (asker, site) = self.authenticate(tenant, caller).await?;
            if asker.secret_digest.is_none() {
                return Err(
                    InvalidClient.because("A public client cannot introspect. Make a confidential one for the API.")
                );
            }
            let is_active = |live: &LiveToken| {
                let is_own_refresh = live.is(Kind::Refresh) && !live.token.spent && live.client.id == asker.id;
                live.site.id == asker.site_id && (live.is(Kind::Access) || is_own_refresh)
            };
            let live = self.live_token(tenant, given.require("token")?).await?.filter(is_active);
            let Some(live) = live else {
                self.admit_look_up(&site, asker.id)?;
                return Ok(json!({ "active": false }));
            };
            self.admit_look_up(&live.site, live.login.account.id)?;
            let LiveToken { token, grant, client, login, site } = &live;
            let mut known = self.user_claims(site, client, (grant, login)).await?;
            known.extend(claims([
                ("active", json!(true)),
                ("token_type", json!(live.is(Kind::Access).then_some("Bearer"))),
                ("iss", json!(self.signer.issuer(tenant))),
                ("aud", audiences::claim(token.audience.as_deref().map_or(&[], Vec::as_slice))),
                ("client_id", json!(client.id)),
                ("scope", json!(grant.scope)),
                ("iat", json!(token.issued_at.map(Timestamp::seconds))),
                ("exp", json!(token.expires_at.min(login.session.expires_at).seconds())),
                ("sid", json!(login.session.id)),
            ]));
            Ok(known.into())
        })
        .await
    }

    /// An access token goes alone, and a refresh token takes its whole grant. An unknown token is no
    /// error (RFC 7009 §2.2), and to this issuer another tenant's is unknown.
    pub(crate) async fn revoke_grant(&self, tenant: Uuid, caller: &Credentials, given: &Parameters) -> OAuthResult<()> {
        self.noting_failure(tenant, &caller.id, "revoke", async {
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
        })
        .await
    }
}
