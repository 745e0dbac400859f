//! Users' invitations.

use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Addressee, Destroy, Read, Result, SiteCaller};
use crate::http::kinds;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::account::{Invitation, InvitationRequest};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::store;

/// An admin or the site makes an `invitation`. A `recovery` link was asked for by address. An `undo` link was mailed
/// after a change of key or address, and only its time, its use, an older one's use or a withdrawal ends it.
#[derive(Enum)]
#[oai(rename_all = "lowercase", remote = "store::LinkKind")]
enum InvitationKind {
    Invitation,
    Recovery,
    Undo,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct OpenInvitation {
    id: Uuid,
    kind: InvitationKind,
    /// The address that its use gives the account.
    email: Option<Text<kinds::Mailbox>>,
    /// The account that it enrols again. Absent if it makes a new account.
    account_id: Option<Uuid>,
    /// The certificate that asked for it. Absent if none did.
    certificate_id: Option<Uuid>,
    /// A key has been enrolled with it, and has not logged in yet.
    taken_up: bool,
    expires_at: Text<Timestamp>,
}

impl From<(store::Invitation, Option<Addressee>)> for OpenInvitation {
    fn from((row, to): (store::Invitation, Option<Addressee>)) -> Self {
        Self {
            id: row.id,
            kind: row.kind.into(),
            email: to.map(|to| to.email.as_str().into()),
            account_id: row.account_id.filter(|_| row.names_account),
            certificate_id: row.certificate_id,
            taken_up: row.is_taken_up,
            expires_at: Text(row.expires_at),
        }
    }
}

pub(super) struct InvitationsApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Accounts")]
impl InvitationsApi {
    /// Invite a user to enrol
    ///
    /// It lasts seven days, and its link works on every site. It ends the earlier invitations for the account.
    ///
    /// Refusals: `feature_disabled`, `quota_exceeded`.
    #[oai(path = "/:site/invitations", method = "post", operation_id = "invite")]
    async fn invite(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        body: Body<InvitationRequest>,
    ) -> Result<Created<Invitation>> {
        let access = admin.site::<Destroy>(site).await?;
        body.read()?.run(&admin.broker, SiteCaller::Admin(&access)).await.map(Created)
    }

    /// List users' open invitations
    ///
    /// One that is `taken_up` stays in the list past its expiry, so that its key can still be ended.
    #[oai(path = "/:site/invitations", method = "get", operation_id = "list_invitations")]
    async fn list(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        account_id: Query<Option<Uuid>>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<OpenInvitation>>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(admin.broker.invitations.list(&access, account_id.0, paging(cursor, limit)?).await?.into()))
    }

    /// Withdraw an invitation
    ///
    /// A key that was enrolled with it, and has not logged in yet, ends too.
    #[oai(path = "/:site/invitations/:id", method = "delete", operation_id = "withdraw_invitation")]
    async fn withdraw(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.invitations.withdraw(&admin.site::<Destroy>(site).await?, id.0).await.map(done)
    }
}
