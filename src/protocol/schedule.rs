//! When rotations fall, and which keys they destroy.

use std::time::Duration;

use super::policy::Policy;
use super::time::{Timestamp, days};

/// How far ahead a shorter interval is checked for terminations.
const HORIZON: Duration = days(30);

/// The next rotation under `policy`, for an array whose newest key was made at `rotated_at`.
pub(crate) fn next_rotation(policy: &Policy, rotated_at: Timestamp, now: Timestamp) -> Option<Timestamp> {
    policy.rotation_interval().map(|interval| rotated_at.min(now) + interval)
}

/// A policy, with the rotation that it has coming.
#[derive(Clone, Copy)]
pub(crate) struct Schedule<'a> {
    pub(crate) policy: &'a Policy,
    pub(crate) next: Option<Timestamp>,
}

impl Schedule<'_> {
    /// When the key now at `index` is destroyed; `None` if rotation is manual.
    pub(crate) fn destroys(&self, index: usize, now: Timestamp) -> Option<Timestamp> {
        self.reaches(index, self.policy.max_keys, now)
    }

    /// When the key now at `index` becomes inactive; `None` if rotation is manual.
    pub(crate) fn deactivates(&self, index: usize, now: Timestamp) -> Option<Timestamp> {
        self.reaches(index, self.policy.max_active_keys, now)
    }

    fn reaches(&self, index: usize, place: u32, now: Timestamp) -> Option<Timestamp> {
        // A key that is past the place already, as in an over-long array, is dealt with by the next rotation.
        let later_rotations = place.saturating_sub(u32::try_from(index).unwrap_or(u32::MAX)).saturating_sub(1);
        // An overdue rotation happens once, now, however many intervals were missed.
        Some(self.next?.max(now) + self.policy.rotation_interval()? * later_rotations)
    }

    /// Whether replacing this schedule with `new` destroys the key at `index` at once.
    pub(crate) fn change_cuts(&self, new: &Schedule<'_>, index: usize) -> bool {
        new.policy.max_keys < self.policy.max_keys && index >= new.policy.max_keys as usize
    }

    /// Whether replacing this schedule with `new` brings the end of the key at `index` forward, to within 30 days.
    pub(crate) fn change_hastens(&self, new: &Schedule<'_>, index: usize, now: Timestamp) -> bool {
        let before = self.destroys(index, now);
        new.destroys(index, now).is_some_and(|at| at <= now + HORIZON && before.is_none_or(|before| at < before))
    }

    /// Whether replacing this schedule with `new` needs consent for the key at `index`.
    pub(crate) fn change_dooms(&self, new: &Schedule<'_>, index: usize, now: Timestamp) -> bool {
        let is_rescheduled =
            self.next.is_none() || new.policy.rotation_interval_days != self.policy.rotation_interval_days;
        self.change_cuts(new, index) || (is_rescheduled && self.change_hastens(new, index, now))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn doomed(old: (Option<u32>, u32), new: (Option<u32>, u32)) -> Vec<usize> {
        let now = Timestamp::EPOCH + days(1000);
        let policy =
            |(rotation_interval_days, max_keys)| Policy { rotation_interval_days, max_keys, ..Policy::default() };
        let (old, new) = (policy(old), policy(new));
        let schedule = |policy| Schedule { policy, next: next_rotation(policy, now - days(1), now) };
        (0..old.max_keys as usize).filter(|index| schedule(&old).change_dooms(&schedule(&new), *index, now)).collect()
    }

    #[test]
    fn a_change_dooms_only_the_keys_whose_end_it_brings_forward() {
        assert_eq!(doomed((Some(30), 6), (Some(30), 4)), [4, 5]);
        // Three rotations now fall within 30 days. Index 5 was due in 29 days, and goes in 9.
        assert_eq!(doomed((Some(30), 6), (Some(10), 6)), [3, 4, 5]);
        assert_eq!(doomed((None, 6), (Some(10), 6)), [3, 4, 5]);
        assert_eq!(doomed((Some(30), 6), (Some(1), 6)), [0, 1, 2, 3, 4, 5]);
        assert_eq!(doomed((Some(10), 6), (Some(30), 8)), [0; 0]);
        assert_eq!(doomed((Some(10), 6), (None, 6)), [0; 0]);
    }
}
