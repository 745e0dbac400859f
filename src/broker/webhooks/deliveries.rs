//! A webhook's deliveries: signing one, listing them, and sending one again.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};
use sha2::Sha256;
use uuid::Uuid;

use super::{Webhooks, place};
use crate::broker::base::{Access, Call, Error, Read, Result, Write};
use crate::outbound::Post;
use crate::store::{Outgoing, Page, Paging, Reach, Share};

const NEVER_TRIED: &str = "It was not tried, because too many later ones were waiting for this webhook.";

pub(crate) struct Delivery {
    pub(crate) row: Outgoing,
    pub(crate) account: Option<Uuid>,
    pub(crate) problem: Option<String>,
}

impl Webhooks {
    /// One try of a delivery, signed as Standard Webhooks. `None` if the webhook is gone.
    pub(in crate::broker) async fn post_for(
        &self,
        site: Uuid,
        webhook: Uuid,
        row: &Outgoing,
        mut data: Value,
    ) -> Result<Option<Post>> {
        let Some(webhook) = self.store.webhooks(site).get(webhook).await? else { return Ok(None) };
        let key = self.own_keys.data.sealing.open(&place(&site, &webhook.id), &webhook.secret, self.clock.now());
        let mac = key.and_then(|key| Hmac::<Sha256>::new_from_slice(&key).ok());
        let mac = mac.ok_or_else(|| Error::damaged("a webhook's secret does not open"))?;
        data.as_object_mut().map(|data| data.insert("site_id".to_owned(), json!(site)));
        let body = json!({ "type": row.kind, "timestamp": row.created_at.to_string(), "data": data }).to_string();
        let (id, time) = (row.id.to_string(), self.clock.now().seconds().to_string());
        let signature = STANDARD.encode(mac.chain_update(format!("{id}.{time}.{body}")).finalize().into_bytes());
        let headers =
            vec![("webhook-id", id), ("webhook-timestamp", time), ("webhook-signature", format!("v1,{signature}"))];
        Ok(Some(Post { url: webhook.url, media_type: "application/json", headers, body }))
    }

    /// Newest first.
    pub(crate) async fn deliveries(&self, access: &Access<Read>, id: Uuid, paging: Paging) -> Result<Page<Delivery>> {
        let (webhook, outbox) =
            (self.get(access, id).await?, self.store.outbox(Reach::Tenant(access.site().tenant_id)));
        Ok(outbox.calls_to(webhook.id, paging).await?.map(|row| {
            let Call { data, problem } = self.calls.open(&row).unwrap_or(Call { data: Value::Null, problem: None });
            let problem =
                problem.or_else(|| (row.attempts == 0 && row.due_at.is_none()).then(|| NEVER_TRIED.to_owned()));
            Delivery { row, account: data.get("account_id").and_then(|id| id.as_str()?.parse().ok()), problem }
        }))
    }

    /// The delivery keeps its id, so a receiver that has had it can tell.
    pub(crate) async fn resend(&self, access: &Access<Write>, webhook: Uuid, id: Uuid) -> Result<()> {
        let (site, tx) = (access.site(), self.store.begin().await?);
        tx.webhooks(site.id).lock(webhook).await?.ok_or_else(|| Error::not_found("webhook"))?;
        let row = tx.outbox(Reach::Tenant(site.tenant_id)).lock(id).await?;
        let row = row.filter(|row| row.share == Share::Webhook && row.recipient == webhook.as_bytes());
        let row = row.ok_or_else(|| Error::not_found("delivery"))?;
        tx.save(&Outgoing { due_at: Some(self.clock.now()), sent_at: None, ..row }).await?;
        access.by().did("webhook.resend").to(webhook).with(json!({ "delivery": id })).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}
