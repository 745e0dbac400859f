//! The PKCS#11 backends, and getting a token back after a fault.

pub(super) mod folder;
pub(super) mod softhsm;

mod custody;
mod environment;
mod fault;
mod generate;
mod keys;
mod library;
mod link;
mod module;
mod profile;
mod session;

#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::{Duration, Instant};

use super::device::{Device, Task, Work};
use super::{HsmConfig, HsmError, Profile};
use folder::{Folder, Locked};
pub(super) use library::find_library;
use link::{Credential, Link};
use module::Module;
use session::TokenSession;

/// The pause after a failed reconnection doubles from the first of these to the second.
const FIRST_PAUSE: Duration = Duration::from_millis(100);
const LONGEST_PAUSE: Duration = Duration::from_secs(2);

pub(super) struct Token {
    /// Jobs share this lock and reconnection takes it whole, since `C_Finalize` beside a running call
    /// is undefined. So after a call that never returns, only a successor can reconnect.
    state: RwLock<State>,
    /// Shared with successors, which must not try a rejected PIN either. Never locked during a call.
    credential: Arc<Mutex<Credential>>,
    library: PathBuf,
    config: HsmConfig,
    sessions: usize,
    /// SoftHSM 2.6 loses track of objects that change beside other calls.
    changes_alone: bool,
    /// SoftHSM's folder. Its lock is always taken before `state`, so that no login waits for another process.
    folder: Option<Folder>,
}

struct State {
    link: Result<Link, HsmError>,
    /// After `link`, so that the library is finalised before another owner can claim it. A successor has
    /// none until it first connects.
    module: Option<Module>,
    next_attempt: Instant,
    pause: Duration,
}

impl State {
    fn new(link: Result<Link, HsmError>, module: Option<Module>) -> RwLock<Self> {
        RwLock::new(Self { link, module, next_attempt: Instant::now(), pause: FIRST_PAUSE })
    }
}

impl Token {
    pub(super) fn open(config: &HsmConfig, sessions: usize) -> Result<(Self, Profile), HsmError> {
        let library = config.library.clone().map_or_else(|| find_library(config.backend), Ok)?;
        let module = Module::claim(&library, profile::module_config(config)?)?;
        let mut credential = Credential { pin: config.read_pin()?, rejected: false };
        let folder = Folder::of(config);
        let locked = folder.as_ref().map(Folder::lock).transpose()?;
        let link = Link::connect(&module, config, sessions, &mut credential, locked.as_ref())?;
        let traits = link.traits;
        // The broker has been told this custody, so a reconnection may not choose another.
        let config = HsmConfig { custody: Some(traits.profile.custody), ..config.clone() };
        let (state, credential) = (State::new(Ok(link), Some(module)), Arc::new(Mutex::new(credential)));
        let token = Self { state, credential, library, config, sessions, changes_alone: traits.is_softhsm, folder };
        Ok((token, traits.profile))
    }

    /// Runs `work` if the connection is thought to be good, and says whether it should be kept.
    fn attempt(&self, task: Task, work: &mut Work<'_>) -> (Result<(), HsmError>, bool) {
        let mut on = |state: &State| match &state.link {
            Ok(link) if link.is_lost() => (Err(reconnecting()), false),
            Ok(link) => (link.with_session(|session| work(&TokenSession { link, session })).flatten(), is_sound(link)),
            Err(error) => (Err(error.clone()), false),
        };
        if matches!(task, Task::Make | Task::Destroy) && self.changes_alone {
            on(&self.state.write().unwrap_or_else(PoisonError::into_inner))
        } else {
            on(&self.state.read().unwrap_or_else(PoisonError::into_inner))
        }
    }

    /// Starts again from `C_Initialize`, unless another thread has, or the last try was too recent.
    fn reconnect(&self, locked: Option<&Locked>) {
        let mut state = self.state.write().unwrap_or_else(PoisonError::into_inner);
        if state.link.as_ref().is_ok_and(is_sound) || Instant::now() < state.next_attempt {
            return;
        }
        // On a full disk there could be no new login, so a connection that is only worn goes on.
        if state.link.as_ref().is_ok_and(|link| !link.is_lost()) && locked.is_some_and(|it| it.require_room().is_err())
        {
            state.next_attempt = Instant::now() + LONGEST_PAUSE;
            return;
        }
        self.replace_link(&mut state, locked);
    }

    /// Makes sure that SoftHSM sees every key in its folder, so that one that it does not find is not there.
    fn catch_up(&self, locked: &Locked) -> Result<(), HsmError> {
        let is_behind = match &self.state.read().unwrap_or_else(PoisonError::into_inner).link {
            Ok(link) if !link.is_lost() => link.is_behind(locked),
            // A new connection is coming, and that reads the folder afresh.
            _ => false,
        };
        if is_behind {
            locked.require_room()?;
            self.replace_link(&mut self.state.write().unwrap_or_else(PoisonError::into_inner), Some(locked));
        }
        Ok(())
    }

    /// Runs `work`, and once more on a new connection if the present one is lost.
    fn persist(&self, task: Task, work: &mut Work<'_>, locked: Option<&Locked>) -> Result<(), HsmError> {
        let (outcome, keep) = self.attempt(task, work);
        if keep {
            return outcome;
        }
        match (&self.folder, locked) {
            (Some(folder), None) => match folder.lock() {
                Ok(locked) => self.reconnect(Some(&locked)),
                Err(cause) => tracing::warn!(%cause, "cannot reconnect to the HSM"),
            },
            _ => self.reconnect(locked),
        }
        match outcome {
            Err(HsmError::Unavailable(_)) => self.attempt(task, work).0,
            answered => answered,
        }
    }

    fn replace_link(&self, state: &mut State, locked: Option<&Locked>) {
        // The old connection is finalised before the new one starts.
        state.link = Err(reconnecting());
        let link = self.connect(&mut state.module, locked);
        match &link {
            Ok(_) => {
                tracing::info!("reconnected to the HSM");
                state.pause = FIRST_PAUSE;
            }
            Err(cause) => {
                tracing::warn!(%cause, "cannot reconnect to the HSM");
                state.pause = LONGEST_PAUSE.min(state.pause * 2);
            }
        }
        state.next_attempt = Instant::now() + state.pause;
        state.link = link.map_err(HsmError::into_outage);
    }

    fn connect(&self, module: &mut Option<Module>, locked: Option<&Locked>) -> Result<Link, HsmError> {
        let module = match module {
            Some(module) => module,
            None => module.insert(Module::claim_copy(&self.library, profile::module_config(&self.config)?)?),
        };
        let shared = || self.credential.lock().unwrap_or_else(PoisonError::into_inner);
        // A changed PIN file is followed. One that has gone since start-up causes no outage.
        if let Some(pin) = self.config.read_pin().ok().filter(|pin| *pin != shared().pin) {
            *shared() = Credential { pin, rejected: false };
        }
        let mut credential = shared().clone();
        let link = Link::connect(module, &self.config, self.sessions, &mut credential, locked);
        let mut latest = shared();
        latest.rejected |= credential.rejected && credential.pin == latest.pin;
        link
    }
}

impl Device for Token {
    fn run(&self, task: Task, work: &mut Work<'_>) -> Result<(), HsmError> {
        let Some(folder) = &self.folder else { return self.persist(task, work, None) };
        if task == Task::Use {
            match self.persist(task, work, None) {
                // Another process may be the only one that has seen the key. Look again, with the folder at rest.
                Err(HsmError::MissingKey(_)) => {}
                outcome => return outcome,
            }
        }
        let locked = folder.lock()?;
        self.catch_up(&locked)?;
        match task {
            Task::Use | Task::List => self.persist(task, work, Some(&locked)),
            Task::Flush => locked.sync_everything().and_then(|()| self.persist(task, work, Some(&locked))),
            Task::Make | Task::Destroy => {
                if task == Task::Make {
                    locked.require_room()?;
                }
                let before = locked.objects()?;
                self.persist(task, work, Some(&locked))?;
                locked.sync_since(&before)
            }
        }
    }

    fn successor(&self) -> Option<Arc<dyn Device>> {
        Some(Arc::new(Self {
            state: State::new(Err(reconnecting()), None),
            credential: Arc::clone(&self.credential),
            library: self.library.clone(),
            config: self.config.clone(),
            folder: self.folder.clone(),
            ..*self
        }))
    }
}

fn is_sound(link: &Link) -> bool {
    !link.is_lost() && !link.is_worn()
}

fn reconnecting() -> HsmError {
    HsmError::Unavailable("the connection to it was lost, and is being made again".into())
}
