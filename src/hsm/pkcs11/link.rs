//! One connection to a token: the login, the sessions and the handles, which all end together.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError, RwLock};

use cryptoki::context::Pkcs11;
use cryptoki::error::RvError;
use cryptoki::object::{Attribute, AttributeType, ObjectHandle};
use cryptoki::session::{Session, UserType};
use cryptoki::slot::{Slot, TokenInfo};
use cryptoki::types::AuthPin;

use super::fault;
use super::folder::Locked;
use super::module::{Initialised, Module};
use super::profile::Traits;
use crate::hsm::config::Pin;
use crate::hsm::{HsmConfig, HsmError, Label};

/// SoftHSM 2.6 keeps part of every destroyed session object until `C_Finalize`, and any login attempt
/// makes some. Reconnecting after this many bounds its memory. The price is finding each key again, so
/// a connection that has found more keys lasts longer.
pub(super) fn softhsm_session_keys(found: usize) -> u64 {
    (40_000 + 1000 * found as u64).min(200_000)
}

/// The PIN to log in with.
#[derive(Clone)]
pub(super) struct Credential {
    pub(super) pin: Pin,
    /// A PIN that the token has refused is never sent again, because a few failures lock the HSM's user.
    pub(super) rejected: bool,
}

pub(super) struct Link {
    /// Before `library`, so that the sessions close before it is finalised.
    idle: Mutex<Vec<Session>>,
    pub(super) library: Initialised,
    pub(super) slot: Slot,
    pub(super) traits: Traits,
    /// A find takes a thousand times as long as an AES block.
    pub(super) handles: RwLock<HashMap<Label, ObjectHandle>>,
    /// How many session objects this connection has made.
    pub(super) session_keys: AtomicU64,
    lost: AtomicBool,
    /// How many files in SoftHSM's folder held no key that a fresh connection could see.
    unseen_files: Option<i64>,
}

impl Link {
    /// Logs in and opens every session, so that none is opened under load.
    pub(super) fn connect(
        module: &Module,
        config: &HsmConfig,
        sessions: usize,
        credential: &mut Credential,
        folder: Option<&Locked>,
    ) -> Result<Self, HsmError> {
        let Some(folder) = folder else { return Self::log_in(module, config, sessions, credential) };
        folder.require_room()?;
        folder.mend(config, false)?;
        let link = match (folder.pin_hint(config), Self::log_in(module, config, sessions, credential)) {
            (Some(hint), Err(HsmError::PinRejected(why))) => Err(HsmError::PinRejected(why + &hint)),
            // The record of the PIN holds the key of all other keys, and SoftHSM does not notice damage to that part.
            (Some(hint), Ok(link)) if !link.can_read_keys() => {
                Err(HsmError::Setup(format!("SoftHSM took the PIN, but can read none of Halfkey's keys{hint}")))
            }
            (_, link) => link,
        };
        // The disk may have filled up since the check.
        folder.mend(config, link.is_ok())?;
        link.map(|link| Self { unseen_files: link.count_unseen(folder), ..link })
    }

    /// SoftHSM encrypts the labels of private objects too. Another program's key proves nothing, since it may have no
    /// label, or be newer than the damage. So one of ours must be readable, or else all that there are.
    fn can_read_keys(&self) -> bool {
        let read = |session: &Session| {
            let label = |key| match session.get_attributes(key, &[AttributeType::Label]).ok()?.pop() {
                Some(Attribute::Label(label)) => String::from_utf8(label).ok(),
                _ => None,
            };
            session.find_objects(&[Attribute::Token(true), Attribute::Private(true)]).is_ok_and(|keys| {
                let labels: Vec<_> = keys.into_iter().map(label).collect();
                labels.iter().flatten().any(|it| it.starts_with(Label::PREFIX)) || labels.iter().all(Option::is_some)
            })
        };
        self.with_session(read).unwrap_or(false)
    }

    /// Whether SoftHSM has lost track of its folder, which only a new connection cures.
    pub(super) fn is_behind(&self, folder: &Locked) -> bool {
        self.count_unseen(folder) != self.unseen_files
    }

    fn count_unseen(&self, folder: &Locked) -> Option<i64> {
        let found = self.with_session(|session| session.find_objects(&[Attribute::Token(true)])).ok()?.ok()?;
        Some(i64::try_from(folder.objects().ok()?.len()).ok()? - i64::try_from(found.len()).ok()?)
    }

    fn log_in(
        module: &Module,
        config: &HsmConfig,
        sessions: usize,
        Credential { pin, rejected }: &mut Credential,
    ) -> Result<Self, HsmError> {
        if *rejected {
            return Err(HsmError::PinRejected("it is not tried again".into()));
        }
        let library = module.initialise()?;
        let (slot, token) = select_token(&library.0, config.token_label.as_deref())?;
        let mechanisms = library.0.get_mechanism_list(slot).map_err(fault::unavailable)?;
        let traits = Traits::probe(config, token.manufacturer_id(), &mechanisms)?;
        let open = || {
            library.0.open_rw_session(slot).map_err(|error| match fault::code(&error) {
                Some(RvError::SessionCount) => {
                    HsmError::Setup(format!("the token has fewer than {sessions} sessions free; lower `hsm.sessions`"))
                }
                _ => fault::unavailable(error),
            })
        };
        let idle = (0..sessions).map(|_| open()).collect::<Result<Vec<_>, _>>()?;
        // One login serves all of a process's sessions.
        match idle.first().map(|session| session.login(UserType::User, Some(&AuthPin::from(pin.expose())))) {
            Some(Err(error)) if fault::is_pin_rejected(&error) => {
                *rejected = true;
                return Err(HsmError::PinRejected(fault::describe(&error) + pin.hint()));
            }
            Some(Err(error)) if fault::code(&error) != Some(RvError::UserAlreadyLoggedIn) => {
                return Err(fault::unavailable(error));
            }
            _ => {}
        }
        Ok(Self {
            idle: Mutex::new(idle),
            library,
            slot,
            traits,
            handles: RwLock::default(),
            session_keys: 0.into(),
            lost: false.into(),
            unseen_files: None,
        })
    }

    pub(super) fn with_session<T>(&self, work: impl FnOnce(&Session) -> T) -> Result<T, HsmError> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        // There is a session for each thread, unless a job panicked and took one with it.
        let session = idle().pop().ok_or_else(|| self.lose("a session went missing"))?;
        let outcome = work(&session);
        idle().push(session);
        Ok(outcome)
    }

    /// Marks this connection for replacement.
    pub(super) fn lose(&self, cause: &str) -> HsmError {
        if !self.lost.swap(true, Ordering::AcqRel) {
            tracing::warn!(cause, "lost the connection to the HSM");
        }
        HsmError::Unavailable(cause.to_owned())
    }

    /// Whether the connection works, but should be replaced.
    pub(super) fn is_worn(&self) -> bool {
        let found = || self.handles.read().unwrap_or_else(PoisonError::into_inner).len();
        self.traits.is_softhsm && self.session_keys.load(Ordering::Relaxed) >= softhsm_session_keys(found())
    }

    pub(super) fn is_lost(&self) -> bool {
        self.lost.load(Ordering::Acquire)
    }
}

/// Goes by label, since a slot's number can change whenever the module starts.
fn select_token(library: &Pkcs11, label: Option<&str>) -> Result<(Slot, TokenInfo), HsmError> {
    let mut tokens = Vec::new();
    for slot in library.get_slots_with_initialized_token().map_err(fault::unavailable)? {
        tokens.push((slot, library.get_token_info(slot).map_err(fault::unavailable)?));
    }
    let present: Vec<String> = tokens.iter().map(|(_, token)| token.label().to_owned()).collect();
    tokens.retain(|(_, token)| label.is_none_or(|label| token.label() == label));
    match (tokens.pop(), tokens.is_empty()) {
        (Some(token), true) => Ok(token),
        _ if present.is_empty() => Err(HsmError::Setup(
            "the PKCS#11 module shows no token; check the device's connection and the module's configuration".into(),
        )),
        _ => {
            Err(HsmError::Setup(format!("`hsm.token_label` must name exactly one of the module's tokens: {present:?}")))
        }
    }
}
