//! Recognising admins and sites' servers, and giving them leave to act.

use std::sync::Arc;
use std::time::Duration;

use uuid::Uuid;

use super::access::Person;
use super::rates::Interface;
use super::{
    Access, Actor, AsOperator, Author, Base, BrowserKey, Clock, Code, Error, INSTALLATION, Level, LiveSites, Rates,
    RequestQuota, Result, Rights, SiteServer, Team, bearer, work_for,
};
use crate::config::Config;
use crate::fair::Party;
use crate::pki::Fingerprint;
use crate::protocol::role::Role;
use crate::store::{Certificate, ConsoleSession, Reach, Store, Tenant, Token};

/// How long after showing their password and a code a member may do what cannot be undone, and a user after a login.
pub(super) const FRESH_FOR: Duration = Duration::from_secs(5 * 60);
/// A console session's `used_at` is written no oftener than this, so an idle session may end this much early.
const USE_GRAIN: Duration = Duration::from_secs(60);

pub(crate) fn session_ended() -> Error {
    Code::Unauthenticated.because("The session has ended. Sign in again.")
}

pub(crate) struct Callers {
    pub(super) store: Store,
    pub(super) clock: Clock,
    pub(super) rates: Arc<Rates>,
    pub(super) sites: LiveSites,
    longest_idle: Duration,
}

impl Callers {
    pub(in crate::broker) fn new(base: &Base, config: &Config) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            rates: Arc::clone(&base.rates),
            sites: base.sites.clone(),
            longest_idle: Duration::from_mins(config.console.idle_minutes),
        }
    }

    /// Tokens are never cached, so a revocation holds at once on every node.
    pub(crate) async fn by_token(&self, token: &str) -> Result<Actor> {
        let token = self.store.unscoped::<Token>().by_digest(bearer::digest(token)).await?;
        let token = token.ok_or_else(|| Code::Unauthenticated.because("The token is unknown or has been revoked."))?;
        work_for(Party::Tenant(token.tenant_id.unwrap_or(INSTALLATION)))?;
        if let Some(tenant) = token.tenant_id {
            let limits = self.store.quota(tenant).limits().await?;
            self.rates.count_own(RequestQuota { tenant, limits }, Interface::AdminApi)?;
        }
        let role = if token.tenant_id.is_some() { Role::Owner } else { Role::Operator };
        let rights = Rights::Token { tenant: token.tenant_id, id: token.id };
        let author = Author::new(format!("token {} ({})", token.id, token.name), &self.clock).holding(rights);
        Ok(Actor { id: token.id, name: token.name, tenant: token.tenant_id, role, author, person: None })
    }

    /// Console sessions are never cached, so a removal or a new role holds at once on every node.
    pub(crate) async fn by_session(&self, cookie: &str, key: &BrowserKey) -> Result<Actor> {
        let found = self.store.unscoped::<ConsoleSession>().by_digest(key.digest_with(cookie)).await?;
        let now = self.clock.now();
        let is_live = |session: &ConsoleSession| now < session.expires_at && now < session.used_at + self.longest_idle;
        let (session, member) = found.filter(|(session, _)| is_live(session)).ok_or_else(session_ended)?;
        if now.since(session.used_at) >= USE_GRAIN {
            self.store.console_sessions(member.id).touch(session.id, now).await?;
        }
        work_for(Party::Tenant(member.tenant_id.unwrap_or(INSTALLATION)))?;
        let author =
            Author::member(&member, &self.clock).holding(Rights::Session { member: member.id, id: session.id });
        let person = Some(Person {
            session: session.id,
            username: member.username,
            recovery_codes_left: member.recovery_codes.len(),
            is_fresh: self.clock.now() < session.signed_in_at + FRESH_FOR,
        });
        Ok(Actor { id: member.id, name: member.name, tenant: member.tenant_id, role: member.role, author, person })
    }

    /// The certificate is looked up on every request, so a revocation also stops connections that are already open.
    ///
    /// A call that `is_free` spends no quota, and waits its turn among the tenant's strangers.
    pub(crate) async fn by_certificate(&self, fingerprint: Option<Fingerprint>, is_free: bool) -> Result<SiteServer> {
        let refuse = |why: &str| Code::Unauthenticated.because(why);
        let unknown =
            || refuse("The client certificate is unknown, revoked or not yet activated. Ask an admin for one.");
        let fingerprint = fingerprint.ok_or_else(|| refuse("The site API needs the site's client certificate."))?;
        let certificate =
            self.store.unscoped::<Certificate>().by_fingerprint(fingerprint.as_bytes()).await?.ok_or_else(unknown)?;
        if !(certificate.not_before..certificate.expires_at).contains(&self.clock.now()) {
            return Err(refuse("The client certificate has expired or is not valid yet. Ask an admin for a new one."));
        }
        let records = self.store.sites(Reach::EveryTenant).records(certificate.site_id).await?.ok_or_else(unknown)?;
        let quota = RequestQuota { tenant: records.site.tenant_id, limits: records.limits };
        match is_free {
            true => work_for(Party::Strangers(quota.tenant))?,
            false => self.rates.admit_own(quota, Interface::SiteApi)?,
        }
        let (id, may_reenrol) = (certificate.id, certificate.may_reenrol);
        let by = Author::new(format!("certificate {id}"), &self.clock)
            .holding(Rights::Certificate { site: records.site.id, id });
        Ok(SiteServer {
            by: by.in_site(&records.site),
            site: self.sites.open(records).await?,
            certificate: id,
            may_reenrol,
        })
    }

    pub(crate) async fn tenant<L: Level>(&self, actor: &Actor, id: Uuid) -> Result<Access<L, Tenant>> {
        actor.access_to(self.find_tenant(actor, id).await?, |by| by.in_tenant(Some(id)))
    }

    /// Another tenant's admin is told that there is no such tenant, and its own that only an operator may act.
    pub(crate) async fn tenant_as_operator<L: Level>(
        &self,
        actor: &Actor,
        id: Uuid,
    ) -> Result<Access<L, AsOperator<Tenant>>> {
        let tenant = self.find_tenant(actor, id).await?;
        actor.as_operator::<L>()?;
        actor.access_to(AsOperator(tenant), |by| by.in_tenant(Some(id)))
    }

    async fn find_tenant(&self, actor: &Actor, id: Uuid) -> Result<Tenant> {
        self.store.tenants(actor.reach()).get(id).await?.ok_or_else(|| Error::not_found("tenant"))
    }

    /// `None` is the operators' team.
    pub(crate) async fn team<L: Level>(&self, actor: &Actor, tenant: Option<Uuid>) -> Result<Access<L, Team>> {
        Ok(match tenant {
            Some(id) => self.tenant(actor, id).await?.map(|_| Team(tenant)),
            None => actor.as_operator()?.map(|_| Team(None)),
        })
    }

    /// Reads past the cache, so that an admin sees their change on whichever node answers next.
    pub(crate) async fn site<L: Level>(&self, actor: &Actor, id: Uuid) -> Result<Access<L>> {
        let records =
            self.store.sites(actor.reach()).fresh_records(id).await?.ok_or_else(|| Error::not_found("site"))?;
        let access = actor.access_to((), |by| by.in_site(&records.site))?;
        let site = self.sites.open(records).await?;
        Ok(access.map(|()| site))
    }
}
