//! Sites.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, Read, Result, Write};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::Origin;
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::store;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Site {
    id: Uuid,
    tenant_id: Uuid,
    name: Text<kinds::Title>,
    origins: Vec<Text<Origin>>,
    created_at: Text<Timestamp>,
    /// Absent while rotation is manual.
    next_rotation_at: Option<Text<Timestamp>>,
}

impl From<store::Site> for Site {
    fn from(site: store::Site) -> Self {
        Self {
            id: site.id,
            tenant_id: site.tenant_id,
            name: site.name.into(),
            origins: site.origins.0.into_iter().map(Text).collect(),
            created_at: Text(site.created_at),
            next_rotation_at: site.next_rotation_at.map(Text),
        }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct SiteRequest {
    /// What users see. 1 to 200 characters.
    name: Text<Name>,
    /// Up to 32, as people type them. Plain `http` is for loopback only. None may be on or under the login host.
    #[oai(validator(max_items = 32))]
    origins: Vec<Text<Origin>>,
}

/// A field that is left out stays as it is.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct SiteChange {
    name: Option<Text<Name>>,
    #[oai(nullable, validator(max_items = 32))]
    origins: Option<Vec<Text<Origin>>>,
}

fn origins(typed: Vec<Text<Origin>>) -> Vec<Origin> {
    typed.into_iter().map(|origin| origin.0).collect()
}

pub(super) struct SitesApi;

#[OpenApi(tag = "Topic::Sites")]
impl SitesApi {
    /// Create a site
    ///
    /// It starts with generation 1 and the default policy.
    ///
    /// Refusals: `hsm_full`.
    #[oai(path = "/v1/tenants/:tenant/sites", method = "post", operation_id = "create_site")]
    async fn create(&self, admin: Admin, tenant: Path<Uuid>, body: Body<SiteRequest>) -> Result<Created<Site>> {
        let access = admin.tenant::<Write>(tenant.0).await?;
        let request = body.read()?;
        Ok(Created(admin.broker.sites.create(&access, request.name.0, origins(request.origins)).await?.into()))
    }

    /// List a tenant's sites
    #[oai(path = "/v1/tenants/:tenant/sites", method = "get", operation_id = "list_sites")]
    async fn list(&self, admin: Admin, tenant: Path<Uuid>, cursor: Cursor, limit: Limit) -> Result<Json<List<Site>>> {
        let access = admin.tenant::<Read>(tenant.0).await?;
        Ok(Json(admin.broker.sites.list(&access, paging(cursor, limit)?).await?.into()))
    }

    /// Get a site
    #[oai(path = "/v1/sites/:site", method = "get", operation_id = "get_site")]
    async fn get(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<Site>> {
        Ok(Json(store::Site::clone(admin.site::<Read>(site).await?.site()).into()))
    }

    /// Change a site's name or origins
    #[oai(path = "/v1/sites/:site", method = "patch", operation_id = "change_site")]
    async fn change(&self, admin: Admin, site: Path<Uuid>, body: Body<SiteChange>) -> Result<Json<Site>> {
        let (access, change) = (admin.site::<Destroy>(site).await?, body.read()?);
        Ok(Json(
            admin
                .broker
                .sites
                .change(&access, change.name.map(|name| name.0), change.origins.map(origins))
                .await?
                .into(),
        ))
    }

    /// Delete a site
    ///
    /// Its accounts go with it, and its Secret keys are destroyed.
    #[oai(path = "/v1/sites/:site", method = "delete", operation_id = "delete_site")]
    async fn delete(&self, admin: Admin, site: Path<Uuid>) -> Result<Done> {
        admin.broker.sites.delete(&admin.site::<Destroy>(site).await?).await.map(done)
    }
}
