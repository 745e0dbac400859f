//! Managing a site's clients.

use serde_json::json;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::redirect;
use crate::broker::audit::Deed;
use crate::broker::quotas::require_cap;
use crate::broker::{Access, Broker, Code, Error, LiveSite, Result, bearer};
use crate::clock;
use crate::protocol::name::Name;
use crate::store::{Capped, Json, OidcClient, Page, Paging, Site, Tx};

/// What is `None` stays as it is.
pub(crate) struct ClientSettings {
    pub(crate) name: Option<Name>,
    pub(crate) redirect_uris: Option<Vec<String>>,
    pub(crate) post_logout_redirect_uris: Option<Vec<String>>,
    pub(crate) require_pkce: Option<bool>,
}

impl ClientSettings {
    fn apply(self, mut client: OidcClient) -> Result<OidcClient> {
        client.name = self.name.map_or(client.name, String::from);
        client.require_pkce = self.require_pkce.unwrap_or(client.require_pkce);
        if let Some(uris) = self.redirect_uris {
            client.redirect_uris = Json(redirect::usable("redirect_uris", &uris)?);
        }
        if let Some(uris) = self.post_logout_redirect_uris {
            client.post_logout_redirect_uris = Json(redirect::usable("post_logout_redirect_uris", &uris)?);
        }
        if client.redirect_uris.is_empty() {
            return Err(Error::invalid("redirect_uris", "must have at least one URI"));
        }
        if client.secret_digest.is_none() && !client.require_pkce {
            return Err(Error::invalid("require_pkce", "must be true for a public client, which has no other proof"));
        }
        Ok(client)
    }
}

fn own(access: &Access, client: Option<OidcClient>) -> Result<OidcClient> {
    client.filter(|client| client.site_id == access.site().id).ok_or_else(|| Error::not_found("client"))
}

async fn lock_client(tx: &Tx, access: &Access, id: Uuid) -> Result<OidcClient> {
    own(access, tx.lock::<OidcClient>(id).await?)
}

fn entry(access: &Access, action: &str, client: &OidcClient) -> Deed {
    access.by().did(action).to(client.id).with(json!({
        "name": client.name,
        "redirect_uris": *client.redirect_uris,
        "post_logout_redirect_uris": *client.post_logout_redirect_uris,
        "require_pkce": client.require_pkce,
    }))
}

impl Broker {
    /// A confidential client comes with its secret.
    pub(crate) async fn create_client(
        &self,
        access: &Access,
        is_confidential: bool,
        settings: ClientSettings,
    ) -> Result<(OidcClient, Option<Zeroizing<String>>)> {
        let (secret, secret_digest) = is_confidential.then(|| bearer::mint("hks")).unzip();
        let client = settings.apply(OidcClient {
            // The broker picks every id, so a client's is never a site's, and no audience means both.
            id: Uuid::now_v7(),
            site_id: access.site().id,
            name: String::new(),
            secret_digest,
            redirect_uris: Json::default(),
            post_logout_redirect_uris: Json::default(),
            require_pkce: true,
            created_at: clock::now(),
        })?;
        let tx = self.store.begin().await?;
        let site = tx.lock::<Site>(client.site_id).await?.filter(|site| site.deleted_at.is_none());
        site.ok_or_else(|| Error::not_found("site"))?;
        require_cap(&tx, Capped::Clients(client.site_id)).await?;
        tx.insert(&client).await?;
        tx.record(entry(access, "client.create", &client)).await?;
        tx.commit().await?;
        Ok((client, secret))
    }

    pub(crate) async fn clients(&self, access: &Access, paging: Paging) -> Result<Page<OidcClient>> {
        Ok(self.store.clients(access.site().id, paging).await?)
    }

    pub(crate) async fn client(&self, access: &Access, id: Uuid) -> Result<OidcClient> {
        own(access, self.store.get::<OidcClient>(id).await?)
    }

    pub(crate) async fn change_client(&self, access: &Access, id: Uuid, change: ClientSettings) -> Result<OidcClient> {
        let tx = self.store.begin().await?;
        let client = change.apply(lock_client(&tx, access, id).await?)?;
        tx.save(&client).await?;
        tx.record(entry(access, "client.change", &client)).await?;
        tx.commit().await?;
        Ok(client)
    }

    pub(crate) async fn replace_client_secret(
        &self,
        access: &Access,
        id: Uuid,
    ) -> Result<(OidcClient, Zeroizing<String>)> {
        let tx = self.store.begin().await?;
        let mut client = lock_client(&tx, access, id).await?;
        let (secret, digest) = bearer::mint("hks");
        if client.secret_digest.replace(digest).is_none() {
            return Err(Code::Conflict.because("A public client has no secret. Create a confidential client instead."));
        }
        tx.save(&client).await?;
        tx.record(access.by().did("client.replace_secret").to(id)).await?;
        tx.commit().await?;
        Ok((client, secret))
    }

    /// Its codes and tokens go with it.
    pub(crate) async fn delete_client(&self, access: &Access, id: Uuid) -> Result<()> {
        self.store.end_grants(self.client(access, id).await?.id).await?;
        let tx = self.store.begin().await?;
        let client = lock_client(&tx, access, id).await?;
        tx.delete::<OidcClient>(id).await?;
        tx.record(entry(access, "client.delete", &client)).await?;
        Ok(tx.commit().await?)
    }

    /// The client that `id` names at this tenant's issuer, with its site. Clients are never cached,
    /// so a change holds at once on every node.
    pub(super) async fn tenants_client(&self, tenant: Uuid, id: &str) -> Result<Option<(OidcClient, LiveSite)>> {
        // Only the one spelling, which is also the ID token's audience.
        let Some(id) = Uuid::try_parse(id).ok().filter(|parsed| parsed.to_string() == id) else { return Ok(None) };
        let Some(client) = self.store.get::<OidcClient>(id).await? else { return Ok(None) };
        Ok(self.tenants_site(tenant, client.site_id).await?.map(|site| (client, site)))
    }

    pub(super) async fn tenants_site(&self, tenant: Uuid, id: Uuid) -> Result<Option<LiveSite>> {
        match self.store.site(id).await?.filter(|records| records.site.tenant_id == tenant) {
            Some(records) => self.open_site(records).await.map(Some),
            None => Ok(None),
        }
    }
}
