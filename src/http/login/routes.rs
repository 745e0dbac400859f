//! Which handlers the public listener serves.

use poem::{IntoEndpoint, Route};
use poem_openapi::{OpenApi, OpenApiService};

use super::{account, discovery, grants, hosted, oidc, pages, recovery, vault};

const DESCRIPTION: &str = "For users' agents, and for whoever checks the broker's signatures. No credential is needed. \
    Binary values are base64url without padding, and a body is at most 64 KiB.";

pub(in crate::http) fn service() -> OpenApiService<impl OpenApi, ()> {
    let apis = (
        discovery::DiscoveryApi,
        grants::GrantsApi,
        hosted::HostedApi,
        recovery::RecoveryApi,
        (account::AccountLoginApi, account::OwnAccountApi),
        oidc::AuthorizationApi,
        oidc::LogoutApi,
        vault::VaultApi,
    );
    OpenApiService::new(apis, "Halfkey public routes", env!("CARGO_PKG_VERSION")).description(DESCRIPTION)
}

pub(in crate::http) fn routes() -> Route {
    pages::PAGES.in_front_of(oidc::in_front_of(service().into_endpoint()))
}
