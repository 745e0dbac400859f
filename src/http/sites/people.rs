//! Verifying a user's address, and mailing them a way back in.

use poem_openapi::OpenApi;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use uuid::Uuid;

use super::{Caller, Topic};
use crate::broker::{Chooser, Result, SiteCaller};
use crate::http::payload::{Accepted, Body, accepted};
use crate::http::shapes::account::Account;
use crate::http::shapes::mail::{EmailConfirmation, Recipient, RecoveryRequest};

pub(super) struct PeopleApi;

#[OpenApi(tag = "Topic::Accounts")]
impl PeopleApi {
    /// Mail a code to verify an address
    ///
    /// The code is good for 15 minutes and five tries, and ends any earlier one. The account's address stays until it
    /// is confirmed. If another account has the address, only the mail says so. It needs `may_reenrol`.
    ///
    /// Refusals: `forbidden`, `feature_disabled`, `quota_exceeded`.
    #[oai(path = "/v1/accounts/:id/email-verifications", method = "post", operation_id = "verify_email")]
    async fn verify(&self, caller: Caller, id: Path<Uuid>, body: Body<Recipient>) -> Result<Accepted> {
        caller.broker.people.send_code(Chooser::Server(&caller.server, id.0), body.read()?.into()).await.map(accepted)
    }

    /// Confirm an address with its code
    ///
    /// A wrong or expired code is `invalid_request`. It needs `may_reenrol`.
    ///
    /// Refusals: `forbidden`, `conflict`.
    #[oai(path = "/v1/accounts/:id/email-confirmations", method = "post", operation_id = "confirm_email")]
    async fn confirm(&self, caller: Caller, id: Path<Uuid>, body: Body<EmailConfirmation>) -> Result<Json<Account>> {
        caller.broker.people.confirm_code(Chooser::Server(&caller.server, id.0), &body.read()?.code).await?;
        Ok(Json(caller.broker.accounts.get(SiteCaller::Server(&caller.server), id.0).await?.into()))
    }

    /// Mail a recovery link
    ///
    /// The answer is the same whether or not an account has verified the address.
    ///
    /// Refusals: `feature_disabled`.
    #[oai(path = "/v1/recoveries", method = "post", operation_id = "request_recovery")]
    async fn recover(&self, caller: Caller, body: Body<RecoveryRequest>) -> Result<Accepted> {
        body.read()?.run(&caller.broker, caller.server.site(), None).await.map(accepted)
    }
}
