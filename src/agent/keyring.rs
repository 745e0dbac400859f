//! A keyring on disk. Every change takes the lock, reads the file again and replaces it whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::contents::Contents;
use super::envelope::{Envelope, FileKey};
use super::{Broker, Entry, Error, Kind, Passphrase};
use crate::files::{self, Replacement};

const MAX_FILE_BYTES: usize = 16 << 20;
/// More than the largest slot adds to a file.
const SLOT_BYTES: usize = 16 << 10;

/// An open keyring file.
///
/// Any number of processes may have one file open: none loses another's change. The methods that
/// are not `async` block, for Argon2id or for the file's lock.
pub struct Keyring {
    path: PathBuf,
    pub(super) key: FileKey,
    pub(super) contents: Contents,
}

/// Shows that the file's lock is held, and that the keyring's contents were read under it.
pub(super) struct Lock {
    reserved: Option<Replacement>,
    _file: File,
}

impl Keyring {
    /// Writes a new keyring, and any missing directories, for the owner alone. It never overwrites.
    pub fn create(path: &Path, passphrase: &Passphrase, kind: Kind, broker: &Broker) -> Result<Self, Error> {
        Self::check_absent(path)?;
        Self::create_with(path, FileKey::new(passphrase, None)?, Contents::new(kind, broker))
    }

    pub(super) fn create_with(path: &Path, key: FileKey, contents: Contents) -> Result<Self, Error> {
        let text = key.seal(&contents.to_bytes()?)?;
        path.parent().map_or(Ok(()), files::create_private_dir).map_err(Error::io("create", path))?;
        files::create(path, text.as_bytes()).map_err(Error::io("create", path))?;
        Ok(Self { path: path.canonicalize().map_err(Error::io("read", path))?, key, contents })
    }

    /// Opens a keyring, without writing anything.
    pub fn open(path: &Path, passphrase: &Passphrase) -> Result<Self, Error> {
        let envelope = read(path)?;
        let key = envelope.key(passphrase)?;
        let contents = Contents::parse(&key.open(&envelope)?)?;
        Ok(Self { path: path.canonicalize().map_err(Error::io("read", path))?, key, contents })
    }

    /// Labelled or blank.
    pub fn kind(&self) -> Kind {
        self.contents.kind
    }

    /// The broker that this keyring talks to.
    pub fn broker(&self) -> Broker {
        self.contents.broker()
    }

    /// The slots in use. A blank keyring does not know, and lists none.
    pub fn entries(&self) -> Vec<Entry> {
        self.contents.entries()
    }

    /// Encrypts this file under a new passphrase. Copies made earlier still open with the old one.
    ///
    /// A keyring that has a vault is refused, since the vault and its recovery must change with it.
    pub fn change_passphrase(&mut self, new: &Passphrase) -> Result<(), Error> {
        let key = FileKey::new(new, Some(&self.key))?;
        let lock = self.reload_under(files::lock(&self.path))?;
        if self.contents.vault.is_some() {
            return Err(Error::Unsuitable("the keyring has a vault; use `halfkey keyring passphrase`".into()));
        }
        self.write(lock, &key)?;
        self.key = key;
        Ok(())
    }

    /// Follows a broker to a new address or certificate authority.
    pub fn change_broker(&mut self, broker: &Broker) -> Result<(), Error> {
        let lock = self.reload_under(files::lock(&self.path))?;
        self.change(lock, |contents| contents.set_broker(broker))
    }

    /// What would stop [`Self::create`] whatever the passphrase, so that none is asked for in vain.
    pub(crate) fn check_absent(path: &Path) -> Result<(), Error> {
        if path.symlink_metadata().is_ok() {
            let path = path.display();
            return Err(Error::Unsuitable(format!("{path} exists, and is never overwritten; choose another path")));
        }
        Ok(())
    }

    /// What would stop [`Self::open`] whatever the passphrase.
    pub(crate) fn check_readable(path: &Path) -> Result<(), Error> {
        read(path).map(drop)
    }

    pub(super) fn reload(&mut self) -> Result<(), Error> {
        self.contents = Contents::parse(&self.key.open(&read(&self.path)?)?)?;
        Ok(())
    }

    pub(super) async fn lock(&mut self) -> Result<Lock, Error> {
        let path = self.path.clone();
        let locked = tokio::task::spawn_blocking(move || files::lock(&path)).await;
        self.reload_under(locked.unwrap_or_else(|cause| Err(io::Error::other(cause))))
    }

    /// Applies `edit` and saves. If the save fails, neither the file nor this value has changed.
    pub(super) fn change<T>(&mut self, lock: Lock, edit: impl FnOnce(&mut Contents) -> T) -> Result<T, Error> {
        let before = self.contents.to_bytes()?;
        let result = edit(&mut self.contents);
        if let Err(error) = self.write(lock, &self.key) {
            self.contents = Contents::parse(&before)?;
            return Err(error);
        }
        Ok(result)
    }

    /// Holds the disk space that saving one more slot needs, for the write that `lock` is given to.
    pub(super) fn reserve(&self, lock: &mut Lock) -> Result<(), Error> {
        let size = self.text(&self.key, SLOT_BYTES)?.len() + SLOT_BYTES;
        let reserved = Replacement::begin(&self.path).and_then(|it| lock.reserved.insert(it).reserve(size));
        reserved.map_err(Error::io("make room for a new key in", &self.path))
    }

    fn reload_under(&mut self, locked: io::Result<File>) -> Result<Lock, Error> {
        let lock = Lock { reserved: None, _file: locked.map_err(Error::io("lock", &self.path))? };
        self.reload().map(|()| lock)
    }

    pub(super) fn write(&self, lock: Lock, key: &FileKey) -> Result<(), Error> {
        let text = self.text(key, 0)?;
        let replacement = lock.reserved.map_or_else(|| Replacement::begin(&self.path), Ok);
        replacement.and_then(|it| it.finish(text.as_bytes())).map_err(Error::io("write", &self.path))
    }

    /// Never yields a file that [`read`] would refuse for its size.
    fn text(&self, key: &FileKey, spare: usize) -> Result<String, Error> {
        let text = key.seal(&self.contents.to_bytes()?)?;
        if text.len() + spare > MAX_FILE_BYTES {
            return Err(Error::Unsuitable("the keyring has reached 16 MiB; create another for new accounts".into()));
        }
        Ok(text)
    }
}

impl std::fmt::Debug for Keyring {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Keyring").field("path", &self.path).finish_non_exhaustive()
    }
}

fn read(path: &Path) -> Result<Envelope, Error> {
    let metadata = fs::metadata(path).map_err(Error::io("read", path))?;
    if !metadata.is_file() || metadata.len() > MAX_FILE_BYTES as u64 {
        return Err(Error::malformed("it is not a regular file of at most 16 MiB"));
    }
    match files::read_text(path) {
        Ok(text) => Envelope::parse(&text),
        Err(cause) if cause.kind() == io::ErrorKind::InvalidData => Err(Error::malformed("it is not text")),
        Err(cause) => Err(Error::io("read", path)(cause)),
    }
}
