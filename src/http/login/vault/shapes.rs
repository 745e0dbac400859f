//! The bodies of the vault's routes.

use poem_openapi::{Enum, Object};
use serde::Deserialize;

use crate::broker::vault::{NewAccess, NewPassphrase, NewUnlockers, RecoveryProof};
use crate::http::kinds;
use crate::http::text::{Shape, Text, Work, wire};
use crate::protocol::vault::{Characters, LongPhrase};
use crate::protocol::{Challenge, Invalid, Secret, base64url};

/// Secrets that the agent sealed to its recovery key.
pub(super) struct RecoveryBox(pub(super) Vec<u8>);

fn secret(text: &str) -> Result<Secret, Invalid> {
    zeroize::Zeroizing::new(base64url::decode(text)?).as_slice().try_into()
}

fn recovery_box(text: &str) -> Result<RecoveryBox, Invalid> {
    let bytes = Some(base64url::decode(text)?).filter(|bytes| (60..=4096).contains(&bytes.len()));
    bytes.map(RecoveryBox).ok_or_else(|| Invalid::new("must be 60 to 4096 bytes"))
}

wire!(Secret, Shape::bytes("Secret", 32, 32), |_| None, secret);
wire!(RecoveryBox, Shape::bytes("RecoveryBox", 60, 4096), |it| Some(base64url::encode(&it.0)), recovery_box);
wire!(LongPhrase, Shape::like("HERONSFISHATDAWN").format("password"), |_| None);
wire!(Characters, Shape::like("RFD").format("password"), |_| None);

macro_rules! requests {
    ($($(#[$doc:meta])* $name:ident { $($fields:tt)* })*) => {
        $(
            $(#[$doc])*
            #[derive(Object, Deserialize)]
            #[oai(deny_unknown_fields)]
            #[serde(deny_unknown_fields)]
            pub(super) struct $name { $($fields)* }
        )*
    };
}

#[derive(Clone, Copy, PartialEq, Enum, Deserialize)]
#[oai(rename_all = "snake_case")]
#[serde(rename_all = "snake_case")]
pub(super) enum VaultRecoveryMethod {
    Code,
    Answers,
}

requests! {
    /// A PIN and a long phrase.
    VaultAccess {
        /// From the vault number and the PIN: 32 bytes.
        locator: Text<Secret>,
        /// 12 to 64 letters and digits, once it is folded.
        phrase: Text<LongPhrase>,
        /// The PIN and the long phrase, sealed to the recovery key. Needed unless `unlockers.keep_sheet` is false.
        sealed: Option<Text<RecoveryBox>>,
    }

    /// A passphrase. A token other than the present one drops the earlier versions.
    VaultPassphrase {
        /// From the passphrase: 32 bytes.
        token: Text<Secret>,
        /// The passphrase, sealed to the recovery key.
        sealed: Text<RecoveryBox>,
    }

    VaultRecoveryProof {
        method: VaultRecoveryMethod,
        /// From the vault number and the code or answers: 32 bytes.
        proof: Text<Secret>,
    }

    /// Every way in to a vault of version 2, as it is to be after the write.
    VaultUnlockers {
        /// From the keyring's `master`: 32 bytes. One other than the present token drops the earlier versions.
        token: Text<Secret>,
        /// One for each unlocker: different values of 32 bytes.
        #[oai(validator(min_items = 1, max_items = 32))]
        locator_hashes: Vec<Text<Secret>>,
        /// False ends the PIN and the long phrase.
        keep_pin: bool,
        /// False ends the recovery sheet of version 1.
        keep_sheet: bool,
    }

    VaultOpening {
        /// From an unlocker's secret: 32 bytes.
        pub(super) locator: Text<Secret>,
    }

    /// It needs `unlockers`, or else `access`, `passphrase` and `recovery`.
    VaultCreation {
        pub(super) challenge: Text<Challenge>,
        pub(super) work: Text<Work>,
        /// The hash of the vault number: 32 bytes.
        pub(super) tag: Text<Secret>,
        /// The keyring file's text: at most 256 KiB.
        pub(super) keyring: Text<kinds::KeyringText>,
        pub(super) access: Option<VaultAccess>,
        pub(super) passphrase: Option<VaultPassphrase>,
        pub(super) recovery: Option<VaultRecoveryProof>,
        pub(super) unlockers: Option<VaultUnlockers>,
    }

    VaultLookup {
        pub(super) challenge: Text<Challenge>,
        pub(super) work: Text<Work>,
        pub(super) tag: Text<Secret>,
    }

    VaultFetch {
        pub(super) challenge: Text<Challenge>,
        pub(super) work: Text<Work>,
        pub(super) tag: Text<Secret>,
        pub(super) locator: Text<Secret>,
        /// Those at the look-up's positions, in order.
        pub(super) characters: Text<Characters>,
    }

    VaultRecovery {
        pub(super) challenge: Text<Challenge>,
        pub(super) work: Text<Work>,
        pub(super) tag: Text<Secret>,
        pub(super) recovery: VaultRecoveryProof,
    }

    VaultRead {
        pub(super) tag: Text<Secret>,
        pub(super) token: Text<Secret>,
        /// The newest, if left out.
        pub(super) version: Option<i64>,
    }

    VaultWrite {
        pub(super) tag: Text<Secret>,
        pub(super) token: Text<Secret>,
        /// The newest version, which the writer has merged.
        pub(super) replaces: i64,
        /// The keyring file's text: at most 256 KiB.
        pub(super) keyring: Text<kinds::KeyringText>,
        pub(super) access: Option<VaultAccess>,
        pub(super) passphrase: Option<VaultPassphrase>,
        pub(super) recovery: Option<VaultRecoveryProof>,
        pub(super) unlockers: Option<VaultUnlockers>,
        /// With `work`, for a write that has `unlockers` and makes the keyring longer.
        pub(super) challenge: Option<Text<Challenge>>,
        pub(super) work: Option<Text<Work>>,
    }

    VaultDeletion {
        pub(super) tag: Text<Secret>,
        pub(super) token: Text<Secret>,
    }
}

impl From<VaultAccess> for NewAccess {
    fn from(access: VaultAccess) -> Self {
        Self { locator: access.locator.0, phrase: access.phrase.0, sealed: access.sealed.map(|sealed| sealed.0.0) }
    }
}

impl From<VaultPassphrase> for NewPassphrase {
    fn from(passphrase: VaultPassphrase) -> Self {
        Self { token: passphrase.token.0, sealed: passphrase.sealed.0.0 }
    }
}

impl From<VaultUnlockers> for NewUnlockers {
    fn from(VaultUnlockers { token, locator_hashes, keep_pin, keep_sheet }: VaultUnlockers) -> Self {
        let locator_hashes = locator_hashes.into_iter().map(|hash| hash.0).collect();
        Self { token: token.0, locator_hashes, keep_pin, keep_sheet }
    }
}

impl From<VaultRecoveryProof> for RecoveryProof {
    fn from(recovery: VaultRecoveryProof) -> Self {
        Self { is_code: recovery.method == VaultRecoveryMethod::Code, proof: recovery.proof.0 }
    }
}

#[derive(Object)]
pub(super) struct VaultChallenge {
    /// Good for one request, within five minutes.
    pub(super) challenge: Text<Challenge>,
    /// The least work that the request needs.
    pub(super) work_bits: u32,
}

#[derive(Object)]
pub(super) struct VaultPositions {
    /// Three, rising, counted from 1.
    #[oai(validator(min_items = 3, max_items = 3, minimum(value = "1"), maximum(value = "64")))]
    pub(super) positions: Vec<u32>,
}

#[derive(Object)]
pub(super) struct VaultWritten {
    pub(super) version: i64,
}

#[derive(Object)]
pub(super) struct VaultFetched {
    /// The keyring file's text.
    pub(super) keyring: Text<kinds::KeyringText>,
}

#[derive(Object)]
pub(super) struct VaultRecovered {
    /// The keyring file's text.
    pub(super) keyring: Text<kinds::KeyringText>,
    pub(super) access: Text<RecoveryBox>,
    pub(super) passphrase: Text<RecoveryBox>,
}

#[derive(Object)]
pub(super) struct VaultContents {
    pub(super) version: i64,
    /// The keyring file's text.
    pub(super) keyring: Text<kinds::KeyringText>,
    /// Newest first.
    pub(super) versions: Vec<VaultVersion>,
}

#[derive(Object)]
pub(super) struct VaultVersion {
    pub(super) version: i64,
    /// The day, in UTC.
    pub(super) saved_on: Text<kinds::Day>,
}
