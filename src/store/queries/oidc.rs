//! Queries for OpenID Connect.

use sea_orm::sea_query::{Expr, ExprTrait, OnConflict};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, JoinType, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use uuid::Uuid;

use crate::hsm::SigningAlgorithm;
use crate::store::error::Result;
use crate::store::records::oidc::{oidc_clients, oidc_failures, oidc_grants, oidc_sessions, oidc_tokens};
use crate::store::records::site::sites;
use crate::store::scope::{Scope, Unscoped, owned, require_own};
use crate::store::tx::Writable;
use crate::store::{ClientFailure, Grant, GrantToken, OidcClient, ProviderSession, Reach, Store, Tx};

owned!(clients(site: Uuid) -> OidcClient = oidc_clients::Column::SiteId.eq(site));
owned!(provider_sessions(site: Uuid) -> ProviderSession = oidc_sessions::Column::SiteId.eq(site));
owned!(grants(client: Uuid) -> Grant = oidc_grants::Column::ClientId.eq(client));
owned!(grant_tokens(grant: Uuid) -> GrantToken = oidc_tokens::Column::GrantId.eq(grant));
owned!(failures(client: Uuid) -> ClientFailure = oidc_failures::Column::ClientId.eq(client));

impl Writable for OidcClient {}
impl Writable for ProviderSession {}
impl Writable for Grant {}
impl Writable for GrantToken {}

impl Scope<'_, OidcClient, Store> {
    /// Oldest first.
    pub(crate) async fn all(&self) -> Result<Vec<OidcClient>> {
        Ok(self.rows().order_by_asc(oidc_clients::Column::Id).all(self.db.reader()).await?)
    }
}

impl Scope<'_, OidcClient, Tx> {
    pub(crate) async fn all(&self) -> Result<Vec<OidcClient>> {
        Ok(self.rows().order_by_asc(oidc_clients::Column::Id).all(self.db.connection()).await?)
    }
}

impl Unscoped<'_, OidcClient, Store> {
    /// Each tenant that has clients which ask for an algorithm, with that algorithm.
    pub(crate) async fn algorithms(&self, reach: Reach) -> Result<Vec<(Uuid, SigningAlgorithm)>> {
        let own_site =
            oidc_clients::Entity::belongs_to(sites::Entity).from(oidc_clients::Column::SiteId).to(sites::Column::Id);
        let rows = oidc_clients::Entity::find().join(JoinType::InnerJoin, own_site.into());
        let rows = rows.filter(oidc_clients::Column::Algorithm.is_not_null()).filter(self.db.sites(reach).is_own());
        let pairs = rows.select_only().column(sites::Column::TenantId).column(oidc_clients::Column::Algorithm);
        Ok(pairs.distinct().into_tuple().all(self.db.reader()).await?)
    }
}

impl Scope<'_, ClientFailure, Store> {
    /// Newest first.
    pub(crate) async fn all(&self) -> Result<Vec<ClientFailure>> {
        Ok(self.rows().order_by_desc(oidc_failures::Column::At).all(self.db.reader()).await?)
    }
}

impl Scope<'_, ClientFailure, Tx> {
    /// Takes the place of the last failure with the same cause.
    pub(crate) async fn put(&self, failure: ClientFailure) -> Result<()> {
        use oidc_failures::Column::{At, Id, Sent};
        require_own(failure.client_id == self.owner)?;
        let replace = OnConflict::column(Id).update_columns([Sent, At]).to_owned();
        let insert = oidc_failures::Entity::insert(failure.into_active_model()).on_conflict(replace);
        insert.exec_without_returning(self.db.connection()).await?;
        Ok(())
    }
}

impl Scope<'_, ProviderSession, Store> {
    pub(crate) async fn of(&self, sessions: impl IntoIterator<Item = Uuid>) -> Result<Vec<ProviderSession>> {
        let rows = oidc_sessions::Entity::find().filter(self.own_where(oidc_sessions::Column::Id.is_in(sessions)));
        Ok(rows.all(self.db.reader()).await?)
    }

    /// The sessions under one cookie, newest first.
    pub(crate) async fn by_digest(&self, digest: Vec<u8>) -> Result<Vec<ProviderSession>> {
        let rows = self.rows().filter(oidc_sessions::Column::Digest.eq(digest));
        Ok(rows.order_by_desc(oidc_sessions::Column::Id).all(self.db.reader()).await?)
    }
}

impl Scope<'_, Grant, Store> {
    /// Ends the client's codes and tokens in batches, so that deleting it takes no long transaction.
    pub(crate) async fn end_all(&self) -> Result<()> {
        let own = oidc_grants::Column::ClientId.eq(self.owner);
        self.db.purge::<oidc_grants::Entity>(oidc_grants::Column::Id, own).await
    }
}

/// What a request to one tenant's issuer can name, in whichever of the tenant's sites.
pub(crate) struct Issuer<'a> {
    store: &'a Store,
    tenant: Uuid,
}

impl Store {
    pub(crate) fn issuer(&self, tenant: Uuid) -> Issuer<'_> {
        Issuer { store: self, tenant }
    }
}

impl Issuer<'_> {
    pub(crate) async fn client(&self, id: Uuid) -> Result<Option<OidcClient>> {
        let of_client = sites::Column::Id.into_expr().equals((oidc_clients::Entity, oidc_clients::Column::SiteId));
        let site = self.store.sites(Reach::Tenant(self.tenant)).rows().filter(of_client).into_query();
        Ok(oidc_clients::Entity::find_by_id(id).filter(Expr::exists(site)).one(self.store.reader()).await?)
    }

    /// A code or token, with the grant and the client that it belongs to.
    pub(crate) async fn token(&self, digest: Vec<u8>) -> Result<Option<(GrantToken, Grant, OidcClient)>> {
        let reader = self.store.reader();
        let Some(token) = oidc_tokens::Entity::find_by_id(digest).one(reader).await? else { return Ok(None) };
        let Some(grant) = oidc_grants::Entity::find_by_id(token.grant_id).one(reader).await? else { return Ok(None) };
        Ok(self.client(grant.client_id).await?.map(|client| (token, grant, client)))
    }
}
