//! What a tenant decides for each site.

use std::ops::RangeInclusive;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::time::days;
use super::{Invalid, guard, work};

/// Whether the hosted pages ask for an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum AskEmail {
    Off,
    Optional,
    Required,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Recovery {
    Off,
    Email,
}

/// Stored as JSON. A field that a later version adds takes its default in older rows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Policy {
    pub(crate) rotation_interval_days: Option<u32>,
    pub(crate) data_key_rotation_days: Option<u32>,
    pub(crate) max_keys: u32,
    pub(crate) max_active_keys: u32,
    pub(crate) auto_reinstate: bool,
    pub(crate) session_lifetime_seconds: u32,
    pub(crate) hosted_login: bool,
    pub(crate) open_signup: bool,
    pub(crate) password_login: bool,
    pub(crate) bind_sessions: bool,
    pub(crate) human_check_probability: f64,
    pub(crate) email: AskEmail,
    pub(crate) recovery: Recovery,
    pub(crate) account_page: bool,
    pub(crate) self_delete: bool,
    pub(crate) guard: guard::Settings,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            rotation_interval_days: Some(30),
            data_key_rotation_days: None,
            max_keys: 12,
            max_active_keys: 3,
            auto_reinstate: true,
            session_lifetime_seconds: 28_800,
            hosted_login: false,
            open_signup: false,
            password_login: false,
            bind_sessions: false,
            human_check_probability: 0.05,
            email: AskEmail::Off,
            recovery: Recovery::Off,
            account_page: false,
            self_delete: false,
            guard: guard::Settings::default(),
        }
    }
}

impl Policy {
    pub(crate) const LONGEST_SESSION_SECONDS: u32 = 30 * 86_400;

    pub(crate) fn rotation_interval(&self) -> Option<Duration> {
        self.rotation_interval_days.map(|count| days(count.into()))
    }

    pub(crate) fn session_lifetime(&self) -> Duration {
        Duration::from_secs(self.session_lifetime_seconds.into())
    }

    /// The rules that the types of a request's fields cannot state.
    pub(crate) fn check(&self) -> Result<(), Invalid> {
        if self.max_active_keys > self.max_keys {
            return Err(Invalid(format!(
                "max_active_keys: must be 1 to max_keys ({}), not {}",
                self.max_keys, self.max_active_keys
            )));
        }
        if !(self.human_check_probability > 0.0 && self.human_check_probability <= 1.0) {
            return Err(Invalid::new("human_check_probability: must be above 0 and at most 1"));
        }
        within("max_work_bits", self.guard.max_work_bits, self.guard.work_bits..=work::MAX_BITS)
    }
}

pub(crate) fn within(field: &str, value: u32, range: RangeInclusive<u32>) -> Result<(), Invalid> {
    if range.contains(&value) {
        Ok(())
    } else {
        Err(Invalid(format!("{field}: must be {} to {}, not {value}", range.start(), range.end())))
    }
}
