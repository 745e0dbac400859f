//! Telling webhooks of the accounts whose key will soon be destroyed, whether or not they have an address.

use serde_json::json;
use uuid::Uuid;

use super::Webhooks;
use crate::broker::base::{Endangered, Event, LiveSite, Receiver, Result};
use crate::store::{Json, Paging, Reach, Share, WarningPass, Webhook};

/// A webhook is told of this many accounts of a generation in a round, and only while it has fewer deliveries
/// waiting, so no other event waits behind many.
const BATCH: u32 = 500;

impl Webhooks {
    pub(in crate::broker) async fn warn_of_terminations(&self) -> Result<()> {
        let webhooks = self.store.unscoped::<Webhook>().all().await?;
        for webhook in webhooks.into_iter().filter(|it| it.wants(Event::NearTermination.into())) {
            let site = webhook.site_id;
            if let Err(cause) = self.warn(webhook).await {
                tracing::warn!(%site, %cause, "cannot tell a webhook of the keys that will end");
            }
        }
        Ok(())
    }

    /// A pass is forgotten when its generation is out of danger, so the webhook is told again if that comes back.
    async fn warn(&self, webhook: Webhook) -> Result<()> {
        let Some(site) = self.sites.find(Reach::EveryTenant, webhook.site_id).await? else { return Ok(()) };
        let (mut passes, mut data) = (Vec::new(), Vec::new());
        for Endangered { generation, days, ends_at, .. } in site.endangered(self.clock.now()) {
            let earlier = webhook.warnings.iter().find(|pass| (pass.generation, pass.days) == (generation, days));
            let mut pass = earlier.copied().unwrap_or(WarningPass { generation, days, reached: Uuid::nil() });
            let accounts = self.advance(&site, webhook.id, &mut pass).await?;
            data.extend(accounts.iter().map(|id| json!({ "account_id": id, "terminates_at": ends_at.to_string() })));
            passes.push(pass);
        }
        if passes == *webhook.warnings {
            return Ok(());
        }
        let tx = self.store.begin().await?;
        // Another node may have got there first.
        let Some(row) = tx.webhooks(site.id).lock(webhook.id).await?.filter(|row| *row == webhook) else {
            return Ok(());
        };
        let to = Receiver { site: &site, share: Share::Webhook, id: row.id };
        self.calls.post(&tx, to, Event::NearTermination.into(), &data).await?;
        tx.save(&Webhook { warnings: Json(passes), ..row }).await?;
        Ok(tx.commit().await?)
    }

    /// The next accounts of a pass.
    async fn advance(&self, site: &LiveSite, webhook: Uuid, pass: &mut WarningPass) -> Result<Vec<Uuid>> {
        let outbox = self.store.outbox(Reach::Tenant(site.tenant_id));
        if pass.reached.is_max() || outbox.waiting_for(webhook).await? >= BATCH.into() {
            return Ok(Vec::new());
        }
        let (paging, now) = (Paging { after: Some(pass.reached), limit: BATCH }, self.clock.now());
        let page = self.store.accounts(site.id).depending_on(&site.generations(), pass.generation, paging, now).await?;
        pass.reached = page.next.unwrap_or(Uuid::max());
        Ok(page.items.iter().map(|account| account.id).collect())
    }
}
