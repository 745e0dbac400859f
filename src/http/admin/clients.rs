//! A site's OpenID Connect clients.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Enum, Object, OpenApi};
use secrecy::SecretString;
use serde::Deserialize;
use uuid::Uuid;

use super::tenants::SigningAlgorithm;
use super::{Admin, Topic};
use crate::broker::oidc::ClientSettings;
use crate::broker::{Access, Destroy, Level, Read, Result};
use crate::http::kinds;
use crate::http::number::Within;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::{Text, each, revealed};
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::store::{self, OidcClient, Page};

/// A confidential client has a secret. A public one, in a browser or an app, cannot keep one.
#[derive(Clone, Copy, PartialEq, Eq, Enum, Deserialize)]
#[oai(rename_all = "snake_case")]
#[serde(rename_all = "snake_case")]
enum ClientKind {
    Confidential,
    Public,
}

/// An API checks a `jwt` (RFC 9068) by itself, and asks the issuer's `/introspect` about an `opaque` one.
#[derive(Clone, Copy, PartialEq, Eq, Enum, Deserialize)]
#[oai(rename_all = "snake_case")]
#[serde(rename_all = "snake_case")]
enum AccessTokenFormat {
    Opaque,
    Jwt,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Client {
    /// The `client_id`.
    id: Uuid,
    site_id: Uuid,
    name: Text<kinds::Title>,
    kind: ClientKind,
    redirect_uris: Vec<Text<kinds::SiteUrl>>,
    post_logout_redirect_uris: Vec<Text<kinds::SiteUrl>>,
    require_pkce: bool,
    placeholder_email: bool,
    refresh_grace_seconds: i64,
    access_token_format: AccessTokenFormat,
    audiences: Vec<Text<kinds::SiteUrl>>,
    id_token_signed_response_alg: Option<SigningAlgorithm>,
    backchannel_logout_uri: Option<Text<kinds::SiteUrl>>,
    issuer: Text<kinds::Issuer>,
    created_at: Text<Timestamp>,
    /// Shown once, when it is made: only its hash is kept.
    secret: Option<Text<kinds::ClientSecret>>,
}

fn show(admin: &Admin, access: &Access<impl Level>, client: OidcClient, secret: Option<SecretString>) -> Client {
    Client {
        id: client.id,
        site_id: client.site_id,
        name: client.name.into(),
        kind: if client.secret_digest.is_some() { ClientKind::Confidential } else { ClientKind::Public },
        redirect_uris: each(client.redirect_uris.0),
        post_logout_redirect_uris: each(client.post_logout_redirect_uris.0),
        require_pkce: client.require_pkce,
        placeholder_email: client.placeholder_email,
        refresh_grace_seconds: client.refresh_grace_seconds,
        access_token_format: if client.has_jwt_access_tokens {
            AccessTokenFormat::Jwt
        } else {
            AccessTokenFormat::Opaque
        },
        audiences: each(client.audiences.0),
        id_token_signed_response_alg: client.algorithm.map(Into::into),
        backchannel_logout_uri: client.backchannel_logout_uri.map(Into::into),
        issuer: admin.broker.signer.issuer(access.site().tenant_id).into(),
        created_at: Text(client.created_at),
        secret: secret.map(revealed),
    }
}

/// Declares a body that has these fields, and the settings that a new client and a change have in common.
macro_rules! with_settings {
    ($name:ident { $($own:tt)* }) => {
        #[derive(Object, Deserialize)]
        #[oai(deny_unknown_fields)]
        #[serde(deny_unknown_fields)]
        struct $name {
            $($own)*
            /// Up to 20.
            #[oai(nullable, validator(max_items = 20))]
            post_logout_redirect_uris: Option<Vec<Text<kinds::NewSiteUrl>>>,
            /// True for a new client. Turn it off only for a confidential client that cannot do PKCE.
            require_pkce: Option<bool>,
            /// Makes the claim `email` always `<account id>@<site id>.invalid`, for an application that demands one.
            placeholder_email: Option<bool>,
            /// 0 to 60. For this long a refresh token that is used again gives the same successor.
            refresh_grace_seconds: Option<Within<0, 60, 30>>,
            access_token_format: Option<AccessTokenFormat>,
            /// Up to 20 APIs that `resource` may name. The first is the default.
            #[oai(nullable, validator(max_items = 20))]
            audiences: Option<Vec<Text<kinds::NewSiteUrl>>>,
            /// What signs all the client's tokens. Null for the tenant's algorithm.
            #[oai(nullable)]
            #[serde(default)]
            id_token_signed_response_alg: MaybeUndefined<SigningAlgorithm>,
            /// Where the client is told that a session has ended.
            #[oai(nullable)]
            #[serde(default)]
            backchannel_logout_uri: MaybeUndefined<Text<kinds::NewSiteUrl>>,
        }

        impl From<$name> for ClientSettings {
            fn from(body: $name) -> Self {
                Self {
                    name: Option::<Text<Name>>::from(body.name).map(|name| name.0),
                    redirect_uris: Option::from(body.redirect_uris).map(each::<Text<kinds::NewSiteUrl>, _>),
                    post_logout_redirect_uris: body.post_logout_redirect_uris.map(each),
                    require_pkce: body.require_pkce,
                    placeholder_email: body.placeholder_email,
                    refresh_grace_seconds: body.refresh_grace_seconds.map(Into::into),
                    has_jwt_access_tokens: body.access_token_format.map(|format| format == AccessTokenFormat::Jwt),
                    audiences: body.audiences.map(each),
                    algorithm: body.id_token_signed_response_alg.map_value(Into::into).into(),
                    backchannel_logout_uri: body.backchannel_logout_uri.map_value(String::from).into(),
                }
            }
        }
    };
}

with_settings!(ClientRequest {
    /// The login page shows it.
    name: Text<Name>,
    /// 1 to 20, matched exactly: https, http on any port of loopback, or an app's own scheme.
    #[oai(validator(min_items = 1, max_items = 20))]
    redirect_uris: Vec<Text<kinds::NewSiteUrl>>,
    kind: Option<ClientKind>,
});

with_settings!(ClientChange {
    name: Option<Text<Name>>,
    #[oai(nullable, validator(min_items = 1, max_items = 20))]
    redirect_uris: Option<Vec<Text<kinds::NewSiteUrl>>>,
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ClientFailure {
    at: Text<Timestamp>,
    /// `authorize`, `token`, `introspect`, `revoke`, `logout` or `backchannel_logout`.
    endpoint: Text<kinds::OauthEndpoint>,
    error: Text<kinds::OauthError>,
    /// The cause and the cure.
    description: Text<kinds::Cause>,
    /// The address that was refused. Anybody may have sent it.
    sent: Option<Text<kinds::SiteUrl>>,
}

impl From<store::ClientFailure> for ClientFailure {
    fn from(store::ClientFailure { at, endpoint, error, description, sent, .. }: store::ClientFailure) -> Self {
        Self {
            at: Text(at),
            endpoint: endpoint.into(),
            error: error.into(),
            description: description.into(),
            sent: sent.map(Into::into),
        }
    }
}

pub(super) struct ClientsApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::OpenIdConnect")]
impl ClientsApi {
    /// Create a client
    ///
    /// It is confidential unless `kind` says otherwise.
    ///
    /// Refusals: `hsm_full`.
    #[oai(path = "/:site/clients", method = "post", operation_id = "create_client")]
    async fn create(&self, admin: Admin, site: Path<Uuid>, body: Body<ClientRequest>) -> Result<Created<Client>> {
        let access = admin.site::<Destroy>(site).await?;
        let request = body.read()?;
        let is_confidential = request.kind != Some(ClientKind::Public);
        let (client, secret) = admin.broker.clients.create(&access, is_confidential, request.into()).await?;
        Ok(Created(show(&admin, &access, client, secret)))
    }

    /// List a site's clients
    #[oai(path = "/:site/clients", method = "get", operation_id = "list_clients")]
    async fn list(&self, admin: Admin, site: Path<Uuid>, cursor: Cursor, limit: Limit) -> Result<Json<List<Client>>> {
        let access = admin.site::<Read>(site).await?;
        let Page { items, next } = admin.broker.clients.list(&access, paging(cursor, limit)?).await?;
        let items: Vec<_> = items.into_iter().map(|client| show(&admin, &access, client, None)).collect();
        Ok(Json(Page { items, next }.into()))
    }

    /// Get a client
    #[oai(path = "/:site/clients/:id", method = "get", operation_id = "get_client")]
    async fn get(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Json<Client>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(show(&admin, &access, admin.broker.clients.get(&access, id.0).await?, None)))
    }

    /// List a client's failed requests
    ///
    /// The latest of each cause in the last seven days, newest first, on one page.
    #[oai(path = "/:site/clients/:id/failures", method = "get", operation_id = "list_client_failures")]
    async fn failures(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Json<List<ClientFailure>>> {
        let items = admin.broker.clients.failures(&admin.site::<Read>(site).await?, id.0).await?;
        Ok(Json(Page { items, next: None }.into()))
    }

    /// Change a client
    ///
    /// Refusals: `hsm_full`.
    #[oai(path = "/:site/clients/:id", method = "patch", operation_id = "change_client")]
    async fn change(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        body: Body<ClientChange>,
    ) -> Result<Json<Client>> {
        let access = admin.site::<Destroy>(site).await?;
        Ok(Json(show(&admin, &access, admin.broker.clients.change(&access, id.0, body.read()?.into()).await?, None)))
    }

    /// Delete a client
    ///
    /// Its codes and tokens end with it.
    #[oai(path = "/:site/clients/:id", method = "delete", operation_id = "delete_client")]
    async fn delete(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.clients.delete(&admin.site::<Destroy>(site).await?, id.0).await.map(done)
    }

    /// Replace a client's secret
    ///
    /// The old one stops working at once.
    #[oai(path = "/:site/clients/:id/secrets", method = "post", operation_id = "replace_client_secret")]
    async fn replace_secret(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Created<Client>> {
        let access = admin.site::<Destroy>(site).await?;
        let (client, secret) = admin.broker.clients.replace_secret(&access, id.0).await?;
        Ok(Created(show(&admin, &access, client, Some(secret))))
    }
}
