//! `halfkey keyring vault` against a real broker.

use std::path::PathBuf;

use crate::harness::*;

pub const PASSPHRASE: (&str, &str) = ("HALFKEY_PASSPHRASE", "seven green herons");
pub const PIN: (&str, &str) = ("HALFKEY_VAULT_PIN", "804219573");
pub const PHRASE: (&str, &str) = ("HALFKEY_VAULT_PHRASE", "Otters swim by night");

/// A keyring file, and what its user remembers.
#[derive(Clone)]
pub struct Device {
    pub path: PathBuf,
    url: String,
    known: Vec<(&'static str, String)>,
}

impl Device {
    pub fn blank_minded(broker: &Broker, name: &str) -> Self {
        Self { path: broker.path(name), url: broker.node.login_url(), known: Vec::new() }
    }

    /// Gives the recovery sheet too.
    pub fn with_vault(broker: &Broker, keyring_flags: &str, vault_flags: &str) -> (Self, Value) {
        let device = Self::blank_minded(broker, "first.json").knowing(&[PASSPHRASE, PIN, PHRASE]);
        device.run(&format!("create --broker URL {keyring_flags}")).succeeds();
        let sheet = device.run(&format!("vault create {vault_flags}")).json();
        (device.knowing(&[("HALFKEY_VAULT_NUMBER", &text(&sheet["number"]))]), sheet)
    }

    pub fn knowing(&self, more: &[(&'static str, &str)]) -> Self {
        let more = more.iter().map(|(name, value)| (*name, (*value).to_owned()));
        Self { known: self.known.iter().cloned().chain(more).collect(), ..self.clone() }
    }

    pub fn another(&self, name: &str) -> Self {
        Self { path: self.path.with_file_name(name), ..self.clone() }
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        let mut command = halfkey();
        let words = arguments.split_whitespace().map(|word| if word == "URL" { &self.url } else { word });
        command.args(["keyring", "--json"]).args(words);
        run(command.env("HALFKEY_KEYRING", &self.path).envs(self.known.clone()))
    }
}

pub fn start() -> (Broker, String) {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_VAULT__WORK_BITS", "4").start();
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true}));
    (broker, site.id.clone())
}

pub fn switch_vault(broker: &mut Broker, enabled: bool) {
    broker.set_env("HALFKEY_VAULT__ENABLED", enabled.to_string());
    broker.restart();
}

#[test]
fn a_lost_keyring_is_fetched_or_recovered_and_nothing_stored_tells_of_it() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_LOG__LEVEL", "debug").start();
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true}));
    let (first, sheet) = Device::with_vault(&broker, "", "");
    first.knowing(&[(PHRASE.0, "Seven green herons!")]).run("vault change").fails("must differ from the passphrase");
    let account = first.run(&format!("enrol --site {} --user ada", site.id)).json()["account_id"].clone();
    let versions = || first.run("vault versions").json()["versions"].as_array().unwrap().len();
    first.run("login").succeeds();
    assert_eq!(versions(), 2, "a plain login writes nothing");
    site.rotate();
    first.run("login").succeeds();
    assert_eq!(versions(), 3);

    let (number, code) = (text(&sheet["number"]), text(&sheet["recovery_code"]));
    let typed = number.to_lowercase().replace('-', " ").replace('0', "O");
    let second = first.another("second.json").knowing(&[("HALFKEY_VAULT_NUMBER", &typed)]);
    let mistyped = format!("{}{}", if number.starts_with('2') { '3' } else { '2' }, &number[1..]);
    second.knowing(&[("HALFKEY_VAULT_NUMBER", &mistyped)]).run("vault fetch --broker URL").fails("mistyped");
    second.knowing(&[(PIN.0, "1111")]).run("vault fetch --broker URL").fails("login_failed");
    assert!(!second.path.exists());
    second.run("vault fetch --broker URL").succeeds();
    let login = second.run("login").json();
    assert_eq!((&login["account_id"], &login["key_state"]), (&account, &json!("current")));

    let third = Device::blank_minded(&broker, "third.json");
    let third = third.knowing(&[("HALFKEY_VAULT_NUMBER", &number), ("HALFKEY_RECOVERY_CODE", &code)]);
    let secrets = json!({"pin": PIN.1, "phrase": "OTTERSSWIMBYNIGHT", "passphrase": PASSPHRASE.1, "moved": []});
    assert_eq!(third.run("vault recover --broker URL").json(), secrets);
    assert_eq!(third.knowing(&[PASSPHRASE]).run("login").json()["account_id"], account);

    let rows = broker.database().dump();
    let stored = (rows.join("\n") + &broker.node.log()).to_lowercase();
    for secret in [&number, &code, PIN.1, "OTTERSSWIMBYNIGHT", PASSPHRASE.1, "halfkey-keyring"] {
        for form in [secret.to_owned(), secret.replace('-', "")] {
            assert!(!stored.contains(&form.to_lowercase()) && !stored.contains(&hex::encode(&form)), "{form}");
        }
    }
    let (vault, rest): (Vec<_>, Vec<_>) = rows.iter().partition(|row| row.starts_with("vault"));
    let ids = vault.iter().flat_map(|row| row.split(' ')).filter(|value| value.len() > 30);
    assert!(ids.clone().count() > 10 && ids.into_iter().all(|id| rest.iter().all(|row| !row.contains(id))));
    let days: Vec<i64> = broker.database().column("SELECT saved_on FROM vault_versions");
    assert!(days.iter().all(|day| day % 86_400_000 == 0));
}

#[test]
fn two_devices_that_enrol_in_one_slot_apart_both_keep_both_keys() {
    for (flags, spare) in [("", 1), ("--blank", 100)] {
        let (mut broker, shop) = start();
        let bank = broker.site();
        bank.set_policy(json!({"hosted_login": true, "open_signup": true}));
        let (first, _) = Device::with_vault(&broker, flags, "");
        let second = first.another("second.json");
        std::fs::copy(&first.path, &second.path).unwrap();

        switch_vault(&mut broker, false);
        for (device, site) in [(&first, &shop), (&second, &bank.id)] {
            let enrolled = device.run(&format!("enrol --site {site} --user ada --slot 7 --yes"));
            enrolled.succeeds();
            assert!(enrolled.stderr.contains("the vault was not updated"));
        }
        switch_vault(&mut broker, true);
        first.run(&format!("login --site {shop} --user ada --slot 7")).succeeds();
        assert_eq!(second.run("vault sync").json()["moved"], json!([{"from": 7, "to": spare}]));
        if spare == 100 {
            first.run(&format!("login --site {} --user ada --slot 7", bank.id)).fails("halfkey keyring vault sync");
        }
        assert_eq!(first.run("vault sync").json()["moved"], json!([]));
        for device in [&first, &second] {
            device.run(&format!("login --site {shop} --user ada --slot 7")).succeeds();
            device.run(&format!("login --site {} --user ada --slot {spare}", bank.id)).succeeds();
        }
    }
}

#[test]
fn changes_on_one_device_strand_no_key_on_another_and_keep_recovery_working() {
    let (mut broker, site) = start();
    let (first, _) = Device::with_vault(&broker, "", "");
    let second = first.another("second.json");
    std::fs::copy(&first.path, &second.path).unwrap();

    // The second device has not heard of the new sheet when it changes the PIN.
    let answers = broker.path("answers.txt");
    std::fs::write(&answers, "Zoë\nMill Lane\nO'Brien\nKöln\nsnark\n").unwrap();
    first.run(&format!("vault change --answers-file {}", answers.display())).succeeds();
    let access = [(PIN.0, "2468"), (PHRASE.0, "Badgers dig at dusk")];
    second.knowing(&access).run("vault change").succeeds();

    let new = "eight grey cranes";
    switch_vault(&mut broker, false);
    second.run(&format!("enrol --site {site} --user bob")).succeeds();
    first.knowing(&[("HALFKEY_NEW_PASSPHRASE", new)]).run("passphrase").fails("keeps its old passphrase");
    switch_vault(&mut broker, true);
    first.knowing(&[("HALFKEY_NEW_PASSPHRASE", new)]).run("passphrase").succeeds();

    let login = second.run("login");
    login.succeeds();
    assert!(login.stderr.contains("vault fetch"), "{login:?}");
    second.run("vault fetch").fails("is wrong");
    second.knowing(&access).knowing(&[("HALFKEY_NEW_PASSPHRASE", new)]).run("vault fetch").succeeds();

    std::fs::write(&answers, "\u{feff}zoe\u{308} \r\nmill-lane\r\n0’BRIEN\r\nkoln\r\n\r\nSnark").unwrap();
    let third = first.another("third.json").knowing(&[(PASSPHRASE.0, new)]);
    let recovered = third.run(&format!("vault recover --broker URL --answers-file {}", answers.display())).json();
    assert_eq!(recovered, json!({"pin": "2468", "phrase": "BADGERSDIGATDUSK", "passphrase": new, "moved": []}));
    assert_eq!(third.run("login").json()["user"], "bob");
}

#[test]
fn an_overwritten_key_is_restored_and_deletion_keeps_the_keys() {
    let (broker, site) = start();
    let (device, _) = Device::with_vault(&broker, "--blank", "");
    for user in ["ada", "bob"] {
        device.run(&format!("enrol --site {site} --user {user} --slot 7 --yes")).succeeds();
    }
    assert_eq!(device.run("vault restore 2").json()["moved"], json!([{"from": 7, "to": 100}]));
    device.run("vault restore 99").fails("no such version");

    let stranger = device.another("other.json");
    stranger.run("create --broker URL --blank").succeeds();
    let untouched = std::fs::read(&stranger.path).unwrap();
    stranger.run("vault fetch").fails("passphrase");
    stranger.knowing(&[("HALFKEY_NEW_PASSPHRASE", PASSPHRASE.1)]).run("vault fetch").fails("different keyring");
    assert_eq!(std::fs::read(&stranger.path).unwrap(), untouched);

    device.run("vault delete").fails("--yes");
    device.run("vault delete --yes").succeeds();
    assert_eq!(broker.database().count("vault_versions"), 0);
    for (user, slot) in [("ada", 100), ("bob", 7)] {
        let login = device.run(&format!("login --site {site} --user {user} --slot {slot}"));
        assert_eq!((login.json()["user"].as_str(), login.stderr.as_str()), (Some(user), ""));
    }
}
