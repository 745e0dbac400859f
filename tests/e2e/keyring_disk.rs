//! The keyring file on a disk that fills up, and under a kill, at each step of a write.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::harness::*;

/// A keyring with one account, alone in its folder.
struct Disk {
    broker: Broker,
    site: Site,
    folder: PathBuf,
    account: Value,
}

impl Disk {
    fn new() -> Self {
        let broker = Broker::start(Stack::Software);
        let site = broker.site();
        site.set_policy(json!({"hosted_login": true, "open_signup": true}));
        failing_disk(&broker);
        let mut disk = Self { folder: broker.path("keyrings"), broker, site, account: Value::Null };
        disk.run(&format!("create --broker {}", disk.broker.node.login_url())).succeeds();
        disk.account = disk.run(&format!("enrol --site {} --user ada", disk.site.id)).json()["account_id"].take();
        disk
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = halfkey();
        command.args(["keyring", "--json"]).args(arguments.split_whitespace());
        command.env("HALFKEY_KEYRING", self.folder.join("keyring.json"));
        command.envs(["HALFKEY_PASSPHRASE", "HALFKEY_NEW_PASSPHRASE"].map(|name| (name, "seven green herons")));
        command
    }

    fn run(&self, arguments: &str) -> Outcome {
        run(&mut self.command(arguments))
    }

    /// Runs a command with `fault` at its first step, then at its second, and so on to its last.
    fn at_each_step(&self, fault: &str, arguments: impl Fn() -> String, check: impl Fn(Outcome)) {
        for step in 1.. {
            let mut command = self.command(&arguments());
            let outcome = run(command.env("LD_PRELOAD", self.broker.path("disk.so")).env(fault, step.to_string()));
            if !outcome.stderr.contains("failing disk") {
                outcome.succeeds();
                return assert!(step > 3, "a save is a write and two syncs");
            }
            check(outcome);
        }
    }

    fn renewal(&self) -> String {
        self.site.rotate();
        "login".into()
    }

    fn files(&self) -> Vec<String> {
        let name = |entry: std::io::Result<fs::DirEntry>| entry.unwrap().file_name().into_string().unwrap();
        let mut names: Vec<_> = fs::read_dir(&self.folder).unwrap().map(name).collect();
        names.sort();
        names
    }

    #[track_caller]
    fn is_whole(&self) {
        assert_eq!(self.run("login").json()["account_id"], self.account);
        assert_eq!(self.files(), ["keyring.json", "keyring.json.lock"]);
    }
}

#[test]
fn a_disk_that_fills_at_any_step_costs_no_key() {
    let disk = Disk::new();
    let renewed = |login: Outcome| {
        let is_saved = login.json()["saved"] == true;
        assert_eq!(login.stderr.contains("No space left"), !is_saved);
        disk.is_whole();
    };
    disk.at_each_step("FULL_AT_STEP", || disk.renewal(), renewed);

    // Enrolling again ends the old key, so either nothing is sent or the new key is saved.
    let invitation = || disk.site.post("/invitations", json!({"account_id": disk.account})).ok(201);
    let enrolment = || format!("enrol --user ada --invitation {}", text(&invitation()["url"]));
    disk.at_each_step("FULL_AT_STEP", enrolment, |_| disk.is_whole());
}

#[test]
fn a_kill_at_any_step_costs_no_key_and_no_copy_outlives_the_next_write() {
    let disk = Disk::new();
    disk.at_each_step("KILL_AT_STEP", || disk.renewal(), |_| disk.is_whole());
    disk.at_each_step("KILL_AT_STEP", || "passphrase".into(), |_| disk.is_whole());
}

#[test]
fn a_new_passphrase_ends_the_copy_that_an_earlier_release_left() {
    let disk = Disk::new();
    fs::copy(disk.folder.join("keyring.json"), disk.folder.join(".tmpA1b2C3")).unwrap();
    disk.run("passphrase").succeeds();
    assert_eq!(disk.files(), ["keyring.json", "keyring.json.lock"]);
}
