//! The three listeners. A handler parses, calls the broker and renders.

mod admin;
mod assets;
pub(crate) mod cookies;
mod docs;
mod envelope;
pub(crate) mod floor;
mod kinds;
pub(crate) mod listener;
mod login;
mod number;
mod payload;
mod plain_page;
mod problem;
mod security;
mod server;
mod shapes;
mod sites;
mod spec;
mod text;
mod traffic;
mod uncancellable;
mod unknown_path;
mod upload;

use std::sync::Arc;

use poem::{FromRequest, Request, RequestBody};

pub(crate) use server::Server;
pub(crate) use spec::Api;

use crate::broker::{Broker, Error};
use crate::config::Config;

/// What every handler can reach.
#[derive(Clone)]
struct Services {
    broker: Arc<Broker>,
    config: Arc<Config>,
    traffic: Arc<traffic::Traffic>,
}

impl<'a> FromRequest<'a> for Services {
    async fn from_request(request: &'a Request, _: &mut RequestBody) -> poem::Result<Self> {
        request.data::<Self>().cloned().ok_or_else(|| Error::overloaded("The broker is not ready.").into())
    }
}

/// The credential in `Authorization: Bearer`.
fn bearer(request: &Request) -> Option<&str> {
    let (scheme, credential) = request.header(poem::http::header::AUTHORIZATION)?.trim().split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| credential.trim())
}
