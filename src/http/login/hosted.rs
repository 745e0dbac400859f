//! Enrolment and login with no site in between.

use std::net::IpAddr;

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Topic, Visitor};
use crate::broker::{Broker, Channel, LiveSite, OnOutage, Result};
use crate::http::kinds;
use crate::http::payload::{Body, Created};
use crate::http::shapes::address::ClientAddress;
use crate::http::shapes::login::{Admitted, Enrolment, Login, LoginRequest, NewChallenge};
use crate::http::shapes::password::{CheckAnswer, Intent, PasswordLoginRequest};
use crate::http::text::Text;
use crate::protocol::{Delivery, Handle};

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(super) struct EnrolmentRequest {
    /// U_h: 32 bytes.
    handle: Text<Handle>,
    /// K_h: 256 bytes.
    delivery: Text<Delivery>,
    /// Needed unless the site has `open_signup` on. With one, `hosted_login` need not be on.
    invitation: Option<Text<kinds::InvitationToken>>,
    /// Ignored.
    client_address: Option<ClientAddress>,
}

/// Other fields are ignored.
#[derive(Object, Deserialize)]
struct ChallengeRequest {
    /// For a first login at a site that has `hosted_login` off.
    invitation: Option<Text<kinds::InvitationToken>>,
}

impl EnrolmentRequest {
    pub(super) async fn run(self, broker: &Broker, site: &LiveSite, address: IpAddr) -> Result<Enrolment> {
        let Self { handle, delivery, invitation, .. } = self;
        Ok(broker.keyring.enrol_publicly(site, &handle.0, &delivery.0, invitation.as_deref(), address).await?.into())
    }
}

pub(super) struct HostedApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Hosted")]
impl HostedApi {
    /// Enrol
    ///
    /// Save the key, then log in with it: a new account that never logs in lapses after a day.
    ///
    /// Refusals: `feature_disabled`, `forbidden`, `already_enrolled`, `conflict`, `throttled`, `key_expired`.
    #[oai(path = "/:site/enrolments", method = "post", operation_id = "enrol")]
    async fn enrol(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<EnrolmentRequest>,
    ) -> Result<Created<Enrolment>> {
        let (site, request) = (visitor.broker.live_sites.public(site.0).await?, body.read());
        if !request.as_ref().is_ok_and(|request| request.invitation.is_some()) {
            site.require_hosted_login()?;
        }
        request?.run(&visitor.broker, &site, visitor.address).await.map(Created)
    }

    /// Get a challenge
    ///
    /// Refusals: `feature_disabled`.
    #[oai(path = "/:site/challenges", method = "post", operation_id = "create_challenge")]
    async fn challenge(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<ChallengeRequest, false>,
    ) -> Result<Created<NewChallenge>> {
        let site = visitor.broker.live_sites.public(site.0).await?;
        // A challenge opens nothing, so the invitation is checked only with the login.
        if !site.policy.hosted_login && !body.read().is_ok_and(|request| request.invitation.is_some()) {
            site.require_hosted_login()?;
        }
        Ok(Created(NewChallenge::of(&visitor.broker, &site)))
    }

    /// Log in with a keyring
    ///
    /// `origin` must be the descriptor's `login_origin`.
    ///
    /// Refusals: `feature_disabled`, `challenge_invalid`, `origin_not_allowed`, `login_failed`, `key_expired`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`, `forbidden`.
    #[oai(path = "/:site/logins", method = "post", operation_id = "log_in")]
    async fn log_in(&self, visitor: Visitor, site: Path<Uuid>, body: Body<LoginRequest>) -> Result<Json<Login>> {
        let (site, mut request) = (visitor.broker.live_sites.public(site.0).await?, body.read());
        let invitation =
            request.as_mut().ok().and_then(|it| it.invitation.take()).filter(|_| !site.policy.hosted_login);
        if invitation.is_none() {
            site.require_hosted_login()?;
        }
        let login = request?.into_login(Some(visitor.address))?;
        if let Some(secret) = invitation {
            visitor.broker.rates.admit_stranger(site.quota(), visitor.address)?;
            visitor.broker.invitations.require_first_login(&site, &secret, &login.handle).await?;
        }
        Ok(Json(visitor.broker.keyring.log_in(&site, Channel::Hosted, &login).await?.into()))
    }

    /// Log in with a password
    ///
    /// Refusals: `challenge_invalid`, `login_failed`, `feature_disabled`, `human_check_required`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`.
    #[oai(path = "/:site/password-logins", method = "post", operation_id = "log_in_by_password")]
    async fn log_in_by_password(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<PasswordLoginRequest>,
    ) -> Result<Json<Admitted>> {
        let site = visitor.broker.live_sites.hosted(site.0).await?;
        body.read()?.run(&visitor.broker, &site, Intent::LogIn, Some(visitor.address)).await.map(Json)
    }

    /// Change a password
    ///
    /// A login with `new_password`. It ends the account's other sessions and devices.
    ///
    /// Refusals: `challenge_invalid`, `login_failed`, `feature_disabled`, `human_check_required`,
    /// `account_disabled`, `account_expired`, `work_required`, `throttled`.
    #[oai(path = "/:site/password-changes", method = "post", operation_id = "change_password")]
    async fn change_password(
        &self,
        visitor: Visitor,
        site: Path<Uuid>,
        body: Body<PasswordLoginRequest>,
    ) -> Result<Json<Admitted>> {
        let site = visitor.broker.live_sites.hosted(site.0).await?;
        body.read()?.run(&visitor.broker, &site, Intent::Change, Some(visitor.address)).await.map(Json)
    }

    /// Answer a human check
    ///
    /// Refusals: `challenge_invalid`, `login_failed`, `feature_disabled`, `account_disabled`, `account_expired`.
    #[oai(path = "/:site/human-checks", method = "post", operation_id = "answer_human_check")]
    async fn answer(&self, visitor: Visitor, site: Path<Uuid>, body: Body<CheckAnswer>) -> Result<Json<Admitted>> {
        let site = visitor.broker.live_sites.hosted(site.0).await?;
        body.read()?.run(&visitor.broker, &site, OnOutage::KeepTicket).await.map(Json)
    }
}
