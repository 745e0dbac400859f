//! What `halfkey init` makes for each backend.

use std::fs;
use std::path::Path;

use zeroize::Zeroizing;

use super::config::Pin;
use super::{Backend, HsmError, pkcs11, software};
use crate::files;

const PIN_FILE: &str = "hsm.pin";

/// Makes a keystore or a SoftHSM token in `dir`, under a random PIN, and returns the `[hsm]`
/// section that opens it from there. For a real device it makes nothing. It never overwrites.
pub(crate) fn provision(backend: Backend, dir: &Path) -> Result<String, HsmError> {
    let section = match backend {
        Backend::Software => {
            create_under_new_pin(dir, "keystore", software::create)?;
            include_str!("sections/software.toml")
        }
        Backend::Softhsm => {
            create_under_new_pin(dir, "softhsm", pkcs11::softhsm::create)?;
            include_str!("sections/softhsm.toml")
        }
        Backend::Yubihsm => include_str!("sections/yubihsm.toml"),
        Backend::Cloudhsm => include_str!("sections/cloudhsm.toml"),
        Backend::Pkcs11 => include_str!("sections/pkcs11.toml"),
    };
    Ok(section.to_owned())
}

fn create_under_new_pin(
    dir: &Path,
    name: &str,
    create: fn(&Path, &Pin) -> Result<(), HsmError>,
) -> Result<(), HsmError> {
    let (pin_file, store) = (dir.join(PIN_FILE), dir.join(name));
    if let Some(taken) = [&pin_file, &store].into_iter().find(|path| path.symlink_metadata().is_ok()) {
        return Err(HsmError::Setup(format!(
            "{} already exists, and users' keys may depend on it; choose another directory",
            taken.display()
        )));
    }
    let pin = Pin::random();
    // The PIN goes first, so that no crash leaves keys that nothing opens.
    files::create_private_dir(dir)
        .and_then(|()| files::create(&pin_file, Zeroizing::new([pin.expose(), "\n"].concat()).as_bytes()))
        .map_err(|cause| HsmError::cannot_write(&pin_file, &cause))?;
    create(&store, &pin).inspect_err(|_| drop(fs::remove_file(&pin_file)))
}
