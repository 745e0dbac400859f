//! The shape of the source: no circles, no import that points the wrong way, and a library without the server.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod arrows;
mod rules;
mod samples;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn real_arrows() -> BTreeSet<arrows::Arrow> {
    arrows::find(&|file| std::fs::read_to_string(Path::new(ROOT).join(file)).ok())
}

#[test]
fn every_import_points_the_right_way() {
    let faults = Vec::from_iter(rules::faults(&real_arrows()));
    assert!(faults.is_empty(), "these break the rules in tests/structure/rules.rs:\n{}", faults.join("\n"));
}

#[test]
fn without_the_server_the_library_depends_only_on_what_it_names() {
    let tree = "tree --locked --offline --no-default-features --edges normal,build --prefix depth";
    let output = Command::new(env!("CARGO")).args(tree.split(' ')).current_dir(ROOT).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let tree = String::from_utf8(output.stdout).unwrap();
    let crates = tree.lines().map(|line| line.split_at(line.find(char::is_alphabetic).unwrap()));
    let crates: BTreeSet<_> = crates.map(|(depth, rest)| (depth, rest.split(' ').next().unwrap())).collect();

    let arrows = real_arrows();
    let of_library = arrows.iter().filter(|arrow| arrow.to.file.is_none() && rules::is_in_library(&arrow.from));
    let named: BTreeSet<_> = of_library.map(|arrow| arrow.to.module[0].replace('_', "-")).collect();
    for (depth, name) in crates {
        let is_servers = ["sea-orm", "sqlx", "poem", "moka", "cryptoki", "aws-sdk", "aws-config"];
        assert!(!is_servers.iter().any(|it| name.starts_with(it)), "the library depends on {name}");
        let is_named = named.contains(&name.replace('_', "-"));
        assert!(depth != "1" || is_named, "only the server uses {name}: make it optional, under the feature `server`");
    }
}
