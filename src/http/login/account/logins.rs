//! Logging in to one's own account. The logins are the hosted ones, but yield no token that the site would take.

use poem_openapi::OpenApi;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use uuid::Uuid;

use super::{PageAdmitted, PageLogin};
use crate::broker::{Channel, LiveSite, OnOutage, Result};
use crate::http::login::{Topic, Visitor};
use crate::http::payload::{Body, Created};
use crate::http::shapes::login::{Login, LoginRequest, NewChallenge};
use crate::http::shapes::password::{CheckAnswer, Intent, PasswordLoginRequest};

async fn for_keyrings(visitor: &Visitor, site: Path<Uuid>) -> Result<LiveSite> {
    let site = visitor.broker.live_sites.public(site.0).await?;
    visitor.broker.own_accounts.require_open(&site).map(|()| site)
}

async fn for_passwords(visitor: &Visitor, site: Path<Uuid>) -> Result<LiveSite> {
    let site = visitor.broker.live_sites.public(site.0).await?;
    site.require_account_page().map(|()| site)
}

pub(in crate::http::login) struct AccountLoginApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Account")]
impl AccountLoginApi {
    /// Get a challenge for one's account
    ///
    /// Refusals: `feature_disabled`.
    #[oai(path = "/:site/account/challenges", method = "post", operation_id = "account_challenge")]
    async fn challenge(&self, visitor: Visitor, site: Path<Uuid>) -> Result<Created<NewChallenge>> {
        Ok(Created(NewChallenge::of(&visitor.broker, &for_keyrings(&visitor, site).await?)))
    }

    /// Log in to one's account with a keyring
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `origin_not_allowed`, `login_failed`, `key_expired`,
    /// `account_disabled`, `account_expired`, `work_required`, `session_invalid`.
    #[oai(path = "/:site/account/logins", method = "post", operation_id = "account_log_in")]
    async fn log_in(&self, visitor: Visitor, site: Path<Uuid>, body: Body<LoginRequest>) -> Result<Json<PageLogin>> {
        let site = for_keyrings(&visitor, site).await?;
        let login = body.read()?.into_login(Some(visitor.address))?;
        let Login { admitted, key } = visitor.broker.keyring.log_in(&site, Channel::Hosted, &login).await?.into();
        Ok(Json(PageLogin { admitted: PageAdmitted::of(&visitor.broker, &site, admitted).await?, key }))
    }

    /// Log in to one's account with a password
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `login_failed`, `human_check_required`, `account_disabled`,
    /// `account_expired`, `work_required`, `session_invalid`.
    #[oai(path = "/:site/account/password-logins", method = "post", operation_id = "account_log_in_by_password")]
    async fn log_in_by_password(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<PasswordLoginRequest>,
    ) -> Result<Json<PageAdmitted>> {
        let site = for_passwords(&visitor, site).await?;
        let entry = body.read()?.run(&visitor.broker, &site, Intent::LogIn, Some(visitor.address)).await?;
        PageAdmitted::of(&visitor.broker, &site, entry).await.map(Json)
    }

    /// Answer a human check for one's account
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `login_failed`, `account_disabled`, `account_expired`,
    /// `session_invalid`.
    #[oai(path = "/:site/account/human-checks", method = "post", operation_id = "account_answer_human_check")]
    async fn answer(&self, visitor: Visitor, site: Path<Uuid>, body: Body<CheckAnswer>) -> Result<Json<PageAdmitted>> {
        let site = for_passwords(&visitor, site).await?;
        let entry = body.read()?.run(&visitor.broker, &site, OnOutage::TakeBack).await?;
        PageAdmitted::of(&visitor.broker, &site, entry).await.map(Json)
    }
}
