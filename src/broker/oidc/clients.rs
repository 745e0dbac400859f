//! Managing a site's clients.

use secrecy::SecretString;
use serde_json::json;
use uuid::Uuid;

use super::redirect;
use crate::broker::base::{
    Access, AuditEvent, Base, Cap, Clock, Code, Destroy, Error, Read, Result, bearer, lock_site,
};
use crate::protocol::name::Name;
use crate::store::{Json, OidcClient, Page, Paging, Site, Store, Tx};

const CAP: Cap = Cap { most: 200, refusal: "A site can have 200 clients. Delete one first." };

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

async fn lock_client(tx: &Tx, site: &Site, id: Uuid) -> Result<OidcClient> {
    tx.clients(site.id).lock(id).await?.ok_or_else(|| Error::not_found("client"))
}

fn event(access: &Access<Destroy>, action: &str, client: &OidcClient) -> AuditEvent {
    access.by().did(action).to(client.id).with(json!({
        "name": client.name,
        "redirect_uris": *client.redirect_uris,
        "post_logout_redirect_uris": *client.post_logout_redirect_uris,
        "require_pkce": client.require_pkce,
    }))
}

pub(crate) struct Clients {
    store: Store,
    clock: Clock,
}

impl Clients {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone() }
    }

    async fn find(&self, site: &Site, id: Uuid) -> Result<OidcClient> {
        self.store.clients(site.id).get(id).await?.ok_or_else(|| Error::not_found("client"))
    }

    /// A confidential client comes with its secret.
    pub(crate) async fn create(
        &self,
        access: &Access<Destroy>,
        is_confidential: bool,
        settings: ClientSettings,
    ) -> Result<(OidcClient, Option<SecretString>)> {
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
            created_at: self.clock.now(),
        })?;
        let tx = self.store.begin().await?;
        lock_site(&tx, access.site()).await?;
        CAP.require_room(tx.clients(client.site_id).count().await?)?;
        tx.insert(&client).await?;
        event(access, "client.create", &client).record(&tx).await?;
        tx.commit().await?;
        Ok((client, secret))
    }

    pub(crate) async fn list(&self, access: &Access<Read>, paging: Paging) -> Result<Page<OidcClient>> {
        Ok(self.store.clients(access.site().id).page(paging).await?)
    }

    pub(crate) async fn get(&self, access: &Access<Read>, id: Uuid) -> Result<OidcClient> {
        self.find(access.site(), id).await
    }

    pub(crate) async fn change(
        &self,
        access: &Access<Destroy>,
        id: Uuid,
        change: ClientSettings,
    ) -> Result<OidcClient> {
        let tx = self.store.begin().await?;
        let client = change.apply(lock_client(&tx, access.site(), id).await?)?;
        tx.save(&client).await?;
        event(access, "client.change", &client).record(&tx).await?;
        tx.commit().await?;
        Ok(client)
    }

    pub(crate) async fn replace_secret(
        &self,
        access: &Access<Destroy>,
        id: Uuid,
    ) -> Result<(OidcClient, SecretString)> {
        let tx = self.store.begin().await?;
        let mut client = lock_client(&tx, access.site(), id).await?;
        let (secret, digest) = bearer::mint("hks");
        if client.secret_digest.replace(digest).is_none() {
            return Err(Code::Conflict.because("A public client has no secret. Create a confidential client instead."));
        }
        tx.save(&client).await?;
        access.by().did("client.replace_secret").to(id).record(&tx).await?;
        tx.commit().await?;
        Ok((client, secret))
    }

    /// The client's codes and tokens go with it.
    pub(crate) async fn delete(&self, access: &Access<Destroy>, id: Uuid) -> Result<()> {
        self.store.grants(self.find(access.site(), id).await?.id).end_all().await?;
        let tx = self.store.begin().await?;
        let client = lock_client(&tx, access.site(), id).await?;
        tx.delete(&client).await?;
        event(access, "client.delete", &client).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}
