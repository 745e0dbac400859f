//! A site's colour and logo.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, Read, Result};
use crate::http::kinds;
use crate::http::payload::{Body, Done, done};
use crate::http::text::Text;
use crate::http::upload::Upload;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Branding {
    colour: Option<Text<kinds::Colour>>,
    /// The logo as users get it, in a `data:` URL.
    logo: Option<Text<kinds::Picture>>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct ColourRequest {
    /// `#rrggbb`, with a contrast of at least 4.5:1 against white.
    colour: Text<kinds::Colour>,
}

pub(super) struct BrandingApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Sites")]
impl BrandingApi {
    /// Get a site's colour and logo
    #[oai(path = "/:site/branding", method = "get", operation_id = "get_branding")]
    async fn get(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<Branding>> {
        let access = admin.site::<Read>(site).await?;
        let png = admin.broker.branding.logo(&access).await?;
        let logo = png.map(|png| format!("data:image/png;base64,{}", STANDARD.encode(png)));
        Ok(Json(Branding { colour: access.site().colour.clone().map(Into::into), logo: logo.map(Into::into) }))
    }

    /// Set a site's colour
    #[oai(path = "/:site/branding/colour", method = "put", operation_id = "set_colour")]
    async fn set_colour(&self, admin: Admin, site: Path<Uuid>, body: Body<ColourRequest>) -> Result<Done> {
        let access = admin.site::<Destroy>(site).await?;
        admin.broker.branding.set_colour(&access, Some(&body.read()?.colour)).await.map(done)
    }

    /// Remove a site's colour
    #[oai(path = "/:site/branding/colour", method = "delete", operation_id = "remove_colour")]
    async fn remove_colour(&self, admin: Admin, site: Path<Uuid>) -> Result<Done> {
        admin.broker.branding.set_colour(&admin.site::<Destroy>(site).await?, None).await.map(done)
    }

    /// Set a site's logo
    ///
    /// The body is a PNG or JPEG file of at most 10 MiB and 25 million pixels. It is scaled down to fit
    /// 320 × 80, and kept as a PNG of at most 20 KiB.
    #[oai(path = "/:site/branding/logo", method = "put", operation_id = "set_logo")]
    async fn set_logo(&self, admin: Admin, site: Path<Uuid>, file: Upload) -> Result<Done> {
        let file = file.read(10, "Export it smaller.");
        admin.broker.branding.set_logo(&admin.site::<Destroy>(site).await?, file).await.map(done)
    }

    /// Remove a site's logo
    #[oai(path = "/:site/branding/logo", method = "delete", operation_id = "remove_logo")]
    async fn remove_logo(&self, admin: Admin, site: Path<Uuid>) -> Result<Done> {
        admin.broker.branding.remove_logo(&admin.site::<Destroy>(site).await?).await.map(done)
    }
}
