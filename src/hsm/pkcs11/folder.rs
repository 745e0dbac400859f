//! Looking after the folder in which SoftHSM keeps its tokens, one file for each object.
//!
//! SoftHSM 2.6 rewrites a token's `token.object` in place at every login and ignores a failed write, which
//! loses every key. It never syncs a file. And a process can miss a file that another adds at the same moment.
//! So Halfkey's processes log in and change keys one at a time, under a lock on the folder, and keep a spare
//! of each `token.object` beside it.

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::softhsm::VARIABLE;
use crate::disk::Space;
use crate::files;
use crate::hsm::{Backend, HsmConfig, HsmError};

const TOKEN_FILE: &str = "token.object";
const LOCK_DEADLINE: Duration = Duration::from_secs(30);
/// The type of the user PIN's attribute, and the kind of its value. It is the last in a token's file.
const USER_PIN: [u8; 16] = [0, 0, 0, 0, 0x80, 0, 0x53, 0x4d, 0, 0, 0, 0, 0, 0, 0, 3];

#[derive(Clone)]
pub(in crate::hsm) struct Folder(pub(in crate::hsm) PathBuf);

/// The folder, for as long as no other thread or process of Halfkey's may change it.
pub(in crate::hsm) struct Locked {
    folder: PathBuf,
    lock: File,
}

impl Folder {
    /// `None` if the module is not SoftHSM, or its configuration cannot be found.
    pub(in crate::hsm) fn of(config: &HsmConfig) -> Option<Self> {
        let names_softhsm = config.token_dir.is_some()
            || config.module_config_variable.as_deref() == Some(VARIABLE)
            || config.library.as_ref().is_some_and(|path| path.to_string_lossy().contains("libsofthsm"));
        if !(config.backend == Backend::Softhsm || (config.backend == Backend::Pkcs11 && names_softhsm)) {
            return None;
        }
        if let (None, Some(dir)) = (&config.module_config, &config.token_dir) {
            return Some(Self(dir.join("tokens")));
        }
        // These are the places in which SoftHSM looks, in its order.
        let named = config.module_config.clone().or_else(|| std::env::var_os(VARIABLE).map(Into::into));
        let own = std::env::home_dir().map(|home| home.join(".config/softhsm2/softhsm2.conf"));
        let system = ["/etc/softhsm/softhsm2.conf", "/etc/softhsm2.conf"].map(PathBuf::from);
        let text = named.into_iter().chain(own).chain(system).find_map(|path| fs::read_to_string(path).ok())?;
        let settings = text.lines().filter_map(|line| line.split('#').next()?.split_once('='));
        let (_, folder) = settings.rev().find(|(key, _)| key.trim() == "directories.tokendir")?;
        Some(Self(folder.trim().into()))
    }

    /// The lock is on the folder itself, so that it can be taken on a full disk.
    pub(in crate::hsm) fn lock(&self) -> Result<Locked, HsmError> {
        let (start, lock) = (Instant::now(), File::open(&self.0).map_err(|cause| failure(&self.0, &cause))?);
        loop {
            match lock.try_lock() {
                Ok(()) => return Ok(Locked { folder: self.0.clone(), lock }),
                Err(TryLockError::WouldBlock) if start.elapsed() < LOCK_DEADLINE => {
                    std::thread::sleep(Duration::from_millis(1));
                }
                Err(cause) => return Err(failure(&self.0, &cause.into())),
            }
        }
    }
}

impl Locked {
    pub(super) fn require_room(&self) -> Result<(), HsmError> {
        match Space::of(&self.folder).map_err(|cause| failure(&self.folder, &cause))? {
            space if space.is_full => Err(HsmError::Unavailable(format!("SoftHSM would damage its token: {space}"))),
            _ => Ok(()),
        }
    }

    /// The folders of the tokens.
    pub(in crate::hsm) fn tokens(&self) -> Result<Vec<PathBuf>, HsmError> {
        Ok(entries(&self.folder)?.into_iter().filter(|path| path.is_dir()).collect())
    }

    /// The files of every token's keys.
    pub(in crate::hsm) fn objects(&self) -> Result<BTreeSet<PathBuf>, HsmError> {
        let is_key = |path: &PathBuf| path.extension() == Some("object".as_ref()) && !path.ends_with(TOKEN_FILE);
        let mut objects = BTreeSet::new();
        for token in self.tokens()? {
            objects.extend(entries(&token)?.into_iter().filter(is_key));
        }
        Ok(objects)
    }

    /// Syncs the files that are not among those from `before`, and the folders that list them.
    pub(super) fn sync_since(&self, before: &BTreeSet<PathBuf>) -> Result<(), HsmError> {
        self.objects()?.difference(before).chain(&self.tokens()?).try_for_each(|path| sync(path))
    }

    pub(super) fn sync_everything(&self) -> Result<(), HsmError> {
        rustix::fs::syncfs(&self.lock).map_err(|cause| failure(&self.folder, &cause.into()))
    }

    /// The token's own file and its name, from the spare if the file is not whole. `None` for another program's token.
    pub(in crate::hsm) fn token_file(&self, config: &HsmConfig, token: &Path) -> Option<(PathBuf, Vec<u8>)> {
        let file = token.join(TOKEN_FILE);
        let bytes = read_whole(&file).or_else(|| read_whole(&self.spare(token)))?;
        is_ours(config, &bytes).then_some((file, bytes))
    }

    /// Puts the spare in place of each token's file that is not whole, and makes the spares that are missing.
    /// Once a login `has_succeeded`, its own token's file is known to be good, and also replaces a spare that differs.
    pub(super) fn mend(&self, config: &HsmConfig, has_succeeded: bool) -> Result<(), HsmError> {
        for token in self.tokens()? {
            let (file, spare) = (token.join(TOKEN_FILE), self.spare(&token));
            match (read_whole(&file), read_whole(&spare)) {
                (None, Some(kept)) => {
                    files::replace(&file, &kept).map_err(|cause| failure(&file, &cause))?;
                    tracing::warn!(file = %file.display(), "SoftHSM left its token's file short; the spare is in its place");
                }
                (Some(present), Some(_)) if !has_succeeded || !is_ours(config, &present) => {}
                // A file starts with the number of times that it has been written.
                (Some(present), Some(kept)) if present.get(8..) == kept.get(8..) => {}
                (Some(present), _) => {
                    if let Err(cause) = keep(&spare, &present) {
                        tracing::warn!(spare = %spare.display(), %cause, "cannot keep a spare of SoftHSM's token file");
                    }
                }
                (None, None) => continue,
            }
            if has_succeeded {
                [&file, &token, &self.folder].into_iter().try_for_each(|path| sync(path))?;
            }
        }
        Ok(())
    }

    /// What to add to a failure if the token's record of its PIN is not the one that last worked.
    pub(super) fn pin_hint(&self, config: &HsmConfig) -> Option<String> {
        let pin = |path: &Path| {
            let bytes = read_whole(path).filter(|bytes| is_ours(config, bytes))?;
            Some(bytes.get(user_pin_at(&bytes)?..)?.to_vec())
        };
        let differs = |(file, spare): &(PathBuf, PathBuf)| pin(file).zip(pin(spare)).is_some_and(|(a, b)| a != b);
        let (file, spare) =
            self.tokens().ok()?.iter().map(|token| (token.join(TOKEN_FILE), self.spare(token))).find(differs)?;
        Some(format!(
            "; unless the PIN was changed, {} is damaged, so copy {} over it",
            file.display(),
            spare.display()
        ))
    }

    /// The spares are outside the folder, where SoftHSM would take them for a token.
    fn spare(&self, token: &Path) -> PathBuf {
        self.folder.components().as_path().with_added_extension("spare").join(token.file_name().unwrap_or_default())
    }
}

fn keep(spare: &Path, bytes: &[u8]) -> io::Result<()> {
    let spares = spare.parent().unwrap_or(spare);
    files::create_private_dir(spares)?;
    files::replace(spare, bytes)?;
    File::open(spares.join(".."))?.sync_all()
}

/// A token's file holds its label, padded to 32 bytes.
fn is_ours(config: &HsmConfig, file: &[u8]) -> bool {
    let label = config.token_label.as_ref().map(|label| format!("{label:32}"));
    label.is_none_or(|label| file.windows(label.len()).any(|it| it == label.as_bytes()))
}

fn user_pin_at(file: &[u8]) -> Option<usize> {
    file.windows(USER_PIN.len()).position(|window| window == USER_PIN)
}

/// A token's file, if it holds the user PIN's attribute to the end.
fn read_whole(path: &Path) -> Option<Vec<u8>> {
    let bytes = fs::read(path).ok()?;
    let (length, value) = bytes.get(user_pin_at(&bytes)? + USER_PIN.len()..)?.split_first_chunk()?;
    (1..=value.len() as u64).contains(&u64::from_be_bytes(*length)).then_some(bytes)
}

/// A folder that this user may not read holds somebody else's token.
fn entries(folder: &Path) -> Result<Vec<PathBuf>, HsmError> {
    match fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect()) {
        Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => Ok(Vec::new()),
        outcome => outcome.map_err(|cause| failure(folder, &cause)),
    }
}

fn sync(path: &Path) -> Result<(), HsmError> {
    match File::open(path).and_then(|file| file.sync_all()) {
        Err(cause) if cause.kind() != io::ErrorKind::PermissionDenied => Err(failure(path, &cause)),
        _ => Ok(()),
    }
}

fn failure(path: &Path, cause: &io::Error) -> HsmError {
    HsmError::Unavailable(format!("cannot use SoftHSM's {}: {cause}", path.display()))
}
