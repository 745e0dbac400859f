//! Queries for OpenID Connect.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};
use uuid::Uuid;

use super::records::hsm_key::hsm_keys;
use super::records::oidc::{oidc_clients, oidc_grants, oidc_sessions, oidc_tokens};
use super::{KeyKind, OidcClient, Page, Paging, ProviderSession, Result, Store};
use crate::protocol::time::Timestamp;

impl Store {
    pub(crate) async fn clients(&self, site: Uuid, paging: Paging) -> Result<Page<OidcClient>> {
        let rows = oidc_clients::Entity::find().filter(oidc_clients::Column::SiteId.eq(site));
        self.page(rows, oidc_clients::Column::Id, |client| client.id, paging).await
    }

    /// The sessions under one cookie, newest first.
    pub(crate) async fn provider_sessions(&self, site: Uuid, digest: Vec<u8>) -> Result<Vec<ProviderSession>> {
        let rows = oidc_sessions::Entity::find().filter(oidc_sessions::Column::Digest.eq(digest));
        let rows = rows.filter(oidc_sessions::Column::SiteId.eq(site)).order_by_desc(oidc_sessions::Column::Id);
        Ok(rows.all(self.reader()).await?)
    }

    pub(crate) async fn tenants_with_several_signing_keys(&self) -> Result<Vec<Uuid>> {
        let keys = hsm_keys::Entity::find().filter(hsm_keys::Column::Kind.eq(KeyKind::Signing));
        let owners = keys.filter(hsm_keys::Column::RetiredAt.is_null()).select_only().column(hsm_keys::Column::OwnerId);
        let several = Expr::col(hsm_keys::Column::Label).count().gt(1);
        Ok(owners.group_by(hsm_keys::Column::OwnerId).having(several).into_tuple().all(self.reader()).await?)
    }

    pub(super) async fn purge_grants(&self, past: Timestamp) -> Result<()> {
        let (grants, tokens) = (oidc_grants::Column::ExpiresAt.lt(past), oidc_tokens::Column::ExpiresAt.lt(past));
        self.purge::<oidc_tokens::Entity>(oidc_tokens::Column::Digest, tokens).await?;
        self.purge::<oidc_grants::Entity>(oidc_grants::Column::Id, grants).await
    }

    /// Ends a client's codes and tokens in batches, so that deleting it takes no long transaction.
    pub(crate) async fn end_grants(&self, client: Uuid) -> Result<()> {
        self.purge::<oidc_grants::Entity>(oidc_grants::Column::Id, oidc_grants::Column::ClientId.eq(client)).await
    }
}
