//! Requests from the console's page: the defence against forged ones, and the cookies.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use cookie::SameSite;
use poem::http::header;
use poem::{FromRequest, Request, RequestBody};
use poem_openapi::payload::Response;
use secrecy::ExposeSecret;

use crate::broker::{Actor, Broker, BrowserKey, Code, Cookies, Result};
use crate::http::listener::client_address;
use crate::http::security::secured;
use crate::http::{Services, cookies};
use crate::protocol::Origin;
use crate::protocol::guard::DEVICE_LIFETIME;

const KEY_HEADER: &str = "halfkey-console";
const MEMBER_HEADER: &str = "halfkey-member";
pub(super) const SESSION: &str = "console";
const DEVICE: &str = "console_device";

/// Under https the prefix keeps other hosts from setting the cookie. The port is in the name because
/// a browser keeps one set of cookies for all of a host's ports.
fn cookie_name(origin: &Origin, kind: &str) -> String {
    let prefix = if origin.is_https() { "__Host-" } else { "" };
    let port = origin.as_str().rsplit(':').next().and_then(|port| port.parse::<u16>().ok());
    format!("{prefix}halfkey_{kind}{}", port.map(|port| format!("_{port}")).unwrap_or_default())
}

pub(super) fn cookie<'a>(request: &'a Request, origin: &Origin, kind: &str) -> Option<&'a str> {
    cookies::get(request, &cookie_name(origin, kind))
}

/// SameSite lets sibling hosts and ports through, so it is not relied on. No other origin's page can
/// send the header, as no preflight is ever granted, nor knows the value that the session is bound to.
pub(super) fn browser_key(request: &Request, origin: &Origin) -> Result<BrowserKey> {
    let is_foreign = request.headers().get(header::ORIGIN).is_some_and(|sent| sent != origin.as_str())
        || request.headers().get("sec-fetch-site").is_some_and(|sent| sent != "same-origin");
    if is_foreign {
        return Err(Code::Forbidden.because(format!("The console works only at {origin}. Open it there.")));
    }
    request.header(KEY_HEADER).and_then(BrowserKey::new).ok_or_else(|| {
        Code::Forbidden.because(
            "A console request needs the header Halfkey-Console: a random value of 16 to 200 characters, \
             the same for the whole session.",
        )
    })
}

/// A browser's tabs share one cookie, so a page says whom it shows, and never acts as anybody else.
pub(super) fn require_expected(request: &Request, actor: Actor) -> Result<Actor> {
    if request.headers().get(MEMBER_HEADER).is_some_and(|shown| *shown != actor.id().to_string()) {
        return Err(
            Code::Unauthenticated.because("Another member has since signed in from this browser. Sign in again.")
        );
    }
    Ok(actor)
}

/// The console's page, signed in or not.
pub(super) struct Browser {
    pub(super) broker: Arc<Broker>,
    pub(super) key: BrowserKey,
    pub(super) address: IpAddr,
    pub(super) device: Option<String>,
    origin: Origin,
}

impl Browser {
    fn set_cookie(&self, kind: &str, value: &str, lifetime: Option<Duration>) -> String {
        cookies::set(&cookie_name(&self.origin, kind), value, SameSite::Strict, lifetime)
    }

    pub(super) fn keeping<T>(&self, cookies: &Cookies, reply: T) -> Response<T> {
        let device = self.set_cookie(DEVICE, cookies.device.expose_secret(), Some(DEVICE_LIFETIME));
        let reply = Response::new(reply).header(header::SET_COOKIE, device);
        match &cookies.session {
            Some(session) => reply.header(header::SET_COOKIE, self.set_cookie(SESSION, session.expose_secret(), None)),
            None => reply,
        }
    }

    pub(super) fn forgetting_session<T>(&self, reply: T) -> Response<T> {
        Response::new(reply).header(header::SET_COOKIE, self.set_cookie(SESSION, "", Some(Duration::ZERO)))
    }
}

secured!(Browser: CONSOLE);

impl Browser {
    async fn recognise(request: &Request, body: &mut RequestBody) -> poem::Result<Self> {
        let Services { broker, config, .. } = Services::from_request(request, body).await?;
        let origin = config.urls.admin.clone();
        Ok(Self {
            broker,
            key: browser_key(request, &origin)?,
            address: client_address(request, &config.proxy.trusted),
            device: cookie(request, &origin, DEVICE).map(str::to_owned),
            origin,
        })
    }
}
