//! The caller, and what exists once.

use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::members::Role;
use super::{Admin, Services, Topic};
use crate::broker::Result;
use crate::files;
use crate::http::kinds;
use crate::http::text::Text;
use crate::pki::pem;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Me {
    id: Uuid,
    name: Text<kinds::Title>,
    /// An operator has none.
    tenant_id: Option<Uuid>,
    role: Role,
    /// A token has none.
    username: Option<Text<kinds::MemberLogin>>,
    /// A token has none.
    recovery_codes_left: Option<u64>,
}

#[derive(Object)]
struct Authority {
    /// PEM.
    certificate: Text<kinds::CertificatePem>,
    /// Whether the site API's own certificate comes from this CA. If not, a site needs the CA of that one.
    certifies_site_api: bool,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Urls {
    /// Users' pages and the public routes.
    login: Text<kinds::OwnOrigin>,
    /// The site API.
    sites: Text<kinds::SitesUrl>,
    /// The host that passkeys are bound to. Nothing but the login pages should be on or under it. It is absent for
    /// loopback and for an IP address.
    passkey_host: Option<Text<kinds::Host>>,
}

pub(super) struct InstallationApi;

#[OpenApi(tag = "Topic::Installation")]
impl InstallationApi {
    /// Say who is calling
    #[oai(path = "/v1/me", method = "get", operation_id = "get_me")]
    async fn me(&self, admin: Admin) -> Result<Json<Me>> {
        Ok(Json(Me {
            id: admin.actor.id(),
            name: admin.actor.name().into(),
            tenant_id: admin.actor.tenant(),
            role: admin.actor.role().into(),
            username: admin.actor.person().map(|person| person.username.clone().into()),
            recovery_codes_left: admin.actor.person().map(|person| person.recovery_codes_left as u64),
        }))
    }

    /// Get the built-in CA's certificate
    #[oai(path = "/v1/ca", method = "get", operation_id = "get_ca")]
    async fn ca(&self, admin: Admin, services: Services) -> Result<Json<Authority>> {
        let authority = admin.broker.certificates.authority();
        // A missing file is replaced by one from this CA.
        let own = files::read_text(&services.config.tls.sites.certificate);
        let certifies_site_api = own.ok().is_none_or(|pem| authority.issued(&pem).is_some());
        Ok(Json(Authority { certificate: pem::encode_certificate(&authority.certificate).into(), certifies_site_api }))
    }

    /// Get the other listeners' URLs
    #[oai(path = "/v1/urls", method = "get", operation_id = "get_urls")]
    async fn urls(&self, _admin: Admin, services: Services) -> Result<Json<Urls>> {
        let urls = &services.config.urls;
        let passkey_host = urls.login.passkey_host().map(str::to_owned);
        Ok(Json(Urls {
            login: urls.login.to_string().into(),
            sites: urls.sites.to_string().into(),
            passkey_host: passkey_host.map(Into::into),
        }))
    }
}
