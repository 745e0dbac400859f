//! The files in which the software keystore and SoftHSM keep their keys, for a backup to copy.

use std::any::Any;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::pkcs11::folder::Folder;
use super::{Backend, HsmConfig};
use crate::files;

/// The keys as they are stored, sealed under the PIN. No key is made or destroyed while this exists.
pub(crate) struct KeyFiles {
    /// By their paths in an installation as `halfkey init` lays it out.
    pub(crate) contents: BTreeMap<PathBuf, Vec<u8>>,
    _lock: Box<dyn Any + Send>,
}

impl HsmConfig {
    /// The folder on this machine that holds the keys. A device has none.
    pub(crate) fn folder(&self) -> Option<PathBuf> {
        match self.backend {
            Backend::Software => self.keystore.as_deref()?.parent().map(Path::to_owned),
            _ => Folder::of(self).map(|folder| folder.0),
        }
    }

    /// These settings, for a copy of the [`KeyFiles`] in `folder`.
    pub(crate) fn for_copy_in(&self, folder: &Path) -> Self {
        match self.backend {
            Backend::Software => Self { keystore: Some(folder.join(KeyFiles::KEYSTORE)), ..self.clone() },
            _ => Self { token_dir: Some(folder.join(KeyFiles::TOKEN_DIR)), module_config: None, ..self.clone() },
        }
    }

    /// The module's own configuration file.
    pub(crate) fn module_config(&self) -> Option<&Path> {
        self.module_config.as_deref()
    }
}

impl KeyFiles {
    pub(crate) const KEYSTORE: &str = "keystore";
    pub(crate) const TOKEN_DIR: &str = "softhsm";

    /// `None` for a device. It needs no PIN, and does not log in.
    pub(crate) fn read(config: &HsmConfig) -> anyhow::Result<Option<Self>> {
        let read = |path: &Path| fs::read(path).with_context(|| format!("cannot read {}", path.display()));
        if let (Backend::Software, Some(keystore)) = (config.backend, &config.keystore) {
            let lock = files::lock(keystore).with_context(|| format!("cannot lock {}", keystore.display()))?;
            return Ok(Some(Self {
                contents: [(Self::KEYSTORE.into(), read(keystore)?)].into(),
                _lock: Box::new(lock),
            }));
        }
        let Some(folder) = Folder::of(config) else { return Ok(None) };
        let (locked, mut contents) = (folder.lock()?, BTreeMap::new());
        let name =
            |path: &Path| anyhow::Ok(Path::new(Self::TOKEN_DIR).join("tokens").join(path.strip_prefix(&folder.0)?));
        for token in locked.tokens()? {
            let Some((file, bytes)) = locked.token_file(config, &token) else { continue };
            contents.insert(name(&file)?, bytes);
            for object in locked.objects()?.iter().filter(|object| object.starts_with(&token)) {
                contents.insert(name(object)?, read(object)?);
            }
        }
        ensure!(!contents.is_empty(), "{} holds no whole token in SoftHSM's file format", folder.0.display());
        Ok(Some(Self { contents, _lock: Box::new(locked) }))
    }
}
