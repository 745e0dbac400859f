//! Which unlockers and which master a keyring has, after a removal or a merge. Nothing that was retired comes back.

use std::collections::HashSet;

use super::merge::Moved;
use crate::agent::Error;
use crate::agent::envelope::FileKey;
use crate::agent::opened::Opened;
use crate::agent::unlocker::{self, MOST_READ, PublicKey, RetiredMaster, Unlocker, UnlockerKind};
use crate::protocol::Secret;

impl Opened {
    /// Takes in the vault's copy. If that fails, nothing has changed.
    pub(in crate::agent) fn merge(&mut self, theirs: &Self) -> Result<Vec<Moved>, Error> {
        if !self.contents.is_version_2() && !theirs.contents.is_version_2() {
            return self.contents.merge(&theirs.contents).inspect(|_| self.key = theirs.key.clone());
        }
        let is_informed = theirs.is_informed_of(self);
        let (mut merged, mut believed) = (self.contents.clone(), theirs.contents.clone());
        if !is_informed {
            believed.removed.clear();
        }
        let moved = merged.merge(&believed)?;

        let (ours, vaults) = (self.contents.unlockers(), theirs.contents.unlockers());
        let mut retired = united([&self.contents.retired, &theirs.contents.retired].into_iter().flatten().copied());
        let suspects = self.suspects(theirs);
        retired.extend(&suspects);
        let mut seen: HashSet<_> = retired.iter().copied().collect();
        let unlockers: Vec<_> = vaults.iter().chain(ours).filter(|it| seen.insert(it.public)).cloned().collect();
        if !unlocker::fit(unlockers.iter().map(Unlocker::outline), MOST_READ) {
            let count = if unlockers.is_empty() { "no" } else { "too many" };
            return Err(Error::Unsuitable(format!(
                "a merge with the vault would leave {count} passkeys, passphrases or codes, so nothing was changed; \
                 compare them on the keyring page"
            )));
        }

        if let (false, Some(link), Some(own)) = (is_informed, &mut merged.vault, &self.contents.vault) {
            // The sheet would give out a passphrase that no longer opens the keyring.
            let is_stale = vaults.iter().any(|it| it.kind == UnlockerKind::Passphrase && retired.contains(&it.public));
            link.no_pin |= own.no_pin;
            link.recovery_key = link.recovery_key.filter(|key| Some(*key) == own.recovery_key && !is_stale);
        }

        let earlier = self.contents.retired_masters.iter().chain(&theirs.contents.retired_masters).map(|it| &it.0);
        let choices = [
            (theirs, is_informed && theirs.contents.is_version_2()),
            (&*self, self.is_informed_of(theirs) && suspects.is_empty()),
        ];
        let is_live = |master: &&Secret| earlier.clone().all(|old| old != *master);
        let mut usable = choices.iter().filter(|(_, will_do)| *will_do).map(|(copy, _)| &copy.key.master);
        let master = usable.find(is_live).cloned().unwrap_or_else(Secret::random);
        let unchosen = [&self.key.master, &theirs.key.master].into_iter().filter(|it| **it != master && is_live(it));
        merged.retired_masters =
            united(unchosen.chain(earlier.clone())).into_iter().cloned().map(RetiredMaster).collect();
        (merged.unlockers, merged.retired) = (Some(unlockers), retired);
        *self = Self { key: FileKey { master, derivation: None }, contents: merged };
        Ok(moved)
    }

    /// Removes the others of `kept`'s kind. A recovery code also ends a version 1 sheet.
    pub(super) fn remove_others(&mut self, kept: PublicKey) -> Result<(), Error> {
        let contents = &mut self.contents;
        let gone = || Error::Unsuitable("another device has just removed the new passphrase or code; try again".into());
        let kind = contents.unlockers().iter().find(|it| it.public == kept).ok_or_else(gone)?.kind;
        let (others, staying): (Vec<_>, _) =
            contents.unlockers().iter().cloned().partition(|it| it.kind == kind && it.public != kept);
        contents.unlockers = Some(staying);
        contents.retired.extend(others.iter().map(|it| it.public));
        if kind == UnlockerKind::Code {
            contents.retired.extend(contents.vault.as_mut().and_then(|link| link.recovery_key.take()));
        }
        if !others.is_empty() {
            let old = std::mem::replace(&mut self.key.master, Secret::random());
            contents.retired_masters.insert(0, RetiredMaster(old));
        }
        Ok(())
    }

    /// What a merge retires: in a restored database, the holder of a removed unlocker could have added these.
    pub(super) fn suspects(&self, theirs: &Self) -> Vec<PublicKey> {
        let own = self.contents.unlockers().iter().map(|it| &it.public);
        let known: HashSet<_> = own.chain(&self.contents.retired).chain(&theirs.contents.retired).collect();
        let added = theirs.contents.unlockers().iter().map(|it| it.public).filter(|it| !known.contains(it));
        added.filter(|_| !theirs.is_informed_of(self)).collect()
    }

    /// Whether this copy knows of every removal that `other` does. Listing them is not enough: after a restore, the
    /// holder of a removed passkey can remove it again. Only a descendant of the real removal has the master that it drew.
    fn is_informed_of(&self, other: &Self) -> bool {
        let descends = self.masters().contains(&other.key.master);
        other.contents.retired.iter().all(|it| descends && self.contents.retired.contains(it))
    }
}

/// Each item once, at its first place.
fn united<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.fold(Vec::new(), |mut all, item| {
        if !all.contains(&item) {
            all.push(item);
        }
        all
    })
}
