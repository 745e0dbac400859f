//! Counting the small things that a tenant could otherwise make without end.

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
use uuid::Uuid;

use super::records::certificate::certificates;
use super::records::member::{member_invitations, members};
use super::records::oidc::oidc_clients;
use super::records::tenant::tokens;
use super::{Result, Tx};
use crate::protocol::time::Timestamp;

/// Each holds the id of the site or the tenant that owns the rows.
#[derive(Clone, Copy)]
pub(crate) enum Capped {
    Clients(Uuid),
    /// Those that are neither revoked nor expired.
    Certificates(Uuid),
    Tokens(Uuid),
    /// With those who are invited.
    Members(Uuid),
}

impl Tx {
    pub(crate) async fn count(&self, rows: Capped, now: Timestamp) -> Result<u64> {
        let database = self.connection();
        Ok(match rows {
            Capped::Clients(site) => {
                oidc_clients::Entity::find().filter(oidc_clients::Column::SiteId.eq(site)).count(database).await?
            }
            Capped::Certificates(site) => {
                let own = certificates::Entity::find().filter(certificates::Column::SiteId.eq(site));
                let own = own.filter(certificates::Column::RevokedAt.is_null());
                own.filter(certificates::Column::ExpiresAt.gt(now)).count(database).await?
            }
            Capped::Tokens(tenant) => {
                tokens::Entity::find().filter(tokens::Column::TenantId.eq(tenant)).count(database).await?
            }
            Capped::Members(tenant) => {
                let invited =
                    member_invitations::Entity::find().filter(member_invitations::Column::TenantId.eq(tenant));
                let joined = members::Entity::find().filter(members::Column::TenantId.eq(tenant));
                invited.count(database).await? + joined.count(database).await?
            }
        })
    }
}
