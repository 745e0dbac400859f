//! The sample shop: a relying site on an origin of its own. It reaches the broker as any site does,
//! by the drop-in script in its page and the site API behind it.

mod relay;

use std::sync::Arc;

use anyhow::Context;
use poem::http::header;
use poem::listener::TcpAcceptor;
use poem::web::{Data, Redirect};
use poem::{EndpointExt, IntoResponse, Request, Response, Route, Server, get, handler, post};
use tokio::net::TcpListener;
use tokio::task::JoinHandle;
use uuid::Uuid;

use self::relay::Shop;
use crate::cli::client::ApiClient;
use crate::config::Config;
use crate::protocol::Origin;

/// The shop's port, held from before the broker starts.
pub(super) struct ShopListener {
    pub(super) origin: Origin,
    listener: TcpListener,
}

impl ShopListener {
    pub(super) async fn beside(login_port: u16) -> anyhow::Result<Self> {
        let port = login_port.checked_add(3).context("the shop needs port P+3; choose a lower --port")?;
        let listener = TcpListener::bind(("127.0.0.1", port)).await.with_context(|| port_taken(port))?;
        Ok(Self { origin: format!("http://localhost:{port}").parse()?, listener })
    }

    /// Serves until the task is aborted.
    pub(super) fn serve(self, config: &Config, site: Uuid, site_api: ApiClient) -> anyhow::Result<JoinHandle<()>> {
        let (login, admin) = (config.urls.login.as_str(), config.urls.admin.as_str());
        // Origins and ids have no character that HTML would read.
        let page = include_str!("page.html").replace("{login}", login).replace("{admin}", admin);
        let shop = Shop {
            origin: self.origin,
            site_api,
            page: page.replace("{site}", &site.to_string()),
            policy: format!(
                "default-src 'none'; script-src 'self' {login}; style-src 'self'; connect-src 'self'; \
                 img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
            ),
        };
        let routes = Route::new()
            .at("/", get(front_page))
            .at("/shop.js", get(script))
            .at("/shop.css", get(style))
            .at("/halfkey/enrolments", post(relay::enrol))
            .at("/halfkey/challenges", post(relay::challenge))
            .at("/halfkey/logins", post(relay::log_in))
            .at("/session", get(relay::session).delete(relay::log_out))
            .data(Arc::new(shop));
        let server = Server::new_with_acceptor(TcpAcceptor::from_tokio(self.listener)?);
        Ok(tokio::spawn(async move {
            if let Err(cause) = server.run(routes).await {
                tracing::error!(%cause, "the sample shop stopped");
            }
        }))
    }
}

pub(super) fn port_taken(port: u16) -> String {
    format!("cannot listen on port {port}; stop what is using it, or choose other ports with --port")
}

#[handler]
fn front_page(request: &Request, shop: Data<&Arc<Shop>>) -> Response {
    // To a keyring, 127.0.0.1 is another origin than localhost, and the site has not registered it.
    if request.header(header::HOST).is_some_and(|host| host.starts_with("127.0.0.1")) {
        return Redirect::see_other(&shop.origin).into_response();
    }
    let response = Response::builder().header(header::CONTENT_SECURITY_POLICY, &shop.policy);
    response.content_type("text/html; charset=utf-8").body(shop.page.clone())
}

#[handler]
fn script() -> Response {
    Response::builder().content_type("text/javascript; charset=utf-8").body(include_str!("shop.js"))
}

#[handler]
fn style() -> Response {
    Response::builder().content_type("text/css; charset=utf-8").body(include_str!("shop.css"))
}
