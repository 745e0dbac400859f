//! Which handlers the sites' listener serves.

use poem::endpoint::BoxEndpoint;
use poem::{EndpointExt, Route};
use poem_openapi::{OpenApi, OpenApiService};

use super::{accounts, forward_auth, keyring, passwords, people, sessions};

const DESCRIPTION: &str = "For a relying site's server. Every call is made over mutual TLS: the client certificate \
    selects the site, and nothing in a request can. Binary values are base64url without padding, \
    and a body is at most 64 KiB.";

pub(in crate::http) fn service() -> OpenApiService<impl OpenApi, ()> {
    let apis =
        (keyring::KeyringApi, accounts::AccountsApi, people::PeopleApi, sessions::SessionsApi, passwords::PasswordsApi);
    OpenApiService::new(apis, "Halfkey site API", env!("CARGO_PKG_VERSION")).description(DESCRIPTION)
}

pub(in crate::http) fn routes() -> BoxEndpoint<'static> {
    Route::new().nest("/", service()).around(forward_auth::adapt).boxed()
}
