//! Who depends on each key, and what a rotation or a change of policy would do to them.

use super::Rotation;
use super::plan::Plan;
use crate::broker::base::{Access, LiveSite, Read, Result};
use crate::protocol::forecast::{Cohort, Shift, Terminations};
use crate::protocol::policy::Policy;
use crate::protocol::schedule::Schedule;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::{KeyAge, Status};

pub(crate) struct KeyView {
    pub(crate) generation: i64,
    pub(crate) index: usize,
    pub(crate) age: KeyAge,
    pub(crate) created_at: Timestamp,
    /// The accounts in this key's column, and those of them that are held.
    pub(crate) accounts: u64,
    pub(crate) held: u64,
    pub(crate) terminations: Terminations,
    pub(crate) inactive_at: Option<Timestamp>,
    pub(crate) destroyed_at: Option<Timestamp>,
}

pub(crate) struct RotationPreview {
    pub(crate) keys_destroyed: usize,
    pub(crate) terminations: Terminations,
    pub(crate) shift: Shift,
}

pub(crate) struct PolicyPreview {
    pub(crate) policy: Policy,
    pub(crate) keys_destroyed: usize,
    pub(crate) at_once: Terminations,
    /// These accounts are terminated within 30 days, and earlier than under the present policy, but not at once.
    pub(crate) sooner: Terminations,
    pub(crate) to_confirm: Terminations,
    pub(crate) shift: Shift,
    pub(crate) next_rotation_at: Option<Timestamp>,
    pub(crate) keys: Vec<KeyView>,
}

/// The first `kept` keys of the array, with their dates under `schedule`.
fn key_views(
    site: &LiveSite,
    kept: usize,
    schedule: &Schedule<'_>,
    cohorts: &[Cohort],
    now: Timestamp,
) -> Vec<KeyView> {
    let array = site.generations();
    let views = site.array().take(kept).enumerate().map(|(index, key)| {
        let age = KeyAge::at(index, schedule.policy);
        let column = || cohorts.iter().filter(|cohort| cohort.holding.column(&array) == Some(index));
        let held = column().filter(|cohort| cohort.standing.status == Status::Held);
        KeyView {
            generation: key.generation,
            index,
            age,
            created_at: key.created_at,
            accounts: column().map(|cohort| cohort.accounts).sum(),
            held: held.map(|cohort| cohort.accounts).sum(),
            terminations: Terminations::of(cohorts, &array, |doomed| doomed == index),
            inactive_at: schedule.deactivates(index, now).filter(|_| age != KeyAge::Inactive),
            destroyed_at: schedule.destroys(index, now),
        }
    });
    views.collect()
}

impl Rotation {
    pub(crate) async fn key_array(&self, access: &Access<Read>) -> Result<Vec<KeyView>> {
        let (site, now) = (access.site(), self.clock.now());
        let cohorts = self.store.accounts(site.id).cohorts(i64::MAX, now).await?;
        Ok(key_views(site, site.array().count(), &site.schedule(), &cohorts, now))
    }

    pub(crate) async fn preview_rotation(&self, access: &Access<Read>) -> Result<RotationPreview> {
        let (site, now) = (access.site(), self.clock.now());
        let (array, cohorts) = (site.generations(), self.store.accounts(site.id).cohorts(i64::MAX, now).await?);
        let kept = site.kept_by_rotation();
        let moved = |index| (index < kept).then_some(index + 1);
        Ok(RotationPreview {
            keys_destroyed: site.array().skip(kept).count(),
            terminations: Terminations::of(&cohorts, &array, |index| index >= kept),
            shift: Shift::of(&cohorts, &array, [&site.policy; 2], moved, now),
        })
    }

    pub(crate) async fn preview_policy(
        &self,
        access: &Access<Read>,
        edit: impl Fn(&mut Policy),
    ) -> Result<PolicyPreview> {
        let (site, now) = (access.site(), self.clock.now());
        let plan = Plan::new(site, &edit, now)?;
        let (old, new) = plan.schedules();
        let (array, cohorts) = (site.generations(), self.store.accounts(site.id).cohorts(i64::MAX, now).await?);
        let is_cut = |index| old.change_cuts(&new, index);
        let is_hastened = |index| !is_cut(index) && old.change_hastens(&new, index, now);
        let keys_destroyed = (0..site.array().count()).filter(|index| is_cut(*index)).count();
        let moved = |index| (!is_cut(index)).then_some(index);
        Ok(PolicyPreview {
            policy: plan.policy.clone(),
            keys_destroyed,
            at_once: Terminations::of(&cohorts, &array, is_cut),
            sooner: Terminations::of(&cohorts, &array, is_hastened),
            to_confirm: Terminations::of(&cohorts, &array, |index| old.change_dooms(&new, index, now)),
            shift: Shift::of(&cohorts, &array, [old.policy, new.policy], moved, now),
            next_rotation_at: new.next,
            keys: key_views(site, site.array().count() - keys_destroyed, &new, &cohorts, now),
        })
    }
}
