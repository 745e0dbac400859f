//! The command line and version 2 keyrings, against a real broker.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::harness::*;
use crate::keyring_page::{Key, Page, opening, read_file};
use crate::vault_commands::{Device, PASSPHRASE, PHRASE, PIN, start, switch_vault};

const KEPT: Key = [1; 32];
const LOST: Key = [2; 32];
const CODE: (&str, &str) = ("HALFKEY_RECOVERY_CODE", "BH0KH8Z7P61S7A9QYZHERJBYVCP");
const DROPPED: &str = "has been removed for safety";
const NEW: &str = "eight grey cranes";

/// A linked version 1 device with ada's key, whose vault the page has just converted.
fn converted() -> (Broker, String, Device, Value) {
    let (broker, site) = start();
    let (device, sheet) = Device::with_vault(&broker, "", "");
    enrol(&device, &site, "ada");
    Page::convert(&broker, &device.path, PASSPHRASE.1, &LOST).adding("passkey", &KEPT).saved();
    (broker, site, device, sheet)
}

/// The database alone, since nothing here changes the keystore's root.
struct Backup(PathBuf);

impl Backup {
    fn take(broker: &Broker) -> Self {
        let order = format!(".backup '{}'", broker.path("backup.db").display());
        run(Command::new("sqlite3").arg(broker.path("halfkey.db")).arg(order)).succeeds();
        Self(broker.path("backup.db"))
    }

    fn restore_database(&self, broker: &mut Broker) {
        broker.node.stop();
        let order = format!(".restore '{}'", self.0.display());
        run(Command::new("sqlite3").arg(broker.path("halfkey.db")).arg(order)).succeeds();
        broker.restart();
    }
}

fn copy(device: &Device, name: &str) -> Device {
    fs::copy(&device.path, device.another(name).path).unwrap();
    device.another(name)
}

#[track_caller]
fn enrol(device: &Device, site: &str, user: &str) {
    let outcome = device.run(&format!("enrol --site {site} --user {user}"));
    assert!(outcome.code == Some(0) && outcome.stderr.contains("The vault is up to date"), "{outcome:?}");
}

#[track_caller]
fn users(outcome: Outcome) -> Vec<String> {
    outcome.json()["slots"].as_array().unwrap().iter().map(|slot| text(&slot["user"])).collect()
}

fn change_passphrase(device: &Device) -> Outcome {
    device.knowing(&[("HALFKEY_NEW_PASSPHRASE", NEW)]).run("passphrase")
}

#[track_caller]
fn page(broker: &Broker, secret: &[u8]) -> Page {
    Page::fetch(&broker.public, secret).unwrap()
}

/// `thief` is all that the holder of `passkey` had before its removal.
#[track_caller]
fn assert_shut_out(broker: &Broker, thief: &Page, passkey: &Key, device: &Device) {
    assert_eq!(opening(&broker.public, passkey), None);
    thief.read().refused(401, "unauthenticated");
    for file in [opening(&broker.public, &KEPT).unwrap(), read_file(&device.path)] {
        assert!(!thief.opens(&file) && Page::open(&broker.public, &file, passkey).is_none());
        assert!(Page::open(&broker.public, &file, &KEPT).is_some());
    }
}

#[test]
fn a_conversion_keeps_a_version_1_device_its_pin_and_its_sheet_working() {
    let (broker, site, device, sheet) = converted();
    assert_eq!(read_file(&device.path)["version"], 1);
    enrol(&device, &site, "bob");
    assert_eq!(read_file(&device.path)["version"], 2);
    assert_eq!(page(&broker, &KEPT).users(), ["ada", "bob"]);
    device.run("login --user ada").succeeds();
    assert_eq!(users(device.another("fetched.json").run("vault fetch --broker URL")), ["ada", "bob"]);

    change_passphrase(&device).succeeds();
    device.run("list").fails("changed on another device");
    let device = device.knowing(&[(PASSPHRASE.0, NEW), (PIN.0, "2468")]);
    device.run("vault change").succeeds();
    let by_sheet = device.another("recovered.json").knowing(&[(CODE.0, &text(&sheet["recovery_code"]))]);
    let secrets = json!({"pin": "2468", "phrase": "OTTERSSWIMBYNIGHT", "passphrase": NEW, "moved": []});
    assert_eq!(by_sheet.run("vault recover --broker URL").json(), secrets);
    by_sheet.run("login --user bob").succeeds();

    device.run("vault change --questions").fails("recovers by a code");
    let code = text(&device.knowing(&[(PIN.0, "1357")]).run("vault change --new-sheet").json()["recovery_code"]);
    by_sheet.run("vault recover --broker URL").fails("login_failed");
    let by_code = Device::blank_minded(&broker, "by-code.json").knowing(&[(CODE.0, &code)]);
    assert_eq!(users(by_code.run("vault recover --broker URL")), ["ada", "bob"]);
    device.another("again.json").knowing(&[(PIN.0, "1357")]).run("vault fetch --broker URL").succeeds();
}

#[test]
fn what_a_version_1_device_begins_is_not_done_to_a_converted_vault() {
    let (broker, _, device, _) = converted();
    let device = device.knowing(&[("HALFKEY_NEW_PASSPHRASE", NEW)]);
    let before = opening(&broker.public, &KEPT).unwrap();
    for (command, cause) in [
        ("passphrase", "run the command again"),
        ("vault change --new-sheet", "run the command again"),
        ("vault delete --yes", "always has one vault"),
    ] {
        let stale = copy(&device, "stale.json");
        stale.run(command).fails(cause);
        assert_eq!(read_file(&stale.path)["version"], 2);
        assert_eq!(opening(&broker.public, &KEPT).unwrap(), before);
    }
    let synced = device.another("stale.json");
    for command in ["vault create", "vault unlink", "vault delete"] {
        synced.run(command).fails("always has one vault");
    }
    synced.run("passphrase").succeeds();
}

#[test]
fn a_removed_passkey_opens_nothing_new_after_a_stale_device_syncs_or_the_database_is_restored() {
    let (mut broker, site, device, _) = converted();
    let unconverted = copy(&device, "unconverted.json");
    device.run("vault sync").succeeds();
    let (thief, backup) = (page(&broker, &LOST), Backup::take(&broker));
    page(&broker, &KEPT).removing(&LOST).saved();

    assert_eq!(device.run("vault versions").json()["versions"].as_array().unwrap().len(), 1);
    enrol(&device, &site, "bob");
    assert_shut_out(&broker, &thief, &LOST, &device);
    unconverted.run("vault sync").fails("vault fetch");
    assert_eq!(users(unconverted.run("vault fetch")), ["ada", "bob"]);
    assert_shut_out(&broker, &thief, &LOST, &unconverted);

    backup.restore_database(&mut broker);
    let planted = [3; 32];
    let thief = thief.adding("passkey", &planted).saved();
    let told = device.run(&format!("enrol --site {site} --user cleo"));
    assert!(told.code == Some(0) && told.stderr.contains(DROPPED), "{told:?}");
    for passkey in [LOST, planted] {
        assert_shut_out(&broker, &thief, &passkey, &device);
    }
    assert_eq!(users(unconverted.run("vault sync")), ["ada", "bob", "cleo"]);
}

#[test]
fn a_restored_vault_that_has_none_of_a_devices_locators_is_reached_by_a_retired_master() {
    let (mut broker, site, device, sheet) = converted();
    device.run("vault sync").succeeds();
    let (stale, thief, backup) = (copy(&device, "stale.json"), page(&broker, &LOST), Backup::take(&broker));
    page(&broker, &KEPT).removing(&LOST).saved();
    change_passphrase(&device).succeeds();
    let device = device.knowing(&[(PASSPHRASE.0, NEW)]);

    backup.restore_database(&mut broker);
    enrol(&stale, &site, "bob");
    assert_eq!(users(device.run("vault sync")), ["ada", "bob"]);
    assert_shut_out(&broker, &thief, &LOST, &device);
    let by_sheet = device.another("recovered.json").knowing(&[(CODE.0, &text(&sheet["recovery_code"]))]);
    by_sheet.run("vault recover --broker URL").fails("login_failed");

    stale.run(&format!("enrol --site {site} --user cleo")).succeeds();
    stale.run("vault sync").fails("this passphrase no longer opens the vault");
    // The old passphrase is not needed, since the vault's copy has the file's master.
    let stale = stale.knowing(&[(PASSPHRASE.0, NEW)]);
    stale.run("vault fetch --broker URL").succeeds();
    stale.run("login --user cleo").succeeds();
    assert_eq!(page(&broker, &KEPT).users(), ["ada", "bob", "cleo"]);
}

#[test]
fn a_missing_vault_is_made_again_without_a_removed_passkey() {
    let (mut broker, site) = start();
    let empty = Backup::take(&broker);
    let (device, _) = Device::with_vault(&broker, "", "");
    let thief = Page::convert(&broker, &device.path, PASSPHRASE.1, &LOST).adding("passkey", &KEPT).saved();
    device.run("vault sync").succeeds();
    let stale = copy(&device, "stale.json");
    page(&broker, &KEPT).removing(&LOST).saved();
    enrol(&device, &site, "ada");

    for is_stale_first in [false, true] {
        empty.restore_database(&mut broker);
        device.run("vault versions").fails("no vault answers");
        if is_stale_first {
            stale.run("vault sync").succeeds();
        }
        device.run("vault sync").succeeds();
        assert_shut_out(&broker, &thief, &LOST, &device);
        let made = page(&broker, &KEPT);
        assert_eq!(made.users(), ["ada"]);
        assert_eq!(
            (&made.contents["vault"]["no_pin"], made.contents["vault"].get("recovery_key")),
            (&json!(true), None)
        );
    }
    empty.restore_database(&mut broker);
    device.run("vault change").succeeds();
    assert_eq!(users(device.another("fetched.json").run("vault fetch --broker URL")), ["ada"]);
}

#[test]
fn an_old_copy_served_again_loses_nothing() {
    let (broker, site, device, _) = converted();
    let first_version = fs::read_to_string(&device.path).unwrap();
    let thief = page(&broker, &LOST);
    page(&broker, &KEPT).removing(&LOST).saved();
    device.run("vault fetch").succeeds();
    let before_bob = page(&broker, &KEPT).file();
    enrol(&device, &site, "bob");

    for old in [first_version, thief.file(), before_bob] {
        page(&broker, &KEPT).serve(&old);
        assert_eq!(users(device.run("vault sync")), ["ada", "bob"]);
        assert_eq!(page(&broker, &KEPT).users(), ["ada", "bob"]);
        assert_shut_out(&broker, &thief, &LOST, &device);
    }
}

#[test]
fn a_passkey_keyring_is_used_by_its_code_and_given_a_passphrase_and_a_pin() {
    let (broker, site) = start();
    let (made, first) = (Page::new(&broker, &KEPT), Device::blank_minded(&broker, "first.json"));
    fs::write(&first.path, made.file()).unwrap();
    first.run("list").fails("on the keyring page");
    fs::write(&first.path, made.adding("code", CODE.1.as_bytes()).file()).unwrap();
    first.knowing(&[PASSPHRASE]).run("list").fails(CODE.0);
    let first = first.knowing(&[(CODE.0, &CODE.1.to_lowercase().replace('0', "-o"))]);
    let second = first.another("second.json");
    second.run("vault recover --broker URL").fails("opens no vault by itself");
    enrol(&first, &site, "main");
    second.run("vault recover --broker URL").succeeds();
    second.run("login").succeeds();

    first.run("vault fetch").fails("had no PIN");
    first.knowing(&[PIN, PHRASE]).run("vault change").fails("a PIN is the way in for a passphrase");
    change_passphrase(&first).succeeds();
    first.run("list").succeeds();
    first.knowing(&[PASSPHRASE]).run("list").fails("passphrase is wrong");
    first.knowing(&[PASSPHRASE]).run("list --recovery-code").succeeds();
    let first = first.knowing(&[(PASSPHRASE.0, NEW), PIN, PHRASE]);
    let number = text(&first.run("vault change").json()["number"]);
    let third = first.another("third.json").knowing(&[("HALFKEY_VAULT_NUMBER", &number)]);
    assert_eq!(users(third.run("vault fetch --broker URL")), ["main"]);

    let code = text(&first.run("vault change --new-sheet").json()["recovery_code"]);
    assert_eq!(opening(&broker.public, CODE.1.as_bytes()), None);
    second.run("vault sync").fails("this recovery code no longer opens the vault");
    let second = second.knowing(&[(CODE.0, &code)]);
    second.run("list").fails("vault recover");
    second.run("vault recover --broker URL").succeeds();
    enrol(&second, &site, "bob");
    assert_eq!(users(third.run("vault sync")), ["main", "bob"]);
}

#[test]
fn a_change_that_the_vault_does_not_take_leaves_a_way_in_and_is_finished_later() {
    let (mut broker, _, device, _) = converted();
    device.run("vault sync").succeeds();
    let database = broker.database();
    database.execute("CREATE TRIGGER full BEFORE INSERT ON vault_versions BEGIN SELECT RAISE(FAIL, 'full'); END");
    change_passphrase(&device).fails("an old one may still work");
    database.execute("DROP TRIGGER full");
    let changed = device.knowing(&[(PASSPHRASE.0, NEW)]);
    device.knowing(&[("HALFKEY_NEW_PASSPHRASE", "a third passphrase")]).run("passphrase").fails("has room for");
    change_passphrase(&changed).succeeds();
    device.run("list").fails("passphrase is wrong");

    switch_vault(&mut broker, false);
    let sheet = changed.knowing(&[("HALFKEY_NEW_PASSPHRASE", PASSPHRASE.1)]).run("passphrase");
    assert!(sheet.code == Some(0) && sheet.stderr.contains("only this file"), "{sheet:?}");
    changed.run("list").fails("passphrase is wrong");
    switch_vault(&mut broker, true);
    let before = page(&broker, &KEPT).adding("passkey", &[3; 32]).saved();
    for is_told in [true, false] {
        let synced = device.run("vault sync");
        assert!(synced.code == Some(0) && synced.stderr.contains(DROPPED) == is_told, "{synced:?}");
    }
    before.read().refused(401, "unauthenticated");
    device.another("fetched.json").run("vault fetch --broker URL").succeeds();
}

#[test]
fn a_removed_account_leaves_each_device_and_a_copy_without_a_key_is_not_sent_in_circles() {
    let (broker, site) = start();
    let (first, _) = Device::with_vault(&broker, "", "");
    let second = copy(&first, "second.json");
    for user in ["ada", "bob"] {
        enrol(&first, &site, user);
    }
    second.run("login --user ada").fails("vault sync");
    let refused = second.run(&format!("enrol --site {site} --user ada"));
    refused.fails("this copy has no key");
    assert!(!refused.stderr.contains("log in") && refused.stdout.contains(r#""code":"already_enrolled""#));
    first.run(&format!("enrol --site {site} --user ada")).fails("log in");

    second.run("vault sync").succeeds();
    first.run("remove --user ada").fails("--yes");
    assert_eq!(users(first.run("remove --user ada --yes")), ["bob"]);
    assert_eq!(users(second.run("vault sync")), ["bob"]);
    second.run("vault restore 3").succeeds();
    first.run("vault sync").succeeds();
    first.run("login --user ada").succeeds();
}
