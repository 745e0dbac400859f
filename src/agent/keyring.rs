//! A keyring on disk. Every change takes the lock, reads the file again and replaces it whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::contents::Contents;
use super::envelope::{Envelope, FileKey};
use super::opened::{self, Hand, Opened};
use super::{Broker, Entry, Error, Kind, Passphrase, Target, UnlockerKind};
use crate::files::{self, Replacement};
use crate::protocol::Secret;

const MAX_FILE_BYTES: usize = 16 << 20;
/// More than the largest slot adds to a file.
const SLOT_BYTES: usize = 16 << 10;

/// An open keyring file.
///
/// Any number of processes may have one file open: none loses another's change. The methods that
/// are not `async` block, for Argon2id or for the file's lock.
pub struct Keyring {
    path: PathBuf,
    pub(super) hand: Hand,
    pub(super) key: FileKey,
    pub(super) contents: Contents,
    /// A sync has retired an unlocker that was added to a vault which had missed a removal. The owner must be told.
    pub(crate) has_dropped: bool,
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
        let opened = Opened { key: FileKey::new(passphrase, None)?, contents: Contents::new(kind, broker) };
        Self::create_with(path, opened, passphrase.clone().into())
    }

    pub(super) fn create_with(path: &Path, opened: Opened, hand: Hand) -> Result<Self, Error> {
        let text = opened::sealed(&opened.key, &opened.contents)?;
        path.parent().map_or(Ok(()), files::create_private_dir).map_err(Error::io("create", path))?;
        files::create(path, text.as_bytes()).map_err(Error::io("create", path))?;
        Self::at(path, opened, hand)
    }

    /// Opens a keyring of either format version, without writing anything.
    pub fn open(path: &Path, passphrase: &Passphrase) -> Result<Self, Error> {
        Self::open_with(path, passphrase.clone().into())
    }

    pub(crate) fn open_with(path: &Path, mut hand: Hand) -> Result<Self, Error> {
        Self::at(path, hand.open(&read(path)?)?, hand)
    }

    /// `None` if the file is under none of `masters`.
    pub(super) fn open_under(path: &Path, masters: &[Secret], hand: Hand) -> Result<Option<Self>, Error> {
        Opened::under(&read(path)?, masters)?.map(|opened| Self::at(path, opened, hand)).transpose()
    }

    fn at(path: &Path, Opened { key, contents }: Opened, hand: Hand) -> Result<Self, Error> {
        Ok(Self {
            path: path.canonicalize().map_err(Error::io("read", path))?,
            hand,
            key,
            contents,
            has_dropped: false,
        })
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
        self.replace(lock, Opened { key, ..self.opened() })?;
        self.hand = new.clone().into();
        Ok(())
    }

    /// Follows a broker to a new address or certificate authority.
    pub fn change_broker(&mut self, broker: &Broker) -> Result<(), Error> {
        let lock = self.reload_under(files::lock(&self.path))?;
        self.change(lock, |contents| contents.set_broker(broker))
    }

    /// Removes a labelled keyring's keys for the target. Each merge then removes them from the other copy too.
    pub(crate) async fn remove(&mut self, target: &Target) -> Result<(), Error> {
        let lock = self.lock().await?;
        let slots = self.contents.candidates(target)?;
        self.change(lock, |contents| contents.remove(&slots))
    }

    pub(crate) fn is_version_2(&self) -> bool {
        self.contents.is_version_2()
    }

    /// The passphrase, if that is what opened it.
    pub(crate) fn passphrase(&self) -> Option<&Passphrase> {
        self.hand.passphrase()
    }

    /// What would stop [`Self::create`] whatever the passphrase, so that none is asked for in vain.
    pub(crate) fn check_absent(path: &Path) -> Result<(), Error> {
        if path.symlink_metadata().is_ok() {
            let path = path.display();
            return Err(Error::Unsuitable(format!("{path} exists, and is never overwritten; choose another path")));
        }
        Ok(())
    }

    /// What can open the file, or else what would stop [`Self::open`] whatever the passphrase.
    pub(crate) fn unlockers_of(path: &Path) -> Result<Vec<UnlockerKind>, Error> {
        let envelope = read(path)?;
        let first = envelope.argon2id.as_ref().map(|_| UnlockerKind::Passphrase);
        Ok(envelope.boxes().iter().map(|it| it.outline().0).chain(first).collect())
    }

    pub(super) fn opened(&self) -> Opened {
        Opened { key: self.key.clone(), contents: self.contents.clone() }
    }

    /// Another process may have given the file a new master, which the unlocker at hand then leads to.
    pub(super) fn reload(&mut self) -> Result<(), Error> {
        let envelope = read(&self.path)?;
        let opened = match Opened::under(&envelope, std::slice::from_ref(&self.key.master))? {
            None if envelope.argon2id.is_some() && envelope.argon2id == self.key.derivation => {
                return Err(Error::WrongPassphrase);
            }
            None => self.hand.unbox(&envelope)?.filter(|opened| opened.contents.id == self.contents.id),
            opened => opened,
        };
        let replaced = "the keyring was replaced, or its passphrase changed, since it was opened; try again";
        Opened { key: self.key, contents: self.contents } = opened.ok_or_else(|| Error::Unsuitable(replaced.into()))?;
        Ok(())
    }

    pub(super) async fn lock(&mut self) -> Result<Lock, Error> {
        let path = self.path.clone();
        let locked = tokio::task::spawn_blocking(move || files::lock(&path)).await;
        self.reload_under(locked.unwrap_or_else(|cause| Err(io::Error::other(cause))))
    }

    /// Applies `edit` and saves. If the save fails, neither the file nor this value has changed.
    pub(super) fn change<T>(&mut self, lock: Lock, edit: impl FnOnce(&mut Contents) -> T) -> Result<T, Error> {
        let mut changed = self.opened();
        let result = edit(&mut changed.contents);
        self.replace(lock, changed).map(|()| result)
    }

    /// Saves `new`, and then becomes it.
    pub(super) fn replace(&mut self, lock: Lock, new: Opened) -> Result<(), Error> {
        let text = text(&new.key, &new.contents, 0)?;
        let replacement = lock.reserved.map_or_else(|| Replacement::begin(&self.path), Ok);
        replacement.and_then(|it| it.finish(text.as_bytes())).map_err(Error::io("write", &self.path))?;
        Opened { key: self.key, contents: self.contents } = new;
        Ok(())
    }

    /// Holds the disk space that saving one more slot needs, for the write that `lock` is given to.
    pub(super) fn reserve(&self, lock: &mut Lock) -> Result<(), Error> {
        let size = text(&self.key, &self.contents, SLOT_BYTES)?.len() + SLOT_BYTES;
        let reserved = Replacement::begin(&self.path).and_then(|it| lock.reserved.insert(it).reserve(size));
        reserved.map_err(Error::io("make room for a new key in", &self.path))
    }

    fn reload_under(&mut self, locked: io::Result<File>) -> Result<Lock, Error> {
        let lock = Lock { reserved: None, _file: locked.map_err(Error::io("lock", &self.path))? };
        self.reload().map(|()| lock)
    }
}

impl std::fmt::Debug for Keyring {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Keyring").field("path", &self.path).finish_non_exhaustive()
    }
}

/// Never yields a file that [`read`] would refuse for its size.
fn text(key: &FileKey, contents: &Contents, spare: usize) -> Result<String, Error> {
    let text = opened::sealed(key, contents)?;
    if text.len() + spare > MAX_FILE_BYTES {
        return Err(Error::Unsuitable("the keyring has reached 16 MiB; create another for new accounts".into()));
    }
    Ok(text)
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
