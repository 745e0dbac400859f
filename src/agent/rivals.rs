//! Which keys of one credential a keyring keeps.
//!
//! A key does not show its generation, and neither a device's clock nor its count of renewals tells it. Only a login
//! does: the key that it leaves is at least as new as every key that the device held before. The keyring remembers
//! those as superseded, and drops no others. A second key that is not known to be older stays, as a *rival*.

use std::collections::HashSet;

use super::contents::Contents;
use super::slot::Slot;
use super::{Error, Kind};
use crate::protocol::{base64url, hash_frame, random};

/// How many superseded keys are remembered. A forgotten one can come back as a rival, which loses nothing.
const REMEMBERED: usize = 512;

impl Slot {
    /// Names the key without giving it away. It says nothing of the slot that held it.
    pub(super) fn fingerprint(&self) -> String {
        base64url::encode(&hash_frame(&[b"halfkey/1 superseded key", self.key.expose()])[..8])
    }
}

impl Contents {
    /// Makes `slots` this keyring's, without the rivals that are decided once it knows `superseded` too.
    /// If that fails, nothing has changed.
    pub(super) fn settle(&mut self, slots: Vec<Slot>, superseded: &[String]) -> Result<(), Error> {
        let known: HashSet<&String> = superseded.iter().chain(&self.superseded).collect();
        let is_old = |slot: &Slot| known.contains(&slot.fingerprint());
        let (mut rivals, mut slots): (Vec<_>, Vec<_>) = slots.into_iter().partition(Slot::is_rival);
        rivals.sort_by_key(is_old);
        for rival in rivals {
            let is_held = slots.iter().any(|slot| slot.credential() == rival.credential() && slot.key == rival.key);
            // A rival ends with its slot, when that is overwritten or its account is enrolled again.
            let Some(slot) = slots.iter_mut().find(|slot| slot.lineage == rival.credential()) else { continue };
            match (is_old(slot), is_old(&rival)) {
                (true, false) => (slot.key, slot.revision) = (rival.key, slot.revision.max(rival.revision)),
                (false, true) => {}
                // If every key is said to be superseded, the copies contradict each other, and all stay.
                _ => slots.extend((!is_held).then_some(rival)),
            }
        }
        self.slots = housed(slots)?;
        self.remember(superseded);
        // A refusal would mark a blank slot, so it is kept only while that slot has a rival.
        let counts = |slot: &&Slot| slot.label.is_some() || slot.is_rival();
        let open: HashSet<_> = self.slots.iter().filter(counts).flat_map(|it| [it.lineage, it.credential()]).collect();
        self.refused.retain(|it| open.contains(&it.0));
        Ok(())
    }

    /// Both lists have their latest first, so taking from them in turn forgets the oldest of each.
    pub(super) fn remember(&mut self, superseded: &[String]) {
        let mut seen: HashSet<String> = self.slots.iter().map(Slot::fingerprint).collect();
        let in_turn = (0..REMEMBERED).flat_map(|at| [superseded.get(at), self.superseded.get(at)]).flatten();
        let new = in_turn.filter(|print| seen.insert((*print).clone())).cloned();
        // A blank keyring's list is always full, so that its size does not show how much it is used.
        let filling = std::iter::from_fn(|| (self.kind == Kind::Blank).then(random::bytes::<8>));
        self.superseded = new.chain(filling.map(base64url::encode)).take(REMEMBERED).collect();
    }
}

/// The first to claim a number keeps it, and the others get the lowest free ones. In a blank keyring
/// those are past 99, since any lower slot may hold a key.
fn housed(slots: Vec<Slot>) -> Result<Vec<Slot>, Error> {
    let mut taken = HashSet::new();
    let (mut slots, displaced): (Vec<_>, Vec<_>) = slots.into_iter().partition(|slot| taken.insert(slot.number));
    let mut free = (1..=Slot::LAST).filter(|number| !taken.contains(number));
    let full = || Error::Unsuitable("the merged keyring would have over 9,999 slots, so nothing was changed".into());
    for slot in displaced {
        slots.push(Slot { number: free.next().ok_or_else(full)?, ..slot });
    }
    slots.sort_by_key(|slot| slot.number);
    Ok(slots)
}
