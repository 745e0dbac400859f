//! Sessions, for a site and for the proxy in front of it.

use std::net::IpAddr;

use poem::Request;
use poem_openapi::param::{Header, Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Caller, Topic, forward_auth};
use crate::broker::{Code, Result, SiteCaller};
use crate::http::kinds;
use crate::http::payload::{Body, Done, done};
use crate::http::shapes::account::Session;
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::protocol::token::SessionData;

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct SessionQuery {
    token: Text<kinds::SessionText>,
    /// Needed to verify a token where the site has `bind_sessions` on.
    client_address: Option<Text<IpAddr>>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ValidSession {
    account_id: Uuid,
    /// When the token, its key or its account expires, whichever is first.
    expires_at: Text<Timestamp>,
    /// The login's `session_data`, if it had any.
    data: Option<Text<SessionData>>,
}

#[derive(Object)]
struct SessionRevocations {
    /// The accounts of which a session may have ended.
    items: Vec<SessionRevocation>,
    /// Whether any session at all may have ended. It is true for a cursor that is missing, unknown or too old.
    everything: bool,
    /// The `cursor` of the next call, at any node.
    next: Text<kinds::FeedCursor>,
    /// The broker's time, against which to judge a remembered `expires_at`.
    time: Text<Timestamp>,
}

#[derive(Object)]
struct SessionRevocation {
    account_id: Uuid,
}

#[derive(ApiResponse)]
enum Forward {
    /// The session is valid.
    #[oai(status = 204)]
    Allow(#[oai(header = "Halfkey-Account")] String),
}

pub(super) struct SessionsApi;

#[OpenApi(tag = "Topic::Sessions")]
impl SessionsApi {
    /// Verify a session
    ///
    /// Refusals: `session_invalid`.
    #[oai(path = "/v1/sessions/verify", method = "post", operation_id = "verify_session")]
    async fn verify(&self, caller: Caller, body: Body<SessionQuery>) -> Result<Json<ValidSession>> {
        let query = body.read()?;
        let address = query.client_address.map(|address| address.0);
        let session = caller.broker.sessions.verify(caller.server.site(), &query.token, address).await?;
        let (expires_at, data) = (Text(session.expires_at), session.data.map(Text));
        Ok(Json(ValidSession { account_id: session.account, expires_at, data }))
    }

    /// List the sessions that may have ended
    ///
    /// A site that calls this several times a second may remember what `verify_session` answers. The list is less than
    /// a second behind. Sessions that expire are not in it.
    #[oai(path = "/v1/session-revocations", method = "get", operation_id = "list_session_revocations")]
    async fn revocations(
        &self,
        caller: Caller,
        /// The `next` of the call before.
        cursor: Query<Option<Text<kinds::FeedCursor>>>,
    ) -> Result<Json<SessionRevocations>> {
        let found = caller.broker.sessions.revocations(caller.server.site(), cursor.as_deref()).await?;
        let items = found.accounts.iter().flatten().map(|&account_id| SessionRevocation { account_id }).collect();
        let everything = found.accounts.is_none();
        Ok(Json(SessionRevocations { items, everything, next: found.next.into(), time: Text(found.time) }))
    }

    /// Revoke a session
    ///
    /// The answer is the same for a token that is not valid.
    #[oai(path = "/v1/sessions/revoke", method = "post", operation_id = "revoke_session")]
    async fn revoke(&self, caller: Caller, body: Body<SessionQuery>) -> Result<Done> {
        caller.broker.sessions.revoke(caller.server.site(), &body.read()?.token).await.map(done)
    }

    /// Verify a session for a proxy
    ///
    /// For nginx's `auth_request` and its like. The token is the cookie `__Host-halfkey_session` or
    /// `halfkey_session`, or else `Authorization: Bearer`. Only a valid session gets a 2xx. Of several cookies,
    /// the live one counts. Every method gets the same answer, and a longer path gets 200 in place of 204.
    ///
    /// Refusals: `session_invalid`, `forbidden`.
    #[oai(path = "/v1/sessions/forward-auth", method = "get", operation_id = "forward_auth")]
    async fn forward_auth(
        &self,
        caller: Caller,
        request: &Request,
        /// The user's address, needed where the site has `bind_sessions` on.
        #[oai(name = "X-Real-IP")]
        address: Header<Option<String>>,
        /// The site that the proxy means. Without it, the connection is closed after the reply.
        site: Query<Option<Uuid>>,
    ) -> Result<Forward> {
        if site.0.is_some_and(|site| site != caller.server.site().id) {
            let detail = "The connection was made with another site's certificate. Give each site its own connections.";
            return Err(Code::Forbidden.because(detail));
        }
        let tokens = forward_auth::tokens(request);
        let address = address.0.and_then(|address| address.trim().parse().ok());
        let account = caller.broker.sessions.holder_of(caller.server.site(), &tokens, address).await?;
        Ok(Forward::Allow(account.to_string()))
    }

    /// List an account's sessions
    #[oai(path = "/v1/accounts/:id/sessions", method = "get", operation_id = "list_sessions")]
    async fn list(&self, caller: Caller, id: Path<Uuid>, cursor: Cursor, limit: Limit) -> Result<Json<List<Session>>> {
        Ok(Json(
            caller.broker.sessions.list(SiteCaller::Server(&caller.server), id.0, paging(cursor, limit)?).await?.into(),
        ))
    }

    /// End all of an account's sessions
    #[oai(path = "/v1/accounts/:id/sessions", method = "delete", operation_id = "end_sessions")]
    async fn end_all(&self, caller: Caller, id: Path<Uuid>) -> Result<Done> {
        caller.broker.sessions.end_all(SiteCaller::Server(&caller.server), id.0).await.map(done)
    }

    /// End one of an account's sessions
    #[oai(path = "/v1/accounts/:id/sessions/:session", method = "delete", operation_id = "end_session")]
    async fn end_one(&self, caller: Caller, id: Path<Uuid>, session: Path<Uuid>) -> Result<Done> {
        caller.broker.sessions.end(SiteCaller::Server(&caller.server), id.0, session.0).await.map(done)
    }
}
