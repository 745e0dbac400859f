//! Warning admins, in the console and by mail, before a site's certificate ends.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use uuid::Uuid;

use crate::broker::base::{Actor, Addressee, Base, Clock, Result, lock_tenant};
use crate::broker::mail::{Mail, Outbox};
use crate::config::Config;
use crate::mail::Topic;
use crate::protocol::Origin;
use crate::protocol::role::Role;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Certificate, Page, Paging, Reach, Share, Site, Store, Tx};

const LAST_NOTICE: Duration = days(7);
const FIRST_NOTICE: Duration = days(30);

/// Whether a notice has begun that the certificate has not had. One that was made to last less does not get it.
fn is_due(certificate: &Certificate, now: Timestamp) -> bool {
    let mut starts = [LAST_NOTICE, FIRST_NOTICE].into_iter().map(|notice| certificate.expires_at - notice);
    // A mark that lies ahead was made by a wrong clock.
    let has_had = |start| certificate.warned_at.is_some_and(|at| (start..now + days(1)).contains(&at));
    starts.find(|start| *start <= now).is_some_and(|start| certificate.created_at < start && !has_had(start))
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
        actor.check_filter(tenant)?;
        let reach = tenant.map_or(actor.reach(), Reach::Tenant);
        let (now, sites) = (self.clock.now(), self.store.sites(reach));
        let page = sites.certificates_ending(now..now + FIRST_NOTICE, paging).await?;
        Ok(page.map(|(certificate, site)| (certificate, site.name)))
    }

    pub(in crate::broker) async fn mail(&self) -> Result<()> {
        let (mut paging, mut done) = (Paging { after: None, limit: 200 }, BTreeSet::new());
        loop {
            let (now, sites) = (self.clock.now(), self.store.sites(Reach::EveryTenant));
            let page = sites.certificates_ending(now..now + FIRST_NOTICE, paging).await?;
            for (certificate, site) in &page.items {
                if is_due(certificate, now)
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
        due.retain(|certificate| is_due(certificate, now));
        let Some(ends_at) = due.iter().map(|certificate| certificate.expires_at).min() else { return Ok(()) };
        let link = format!("{}/#/sites/{}/certificates", self.console, site.id);
        let topic = Topic::CertificateWarning { site: &site.name, ends_at, link: &link };
        let mut team = Some(site.tenant_id);
        let mut admins = self.addressees(&tx, team).await?;
        if admins.is_empty() {
            // The operators' mail is in their own outbox, where the tenant cannot see their addresses.
            team = None;
            admins = self.addressees(&tx, team).await?;
        }
        let mut has_told = false;
        for to in &admins {
            let mail = Mail { topic, to, account: None, share: Share::Owed };
            has_told |= Outbox::went(self.outbox.post_for_team(&tx, team, mail).await)?;
        }
        if !has_told {
            return Ok(());
        }
        for certificate in due {
            tx.save(&Certificate { warned_at: Some(now), ..certificate }).await?;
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
