//! What users do to their own accounts.

use poem_openapi::param::{Header, Path};
use poem_openapi::payload::Json;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::shapes::{AccountEvent, AccountExport, OwnAccount};
use crate::broker::{Chooser, KeyOutcome, OwnView, Owner, Result};
use crate::http::kinds;
use crate::http::login::{Topic, Visitor};
use crate::http::payload::{Accepted, Body, Created, Done, accepted, done};
use crate::http::shapes::login::{KeyReport, LoginRequest};
use crate::http::shapes::mail::{EmailConfirmation, Recipient};
use crate::http::text::{Text, revealed};
use crate::protocol::name::Name;
use crate::protocol::{Delivery, Handle, WrappedKey};

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct OwnAccountChange {
    /// 1 to 200 characters. Null removes it.
    #[oai(nullable)]
    #[serde(default)]
    name: MaybeUndefined<Text<Name>>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct NewKeyRequest {
    /// U_h: 32 bytes. It may be the account's present one.
    handle: Text<Handle>,
    /// K_h: 256 bytes.
    delivery: Text<Delivery>,
}

#[derive(Object)]
struct NewKey {
    account_id: Uuid,
    wrapped_key: Text<WrappedKey>,
    /// To send with the key's confirmation.
    pending: Text<kinds::Sealed>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct KeyConfirmation {
    pending: Text<kinds::Sealed>,
    login: LoginRequest,
}

#[derive(Object)]
struct ConfirmedKey {
    account_id: Uuid,
    #[oai(flatten)]
    key: KeyReport,
}

async fn owner(visitor: &Visitor, site: Path<Uuid>, token: Header<String>) -> Result<Owner> {
    visitor.broker.callers.by_account_token(site.0, &token.0, visitor.address).await
}

pub(in crate::http::login) struct OwnAccountApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Account")]
impl OwnAccountApi {
    /// Get one's account
    ///
    /// Refusals: `session_invalid`, `feature_disabled`.
    #[oai(path = "/:site/account", method = "get", operation_id = "get_own_account")]
    async fn get(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
    ) -> Result<Json<OwnAccount>> {
        let owner = owner(&visitor, site, token).await?;
        OwnAccount::of(&visitor.broker, &owner).await.map(Json)
    }

    /// Change one's name
    ///
    /// Refusals: `session_invalid`, `feature_disabled`.
    #[oai(path = "/:site/account", method = "patch", operation_id = "change_own_account")]
    async fn rename(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
        body: Body<OwnAccountChange>,
    ) -> Result<Json<OwnAccount>> {
        let owner = owner(&visitor, site, token).await?;
        visitor.broker.own_accounts.rename(&owner, body.read()?.name.map_value(|name| name.0).into()).await?;
        OwnAccount::of(&visitor.broker, &owner).await.map(Json)
    }

    /// Delete one's account
    ///
    /// It needs `self_delete`, and waits while an earlier address can undo a change of address.
    ///
    /// Refusals: `session_invalid`, `feature_disabled`, `reauthentication_required`, `conflict`.
    #[oai(path = "/:site/account", method = "delete", operation_id = "delete_own_account")]
    async fn delete(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
    ) -> Result<Done> {
        visitor.broker.own_accounts.delete(&owner(&visitor, site, token).await?).await.map(done)
    }

    /// Mail a code to verify one's address
    ///
    /// If another account has the address, only the mail says so.
    ///
    /// Refusals: `session_invalid`, `feature_disabled`, `reauthentication_required`, `quota_exceeded`.
    #[oai(path = "/:site/account/email-verifications", method = "post", operation_id = "verify_own_email")]
    async fn verify(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
        body: Body<Recipient>,
    ) -> Result<Accepted> {
        let owner = owner(&visitor, site, token).await?;
        visitor
            .broker
            .people
            .send_code(Chooser::Owner(&owner, visitor.address), body.read()?.into())
            .await
            .map(accepted)
    }

    /// Confirm one's address with its code
    ///
    /// Refusals: `session_invalid`, `feature_disabled`, `conflict`.
    #[oai(path = "/:site/account/email-confirmations", method = "post", operation_id = "confirm_own_email")]
    async fn confirm(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
        body: Body<EmailConfirmation>,
    ) -> Result<Json<OwnAccount>> {
        let owner = owner(&visitor, site, token).await?;
        visitor.broker.people.confirm_code(Chooser::Owner(&owner, visitor.address), &body.read()?.code).await?;
        OwnAccount::of(&visitor.broker, &owner).await.map(Json)
    }

    /// Remove one's address
    ///
    /// Refusals: `session_invalid`, `feature_disabled`, `reauthentication_required`, `conflict`.
    #[oai(path = "/:site/account/email", method = "delete", operation_id = "remove_own_email")]
    async fn remove_address(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
    ) -> Result<Json<OwnAccount>> {
        let owner = owner(&visitor, site, token).await?;
        visitor.broker.own_accounts.remove_address(&owner).await?;
        OwnAccount::of(&visitor.broker, &owner).await.map(Json)
    }

    /// End all one's sessions and devices
    ///
    /// The caller's end too.
    ///
    /// Refusals: `session_invalid`, `feature_disabled`.
    #[oai(path = "/:site/account/sessions", method = "delete", operation_id = "end_own_sessions")]
    async fn end_all(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
    ) -> Result<Done> {
        visitor.broker.own_accounts.end_everything(&owner(&visitor, site, token).await?).await.map(done)
    }

    /// End one of one's sessions
    ///
    /// Its device becomes a stranger, unless the session is the caller's.
    ///
    /// Refusals: `session_invalid`, `feature_disabled`.
    #[oai(path = "/:site/account/sessions/:id", method = "delete", operation_id = "end_own_session")]
    async fn end(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
        id: Path<Uuid>,
    ) -> Result<Done> {
        visitor.broker.own_accounts.end_session(&owner(&visitor, site, token).await?, id.0).await.map(done)
    }

    /// Get a new key
    ///
    /// Nothing changes until the key is confirmed. Keep the old one until then.
    ///
    /// Refusals: `session_invalid`, `feature_disabled`, `reauthentication_required`, `already_enrolled`, `key_expired`.
    #[oai(path = "/:site/account/keys", method = "post", operation_id = "offer_own_key")]
    async fn offer_key(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
        body: Body<NewKeyRequest>,
    ) -> Result<Created<NewKey>> {
        let (owner, request) = (owner(&visitor, site, token).await?, body.read()?);
        let (wrapped, pending) =
            visitor.broker.keyring.offer_key(&owner, &request.handle.0, &request.delivery.0).await?;
        Ok(Created(NewKey { account_id: owner.account(), wrapped_key: Text(wrapped), pending: revealed(pending) }))
    }

    /// Confirm a new key
    ///
    /// `login` is made with the new key. The old key, any password, and all sessions and devices end.
    ///
    /// Refusals: `session_invalid`, `feature_disabled`, `challenge_invalid`, `origin_not_allowed`,
    /// `login_failed`, `already_enrolled`, `conflict`.
    #[oai(path = "/:site/account/key-confirmations", method = "post", operation_id = "confirm_own_key")]
    async fn confirm_key(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
        body: Body<KeyConfirmation>,
    ) -> Result<Json<ConfirmedKey>> {
        let (owner, KeyConfirmation { pending, login }) = (owner(&visitor, site, token).await?, body.read()?);
        let site_proof =
            visitor.broker.keyring.confirm_key(&owner, &pending, &login.into_login(Some(visitor.address))?).await?;
        Ok(Json(ConfirmedKey { account_id: owner.account(), key: KeyReport::new(site_proof, KeyOutcome::Current) }))
    }

    /// Download one's data
    ///
    /// Refusals: `session_invalid`, `feature_disabled`.
    #[oai(path = "/:site/account/export", method = "get", operation_id = "export_own_account")]
    async fn export(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        #[oai(name = "Halfkey-Account")] token: Header<String>,
    ) -> Result<Json<AccountExport>> {
        let owner = owner(&visitor, site, token).await?;
        let history = visitor.broker.own_accounts.history(&owner).await?;
        let OwnView { view, sessions, .. } = visitor.broker.own_accounts.get(&owner).await?;
        Ok(Json(AccountExport {
            site_name: owner.site().name.clone().into(),
            account: view.into(),
            sessions: sessions.into_iter().map(Into::into).collect(),
            history: history
                .into_iter()
                .map(|entry| AccountEvent { at: Text(entry.at), action: entry.action.into() })
                .collect(),
        }))
    }
}
