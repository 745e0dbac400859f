//! Asking for a way back in, and what the page behind a mailed link calls.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Topic, Visitor};
use crate::broker::{LinkPreview, Result};
use crate::http::kinds;
use crate::http::payload::{Accepted, Body, accepted};
use crate::http::shapes::mail::RecoveryRequest;
use crate::http::text::{Chosen, Text, revealed};
use crate::store::LinkKind;

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct InvitationQuestion {
    invitation: Text<kinds::InvitationToken>,
}

/// An invitation makes a `new` account, or gives an `account` a new key. A `recovery` link was asked for by address.
/// An `undo` link was mailed after a change of key or address, and also restores the address that it went to.
#[derive(Enum)]
#[oai(rename_all = "lowercase")]
enum InvitationUse {
    New,
    Account,
    Recovery,
    Undo,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct InvitationCheck {
    kind: InvitationUse,
    account_id: Option<Uuid>,
    username: Option<Text<kinds::Login>>,
    /// Whether `password-recoveries` takes it.
    may_set_password: bool,
    /// An `undo` link's address has been verified by another account since, so it comes back unverified.
    address_taken: bool,
    /// The registered origin to lead the user to afterwards.
    return_to: Option<Text<kinds::SiteOrigin>>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct PasswordRecovery {
    invitation: Text<kinds::InvitationToken>,
    /// At least 8 characters, and not a common password.
    password: Text<Chosen>,
}

#[derive(Object)]
struct RecoveredPassword {
    account_id: Uuid,
    username: Text<kinds::Login>,
    /// The device token to send with this user's next login.
    device: Text<kinds::DeviceText>,
}

pub(super) struct RecoveryApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Recovery")]
impl RecoveryApi {
    /// Mail a recovery link
    ///
    /// The answer is the same whether or not an account has verified the address.
    ///
    /// Refusals: `feature_disabled`.
    #[oai(path = "/:site/recoveries", method = "post", operation_id = "request_recovery")]
    async fn request(&self, visitor: Visitor, site: Path<Uuid>, body: Body<RecoveryRequest>) -> Result<Accepted> {
        let site = visitor.broker.live_sites.public(site.0).await?;
        body.read()?.run(&visitor.broker, &site, Some(visitor.address)).await.map(accepted)
    }

    /// See what a link is for
    ///
    /// This does not spend it.
    ///
    /// Refusals: `forbidden`.
    #[oai(path = "/:site/invitation-checks", method = "post", operation_id = "check_invitation")]
    async fn check(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<InvitationQuestion>,
    ) -> Result<Json<InvitationCheck>> {
        let site = visitor.broker.live_sites.public(site.0).await?;
        visitor.broker.rates.admit_stranger(site.quota(), visitor.address)?;
        let LinkPreview { kind, account, may_set_password, is_address_taken, return_to } =
            visitor.broker.invitations.preview(&site, &body.read()?.invitation).await?;
        let kind = match kind {
            LinkKind::Invitation if account.is_none() => InvitationUse::New,
            LinkKind::Invitation => InvitationUse::Account,
            LinkKind::Recovery => InvitationUse::Recovery,
            LinkKind::Undo => InvitationUse::Undo,
        };
        let (account_id, username) = (account.as_ref().map(|it| it.id), account.and_then(|it| it.username));
        Ok(Json(InvitationCheck {
            kind,
            account_id,
            username: username.map(Into::into),
            may_set_password,
            address_taken: is_address_taken,
            return_to: return_to.map(Into::into),
        }))
    }

    /// Set a password with a link
    ///
    /// For an account that has a user name. It spends the link, and ends the account's key, sessions and devices.
    ///
    /// Refusals: `forbidden`, `feature_disabled`, `conflict`.
    #[oai(path = "/:site/password-recoveries", method = "post", operation_id = "recover_password")]
    async fn set_password(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<PasswordRecovery>,
    ) -> Result<Json<RecoveredPassword>> {
        let (site, request) = (visitor.broker.live_sites.public(site.0).await?, body.read()?);
        let set = visitor
            .broker
            .passwords
            .recover(&site, &request.invitation, &request.password.0.0, visitor.address)
            .await?;
        Ok(Json(RecoveredPassword {
            account_id: set.account_id,
            username: set.name.as_str().into(),
            device: revealed(set.device),
        }))
    }
}
