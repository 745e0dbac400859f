//! How the devices differ, and what a token's mechanisms allow.

use cryptoki::mechanism::MechanismType;

use super::module::ModuleConfig;
use super::softhsm;
use crate::hsm::{Backend, Custody, HsmConfig, HsmError, Profile};
use crate::protocol::DeliveryAlgorithm;

const REQUIRED: [(MechanismType, &str); 5] = [
    (MechanismType::AES_KEY_GEN, "CKM_AES_KEY_GEN"),
    (MechanismType::AES_ECB, "CKM_AES_ECB"),
    (MechanismType::RSA_PKCS_KEY_PAIR_GEN, "CKM_RSA_PKCS_KEY_PAIR_GEN"),
    (MechanismType::RSA_PKCS_OAEP, "CKM_RSA_PKCS_OAEP"),
    (MechanismType::SHA256_RSA_PKCS, "CKM_SHA256_RSA_PKCS"),
];

const IN_TOKEN: [MechanismType; 3] =
    [MechanismType::AES_CBC_ENCRYPT_DATA, MechanismType::AES_CMAC, MechanismType::AES_KEY_WRAP];

/// What a connected token can do, and where it departs from the standard.
#[derive(Clone, Copy, Debug)]
pub(super) struct Traits {
    pub(super) profile: Profile,
    /// The token can hold user keys. Its keys are then made to serve both custodies, so that a change of
    /// `hsm.custody` shuts nobody out.
    pub(super) derives: bool,
    /// The token itself says whether it is SoftHSM, since SoftHSM has its habits under whichever backend's name.
    pub(super) is_softhsm: bool,
    /// The same holds for Yubico's module.
    pub(super) is_yubico: bool,
    /// New keys may leave under a wrap key, for a YubiHSM's backup.
    pub(super) exportable: bool,
}

impl Traits {
    pub(super) fn probe(config: &HsmConfig, maker: &str, mechanisms: &[MechanismType]) -> Result<Self, HsmError> {
        let backend = config.backend;
        let lacking: Vec<&str> =
            REQUIRED.iter().filter(|(needed, _)| !mechanisms.contains(needed)).map(|(_, name)| *name).collect();
        if !lacking.is_empty() {
            return Err(HsmError::Setup(format!(
                "the token lacks {}; enable what is missing, or upgrade its firmware and module",
                lacking.join(", ")
            )));
        }
        let derives = !matches!(backend, Backend::Yubihsm | Backend::Cloudhsm)
            && IN_TOKEN.iter().all(|needed| mechanisms.contains(needed));
        let custody = config.custody.unwrap_or(if derives { Custody::InToken } else { Custody::Transient });
        if custody == Custody::InToken && !derives {
            return Err(HsmError::Setup(
                "this device cannot derive, use and wrap a user key inside itself; remove `hsm.custody`".into(),
            ));
        }
        let (delivery_algorithm, max_objects) = match backend {
            Backend::Yubihsm => (DeliveryAlgorithm::RsaOaep256, Some(256)),
            Backend::Cloudhsm => (DeliveryAlgorithm::RsaOaep256, Some(16_666)),
            _ => (DeliveryAlgorithm::RsaOaep, None),
        };
        let profile = Profile {
            backend,
            custody,
            delivery_algorithm: config.delivery_algorithm.unwrap_or(delivery_algorithm),
            max_objects: config.max_objects.or(max_objects),
        };
        let (is_softhsm, is_yubico) = (maker.contains("SoftHSM"), maker.contains("Yubico"));
        Ok(Self { profile, derives, is_softhsm, is_yubico, exportable: config.exportable_under_wrap })
    }

    /// CloudHSM throttles with `CKR_FUNCTION_FAILED`, and refuses a new key until two HSMs have it.
    pub(super) fn is_cluster(&self) -> bool {
        self.profile.backend == Backend::Cloudhsm
    }

    /// Whether each key is a file, which a kill or the disk can damage without the token noticing.
    pub(super) fn has_key_files(&self) -> bool {
        self.is_softhsm && !self.is_cluster()
    }

    pub(super) fn is_yubihsm(&self) -> bool {
        self.profile.backend == Backend::Yubihsm
    }
}

pub(super) fn module_config(config: &HsmConfig) -> Result<Option<ModuleConfig>, HsmError> {
    let Some(path) = &config.module_config else {
        return config.token_dir.as_deref().map(softhsm::configure).transpose();
    };
    let variable = match (&config.module_config_variable, config.backend) {
        (Some(variable), _) => variable,
        (None, Backend::Softhsm) => softhsm::VARIABLE,
        (None, Backend::Yubihsm) => "YUBIHSM_PKCS11_CONF",
        (None, _) => {
            return Err(HsmError::Setup(
                "`hsm.module_config` needs `hsm.module_config_variable`: the variable that the module reads".into(),
            ));
        }
    };
    let path = path.canonicalize().map_err(|cause| {
        HsmError::Setup(format!("cannot read {}: {cause}; check `hsm.module_config`", path.display()))
    })?;
    Ok(Some(ModuleConfig { variable: variable.to_owned(), path }))
}
