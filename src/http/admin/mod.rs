//! The admin API and the health checks.

mod accounts;
mod audit;
mod branding;
mod browser;
mod certificates;
mod clients;
mod console;
mod data_keys;
mod export;
mod hsm;
pub(super) mod import_progress;
mod imports;
mod installation;
mod invitations;
mod keys;
mod mail;
mod members;
mod metrics;
mod pages;
mod policy;
mod routes;
mod signing_keys;
mod sites;
mod tenants;
mod tokens;
mod usage;
mod webhooks;

use std::sync::Arc;

use poem::http::{HeaderValue, header};
use poem::{FromRequest, Request, RequestBody, handler};
use poem_openapi::Tags;
use poem_openapi::param::Path;
use uuid::Uuid;

pub(super) use routes::{routes, service};

use super::security::secured;
use super::{Services, bearer, problem};
use crate::broker::{Access, Actor, Broker, Code, Level, Result, Team};
use crate::store::Tenant;

#[derive(Tags)]
enum Topic {
    Tenants,
    Tokens,
    /// The people who use the console.
    Members,
    /// Joining and signing in. Every call needs the header `Halfkey-Console`. A page that names its
    /// member's id in `Halfkey-Member` is refused once another member has signed in from that browser.
    Console,
    Sites,
    Certificates,
    /// A site's policy, Secret keys and data keys.
    Keys,
    Accounts,
    /// A site's OpenID Connect clients, and a tenant's signing keys.
    OpenIdConnect,
    /// Addresses at which a site is told of events. `docs/webhooks.md` describes the deliveries.
    Webhooks,
    /// The mail server, and what became of each mail.
    Mail,
    Audit,
    Installation,
}

#[handler]
fn healthy() -> &'static str {
    "ok\n"
}

#[handler]
async fn ready(services: Services) -> poem::Result<String> {
    if services.traffic.is_draining() {
        return Err(Code::Overloaded.because("This node is shutting down. Use another.").into());
    }
    let warnings = services.broker.health.check_ready().await?;
    Ok(warnings
        .iter()
        .fold("ok\n".to_owned(), |text, warning| format!("{text}warning: {warning}; run `halfkey doctor`\n")))
}

/// Somebody with a valid token or console session.
struct Admin {
    broker: Arc<Broker>,
    actor: Actor,
}

impl Admin {
    async fn site<L: Level>(&self, id: Path<Uuid>) -> Result<Access<L>> {
        self.broker.callers.site(&self.actor, id.0).await
    }

    async fn tenant<L: Level>(&self, id: Uuid) -> Result<Access<L, Tenant>> {
        self.broker.callers.tenant(&self.actor, id).await
    }

    /// `None` is the operators' team.
    async fn team<L: Level>(&self, tenant: Option<Uuid>) -> Result<Access<L, Team>> {
        self.broker.callers.team(&self.actor, tenant).await
    }
}

secured!(Admin: TOKEN | CONSOLE);

impl Admin {
    async fn recognise(request: &Request, body: &mut RequestBody) -> poem::Result<Self> {
        let Services { broker, config, .. } = Services::from_request(request, body).await?;
        let origin = &config.urls.admin;
        let actor = match (bearer(request), browser::cookie(request, origin, browser::SESSION)) {
            (Some(token), _) => broker.callers.by_token(token).await,
            (None, Some(cookie)) => {
                let actor = broker.callers.by_session(cookie, &browser::browser_key(request, origin)?).await;
                actor.and_then(|actor| browser::require_expected(request, actor))
            }
            (None, None) => Err(Code::Unauthenticated.because("Sign in, or send a token as `Authorization: Bearer`.")),
        };
        actor.map(|actor| Self { broker, actor }).map_err(|error| {
            let mut response = problem::render(&error);
            if error.code == Code::Unauthenticated {
                response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
            }
            poem::Error::from_response(response)
        })
    }
}
