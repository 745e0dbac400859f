//! What the page behind a device link calls.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use secrecy::SecretString;
use serde::Deserialize;
use uuid::Uuid;

use super::{Topic, Visitor};
use crate::broker::Result;
use crate::http::kinds;
use crate::http::payload::Body;
use crate::http::text::Text;

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct GrantQuestion {
    grant: Text<kinds::DeviceText>,
}

#[derive(Object)]
struct GrantCheck {
    /// False once it has been used or has expired, after a change of the account's key or password, and if this site
    /// never made it.
    usable: bool,
}

pub(super) struct GrantsApi;

#[OpenApi(tag = "Topic::Discovery")]
impl GrantsApi {
    /// Check a device grant
    ///
    /// This does not spend it.
    #[oai(path = "/v1/sites/:site/device-grant-checks", method = "post", operation_id = "check_device_grant")]
    async fn check(&self, visitor: Visitor, site: Path<Uuid>, body: Body<GrantQuestion>) -> Result<Json<GrantCheck>> {
        let site = visitor.broker.live_sites.public(site.0).await?;
        visitor.broker.rates.admit_stranger(site.quota(), visitor.address)?;
        let grant = SecretString::from(&*body.read()?.grant);
        Ok(Json(GrantCheck { usable: visitor.broker.invitations.is_usable_grant(&site, &grant).await? }))
    }
}
