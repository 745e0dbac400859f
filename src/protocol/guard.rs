//! The guard against guessing: who may have a verdict now, and what a verdict does to the counts.

use std::net::{IpAddr, Ipv6Addr};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::time::{Timestamp, days};

pub(crate) const DEVICE_LIFETIME: Duration = days(180);
pub(crate) const GRANT_LIFETIME: Duration = Duration::from_secs(15 * 60);
const ADDRESS_WINDOW: Duration = Duration::from_secs(10 * 60);
const FIRST_TRUST: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    pub(crate) max_trust: u32,
    pub(crate) work_after_failures: u32,
    pub(crate) work_bits: u32,
    pub(crate) max_work_bits: u32,
    pub(crate) wait_after_failures: u32,
    pub(crate) max_wait_minutes: u32,
    pub(crate) address_failure_limit: Option<u32>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            max_trust: 5,
            work_after_failures: 3,
            work_bits: 16,
            max_work_bits: 22,
            wait_after_failures: 10,
            max_wait_minutes: 60,
            address_failure_limit: Some(60),
        }
    }
}

/// Names a counter. It is a keyed hash, so the database shows no typed name and no address.
pub(crate) type CounterKey = [u8; 16];

/// A stranger's or an address's failures, or a device's trust. An expired counter is no counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Counter {
    pub(crate) count: u32,
    pub(crate) changed_at: Timestamp,
    pub(crate) expires_at: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lane {
    /// Counted by identifier, whether or not it has an account. `work` is in bits.
    Stranger {
        work: u32,
    },
    Device,
    /// A device token that is good for one verdict.
    Grant,
    /// No guess at a credential: only the address and the one-time value are checked.
    Uncounted,
}

/// Why an attempt gets no verdict. None of these says anything of the guess, or counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hold {
    /// An earlier attempt's verdict could change the answer: ask again shortly.
    Busy,
    Throttled(Duration),
    Work(u32),
    /// The device token has no trust left, so its holder is a stranger.
    Void,
    /// The challenge or ticket has had its verdict.
    Spent,
}

impl Settings {
    /// Decides from the lane's own counter.
    pub(crate) fn admit(&self, lane: Lane, counter: Option<Counter>, now: Timestamp) -> Result<(), Hold> {
        let work = match lane {
            Lane::Device | Lane::Grant if counter.is_some_and(|trust| trust.count == 0) => return Err(Hold::Void),
            Lane::Device | Lane::Grant | Lane::Uncounted => return Ok(()),
            Lane::Stranger { work } => work,
        };
        let (failures, last) = counter.map_or((0, now), |counter| (counter.count, counter.changed_at));
        // min(2^(f − 10), 60) minutes since the last verdict
        if let Some(excess) = failures.checked_sub(self.wait_after_failures) {
            let wait = Duration::from_secs(60) * 2u32.saturating_pow(excess).min(self.max_wait_minutes);
            if now < last + wait {
                return Err(Hold::Throttled((last + wait).since(now)));
            }
        }
        // min(16 + f − 3, 22) bits
        let excess = failures.checked_sub(self.work_after_failures);
        match excess.map(|excess| self.work_bits.saturating_add(excess).min(self.max_work_bits)) {
            Some(bits) if work < bits => Err(Hold::Work(bits)),
            _ => Ok(()),
        }
    }

    /// Decides from an address's failures, and from its attempts that still await their verdict.
    pub(crate) fn admit_address(&self, counter: Option<Counter>, pending: u32, now: Timestamp) -> Result<(), Hold> {
        let limit = self.address_failure_limit.unwrap_or(u32::MAX);
        match counter {
            Some(counter) if counter.count >= limit => Err(Hold::Throttled(counter.expires_at.since(now))),
            _ if counter.map_or(0, |counter| counter.count).saturating_add(pending) >= limit => Err(Hold::Busy),
            _ => Ok(()),
        }
    }

    /// The lane's counter after a verdict.
    pub(crate) fn count(&self, lane: Lane, before: Option<Counter>, is_in: bool, now: Timestamp) -> Option<Counter> {
        let counter = |count, lifetime| Some(Counter { count, changed_at: now, expires_at: now + lifetime });
        let or = |absent| before.map_or(absent, |counter| counter.count);
        // Trust outlives every token that names it, or a void token would come back to life.
        let trust = |count| counter(count, DEVICE_LIFETIME + days(1));
        match (lane, is_in) {
            (Lane::Stranger { .. }, true) | (Lane::Uncounted, _) => None,
            (Lane::Stranger { .. }, false) => counter(or(0).saturating_add(1), days(1)),
            (Lane::Device, true) => trust((or(FIRST_TRUST) + 1).min(self.max_trust)),
            (Lane::Device, false) => trust(or(FIRST_TRUST).min(self.max_trust).saturating_sub(1)),
            (Lane::Grant, _) => counter(0, days(1)),
        }
    }

    /// What a stranger's count of `failures` newly brings on, if anything.
    pub(crate) fn escalation(&self, failures: u32) -> Option<&'static str> {
        if failures == self.wait_after_failures {
            Some("wait")
        } else {
            (failures == self.work_after_failures).then_some("work")
        }
    }
}

/// The counter of a device that its owner has ended. It outlives every token that names the device.
pub(crate) fn no_trust(now: Timestamp) -> Counter {
    Counter { count: 0, changed_at: now, expires_at: now + DEVICE_LIFETIME + days(1) }
}

/// An address's counter with a failure added, or, for a negative `change`, forgiven.
pub(crate) fn count_address(before: Option<Counter>, change: i32, now: Timestamp) -> Option<Counter> {
    let window = before.unwrap_or(Counter { count: 0, changed_at: now, expires_at: now + ADDRESS_WINDOW });
    let count = window.count.saturating_add_signed(change);
    (count > 0).then_some(Counter { count, changed_at: now, ..window })
}

/// The address that is counted: IPv4 whole, IPv6 by its /64, which one customer holds entire.
pub(crate) fn network(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        address @ IpAddr::V4(_) => address,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NOW: Timestamp = Timestamp::EPOCH;

    #[test]
    fn a_stranger_pays_by_the_table() {
        let settings = Settings::default();
        let minutes = |count: u64| Err(Hold::Throttled(Duration::from_secs(60 * count)));
        for (failures, at_once, an_hour_later) in [
            (2, Ok(()), Ok(())),
            (3, Err(Hold::Work(16)), Err(Hold::Work(16))),
            (4, Err(Hold::Work(17)), Err(Hold::Work(17))),
            (9, Err(Hold::Work(22)), Err(Hold::Work(22))),
            (10, minutes(1), Err(Hold::Work(22))),
            (15, minutes(32), Err(Hold::Work(22))),
            (16, minutes(60), Err(Hold::Work(22))),
            (u32::MAX, minutes(60), Err(Hold::Work(22))),
        ] {
            let counter = Some(Counter { count: failures, changed_at: NOW, expires_at: NOW + days(1) });
            let later = NOW + Duration::from_secs(3600);
            assert_eq!(settings.admit(Lane::Stranger { work: 15 }, counter, NOW), at_once, "{failures}");
            assert_eq!(settings.admit(Lane::Stranger { work: 15 }, counter, later), an_hour_later, "{failures}");
            assert_eq!(settings.admit(Lane::Stranger { work: 22 }, counter, later), Ok(()), "{failures}");
        }
    }

    #[test]
    fn trust_rises_to_its_cap_and_falls_to_void() {
        let settings = Settings::default();
        let (mut counter, mut seen) = (None, Vec::new());
        for is_in in [true, true, true, true, false, false, false, false, false] {
            assert_eq!(settings.admit(Lane::Device, counter, NOW), Ok(()));
            counter = settings.count(Lane::Device, counter, is_in, NOW);
            seen.push(counter.unwrap().count);
        }
        assert_eq!(seen, [3, 4, 5, 5, 4, 3, 2, 1, 0]);
        assert_eq!(settings.admit(Lane::Device, counter, NOW), Err(Hold::Void));
    }

    #[test]
    fn ipv6_counts_by_its_first_half_and_mapped_ipv4_as_itself() {
        let network = |text: &str| network(text.parse().unwrap()).to_string();
        assert_eq!(network("2001:db8:1:2:3:4:5:6"), "2001:db8:1:2::");
        assert_eq!(network("::ffff:192.0.2.7"), "192.0.2.7");
    }
}
