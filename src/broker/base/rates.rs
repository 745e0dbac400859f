//! How often each caller may do what, counted on this node, and whose share of the broker a request uses.

use std::net::IpAddr;
use std::time::Duration;

use uuid::Uuid;

use super::{Clock, Code, Error, Extra, Result};
use crate::fair::{Party, Rate, RateLimiter};
use crate::protocol::guard;
use crate::store::{Limits, Reach, Site, Store};

const MINUTE: Duration = Duration::from_secs(60);
pub(crate) const TEN_MINUTES: Duration = Duration::from_mins(10);
/// What each account may do in a minute on the public routes once others have spent the quota: a few logins, with
/// their codes and tokens. Anybody may be able to sign up, and must not keep the other users out.
const ASSURED: u32 = 12;

/// The tenant that a request is made to, with its quotas. The nil id stands for the installation.
#[derive(Clone, Copy, Default)]
pub(crate) struct RequestQuota {
    pub(crate) tenant: Uuid,
    pub(crate) limits: Limits,
}

/// Where a tenant's own requests come in. Each interface has the tenant's whole quota of requests to itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Interface {
    SiteApi,
    /// Logins and OpenID Connect's requests on the public routes, where they succeed.
    Public,
    AdminApi,
}

/// What is counted for something that the broker has recognised, with the id of that thing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum LimitedEvent {
    Request(Uuid, Interface),
    /// A code or a refresh, by session.
    Grant(Uuid),
    /// The id is the tenant's.
    SigningKeyRevocation(Uuid),
    /// The id is the tenant's.
    LogoUpload(Uuid),
    /// A user's request for their own account.
    OwnAccount(Uuid),
    /// The id is the account's.
    NewKey(Uuid),
    VaultRead(Uuid),
    VaultWrite(Uuid),
    /// A client's failed request that is put on record. The id is the failure's, or its tenant's.
    Failure(Uuid),
    /// A line in the log about a site or the installation.
    Warning(Uuid),
}

/// What is counted for an address.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum AddressEvent {
    /// The id is the tenant's.
    Request(Uuid),
    /// The id is the site's, as in the next two.
    SignUp(Uuid),
    /// A request for a code by mail.
    Code(Uuid),
    /// A request to recover an e-mail address that this client has not lately named.
    Recovery(Uuid),
    /// The client has lately named the e-mail address with this MAC.
    Named(guard::CounterKey),
    /// A byte by which a vault's newest version grew.
    VaultByte,
}

pub(crate) struct Rates {
    store: Store,
    clock: Clock,
    events: RateLimiter<LimitedEvent>,
    /// Strangers can overflow a limiter, so theirs is a separate one.
    addresses: RateLimiter<(AddressEvent, IpAddr)>,
    /// Each account's requests, for tenants with a quota.
    users: RateLimiter<Uuid>,
    stranger_requests_per_minute: u32,
}

fn throttled(detail: String, wait: Duration) -> Error {
    Code::Throttled.because(detail).with(Extra::RetryAfter(wait))
}

/// Makes the running request this party's, unless the party already has its share of the listener.
pub(crate) fn work_for(party: Party) -> Result<()> {
    if party.take_over() { Ok(()) } else { Err(Error::overloaded("The broker has too many requests in flight.")) }
}

impl RequestQuota {
    fn rate(self) -> Rate {
        Rate { most: self.limits.requests_per_minute.unwrap_or(u32::MAX), within: MINUTE }
    }

    fn assured(self) -> Rate {
        Rate { most: self.rate().most.min(ASSURED), within: MINUTE }
    }

    fn exceeded(self, wait: Duration) -> Error {
        let most = self.rate().most;
        throttled(format!("The tenant's quota is {most} requests a minute. Wait, or ask an operator for more."), wait)
    }
}

impl Rates {
    pub(crate) fn new(store: Store, clock: Clock, stranger_requests_per_minute: u32) -> Self {
        let (events, addresses, users) = Default::default();
        Self { store, clock, events, addresses, users, stranger_requests_per_minute }
    }

    /// Admits a request that is the tenant's own, and counts it against the tenant's quota.
    pub(crate) fn admit_own(&self, quota: RequestQuota, interface: Interface) -> Result<()> {
        work_for(Party::Tenant(quota.tenant))?;
        self.count_own(quota, interface)
    }

    pub(crate) fn count_own(&self, quota: RequestQuota, interface: Interface) -> Result<()> {
        let counted = self.events.count(LimitedEvent::Request(quota.tenant, interface), quota.rate(), self.clock.now());
        counted.map(drop).map_err(|wait| quota.exceeded(wait))
    }

    /// Counts what a user has done on the public routes.
    pub(crate) fn count_user(&self, quota: RequestQuota, account: Uuid) -> Result<()> {
        let has_quota = quota.limits.requests_per_minute.is_some();
        let is_assured = has_quota && self.users.count(account, quota.assured(), self.clock.now()).is_ok();
        self.count_own(quota, Interface::Public).or_else(|error| if is_assured { Ok(()) } else { Err(error) })
    }

    /// Admits a known device's login. Only a success is counted, or a device that is shut out could spend the quota.
    pub(crate) fn admit_known_device(&self, quota: RequestQuota, account: Uuid) -> Result<()> {
        work_for(Party::Tenant(quota.tenant))?;
        let requests = LimitedEvent::Request(quota.tenant, Interface::Public);
        let assured = self.users.check(&account, quota.assured(), self.clock.now());
        assured
            .or_else(|_| self.events.check(&requests, quota.rate(), self.clock.now()))
            .map_err(|wait| quota.exceeded(wait))
    }

    /// Admits a request that proves nothing. It counts for its address alone, so it takes nothing from anybody else.
    pub(crate) fn admit_stranger(&self, quota: RequestQuota, address: IpAddr) -> Result<()> {
        self.count_stranger(quota, address)?;
        work_for(Party::Strangers(quota.tenant))
    }

    /// Counts a request under a tenant's issuer against its address, unless it turned out to be the tenant's own.
    /// Only looking its code, token or cookie up can tell the two apart, so this call comes after the look-up.
    pub(crate) async fn count_if_stranger(&self, tenant: Uuid, address: IpAddr) -> Result<()> {
        if Party::current() == Party::Tenant(tenant) {
            return Ok(());
        }
        // Unknown tenants share one limit, or each made-up id would take room in the limiter.
        let quota = match self.store.tenants(Reach::Tenant(tenant)).get(tenant).await? {
            Some(_) => RequestQuota { tenant, limits: self.store.quota(tenant).limits().await? },
            None => RequestQuota::default(),
        };
        self.count_stranger(quota, address)
    }

    pub(crate) fn count_stranger(&self, quota: RequestQuota, address: IpAddr) -> Result<()> {
        let rate = Rate { most: quota.rate().most.min(self.stranger_requests_per_minute), within: MINUTE };
        self.count_for_address(AddressEvent::Request(quota.tenant), address, rate, "requests")
    }

    /// Allows an address as many of these events as the site allows it failures.
    pub(crate) fn count_as_failures_are(
        &self,
        site: &Site,
        event: AddressEvent,
        address: IpAddr,
        what: &str,
    ) -> Result<()> {
        let rate = site.policy.guard.address_failure_limit.map(|most| Rate { most, within: TEN_MINUTES });
        rate.map_or(Ok(()), |rate| self.count_for_address(event, address, rate, what))
    }

    /// Naming one e-mail address again is free, so a flood at it does not shut out the flooder's neighbours.
    pub(crate) fn count_recovery(&self, site: &Site, address: IpAddr, email: guard::CounterKey) -> Result<()> {
        let named = (AddressEvent::Named(email), guard::network(address));
        if self.addresses.events(&named, self.clock.now()) == 0 {
            self.count_as_failures_are(site, AddressEvent::Recovery(site.id), address, "requests for a recovery")?;
            self.addresses.count(named, Rate { most: 1, within: TEN_MINUTES }, self.clock.now()).ok();
        }
        Ok(())
    }

    /// `what` names the events, in the plural, for the refusal.
    pub(crate) fn count_for_address(&self, event: AddressEvent, address: IpAddr, rate: Rate, what: &str) -> Result<()> {
        self.count_many_for_address(event, 1, address, rate, what)
    }

    pub(crate) fn count_many_for_address(
        &self,
        event: AddressEvent,
        times: u32,
        address: IpAddr,
        rate: Rate,
        what: &str,
    ) -> Result<()> {
        let counted = self.addresses.count_many((event, guard::network(address)), times, rate, self.clock.now());
        counted.map(drop).map_err(|wait| too_many_visits(what, wait))
    }

    /// `what` names the events, in the plural, for the refusal.
    pub(crate) fn count(&self, event: LimitedEvent, rate: Rate, what: &str) -> Result<()> {
        let (most, minutes) = (rate.most, rate.within.as_secs() / 60);
        let refusal = |wait| throttled(format!("The limit is {most} {what} in {minutes} minutes. Wait a while."), wait);
        self.events.count(event, rate, self.clock.now()).map(drop).map_err(refusal)
    }

    /// A fault that lasts is logged once in ten minutes, and not in every round of the upkeep.
    pub(crate) fn may_warn_of(&self, subject: Uuid) -> bool {
        self.events
            .count(LimitedEvent::Warning(subject), Rate { most: 1, within: TEN_MINUTES }, self.clock.now())
            .is_ok()
    }

    /// This minute's requests at the tenant's busiest interface.
    pub(crate) fn busiest(&self, tenant: Uuid) -> u32 {
        let requests = |interface| self.events.events(&LimitedEvent::Request(tenant, interface), self.clock.now());
        [Interface::SiteApi, Interface::Public, Interface::AdminApi].into_iter().map(requests).max().unwrap_or(0)
    }

    pub(crate) fn forget_closed(&self) {
        self.events.forget_closed(self.clock.now());
        self.addresses.forget_closed(self.clock.now());
        self.users.forget_closed(self.clock.now());
    }
}

fn too_many_visits(what: &str, wait: Duration) -> Error {
    throttled(format!("Too many {what} have come from this address. Wait a while, and try again."), wait)
}
