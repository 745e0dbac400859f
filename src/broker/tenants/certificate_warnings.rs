//! Warning admins, in the console and by mail, before a site's certificate ends.

use std::collections::BTreeSet;
use std::sync::Arc;

use uuid::Uuid;

use crate::broker::base::{Actor, Addressee, Base, Clock, Error, Result, lock_tenant};
use crate::broker::mail::{Mail, Outbox};
use crate::config::Config;
use crate::mail::Topic;
use crate::protocol::Origin;
use crate::protocol::role::Role;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Certificate, Page, Paging, Reach, Share, Site, Store, Tx};

const LAST_NOTICE_DAYS: u8 = 7;
const FIRST_NOTICE_DAYS: u8 = 30;

/// The notice, in days, that a certificate is due and has not had. One that was made to last less gets none.
fn notice_due(certificate: &Certificate, now: Timestamp) -> Option<i64> {
    let start = |notice: u8| certificate.expires_at - days(notice.into());
    let notice = [LAST_NOTICE_DAYS, FIRST_NOTICE_DAYS].into_iter().find(|notice| start(*notice) <= now)?;
    let is_new = certificate.warned_days.is_none_or(|warned| i64::from(notice) < warned);
    (is_new && certificate.created_at < start(notice)).then_some(notice.into())
}

pub(crate) struct CertificateWarnings {
    store: Store,
    clock: Clock,
    outbox: Arc<Outbox>,
    console: Origin,
}

impl CertificateWarnings {
    pub(in crate::broker) fn new(base: &Base, config: &Config, outbox: Arc<Outbox>) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), outbox, console: config.urls.admin.clone() }
    }

    /// The active certificates that end within 30 days, each with its site's name.
    pub(crate) async fn list(
        &self,
        actor: &Actor,
        tenant: Option<Uuid>,
        paging: Paging,
    ) -> Result<Page<(Certificate, String)>> {
        let reach = tenant.map_or(actor.reach(), Reach::Tenant);
        if tenant.is_some_and(|tenant| !actor.reach().includes(tenant)) {
            return Err(Error::not_found("tenant"));
        }
        let (now, sites) = (self.clock.now(), self.store.sites(reach));
        let page = sites.certificates_ending(now..now + days(FIRST_NOTICE_DAYS.into()), paging).await?;
        Ok(page.map(|(certificate, site)| (certificate, site.name)))
    }

    pub(in crate::broker) async fn mail(&self) -> Result<()> {
        let (mut paging, mut done) = (Paging { after: None, limit: 200 }, BTreeSet::new());
        loop {
            let (now, sites) = (self.clock.now(), self.store.sites(Reach::EveryTenant));
            let page = sites.certificates_ending(now..now + days(FIRST_NOTICE_DAYS.into()), paging).await?;
            for (certificate, site) in &page.items {
                if notice_due(certificate, now).is_some()
                    && done.insert(site.id)
                    && let Err(cause) = self.mail_about(site).await
                {
                    tracing::warn!(site = %site.id, %cause, "cannot warn of the end of a site's certificate");
                }
            }
            paging.after = page.next;
            if page.next.is_none() {
                return Ok(());
            }
        }
    }

    /// One mail covers all that are due at the site. If nobody can be told yet, they stay due.
    async fn mail_about(&self, site: &Site) -> Result<()> {
        let (tx, now) = (self.store.begin().await?, self.clock.now());
        lock_tenant(&tx, site.tenant_id).await?;
        let mut due = tx.certificates(site.id).lock_active(now).await?;
        due.retain(|certificate| notice_due(certificate, now).is_some());
        let Some(ends_at) = due.iter().map(|certificate| certificate.expires_at).min() else { return Ok(()) };
        let link = format!("{}/#/sites/{}/certificates", self.console, site.id);
        let topic = Topic::CertificateWarning { site: &site.name, ends_at, link: &link };
        let mut admins = self.addressees(&tx, Some(site.tenant_id)).await?;
        if admins.is_empty() {
            admins = self.addressees(&tx, None).await?;
        }
        let mut has_told = false;
        for to in &admins {
            let mail = Mail { topic, to, account: None, share: Share::Owed };
            has_told |= Outbox::went(self.outbox.post_for_team(&tx, Some(site.tenant_id), mail).await)?;
        }
        if !has_told {
            return Ok(());
        }
        for certificate in due {
            tx.save(&Certificate { warned_days: notice_due(&certificate, now), ..certificate }).await?;
        }
        Ok(tx.commit().await?)
    }

    /// Those of a team who can issue a certificate and have an address.
    async fn addressees(&self, tx: &Tx, team: Option<Uuid>) -> Result<Vec<Addressee>> {
        let members = tx.members(team).lock_all().await?;
        let able = members.iter().filter(|member| member.role >= Role::Admin);
        Ok(able
            .filter_map(|member| self.outbox.open(member.username.as_bytes(), member.addressee.as_deref()))
            .collect())
    }
}
