//! `scripts/audit`, in a small project of its own.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

use crate::harness::*;

/// The project has one crate and one npm package, both under `licence`.
fn audit(licence: &str, args: &[&str]) -> (Option<i32>, String) {
    let folder = TempDir::new().unwrap();
    let manifest = format!("[package]\nname = 'sample'\nversion = '1.0.0'\nedition = '2024'\nlicense = '{licence}'");
    let packages = json!({"packages": {"": {}, "node_modules/a/node_modules/widget": {"license": licence}}});
    for (path, text) in [
        ("Cargo.toml", manifest.as_str()),
        ("Cargo.lock", "version = 4\n[[package]]\nname = 'sample'\nversion = '1.0.0'"),
        ("src/lib.rs", ""),
        ("package-lock.json", &packages.to_string()),
        ("examples/node/package-lock.json", r#"{"packages": {}}"#),
        ("sdk/node/package-lock.json", r#"{"packages": {}}"#),
        ("scripts/audit", include_str!("../../scripts/audit")),
    ] {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    // An empty home has no copy of the advisories.
    let mut command = Command::new("python3");
    command.arg(folder.path().join("scripts/audit")).arg("--offline").args(args).env("CARGO_HOME", folder.path());
    let outcome = run(&mut command);
    (outcome.code, outcome.stdout + &outcome.stderr)
}

#[test]
fn a_licence_passes_only_if_it_leaves_an_allowed_choice() {
    for licence in ["MIT/Apache-2.0", "GPL-3.0-only OR MIT", "ISC AND (MIT OR GPL-2.0+)"] {
        assert_eq!(audit(licence, &["licences"]), (Some(0), "Rust licences: passed\nnpm licences: passed\n".into()));
    }
    for licence in ["GPL-3.0-only", "(MIT OR ISC) AND MPL-2.0", "MIT WITH Commons-Clause", "MIT but not for you", ""] {
        let (code, said) = audit(licence, &[]);
        assert!(
            code == Some(1) && said.contains("  sample v1.0.0") && said.contains("  widget: "),
            "{licence}: {said}"
        );
    }
}

#[test]
fn advisories_that_cannot_be_had_are_not_reported_as_none() {
    let (code, said) = audit("MIT", &["advisories"]);
    assert!(code == Some(2) && said.matches("COULD NOT RUN").count() == 2 && !said.contains("passed"), "{said}");
}
