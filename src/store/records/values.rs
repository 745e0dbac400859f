//! How values other than numbers, text and bytes are kept in columns.

use std::ops::{Deref, DerefMut};

use sea_orm::sea_query::{ArrayType, ColumnType, Nullable, ValueType, ValueTypeErr};
use sea_orm::{ColIdx, DbErr, QueryResult, TryGetError, TryGetable, Value};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::hsm::SigningAlgorithm;
use crate::protocol::role::Role;
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::Status;

/// What an HSM key is for. The names are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum KeyKind {
    Secret,
    Root,
    Delivery,
    Signing,
    Authority,
}

/// Why an invitation was made. The names are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum LinkKind {
    /// By an admin or the site.
    Invitation,
    /// Somebody typed the account's address.
    Recovery,
    /// The account's key or address was changed.
    Undo,
}

/// On whose account a row of the outbox goes. The names are stored, and their order is that in which rows are sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Share {
    /// A call that tells a client of a session's end.
    Logout,
    /// An account's owner needs this mail, so no quota holds it back.
    Owed,
    /// The site or an admin asked for it.
    Tenant,
    /// Somebody on the public routes did.
    Visitor,
    /// A call that tells a site of an event.
    Webhook,
}

impl Share {
    pub(crate) const MAIL: &[Self] = &[Self::Owed, Self::Tenant, Self::Visitor];
    pub(crate) const CALLS: &[Self] = &[Self::Logout, Self::Webhook];
}

/// A value kept as JSON text.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Json<T>(pub(crate) T);

impl<T> Deref for Json<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Json<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

/// Keeps `$type` in a column of `$stored`, by a function each way. Reading gives an `Option`.
macro_rules! stored_as {
    ([$($generics:tt)*] $type:ty, $stored:ty, $write:expr, $read:expr) => {
        impl<$($generics)*> From<$type> for Value {
            fn from(value: $type) -> Self {
                let write: fn($type) -> $stored = $write;
                write(value).into()
            }
        }

        impl<$($generics)*> TryGetable for $type {
            fn try_get_by<I: ColIdx>(row: &QueryResult, column: I) -> Result<Self, TryGetError> {
                let read: fn($stored) -> Option<Self> = $read;
                let unreadable = || TryGetError::DbErr(DbErr::Type(format!("column {column:?} is unreadable")));
                read(<$stored>::try_get_by(row, column)?).ok_or_else(unreadable)
            }
        }

        impl<$($generics)*> ValueType for $type {
            fn try_from(value: Value) -> Result<Self, ValueTypeErr> {
                let read: fn($stored) -> Option<Self> = $read;
                read(<$stored as ValueType>::try_from(value)?).ok_or(ValueTypeErr)
            }

            fn type_name() -> String {
                stringify!($type).to_owned()
            }

            fn array_type() -> ArrayType {
                <$stored>::array_type()
            }

            fn column_type() -> ColumnType {
                <$stored>::column_type()
            }
        }

        impl<$($generics)*> Nullable for $type {
            fn null() -> Value {
                <$stored>::null()
            }
        }
    };
}

stored_as!([] Timestamp, i64, Timestamp::millis, |millis| Some(Timestamp::from_millis(millis)));
stored_as!([] Status, String, |status| status.to_string(), |text| text.parse().ok());
stored_as!([] Role, String, |role| role.as_str().to_owned(), |text| Role::parse(&text));
stored_as!([] KeyKind, String, |kind| kind.to_string(), |text| text.parse().ok());
stored_as!([] LinkKind, String, |kind| kind.to_string(), |text| text.parse().ok());
stored_as!([] SigningAlgorithm, String, |algorithm| algorithm.to_string(), |text| text.parse().ok());
stored_as!([] Share, String, |share| share.to_string(), |text| text.parse().ok());
stored_as!(
    [T: Serialize + DeserializeOwned] Json<T>,
    String,
    |json| serde_json::to_string(&json.0).unwrap_or_default(),
    |text| serde_json::from_str(&text).ok().map(Json)
);

#[cfg(test)]
mod tests {
    use super::KeyKind::*;

    #[test]
    fn the_kinds_of_key_keep_their_stored_names() {
        let kinds = [Secret, Root, Delivery, Signing, Authority];
        for (kind, name) in kinds.into_iter().zip(["secret", "root", "delivery", "signing", "authority"]) {
            assert_eq!((kind.to_string(), name.parse()), (name.to_owned(), Ok(kind)));
        }
    }
}
