//! What a change of policy does to a site's schedule.

use crate::broker::base::{LiveSite, Result};
use crate::protocol::policy::Policy;
use crate::protocol::schedule;
use crate::protocol::schedule::Schedule;
use crate::protocol::time::Timestamp;

/// A site's policy as it would be after a change.
pub(super) struct Plan<'a> {
    pub(super) site: &'a LiveSite,
    pub(super) policy: Policy,
    pub(super) next_rotation_at: Option<Timestamp>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(site: &'a LiveSite, edit: &impl Fn(&mut Policy), now: Timestamp) -> Result<Self> {
        let mut policy = site.policy.0.clone();
        edit(&mut policy);
        policy.check()?;
        let next_rotation_at = if site.is_over_long() {
            // The schedule has been waiting, and must not fall due the moment that it may go on.
            schedule::next_rotation(&policy, now, now)
        } else if policy.rotation_interval_days == site.policy.rotation_interval_days {
            site.next_rotation_at
        } else {
            schedule::next_rotation(&policy, site.array().next().map_or(now, |key| key.created_at), now)
        };
        Ok(Self { site, policy, next_rotation_at })
    }

    /// The schedule before the change, and after it.
    pub(super) fn schedules(&self) -> (Schedule<'_>, Schedule<'_>) {
        // A smaller `max_keys` cuts the array. Under any other that it does not fit, the schedule goes on waiting.
        let (most, length) = (self.policy.max_keys, self.site.array().count());
        let will_run = most < self.site.policy.max_keys || length <= most as usize;
        (self.site.schedule(), Schedule { policy: &self.policy, next: self.next_rotation_at.filter(|_| will_run) })
    }
}
