//! Descriptors, logos and public keys.

use poem::http::header::ACCESS_CONTROL_ALLOW_ORIGIN;
use poem_openapi::param::Path;
use poem_openapi::payload::{Binary, Json, Response};
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::{Topic, Visitor};
use crate::broker::Result;
use crate::http::shapes::descriptor::{Descriptor, Jwk};

#[derive(Object)]
struct Jwks {
    keys: Vec<Jwk>,
}

#[derive(ApiResponse)]
enum Logo {
    /// At most 320 × 80 pixels and 20 KiB.
    #[oai(status = 200, content_type = "image/png")]
    Png(Binary<Vec<u8>>, #[oai(header = "Cache-Control")] String),
}

pub(super) struct DiscoveryApi;

#[OpenApi(tag = "Topic::Discovery")]
impl DiscoveryApi {
    /// Get a site's descriptor
    #[oai(path = "/v1/sites/:site/descriptor", method = "get", operation_id = "get_descriptor")]
    async fn descriptor(&self, visitor: Visitor, site: Path<Uuid>) -> Result<Json<Descriptor>> {
        let site = visitor.broker.live_sites.public(site.0).await?;
        visitor.broker.rates.admit_stranger(site.quota(), visitor.address)?;
        Descriptor::of(&visitor.broker, &site).map(Json)
    }

    /// Get a site's logo
    ///
    /// This is the descriptor's `logo_url`. Another logo has another address.
    #[oai(path = "/v1/sites/:site/logos/:hash", method = "get", operation_id = "get_logo")]
    async fn logo(&self, visitor: Visitor, site: Path<Uuid>, hash: Path<String>) -> Result<Logo> {
        let site = visitor.broker.live_sites.public(site.0).await?;
        let png = visitor.broker.branding.public_logo(&site, &hash.0, visitor.address).await?;
        Ok(Logo::Png(Binary(png), "public, max-age=31536000, immutable".to_owned()))
    }

    /// Get a tenant's signing keys
    #[oai(path = "/t/:tenant/jwks.json", method = "get", operation_id = "get_jwks")]
    async fn jwks(&self, visitor: Visitor, tenant: Path<Uuid>) -> Result<Response<Json<Jwks>>> {
        visitor.broker.rates.count_if_stranger(tenant.0, visitor.address).await?;
        let keys = visitor.broker.signer.published_keys(tenant.0).await?.into_iter().map(Jwk::from).collect();
        Ok(Response::new(Json(Jwks { keys })).header(ACCESS_CONTROL_ALLOW_ORIGIN, "*"))
    }
}
