//! A site's OpenID Connect clients.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use secrecy::SecretString;
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::oidc::ClientSettings;
use crate::broker::{Access, Destroy, Level, Read, Result};
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::{Text, revealed};
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::store::{OidcClient, Page};

/// A confidential client has a secret. A public one, in a browser or an app, cannot keep one.
#[derive(Clone, Copy, PartialEq, Eq, Enum, Deserialize)]
#[oai(rename_all = "snake_case")]
#[serde(rename_all = "snake_case")]
enum ClientKind {
    Confidential,
    Public,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Client {
    /// The `client_id`.
    id: Uuid,
    site_id: Uuid,
    /// Example: `Example shop`
    name: String,
    kind: ClientKind,
    /// Example: `["https://shop.example/callback"]`
    redirect_uris: Vec<String>,
    /// Example: `["https://shop.example/"]`
    post_logout_redirect_uris: Vec<String>,
    /// Example: `true`
    require_pkce: bool,
    /// Example: `https://login.example/t/01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10`
    issuer: String,
    created_at: Text<Timestamp>,
    /// Shown once, when it is made: only its hash is kept. Example: `hks_Jx3v…`
    secret: Option<String>,
}

fn show(admin: &Admin, access: &Access<impl Level>, client: OidcClient, secret: Option<SecretString>) -> Client {
    Client {
        id: client.id,
        site_id: client.site_id,
        name: client.name,
        kind: if client.secret_digest.is_some() { ClientKind::Confidential } else { ClientKind::Public },
        redirect_uris: client.redirect_uris.0,
        post_logout_redirect_uris: client.post_logout_redirect_uris.0,
        require_pkce: client.require_pkce,
        issuer: admin.broker.signer.issuer(access.site().tenant_id),
        created_at: Text(client.created_at),
        secret: secret.map(revealed),
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct ClientRequest {
    /// The login page shows it.
    name: Text<Name>,
    /// 1 to 20, matched exactly: https, http on loopback, or an app's own scheme such as `com.example.app:/done`.
    /// Example: `["https://shop.example/callback"]`
    redirect_uris: Vec<String>,
    kind: Option<ClientKind>,
    /// Up to 20. Example: `["https://shop.example/"]`
    post_logout_redirect_uris: Option<Vec<String>>,
    /// True unless given. Turn it off only for a confidential client that cannot do PKCE. Example: `true`
    require_pkce: Option<bool>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct ClientChange {
    name: Option<Text<Name>>,
    /// Example: `["https://shop.example/callback"]`
    redirect_uris: Option<Vec<String>>,
    /// Example: `["https://shop.example/"]`
    post_logout_redirect_uris: Option<Vec<String>>,
    /// Example: `true`
    require_pkce: Option<bool>,
}

pub(super) struct ClientsApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::OpenIdConnect")]
impl ClientsApi {
    /// Create a client
    ///
    /// It is confidential unless `kind` says otherwise.
    #[oai(path = "/:site/clients", method = "post", operation_id = "create_client")]
    async fn create(&self, admin: Admin, site: Path<Uuid>, body: Body<ClientRequest>) -> Result<Created<Client>> {
        let access = admin.site::<Destroy>(site).await?;
        let ClientRequest { name, redirect_uris, kind, post_logout_redirect_uris, require_pkce } = body.read()?;
        let (name, redirect_uris) = (Some(name.0), Some(redirect_uris));
        let settings = ClientSettings { name, redirect_uris, post_logout_redirect_uris, require_pkce };
        let (client, secret) = admin.broker.clients.create(&access, kind != Some(ClientKind::Public), settings).await?;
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

    /// Change a client
    #[oai(path = "/:site/clients/:id", method = "patch", operation_id = "change_client")]
    async fn change(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        body: Body<ClientChange>,
    ) -> Result<Json<Client>> {
        let access = admin.site::<Destroy>(site).await?;
        let ClientChange { name, redirect_uris, post_logout_redirect_uris, require_pkce } = body.read()?;
        let change =
            ClientSettings { name: name.map(|name| name.0), redirect_uris, post_logout_redirect_uris, require_pkce };
        Ok(Json(show(&admin, &access, admin.broker.clients.change(&access, id.0, change).await?, None)))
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
