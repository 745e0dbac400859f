//! `scripts/demo` on a machine that lacks something, and cannot install it. `scripts/test-install` runs it for real.

use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

use crate::harness::*;

/// What the script says where the only other programs are a shell's basics, and `cargo` of this version.
fn refusal(cargo: Option<&str>) -> String {
    let bin = TempDir::new().unwrap();
    for program in ["bash", "cut", "dirname", "readlink", "sed", "sort"] {
        let places = ["/usr/bin", "/bin"].map(|folder| Path::new(folder).join(program));
        symlink(places.iter().find(|path| path.exists()).unwrap(), bin.path().join(program)).unwrap();
    }
    let mut command = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/demo"));
    command.env_clear().env("PATH", bin.path()).env("HOME", bin.path());
    if let Some(version) = cargo {
        // bash takes a function from its environment.
        command.env("BASH_FUNC_cargo%%", format!("() {{ echo cargo {version} '(0a1b2c 2026-01-01)'; }}"));
    }
    let outcome = run(&mut command);
    assert_eq!(outcome.code, Some(1), "{outcome:?}");
    outcome.stderr
}

#[test]
fn the_first_command_names_what_it_cannot_install() {
    let wanted = env!("CARGO_PKG_RUST_VERSION");
    for (cargo, said) in [
        (None, format!("Rust is missing; install version {wanted} or later")),
        (Some("1.63.0"), format!("Rust 1.63.0 is too old; get {wanted} or later")),
        (Some(&*format!("{wanted}.0")), "these Debian packages: gcc libc6-dev npm".to_owned()),
        (Some("1.200.0-nightly"), "these Debian packages: gcc libc6-dev npm".to_owned()),
    ] {
        let refusal = refusal(cargo);
        assert!(refusal.contains(&said), "{refusal}");
    }
}
