//! A private SoftHSM token, in a directory of its own.

use std::fs;
use std::os::unix::fs::DirBuilderExt;
use std::path::Path;

use cryptoki::session::UserType;
use cryptoki::types::AuthPin;

use super::fault;
use super::library::find_library;
use super::module::{Module, ModuleConfig};
use crate::files;
use crate::hsm::config::Pin;
use crate::hsm::{Backend, HsmError};

pub(super) const VARIABLE: &str = "SOFTHSM2_CONF";
const TOKEN_LABEL: &str = "halfkey";

/// Makes `dir`, which must be new, with one empty token in it.
pub(in crate::hsm) fn create(dir: &Path, pin: &Pin) -> Result<(), HsmError> {
    let library = find_library(Backend::Softhsm)?;
    fs::DirBuilder::new().mode(0o700).create(dir).map_err(|cause| HsmError::cannot_write(dir, &cause))?;
    initialise_token(&library, dir, pin).inspect_err(|_| drop(fs::remove_dir_all(dir)))
}

fn initialise_token(library: &Path, dir: &Path, pin: &Pin) -> Result<(), HsmError> {
    files::create_private_dir(&dir.join("tokens")).map_err(|cause| HsmError::cannot_write(dir, &cause))?;
    let module = Module::claim(library, Some(configure(dir)?))?;
    let library = module.initialise()?;
    let Some(&slot) = library.0.get_all_slots().map_err(fault::unavailable)?.first() else {
        return Err(HsmError::Setup("SoftHSM shows no free slot; check its installation".into()));
    };
    // Forgotten at once: it would be a second secret that opens every key.
    let officer_pin = AuthPin::from(Pin::random().expose());
    library.0.init_token(slot, &officer_pin, TOKEN_LABEL).map_err(fault::unavailable)?;
    let session = library.0.open_rw_session(slot).map_err(fault::unavailable)?;
    session.login(UserType::So, Some(&officer_pin)).map_err(fault::unavailable)?;
    session.init_pin(&AuthPin::from(pin.expose())).map_err(fault::unavailable)
}

/// Points `dir/softhsm2.conf` at `dir/tokens`.
///
/// SoftHSM needs an absolute path there. Were it written only once, a copy of the directory would go on
/// using, and destroying, the original's keys.
pub(super) fn configure(dir: &Path) -> Result<ModuleConfig, HsmError> {
    let tokens = dir.join("tokens").canonicalize().map_err(|cause| {
        HsmError::Setup(format!(
            "no SoftHSM token is in {}: {cause}; check `hsm.token_dir`, or restore the directory from a backup",
            dir.display()
        ))
    })?;
    // SoftHSM would cut the path short at one of these, and use some other directory.
    let Some(name) = tokens.to_str().filter(|name| name.len() < 960 && !name.contains(['#', '=', '\n', '\r'])) else {
        return Err(HsmError::Setup(format!(
            "SoftHSM cannot use {tokens:?}; choose a path under 960 bytes of UTF-8 with no `#`, `=` or line break"
        )));
    };
    let text = format!(
        "# Halfkey rewrites this file. To use one of your own, set `hsm.module_config`.\n\
         directories.tokendir = {name}\nobjectstore.backend = file\nlog.level = ERROR\n"
    );
    let path = dir.join("softhsm2.conf");
    let path = std::path::absolute(&path).unwrap_or(path);
    if !fs::read(&path).is_ok_and(|present| present == text.as_bytes()) {
        files::replace(&path, text.as_bytes()).map_err(|cause| HsmError::cannot_write(&path, &cause))?;
    }
    Ok(ModuleConfig { variable: VARIABLE.to_owned(), path })
}
