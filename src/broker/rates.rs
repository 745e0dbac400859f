//! How often each caller may do what, counted on this node, and whose share of the broker a request uses.

use std::net::IpAddr;
use std::time::Duration;

use uuid::Uuid;

use super::{Code, Error, Extra, Result};
use crate::clock;
use crate::fair::{Meter, Party, Rate};
use crate::protocol::guard;
use crate::store::{Limits, Tenant};

const MINUTE: Duration = Duration::from_secs(60);
pub(super) const TEN_MINUTES: Duration = Duration::from_mins(10);
/// What each account may do in a minute on the public routes once others have spent the quota: a few logins, with
/// their codes and tokens. Anybody may be able to sign up, and must not keep the other users out.
const ASSURED: u32 = 12;

/// The tenant that a request is made to, with its quotas. The nil id stands for the installation.
#[derive(Clone, Copy, Default)]
pub(crate) struct Host {
    pub(super) tenant: Uuid,
    pub(super) limits: Limits,
}

/// Each has the tenant's whole quota of requests to itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Door {
    Sites,
    /// Logins and OpenID Connect's requests on the public routes, where they succeed.
    Public,
    Tokens,
}

/// What is counted for something that the broker has recognised, with the id of that thing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Event {
    Request(Uuid, Door),
    /// A code or a refresh, by session.
    Grant(Uuid),
    /// By tenant.
    SigningKeyRevocation(Uuid),
    VaultRead(Uuid),
    VaultWrite(Uuid),
    /// A line in the log about a site or the installation.
    Warning(Uuid),
}

/// What is counted for an address.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Visit {
    /// By tenant.
    Request(Uuid),
    /// By site.
    SignUp(Uuid),
    WrongVaultToken,
}

pub(super) struct Rates {
    events: Meter<Event>,
    /// Strangers can overflow a meter, so theirs is a separate one.
    visits: Meter<(Visit, IpAddr)>,
    /// By account, for tenants with a quota.
    users: Meter<Uuid>,
    stranger_requests_per_minute: u32,
}

fn throttled(detail: String, wait: Duration) -> Error {
    Code::Throttled.because(detail).with(Extra::RetryAfter(wait))
}

/// Makes the running request this party's, unless the party already has its share of the listener.
pub(super) fn work_for(party: Party) -> Result<()> {
    if party.take_over() { Ok(()) } else { Err(Error::overloaded("The broker has too many requests in flight.")) }
}

impl Host {
    fn quota(self) -> Rate {
        Rate { most: self.limits.requests_per_minute.unwrap_or(u32::MAX), within: MINUTE }
    }

    fn assured(self) -> Rate {
        Rate { most: self.quota().most.min(ASSURED), within: MINUTE }
    }

    fn over_quota(self, wait: Duration) -> Error {
        let most = self.quota().most;
        throttled(format!("The tenant's quota is {most} requests a minute. Wait, or ask an operator for more."), wait)
    }
}

impl Rates {
    pub(super) fn new(stranger_requests_per_minute: u32) -> Self {
        Self {
            events: Meter::default(),
            visits: Meter::default(),
            users: Meter::default(),
            stranger_requests_per_minute,
        }
    }

    /// Admits a request that is the tenant's own, and counts it against the tenant's quota.
    pub(super) fn admit_own(&self, host: Host, door: Door) -> Result<()> {
        work_for(Party::Tenant(host.tenant))?;
        self.count_own(host, door)
    }

    pub(super) fn count_own(&self, host: Host, door: Door) -> Result<()> {
        let counted = self.events.count(Event::Request(host.tenant, door), host.quota(), clock::now());
        counted.map(drop).map_err(|wait| host.over_quota(wait))
    }

    /// Counts what a user has done on the public routes.
    pub(super) fn count_user(&self, host: Host, account: Uuid) -> Result<()> {
        let has_quota = host.limits.requests_per_minute.is_some();
        let is_assured = has_quota && self.users.count(account, host.assured(), clock::now()).is_ok();
        self.count_own(host, Door::Public).or_else(|error| if is_assured { Ok(()) } else { Err(error) })
    }

    /// Admits a known device's login. Only a success is counted, or a device that is shut out could spend the quota.
    pub(super) fn admit_known_device(&self, host: Host, account: Uuid) -> Result<()> {
        work_for(Party::Tenant(host.tenant))?;
        let requests = Event::Request(host.tenant, Door::Public);
        let assured = self.users.check(&account, host.assured(), clock::now());
        assured
            .or_else(|_| self.events.check(&requests, host.quota(), clock::now()))
            .map_err(|wait| host.over_quota(wait))
    }

    /// Admits a request that proves nothing. It counts for its address alone, so it takes nothing from anybody else.
    pub(super) fn admit_stranger(&self, host: Host, address: IpAddr) -> Result<()> {
        self.count_stranger(host, address)?;
        work_for(Party::Strangers(host.tenant))
    }

    pub(super) fn count_stranger(&self, host: Host, address: IpAddr) -> Result<()> {
        let rate = Rate { most: host.quota().most.min(self.stranger_requests_per_minute), within: MINUTE };
        self.count_visit(Visit::Request(host.tenant), address, rate, "requests")
    }

    /// `what` names the visits, in the plural, for the refusal.
    pub(super) fn count_visit(&self, visit: Visit, address: IpAddr, rate: Rate, what: &str) -> Result<()> {
        let counted = self.visits.count((visit, guard::network(address)), rate, clock::now());
        counted.map(drop).map_err(|wait| too_many_visits(what, wait))
    }

    pub(super) fn check_visit(&self, visit: Visit, address: IpAddr, rate: Rate, what: &str) -> Result<()> {
        let checked = self.visits.check(&(visit, guard::network(address)), rate, clock::now());
        checked.map_err(|wait| too_many_visits(what, wait))
    }

    /// `what` names the events, in the plural, for the refusal.
    pub(super) fn count(&self, event: Event, rate: Rate, what: &str) -> Result<()> {
        let (most, minutes) = (rate.most, rate.within.as_secs() / 60);
        let refusal = |wait| throttled(format!("The limit is {most} {what} in {minutes} minutes. Wait a while."), wait);
        self.events.count(event, rate, clock::now()).map(drop).map_err(refusal)
    }

    /// This minute's requests at the tenant's busiest door.
    pub(super) fn busiest(&self, tenant: Uuid) -> u32 {
        let requests = |door| self.events.events(&Event::Request(tenant, door), clock::now());
        [Door::Sites, Door::Public, Door::Tokens].into_iter().map(requests).max().unwrap_or(0)
    }

    pub(super) fn forget_closed(&self) {
        self.events.forget_closed(clock::now());
        self.visits.forget_closed(clock::now());
        self.users.forget_closed(clock::now());
    }
}

fn too_many_visits(what: &str, wait: Duration) -> Error {
    throttled(format!("Too many {what} have come from this address. Wait a while, and try again."), wait)
}

impl super::Broker {
    /// Admits a visitor who reads something public about a site.
    pub(crate) fn admit_stranger(&self, host: Host, address: IpAddr) -> Result<()> {
        self.rates.admit_stranger(host, address)
    }

    /// Counts a request under a tenant's issuer against its address, unless it turned out to be the tenant's own.
    /// Only looking its code, token or cookie up can tell the two apart, so this comes after that.
    pub(crate) async fn count_if_stranger(&self, tenant: Uuid, address: IpAddr) -> Result<()> {
        if Party::current() == Party::Tenant(tenant) {
            return Ok(());
        }
        // Otherwise each made-up id would get a limit of its own, and take room in the meter.
        let host = match self.store.get::<Tenant>(tenant).await? {
            Some(_) => Host { tenant, limits: self.store.limits(tenant).await? },
            None => Host::default(),
        };
        self.rates.count_stranger(host, address)
    }
}
