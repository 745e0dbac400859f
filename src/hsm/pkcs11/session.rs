//! One job's session: finding keys, and telling a missing key from a missing device.

use std::collections::HashSet;
use std::sync::PoisonError;
use std::thread;
use std::time::Duration;

use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::Mechanism;
use cryptoki::object::{Attribute, AttributeType, ObjectClass, ObjectHandle};
use cryptoki::session::{Session, SessionState};
use sha2::{Digest, Sha256};
use zeroize::Zeroizing;

use super::fault;
use super::link::Link;
use crate::hsm::{HsmError, Label, SigningAlgorithm};
use crate::protocol::random;

/// The pauses before a throttled call is made again. Each gets up to as much again at random.
const THROTTLE_PAUSES_MS: [u64; 5] = [10, 20, 40, 80, 160];

pub(super) struct TokenSession<'a> {
    pub(super) link: &'a Link,
    pub(super) session: &'a Session,
}

impl TokenSession<'_> {
    /// Makes a call, and makes it again while a cluster throttles it.
    pub(super) fn patiently<T>(&self, call: impl Fn(&Session) -> Result<T, Error>) -> Result<T, Error> {
        let mut pauses = THROTTLE_PAUSES_MS.into_iter();
        loop {
            match (call(self.session), pauses.next()) {
                (Err(error), Some(pause)) if self.is_throttled(&error) => {
                    thread::sleep(Duration::from_millis(pause + u64::from_le_bytes(random::bytes()) % pause));
                }
                (outcome, _) => return outcome,
            }
        }
    }

    fn is_throttled(&self, error: &Error) -> bool {
        self.link.traits.is_cluster() && fault::code(error) == Some(RvError::FunctionFailed)
    }

    pub(super) fn call<T>(&self, call: impl Fn(&Session) -> Result<T, Error>) -> Result<T, HsmError> {
        self.patiently(call).map_err(|error| self.failure(error))
    }

    /// Modules report a lost device under many codes, so an unclear one is followed by a health check.
    pub(super) fn failure(&self, error: Error) -> HsmError {
        if fault::is_lost(&error) {
            return self.link.lose(&fault::describe(&error));
        }
        if self.is_throttled(&error) {
            return fault::unavailable(error);
        }
        self.check_health().err().unwrap_or_else(|| fault::unavailable(error))
    }

    pub(super) fn find(&self, class: ObjectClass, label: Option<&Label>) -> Result<Vec<ObjectHandle>, HsmError> {
        if let Some(label) = label.filter(|_| self.link.traits.has_key_files()) {
            return self.find_among_files(class, label);
        }
        if let Some(label) = label.filter(|_| self.link.traits.is_yubico) {
            return self.find_on_yubihsm(class, label);
        }
        let mut template = vec![Attribute::Token(true), Attribute::Class(class)];
        template.extend(label.map(|label| Attribute::Label(label.as_str().into())));
        self.call(|session| session.find_objects(&template))
    }

    /// One file with a damaged label would fail every search of SoftHSM's by label, so the labels are read one
    /// by one. Each is remembered, which spares the next search most of them.
    fn find_among_files(&self, class: ObjectClass, wanted: &Label) -> Result<Vec<ObjectHandle>, HsmError> {
        let others: HashSet<_> = {
            let known = self.link.handles.read().unwrap_or_else(PoisonError::into_inner);
            known.iter().filter(|(label, _)| *label != wanted).map(|(_, handle)| handle.handle()).collect()
        };
        let mut found = Vec::new();
        for handle in self.find(class, None)?.into_iter().filter(|handle| !others.contains(&handle.handle())) {
            match self.label_of(handle).map_err(|error| self.failure(error))? {
                Some(label) if label == *wanted => found.push(handle),
                Some(label) if class != ObjectClass::PUBLIC_KEY => self.remember(&label, handle),
                _ => {}
            }
        }
        Ok(found)
    }

    /// Yubico's module crashes the process in a search by label if the device lists a key pair and then fails to
    /// describe it, so the labels are compared here.
    fn find_on_yubihsm(&self, class: ObjectClass, wanted: &Label) -> Result<Vec<ObjectHandle>, HsmError> {
        let wanted = [Attribute::Label(wanted.as_str().into())];
        let mut found = Vec::new();
        for handle in self.find(class, None)? {
            match self.session.get_attributes(handle, &[AttributeType::Label]) {
                Ok(label) => found.extend((label == wanted).then_some(handle)),
                // The module says "gone" of a pair that it could not read, so a second search must agree.
                Err(error) if fault::is_object_gone(&error) && !self.find(class, None)?.contains(&handle) => {}
                Err(error) => return Err(self.failure(error)),
            }
        }
        Ok(found)
    }

    /// Why a call with an AES key failed. A file that a kill left half made holds a key that encrypts nothing.
    pub(super) fn aes_failure(&self, label: &Label, key: ObjectHandle, error: Error) -> HsmError {
        let outage = self.failure(error);
        if !self.link.traits.has_key_files() || self.link.is_lost() {
            return outage;
        }
        match self.encrypt(key, &[0; 16]) {
            Err(error) if fault::is_object_gone(&error) => HsmError::MissingKey(label.clone()),
            Err(error) if !fault::is_lost(&error) => HsmError::DamagedKey(label.clone()),
            _ => outage,
        }
    }

    /// `None` if the object has gone, or has a label that is damaged or that Halfkey could not have given it.
    pub(super) fn label_of(&self, handle: ObjectHandle) -> Result<Option<Label>, Error> {
        match self.patiently(|session| session.get_attributes(handle, &[AttributeType::Label])).map(|mut all| all.pop())
        {
            Ok(Some(Attribute::Label(bytes))) => Ok(str::from_utf8(&bytes).ok().and_then(|text| Label::new(text).ok())),
            Err(error) if self.link.traits.has_key_files() && fault::is_unreadable(&error) => Ok(None),
            Err(error) if !fault::is_object_gone(&error) => Err(error),
            _ => Ok(None),
        }
    }

    fn cached(&self, label: &Label) -> Option<ObjectHandle> {
        self.link.handles.read().unwrap_or_else(PoisonError::into_inner).get(label).copied()
    }

    fn forget(&self, label: &Label) {
        self.link.handles.write().unwrap_or_else(PoisonError::into_inner).remove(label);
    }

    pub(super) fn remember(&self, label: &Label, handle: ObjectHandle) {
        self.link.handles.write().unwrap_or_else(PoisonError::into_inner).insert(label.clone(), handle);
    }

    /// A key's handle, checked against its label. Another process may have destroyed the key, and a
    /// module may give its handle to a new one: a user key issued under that would never log in.
    pub(super) fn key(&self, class: ObjectClass, label: &Label) -> Result<ObjectHandle, HsmError> {
        if let Some(handle) = self.cached(label) {
            if self.label_of(handle).is_ok_and(|found| found.as_ref() == Some(label)) {
                return Ok(handle);
            }
            self.forget(label);
        }
        match *self.find(class, Some(label))? {
            [handle] => {
                self.remember(label, handle);
                Ok(handle)
            }
            // A token that is gone, or logged out, finds nothing and reports success.
            [] => self.check_health().and(Err(HsmError::MissingKey(label.clone()))),
            _ => Err(HsmError::Unavailable(format!("several keys are labelled {label}; give the strays other labels"))),
        }
    }

    /// Uses a Secret key to check a proof, and looks at its handle only if that fails.
    ///
    /// This halves the calls of a login. If a module has reused a destroyed key's handle, the key's check value
    /// shows it.
    pub(super) fn with_secret_key<T>(
        &self,
        label: &Label,
        call: impl Fn(ObjectHandle) -> Result<T, Error>,
    ) -> Result<T, HsmError> {
        match self.cached(label).map(&call) {
            Some(Ok(output)) => Ok(output),
            Some(Err(error)) if self.is_throttled(&error) => Err(fault::unavailable(error)),
            _ => {
                let key = self.key(ObjectClass::SECRET_KEY, label)?;
                call(key).map_err(|error| self.aes_failure(label, key, error))
            }
        }
    }

    pub(super) fn encrypt(&self, key: ObjectHandle, block: &[u8; 16]) -> Result<Zeroizing<[u8; 16]>, Error> {
        let output = Zeroizing::new(self.patiently(|session| session.encrypt(&Mechanism::AesEcb, key, block))?);
        Ok(Zeroizing::new(output.as_slice().try_into()?))
    }

    pub(super) fn sign_with(
        &self,
        key: ObjectHandle,
        algorithm: SigningAlgorithm,
        message: &[u8],
    ) -> Result<Vec<u8>, HsmError> {
        self.call(|session| match algorithm {
            SigningAlgorithm::Rs256 => session.sign(&Mechanism::Sha256RsaPkcs, key, message),
            // Every token has raw ECDSA, and SoftHSM has no other. It yields r ‖ s.
            SigningAlgorithm::Es256 => session.sign(&Mechanism::Ecdsa, key, &Sha256::digest(message)),
        })
    }

    pub(super) fn check_health(&self) -> Result<(), HsmError> {
        let state = self.patiently(|session| {
            self.link.library.0.get_token_info(self.link.slot)?;
            // A module can answer the other two from memory.
            session.generate_random_slice(&mut [0; 16])?;
            Ok(session.get_session_info()?.session_state())
        });
        match state {
            Ok(SessionState::RwUser) => Ok(()),
            Ok(_) => Err(self.link.lose("the token has logged the broker out")),
            Err(error) if self.is_throttled(&error) => Err(fault::unavailable(error)),
            Err(error) => Err(self.link.lose(&fault::describe(&error))),
        }
    }

    pub(super) fn destroy(&self, label: &Label) -> Result<(), HsmError> {
        self.forget(label);
        // The public half goes first, so that a crash leaves the half that `labels` shows.
        for class in [ObjectClass::PUBLIC_KEY, ObjectClass::PRIVATE_KEY, ObjectClass::SECRET_KEY] {
            for handle in self.find(class, Some(label))? {
                match self.patiently(|session| session.destroy_object(handle)) {
                    Err(error) if !fault::is_object_gone(&error) => return Err(self.failure(error)),
                    _ => {}
                }
            }
        }
        self.check_health()
    }
}
