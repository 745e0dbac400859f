//! Tenants.

use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, Own, Read, Result, Write};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::{hsm, store};

#[derive(Object)]
struct Tenant {
    id: Uuid,
    name: Text<kinds::Title>,
    created_at: Text<Timestamp>,
}

impl From<store::Tenant> for Tenant {
    fn from(tenant: store::Tenant) -> Self {
        Self { id: tenant.id, name: tenant.name.into(), created_at: Text(tenant.created_at) }
    }
}

/// Every OpenID Connect client takes `RS256`, the default. `ES256` signs about ten times as fast.
#[derive(Enum, Deserialize)]
#[oai(rename_all = "UPPERCASE", remote = "hsm::SigningAlgorithm")]
#[serde(rename_all = "UPPERCASE")]
pub(super) enum SigningAlgorithm {
    Rs256,
    Es256,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct TenantRequest {
    /// 1 to 200 characters.
    name: Text<Name>,
    signing_algorithm: Option<SigningAlgorithm>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct TenantChange {
    name: Option<Text<Name>>,
}

pub(super) struct TenantsApi;

#[OpenApi(tag = "Topic::Tenants")]
impl TenantsApi {
    /// Create a tenant
    ///
    /// For operators. It makes the tenant's root, delivery and signing keys in the HSM.
    ///
    /// Refusals: `hsm_full`.
    #[oai(path = "/v1/tenants", method = "post", operation_id = "create_tenant")]
    async fn create(&self, admin: Admin, body: Body<TenantRequest>) -> Result<Created<Tenant>> {
        let access = admin.actor.as_operator::<Write>()?;
        let request = body.read()?;
        let signing = request.signing_algorithm.unwrap_or(SigningAlgorithm::Rs256).into();
        Ok(Created(admin.broker.tenants.create(&access, request.name.0, signing).await?.into()))
    }

    /// List tenants
    ///
    /// A tenant's admin sees only their own.
    #[oai(path = "/v1/tenants", method = "get", operation_id = "list_tenants")]
    async fn list(
        &self,
        admin: Admin,
        /// A tenant's id, or part of its name.
        search: Query<Option<String>>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<Tenant>>> {
        Ok(Json(admin.broker.tenants.list(&admin.actor, search.as_deref(), paging(cursor, limit)?).await?.into()))
    }

    /// Get a tenant
    #[oai(path = "/v1/tenants/:tenant", method = "get", operation_id = "get_tenant")]
    async fn get(&self, admin: Admin, tenant: Path<Uuid>) -> Result<Json<Tenant>> {
        Ok(Json(admin.tenant::<Read>(tenant.0).await?.tenant().clone().into()))
    }

    /// Rename a tenant
    #[oai(path = "/v1/tenants/:tenant", method = "patch", operation_id = "change_tenant")]
    async fn change(&self, admin: Admin, tenant: Path<Uuid>, body: Body<TenantChange>) -> Result<Json<Tenant>> {
        let access = admin.tenant::<Own>(tenant.0).await?;
        Ok(Json(admin.broker.tenants.rename(&access, body.read()?.name.map(|name| name.0)).await?.into()))
    }

    /// Delete a tenant
    ///
    /// For operators. Its sites and accounts go with it, and their HSM keys are destroyed.
    #[oai(path = "/v1/tenants/:tenant", method = "delete", operation_id = "delete_tenant")]
    async fn delete(&self, admin: Admin, tenant: Path<Uuid>) -> Result<Done> {
        let access = admin.broker.callers.tenant_as_operator::<Destroy>(&admin.actor, tenant.0).await?;
        admin.broker.tenants.delete(&access).await.map(done)
    }
}
