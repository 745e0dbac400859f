//! `halfkey keyring` against a real broker.

use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;

use crate::harness::*;

struct Keyring(PathBuf);

impl Keyring {
    fn create(broker: &Broker, name: &str, flags: &str) -> Self {
        let keyring = Self(broker.path(name));
        keyring.run(&format!("create --broker {} {flags}", broker.node.login_url())).succeeds();
        keyring
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = halfkey();
        command.arg("keyring").args(arguments.split_whitespace());
        command.env("HALFKEY_KEYRING", &self.0).env("HALFKEY_PASSPHRASE", "seven green herons");
        command
    }

    fn run(&self, arguments: &str) -> Outcome {
        run(&mut self.command(arguments))
    }

    fn bytes(&self) -> Vec<u8> {
        std::fs::read(&self.0).unwrap()
    }
}

#[test]
fn a_labelled_keyring_enrols_renews_and_recovers() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let invitation = |request| text(&site.post("/invitations", request).ok(201)["url"]);
    let keyring = Keyring::create(&broker, "keyring.json", "");
    assert_eq!(keyring.0.metadata().unwrap().permissions().mode() & 0o777, 0o600);

    let empty = keyring.bytes();
    keyring.run(&format!("create --broker {}", broker.node.login_url())).fails("exists");
    keyring.run(&format!("enrol --site {} --user Ada", site.id)).fails("invitation");
    assert_eq!(keyring.bytes(), empty);

    let enrolled = keyring.run(&format!("enrol --user Ada --json --invitation {}", invitation(json!({})))).json();
    let account = json!({"account_id": enrolled["account_id"]});
    let session = site.post("/sessions/verify", json!({"token": enrolled["session"]["token"]})).ok(200);
    assert_eq!(session["account_id"], enrolled["account_id"]);
    let slot = keyring.run("list --json").json()["slots"][0].clone();
    assert_eq!((&slot["site_id"], &slot["user"]), (&json!(site.id), &json!("ada")));
    assert!(!String::from_utf8(keyring.bytes()).unwrap().contains(&site.id));

    let backup = Keyring(broker.path("backup.json"));
    std::fs::copy(&keyring.0, &backup.0).unwrap();
    site.rotate();
    let state = |keyring: &Keyring| text(&keyring.run("login --json").json()["key_state"]);
    assert_eq!([state(&keyring), state(&keyring), state(&backup)], ["renewed", "current", "renewed"]);

    let recover = format!("enrol --user ada --json --invitation {}", invitation(account));
    assert_eq!(keyring.run(&recover).json()["account_id"], enrolled["account_id"]);
    backup.run("login --json").fails("login_failed");

    run(keyring.command("passphrase").env("HALFKEY_NEW_PASSPHRASE", "eight grey cranes")).succeeds();
    keyring.run("login").fails("passphrase");
    let login = || run(keyring.command("login --json").env("HALFKEY_PASSPHRASE", "eight grey cranes"));
    assert_eq!(login().json()["key_state"], "current");
    site.set_account(&text(&enrolled["account_id"]), json!({"status": "disabled"}));
    login().fails("account_disabled");
}

#[test]
fn a_blank_keyring_needs_the_right_slot_and_does_the_guards_work() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true, "work_after_failures": 1, "work_bits": 8}));
    let keyring = Keyring::create(&broker, "blank.json", "--blank");
    let who = format!("--site {} --user ada --json", site.id);

    let fresh = keyring.bytes();
    keyring.run(&format!("enrol {who} --slot 42")).fails("--yes");
    assert_eq!((keyring.bytes(), broker.database().count("accounts")), (fresh.clone(), 0));
    let account = keyring.run(&format!("enrol {who} --slot 42 --yes")).json()["account_id"].clone();
    assert_eq!(keyring.bytes().len(), fresh.len());

    site.rotate();
    keyring.run(&format!("login {who} --slot 41")).fails("login_failed");
    keyring.run(&format!("login {who}")).fails("--slot");
    for state in ["renewed", "current"] {
        let login = keyring.run(&format!("login {who} --slot 42")).json();
        assert_eq!((&login["key_state"], &login["account_id"]), (&json!(state), &account));
    }
    assert_eq!(keyring.run("list --json").json()["slots"], json!([]));
}

#[test]
fn invisible_characters_in_a_name_cut_off_no_account_old_or_new() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true}));
    for (name, flags) in [("labelled.json", ""), ("blank.json", "--blank")] {
        let keyring = Keyring::create(&broker, name, flags);
        let account = |action: &str, user: &str, slot: &str| {
            keyring.run(&format!("{action} --site {} --user {user} --slot {slot} --json", site.id)).json()["account_id"]
                .clone()
        };
        let ada = account("enrol --yes", "Ada\u{200b}", "42");
        assert_eq!([account("login", "ada", "42"), account("login", "Ada\u{200b}", "４２")], [ada.clone(), ada]);

        // The library takes a name as it is, as the command did in earlier versions.
        let mut opened = halfkey::agent::Keyring::open(&keyring.0, &"seven green herons".parse().unwrap()).unwrap();
        let mut target = halfkey::agent::Target::new(site.id.parse().unwrap(), "ben\u{200e}".parse().unwrap());
        target.slot = Some(7);
        let ben = json!(block_on(opened.enrol(&target, None)).unwrap().login.account_id);
        assert_eq!(account("login", "Ben\u{200e}", "7"), ben);
        if flags.is_empty() {
            assert_eq!(account("login", "ben", "7"), ben);
        }
    }
}
