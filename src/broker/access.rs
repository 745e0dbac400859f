//! Who may do what. Only this module makes an [`Actor`] or an [`Access`], and the use cases
//! demand one, so a skipped check does not compile.

use std::time::Duration;

use uuid::Uuid;

use super::audit::{Author, Rights};
use super::rates::{Door, Host, work_for};
use super::{Broker, BrowserKey, Code, Error, INSTALLATION, LiveSite, Result, bearer, members};
use crate::clock;
use crate::fair::Party;
use crate::pki::Fingerprint;
use crate::protocol::role::Role;
use crate::store::Tenant;

/// How long after showing their password and a code a member may do what cannot be undone.
const FRESH_FOR: Duration = Duration::from_secs(5 * 60);

/// What an action asks of whoever takes it. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Read,
    Write,
    /// Cannot be undone, or hands out a way in.
    Destroy,
    /// Changes who administers a tenant.
    Own,
}

/// Somebody whom the admin API has recognised.
#[derive(Clone, Debug)]
pub(crate) struct Actor {
    id: Uuid,
    name: String,
    /// `None` for an operator, who reaches every tenant.
    tenant: Option<Uuid>,
    role: Role,
    author: Author,
    /// `None` for a token.
    person: Option<Person>,
}

/// A member, in a console session.
#[derive(Clone, Debug)]
pub(crate) struct Person {
    pub(super) session: Uuid,
    pub(crate) username: String,
    pub(crate) recovery_codes_left: usize,
    is_fresh: bool,
}

impl Person {
    pub(super) fn require_fresh(&self) -> Result<()> {
        if self.is_fresh {
            return Ok(());
        }
        Err(Code::ReauthenticationRequired.because("This needs a fresh sign-in. Give your password and a code again."))
    }
}

impl Actor {
    pub(crate) fn id(&self) -> Uuid {
        self.id
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn tenant(&self) -> Option<Uuid> {
        self.tenant
    }

    pub(crate) fn role(&self) -> Role {
        self.role
    }

    pub(crate) fn person(&self) -> Option<&Person> {
        self.person.as_ref()
    }

    pub(super) fn in_person(&self) -> Result<&Person> {
        self.person().ok_or_else(|| Code::Forbidden.because("A token cannot do this. Sign in to the console."))
    }

    fn author(&self, need: Need) -> Result<Author> {
        let allowed = match self.role {
            Role::Viewer => Need::Read,
            Role::Admin => Need::Destroy,
            Role::Owner | Role::Operator => Need::Own,
        };
        if need > allowed {
            return Err(Code::Forbidden.because("Your role does not allow this. Ask an owner of the tenant."));
        }
        if let Some(person) = self.person().filter(|_| need >= Need::Destroy) {
            person.require_fresh()?;
        }
        Ok(self.author.clone())
    }

    pub(crate) fn as_operator(&self, need: Need) -> Result<Author> {
        match self.tenant {
            None => self.author(need),
            Some(_) => Err(Code::Forbidden.because("Only an operator may do this. Ask one, or use an operator token.")),
        }
    }

    pub(super) fn reaches(&self, tenant: Uuid) -> bool {
        self.tenant.is_none_or(|own| own == tenant)
    }
}

/// Leave to act on one site, as its own server or as an admin.
pub(crate) struct Access {
    site: LiveSite,
    by: Author,
    certificate: Option<Uuid>,
    actor: Option<Actor>,
    may_reenrol: bool,
}

impl Access {
    pub(crate) fn site(&self) -> &LiveSite {
        &self.site
    }

    pub(super) fn by(&self) -> &Author {
        &self.by
    }

    pub(super) fn certificate(&self) -> Option<Uuid> {
        self.certificate
    }

    pub(super) fn actor(&self) -> Option<&Actor> {
        self.actor.as_ref()
    }

    /// Whoever can replace an account's credential can take the account.
    pub(super) fn require_reenrol(&self) -> Result<()> {
        if self.may_reenrol {
            return Ok(());
        }
        Err(Code::Forbidden.because("This certificate may not replace credentials. An admin can give it may_reenrol."))
    }
}

impl Broker {
    /// Tokens are never cached, so a revocation holds at once on every node.
    pub(crate) async fn actor_by_token(&self, token: &str) -> Result<Actor> {
        let token = self.store.token_by_digest(bearer::digest(token)).await?;
        let token = token.ok_or_else(|| Code::Unauthenticated.because("The token is unknown or has been revoked."))?;
        work_for(Party::Tenant(token.tenant_id.unwrap_or(INSTALLATION)))?;
        if let Some(tenant) = token.tenant_id {
            self.rates.count_own(Host { tenant, limits: self.store.limits(tenant).await? }, Door::Tokens)?;
        }
        let role = if token.tenant_id.is_some() { Role::Owner } else { Role::Operator };
        let author = Author::new(format!("token {} ({})", token.id, token.name)).holding(Rights::Token(token.id));
        Ok(Actor { id: token.id, name: token.name, tenant: token.tenant_id, role, author, person: None })
    }

    pub(crate) async fn actor_by_session(&self, cookie: &str, key: &BrowserKey) -> Result<Actor> {
        let (member, session) = self.live_console_session(cookie, key).await?;
        work_for(Party::Tenant(member.tenant_id.unwrap_or(INSTALLATION)))?;
        let author = members::author(&member).holding(Rights::Session(session.id));
        let person = Some(Person {
            session: session.id,
            username: member.username,
            recovery_codes_left: member.recovery_codes.len(),
            is_fresh: clock::now() < session.signed_in_at + FRESH_FOR,
        });
        Ok(Actor { id: member.id, name: member.name, tenant: member.tenant_id, role: member.role, author, person })
    }

    /// Leave to look after a tenant's members and tokens, or with `None` the operators'.
    pub(super) async fn keeper(&self, actor: &Actor, tenant: Option<Uuid>, need: Need) -> Result<Author> {
        match tenant {
            Some(tenant) => Ok(self.tenant_for(actor, tenant, need).await?.1),
            None => actor.as_operator(need),
        }
    }

    pub(crate) async fn tenant_for(&self, actor: &Actor, id: Uuid, need: Need) -> Result<(Tenant, Author)> {
        let tenant = self.store.get::<Tenant>(id).await?.filter(|it| it.deleted_at.is_none() && actor.reaches(it.id));
        let tenant = tenant.ok_or_else(|| Error::not_found("tenant"))?;
        Ok((tenant, actor.author(need)?.in_tenant(Some(id))))
    }

    /// Reads past the cache, so that an admin sees their change on whichever node answers next.
    pub(crate) async fn site_for(&self, actor: &Actor, id: Uuid, need: Need) -> Result<Access> {
        let records = self.store.fresh_site(id).await?.filter(|records| actor.reaches(records.site.tenant_id));
        let records = records.ok_or_else(|| Error::not_found("site"))?;
        let by = actor.author(need)?.in_site(&records.site);
        Ok(Access {
            site: self.open_site(records).await?,
            by,
            certificate: None,
            actor: Some(actor.clone()),
            may_reenrol: need >= Need::Destroy,
        })
    }

    /// Asked on every request, so a revocation also stops connections that are already open.
    ///
    /// A session check spends no quota, since any visitor of the site can bring one about.
    pub(crate) async fn site_by_certificate(
        &self,
        fingerprint: Option<Fingerprint>,
        is_session_check: bool,
    ) -> Result<Access> {
        let refuse = |why: &str| Code::Unauthenticated.because(why);
        let unknown =
            || refuse("The client certificate is unknown, revoked or not yet activated. Ask an admin for one.");
        let fingerprint = fingerprint.ok_or_else(|| refuse("The site API needs the site's client certificate."))?;
        let certificate = self.store.active_certificate(fingerprint.as_bytes()).await?.ok_or_else(unknown)?;
        if !(certificate.not_before..certificate.expires_at).contains(&clock::now()) {
            return Err(refuse("The client certificate has expired or is not valid yet. Ask an admin for a new one."));
        }
        let records = self.store.site(certificate.site_id).await?.ok_or_else(unknown)?;
        let host = Host { tenant: records.site.tenant_id, limits: records.limits };
        match is_session_check {
            true => work_for(Party::Strangers(host.tenant))?,
            false => self.rates.admit_own(host, Door::Sites)?,
        }
        let by = Author::new(format!("certificate {}", certificate.id)).holding(Rights::Certificate(certificate.id));
        Ok(Access {
            actor: None,
            by: by.in_site(&records.site),
            site: self.open_site(records).await?,
            certificate: Some(certificate.id),
            may_reenrol: certificate.may_reenrol,
        })
    }
}
