//! Giving a version 2 keyring a new passphrase or recovery code. It is added first, and the others of its kind are
//! removed second, so whatever stops in between leaves both working.

use super::exchange::Change;
use super::merge::Moved;
use crate::agent::derivation::Derivation;
use crate::agent::opened::Hand;
use crate::agent::unlocker::{self, MOST_ADDED, PublicKey, Unlocker, UnlockerKind};
use crate::agent::{Error, Keyring, Passphrase};
use crate::clock;

/// An unlocker that the file has, beside those that it is to replace.
pub(crate) struct Added {
    public: PublicKey,
    hand: Hand,
    moved: Vec<Moved>,
}

impl Keyring {
    /// Syncs, and then saves `hand` as an unlocker. After a failure it has not been added.
    pub(crate) async fn add_unlocker(&mut self, mut hand: Hand) -> Result<Added, Error> {
        hand.passphrase().map(Passphrase::check_new).transpose()?;
        let moved = unless_closed(self.sync().await)?.unwrap_or_default();
        let kind = if hand.passphrase().is_some() { UnlockerKind::Passphrase } else { UnlockerKind::Code };
        // A change that stopped half way is taken up again, since there is no room for a third passphrase.
        if self.contents.unlockers().iter().filter(|it| it.kind == kind).count() > 1
            && let Some(key) = hand.key_in(&self.contents)?
        {
            return Ok(Added { public: PublicKey(*key.public()), hand, moved });
        }
        let last = self.contents.unlockers().iter().rev().find_map(|it| it.argon2id.as_ref());
        let argon2id = hand.passphrase().map(|_| Derivation::fresh(last));
        let key = hand.key((kind, argon2id.as_ref()))?.ok_or_else(|| Error::malformed("the secret gives no key"))?;
        let (public, locator_hash, added_at) = (PublicKey(*key.public()), key.locator_hash(), clock::now());
        let (name, unknown) = Default::default();
        let unlocker = Unlocker { kind, argon2id, public, locator_hash, name, added_at, unknown };

        let lock = self.lock().await?;
        let unlockers = [self.contents.unlockers(), &[unlocker]].concat();
        if !unlocker::fit(unlockers.iter().map(Unlocker::outline), MOST_ADDED) {
            let (most, passphrases) = MOST_ADDED;
            return Err(Error::Unsuitable(format!(
                "a keyring has room for {most} passkeys, passphrases and codes, with {passphrases} passphrases among \
                 them; remove one on the keyring page, or finish an earlier change by giving its new passphrase again"
            )));
        }
        self.change(lock, |contents| contents.unlockers = Some(unlockers))?;
        Ok(Added { public, hand, moved })
    }

    /// Syncs, and then removes the others of its kind. If the vault is off or has no room, only the file changes,
    /// and [`Self::has_unsynced_keys`] tells so.
    pub(crate) async fn remove_others(&mut self, added: Added) -> Result<Vec<Moved>, Error> {
        let Added { public, hand, mut moved } = added;
        moved.extend(unless_closed(self.sync().await)?.unwrap_or_default());
        self.hand = hand.clone();
        let change = Change { kept: Some(public), passphrase: hand.passphrase(), ..Change::default() };
        if let Some(more) = unless_closed(self.exchange(&self.remote()?, change).await)? {
            return Ok([moved, more].concat());
        }
        let lock = self.lock().await?;
        let mut copy = self.opened();
        copy.remove_others(public)?;
        self.replace(lock, copy).map(|()| moved)
    }
}

/// `None` if the vault is off, or has no room.
fn unless_closed<T>(result: Result<T, Error>) -> Result<Option<T>, Error> {
    match result {
        Err(error) if error.has_code("feature_disabled") || error.has_code("forbidden") => Ok(None),
        other => other.map(Some),
    }
}
