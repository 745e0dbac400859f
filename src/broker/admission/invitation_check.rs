//! Checking the link by which a member joins, or gets new credentials.

use uuid::Uuid;

use crate::broker::base::{Clock, Result, bearer};
use crate::store::{MemberInvitation, Store, Tx};

/// An invitation whose secret has been shown in time.
pub(crate) struct ShownInvitation {
    row: MemberInvitation,
    member: Uuid,
}

/// An invitation that a transaction has used up. It opens a session for its own member and no other.
pub(crate) struct SpentInvitation {
    pub(super) member: Uuid,
}

impl ShownInvitation {
    pub(crate) async fn check(store: &Store, secret: &str, clock: &Clock) -> Result<Option<Self>> {
        let row = store.unscoped::<MemberInvitation>().by_digest(bearer::digest(secret)).await?;
        let row = row.filter(|row| clock.now() < row.expires_at);
        Ok(row.map(|row| Self { member: row.member_id.unwrap_or_else(Uuid::now_v7), row }))
    }

    pub(crate) fn row(&self) -> &MemberInvitation {
        &self.row
    }

    /// The id of the member that the invitation recovers, or of the one that it will make.
    pub(crate) fn member(&self) -> Uuid {
        self.member
    }

    /// `None` if it has been used or revoked meanwhile.
    pub(crate) async fn spend(&self, tx: &Tx) -> Result<Option<SpentInvitation>> {
        let Some(row) = tx.member_invitations(self.row.tenant_id).lock(self.row.id).await? else { return Ok(None) };
        tx.delete(&row).await?;
        Ok(Some(SpentInvitation { member: self.member }))
    }
}
