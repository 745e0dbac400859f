//! The broker's SoftHSM token, as OpenSC's `pkcs11-tool` and the file system see it.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::Command;

use super::{Broker, library, run};

impl Broker {
    pub fn pkcs11_tool(&self, arguments: &[&str]) -> String {
        let pin = std::fs::read_to_string(self.path("hsm.pin")).unwrap();
        let mut tool = Command::new("pkcs11-tool");
        tool.env("SOFTHSM2_CONF", self.path("softhsm/softhsm2.conf"));
        tool.arg("--module").arg(library("softhsm/libsofthsm2.so", "softhsm2"));
        run(tool.args(["--login", "--pin", pin.trim()]).args(arguments)).succeeds()
    }

    /// The files in the token's folder.
    pub fn token_files(&self) -> BTreeSet<PathBuf> {
        let list = |folder| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        let files = list(self.path("softhsm/tokens")).flat_map(list);
        files.filter(|file| file.extension().is_some_and(|extension| extension == "object")).collect()
    }

    /// The labels of all the token's objects.
    pub fn hsm_labels(&self) -> BTreeSet<String> {
        let listing = self.pkcs11_tool(&["--list-objects"]);
        listing.lines().filter_map(|line| Some(line.trim().strip_prefix("label:")?.trim().to_owned())).collect()
    }
}
