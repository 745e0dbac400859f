//! The sample shops, each a relying site on an origin of its own. A shop reaches the broker as any site does,
//! by the drop-in script in its page and the site API behind it.

mod inbox;
mod relay;

use std::sync::Arc;

use anyhow::Context;
use poem::http::header;
use poem::listener::TcpAcceptor;
use poem::web::Data;
use poem::{EndpointExt, Request, Response, Route, Server, get, handler, post};
use tokio::net::TcpListener;
use tokio::task::JoinHandle;

use self::relay::Shop;
use super::sample::Sample;
use crate::config::Config;
use crate::mail::Inbox;

/// The shops' port, held from before the broker starts.
pub(super) struct ShopListener {
    pub(super) port: u16,
    listener: TcpListener,
}

impl ShopListener {
    pub(super) async fn beside(login_port: u16) -> anyhow::Result<Self> {
        let port = login_port.checked_add(3).context("the shop needs port P+3; choose a lower --port")?;
        let listener = TcpListener::bind(("127.0.0.1", port)).await.with_context(|| port_taken(port))?;
        Ok(Self { port, listener })
    }

    /// Serves each shop under its own host name, until the task is aborted.
    pub(super) fn serve(
        self,
        config: &Config,
        first: &Sample,
        second: &Sample,
        inbox: Inbox,
    ) -> anyhow::Result<JoinHandle<()>> {
        let (first_shop, second_shop) = (shop(config, first, second), shop(config, second, first));
        let second_host = second.brand.host;
        let routes = Route::new()
            .at("/", get(front_page))
            .at("/inbox", get(inbox::page).data(inbox))
            .at("/shop.js", get(script))
            .at("/shop.css", get(style))
            .at("/logo.png", get(logo))
            .at("/halfkey/enrolments", post(relay::enrol))
            .at("/halfkey/challenges", post(relay::challenge))
            .at("/halfkey/logins", post(relay::log_in))
            .at("/session", get(relay::session).delete(relay::log_out))
            .before(move |mut request: Request| {
                let is_second = request.header(header::HOST).is_some_and(|host| host.starts_with(second_host));
                request.set_data(Arc::clone(if is_second { &second_shop } else { &first_shop }));
                std::future::ready(Ok(request))
            });
        let server = Server::new_with_acceptor(TcpAcceptor::from_tokio(self.listener)?);
        Ok(tokio::spawn(async move {
            if let Err(cause) = server.run(routes).await {
                tracing::error!(%cause, "the sample shop stopped");
            }
        }))
    }
}

pub(super) fn port_taken(port: u16) -> String {
    format!(
        "cannot listen on port {port}; a demo may be running already. Stop what is using it, or give --port with a new --dir"
    )
}

fn shop(config: &Config, sample: &Sample, other: &Sample) -> Arc<Shop> {
    let login = config.urls.login.as_str();
    // None of these has a character that HTML would read.
    let fields = [
        ("{login}", login),
        ("{admin}", config.urls.admin.as_str()),
        ("{inbox}", "/inbox"),
        ("{site}", &sample.site.to_string()),
        ("{name}", sample.brand.name),
        ("{other}", other.origin.as_str()),
        ("{other name}", other.brand.name),
    ];
    Arc::new(Shop {
        origin: sample.origin.clone(),
        site_api: sample.site_api.clone(),
        page: fields.iter().fold(include_str!("page.html").to_owned(), |page, (name, value)| page.replace(name, value)),
        style: include_str!("shop.css").replace("BRAND", sample.brand.colour),
        logo: sample.brand.logo,
        policy: format!(
            "default-src 'none'; script-src 'self' {login}; style-src 'self'; connect-src 'self'; \
             img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
        ),
    })
}

#[handler]
fn front_page(shop: Data<&Arc<Shop>>) -> Response {
    let response = Response::builder().header(header::CONTENT_SECURITY_POLICY, &shop.policy);
    response.content_type("text/html; charset=utf-8").body(shop.page.clone())
}

#[handler]
fn script() -> Response {
    Response::builder().content_type("text/javascript; charset=utf-8").body(include_str!("shop.js"))
}

#[handler]
fn style(shop: Data<&Arc<Shop>>) -> Response {
    Response::builder().content_type("text/css; charset=utf-8").body(shop.style.clone())
}

#[handler]
fn logo(shop: Data<&Arc<Shop>>) -> Response {
    Response::builder().content_type("image/png").body(shop.logo)
}
