//! The mail server, and what became of each mail.

use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Enum, Object, OpenApi};
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{MailView, Read, Result, ServerState, Write};
use crate::http::kinds;
use crate::http::payload::Body;
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::shapes::mail::Recipient;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;

#[derive(Object, Default)]
#[oai(skip_serializing_if_is_none)]
struct MailServer {
    configured: bool,
    /// Whether the broker could connect and log in, within the last ten seconds.
    working: bool,
    from: Option<Text<kinds::MailSender>>,
    /// Why it could not. Only an operator is told.
    problem: Option<Text<kinds::Cause>>,
}

/// `sent` means that the mail server took it. A `waiting` mail that has a `problem` is tried for three days.
#[derive(Enum)]
#[oai(rename_all = "lowercase")]
enum MailState {
    Waiting,
    Sent,
    Failed,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Mail {
    id: Uuid,
    /// Absent for the operators' own.
    tenant_id: Option<Uuid>,
    site_id: Option<Uuid>,
    account_id: Option<Uuid>,
    /// `docs/mail.md` lists the kinds.
    kind: Text<kinds::MailKind>,
    state: MailState,
    /// It is wiped once the mail is sent.
    to: Option<Text<kinds::Mailbox>>,
    attempts: i64,
    /// Why the last attempt failed.
    problem: Option<Text<kinds::Cause>>,
    created_at: Text<Timestamp>,
    next_attempt_at: Option<Text<Timestamp>>,
}

impl From<MailView> for Mail {
    fn from(MailView { row, to, problem }: MailView) -> Self {
        Self {
            id: row.id,
            tenant_id: Some(row.tenant_id).filter(|id| !id.is_nil()),
            site_id: row.site_id,
            account_id: row.account_id,
            kind: row.kind.into(),
            state: match (row.sent_at, row.due_at) {
                (Some(_), _) => MailState::Sent,
                (None, Some(_)) => MailState::Waiting,
                (None, None) => MailState::Failed,
            },
            to: to.map(|to| to.as_str().into()),
            attempts: row.attempts,
            problem: problem.map(Into::into),
            created_at: Text(row.created_at),
            next_attempt_at: row.due_at.map(Text),
        }
    }
}

#[derive(Object)]
struct TestMail {
    /// Its id in the list of mails.
    id: Uuid,
}

#[derive(ApiResponse)]
enum Posted {
    /// The mail is in the outbox.
    #[oai(status = 202)]
    Accepted(Json<TestMail>),
}

type Mails = Result<Json<List<Mail>>>;

async fn list(admin: Admin, tenant: Option<Uuid>, failing: Option<bool>, cursor: Cursor, limit: Limit) -> Mails {
    let access = admin.team::<Read>(tenant).await?;
    Ok(Json(admin.broker.mail_reports.list(&access, failing == Some(true), paging(cursor, limit)?).await?.into()))
}

async fn test(admin: Admin, tenant: Option<Uuid>, body: Body<Recipient>) -> Result<Posted> {
    let access = admin.team::<Write>(tenant).await?;
    Ok(Posted::Accepted(Json(TestMail {
        id: admin.broker.mail_reports.send_test(&access, &body.read()?.into()).await?,
    })))
}

pub(super) struct MailApi;

#[OpenApi(tag = "Topic::Mail")]
impl MailApi {
    /// Check the mail server
    #[oai(path = "/v1/mail-server", method = "get", operation_id = "get_mail_server")]
    async fn server(&self, admin: Admin) -> Json<MailServer> {
        let state = admin.broker.mail_reports.server_state(&admin.actor).await;
        Json(state.map_or_else(MailServer::default, |ServerState { from, is_working, problem }| MailServer {
            configured: true,
            working: is_working,
            from: Some(from.into()),
            problem: problem.map(Into::into),
        }))
    }

    /// List a tenant's mails
    ///
    /// The last seven days', newest first. With `failing`, only those whose last attempt failed.
    #[oai(path = "/v1/tenants/:tenant/mails", method = "get", operation_id = "list_mails")]
    async fn tenants_mails(
        &self,
        admin: Admin,
        tenant: Path<Uuid>,
        failing: Query<Option<bool>>,
        cursor: Cursor,
        limit: Limit,
    ) -> Mails {
        list(admin, Some(tenant.0), failing.0, cursor, limit).await
    }

    /// List every tenant's mails
    ///
    /// For operators.
    #[oai(path = "/v1/mails", method = "get", operation_id = "list_all_mails")]
    async fn all_mails(&self, admin: Admin, failing: Query<Option<bool>>, cursor: Cursor, limit: Limit) -> Mails {
        list(admin, None, failing.0, cursor, limit).await
    }

    /// Send a test mail in a tenant's name
    ///
    /// Refusals: `feature_disabled`, `quota_exceeded`.
    #[oai(path = "/v1/tenants/:tenant/test-mails", method = "post", operation_id = "send_test_mail")]
    async fn tenants_test(&self, admin: Admin, tenant: Path<Uuid>, body: Body<Recipient>) -> Result<Posted> {
        test(admin, Some(tenant.0), body).await
    }

    /// Send a test mail as an operator
    ///
    /// Refusals: `feature_disabled`.
    #[oai(path = "/v1/test-mails", method = "post", operation_id = "send_operator_test_mail")]
    async fn operators_test(&self, admin: Admin, body: Body<Recipient>) -> Result<Posted> {
        test(admin, None, body).await
    }
}
