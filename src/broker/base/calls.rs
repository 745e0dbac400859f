//! Putting calls to tenants' addresses in the outbox: events for webhooks, and logouts for clients.
//!
//! A call is sealed, so whoever can write only to the database cannot have the broker sign one.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use uuid::Uuid;

use super::{Clock, InstallationKeys, Result};
use crate::store::{Outgoing, Share, Site, Tx};

const SEAL_LABEL: &[u8] = b"halfkey/1 call";

/// What a webhook can be told. The names are stored, and sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
pub(crate) enum Event {
    #[strum(serialize = "account.created")]
    Created,
    #[strum(serialize = "account.changed")]
    Changed,
    #[strum(serialize = "account.disabled")]
    Disabled,
    #[strum(serialize = "account.recovered")]
    Recovered,
    #[strum(serialize = "account.near_termination")]
    NearTermination,
    #[strum(serialize = "account.deleted")]
    Deleted,
    #[strum(serialize = "site.rotated")]
    Rotated,
}

/// What a call's row keeps sealed.
#[derive(Serialize, Deserialize)]
pub(crate) struct Call {
    pub(crate) data: Value,
    pub(crate) problem: Option<String>,
}

/// Where calls go: a webhook, or a client's back-channel logout.
#[derive(Clone, Copy)]
pub(crate) struct Receiver<'a> {
    pub(crate) site: &'a Site,
    pub(crate) share: Share,
    pub(crate) id: Uuid,
}

#[derive(Clone)]
pub(crate) struct Calls {
    pub(super) clock: Clock,
    pub(super) own_keys: Arc<InstallationKeys>,
}

impl Calls {
    /// Tells the site's webhooks of an event, once for each of `data`.
    pub(in crate::broker) async fn announce(&self, tx: &Tx, site: &Site, event: Event, data: &[Value]) -> Result<()> {
        for webhook in tx.webhooks(site.id).all().await?.iter().filter(|it| it.wants(event.into())) {
            self.post(tx, Receiver { site, share: Share::Webhook, id: webhook.id }, event.into(), data).await?;
        }
        Ok(())
    }

    pub(in crate::broker) async fn tell_of(&self, tx: &Tx, site: &Site, event: Event, accounts: &[Uuid]) -> Result<()> {
        let data: Vec<_> = accounts.iter().map(|id| json!({ "account_id": id })).collect();
        self.announce(tx, site, event, &data).await
    }

    /// Names the fields of an account that have changed, if any have. Their values stay with the broker.
    pub(in crate::broker) async fn tell_of_change(
        &self,
        tx: &Tx,
        site: &Site,
        id: Uuid,
        fields: &[&str],
    ) -> Result<()> {
        if fields.is_empty() {
            return Ok(());
        }
        self.announce(tx, site, Event::Changed, &[json!({ "account_id": id, "fields": fields })]).await
    }

    pub(in crate::broker) async fn post(&self, tx: &Tx, to: Receiver<'_>, kind: &str, data: &[Value]) -> Result<()> {
        let (tenant_id, now) = (to.site.tenant_id, self.clock.now());
        let rows = data.iter().map(|data| {
            let mut row = Outgoing {
                id: Uuid::now_v7(),
                tenant_id,
                site_id: Some(to.site.id),
                // Deleting an account wipes the rows that name it, and its receivers must still be told.
                account_id: None,
                kind: kind.to_owned(),
                share: to.share,
                recipient: to.id.as_bytes().to_vec(),
                sealed: None,
                attempts: 0,
                created_at: now,
                due_at: Some(now),
                sent_at: None,
            };
            self.seal(&mut row, &Call { data: data.clone(), problem: None });
            row
        });
        Ok(tx.insert_all(&rows.collect::<Vec<_>>()).await?)
    }

    pub(in crate::broker) fn seal(&self, row: &mut Outgoing, call: &Call) {
        let plain = serde_json::to_vec(call).unwrap_or_default();
        row.sealed = Some(self.own_keys.data.sealing.seal(&place(row), &plain));
    }

    pub(in crate::broker) fn open(&self, row: &Outgoing) -> Option<Call> {
        let plain = self.own_keys.data.sealing.open(&place(row), row.sealed.as_deref()?, self.clock.now())?;
        serde_json::from_slice(&plain).ok()
    }
}

fn place(row: &Outgoing) -> [&[u8]; 4] {
    [SEAL_LABEL, row.id.as_bytes(), &row.recipient, row.kind.as_bytes()]
}
