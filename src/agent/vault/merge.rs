//! Joining two copies of a keyring. The newest key of a credential that may still work is never dropped.

use std::collections::HashSet;

use serde::Serialize;
use sha2::{Digest, Sha256};

use crate::agent::contents::{Contents, REMOVALS};
use crate::agent::slot::Slot;
use crate::agent::unlocker::PublicKey;
use crate::agent::vault_link::VaultLink;
use crate::agent::{Error, Kind};
use crate::protocol::base64url;
use crate::protocol::time::Timestamp;

/// A key that now has another slot number.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub(crate) struct Moved {
    pub(crate) from: u16,
    pub(crate) to: u16,
}

impl Contents {
    /// Covers what is worth a version. A plain login changes none of it, and so tells the vault nothing.
    pub(in crate::agent) fn digest(&self) -> String {
        let mut slots: Vec<&Slot> = self.slots.iter().collect();
        slots.sort_by_key(|slot| slot.number);
        let add = |hash: Sha256, slot: &Slot| {
            hash.chain_update(slot.number.to_be_bytes()).chain_update(slot.lineage).chain_update(slot.key.expose())
        };
        let mut hash = slots.into_iter().fold(Sha256::new(), add);
        let unlockers: Vec<PublicKey> = self.unlockers().iter().map(|it| it.public).collect();
        for (mark, mut keys) in [(1, unlockers), (2, self.retired.clone())] {
            keys.sort_by_cached_key(|key| base64url::encode(key.0));
            hash = keys.iter().fold(hash, |hash, key| hash.chain_update([mark]).chain_update(key.0));
        }
        base64url::encode(hash.finalize())
    }

    /// Takes in the slots of the vault's copy, whose numbers and link prevail, so that all devices converge.
    pub(in crate::agent) fn merge(&mut self, theirs: &Self) -> Result<Vec<Moved>, Error> {
        self.check_same(theirs)?;
        let mut slots = theirs.slots.clone();
        let mut homeless = Vec::new();
        for ours in &self.slots {
            let is_blank = self.kind == Kind::Blank;
            if let Some(slot) = slots.iter_mut().find(|slot| slot.lineage == ours.lineage) {
                let (likelier, other) = if age(ours) > age(slot) { (ours, &*slot) } else { (&*slot, ours) };
                if other.key != likelier.key {
                    homeless.push(Slot { number: slot.number, ..other.clone() }.into_rival());
                }
                *slot = joined(likelier, ours, slot);
            } else if is_blank && theirs.slots.iter().any(|slot| slot.replaces == ours.lineage) {
                // The user overwrote it on another device.
            } else if let Some(slot) = slots.iter_mut().find(|slot| is_blank && slot.lineage == ours.replaces) {
                *slot = Slot { number: slot.number, ..ours.clone() };
            } else {
                homeless.push(ours.clone());
            }
        }
        slots.append(&mut homeless);
        let dead = dead(&slots);
        let in_turn = (0..REMOVALS).flat_map(|at| [theirs.removed.get(at), self.removed.get(at)]).flatten();
        let mut seen = HashSet::new();
        let removed: Vec<_> = in_turn.filter(|it| seen.insert(it.0)).take(REMOVALS).copied().collect();
        let is_removed = |slot: &Slot| slot.label.is_some() && removed.iter().any(|it| it.0 == slot.credential());
        slots.retain(|slot| !dead.contains(&slot.lineage) && !is_removed(slot));

        let before = self.slots.clone();
        self.settle(slots, &theirs.superseded)?;
        self.removed = removed;
        let moved = self.places(&before).filter(|it| it.from != it.to).collect();
        self.unknown.fill_from(&theirs.unknown);
        self.vault =
            theirs.vault.clone().map(|link| VaultLink { synced: theirs.digest(), ..link }).or(self.vault.take());
        Ok(moved)
    }

    /// Adds the keys that only `earlier` has. One of a credential that is still here becomes a rival. Any other starts
    /// a lineage, or the next merge would drop it again.
    pub(in crate::agent) fn revive(&mut self, earlier: &Self) -> Result<Vec<Moved>, Error> {
        self.check_same(earlier)?;
        let revived = |old: &Slot| match self.slots.iter().any(|slot| slot.lineage == old.credential()) {
            true => old.clone().into_rival(),
            false => old.clone().into_unrelated(),
        };
        let is_lost = |old: &&Slot| self.slots.iter().all(|slot| slot.key != old.key);
        let lost: Vec<Slot> = earlier.slots.iter().filter(is_lost).map(revived).collect();
        self.settle([self.slots.as_slice(), &lost].concat(), &[])?;
        Ok(self.places(&lost).collect())
    }

    /// Where these slots are now. A login finds rivals by itself, so their numbers are not told.
    fn places(&self, before: &[Slot]) -> impl Iterator<Item = Moved> {
        before.iter().filter(|old| !old.is_rival()).filter_map(|old| {
            Some(Moved { from: old.number, to: self.slots.iter().find(|slot| slot.lineage == old.lineage)?.number })
        })
    }

    pub(super) fn check_same(&self, other: &Self) -> Result<(), Error> {
        if self.id != other.id || self.kind != other.kind {
            return Err(Error::Unsuitable(
                "the vault holds a different keyring, and two keyrings never merge; fetch it to another file".into(),
            ));
        }
        let [ours, theirs] = [self, other].map(|copy| copy.vault.as_ref().map(|link| &link.number));
        if self.is_version_2() && other.is_version_2() && ours != theirs {
            return Err(Error::Unsuitable(
                "this copy of the keyring has another vault, and the two never merge; fetch it to another file".into(),
            ));
        }
        Ok(())
    }
}

/// A guess at which of two keys is newer. It decides only which is tried first.
fn age(slot: &Slot) -> (Option<Timestamp>, u64) {
    (slot.label.as_ref().map(|label| label.issued_at), slot.revision)
}

/// The `likelier` of two copies of a slot, at the vault's number, with this device's token and the later login.
fn joined(likelier: &Slot, ours: &Slot, theirs: &Slot) -> Slot {
    let mut slot = Slot { number: theirs.number, ..likelier.clone() };
    if let (Some(label), Some(ours), Some(theirs)) = (&mut slot.label, &ours.label, &theirs.label) {
        label.last_login_at = ours.last_login_at.max(theirs.last_login_at);
        label.device = ours.device.clone().or_else(|| theirs.device.clone());
    }
    slot
}

/// The lineages that a labelled slot which has logged in was enrolled over.
fn dead(slots: &[Slot]) -> HashSet<[u8; 16]> {
    let account = |slot: &Slot| slot.label.as_ref().map(|label| (label.site_id, label.user.clone()));
    let mut dead = HashSet::new();
    for proved in slots.iter().filter(|slot| slot.label.as_ref().is_some_and(|label| label.last_login_at.is_some())) {
        let mut next = proved.replaces;
        while let Some(old) = slots.iter().find(|old| old.lineage == next && account(old) == account(proved)) {
            if old.lineage == proved.lineage || !dead.insert(old.lineage) {
                break;
            }
            next = old.replaces;
        }
    }
    dead
}
