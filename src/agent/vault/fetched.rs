//! A keyring that came from a vault to a device that could not sync, and how it gets into a file.

use std::path::Path;

use super::merge::Moved;
use crate::agent::envelope::Envelope;
use crate::agent::opened::{Hand, Opened};
use crate::agent::{Broker, Error, Keyring};

/// A keyring as it came from a vault, still encrypted.
pub(crate) struct Fetched(pub(super) Envelope);

/// A fetched keyring in the clear, with the secret that opened it.
pub(crate) struct Unlocked {
    copy: Opened,
    hand: Hand,
}

impl Fetched {
    pub(crate) fn open(&self, mut hand: Hand) -> Result<Unlocked, Error> {
        Ok(Unlocked { copy: hand.open(&self.0)?, hand })
    }

    /// `None` if it takes a secret that `keyring` does not have.
    pub(crate) fn open_like(&self, keyring: &Keyring) -> Result<Option<Unlocked>, Error> {
        let mut hand = keyring.hand.clone();
        let copy = match Opened::under(&self.0, &keyring.opened().masters())? {
            None => hand.unbox(&self.0)?,
            opened => opened,
        };
        Ok(copy.map(|copy| Unlocked { copy, hand }))
    }
}

impl Unlocked {
    /// Writes it to a new file.
    pub(crate) fn adopt(mut self, path: &Path, broker: &Broker) -> Result<Keyring, Error> {
        self.copy.contents.set_broker(broker);
        Keyring::create_with(path, self.copy, self.hand)
    }

    /// Opens the file at `path`, if that is under this copy's master or an earlier one.
    pub(crate) fn open_file(&self, path: &Path) -> Result<Option<Keyring>, Error> {
        Keyring::open_under(path, &self.copy.masters(), self.hand.clone())
    }

    /// Merges it into the file, which from then on opens as the vault's copy does.
    pub(crate) async fn merge_into(self, keyring: &mut Keyring) -> Result<Vec<Moved>, Error> {
        keyring.take_in(&self.copy, |_| true).await.inspect(|_| keyring.hand = self.hand)
    }
}
