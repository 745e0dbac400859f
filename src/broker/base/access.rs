//! Leave to act. The use cases demand an [`Access`] of the level that they need, or a [`SiteServer`]. Only `Callers`
//! gives either out, so a check that is skipped, or made at too low a level, does not compile.

use std::marker::PhantomData;

use uuid::Uuid;

use super::{Author, Code, Error, LiveSite, Result};
use crate::protocol::role::Role;
use crate::store::{Reach, Tenant};

/// What an action asks of the admin who takes it.
pub(crate) trait Level: Send + Sync {
    const LEAST_ROLE: Role;
    /// Whether a member must have shown their password and a code in the last few minutes.
    const NEEDS_FRESH_SIGN_IN: bool;
}

pub(crate) enum Read {}
pub(crate) enum Write {}
/// The action cannot be undone, or hands out a way in.
pub(crate) enum Destroy {}
/// The action changes who administers a tenant.
pub(crate) enum Own {}

impl Level for Read {
    const LEAST_ROLE: Role = Role::Viewer;
    const NEEDS_FRESH_SIGN_IN: bool = false;
}

impl Level for Write {
    const LEAST_ROLE: Role = Role::Admin;
    const NEEDS_FRESH_SIGN_IN: bool = false;
}

impl Level for Destroy {
    const LEAST_ROLE: Role = Role::Admin;
    const NEEDS_FRESH_SIGN_IN: bool = true;
}

impl Level for Own {
    const LEAST_ROLE: Role = Role::Owner;
    const NEEDS_FRESH_SIGN_IN: bool = true;
}

/// Somebody whom the admin API has recognised.
#[derive(Clone, Debug)]
pub(crate) struct Actor {
    pub(super) id: Uuid,
    pub(super) name: String,
    /// `None` for an operator, who reaches every tenant.
    pub(super) tenant: Option<Uuid>,
    pub(super) role: Role,
    pub(super) author: Author,
    /// `None` for a token.
    pub(super) person: Option<Person>,
}

/// A member, in a console session.
#[derive(Clone, Debug)]
pub(crate) struct Person {
    pub(in crate::broker) session: Uuid,
    pub(crate) username: String,
    pub(crate) recovery_codes_left: usize,
    pub(super) is_fresh: bool,
}

impl Person {
    pub(in crate::broker) fn require_fresh(&self) -> Result<()> {
        require_fresh(self.is_fresh)
    }
}

fn require_fresh(is_fresh: bool) -> Result<()> {
    if is_fresh {
        return Ok(());
    }
    Err(Code::ReauthenticationRequired.because("This needs a fresh sign-in. Give your password and a code again."))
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

    pub(in crate::broker) fn in_person(&self) -> Result<&Person> {
        self.person().ok_or_else(|| Code::Forbidden.because("A token cannot do this. Sign in to the console."))
    }

    pub(in crate::broker) fn reach(&self) -> Reach {
        self.tenant.map_or(Reach::EveryTenant, Reach::Tenant)
    }

    /// For a list that may be filtered by tenant. One that is out of reach looks like one that does not exist.
    pub(in crate::broker) fn check_filter(&self, tenant: Option<Uuid>) -> Result<()> {
        if tenant.is_none_or(|tenant| self.reach().includes(tenant)) { Ok(()) } else { Err(Error::not_found("tenant")) }
    }

    pub(crate) fn as_operator<L: Level>(&self) -> Result<Access<L, AsOperator>> {
        match self.tenant {
            None => self.access_to(AsOperator(()), Author::clone),
            Some(_) => Err(Code::Forbidden.because("Only an operator may do this. Ask one, or use an operator token.")),
        }
    }

    /// The caller has found `subject` within the actor's reach. `place` says where the audit entries belong.
    pub(super) fn access_to<L: Level, S>(
        &self,
        subject: S,
        place: impl FnOnce(&Author) -> Author,
    ) -> Result<Access<L, S>> {
        if self.role < L::LEAST_ROLE {
            return Err(Code::Forbidden.because("Your role does not allow this. Ask an owner of the tenant."));
        }
        let is_fresh = self.person().is_none_or(|person| person.is_fresh);
        require_fresh(is_fresh || !L::NEEDS_FRESH_SIGN_IN)?;
        let (by, is_operator) = (place(&self.author), self.tenant.is_none());
        Ok(Access { subject, by, actor: self.id, is_operator, is_fresh, level: PhantomData })
    }
}

/// An admin's leave to act at level `L` on a site, a [`Tenant`], a [`Team`], or [`AsOperator`].
pub(crate) struct Access<L, S = LiveSite> {
    subject: S,
    by: Author,
    actor: Uuid,
    is_operator: bool,
    /// A token is always fresh.
    is_fresh: bool,
    level: PhantomData<L>,
}

/// The members and tokens of a tenant, or with `None` those of the operators.
pub(crate) struct Team(pub(super) Option<Uuid>);

/// What only an operator may do: to the installation as a whole, or to one [`Tenant`].
pub(crate) struct AsOperator<S = ()>(pub(super) S);

impl<L, S> Access<L, S> {
    pub(in crate::broker) fn by(&self) -> &Author {
        &self.by
    }

    /// The id of the member or token.
    pub(in crate::broker) fn actor(&self) -> Uuid {
        self.actor
    }

    pub(in crate::broker) fn is_operator(&self) -> bool {
        self.is_operator
    }

    pub(super) fn map<T>(self, change: impl FnOnce(S) -> T) -> Access<L, T> {
        let Self { subject, by, actor, is_operator, is_fresh, level } = self;
        Access { subject: change(subject), by, actor, is_operator, is_fresh, level }
    }
}

impl<L> Access<L> {
    pub(crate) fn site(&self) -> &LiveSite {
        &self.subject
    }
}

impl<L> Access<L, Tenant> {
    pub(crate) fn tenant(&self) -> &Tenant {
        &self.subject
    }
}

impl<L> Access<L, AsOperator<Tenant>> {
    pub(in crate::broker) fn tenant(&self) -> &Tenant {
        &self.subject.0
    }
}

impl<L> Access<L, Team> {
    pub(in crate::broker) fn tenant(&self) -> Option<Uuid> {
        self.subject.0
    }
}

/// A site's own server, known by its certificate. It looks after the site's accounts, and never the site itself.
pub(crate) struct SiteServer {
    pub(super) site: LiveSite,
    pub(super) by: Author,
    pub(super) certificate: Uuid,
    pub(super) may_reenrol: bool,
}

impl SiteServer {
    pub(crate) fn site(&self) -> &LiveSite {
        &self.site
    }

    pub(in crate::broker) fn by(&self) -> &Author {
        &self.by
    }

    /// Whoever can replace an account's credential can take the account.
    pub(in crate::broker) fn require_reenrol(&self) -> Result<()> {
        if self.may_reenrol {
            return Ok(());
        }
        Err(Code::Forbidden.because("This certificate may not replace credentials, or set addresses or groups. An admin can give it may_reenrol."))
    }
}

/// The caller of a use case that both APIs have: an admin with level `L`, or the site's own server.
pub(crate) enum SiteCaller<'a, L> {
    Admin(&'a Access<L>),
    Server(&'a SiteServer),
}

impl<'a, L> SiteCaller<'a, L> {
    pub(in crate::broker) fn site(&self) -> &'a LiveSite {
        match self {
            Self::Admin(access) => access.site(),
            Self::Server(server) => server.site(),
        }
    }

    pub(in crate::broker) fn by(&self) -> &'a Author {
        match self {
            Self::Admin(access) => access.by(),
            Self::Server(server) => server.by(),
        }
    }

    /// Refuses a caller who could not replace an account's credential just now.
    pub(in crate::broker) fn require_trust(&self) -> Result<()> {
        match self {
            Self::Admin(access) => require_fresh(access.is_fresh),
            Self::Server(server) => server.require_reenrol(),
        }
    }
}

impl SiteCaller<'_, Destroy> {
    /// The member or token, and the certificate, whose end also ends an invitation that the caller makes.
    pub(in crate::broker) fn inviter(&self, replaces_credential: bool) -> Result<(Option<Uuid>, Option<Uuid>)> {
        match self {
            Self::Admin(access) => Ok((Some(access.actor), None)),
            Self::Server(server) if replaces_credential => {
                server.require_reenrol().map(|()| (None, Some(server.certificate)))
            }
            Self::Server(server) => Ok((None, Some(server.certificate))),
        }
    }
}
