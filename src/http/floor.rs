//! The floor that `halfkey bench` measures against: the sites listener, with handlers that do only
//! what no broker could leave out. They have no database, no guard and no sessions, and let nobody in.

use std::sync::Arc;

use poem::http::StatusCode;
use poem::web::{Data, Json};
use poem::{EndpointExt, Route, handler, post};
use serde::Deserialize;
use serde_json::{Value, json};

use super::listener::{self, ServerIdentity, Transport};
use crate::broker::bench::BareCheck;
use crate::config::Config;
use crate::protocol::{Challenge, Delivery, Handle, Nonce, Origin, Proof, Transcript, base64url};

pub(crate) async fn serve(config: &Config, check: BareCheck) -> anyhow::Result<()> {
    let transport = Transport::MutualTls(ServerIdentity::load(&config.tls.sites)?);
    let routes = Route::new()
        .at("/v1/challenges", post(challenge))
        .at("/v1/logins", post(log_in))
        .at("/v1/sessions/verify", post(empty))
        .data(Arc::new(check))
        .data(json!({ "challenge": base64url::encode([0; 60]) }).to_string());
    Ok(poem::Server::new_with_acceptor(
        listener::bind(config.listen.sites, transport, config.server.max_connections).await?,
    )
    .run(routes)
    .await?)
}

#[handler]
fn challenge(Data(reply): Data<&String>) -> String {
    reply.clone()
}

/// The body is read, or the connection could not be used again.
#[handler]
fn empty(_body: Vec<u8>) -> &'static str {
    "{}"
}

#[derive(Deserialize)]
struct Login {
    handle: Handle,
    origin: Origin,
    challenge: Challenge,
    nonce: Nonce,
    delivery: Delivery,
    proof: Proof,
}

#[handler]
async fn log_in(Data(check): Data<&Arc<BareCheck>>, Json(login): Json<Login>) -> poem::Result<Json<Value>> {
    let Login { handle, origin, nonce, delivery, proof, .. } = &login;
    let transcript = Transcript::new(check.site, origin, handle, &login.challenge, nonce, delivery);
    match check.run(&transcript, proof).await {
        Ok(site_proof) => Ok(Json(json!({ "site_proof": site_proof, "key_state": "current" }))),
        Err(cause) => Err(poem::Error::from_string(cause.to_string(), StatusCode::UNAUTHORIZED)),
    }
}
