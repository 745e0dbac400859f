//! A site's accounts.

use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{AccountQuery, Destroy, Error, Read, Result, SiteCaller, Write};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::account::{Account, AccountChange, DeviceGrant, Session};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;

#[derive(Object)]
struct Purge {
    /// How many accounts were deleted.
    purged: u64,
}

pub(super) struct AccountsApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Accounts")]
impl AccountsApi {
    /// List accounts
    ///
    /// `email` and `external_id` are found by an index. `search` reads all of the site's user names.
    #[oai(path = "/:site/accounts", method = "get", operation_id = "list_accounts")]
    #[expect(clippy::too_many_arguments, reason = "each is a parameter of the query")]
    async fn list(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        /// An account's id, or part of a user name.
        search: Query<Option<Text<kinds::Search>>>,
        /// An exact address, verified or not.
        email: Query<Option<Text<kinds::Mailbox>>>,
        external_id: Query<Option<Text<kinds::Search>>>,
        status: Query<Option<Text<kinds::AccountFilter>>>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<Account>>> {
        let access = admin.site::<Read>(site).await?;
        let only_terminated = status.as_deref() == Some("terminated");
        let status =
            status.0.filter(|status| !status.is_empty() && !only_terminated).map(|status| status.parse()).transpose();
        let status = status.map_err(|_| Error::invalid("status", "must be active, held, disabled or terminated"))?;
        let email = email.0.map(|email| email.parse()).transpose().map_err(|rule| Error::invalid("email", rule))?;
        let query = AccountQuery {
            search: search.0.map(Into::into),
            email,
            external_id: external_id.0.map(Into::into),
            status,
            only_terminated,
        };
        Ok(Json(admin.broker.accounts.search(&access, query, paging(cursor, limit)?).await?.into()))
    }

    /// Get an account
    #[oai(path = "/:site/accounts/:id", method = "get", operation_id = "get_account")]
    async fn get(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Json<Account>> {
        Ok(Json(admin.broker.accounts.get(SiteCaller::Admin(&admin.site::<Read>(site).await?), id.0).await?.into()))
    }

    /// Change an account
    ///
    /// Disabling it ends its sessions, invitations and recovery links. A new address ends its recovery links, and
    /// the old one is told.
    #[oai(path = "/:site/accounts/:id", method = "patch", operation_id = "change_account")]
    async fn change(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        body: Body<AccountChange>,
    ) -> Result<Json<Account>> {
        let access = admin.site::<Write>(site).await?;
        Ok(Json(admin.broker.accounts.change(SiteCaller::Admin(&access), id.0, body.read()?.into()).await?.into()))
    }

    /// Delete an account
    #[oai(path = "/:site/accounts/:id", method = "delete", operation_id = "delete_account")]
    async fn delete(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.accounts.delete(SiteCaller::Admin(&admin.site::<Destroy>(site).await?), id.0).await.map(done)
    }

    /// Reinstate an account
    ///
    /// For seven days its inactive key logs in and is renewed, unless the account is held.
    #[oai(path = "/:site/accounts/:id/reinstate", method = "post", operation_id = "reinstate_account")]
    async fn reinstate(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Json<Account>> {
        Ok(Json(admin.broker.accounts.reinstate(&admin.site::<Write>(site).await?, id.0).await?.into()))
    }

    /// Reset the guard for an account
    ///
    /// Forgets the failures counted against its handle and user name.
    #[oai(path = "/:site/accounts/:id/guard-reset", method = "post", operation_id = "reset_guard")]
    async fn reset_guard(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.accounts.reset_guard(&admin.site::<Write>(site).await?, id.0).await.map(done)
    }

    /// Grant a device token
    ///
    /// For an owner whose new device is kept waiting by strangers' failures. One use, within 15 minutes.
    #[oai(path = "/:site/accounts/:id/device-grants", method = "post", operation_id = "grant_device")]
    async fn grant_device(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Created<DeviceGrant>> {
        Ok(Created(
            admin
                .broker
                .invitations
                .grant_device(SiteCaller::Admin(&admin.site::<Destroy>(site).await?), id.0)
                .await?
                .into(),
        ))
    }

    /// List an account's sessions
    #[oai(path = "/:site/accounts/:id/sessions", method = "get", operation_id = "list_sessions")]
    async fn sessions(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<Session>>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(admin.broker.sessions.list(SiteCaller::Admin(&access), id.0, paging(cursor, limit)?).await?.into()))
    }

    /// End all of an account's sessions
    #[oai(path = "/:site/accounts/:id/sessions", method = "delete", operation_id = "end_sessions")]
    async fn end_sessions(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.sessions.end_all(SiteCaller::Admin(&admin.site::<Write>(site).await?), id.0).await.map(done)
    }

    /// End one of an account's sessions
    #[oai(path = "/:site/accounts/:id/sessions/:session", method = "delete", operation_id = "end_session")]
    async fn end_session(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>, session: Path<Uuid>) -> Result<Done> {
        admin.broker.sessions.end(SiteCaller::Admin(&admin.site::<Write>(site).await?), id.0, session.0).await.map(done)
    }

    /// Delete the terminated accounts
    ///
    /// One that has an open invitation stays.
    #[oai(path = "/:site/purges", method = "post", operation_id = "purge_accounts")]
    async fn purge(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<Purge>> {
        Ok(Json(Purge { purged: admin.broker.accounts.purge_terminated(&admin.site::<Destroy>(site).await?).await? }))
    }
}
