//! Where accounts stand in a site's array, and what a change to the array or the policy does to them.
//! Every count, preview and request for consent comes from here.

use super::policy::Policy;
use super::time::Timestamp;
use super::verdict::{KeyAge, Refusal, Standing, Status};

/// The generations of a site's Secret keys.
#[derive(Clone, Debug)]
pub(crate) struct Array {
    /// Newest first. After a restore there may be gaps.
    pub(crate) generations: Vec<i64>,
    /// The highest generation that the site has ever had.
    pub(crate) highest: i64,
}

impl Array {
    /// A generation above the highest was added after this array was read, so it is the current one.
    fn index(&self, generation: i64) -> Option<usize> {
        self.generations.iter().position(|own| *own == generation).or((generation > self.highest).then_some(0))
    }
}

/// The newest generation that an account has proved, and the newest that it was issued.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Holding {
    pub(crate) proved: i64,
    pub(crate) issued: i64,
}

impl Holding {
    /// The index of the issued key or, if that one alone was lost, of the proved key. `None` if both are gone.
    pub(crate) fn column(self, array: &Array) -> Option<usize> {
        array.index(self.issued).or_else(|| array.index(self.proved))
    }
}

/// Accounts that are alike in all that a forecast looks at.
pub(crate) struct Cohort {
    pub(crate) holding: Holding,
    pub(crate) standing: Standing,
    /// An account that still has its password is neither terminated nor shut out through its key.
    pub(crate) has_password: bool,
    pub(crate) accounts: u64,
}

/// What destroying some keys costs.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Terminations {
    /// Accounts that lose the newest key that they were issued.
    pub(crate) will: u64,
    /// Accounts that lose only the newest key that they proved. Their owners may never have saved the newer one.
    pub(crate) may: u64,
}

impl Terminations {
    /// `is_doomed` takes a key's index.
    pub(crate) fn of(cohorts: &[Cohort], array: &Array, is_doomed: impl Fn(usize) -> bool) -> Self {
        let mut count = Self::default();
        for cohort in cohorts.iter().filter(|cohort| !cohort.has_password) {
            if cohort.holding.column(array).is_some_and(&is_doomed) {
                count.will += cohort.accounts;
            } else if array.index(cohort.holding.proved).is_some_and(&is_doomed) {
                count.may += cohort.accounts;
            }
        }
        count
    }

    /// The number that an admin must confirm.
    pub(crate) fn sum(self) -> u64 {
        self.will + self.may
    }
}

/// What a change does at once to the accounts whose keys it keeps.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Shift {
    pub(crate) made_inactive: u64,
    pub(crate) made_active: u64,
    /// Accounts that could log in, and then get `key_expired`.
    pub(crate) shut_out: u64,
    /// Those of `shut_out` that are held, which no reinstatement lets in.
    pub(crate) held_shut_out: u64,
}

impl Shift {
    /// `moved` takes a key's index, and gives its index after the change, or `None` if it is destroyed.
    pub(crate) fn of(
        cohorts: &[Cohort],
        array: &Array,
        [old, new]: [&Policy; 2],
        moved: impl Fn(usize) -> Option<usize>,
        now: Timestamp,
    ) -> Self {
        let mut shift = Self::default();
        for Cohort { holding, standing, has_password, accounts } in cohorts {
            let Some((from, to)) = holding.column(array).and_then(|from| Some((from, moved(from)?))) else { continue };
            match (KeyAge::at(from, old) == KeyAge::Inactive, KeyAge::at(to, new) == KeyAge::Inactive) {
                (false, true) => shift.made_inactive += accounts,
                (true, false) => shift.made_active += accounts,
                _ => {}
            }
            let could_log_in = standing.verdict(from, old, now).is_ok();
            if could_log_in && !has_password && standing.verdict(to, new, now) == Err(Refusal::KeyExpired) {
                shift.shut_out += accounts;
                shift.held_shut_out += if standing.status == Status::Held { *accounts } else { 0 };
            }
        }
        shift
    }
}
