//! One copy of a keyring in the clear, and the secret that the user gave to open it.

use super::contents::Contents;
use super::derivation::Derivation;
use super::envelope::{Boxed, Envelope, FileKey};
use super::unlocker::{Outline, Unlocker, UnlockerKind};
use super::{Error, Passphrase};
use crate::protocol::Secret;
use crate::protocol::vault::{RecoveryCode, UnlockKey};

#[derive(Clone)]
pub(super) struct Opened {
    pub(super) key: FileKey,
    pub(super) contents: Contents,
}

impl Opened {
    /// `None` if the file is under none of `masters`.
    pub(super) fn under(envelope: &Envelope, masters: &[Secret]) -> Result<Option<Self>, Error> {
        let Some((master, plain)) = masters.iter().find_map(|master| Some((master, envelope.open(master)?))) else {
            return Ok(None);
        };
        let contents = Contents::parse(&plain)?;
        if !contents.unlockers().iter().map(Unlocker::outline).eq(envelope.boxes().iter().map(Boxed::outline)) {
            return Err(Error::malformed("its contents do not list the unlockers of its envelope"));
        }
        Ok(Some(Self { key: FileKey { master: master.clone(), derivation: envelope.argon2id.clone() }, contents }))
    }

    /// The present master, and then the retired ones.
    pub(super) fn masters(&self) -> Vec<Secret> {
        let retired = self.contents.retired_masters.iter().map(|it| &it.0);
        [&self.key.master].into_iter().chain(retired).cloned().collect()
    }
}

/// The whole file.
pub(super) fn sealed(key: &FileKey, contents: &Contents) -> Result<String, Error> {
    Envelope::seal(key, contents.unlockers.as_deref(), &contents.to_bytes()?)
}

/// The unlocker at hand. It is kept, since it leads to each new master for as long as it is not removed.
#[derive(Clone)]
pub(crate) struct Hand {
    typed: Typed,
    /// What the passphrase has given so far, so that each salt costs one Argon2id.
    stretched: Vec<(Derivation, UnlockKey)>,
}

#[derive(Clone)]
enum Typed {
    Passphrase(Passphrase),
    Code(RecoveryCode),
}

impl From<Passphrase> for Hand {
    fn from(passphrase: Passphrase) -> Self {
        Self { typed: Typed::Passphrase(passphrase), stretched: Vec::new() }
    }
}

impl From<RecoveryCode> for Hand {
    fn from(code: RecoveryCode) -> Self {
        Self { typed: Typed::Code(code), stretched: Vec::new() }
    }
}

impl Hand {
    pub(crate) fn passphrase(&self) -> Option<&Passphrase> {
        match &self.typed {
            Typed::Passphrase(passphrase) => Some(passphrase),
            Typed::Code(_) => None,
        }
    }

    /// The key that this secret gives as such an unlocker. `None` if that is of another kind.
    pub(super) fn key(&mut self, outline: Outline<'_>) -> Result<Option<UnlockKey>, Error> {
        let key = |secret: &[u8]| UnlockKey::new(secret).map_err(Error::malformed);
        match (&self.typed, outline) {
            (Typed::Code(code), (UnlockerKind::Code, _)) => key(code.expose().as_bytes()).map(Some),
            (Typed::Passphrase(passphrase), (UnlockerKind::Passphrase, Some(derivation))) => {
                if let Some((_, known)) = self.stretched.iter().find(|(tried, _)| tried == derivation) {
                    return Ok(Some(known.clone()));
                }
                let key = key(derivation.stretch(passphrase)?.expose())?;
                self.stretched.push((derivation.clone(), key.clone()));
                Ok(Some(key))
            }
            _ => Ok(None),
        }
    }

    /// This secret's key, if it is one of the keyring's unlockers.
    pub(super) fn key_in(&mut self, contents: &Contents) -> Result<Option<UnlockKey>, Error> {
        for unlocker in contents.unlockers() {
            if let Some(key) = self.key(unlocker.outline())?.filter(|key| *key.public() == unlocker.public.0) {
                return Ok(Some(key));
            }
        }
        Ok(None)
    }

    /// Opens a version 2 file, if it has a box for this secret.
    pub(super) fn unbox(&mut self, envelope: &Envelope) -> Result<Option<Opened>, Error> {
        for boxed in envelope.boxes() {
            if let Some(master) = self.key(boxed.outline())?.and_then(|key| boxed.open(&key)) {
                return Opened::under(envelope, &[master]);
            }
        }
        Ok(None)
    }

    /// Opens a file of either version.
    pub(super) fn open(&mut self, envelope: &Envelope) -> Result<Opened, Error> {
        let opened = match (&envelope.argon2id, self.passphrase()) {
            (Some(derivation), Some(passphrase)) => Opened::under(envelope, &[derivation.stretch(passphrase)?])?,
            _ => self.unbox(envelope)?,
        };
        opened.ok_or_else(|| match self.typed {
            Typed::Passphrase(_) => Error::WrongPassphrase,
            Typed::Code(_) => Error::Unsuitable(
                "the recovery code does not open this copy of the keyring; if the code is newer than the copy, \
                 run `halfkey keyring vault recover`"
                    .into(),
            ),
        })
    }
}
