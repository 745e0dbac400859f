//! Which handlers the admin listener serves.

use poem::{Route, get};
use poem_openapi::{OpenApi, OpenApiService};

use super::{
    accounts, audit, branding, certificates, clients, console, data_keys, healthy, hsm, imports, installation,
    invitations, keys, mail, members, metrics, pages, policy, ready, signing_keys, sites, tenants, tokens, usage,
    webhooks,
};

const DESCRIPTION: &str = "For operators, whose tokens reach every tenant, and for a tenant's admins. What belongs to \
    another tenant is `not_found`. A body is at most 64 KiB, unless it is a logo or an export of users.";

pub(in crate::http) fn service() -> OpenApiService<impl OpenApi, ()> {
    let apis = (
        tenants::TenantsApi,
        tokens::TokensApi,
        (members::MembersApi, members::OperatorsApi, console::ConsoleApi, usage::UsageApi, audit::AuditApi),
        (sites::SitesApi, branding::BrandingApi),
        certificates::CertificatesApi,
        policy::PolicyApi,
        (keys::KeysApi, data_keys::DataKeysApi),
        (accounts::AccountsApi, imports::ImportsApi, invitations::InvitationsApi),
        (clients::ClientsApi, webhooks::WebhooksApi),
        signing_keys::SigningKeysApi,
        mail::MailApi,
        installation::InstallationApi,
        hsm::HsmApi,
    );
    OpenApiService::new(apis, "Halfkey admin API", env!("CARGO_PKG_VERSION")).description(DESCRIPTION)
}

/// `reference` is given, because it describes all three listeners and so depends on this one.
pub(in crate::http) fn routes(reference: Route) -> Route {
    let routes = reference.at("/healthz", get(healthy)).at("/readyz", get(ready)).at("/metrics", get(metrics::scrape));
    pages::CONSOLE.in_front_of(routes.nest("/", service()))
}
