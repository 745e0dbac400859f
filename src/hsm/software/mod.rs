//! The software backend: keys in an encrypted file, and in this process's memory. It is no HSM.
//!
//! Several processes may share the file. A change reads it afresh under its lock, and reaches memory
//! only once it is on disk. Every job first checks that the file is still the one in memory.

mod file;
mod key;

use std::path::PathBuf;
use std::sync::{Arc, PoisonError, RwLock};

use zeroize::Zeroizing;

pub(super) use file::create;

use super::device::{Device, HeldKey, Keys, PairUse, Task, Work};
use super::{AesUse, Backend, Custody, HsmConfig, HsmError, Label, Profile, PublicKey, SigningAlgorithm};
use crate::files;
use crate::protocol::seal::RootBlock;
use crate::protocol::{Delivery, DeliveryAlgorithm, SiteKey, UserKey, WrappedKey};
use file::{Contents, KeyFile, Stamp};
use key::{Key, Kind};

pub(super) struct Keystore {
    path: PathBuf,
    file: KeyFile,
    profile: Profile,
    memory: RwLock<(Stamp, Contents)>,
}

impl Keystore {
    pub(super) fn open(config: &HsmConfig) -> Result<(Self, Profile), HsmError> {
        let Some(path) = config.keystore.clone() else {
            return Err(HsmError::Setup("the software backend needs `hsm.keystore`; `halfkey init` makes one".into()));
        };
        if config.custody == Some(Custody::InToken) {
            return Err(HsmError::Setup(
                "the software backend has no token to keep user keys in; remove `hsm.custody`".into(),
            ));
        }
        let profile = Profile {
            backend: Backend::Software,
            custody: Custody::Transient,
            delivery_algorithm: config.delivery_algorithm.unwrap_or(DeliveryAlgorithm::RsaOaep256),
            max_objects: config.max_objects,
        };
        let file = KeyFile::unlock(&path, &config.read_pin()?)?;
        let memory = RwLock::new(file.read()?);
        Ok((Self { path, file, profile, memory }, profile))
    }

    fn reload(&self) -> Result<(), HsmError> {
        // Locked before the read, so that an older reading never replaces a newer one.
        let mut memory = self.memory.write().unwrap_or_else(PoisonError::into_inner);
        *memory = self.file.read().map_err(HsmError::into_outage)?;
        Ok(())
    }

    fn key(&self, label: &Label, kind: Kind) -> Result<Arc<Key>, HsmError> {
        let remembered = || self.memory.read().unwrap_or_else(PoisonError::into_inner).1.get(label.as_str()).cloned();
        let key = match remembered() {
            Some(key) => Some(key),
            // A stamp can repeat, so only the file itself can say that a key is missing.
            None => self.reload().map(|()| remembered())?,
        };
        key.filter(|key| key.kind() == kind).ok_or_else(|| HsmError::MissingKey(label.clone()))
    }

    /// Applies `edit`, which says whether it changed anything, to the file as it is now.
    fn change(&self, edit: impl FnOnce(&mut Contents) -> Result<bool, HsmError>) -> Result<(), HsmError> {
        let _lock =
            files::lock(&self.path).map_err(|cause| HsmError::cannot_write(&self.path, &cause).into_outage())?;
        let (_, mut contents) = self.file.read().map_err(HsmError::into_outage)?;
        if edit(&mut contents)? {
            self.file.replace(&contents).map_err(HsmError::into_outage)?;
        }
        self.reload()
    }

    fn insert(&self, label: &Label, key: Key) -> Result<(), HsmError> {
        self.change(|contents| {
            if contents.contains_key(label.as_str()) {
                return Err(HsmError::label_taken(label));
            }
            if self.profile.max_objects.is_some_and(|most| contents.len() as u64 >= most) {
                return Err(HsmError::Full);
            }
            contents.insert(label.to_string(), Arc::new(key));
            Ok(true)
        })
    }

    fn derive(&self, secret_key: &Label, site_key: &SiteKey) -> Result<UserKey, HsmError> {
        Ok((*self.key(secret_key, Kind::Secret)?.encrypt_block(site_key.expose())?).into())
    }
}

impl Device for Keystore {
    fn run(&self, task: Task, work: &mut Work<'_>) -> Result<(), HsmError> {
        let stamp = self.file.stamp().map_err(HsmError::into_outage)?;
        if task == Task::List || stamp != self.memory.read().unwrap_or_else(PoisonError::into_inner).0 {
            self.reload()?;
        }
        work(self)
    }
}

impl Keys for Keystore {
    fn check_health(&self) -> Result<(), HsmError> {
        self.file.stamp().map(drop).map_err(HsmError::into_outage)
    }

    fn create_aes_key(&self, label: &Label, usage: AesUse) -> Result<(), HsmError> {
        self.insert(label, Key::generate_aes(usage))
    }

    fn create_pair(&self, label: &Label, usage: PairUse) -> Result<PublicKey, HsmError> {
        let (key, public) = Key::generate_pair(usage)?;
        self.insert(label, key).map(|()| public)
    }

    fn labels(&self) -> Result<Vec<Label>, HsmError> {
        self.memory.read().unwrap_or_else(PoisonError::into_inner).1.keys().map(|text| Label::new(text)).collect()
    }

    fn count_objects(&self) -> Result<u64, HsmError> {
        Ok(self.memory.read().unwrap_or_else(PoisonError::into_inner).1.len() as u64)
    }

    fn destroy(&self, label: &Label) -> Result<(), HsmError> {
        self.change(|contents| Ok(contents.remove(label.as_str()).is_some()))
    }

    fn user_key(&self, secret_key: &Label, site_key: &SiteKey) -> Result<Box<dyn HeldKey + '_>, HsmError> {
        Ok(Box::new(self.derive(secret_key, site_key)?))
    }

    fn deliver(
        &self,
        secret_key: &Label,
        site_key: &SiteKey,
        delivery_key: &Label,
        delivery: &Delivery,
    ) -> Result<WrappedKey, HsmError> {
        let user_key = self.derive(secret_key, site_key)?;
        let secret = self.key(delivery_key, Kind::Delivery)?.open(self.profile.delivery_algorithm, delivery)?;
        Ok(secret.wrap(&user_key))
    }

    fn try_delivery_key(&self, delivery_key: &Label, delivery: &Delivery) -> Result<(), HsmError> {
        self.key(delivery_key, Kind::Delivery)?.open(self.profile.delivery_algorithm, delivery).map(drop)
    }

    fn encrypt_block(&self, root: &Label, block: &RootBlock) -> Result<Zeroizing<[u8; 16]>, HsmError> {
        self.key(root, Kind::Root)?.encrypt_block(block.as_bytes())
    }

    fn sign(&self, label: &Label, algorithm: SigningAlgorithm, message: &[u8]) -> Result<Vec<u8>, HsmError> {
        self.key(label, PairUse::Signing(algorithm).into())?.sign(message)
    }

    fn new_site_key(&self) -> Result<SiteKey, HsmError> {
        Ok(SiteKey::random())
    }
}
