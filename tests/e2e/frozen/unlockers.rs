//! A frozen installation's version 2 keyring: a converted one, with a removed passkey and a recovery code.

use std::path::Path;
use std::process::Command;

use crate::harness::*;
use crate::keyring_page::{Key, Page, opening, read_file};

pub const FILE: &str = "unlockers.json";
const PASSKEY: Key = [1; 32];
const REMOVED: Key = [2; 32];

type Keyring = fn(&Path, &str) -> Command;

pub fn make(broker: &Broker, site: &Site, keyring: Keyring, passphrase: &str) -> Value {
    let file = broker.path(FILE);
    let command = |arguments: &str| run(&mut keyring(&file, arguments)).json();
    command(&format!("create --broker {}", broker.node.login_url()));
    let account = command(&format!("enrol --site {} --user main", site.id))["account_id"].clone();
    command("vault create");
    Page::convert(broker, &file, passphrase, &PASSKEY).adding("passkey", &REMOVED).saved();
    command("vault sync");
    Page::fetch(&broker.public, &PASSKEY).unwrap().removing(&REMOVED).saved();
    with(command("vault change --new-sheet"), json!({"account": account}))
}

pub fn use_all(home: &Path, url: &str, keyring: Keyring, known: &Value) {
    let (public, file) = (Api::new("login", url, "", None), home.join(FILE));
    let page = Page::fetch(&public, &PASSKEY).unwrap();
    assert_eq!(page.contents["slots"][0]["label"]["account_id"], known["account"]);
    assert!(page.opens(&read_file(&file)) && opening(&public, &REMOVED).is_none());

    let (recovered, fetched) = (home.join("by-code"), home.join("by-pin"));
    let code = ("HALFKEY_RECOVERY_CODE", text(&known["recovery_code"]));
    run(keyring(&recovered, &format!("vault recover --broker {url}")).envs([code.clone()])).succeeds();
    let mut fetch = keyring(&fetched, &format!("vault fetch --broker {url}"));
    run(fetch.env("HALFKEY_VAULT_NUMBER", text(&known["number"]))).succeeds();
    run(&mut keyring(&file, &format!("move --broker {url}"))).succeeds();
    for (file, command) in [(&recovered, "login --recovery-code"), (&fetched, "login"), (&file, "login")] {
        let login = run(keyring(file, command).envs([code.clone()]));
        assert_eq!((&login.json()["account_id"], &login.json()["key_state"]), (&known["account"], &json!("renewed")));
        assert!(login.stderr.contains("The vault is up to date"), "{login:?}");
    }
}
