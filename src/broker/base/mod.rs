//! What the features share. It uses none of them.

mod access;
mod audit;
pub(super) mod bearer;
mod callers;
mod calls;
mod capacity;
mod cleanup;
mod clock;
mod courier;
mod error;
pub(super) mod keys;
pub(super) mod labels;
mod live_site;
mod locks;
mod login_counts;
mod owner;
mod parts;
mod profile;
mod quotas;
mod rates;
mod signer;

#[cfg(test)]
mod tests;

pub(crate) use access::{Access, Actor, AsOperator, Destroy, Level, Own, Read, SiteCaller, SiteServer, Team, Write};
pub(crate) use audit::{AuditEvent, Author, Rights};
pub(crate) use bearer::BrowserKey;
pub(crate) use callers::{Callers, session_ended};
pub(crate) use calls::{Call, Calls, Event, Receiver};
pub(crate) use capacity::{Capacity, Growth, HsmSpace};
pub(crate) use cleanup::Cleanup;
pub(crate) use clock::Clock;
pub(crate) use courier::{COURIER_REST, Carrier, Courier, UnderWay};
pub(crate) use error::{Check, Code, Error, Extra, Result};
pub(crate) use keys::{InstallationKeys, Keys, NewKey};
pub(crate) use live_site::{Endangered, LiveSite, LiveSites};
pub(crate) use locks::{existing, forget_failures, lock_account, lock_site, lock_tenant};
pub(crate) use login_counts::{LoginCounts, LoginEvent, hour_of};
pub(crate) use owner::Owner;
pub(crate) use parts::Base;
pub(in crate::broker) use profile::PendingAddress;
pub(crate) use profile::{Addressee, Profile};
pub(crate) use quotas::{Cap, OlderAccounts, require_quota};
pub(crate) use rates::{AddressEvent, LimitedEvent, Rates, RequestQuota, TEN_MINUTES, work_for};
pub(crate) use signer::{Jwk, SIGNING_NOTICE, Signer, fits, signing_key};

/// Owns what belongs to the installation and to no tenant.
pub(crate) const INSTALLATION: uuid::Uuid = uuid::Uuid::nil();
