//! The verdict table: what becomes of a login once its proof or password is right.

use super::Invalid;
use super::policy::Policy;
use super::time::Timestamp;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase", parse_err_ty = Invalid, parse_err_fn = no_such_status)]
pub(crate) enum Status {
    Active,
    /// Logs in for as long as its key is active, and is not renewed.
    Held,
    Disabled,
}

fn no_such_status(_: &str) -> Invalid {
    Invalid::new("must be active, held or disabled")
}

/// All that the table needs to know of an account.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Standing {
    pub(crate) status: Status,
    pub(crate) expires_at: Option<Timestamp>,
    pub(crate) reinstated_until: Option<Timestamp>,
}

/// The user is in, and this is what happens to their key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Renewal {
    NotNeeded,
    Due,
    Withheld,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    Disabled,
    Expired,
    KeyExpired,
}

impl Standing {
    /// The rows of the table that hold whatever the credential.
    pub(crate) fn allows(&self, now: Timestamp) -> Result<(), Refusal> {
        if self.status == Status::Disabled {
            Err(Refusal::Disabled)
        } else if self.expires_at.is_some_and(|expiry| expiry <= now) {
            Err(Refusal::Expired)
        } else {
            Ok(())
        }
    }

    /// The verdict after a valid proof with the key at `index`.
    pub(crate) fn verdict(&self, index: usize, policy: &Policy, now: Timestamp) -> Result<Renewal, Refusal> {
        self.allows(now)?;
        let reinstated = policy.auto_reinstate || self.reinstated_until.is_some_and(|until| now < until);
        match (KeyAge::at(index, policy), self.status) {
            (KeyAge::Current, _) => Ok(Renewal::NotNeeded),
            (KeyAge::Active, Status::Active) => Ok(Renewal::Due),
            (KeyAge::Active, _) => Ok(Renewal::Withheld),
            (KeyAge::Inactive, Status::Active) if reinstated => Ok(Renewal::Due),
            (KeyAge::Inactive, _) => Err(Refusal::KeyExpired),
        }
    }
}

/// The columns of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyAge {
    Current,
    Active,
    Inactive,
}

impl KeyAge {
    pub(crate) fn at(index: usize, policy: &Policy) -> Self {
        match index {
            0 => Self::Current,
            _ if index < policy.max_active_keys as usize => Self::Active,
            _ => Self::Inactive,
        }
    }
}
