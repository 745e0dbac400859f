//! Operators' and tenants' tokens.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Own, Read, Result};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::{Text, revealed};
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::store;

#[derive(Object)]
struct Token {
    id: Uuid,
    name: Text<kinds::Title>,
    created_at: Text<Timestamp>,
}

impl From<store::Token> for Token {
    fn from(token: store::Token) -> Self {
        Self { id: token.id, name: token.name.into(), created_at: Text(token.created_at) }
    }
}

#[derive(Object)]
struct CreatedToken {
    #[oai(flatten)]
    listed: Token,
    /// Shown once: only its hash is kept.
    token: Text<kinds::AdminToken>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct TokenRequest {
    /// What it is for.
    name: Text<Name>,
}

async fn create(admin: &Admin, tenant: Option<Uuid>, body: Body<TokenRequest>) -> Result<Created<CreatedToken>> {
    let access = admin.team::<Own>(tenant).await?;
    let (row, secret) = admin.broker.tokens.create(&access, body.read()?.name.0).await?;
    Ok(Created(CreatedToken { listed: row.into(), token: revealed(secret) }))
}

pub(super) struct TokensApi;

#[OpenApi(tag = "Topic::Tokens")]
impl TokensApi {
    /// Create a tenant's token
    #[oai(path = "/v1/tenants/:tenant/tokens", method = "post", operation_id = "create_token")]
    async fn create(
        &self,
        admin: Admin,
        tenant: Path<Uuid>,
        body: Body<TokenRequest>,
    ) -> Result<Created<CreatedToken>> {
        create(&admin, Some(tenant.0), body).await
    }

    /// List a tenant's tokens
    #[oai(path = "/v1/tenants/:tenant/tokens", method = "get", operation_id = "list_tokens")]
    async fn list(&self, admin: Admin, tenant: Path<Uuid>, cursor: Cursor, limit: Limit) -> Result<Json<List<Token>>> {
        let access = admin.team::<Read>(Some(tenant.0)).await?;
        Ok(Json(admin.broker.tokens.list(&access, paging(cursor, limit)?).await?.into()))
    }

    /// Revoke a tenant's token
    #[oai(path = "/v1/tenants/:tenant/tokens/:id", method = "delete", operation_id = "revoke_token")]
    async fn revoke(&self, admin: Admin, tenant: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        let access = admin.team::<Own>(Some(tenant.0)).await?;
        admin.broker.tokens.revoke(&access, id.0).await.map(done)
    }

    /// Create an operator's token
    #[oai(path = "/v1/operator-tokens", method = "post", operation_id = "create_operator_token")]
    async fn create_operators(&self, admin: Admin, body: Body<TokenRequest>) -> Result<Created<CreatedToken>> {
        create(&admin, None, body).await
    }

    /// List the operators' tokens
    #[oai(path = "/v1/operator-tokens", method = "get", operation_id = "list_operator_tokens")]
    async fn list_operators(&self, admin: Admin, cursor: Cursor, limit: Limit) -> Result<Json<List<Token>>> {
        let access = admin.team::<Read>(None).await?;
        Ok(Json(admin.broker.tokens.list(&access, paging(cursor, limit)?).await?.into()))
    }

    /// Revoke an operator's token
    ///
    /// The last one cannot be revoked.
    #[oai(path = "/v1/operator-tokens/:id", method = "delete", operation_id = "revoke_operator_token")]
    async fn revoke_operators(&self, admin: Admin, id: Path<Uuid>) -> Result<Done> {
        let access = admin.team::<Own>(None).await?;
        admin.broker.tokens.revoke(&access, id.0).await.map(done)
    }
}
