//! Files that must survive a crash whole, and that often hold secrets.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Seek, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;
use zeroize::Zeroizing;

/// How the name of a staged file starts.
const STAGED: &str = ".halfkey-staged-";

/// Creates a directory, and any missing parents, for the owner alone.
pub(crate) fn create_private_dir(path: &Path) -> io::Result<()> {
    let missing: Vec<_> = path.ancestors().take_while(|dir| !dir.as_os_str().is_empty() && !dir.exists()).collect();
    fs::DirBuilder::new().recursive(true).mode(0o700).create(path)?;
    missing.into_iter().try_for_each(sync_name)
}

/// Writes a new file with mode 0600. Fails with `AlreadyExists` rather than overwrite.
pub(crate) fn create(path: &Path, contents: &[u8]) -> io::Result<()> {
    let mut file = staged(path)?;
    fill(file.as_file_mut(), contents)?;
    file.persist_noclobber(path)?;
    sync_name(path)
}

/// Replaces a file, leaving it with mode 0600. After a crash it holds the old or the new contents.
pub(crate) fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    Replacement::begin(path)?.finish(contents)
}

/// A [`replace`] in steps, for a caller that must have the disk space before it has the contents.
pub(crate) struct Replacement {
    file: NamedTempFile,
    path: PathBuf,
}

impl Replacement {
    pub(crate) fn begin(path: &Path) -> io::Result<Self> {
        let path = resolved(path);
        Ok(Self { file: staged(&path)?, path })
    }

    /// Takes room that [`Self::finish`] writes over, so that no other program can get it in between.
    pub(crate) fn reserve(&mut self, size: usize) -> io::Result<()> {
        fill(self.file.as_file_mut(), &vec![b'.'; size])
    }

    pub(crate) fn finish(mut self, contents: &[u8]) -> io::Result<()> {
        fill(self.file.as_file_mut(), contents)?;
        self.file.persist(&self.path)?;
        sync_name(&self.path)
    }
}

/// Waits for the lock that guards `path`, and holds it until the returned file is dropped.
///
/// The lock is on a file beside `path`, because [`replace`] swaps the file itself.
pub(crate) fn lock(path: &Path) -> io::Result<File> {
    let name = resolved(path).with_added_extension("lock");
    let file = OpenOptions::new().create(true).truncate(false).write(true).mode(0o600).open(&name)?;
    file.lock()?;
    remove_first_release_copies(&name);
    Ok(file)
}

/// Reads text as editors save it: UTF-8, or UTF-8 or UTF-16 behind a byte-order mark.
pub(crate) fn read_text(path: &Path) -> io::Result<Zeroizing<String>> {
    let bytes = Zeroizing::new(fs::read(path)?);
    match encoding_rs::UTF_8.decode(&bytes) {
        (text, _, false) => Ok(Zeroizing::new(text.into_owned())),
        _ => Err(io::Error::new(io::ErrorKind::InvalidData, "it is not UTF-8 text; save it as UTF-8")),
    }
}

/// Reads a PIN, passphrase or token from a file, without the line ending that an editor adds.
pub(crate) fn read_secret(path: &Path) -> io::Result<Zeroizing<String>> {
    Ok(Zeroizing::new(read_text(path)?.trim_end_matches(['\r', '\n']).to_owned()))
}

/// Makes an empty file beside `path`. Its writer keeps it locked, so one that is not locked was left by a kill.
/// Those go first, or they would keep a destroyed key, or go on opening with an old passphrase.
fn staged(path: &Path) -> io::Result<NamedTempFile> {
    for stray in files_beside(path, |name| name.starts_with(STAGED)) {
        if let Some(_held) = try_lock(&stray) {
            drop(fs::remove_file(stray));
        }
    }
    loop {
        let file = NamedTempFile::with_prefix_in(STAGED, parent(path))?;
        file.as_file().lock()?;
        // Another writer may have taken it for a stray just before it was locked.
        if file.as_file().metadata()?.nlink() > 0 {
            return Ok(file);
        }
    }
}

/// The first release staged files under `.tmp` names, which other programs use too, and did not lock them. So one is
/// removed only if it starts as a keyring or a keystore does, and no other of those is being written beside it.
fn remove_first_release_copies(own_lock: &Path) {
    let is_ours = |path: &Path| {
        const START: &[u8] = b"{\n  \"format\": \"halfkey-key";
        let mut start = [0; START.len()];
        path.is_file() && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == START
    };
    let is_busy = |lock: &PathBuf| {
        lock.file_name() != own_lock.file_name() && is_ours(&lock.with_extension("")) && try_lock(lock).is_none()
    };
    // The copies are listed before the locks are tried, so a writer that starts later has none among them.
    let mut copies = files_beside(own_lock, |name| name.len() == 10 && name.starts_with(".tmp"));
    copies.retain(|copy| is_ours(copy) && !copy.with_added_extension("lock").exists());
    if !copies.is_empty() && !files_beside(own_lock, |name| name.ends_with(".lock")).iter().any(is_busy) {
        copies.iter().for_each(|copy| drop(fs::remove_file(copy)));
    }
}

/// The regular files with such a name in the directory of `path`, as far as it can be read.
fn files_beside(path: &Path, is_wanted: impl Fn(&str) -> bool) -> Vec<PathBuf> {
    let entries = fs::read_dir(parent(path)).into_iter().flatten().map_while(Result::ok);
    let named = entries.filter(|entry| entry.file_name().to_str().is_some_and(&is_wanted));
    named.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file())).map(|entry| entry.path()).collect()
}

fn try_lock(path: &Path) -> Option<File> {
    OpenOptions::new().write(true).open(path).ok().filter(|file| file.try_lock().is_ok())
}

fn fill(file: &mut File, contents: &[u8]) -> io::Result<()> {
    file.rewind()?;
    file.write_all(contents)?;
    file.set_len(contents.len() as u64)?;
    file.sync_all()
}

/// Makes the directory entry of `path` survive a power cut.
fn sync_name(path: &Path) -> io::Result<()> {
    File::open(parent(path))?.sync_all()
}

/// Follows symbolic links, so that a write changes the file and not the link to it.
fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

fn parent(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_removes_what_a_kill_left_and_spares_a_write_in_progress() {
        let dir = tempfile::tempdir().unwrap();
        let mut slow = Replacement::begin(&dir.path().join("slow")).unwrap();
        slow.reserve(100).unwrap();
        for write in [create, replace] {
            let stray = dir.path().join(format!("{STAGED}A1b2C3"));
            fs::write(&stray, "a destroyed key").unwrap();
            write(&dir.path().join("quick"), b"quick").unwrap();
            assert!(!stray.exists());
        }
        slow.finish(b"slow").unwrap();
        assert_eq!(fs::read(dir.path().join("slow")).unwrap(), b"slow");
    }

    #[test]
    fn a_copy_of_the_first_release_goes_only_if_it_is_surely_a_stray() {
        let dir = tempfile::tempdir().unwrap();
        let path = |name: &str| dir.path().join(name);
        let keyring = include_bytes!("../tests/vectors/keyring-blank.json");
        for name in ["mine", "other", ".tmpbackup1"] {
            fs::write(path(name), keyring).unwrap();
        }
        fs::write(path(".tmpOthers"), "{\n  \"format\": \"another program's\"\n}").unwrap();
        let writing = lock(&path("other")).unwrap();
        fs::write(path(".tmpA1b2C3"), keyring).unwrap();
        lock(&path("mine")).unwrap();
        assert!(path(".tmpA1b2C3").exists());

        writing.unlock().unwrap();
        lock(&path("mine")).unwrap();
        assert_eq!([".tmpA1b2C3", ".tmpOthers", ".tmpbackup1"].map(|name| path(name).exists()), [false, true, true]);
    }
}
