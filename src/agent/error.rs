//! What can stop the agent. Each message names the cause and the cure, and is safe on a terminal.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fmt, io};

use super::text::printable;
use crate::protocol::Origin;

/// How to come by a key that another copy of the keyring was given.
pub(crate) const ELSEWHERE: &str =
    "get the key with `halfkey keyring vault sync` or from a newer backup, or ask the site for an invitation";

/// Why the agent could not do what was asked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The request does not fit this keyring or this site. Nothing was changed.
    #[error("{0}")]
    Unsuitable(String),
    /// The keyring's file could not be read or written.
    #[error("cannot {action} {}", path.display())]
    #[non_exhaustive]
    Io {
        /// What was being done, as a verb.
        action: &'static str,
        /// The keyring.
        path: PathBuf,
        /// The operating system's reason.
        source: io::Error,
    },
    /// The file is not a keyring, or is damaged.
    #[error("the file is not a usable keyring: {0}; check the path, or restore the file from a backup")]
    Malformed(String),
    /// The file has a later format version than this program knows.
    #[error("the keyring has format version {0}, which a newer Halfkey wrote; upgrade Halfkey to open it")]
    NewerVersion(u64),
    /// The passphrase is wrong or the file was altered: the cipher cannot tell which.
    #[error("the passphrase is wrong, or the keyring was altered; try again, or restore the file from a backup")]
    WrongPassphrase,
    /// No reply came.
    #[error("cannot reach the broker at {broker}: {cause}")]
    #[non_exhaustive]
    Unreachable {
        /// The broker that the keyring names.
        broker: Origin,
        /// What went wrong on the way.
        cause: String,
    },
    /// A reply came that no broker sends.
    #[error("the reply is not a Halfkey broker's: {0}; check the broker's address")]
    BadReply(String),
    /// B_s is wrong, so nothing in the reply was believed.
    #[error("the reply does not prove that it comes from the site, so it was ignored; tell the site if this persists")]
    Unproved,
    /// The broker said no.
    #[error("{0}")]
    Refused(Refusal),
    /// The broker issued a key, and it could not be saved.
    #[error("the new key could not be saved; mend the cause and enrol again, with the same invitation if you had one")]
    KeyNotSaved(#[source] Box<Error>),
    /// The new key is saved, and the login that completes the enrolment failed.
    #[error("the new key is saved in slot {slot}, but its first login failed; log in within a day to keep the account")]
    #[non_exhaustive]
    FirstLogin {
        /// Where the key is.
        slot: u16,
        /// Why the login failed.
        source: Box<Error>,
    },
}

impl Error {
    /// The broker's refusal, if one caused this error.
    pub fn refusal(&self) -> Option<&Refusal> {
        match self {
            Self::Refused(refusal) => Some(refusal),
            Self::FirstLogin { source, .. } => source.refusal(),
            _ => None,
        }
    }

    pub(super) fn io(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source| Self::Io { action, path: path.to_owned(), source }
    }

    pub(super) fn bad_reply(cause: impl fmt::Display) -> Self {
        Self::BadReply(printable(&cause.to_string()))
    }

    pub(super) fn malformed(cause: impl fmt::Display) -> Self {
        Self::Malformed(printable(&cause.to_string()))
    }

    pub(crate) fn has_code(&self, code: &str) -> bool {
        self.refusal().is_some_and(|refusal| refusal.code == code)
    }
}

/// A broker's error reply. Its text explains the refusal to the user.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Refusal {
    /// The stable code, such as `login_failed` or `throttled`.
    pub code: String,
    /// The broker's own words, without control characters.
    pub detail: String,
    /// How long the broker asks the agent to wait.
    pub retry_after: Option<Duration>,
    pub(super) work_bits: Option<u32>,
    pub(super) is_vaults: bool,
    /// This copy of the keyring is known to have no key for the account.
    pub(super) lacks_key: bool,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let wait = match self.retry_after.map(|wait| wait.as_secs()) {
            None => "later".to_owned(),
            Some(0 | 1) => "in a second".to_owned(),
            Some(seconds @ ..120) => format!("in {seconds} seconds"),
            Some(seconds) => format!("in {} minutes", seconds.div_ceil(60)),
        };
        match self.code.as_str() {
            "throttled" if self.is_vaults => write!(f, "{} Try again {wait}", self.detail),
            "login_failed" if self.is_vaults => f.write_str(&self.detail),
            "unauthenticated" if self.is_vaults => f.write_str(
                "the vault's passphrase was changed, a passkey or code was removed, or the vault was deleted; run \
                 `halfkey keyring vault fetch` to merge with it again, or `halfkey keyring vault unlink`",
            ),
            "throttled" => write!(
                f,
                "{} Try again {wait}. If failed logins are the cause, you can also ask the site for a device link, \
                 and log in with it as a grant",
                self.detail
            ),
            "login_failed" => f.write_str(
                "the site does not accept this key for this user name; check the name and the slot, \
                 and if the key was replaced or long unused, ask the site for an invitation",
            ),
            "already_enrolled" if self.lacks_key => {
                write!(
                    f,
                    "this keyring has an account under that user name, but this copy has no key for it; {ELSEWHERE}"
                )
            }
            "already_enrolled" => f.write_str(
                "this keyring already has an account under that user name; log in, \
                 or if the key no longer works, ask the site for an invitation",
            ),
            "key_expired" => f.write_str("the key is too old; ask the site to reinstate the account"),
            "account_disabled" => f.write_str("the site has disabled this account; ask the site why"),
            "account_expired" => f.write_str("the account has expired; ask the site to extend it"),
            "hsm_unavailable" | "store_unavailable" | "overloaded" => {
                write!(f, "the broker cannot answer now; try again {wait}")
            }
            _ => write!(f, "the broker refused: {}", self.detail),
        }?;
        write!(f, " ({})", self.code)
    }
}
