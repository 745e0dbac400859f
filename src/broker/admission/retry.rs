//! Starting a login again when what it had read turns out to be behind.

use crate::broker::base::{Error, Result};
use crate::store::StoreError;

/// How often a login starts.
const TRIES: usize = 4;

/// Why one try at a login has not let the user in.
pub(crate) enum Stop {
    /// The cache was behind, or the account changed under the verdict. Nothing was counted or spent.
    Behind,
    Refused(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<StoreError> for Stop {
    fn from(cause: StoreError) -> Self {
        Self::Refused(cause.into())
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Behind => still_changing(),
            Stop::Refused(error) => error,
        }
    }
}

pub(crate) fn still_changing() -> Error {
    Error::overloaded("The account kept changing during the login.")
}

/// `try_once` is told whether it is the first try, which alone may take an account from the cache.
pub(crate) async fn retry_if_behind<T, F: Future<Output = Result<T, Stop>>>(try_once: impl Fn(bool) -> F) -> Result<T> {
    for number in 0..TRIES {
        match try_once(number == 0).await {
            Err(Stop::Behind) => {}
            outcome => return Ok(outcome?),
        }
    }
    Err(still_changing())
}
