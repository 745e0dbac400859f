//! The `[hsm]` section of the configuration.

use std::fmt;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Deserializer, de};
use subtle::ConstantTimeEq;
use zeroize::Zeroizing;

use super::pool::Limits;
use super::{Backend, Custody, HsmError, cluster};
use crate::files;
use crate::protocol::DeliveryAlgorithm;

/// Generating an RSA key can take a small device a minute.
const MANAGEMENT_DEADLINE: Duration = Duration::from_secs(180);

/// `docs/configuration.md` describes each key. Whatever is left out comes from the backend's profile.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct HsmConfig {
    pub(crate) backend: Backend,
    pub(super) custody: Option<Custody>,
    pub(super) pin: Option<Pin>,
    pub(super) pin_file: Option<PathBuf>,
    pub(super) keystore: Option<PathBuf>,
    pub(super) library: Option<PathBuf>,
    pub(super) token_label: Option<String>,
    pub(super) token_dir: Option<PathBuf>,
    pub(super) module_config: Option<PathBuf>,
    pub(super) module_config_variable: Option<String>,
    pub(super) delivery_algorithm: Option<DeliveryAlgorithm>,
    pub(super) max_objects: Option<u64>,
    pub(super) sessions: Option<usize>,
    pub(super) queue: Option<usize>,
    pub(super) timeout_seconds: Option<u64>,
    #[serde(default)]
    pub(crate) exportable_under_wrap: bool,
    #[serde(default)]
    pub(crate) never_destroy: bool,
    pub(super) cluster_id: Option<String>,
    pub(super) cluster_region: Option<String>,
    pub(super) cluster_endpoint: Option<url::Url>,
    pub(super) cluster_poll_seconds: Option<u64>,
    pub(super) cluster_min_hsms: Option<usize>,
}

impl HsmConfig {
    /// Makes relative paths relative to `base`, the directory of the configuration file.
    pub(crate) fn resolve_paths(&mut self, base: &Path) {
        let paths =
            [&mut self.pin_file, &mut self.keystore, &mut self.library, &mut self.token_dir, &mut self.module_config];
        for path in paths.into_iter().flatten() {
            *path = base.join(&*path);
        }
    }

    /// `pin` wins over `pin_file`, so that the environment can override what `init` wrote.
    pub(super) fn read_pin(&self) -> Result<Pin, HsmError> {
        let pin = match (&self.pin, &self.pin_file) {
            (Some(pin), _) => pin.clone(),
            (None, Some(path)) => Pin(files::read_secret(path).map_err(|cause| {
                HsmError::Setup(format!("cannot read the PIN from {}: {cause}; check `hsm.pin_file`", path.display()))
            })?),
            (None, None) => Pin(Zeroizing::default()),
        };
        if pin.0.is_empty() {
            return Err(HsmError::Setup(
                "the HSM's PIN is missing or empty: put it in the file that `hsm.pin_file` \
                 (HALFKEY_HSM__PIN_FILE) names, or in HALFKEY_HSM__PIN"
                    .into(),
            ));
        }
        // Every wrong PIN that is sent counts towards locking the HSM's user.
        if pin.0.contains(char::is_control) {
            return Err(HsmError::Setup(
                "the HSM's PIN holds a line break or another control character, so it was not tried; \
                 save it alone, on one line, as UTF-8"
                    .into(),
            ));
        }
        Ok(pin)
    }

    /// Refuses a setting that this backend would ignore, or could not make safe.
    pub(super) fn check_backend(&self) -> Result<(), HsmError> {
        let only = |key, backend: Backend| {
            Err(HsmError::Setup(format!("`hsm.{key}` is only for the backend {}; remove it", backend.as_str())))
        };
        match self.backend {
            backend if self.exportable_under_wrap && backend != Backend::Yubihsm => {
                only("exportable_under_wrap", Backend::Yubihsm)
            }
            backend if self.cluster_id.is_some() && backend != Backend::Cloudhsm => {
                only("cluster_id", Backend::Cloudhsm)
            }
            _ => Ok(()),
        }
    }

    pub(super) fn cluster(&self) -> Result<Option<cluster::Settings>, HsmError> {
        let Some(id) = &self.cluster_id else { return Ok(None) };
        if !id.strip_prefix("cluster-").is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_alphanumeric())) {
            return Err(HsmError::Setup(format!("`hsm.cluster_id` must be like cluster-abcdefghijk, not {id:?}")));
        }
        let seconds = within("cluster_poll_seconds", self.cluster_poll_seconds.unwrap_or(60), 1..=3600)?;
        Ok(Some(cluster::Settings {
            id: id.clone(),
            region: self.cluster_region.clone(),
            endpoint: self.cluster_endpoint.as_ref().map(|url| url.as_str().trim_end_matches('/').to_owned()),
            interval: Duration::from_secs(seconds),
            min_hsms: within("cluster_min_hsms", self.cluster_min_hsms.unwrap_or(2), 1..=28)?,
        }))
    }

    pub(super) fn limits(&self) -> Result<Limits, HsmError> {
        let (sessions, queue) = match self.backend {
            // Its module makes one call at a time, and the device has 16 sessions for all its clients.
            Backend::Yubihsm => (2, 64),
            // Each call is a network round trip.
            Backend::Cloudhsm => (16, 1024),
            Backend::Software | Backend::Softhsm | Backend::Pkcs11 => (4, 1024),
        };
        let most_sessions = if self.backend == Backend::Yubihsm { 16 } else { 256 };
        Ok(Limits {
            workers: within("sessions", self.sessions.unwrap_or(sessions), 1..=most_sessions)?,
            queue: within("queue", self.queue.unwrap_or(queue), 1..=100_000)?,
            login_deadline: Duration::from_secs(within(
                "timeout_seconds",
                self.timeout_seconds.unwrap_or(10),
                1..=120,
            )?),
            management_deadline: MANAGEMENT_DEADLINE,
        })
    }
}

fn within<T: PartialOrd + fmt::Display>(key: &str, value: T, range: RangeInclusive<T>) -> Result<T, HsmError> {
    if range.contains(&value) {
        Ok(value)
    } else {
        Err(HsmError::Setup(format!("`hsm.{key}` must be from {} to {}, not {value}", range.start(), range.end())))
    }
}

/// Opens the keystore or the token. It wipes itself, and has no text form.
#[derive(Clone)]
pub(super) struct Pin(Zeroizing<String>);

impl Pin {
    /// 128 bits, as 32 hex digits.
    pub(super) fn random() -> Self {
        Self(Zeroizing::new(hex::encode(Zeroizing::new(crate::protocol::random::bytes::<16>()).as_slice())))
    }

    pub(super) fn expose(&self) -> &str {
        &self.0
    }

    /// To add to a rejection: what an editor or a shell may have put around the PIN.
    pub(super) fn hint(&self) -> &'static str {
        let is_stray = |c: char| c.is_whitespace() || matches!(c, '"' | '\'');
        if self.0.starts_with(is_stray) || self.0.ends_with(is_stray) {
            "; it starts or ends with a space or a quotation mark"
        } else {
            ""
        }
    }
}

impl PartialEq for Pin {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_bytes().ct_eq(other.0.as_bytes()).into()
    }
}

impl fmt::Debug for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Pin(…)")
    }
}

/// Takes only text. A number has lost any leading zeros, and trying what is left would count
/// towards locking the HSM's user. Serde's own error for it would quote the PIN.
impl<'de> Deserialize<'de> for Pin {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)
            .map(|text| Self(Zeroizing::new(text)))
            .map_err(|_| de::Error::custom("the PIN must be text: put it in double quotes"))
    }
}
