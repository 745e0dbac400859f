//! Joining, signing in and out, and a member's own credentials.

use poem_openapi::payload::{Json, Response};
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use zeroize::Zeroizing;

use super::browser::Browser;
use super::members::{Member, Role};
use super::{Admin, Topic};
use crate::broker::{LoginContext, Result, SignIn};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::mail::Recipient;
use crate::http::text::{Chosen, Text, Work, each, revealed};
use crate::protocol::password::Password;
use crate::protocol::second_factor::TypedCode;
use crate::protocol::time::Timestamp;
use crate::protocol::{Challenge, UserName};

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct JoinPreviewRequest {
    /// From the link's fragment.
    invitation: Text<kinds::JoinToken>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct JoinPreview {
    /// What to sign in with.
    username: Text<kinds::MemberLogin>,
    role: Role,
    /// An operator has none.
    tenant_name: Option<Text<kinds::Title>>,
    /// Base32. It depends on `Halfkey-Console`.
    totp_secret: Text<kinds::TotpSecret>,
    /// For a QR code.
    totp_uri: Text<kinds::TotpUri>,
    expires_at: Text<Timestamp>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct JoinRequest {
    invitation: Text<kinds::JoinToken>,
    /// At least 8 characters, and not a common one.
    password: Text<Chosen>,
    /// The authenticator's present code.
    code: Text<kinds::SecondFactor>,
}

#[derive(Object)]
struct Joined {
    member: Member,
    /// Shown once. Each stands in for one authenticator code.
    recovery_codes: Vec<Text<kinds::RecoveryCode>>,
}

#[derive(Object)]
struct RecoveryCodes {
    /// Shown once.
    recovery_codes: Vec<Text<kinds::RecoveryCode>>,
}

#[derive(Object)]
struct ConsoleChallenge {
    /// It is good for one verdict, within five minutes.
    challenge: Text<Challenge>,
    expires_at: Text<Timestamp>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct SignInRequest {
    challenge: Text<Challenge>,
    username: Text<UserName>,
    password: Text<Password>,
    /// The authenticator's code, or a recovery code.
    code: Text<kinds::SecondFactor>,
    /// The solution, after `work_required`.
    work: Option<Text<Work>>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct Reauthentication {
    challenge: Text<Challenge>,
    password: Text<Password>,
    /// The authenticator's code, or a recovery code.
    code: Text<kinds::SecondFactor>,
    /// The solution, after `work_required`.
    work: Option<Text<Work>>,
}

impl Reauthentication {
    fn sent_by(self, browser: &Browser) -> SignIn {
        let context = LoginContext {
            device: browser.device.as_deref().map(Into::into),
            work: self.work.map(|work| work.0.0),
            address: Some(browser.address),
            ..LoginContext::new(self.challenge.0)
        };
        SignIn { password: self.password.0, code: TypedCode::new(&self.code), context }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct OwnPasswordChange {
    /// At least 8 characters, and not a common one.
    new_password: Text<Chosen>,
}

fn shown(codes: &[Zeroizing<String>]) -> Vec<String> {
    codes.iter().map(|code| code.to_string()).collect()
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct OwnEmail {
    email: Option<Text<kinds::Mailbox>>,
}

pub(super) struct ConsoleApi;

#[OpenApi(prefix_path = "/v1/console", tag = "Topic::Console")]
impl ConsoleApi {
    /// Look at an invitation
    ///
    /// It needs no session, and does not use the invitation up.
    #[oai(path = "/invitation-previews", method = "post", operation_id = "preview_join")]
    async fn preview(&self, browser: Browser, body: Body<JoinPreviewRequest>) -> Result<Json<JoinPreview>> {
        let preview = browser.broker.console.preview_join(&body.read()?.invitation, &browser.key).await?;
        Ok(Json(JoinPreview {
            username: preview.invitation.username.into(),
            role: preview.invitation.role.into(),
            tenant_name: preview.tenant.map(|tenant| tenant.name.into()),
            totp_secret: revealed(preview.totp_secret),
            totp_uri: revealed(preview.totp_uri),
            expires_at: Text(preview.invitation.expires_at),
        }))
    }

    /// Join
    ///
    /// Uses the invitation up, and signs in.
    #[oai(path = "/joins", method = "post", operation_id = "join")]
    async fn join(&self, browser: Browser, body: Body<JoinRequest>) -> Result<Response<Created<Joined>>> {
        let JoinRequest { invitation, password, code } = body.read()?;
        let code = TypedCode::new(&code);
        let joined = browser.broker.console.join(&invitation, &browser.key, &password.0.0, &code).await?;
        let reply = Joined {
            member: Member::of(&browser.broker, joined.member),
            recovery_codes: each(shown(&joined.recovery_codes)),
        };
        Ok(browser.keeping(&joined.cookies, Created(reply)))
    }

    /// Get a challenge to sign in with
    #[oai(path = "/challenges", method = "post", operation_id = "create_console_challenge")]
    async fn challenge(&self, browser: Browser) -> Result<Created<ConsoleChallenge>> {
        let (challenge, expires_at) = browser.broker.console.issue_challenge();
        Ok(Created(ConsoleChallenge { challenge: Text(challenge), expires_at: Text(expires_at) }))
    }

    /// Sign in
    ///
    /// Sets the session's cookie, and the device's.
    ///
    /// Refusals: `login_failed`, `challenge_invalid`, `work_required`.
    #[oai(path = "/sessions", method = "post", operation_id = "sign_in")]
    async fn sign_in(&self, browser: Browser, body: Body<SignInRequest>) -> Result<Response<Created<Member>>> {
        let SignInRequest { challenge, username, password, code, work } = body.read()?;
        let given = Reauthentication { challenge, password, code, work }.sent_by(&browser);
        let (member, cookies) = browser.broker.console.sign_in(&username.0, &browser.key, &given).await?;
        Ok(browser.keeping(&cookies, Created(Member::of(&browser.broker, member))))
    }

    /// Sign out
    #[oai(path = "/session", method = "delete", operation_id = "sign_out")]
    async fn sign_out(&self, admin: Admin, browser: Browser) -> Result<Response<Done>> {
        admin.broker.console.sign_out(&admin.actor).await?;
        Ok(browser.forgetting_session(Done::NoContent))
    }

    /// Sign in afresh
    ///
    /// The cure for `reauthentication_required`, for five minutes. A failure does not end the session.
    ///
    /// Refusals: `login_failed`, `challenge_invalid`, `work_required`.
    #[oai(path = "/reauthentications", method = "post", operation_id = "reauthenticate")]
    async fn afresh(&self, admin: Admin, browser: Browser, body: Body<Reauthentication>) -> Result<Response<Done>> {
        let cookies = admin.broker.console.sign_in_afresh(&admin.actor, &body.read()?.sent_by(&browser)).await?;
        Ok(browser.keeping(&cookies, Done::NoContent))
    }

    /// Change your password
    ///
    /// It ends your other sessions.
    #[oai(path = "/password-changes", method = "post", operation_id = "change_own_password")]
    async fn password(&self, admin: Admin, browser: Browser, body: Body<OwnPasswordChange>) -> Result<Response<Done>> {
        let cookies = admin.broker.console.change_own_password(&admin.actor, &body.read()?.new_password.0.0).await?;
        Ok(browser.keeping(&cookies, Done::NoContent))
    }

    /// Get the address to which your notices go
    #[oai(path = "/email", method = "get", operation_id = "get_own_email")]
    async fn email(&self, admin: Admin) -> Result<Json<OwnEmail>> {
        let to = admin.broker.console.own_address(&admin.actor).await?;
        Ok(Json(OwnEmail { email: to.map(|to| to.email.as_str().into()) }))
    }

    /// Set the address to which your notices go
    #[oai(path = "/email", method = "put", operation_id = "set_own_email")]
    async fn set_email(&self, admin: Admin, body: Body<Recipient>) -> Result<Done> {
        admin.broker.console.change_own_address(&admin.actor, Some(body.read()?.into())).await.map(done)
    }

    /// Remove the address to which your notices go
    #[oai(path = "/email", method = "delete", operation_id = "remove_own_email")]
    async fn remove_email(&self, admin: Admin) -> Result<Done> {
        admin.broker.console.change_own_address(&admin.actor, None).await.map(done)
    }

    /// Replace your recovery codes
    #[oai(path = "/recovery-codes", method = "post", operation_id = "replace_recovery_codes")]
    async fn recovery_codes(&self, admin: Admin) -> Result<Created<RecoveryCodes>> {
        Ok(Created(RecoveryCodes {
            recovery_codes: each(shown(&admin.broker.console.replace_recovery_codes(&admin.actor).await?)),
        }))
    }
}
