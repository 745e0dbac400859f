//! A site's webhooks, and their deliveries.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{self, Destroy, Read, Result, WebhookSettings, Write};
use crate::http::kinds;
use crate::http::payload::{Accepted, Body, Created, Done, accepted, done};
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::{Text, each, revealed};
use crate::protocol::time::Timestamp;
use crate::store;

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Webhook {
    id: Uuid,
    site_id: Uuid,
    url: Text<kinds::SiteUrl>,
    /// Empty for every event.
    events: Vec<Text<kinds::EventName>>,
    created_at: Text<Timestamp>,
    /// Shown once, when it is made.
    secret: Option<Text<kinds::WebhookSecret>>,
}

impl From<store::Webhook> for Webhook {
    fn from(store::Webhook { id, site_id, url, events, created_at, .. }: store::Webhook) -> Self {
        Self { id, site_id, url: url.into(), events: each(events.0), created_at: Text(created_at), secret: None }
    }
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct WebhookRequest {
    /// https, at a public address or one in the operator's `outbound.allow`.
    url: Text<kinds::NewSiteUrl>,
    /// Any of `account.created`, `account.changed`, `account.disabled`, `account.recovered`,
    /// `account.near_termination`, `account.deleted` and `site.rotated`. None means every event.
    #[oai(nullable)]
    events: Option<Vec<Text<kinds::EventChoice>>>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct WebhookChange {
    /// Waiting deliveries go there too.
    url: Option<Text<kinds::NewSiteUrl>>,
    #[oai(nullable)]
    events: Option<Vec<Text<kinds::EventChoice>>>,
}

/// A `waiting` delivery that has a `problem` is tried for three days.
#[derive(Enum)]
#[oai(rename_all = "lowercase")]
enum DeliveryState {
    Waiting,
    Delivered,
    Failed,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct WebhookDelivery {
    /// The header `webhook-id`.
    id: Uuid,
    #[oai(rename = "type")]
    kind: Text<kinds::EventName>,
    account_id: Option<Uuid>,
    state: DeliveryState,
    attempts: i64,
    /// Why the last attempt failed.
    problem: Option<Text<kinds::Cause>>,
    created_at: Text<Timestamp>,
    next_attempt_at: Option<Text<Timestamp>>,
    delivered_at: Option<Text<Timestamp>>,
}

impl From<broker::Delivery> for WebhookDelivery {
    fn from(broker::Delivery { row, account, problem }: broker::Delivery) -> Self {
        let unsent = if row.due_at.is_some() { DeliveryState::Waiting } else { DeliveryState::Failed };
        Self {
            id: row.id,
            kind: row.kind.into(),
            account_id: account,
            state: row.sent_at.map_or(unsent, |_| DeliveryState::Delivered),
            attempts: row.attempts,
            problem: problem.map(Into::into),
            created_at: Text(row.created_at),
            next_attempt_at: row.due_at.map(Text),
            delivered_at: row.sent_at.map(Text),
        }
    }
}

pub(super) struct WebhooksApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Webhooks")]
impl WebhooksApi {
    /// Create a webhook
    ///
    /// Refusals: `quota_exceeded`.
    #[oai(path = "/:site/webhooks", method = "post", operation_id = "create_webhook")]
    async fn create(&self, admin: Admin, site: Path<Uuid>, body: Body<WebhookRequest>) -> Result<Created<Webhook>> {
        let access = admin.site::<Destroy>(site).await?;
        let WebhookRequest { url, events } = body.read()?;
        let (webhook, secret) = admin
            .broker
            .webhooks
            .create(&access, WebhookSettings { url: Some(url.into()), events: events.map(each) })
            .await?;
        Ok(Created(Webhook { secret: Some(revealed(secret)), ..webhook.into() }))
    }

    /// List a site's webhooks
    #[oai(path = "/:site/webhooks", method = "get", operation_id = "list_webhooks")]
    async fn list(&self, admin: Admin, site: Path<Uuid>, cursor: Cursor, limit: Limit) -> Result<Json<List<Webhook>>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(admin.broker.webhooks.list(&access, paging(cursor, limit)?).await?.into()))
    }

    /// Get a webhook
    #[oai(path = "/:site/webhooks/:id", method = "get", operation_id = "get_webhook")]
    async fn get(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Json<Webhook>> {
        Ok(Json(admin.broker.webhooks.get(&admin.site::<Read>(site).await?, id.0).await?.into()))
    }

    /// Change a webhook
    #[oai(path = "/:site/webhooks/:id", method = "patch", operation_id = "change_webhook")]
    async fn change(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        body: Body<WebhookChange>,
    ) -> Result<Json<Webhook>> {
        let access = admin.site::<Destroy>(site).await?;
        let WebhookChange { url, events } = body.read()?;
        Ok(Json(
            admin
                .broker
                .webhooks
                .change(&access, id.0, WebhookSettings { url: url.map(Into::into), events: events.map(each) })
                .await?
                .into(),
        ))
    }

    /// Delete a webhook
    ///
    /// Its waiting deliveries are not sent.
    #[oai(path = "/:site/webhooks/:id", method = "delete", operation_id = "delete_webhook")]
    async fn delete(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.webhooks.delete(&admin.site::<Destroy>(site).await?, id.0).await.map(done)
    }

    /// List a webhook's deliveries
    ///
    /// The last seven days', newest first.
    #[oai(path = "/:site/webhooks/:id/deliveries", method = "get", operation_id = "list_webhook_deliveries")]
    async fn deliveries(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<WebhookDelivery>>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(admin.broker.webhooks.deliveries(&access, id.0, paging(cursor, limit)?).await?.into()))
    }

    /// Send a delivery again
    ///
    /// It keeps its id and its body.
    #[oai(
        path = "/:site/webhooks/:id/deliveries/:delivery/retries",
        method = "post",
        operation_id = "retry_webhook_delivery"
    )]
    async fn retry(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>, delivery: Path<Uuid>) -> Result<Accepted> {
        let access = admin.site::<Write>(site).await?;
        admin.broker.webhooks.resend(&access, id.0, delivery.0).await.map(accepted)
    }
}
