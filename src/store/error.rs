//! What can go wrong in the store.

use sea_orm::{DbErr, SqlErr};

pub(super) type Result<T> = std::result::Result<T, StoreError>;

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum StoreError {
    /// Another transaction took the same unique value, or deleted the row's parent, first.
    #[error("the row conflicts with another")]
    Conflict,
    #[error("too much work is waiting for the database")]
    Busy,
    #[error("{0}")]
    Unavailable(String),
}

/// Marks the error of a statement that never got its turn.
pub(super) const BUSY: &str = "busy";

impl From<DbErr> for StoreError {
    fn from(cause: DbErr) -> Self {
        match cause.sql_err() {
            Some(SqlErr::UniqueConstraintViolation(_) | SqlErr::ForeignKeyConstraintViolation(_)) => Self::Conflict,
            _ if matches!(&cause, DbErr::Custom(mark) if mark == BUSY) => Self::Busy,
            _ => Self::Unavailable(cause.to_string()),
        }
    }
}
