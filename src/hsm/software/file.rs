//! The keystore on disk. `docs/hsm.md` gives the format.

use std::collections::BTreeMap;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use serde::{Deserialize, Serialize};
use zeroize::{ZeroizeOnDrop, Zeroizing};

use super::key::{Key, Kind};
use crate::files;
use crate::hsm::HsmError;
use crate::hsm::config::Pin;
use crate::protocol::vault::stretch;
use crate::protocol::{Secret, base64url, random, seal};

const FORMAT: &str = "halfkey-keystore";
const VERSION: u64 = 1;
const CONTEXT: &[&[u8]] = &[b"halfkey/1 keystore"];

/// The keys, by label.
pub(super) type Contents = BTreeMap<String, Arc<Key>>;

/// Inode, length and time of change: it differs once another process has replaced the file.
pub(super) type Stamp = (u64, u64, i64, i64);

/// What every version of the file starts with.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Envelope {
    format: String,
    version: u64,
    salt: String,
    sealed: String,
}

#[derive(Serialize, Deserialize, ZeroizeOnDrop)]
#[serde(deny_unknown_fields)]
struct StoredKey {
    label: String,
    #[zeroize(skip)]
    kind: Kind,
    material: String,
}

/// A keystore's place, and the key that its PIN gives.
pub(super) struct KeyFile {
    path: PathBuf,
    salt: Vec<u8>,
    key: Secret,
}

/// Makes an empty keystore. It never overwrites.
pub(in crate::hsm) fn create(path: &Path, pin: &Pin) -> Result<(), HsmError> {
    let file = KeyFile::new(path, pin, random::bytes::<16>().to_vec())?;
    file.encode(&Contents::new())
        .and_then(|text| files::create(path, &text))
        .map_err(|cause| HsmError::cannot_write(path, &cause))
}

impl KeyFile {
    /// Derives the key. Only [`read`](Self::read) finds out whether the PIN was right.
    pub(super) fn unlock(path: &Path, pin: &Pin) -> Result<Self, HsmError> {
        Self::new(path, pin, base64url::decode(&read_envelope(path)?.salt).map_err(|_| damaged(path))?)
    }

    fn new(path: &Path, pin: &Pin, salt: Vec<u8>) -> Result<Self, HsmError> {
        let key = stretch(pin.expose().as_bytes(), &salt, [19 * 1024, 2, 1]).map_err(|_| damaged(path))?;
        Ok(Self { path: path.to_owned(), salt, key })
    }

    pub(super) fn stamp(&self) -> Result<Stamp, HsmError> {
        let file = fs::metadata(&self.path).map_err(|cause| unreadable(&self.path, &cause))?;
        Ok((file.ino(), file.len(), file.ctime(), file.ctime_nsec()))
    }

    pub(super) fn read(&self) -> Result<(Stamp, Contents), HsmError> {
        // Stamped first: if the file changes in between, the cost is one more reading.
        let stamp = self.stamp()?;
        let sealed = base64url::decode(&read_envelope(&self.path)?.sealed).map_err(|_| damaged(&self.path))?;
        let plain = seal::open(&self.key, CONTEXT, &sealed).ok_or_else(|| {
            HsmError::Setup(format!(
                "the PIN does not open the keystore {}; check `hsm.pin` or `hsm.pin_file`, and if the PIN is \
                 right, restore the keystore from a backup",
                self.path.display()
            ))
        })?;
        let stored: Vec<StoredKey> = serde_json::from_slice(&plain).map_err(|_| damaged(&self.path))?;
        let contents = stored.iter().map(|entry| {
            let material = base64url::decode(&entry.material).map_err(|_| damaged(&self.path))?;
            Ok((entry.label.clone(), Arc::new(Key::new(entry.kind, material))))
        });
        Ok((stamp, contents.collect::<Result<_, HsmError>>()?))
    }

    /// The caller holds the file's lock.
    pub(super) fn replace(&self, contents: &Contents) -> Result<(), HsmError> {
        let written = self.encode(contents).and_then(|text| files::replace(&self.path, &text));
        written.map_err(|cause| HsmError::cannot_write(&self.path, &cause))
    }

    fn encode(&self, contents: &Contents) -> io::Result<Vec<u8>> {
        let entry = |(label, key): (&String, &Arc<Key>)| StoredKey {
            label: label.clone(),
            kind: key.kind(),
            material: base64url::encode(key.material()),
        };
        let stored: Vec<StoredKey> = contents.iter().map(entry).collect();
        // Sized in advance, because a buffer that grows leaves unwiped copies behind.
        let size = stored.iter().map(|entry| entry.material.len() + 160).sum::<usize>() + 2;
        let mut plain = Zeroizing::new(Vec::with_capacity(size));
        serde_json::to_writer(&mut *plain, &stored)?;
        let mut text = serde_json::to_vec_pretty(&Envelope {
            format: FORMAT.into(),
            version: VERSION,
            salt: base64url::encode(&self.salt),
            sealed: base64url::encode(seal::seal(&self.key, CONTEXT, &plain)),
        })?;
        text.push(b'\n');
        Ok(text)
    }
}

fn read_envelope(path: &Path) -> Result<Envelope, HsmError> {
    let text = files::read_text(path).map_err(|cause| match cause.kind() {
        io::ErrorKind::InvalidData => damaged(path),
        _ => unreadable(path, &cause),
    })?;
    match serde_json::from_str(&text) {
        Ok(Header { format, version }) if format == FORMAT && version > VERSION => Err(HsmError::Setup(format!(
            "the keystore {} has version {version}, and this Halfkey reads only version {VERSION}; upgrade Halfkey",
            path.display()
        ))),
        Ok(Header { format, version: VERSION }) if format == FORMAT => {
            serde_json::from_str(&text).map_err(|_| damaged(path))
        }
        _ => Err(damaged(path)),
    }
}

fn unreadable(path: &Path, cause: &io::Error) -> HsmError {
    HsmError::Setup(format!(
        "cannot read the keystore {}: {cause}; check `hsm.keystore`, or restore the file from a backup",
        path.display()
    ))
}

fn damaged(path: &Path) -> HsmError {
    HsmError::Setup(format!(
        "{} is damaged, or is not a Halfkey keystore; check `hsm.keystore`, or restore the file from a backup",
        path.display()
    ))
}
