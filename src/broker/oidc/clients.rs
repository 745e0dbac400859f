//! Managing a site's clients.

use std::sync::Arc;

use secrecy::SecretString;
use serde_json::json;
use uuid::Uuid;

use super::{SigningKeys, audiences, redirect};
use crate::broker::base::{
    Access, AuditEvent, Base, Cap, Clock, Code, Destroy, Error, Read, Result, bearer, lock_site,
};
use crate::hsm::SigningAlgorithm;
use crate::outbound::{AddressRules, host_of};
use crate::protocol::name::Name;
use crate::store::{ClientFailure, Json, OidcClient, Page, Paging, Site, Store, Tx};

const CAP: Cap = Cap { most: 200, refusal: "A site can have 200 clients. Delete one first." };

/// What is `None` stays as it is, and `Some(None)` clears a field.
#[derive(Default)]
pub(crate) struct ClientSettings {
    pub(crate) name: Option<Name>,
    pub(crate) redirect_uris: Option<Vec<String>>,
    pub(crate) post_logout_redirect_uris: Option<Vec<String>>,
    pub(crate) require_pkce: Option<bool>,
    pub(crate) placeholder_email: Option<bool>,
    pub(crate) refresh_grace_seconds: Option<u32>,
    pub(crate) has_jwt_access_tokens: Option<bool>,
    pub(crate) audiences: Option<Vec<String>>,
    pub(crate) algorithm: Option<Option<SigningAlgorithm>>,
    pub(crate) backchannel_logout_uri: Option<Option<String>>,
}

impl ClientSettings {
    fn apply(&self, mut client: OidcClient, rules: &AddressRules) -> Result<OidcClient> {
        client.name = self.name.clone().map_or(client.name, String::from);
        client.require_pkce = self.require_pkce.unwrap_or(client.require_pkce);
        client.placeholder_email = self.placeholder_email.unwrap_or(client.placeholder_email);
        client.has_jwt_access_tokens = self.has_jwt_access_tokens.unwrap_or(client.has_jwt_access_tokens);
        client.algorithm = self.algorithm.unwrap_or(client.algorithm);
        if let Some(seconds) = self.refresh_grace_seconds {
            client.refresh_grace_seconds = seconds.into();
        }
        let check = |uri: &str| redirect::check(uri, client.secret_digest.is_none());
        if let Some(uris) = &self.redirect_uris {
            client.redirect_uris = Json(redirect::usable("redirect_uris", uris, check)?);
        }
        if let Some(uris) = &self.post_logout_redirect_uris {
            client.post_logout_redirect_uris = Json(redirect::usable("post_logout_redirect_uris", uris, check)?);
        }
        if let Some(uris) = &self.audiences {
            client.audiences = Json(redirect::usable("audiences", uris, audiences::check)?);
        }
        if let Some(uri) = &self.backchannel_logout_uri {
            let uri = uri.as_deref().map(|uri| rules.parse(uri).map(String::from)).transpose();
            client.backchannel_logout_uri = uri.map_err(|rule| Error::invalid("backchannel_logout_uri", rule))?;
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
        "placeholder_email": client.placeholder_email,
        "refresh_grace_seconds": client.refresh_grace_seconds,
        "access_token_format": if client.has_jwt_access_tokens { "jwt" } else { "opaque" },
        "audiences": *client.audiences,
        "id_token_signed_response_alg": client.algorithm,
        "backchannel_logout_host": client.backchannel_logout_uri.as_deref().and_then(host_of),
    }))
}

pub(crate) struct Clients {
    store: Store,
    clock: Clock,
    address_rules: AddressRules,
    signing_keys: Arc<SigningKeys>,
}

impl Clients {
    pub(in crate::broker) fn new(base: &Base, signing_keys: Arc<SigningKeys>) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            address_rules: base.address_rules.clone(),
            signing_keys,
        }
    }

    /// The key comes first, so that a client which has been saved can be served.
    async fn provide_key(&self, site: &Site, settings: &ClientSettings) -> Result<()> {
        match settings.algorithm.flatten() {
            Some(algorithm) => self.signing_keys.provide(site.tenant_id, algorithm).await,
            None => Ok(()),
        }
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
        let blank = OidcClient {
            // The broker picks every id, so a client's is never a site's, and no audience means both.
            id: Uuid::now_v7(),
            site_id: access.site().id,
            name: String::new(),
            secret_digest,
            redirect_uris: Json::default(),
            post_logout_redirect_uris: Json::default(),
            require_pkce: true,
            created_at: self.clock.now(),
            placeholder_email: false,
            refresh_grace_seconds: 0,
            has_jwt_access_tokens: false,
            audiences: Json::default(),
            algorithm: None,
            backchannel_logout_uri: None,
        };
        let client = settings.apply(blank, &self.address_rules)?;
        self.provide_key(access.site(), &settings).await?;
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

    /// The latest of each cause, newest first.
    pub(crate) async fn failures(&self, access: &Access<Read>, id: Uuid) -> Result<Vec<ClientFailure>> {
        Ok(self.store.failures(self.find(access.site(), id).await?.id).all().await?)
    }

    pub(crate) async fn change(
        &self,
        access: &Access<Destroy>,
        id: Uuid,
        change: ClientSettings,
    ) -> Result<OidcClient> {
        // A change that will be refused makes no key.
        change.apply(self.find(access.site(), id).await?, &self.address_rules)?;
        self.provide_key(access.site(), &change).await?;
        let tx = self.store.begin().await?;
        let client = change.apply(lock_client(&tx, access.site(), id).await?, &self.address_rules)?;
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
