//! `halfkey backup` and `halfkey restore`.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;

use crate::doubles::Double;
use crate::harness::*;

fn back_up(broker: &Broker, name: &str) -> Outcome {
    run(broker.command("backup").arg("--to").arg(broker.path(name)))
}

fn restore(archive: &Path, folder: &Path) -> Command {
    let mut command = halfkey();
    command.args(["restore", "--from"]).arg(archive).arg("--dir").arg(folder);
    command
}

fn command_in(folder: &Path, subcommand: &str) -> Command {
    let mut command = halfkey();
    command.args([subcommand, "--config"]).arg(folder.join("halfkey.toml"));
    command
}

on_stacks!(a_backup_under_load_restores_elsewhere_with_every_acknowledged_user: software, softhsm, postgres);
fn a_backup_under_load_restores_elsewhere_with_every_acknowledged_user(stack: Stack) {
    let mut broker = Broker::start(stack);
    let (site, churning) = (broker.site(), broker.site());
    site.set_policy(json!({"max_keys": 40}));
    churning.set_policy(json!({"max_keys": 2, "max_active_keys": 1}));
    let acknowledged = Mutex::new(Vec::new());
    let load = |thread| match thread {
        0 => drop(churning.rotate()),
        _ => {
            let mut user = site.enrol(json!({}));
            site.login(&mut user).ok(200);
            if thread == 1 && site.generations().len() < 40 {
                site.rotate();
                assert_eq!(site.login(&mut user).verdict(), "renewed");
            }
            acknowledged.lock().unwrap().push(user);
        }
    };
    let archives = under_load(3, load, || {
        [1, 2, 3].map(|round| {
            eventually("more users have come", || acknowledged.lock().unwrap().len() >= round * 5);
            let (users, name) = (acknowledged.lock().unwrap().clone(), format!("{round}.tar"));
            back_up(&broker, &name).succeeds();
            (broker.path(&name), users)
        })
    });
    broker.node.kill();
    let _ = (fs::remove_dir_all(broker.path("softhsm")), fs::remove_file(broker.path("keystore")));

    let pin = fs::read_to_string(broker.path("hsm.pin")).unwrap();
    for (archive, users) in archives {
        assert_eq!(archive.metadata().unwrap().permissions().mode() & 0o777, 0o600);
        assert!(!String::from_utf8_lossy(&fs::read(&archive).unwrap()).contains(pin.trim()));
        let scratch = tempfile::tempdir().unwrap();
        let folder = scratch.path().join("a new hôme");
        let database = (stack == Stack::Postgres).then(|| ["--database".to_owned(), create_database()]);
        run(restore(&archive, &folder).arg("--pin-file").arg(broker.path("hsm.pin")).args(database.iter().flatten()))
            .succeeds();
        run(&mut command_in(&folder, "doctor")).succeeds();
        let node = Node::on_free_ports(&mut command_in(&folder, "serve"));
        for mut user in users {
            site.on(&node).login(&mut user).ok(200);
        }
        churning.on(&node).rotate();
    }
}

#[test]
fn the_newest_key_is_reported_until_a_backup_holds_it() {
    let broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    let reports = || {
        let doctor = run(&mut broker.command("doctor")).succeeds().contains("the newest key is in no backup");
        (
            doctor,
            broker.metric("keys_without_backup"),
            broker.admin.get("/v1/hsm").ok(200)["keys_without_backup"].take(),
        )
    };
    assert_eq!(reports(), (true, 6.0, json!(6)));
    back_up(&broker, "first.tar").succeeds();
    assert_eq!(reports(), (false, 0.0, json!(0)));
    site.rotate();
    back_up(&broker, "first.tar").fails("already exists");
    back_up(&broker, "nowhere/second.tar").fails("nowhere");
    assert_eq!(reports(), (true, 1.0, json!(1)));
}

#[test]
fn a_restore_that_cannot_finish_says_why_and_leaves_nothing() {
    let broker = Broker::start(Stack::Software);
    back_up(&broker, "whole.tar").succeeds();
    let (whole, folder) = (fs::read(broker.path("whole.tar")).unwrap(), broker.path("restored"));
    let mut flipped = whole.clone();
    flipped[whole.len() / 2] ^= 1;
    let version = whole.windows(12).position(|window| window == b"\"version\": 1").unwrap() + 11;
    let newer = [&whole[..version], b"9", &whole[version + 1..]].concat();
    for (bytes, cause) in
        [(&whole[..whole.len() / 2], "cut short"), (&flipped, "damaged"), (b"", "not an archive"), (&newer, "upgrade")]
    {
        fs::write(broker.path("bad.tar"), bytes).unwrap();
        run(&mut restore(&broker.path("bad.tar"), &folder)).fails(cause);
    }
    fs::write(broker.path("wrong.pin"), "wrong").unwrap();
    let command = || restore(&broker.path("whole.tar"), &folder);
    run(command().arg("--pin-file").arg(broker.path("wrong.pin"))).fails("PIN");
    run(command().args(["--database", "postgres://localhost/none"])).fails("leave --database out");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    assert!(run(&mut command()).succeeds().contains("Put the HSM's PIN in"));
    run(&mut command()).fails("not empty");
}

#[test]
fn a_restore_overwrites_no_database() {
    let broker = Broker::start(Stack::Postgres);
    back_up(&broker, "whole.tar").succeeds();
    let (site, command) = (broker.site(), || restore(&broker.path("whole.tar"), &broker.path("restored")));
    run(&mut command()).fails("--database");
    run(command().args(["--database", &broker.database_url])).fails("not empty");
    site.user();
}

#[test]
fn a_copy_on_the_same_device_destroys_none_of_the_originals_keys() {
    let device = Double::cloudhsm();
    let broker = Broker::builder(Stack::Software).device(&device.settings).start();
    let site = broker.site();
    let (user, folder) = (site.user(), broker.path("staging"));
    assert!(back_up(&broker, "whole.tar").succeeds().contains("none of the keys"));
    assert!(run(&mut restore(&broker.path("whole.tar"), &folder)).succeeds().contains("never_destroy"));
    let settings =
        || device.settings.iter().map(|(key, value)| (format!("HALFKEY_HSM__{}", key.to_uppercase()), value));
    let node = Node::on_free_ports(command_in(&folder, "serve").envs(settings()));
    let staging = site.on(&node);
    assert_eq!(staging.verdict(&user), "current");
    staging.admin.post(&site.path("/rotations"), json!({})).refused(409, "conflict");
    broker.admin.at(&node.admin_url()).delete(&format!("/v1/tenants/{}", site.tenant.id)).ok(204);
    assert!(node.log().contains("never_destroy"));
    run(&mut broker.command("doctor")).succeeds();
    assert_eq!(site.verdict(&user), "current");
}

#[test]
fn a_missing_server_certificate_is_issued_again() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    for lost in [&["server.pem", "server.key"][..], &["server.pem"]] {
        lost.iter().for_each(|name| fs::remove_file(broker.path(name)).unwrap());
        run(&mut broker.command("doctor")).fails("is missing");
        broker.restart();
        site.using(site.identity.clone()).user();
    }
}

#[test]
fn listeners_that_shared_a_certificate_still_share_it() {
    let broker = Broker::start(Stack::Software);
    let shared = [("HALFKEY_TLS__LOGIN__CERTIFICATE", "server.pem"), ("HALFKEY_TLS__LOGIN__KEY", "server.key")];
    run(broker.command("backup").envs(shared).arg("--to").arg(broker.path("whole.tar"))).succeeds();
    run(&mut restore(&broker.path("whole.tar"), &broker.path("restored"))).succeeds();
    let settings: toml::Table = fs::read_to_string(broker.path("restored/halfkey.toml")).unwrap().parse().unwrap();
    assert_eq!(settings["tls"]["login"], settings["tls"]["sites"]);
}

#[test]
fn an_emptied_keystore_makes_no_good_backup() {
    let mut broker = Broker::start(Stack::Software);
    broker.node.stop();
    fs::write(broker.path("keystore"), "").unwrap();
    back_up(&broker, "empty.tar").fails("not all of its keys work");
}
