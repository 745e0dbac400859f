//! The caller, and what exists once.

use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::members::Role;
use super::{Admin, Services, Topic};
use crate::broker::Result;
use crate::files;
use crate::pki::pem;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Me {
    id: Uuid,
    /// Example: `deploy script`
    name: String,
    /// An operator has none.
    tenant_id: Option<Uuid>,
    role: Role,
    /// A token has none. Example: `alice/5d2f8e6b7c`
    username: Option<String>,
    /// A token has none. Example: `10`
    recovery_codes_left: Option<u64>,
}

#[derive(Object)]
struct Authority {
    /// PEM. Example: `-----BEGIN CERTIFICATE-----…`
    certificate: String,
    /// Whether the site API's own certificate comes from this CA. If not, a site needs the CA of that one.
    certifies_site_api: bool,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Urls {
    /// Users' pages and the public routes. Example: `https://login.example`
    login: String,
    /// The site API. Example: `https://login.example:8402`
    sites: String,
    /// The host that passkeys are bound to. Nothing but the login pages should be on or under it. It is absent for
    /// loopback and for an IP address. Example: `login.example`
    passkey_host: Option<String>,
}

pub(super) struct InstallationApi;

#[OpenApi(tag = "Topic::Installation")]
impl InstallationApi {
    /// Say who is calling
    #[oai(path = "/v1/me", method = "get", operation_id = "get_me")]
    async fn me(&self, admin: Admin) -> Result<Json<Me>> {
        Ok(Json(Me {
            id: admin.actor.id(),
            name: admin.actor.name().to_owned(),
            tenant_id: admin.actor.tenant(),
            role: admin.actor.role().into(),
            username: admin.actor.person().map(|person| person.username.clone()),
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
        Ok(Json(Authority { certificate: pem::encode_certificate(&authority.certificate), certifies_site_api }))
    }

    /// Get the other listeners' URLs
    #[oai(path = "/v1/urls", method = "get", operation_id = "get_urls")]
    async fn urls(&self, _admin: Admin, services: Services) -> Result<Json<Urls>> {
        let urls = &services.config.urls;
        let passkey_host = urls.login.passkey_host().map(str::to_owned);
        Ok(Json(Urls { login: urls.login.to_string(), sites: urls.sites.to_string(), passkey_host }))
    }
}
