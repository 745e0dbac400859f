//! Halfkey for an axum site: the routes under `/halfkey`, and [`User`], which is also the login-required guard.

mod broker;
mod memory;
mod origins;
mod relay;
mod replies;
mod visitor;

use std::sync::Arc;

use axum::extract::{FromRequestParts, OptionalFromRequestParts};
use axum::http::request::Parts;
use axum::response::Response;
use axum::{Extension, Router};

pub use self::memory::User;
use self::visitor::{Site, Visitor};

/// Reads the site file, which is `$HALFKEY_SITE_FILE` or else `halfkey-site.json`. Call it within Tokio's runtime.
pub fn add_to(pages: Router) -> anyhow::Result<Router> {
    let path = std::env::var_os("HALFKEY_SITE_FILE").unwrap_or_else(|| "halfkey-site.json".into());
    let broker = broker::Broker::open(path.into())?;
    let site = Arc::new(Site { broker, memory: Default::default(), origins: Default::default() });
    let own = Arc::clone(&site);
    tokio::spawn(async move { tokio::join!(own.memory.follow(&own.broker), own.origins.follow(&own.broker)) });
    Ok(pages.nest("/halfkey", relay::routes()).layer(Extension(site)))
}

/// `Option<User>` is `None` for a visitor who is not logged in. If the broker cannot be asked, the answer is 503.
impl<S: Sync + Send> OptionalFromRequestParts<S> for User {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Option<Self>, Response> {
        Ok(Visitor::from_request_parts(parts, state).await?.user().await?)
    }
}

/// A browser that is not logged in gets a page with the login's buttons, at the same URL.
impl<S: Sync + Send> FromRequestParts<S> for User {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Response> {
        let visitor = Visitor::from_request_parts(parts, state).await?;
        visitor.user().await?.ok_or_else(|| replies::log_in_first(visitor.header("accept").contains("text/html")))
    }
}
