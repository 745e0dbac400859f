//! Whether a folder's disk can still be written.

use std::fmt;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

const FULL_BELOW: u64 = 256 << 10;
const LOW_BELOW: u64 = 256 << 20;

pub(crate) struct Space {
    folder: PathBuf,
    pub(crate) free_bytes: u64,
    pub(crate) is_full: bool,
}

impl Space {
    /// The free bytes do not show a spent quota, or a lack of inodes, so this also tries a write.
    pub(crate) fn of(folder: &Path) -> io::Result<Self> {
        let disk = rustix::fs::statvfs(folder)?;
        // A file system with no fixed size reports no blocks at all.
        let free_bytes = if disk.f_blocks == 0 { u64::MAX } else { disk.f_bavail.saturating_mul(disk.f_frsize) };
        let trial = || tempfile::tempfile_in(folder).and_then(|mut file| file.write_all(&[1; 4096]));
        let is_no_room = |cause: io::Error| matches!(cause.kind(), ErrorKind::StorageFull | ErrorKind::QuotaExceeded);
        let is_full = free_bytes < FULL_BELOW || trial().is_err_and(is_no_room);
        Ok(Self { folder: folder.to_owned(), free_bytes, is_full })
    }

    pub(crate) fn is_low(&self) -> bool {
        self.is_full || self.free_bytes < LOW_BELOW
    }
}

impl fmt::Display for Space {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (folder, free) = (self.folder.display(), self.free_bytes >> 20);
        match (self.is_full, self.is_low()) {
            (true, _) => write!(f, "the disk of {folder} is full; free some space on it"),
            (_, true) => write!(f, "the disk of {folder} has only {free} MiB free; free some space on it"),
            _ => write!(f, "the disk of {folder} has {free} MiB free"),
        }
    }
}
