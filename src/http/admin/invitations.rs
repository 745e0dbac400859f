//! Users' invitations.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, Read, Result, SiteCaller};
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::account::{Invitation, InvitationRequest};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::store;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct OpenInvitation {
    id: Uuid,
    /// The account that it enrols again. Absent if it makes a new account.
    account_id: Option<Uuid>,
    /// The certificate that asked for it. Absent if an admin did.
    certificate_id: Option<Uuid>,
    /// A key has been enrolled with it, and has not logged in yet. Example: `false`
    taken_up: bool,
    expires_at: Text<Timestamp>,
}

impl From<store::Invitation> for OpenInvitation {
    fn from(row: store::Invitation) -> Self {
        Self {
            id: row.id,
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
    /// It lasts seven days, and is used on the hosted routes. It ends the earlier invitations for the account.
    #[oai(path = "/:site/invitations", method = "post", operation_id = "invite")]
    async fn invite(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        body: Body<InvitationRequest>,
    ) -> Result<Created<Invitation>> {
        let access = admin.site::<Destroy>(site).await?;
        Ok(Created(admin.broker.invitations.invite(SiteCaller::Admin(&access), body.read()?.account_id).await?.into()))
    }

    /// List users' open invitations
    ///
    /// One that is `taken_up` stays in the list past its expiry, so that its key can still be ended.
    #[oai(path = "/:site/invitations", method = "get", operation_id = "list_invitations")]
    async fn list(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<OpenInvitation>>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(admin.broker.invitations.list(&access, paging(cursor, limit)?).await?.into()))
    }

    /// Withdraw an invitation
    ///
    /// A key that was enrolled with it, and has not logged in yet, ends too.
    #[oai(path = "/:site/invitations/:id", method = "delete", operation_id = "withdraw_invitation")]
    async fn withdraw(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.invitations.withdraw(&admin.site::<Destroy>(site).await?, id.0).await.map(done)
    }
}
