//! Password accounts and their logins.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Caller, Topic};
use crate::broker::{Error, NewPassword, OnOutage, Result, SiteCaller};
use crate::http::kinds;
use crate::http::payload::{Body, Created};
use crate::http::shapes::account::Account;
use crate::http::shapes::import::{Import, ImportRequest};
use crate::http::shapes::login::Admitted;
use crate::http::shapes::password::{CheckAnswer, Intent, PasswordLoginRequest};
use crate::http::text::{Chosen, Text};
use crate::protocol::UserName;

/// Give either `password` or `password_hash`.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct PasswordAccountRequest {
    username: Text<UserName>,
    /// Not a common password.
    password: Option<Text<Chosen>>,
    /// A hash made elsewhere, in a form that `docs/hashes.md` lists.
    password_hash: Option<Text<kinds::OnePasswordHash>>,
}

#[derive(Object)]
struct CreatedAccount {
    account_id: Uuid,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct PasswordReset {
    /// Not a common password.
    password: Text<Chosen>,
}

pub(super) struct PasswordsApi;

#[OpenApi(tag = "Topic::Passwords")]
impl PasswordsApi {
    /// Create a password account
    ///
    /// Refusals: `feature_disabled`, `already_enrolled`.
    #[oai(path = "/v1/password-accounts", method = "post", operation_id = "create_password_account")]
    async fn create(&self, caller: Caller, body: Body<PasswordAccountRequest>) -> Result<Created<CreatedAccount>> {
        let request = body.read()?;
        let password = match (request.password, request.password_hash) {
            (Some(password), None) => NewPassword::Plain(password.0.0),
            (None, Some(hash)) => NewPassword::Imported(hash.into()),
            _ => return Err(Error::invalid("password", "give either it or password_hash")),
        };
        let account_id = caller.broker.passwords.create(&caller.server, &request.username.0, password).await?;
        Ok(Created(CreatedAccount { account_id }))
    }

    /// Import users with their password hashes
    ///
    /// An existing user name is left as it is, so an import can be repeated. Addresses and groups need `may_reenrol`.
    ///
    /// Refusals: `forbidden`.
    #[oai(path = "/v1/password-imports", method = "post", operation_id = "import_passwords")]
    async fn import(&self, caller: Caller, body: Body<ImportRequest>) -> Result<Json<Import>> {
        body.read()?.run(&caller.broker, SiteCaller::Server(&caller.server)).await.map(Json)
    }

    /// Log in with a password
    ///
    /// Without a valid `device`, even a right pair draws a human check.
    ///
    /// Refusals: `challenge_invalid`, `login_failed`, `feature_disabled`, `human_check_required`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`.
    #[oai(path = "/v1/password-logins", method = "post", operation_id = "log_in_by_password")]
    async fn log_in(&self, caller: Caller, body: Body<PasswordLoginRequest>) -> Result<Json<Admitted>> {
        body.read()?.run(&caller.broker, caller.server.site(), Intent::LogIn, None).await.map(Json)
    }

    /// Change a password
    ///
    /// A login with `new_password`. It ends the account's other sessions and devices.
    ///
    /// Refusals: `challenge_invalid`, `login_failed`, `feature_disabled`, `human_check_required`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`.
    #[oai(path = "/v1/password-changes", method = "post", operation_id = "change_password")]
    async fn change(&self, caller: Caller, body: Body<PasswordLoginRequest>) -> Result<Json<Admitted>> {
        body.read()?.run(&caller.broker, caller.server.site(), Intent::Change, None).await.map(Json)
    }

    /// Answer a human check
    ///
    /// Refusals: `challenge_invalid`, `login_failed`, `feature_disabled`, `account_disabled`, `account_expired`.
    #[oai(path = "/v1/human-checks", method = "post", operation_id = "answer_human_check")]
    async fn answer(&self, caller: Caller, body: Body<CheckAnswer>) -> Result<Json<Admitted>> {
        body.read()?.run(&caller.broker, caller.server.site(), OnOutage::KeepTicket).await.map(Json)
    }

    /// Reset a password
    ///
    /// For when the site has recognised the user another way. It ends the account's sessions and
    /// devices, and needs `may_reenrol`.
    ///
    /// Refusals: `feature_disabled`, `forbidden`, `conflict`.
    #[oai(path = "/v1/accounts/:id/password-resets", method = "post", operation_id = "reset_password")]
    async fn reset(&self, caller: Caller, id: Path<Uuid>, body: Body<PasswordReset>) -> Result<Json<Account>> {
        Ok(Json(caller.broker.passwords.reset(&caller.server, id.0, &body.read()?.password.0.0).await?.into()))
    }
}
