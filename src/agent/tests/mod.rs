//! The agent against files in a temporary directory and a stand-in broker on loopback.

mod file;
mod hosted;
mod merge;
mod model;
mod stand_in;
mod transport;
mod unlockers;

use std::fs;
use std::path::PathBuf;

use serde_json::Value;
use tempfile::TempDir;

use super::envelope::{Envelope, FileKey};
use super::{Broker, Keyring, Kind, Passphrase, Target};
use crate::protocol::Secret;

fn passphrase() -> Passphrase {
    "a café by the sea".parse().unwrap()
}

fn target(user: &str, slot: Option<u16>) -> Target {
    Target { site: stand_in::SITE, user: user.parse().unwrap(), slot }
}

/// A keyring file.
struct Saved {
    path: PathBuf,
    _dir: TempDir,
}

impl Saved {
    fn create(kind: Kind, broker: &Broker) -> (Self, Keyring) {
        let dir = tempfile::tempdir().unwrap();
        let path = dir.path().join("new/keyring.json");
        let keyring = Keyring::create(&path, &passphrase(), kind, broker).unwrap();
        (Self { path, _dir: dir }, keyring)
    }

    fn open(&self) -> Keyring {
        Keyring::open(&self.path, &passphrase()).unwrap()
    }

    fn text(&self) -> String {
        fs::read_to_string(&self.path).unwrap()
    }

    fn inside(&self) -> Value {
        let envelope = Envelope::parse(&self.text()).unwrap();
        serde_json::from_slice(&envelope.open(&self.master()).unwrap()).unwrap()
    }

    /// Writes as another agent would.
    fn put_inside(&self, contents: &Value) {
        let key = FileKey { master: self.master(), derivation: Envelope::parse(&self.text()).unwrap().argon2id };
        fs::write(&self.path, Envelope::seal(&key, None, contents.to_string().as_bytes()).unwrap()).unwrap();
    }

    /// Of a version 1 file, whatever its contents.
    fn master(&self) -> Secret {
        Envelope::parse(&self.text()).unwrap().argon2id.unwrap().stretch(&passphrase()).unwrap()
    }

    /// Makes every write fail, even for root, until the returned directory is removed.
    fn block_writes(&self) -> PathBuf {
        let lock = self.path.with_extension("json.lock");
        fs::remove_file(&lock).unwrap();
        fs::create_dir(&lock).unwrap();
        lock
    }
}
