//! Refusals: a stable code, and a detail that names cause and cure. An inner cause is logged
//! where it turns into one of these, and goes no further.

use std::time::Duration;

use secrecy::SecretString;

use crate::hsm::HsmError;
use crate::protocol::Invalid;
use crate::protocol::forecast::Terminations;
use crate::protocol::verdict::Refusal;
use crate::store::StoreError;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Code {
    InvalidRequest,
    ChallengeInvalid,
    OriginNotAllowed,
    LoginFailed,
    SessionInvalid,
    Unauthenticated,
    FeatureDisabled,
    KeyExpired,
    AccountDisabled,
    AccountExpired,
    WorkRequired,
    HumanCheckRequired,
    Forbidden,
    ReauthenticationRequired,
    NotFound,
    MethodNotAllowed,
    AlreadyEnrolled,
    WouldTerminateAccounts,
    HsmFull,
    QuotaExceeded,
    Conflict,
    TooLarge,
    Throttled,
    HsmUnavailable,
    StoreUnavailable,
    Overloaded,
}

#[derive(Clone, Debug)]
pub(crate) enum Extra {
    WorkBits(u32),
    RetryAfter(Duration),
    Terminations(Terminations),
    HumanCheck { ticket: SecretString, check: Check },
}

/// A human check, as the user is to be shown it.
#[derive(Clone, Debug)]
pub(crate) enum Check {
    Image { png: Vec<u8> },
    Provider { kind: String, site_key: String },
}

#[derive(Clone, Debug, thiserror::Error)]
#[error("{detail}")]
pub(crate) struct Error {
    pub(crate) code: Code,
    pub(crate) detail: String,
    pub(crate) extra: Option<Box<Extra>>,
}

impl Code {
    pub(crate) fn because(self, detail: impl Into<String>) -> Error {
        Error { code: self, detail: detail.into(), extra: None }
    }
}

impl Error {
    pub(crate) fn with(self, extra: Extra) -> Self {
        Self { extra: Some(Box::new(extra)), ..self }
    }

    pub(crate) fn invalid(field: &str, rule: impl std::fmt::Display) -> Self {
        Code::InvalidRequest.because(format!("{field}: {rule}"))
    }

    /// What belongs to another tenant or site gets this refusal too, so nobody learns that it exists.
    pub(crate) fn not_found(what: &str) -> Self {
        Code::NotFound.because(format!("There is no such {what}. Check the id."))
    }

    pub(crate) fn overloaded(what: &str) -> Self {
        Code::Overloaded.because(format!("{what} Nothing was counted; try again shortly."))
    }

    /// A stored value that cannot be used. It is the operator's to mend, so the log says which.
    pub(in crate::broker) fn damaged(what: &str) -> Self {
        tracing::error!("{what}; run `halfkey doctor`");
        Code::StoreUnavailable.because("The broker's stored data is damaged. Tell its operator.")
    }
}

impl From<Invalid> for Error {
    fn from(rule: Invalid) -> Self {
        Code::InvalidRequest.because(rule.to_string())
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Disabled => Code::AccountDisabled.because("The account is disabled. Ask the site to enable it."),
            Refusal::Expired => Code::AccountExpired.because("The account has expired. Ask the site to extend it."),
            Refusal::KeyExpired => {
                Code::KeyExpired.because("The key is too old to be renewed. Ask the site to reinstate the account.")
            }
        }
    }
}

impl From<StoreError> for Error {
    fn from(cause: StoreError) -> Self {
        match cause {
            StoreError::Conflict => Code::Conflict.because("Another request changed the same thing. Try again."),
            StoreError::Busy => Self::overloaded("The database is too busy."),
            StoreError::Unavailable(cause) => {
                tracing::error!(cause, "the database failed");
                Code::StoreUnavailable.because("The broker cannot reach its database. Try again shortly.")
            }
        }
    }
}

impl From<HsmError> for Error {
    fn from(cause: HsmError) -> Self {
        match cause {
            HsmError::BadDelivery => {
                Self::invalid("delivery", "must be 32 bytes encrypted to the delivery key in the site's descriptor")
            }
            HsmError::Overloaded => Self::overloaded("The HSM is too busy."),
            HsmError::Full => {
                Code::HsmFull.because("The HSM has no room for more keys. Lower max_keys, or delete a site.")
            }
            HsmError::MissingKey(label) => {
                tracing::error!(%label, "the HSM lacks a key that the database knows; run `halfkey doctor`");
                Code::HsmUnavailable.because("The broker's HSM lacks a key that it needs. Tell its operator.")
            }
            HsmError::DamagedKey(label) => {
                tracing::error!(%label, "a key in the HSM is damaged; run `halfkey doctor`");
                Code::HsmUnavailable.because("A key in the broker's HSM is damaged. Tell its operator.")
            }
            cause => {
                tracing::error!(%cause, "the HSM failed");
                Code::HsmUnavailable.because("The broker cannot reach its HSM. Try again shortly.")
            }
        }
    }
}
