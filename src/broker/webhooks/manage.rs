//! Adding, changing and deleting a site's webhooks.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use secrecy::SecretString;
use serde_json::json;
use strum::VariantNames;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::{Webhooks, place};
use crate::broker::base::{Access, AuditEvent, Cap, Destroy, Error, Event, Read, Result, lock_site};
use crate::outbound::host_of;
use crate::protocol::Secret;
use crate::store::{Json, Page, Paging, Reach, Site, Tx, Webhook};

const CAP: Cap = Cap { most: 10, refusal: "A site can have 10 webhooks. Delete one first." };

/// What is `None` stays as it is.
pub(crate) struct WebhookSettings {
    pub(crate) url: Option<String>,
    pub(crate) events: Option<Vec<String>>,
}

async fn lock_webhook(tx: &Tx, site: &Site, id: Uuid) -> Result<Webhook> {
    tx.webhooks(site.id).lock(id).await?.ok_or_else(|| Error::not_found("webhook"))
}

fn event(access: &Access<Destroy>, action: &str, webhook: &Webhook) -> AuditEvent {
    let host = host_of(&webhook.url);
    access.by().did(action).to(webhook.id).with(json!({ "host": host, "events": *webhook.events }))
}

impl Webhooks {
    fn apply(&self, settings: WebhookSettings, mut webhook: Webhook) -> Result<Webhook> {
        if let Some(url) = settings.url {
            webhook.url = self.address_rules.parse(&url).map_err(|rule| Error::invalid("url", rule))?.into();
        }
        if let Some(events) = settings.events {
            if let Some(index) = events.iter().position(|event| !Event::VARIANTS.contains(&event.as_str())) {
                let rule = format!("must be one of {}", Event::VARIANTS.join(", "));
                return Err(Error::invalid(&format!("events[{index}]"), rule));
            }
            let known = Event::VARIANTS.iter().map(|name| (*name).to_owned());
            webhook.events = Json(known.filter(|name| events.contains(name)).collect());
        }
        Ok(webhook)
    }

    /// The secret is spelt as Standard Webhooks has it.
    pub(crate) async fn create(
        &self,
        access: &Access<Destroy>,
        settings: WebhookSettings,
    ) -> Result<(Webhook, SecretString)> {
        let (id, site_id, key) = (Uuid::now_v7(), access.site().id, Secret::random());
        let blank = Webhook {
            id,
            site_id,
            url: String::new(),
            events: Json::default(),
            secret: self.own_keys.data.sealing.seal(&place(&site_id, &id), key.expose()),
            warnings: Json::default(),
            created_at: self.clock.now(),
        };
        let webhook = self.apply(settings, blank)?;
        let tx = self.store.begin().await?;
        lock_site(&tx, access.site()).await?;
        CAP.require_room(tx.webhooks(site_id).count().await?)?;
        tx.insert(&webhook).await?;
        event(access, "webhook.create", &webhook).record(&tx).await?;
        tx.commit().await?;
        Ok((webhook, ["whsec_", &Zeroizing::new(STANDARD.encode(key.expose()))].concat().into()))
    }

    pub(crate) async fn list(&self, access: &Access<Read>, paging: Paging) -> Result<Page<Webhook>> {
        Ok(self.store.webhooks(access.site().id).page(paging).await?)
    }

    pub(crate) async fn get(&self, access: &Access<Read>, id: Uuid) -> Result<Webhook> {
        self.store.webhooks(access.site().id).get(id).await?.ok_or_else(|| Error::not_found("webhook"))
    }

    pub(crate) async fn change(&self, access: &Access<Destroy>, id: Uuid, change: WebhookSettings) -> Result<Webhook> {
        let tx = self.store.begin().await?;
        let webhook = self.apply(change, lock_webhook(&tx, access.site(), id).await?)?;
        tx.save(&webhook).await?;
        event(access, "webhook.change", &webhook).record(&tx).await?;
        tx.commit().await?;
        Ok(webhook)
    }

    /// Any deliveries that outlast it are given up as the courier comes to them.
    pub(crate) async fn delete(&self, access: &Access<Destroy>, id: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        let webhook = lock_webhook(&tx, access.site(), id).await?;
        tx.delete(&webhook).await?;
        event(access, "webhook.delete", &webhook).record(&tx).await?;
        tx.commit().await?;
        if let Err(cause) = self.store.outbox(Reach::Tenant(access.site().tenant_id)).forget_calls_to(id).await {
            tracing::warn!(%cause, "a deleted webhook's deliveries are left to the courier");
        }
        Ok(())
    }
}
