//! Finding a vendor's PKCS#11 module on this machine.

use std::path::{Path, PathBuf};

use crate::hsm::{Backend, HsmError};

/// Where the backend's module is installed, when `hsm.library` does not say.
pub(in crate::hsm) fn find_library(backend: Backend) -> Result<PathBuf, HsmError> {
    let (names, package): (&[&str], _) = match backend {
        Backend::Softhsm => {
            (&["softhsm/libsofthsm2.so", "pkcs11/libsofthsm2.so"], "SoftHSM 2 (`apt install softhsm2`)")
        }
        Backend::Yubihsm => (&["pkcs11/yubihsm_pkcs11.so"], "Yubico's `yubihsm-pkcs11`"),
        Backend::Cloudhsm => (&["libcloudhsm_pkcs11.so"], "AWS's `cloudhsm-pkcs11`"),
        Backend::Software | Backend::Pkcs11 => (&[], "the vendor's module"),
    };
    let multiarch = format!("/usr/lib/{}-linux-gnu", std::env::consts::ARCH);
    ["/usr/lib", &multiarch, "/usr/lib64", "/usr/local/lib", "/opt/homebrew/lib", "/opt/cloudhsm/lib"]
        .iter()
        .flat_map(|dir| names.iter().map(move |name| Path::new(dir).join(name)))
        .find(|path| path.exists())
        .ok_or_else(|| {
            HsmError::Setup(format!("found no PKCS#11 module: install {package}, or give its path in `hsm.library`"))
        })
}
