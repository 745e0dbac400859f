//! A site's own accounts.

use poem_openapi::OpenApi;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use uuid::Uuid;

use super::{Caller, Topic};
use crate::broker::{Result, SiteCaller};
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::account::{Account, AccountChange, DeviceGrant, Invitation, InvitationRequest};

pub(super) struct AccountsApi;

#[OpenApi(tag = "Topic::Accounts")]
impl AccountsApi {
    /// Get an account
    #[oai(path = "/v1/accounts/:id", method = "get", operation_id = "get_account")]
    async fn get(&self, caller: Caller, id: Path<Uuid>) -> Result<Json<Account>> {
        Ok(Json(caller.broker.accounts.get(SiteCaller::Server(&caller.server), id.0).await?.into()))
    }

    /// Change an account
    ///
    /// Disabling it ends its sessions, invitations and recovery links. A new address ends its recovery links, and
    /// the old one is told.
    ///
    /// Refusals: `forbidden`, `conflict`.
    #[oai(path = "/v1/accounts/:id", method = "patch", operation_id = "change_account")]
    async fn change(&self, caller: Caller, id: Path<Uuid>, body: Body<AccountChange>) -> Result<Json<Account>> {
        Ok(Json(
            caller.broker.accounts.change(SiteCaller::Server(&caller.server), id.0, body.read()?.into()).await?.into(),
        ))
    }

    /// Delete an account
    #[oai(path = "/v1/accounts/:id", method = "delete", operation_id = "delete_account")]
    async fn delete(&self, caller: Caller, id: Path<Uuid>) -> Result<Done> {
        caller.broker.accounts.delete(SiteCaller::Server(&caller.server), id.0).await.map(done)
    }

    /// Grant a device token
    ///
    /// For an owner whose new device is kept waiting by strangers' failures. One use, within 15 minutes.
    #[oai(path = "/v1/accounts/:id/device-grants", method = "post", operation_id = "grant_device")]
    async fn grant_device(&self, caller: Caller, id: Path<Uuid>) -> Result<Created<DeviceGrant>> {
        Ok(Created(caller.broker.invitations.grant_device(SiteCaller::Server(&caller.server), id.0).await?.into()))
    }

    /// Invite a user to enrol
    ///
    /// It lasts seven days, and its link works on every site. Naming an account needs `may_reenrol`,
    /// and ends the earlier invitations for that account.
    ///
    /// Refusals: `forbidden`, `feature_disabled`, `conflict`, `quota_exceeded`.
    #[oai(path = "/v1/invitations", method = "post", operation_id = "invite")]
    async fn invite(&self, caller: Caller, body: Body<InvitationRequest>) -> Result<Created<Invitation>> {
        body.read()?.run(&caller.broker, SiteCaller::Server(&caller.server)).await.map(Created)
    }
}
