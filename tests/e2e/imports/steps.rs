//! What the tests of imports do again and again.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::harness::*;

/// The users of the files in `tests/exports/` who have a password.
pub const PEOPLE: [(&str, &str); 4] = [
    ("ines", "harbour-Thistle-63"),
    ("joao", "p\u{e3}o de queijo \u{e0}s 7"),
    ("kit", "two paper kites?"),
    ("lou", "Quartz#Otter-915"),
];

pub fn export(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/exports").join(name)
}

pub fn read_export(name: &str) -> String {
    std::fs::read_to_string(export(name)).unwrap()
}

/// Saves a file of the test's own.
pub fn saved(broker: &Broker, content: impl AsRef<[u8]>) -> PathBuf {
    let path = broker.path(&format!("export-{}", uuid::Uuid::new_v4()));
    std::fs::write(&path, content).unwrap();
    path
}

/// A bcrypt hash of ines's password.
pub fn cheap_hash() -> String {
    read_export("apache.htpasswd").lines().find_map(|line| line.strip_prefix("ines:")).unwrap().to_owned()
}

/// A table of this many users, from `user0` on.
pub fn crowd(count: usize) -> String {
    let hash = cheap_hash();
    let rows: String = (0..count).map(|n| format!("user{n},{hash}\n")).collect();
    format!("username,password_hash\n{rows}")
}

pub fn import_command(site: &Site, file: &Path) -> Command {
    let mut command = halfkey();
    command.arg("import").arg(file).args(["--admin-url", site.admin.url.as_str(), "--site", site.id.as_str()]);
    command.env("HALFKEY_TOKEN", &site.tenant.token);
    command
}

/// Runs `halfkey import --json`.
#[track_caller]
pub fn import(site: &Site, file: &Path, flags: &[&str]) -> Outcome {
    run(import_command(site, file).arg("--json").args(flags))
}

#[track_caller]
pub fn accounts(site: &Site) -> Vec<Value> {
    site.admin.items(&site.path("/accounts"))
}

/// In the alphabet's order.
#[track_caller]
pub fn names(site: &Site) -> Vec<String> {
    let mut names: Vec<_> = accounts(site).iter().map(|account| text(&account["username"])).collect();
    names.sort();
    names
}

/// The one account that is called this, or has this before its `@`.
#[track_caller]
pub fn account(site: &Site, login: &str) -> Value {
    let mut found = accounts(site);
    found.retain(|account| text(&account["username"]).split('@').next() == Some(login));
    assert_eq!(found.len(), 1, "{login} among {:?}", names(site));
    found.remove(0)
}

/// A login from a known device, so that no human check comes between.
#[track_caller]
pub fn log_in(site: &Site, account: &Value, password: &str) -> Reply {
    site.password_login(&text(&account["username"]), password, site.grant(&text(&account["id"])))
}

/// Demands that `object` has the fields of `expected`. Null stands for a field that is absent.
#[track_caller]
pub fn assert_holds(object: &Value, expected: &Value, case: &str) {
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&object[field], value, "{case}: {field} of {object}");
    }
}

pub fn recipe(broker: &Broker, name: &str) -> String {
    broker.database().column(&format!("SELECT password_recipe FROM accounts WHERE username = '{name}'")).remove(0)
}

pub fn is_our_own(recipe: &str) -> bool {
    recipe.contains("argon2id") && recipe.contains("19456")
}
