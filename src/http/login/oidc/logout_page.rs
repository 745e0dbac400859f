//! What the logout page calls. Another origin cannot send the header, so it cannot confirm a logout.

use poem_openapi::param::{Header, Path};
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::cookies::{self, WithCookies};
use crate::broker::Result;
use crate::broker::oidc::Browser;
use crate::http::Services;
use crate::http::kinds;
use crate::http::login::Topic;
use crate::http::text::Text;

#[derive(Object)]
struct PendingLogout {
    /// The sites that this browser would be logged out of.
    site_names: Vec<Text<kinds::Title>>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct LoggedOut {
    /// Where the client asked to have the user back.
    redirect_to: Option<Text<kinds::SiteUrl>>,
}

pub(in crate::http::login) struct LogoutApi;

#[OpenApi(tag = "Topic::Authorization")]
impl LogoutApi {
    /// See what a logout would end
    #[oai(path = "/v1/tenants/:tenant/logout", method = "get", operation_id = "get_logout")]
    async fn pending(
        &self,
        services: Services,
        browser: Browser,
        tenant: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
    ) -> Result<Json<PendingLogout>> {
        let logout = services.broker.oidc.pending_logout(tenant.0, &request.0, &browser).await?;
        Ok(Json(PendingLogout { site_names: logout.sites.into_iter().map(|(_, name)| name.into()).collect() }))
    }

    /// Confirm a logout
    #[oai(path = "/v1/tenants/:tenant/logout", method = "post", operation_id = "confirm_logout")]
    async fn confirm(
        &self,
        services: Services,
        browser: Browser,
        tenant: Path<Uuid>,
        #[oai(name = "Halfkey-Request")] request: Header<String>,
    ) -> Result<WithCookies<LoggedOut>> {
        let logout = services.broker.oidc.pending_logout(tenant.0, &request.0, &browser).await?;
        services.broker.oidc.carry_out_logout(&logout).await?;
        let cleared = logout.sites.iter().map(|(site, _)| cookies::no_session(&services.broker, *site)).collect();
        Ok(WithCookies(LoggedOut { redirect_to: logout.redirect_to.map(Into::into) }, cleared))
    }
}
