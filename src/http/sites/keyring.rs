//! Enrolment and login, and what a site can ask about itself.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Caller, Presented, Topic};
use crate::broker::{Channel, Result};
use crate::http::Services;
use crate::http::payload::{Body, Created};
use crate::http::shapes::certificate::Certificate;
use crate::http::shapes::descriptor::Descriptor;
use crate::http::shapes::login::{Enrolment, Login, LoginRequest, NewChallenge};
use crate::http::text::Text;
use crate::protocol::{Delivery, Handle};

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct EnrolmentRequest {
    /// U_h: 32 bytes.
    handle: Text<Handle>,
    /// K_h: 256 bytes.
    delivery: Text<Delivery>,
    /// Enrols this account again, which ends its old key, sessions and devices. Needs `may_reenrol`.
    account_id: Option<Uuid>,
}

pub(super) struct KeyringApi;

#[OpenApi]
impl KeyringApi {
    /// Enrol a user
    ///
    /// Relay the reply to the agent, which saves the key and logs in. A new account that never logs
    /// in lapses after a day.
    ///
    /// Refusals: `already_enrolled`, `forbidden`, `conflict`.
    #[oai(path = "/v1/enrolments", method = "post", operation_id = "enrol", tag = "Topic::Keyring")]
    async fn enrol(&self, caller: Caller, body: Body<EnrolmentRequest>) -> Result<Created<Enrolment>> {
        let EnrolmentRequest { handle, delivery, account_id } = body.read()?;
        Ok(Created(caller.broker.keyring.enrol(&caller.server, &handle.0, &delivery.0, account_id).await?.into()))
    }

    /// Get a challenge
    ///
    /// Bind it to the browser session that asked for it.
    #[oai(path = "/v1/challenges", method = "post", operation_id = "create_challenge", tag = "Topic::Keyring")]
    async fn challenge(&self, caller: Caller) -> Result<Created<NewChallenge>> {
        Ok(Created(NewChallenge::of(&caller.broker, caller.server.site())))
    }

    /// Log in with a keyring
    ///
    /// Relay `site_proof`, `key_state`, `wrapped_key` and `device` to the agent.
    ///
    /// Refusals: `challenge_invalid`, `origin_not_allowed`, `login_failed`, `key_expired`, `account_disabled`,
    /// `account_expired`, `work_required`, `throttled`.
    #[oai(path = "/v1/logins", method = "post", operation_id = "log_in", tag = "Topic::Keyring")]
    async fn log_in(&self, caller: Caller, body: Body<LoginRequest>) -> Result<Json<Login>> {
        let login = body.read()?.into_login(None)?;
        Ok(Json(caller.broker.keyring.log_in(caller.server.site(), Channel::Site, &login).await?.into()))
    }

    /// Get the site's descriptor
    ///
    /// It shows which site the certificate belongs to.
    #[oai(path = "/v1/descriptor", method = "get", operation_id = "get_descriptor", tag = "Topic::Site")]
    async fn descriptor(&self, caller: Caller) -> Result<Json<Descriptor>> {
        Descriptor::of(&caller.broker, caller.server.site()).map(Json)
    }

    /// Activate a pinned certificate
    ///
    /// Connect with the certificate itself, and give the id that pinning it returned.
    ///
    /// Refusals: `conflict`.
    #[oai(
        path = "/v1/certificates/:id/activation",
        method = "post",
        operation_id = "activate_certificate",
        tag = "Topic::Site"
    )]
    async fn activate(&self, services: Services, shown: Presented, id: Path<Uuid>) -> Result<Json<Certificate>> {
        Ok(Json(services.broker.certificates.activate(id.0, shown.0).await?.into()))
    }
}
