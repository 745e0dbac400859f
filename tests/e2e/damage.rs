//! Keys and rows that are damaged, and keys that will not be destroyed.

use std::fs;
use std::path::{Path, PathBuf};

use crate::doubles::Double;
use crate::harness::*;

/// Rotates, and gives the new key's file.
fn new_key_file(broker: &Broker, site: &Site) -> PathBuf {
    let before = broker.token_files();
    site.rotate();
    (&broker.token_files() - &before).pop_first().unwrap()
}

/// Changes the encrypted key in a SoftHSM object's file. It follows its type, its kind and its length.
fn edit_value(file: &Path, edit: impl FnOnce(&mut Vec<u8>)) {
    let (bytes, head) = (fs::read(file).unwrap(), [0x11_u64, 3].map(u64::to_be_bytes).concat());
    let start = bytes.windows(16).position(|window| window == head).unwrap() + 24;
    let end = start + usize::from(bytes[start - 1]);
    let mut value = bytes[start..end].to_vec();
    edit(&mut value);
    fs::write(file, [&bytes[..start - 1], &[u8::try_from(value.len()).unwrap()], &value, &bytes[end..]].concat())
        .unwrap();
}

on_stacks!(a_flipped_bit_is_noticed_and_counts_against_no_owner: softhsm, transient);
fn a_flipped_bit_is_noticed_and_counts_against_no_owner(stack: Stack) {
    let mut broker = Broker::builder(stack).env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "1").start();
    let site = broker.site();
    let (older, file) = (site.user(), new_key_file(&broker, &site));
    let owner = site.user();
    let flip = |broker: &mut Broker| {
        broker.node.stop();
        edit_value(&file, |value| value[3] ^= 1);
        broker.restart();
    };
    flip(&mut broker);
    assert_eq!([(); 5].map(|()| site.verdict(&owner)), ["hsm_unavailable"; 5]);
    site.try_enrol(&mut site.stranger(), json!({})).refused(503, "hsm_unavailable");
    assert_eq!((site.verdict(&older).as_str(), broker.database().count("counters")), ("renewal_failed", 0));
    assert_eq!((site.verdict(&older.impostor()).as_str(), broker.database().count("counters")), ("login_failed", 1));
    run(&mut broker.command("doctor")).fails("has damaged");
    eventually("the node says so", || broker.admin.get("/readyz").text.contains("1 key(s) are damaged"));
    assert_eq!(broker.metric("faulty_keys"), 1.0);

    flip(&mut broker);
    assert_eq!(site.verdict(&owner), "current");
    flip(&mut broker);
    run(broker.command("doctor").arg("--retire-damaged")).succeeds();
    eventually("the key is given up", || site.generations() == [1]);
    assert_eq!([site.verdict(&owner), site.verdict(&older)], ["login_failed", "current"]);
}

#[test]
fn a_half_made_key_is_not_adopted() {
    let mut broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    let (mut user, file) = (site.user(), new_key_file(&broker, &site));
    broker.node.stop();
    edit_value(&file, Vec::clear);
    broker.database().execute("DELETE FROM hsm_keys WHERE generation = 2; UPDATE sites SET generation = 1");
    let report = run(broker.command("doctor").arg("--adopt")).succeeds();
    broker.restart();
    assert_eq!((site.generations(), site.verdict(&user.impostor()).as_str()), (vec![1], "login_failed"));
    assert!(report.contains("half made"), "{report}");
    assert_eq!((site.rotate(), site.login(&mut user).verdict()), (3, "renewed"));
}

#[test]
fn doctor_finds_damage_in_the_database() {
    let mut broker = Broker::start(Stack::Software);
    let user = broker.site().user();
    broker.node.stop();
    broker.database().execute("UPDATE accounts SET site_key = randomblob(48)");
    run(&mut broker.command("doctor")).fails(&format!("do not open, such as {}", user.id));

    let sql = "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size WHERE name = 'accounts_counted'";
    let page = usize::try_from(broker.database().column::<i64>(sql)[0]).unwrap();
    let mut bytes = fs::read(broker.path("halfkey.db")).unwrap();
    bytes[page..page + 8].fill(0xff);
    fs::write(broker.path("halfkey.db"), bytes).unwrap();
    run(&mut broker.command("doctor")).fails("it is damaged");
}

#[test]
fn a_key_that_cannot_be_destroyed_holds_up_no_other_and_is_not_called_destroyed() {
    let device = Double::cloudhsm();
    let builder = Broker::builder(Stack::Software).device(&device.settings);
    let broker = builder.env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "1").start();
    let sites = [broker.site(), broker.site()];
    device.fault("stubborn");
    for site in &sites {
        site.set_policy(json!({"max_keys": 2, "max_active_keys": 1}));
        assert_eq!([site.rotate(), site.rotate()], [2, 3]);
    }
    let database = broker.database();
    eventually("only one key is left", || database.count("hsm_keys WHERE retired_at IS NOT NULL") == 1);
    let destroyed = || sites.each_ref().map(|site| site.admin.items("/v1/audit-entries?action=key.destroy").len());
    assert_eq!((destroyed(), broker.metric("retired_keys")), ([0, 1], 1.0));
    device.fault("");
    eventually("it is destroyed too", || destroyed() == [1, 1]);
}

#[test]
fn a_sealing_key_is_kept_while_any_row_does_not_open() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    let (user, database) = (site.user(), broker.database());
    database.execute("CREATE TABLE sound AS SELECT site_key FROM accounts");
    database.execute("UPDATE accounts SET site_key = unhex('00000001' || hex(randomblob(44)))");
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "sealing"})).ok(201);
    let sealing_keys =
        || database.count(&format!("data_keys WHERE purpose = 'sealing' AND owner_id = {}", database.id(&site.id)));
    broker.travel(11 * MINUTE);
    eventually("the pass is over", || sealing_keys() == 1 || broker.node.log().contains("sealing key is kept"));
    assert_eq!(sealing_keys(), 2);
    database.execute("UPDATE accounts SET site_key = (SELECT site_key FROM sound)");
    broker.travel(2 * HOUR);
    eventually("the old key is dropped", || sealing_keys() == 1);
    assert_eq!(site.verdict(&user), "current");
}

#[test]
fn a_key_whose_type_is_damaged_stops_no_other_and_spoils_no_backup_unnoticed() {
    let mut broker = Broker::start(Stack::SoftHsm);
    let (site, other) = (broker.site(), broker.site());
    let (user, file) = (other.user(), new_key_file(&broker, &site));
    broker.node.stop();
    let (mut bytes, key_type) = (fs::read(&file).unwrap(), [0x100_u64, 2].map(u64::to_be_bytes).concat());
    let value = bytes.windows(16).position(|window| window == key_type).unwrap() + 16;
    bytes[value] ^= 1;
    fs::write(&file, bytes).unwrap();
    broker.restart();
    assert_eq!(other.verdict(&user), "current");
    run(&mut broker.command("doctor")).fails(&format!("(site {}, generation 2)", site.id));
    run(broker.command("backup").arg("--to").arg(broker.path("spoilt.tar"))).fails("Keep the older archives");
    assert!(broker.path("spoilt.tar").exists() && broker.metric("keys_without_backup") > 0.0);
}

/// The token's own file, and its spare.
fn token_file(broker: &Broker) -> (PathBuf, PathBuf) {
    let file = broker.token_files().into_iter().find(|file| file.ends_with("token.object")).unwrap();
    let spare = broker.path("softhsm/tokens.spare").join(file.parent().unwrap().file_name().unwrap());
    (file, spare)
}

/// The file ends with the record of the PIN: an IV and three blocks of AES-CBC, which hold three fixed bytes and then the
/// key of all other keys. A bit that is flipped in the IV is flipped in the first block.
fn flip_in_pin_record(file: &Path, at: usize) {
    let mut bytes = fs::read(file).unwrap();
    let iv = bytes.len() - 64;
    bytes[iv + at] ^= 1;
    fs::write(file, bytes).unwrap();
}

#[test]
fn a_damaged_record_of_the_pin_is_blamed_with_its_cure() {
    let mut broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    let user = site.user();
    broker.node.stop();
    let (file, spare) = token_file(&broker);
    let add_foreign_key = |label| {
        broker.pkcs11_tool(&["--keygen", "--key-type", "AES:32", "--private", "--label", label]);
    };
    add_foreign_key("");
    for (at, symptom) in [(0, "rejected the PIN"), (6, "can read none of")] {
        flip_in_pin_record(&file, at);
        if at > 0 {
            add_foreign_key("made after the damage");
        }
        run(&mut broker.command("doctor")).fails(&format!("copy {} over it", spare.display()));
        run(&mut broker.command("serve")).fails(symptom);
        let archive = broker.path(&format!("spoilt-{at}.tar"));
        run(broker.command("backup").arg("--to").arg(archive)).fails("not all of its keys work");
        fs::copy(&spare, &file).unwrap();
        run(&mut broker.command("doctor")).succeeds();
    }
    broker.restart();
    assert_eq!(site.verdict(&user), "current");
}

#[test]
fn a_changed_pin_reaches_the_spare_by_a_login_to_its_own_token_alone() {
    let mut broker = Broker::start(Stack::SoftHsm);
    broker.node.stop();
    let (file, spare) = token_file(&broker);
    let record = |path: &Path| *fs::read(path).unwrap().last_chunk::<64>().unwrap();
    let mut util = std::process::Command::new("softhsm2-util");
    util.env("SOFTHSM2_CONF", broker.path("softhsm/softhsm2.conf"));
    run(util.args("--init-token --free --label other --pin 123456 --so-pin 654321".split(' '))).succeeds();
    run(&mut broker.command("doctor")).succeeds();
    let other = broker.token_files().into_iter().find(|it| it.ends_with("token.object") && *it != file).unwrap();
    let (other_spare, sound) = (spare.with_file_name(other.parent().unwrap().file_name().unwrap()), record(&other));
    flip_in_pin_record(&other, 6);

    let pin = fs::read_to_string(broker.path("hsm.pin")).unwrap();
    fs::write(broker.path("hsm.pin"), "not the PIN").unwrap();
    let wrong = run(&mut broker.command("doctor"));
    fs::write(broker.path("hsm.pin"), &pin).unwrap();
    assert!(wrong.stdout.contains("rejected the PIN") && !wrong.stdout.contains("over it"), "{}", wrong.stdout);
    broker.pkcs11_tool(&["--token-label", "halfkey", "--change-pin", "--new-pin", &format!("{}x", pin.trim())]);
    fs::write(broker.path("hsm.pin"), format!("{}x", pin.trim())).unwrap();
    assert_ne!(record(&spare), record(&file));
    run(&mut broker.command("doctor")).succeeds();
    assert_eq!([record(&spare), record(&other_spare)], [record(&file), sound]);
}

#[test]
fn a_sound_key_is_not_given_up_for_its_damaged_check_value() {
    let mut broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    let user = site.user();
    broker.database().execute("UPDATE hsm_keys SET check_value = randomblob(16) WHERE kind = 'secret'");
    run(broker.command("doctor").arg("--retire-damaged")).fails("Set check_value to NULL");
    broker.database().execute("UPDATE hsm_keys SET check_value = NULL WHERE kind = 'secret'");
    broker.restart();
    run(&mut broker.command("doctor")).succeeds();
    assert_eq!([site.verdict(&user), site.verdict(&site.user())], ["current"; 2]);
}
