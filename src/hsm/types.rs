//! The values that cross the HSM boundary.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::protocol::{DeliveryAlgorithm, SiteProof};

/// A key's name in the HSM.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Label(Arc<str>);

impl Label {
    /// A longer label would cost a YubiHSM a second object.
    const MAX_BYTES: usize = 40;
    /// Starts the label of every key that an installation keeps.
    pub(crate) const PREFIX: &str = "hk-";
    /// Starts the label of every key that is made only to try the device, and of no other key.
    pub(super) const SCRATCH_PREFIX: &str = "halfkey-scratch-";

    /// Takes 1 to 40 printable ASCII characters.
    pub(crate) fn new(text: &str) -> Result<Self, HsmError> {
        if (1..=Self::MAX_BYTES).contains(&text.len()) && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            Ok(Self(text.into()))
        } else {
            Err(HsmError::Setup(format!("{text:?} cannot label a key: use 1 to 40 printable ASCII characters")))
        }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// An AES key, with the check value that it must still have. A key made by an older version has none at first.
#[derive(Clone, Debug)]
pub(crate) struct AesKey {
    pub(crate) label: Label,
    pub(crate) check_value: Option<Arc<[u8]>>,
}

impl From<Label> for AesKey {
    fn from(label: Label) -> Self {
        Self { label, check_value: None }
    }
}

impl From<&Label> for AesKey {
    fn from(label: &Label) -> Self {
        label.clone().into()
    }
}

/// What an AES key is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AesUse {
    /// One generation of a site's array: it turns site keys into user keys.
    Secret,
    /// A tenant's or the installation's root: it encrypts `RootBlock`s.
    Root,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::EnumString)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE")]
pub(crate) enum SigningAlgorithm {
    Rs256,
    Es256,
}

/// Where a user key is while the broker works with it. The bytes on the wire are the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Custody {
    /// In a session object, which never crosses the PKCS#11 boundary.
    InToken,
    /// In the broker's memory, which is wiped after use.
    Transient,
}

impl Custody {
    pub(crate) fn as_str(self) -> &'static str {
        self.into()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PublicKey {
    /// Big-endian, with no leading zeros.
    Rsa { n: Vec<u8>, e: Vec<u8> },
    /// 65 bytes: 0x04 ‖ x ‖ y.
    P256 { point: Vec<u8> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Backend {
    /// An encrypted file, for trials. It is no HSM
    Software,
    /// SoftHSM 2
    Softhsm,
    /// YubiHSM 2
    Yubihsm,
    /// AWS CloudHSM, Client SDK 5
    Cloudhsm,
    /// Any other PKCS#11 token
    Pkcs11,
}

impl Backend {
    pub(crate) fn as_str(self) -> &'static str {
        self.into()
    }
}

/// What an open HSM is and can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Profile {
    pub(crate) backend: Backend,
    pub(crate) custody: Custody,
    pub(crate) delivery_algorithm: DeliveryAlgorithm,
    /// How many objects the device holds, if it has a cap.
    pub(crate) max_objects: Option<u64>,
}

impl Profile {
    /// What a delivery or signing key counts against `max_objects`. A YubiHSM stores no public half.
    pub(crate) fn objects_per_pair(&self) -> u64 {
        match self.backend {
            Backend::Software | Backend::Yubihsm => 1,
            Backend::Softhsm | Backend::Cloudhsm | Backend::Pkcs11 => 2,
        }
    }

    /// Objects that PKCS#11 does not show: a YubiHSM's authentication keys and a wrap key for backups.
    pub(crate) fn own_objects(&self) -> u64 {
        if self.backend == Backend::Yubihsm { 4 } else { 0 }
    }

    /// A second cap, on key pairs. A YubiHSM has 1,024 pages, of which an RSA-2048 key takes eight and
    /// any other object here one. A cluster of hsm2m.medium holds 3,333 asymmetric keys.
    pub(crate) fn max_pairs(&self) -> Option<u64> {
        match self.backend {
            Backend::Yubihsm => Some((1024 - 256) / 7),
            Backend::Cloudhsm => Some(3333 / 2),
            Backend::Software | Backend::Softhsm | Backend::Pkcs11 => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ProofMatch {
    /// The place among the candidates of the Secret key that matched.
    pub(crate) position: usize,
    /// B_s for a reply with no K_x.
    pub(crate) site_proof: SiteProof,
}

/// Why the HSM could not do a job. No error says anything about a proof, or holds a secret.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum HsmError {
    #[error("the HSM is unavailable: {0}")]
    Unavailable(String),
    #[error("the HSM has more work waiting than `hsm.queue` allows; try again shortly")]
    Overloaded,
    #[error("the HSM has no room for another key; delete a site, or lower a site's `max_keys`")]
    Full,
    #[error("the HSM has no key labelled {0}; run `halfkey doctor`")]
    MissingKey(Label),
    #[error("the HSM's key {0} is damaged; run `halfkey doctor`")]
    DamagedKey(Label),
    #[error("the delivery is not 32 bytes encrypted to this site's delivery key")]
    BadDelivery,
    /// Starting again with the same PIN would count towards locking the HSM's user.
    #[error("the token rejected the PIN ({0}); correct `hsm.pin` or `hsm.pin_file`")]
    PinRejected(String),
    /// The configuration, PIN or keystore is wrong. The text says the cure.
    #[error("{0}")]
    Setup(String),
}

impl HsmError {
    /// The key that is missing or damaged, if the device itself is well.
    pub(crate) fn faulty_key(&self) -> Option<&Label> {
        match self {
            Self::MissingKey(label) | Self::DamagedKey(label) => Some(label),
            _ => None,
        }
    }

    pub(super) fn label_taken(label: &Label) -> Self {
        Self::Setup(format!("the HSM already has a key labelled {label}; a new key needs a new label"))
    }

    pub(super) fn cannot_write(path: &Path, cause: &std::io::Error) -> Self {
        Self::Setup(format!("cannot write {}: {cause}; check its directory's permissions and space", path.display()))
    }

    /// A fault that would stop a start-up is an outage to a broker that is already running.
    pub(super) fn into_outage(self) -> Self {
        match self {
            Self::Setup(cause) => Self::Unavailable(cause),
            Self::PinRejected(_) => Self::Unavailable(self.to_string()),
            other => other,
        }
    }
}
