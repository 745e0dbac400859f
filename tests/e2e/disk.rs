//! The keys' files on a disk that is full, that cannot sync, or that a kill left half written.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::harness::*;

/// Runs the calling test again in a mount namespace of its own, where `test` gets a file system of 16 MB.
fn on_a_small_disk(test: impl FnOnce(&Path)) {
    if let Some(disk) = std::env::var_os("SMALL_DISK") {
        return test(disk.as_ref());
    }
    let (disk, mut again) = (tempfile::tempdir().unwrap(), Command::new("unshare"));
    again.args([
        "--map-root-user",
        "--mount",
        "sh",
        "-c",
        r#"mount -t tmpfs -o size=16m tmpfs "$SMALL_DISK" && "$@""#,
        "sh",
    ]);
    again.arg(std::env::current_exe().unwrap()).args(["--exact", std::thread::current().name().unwrap()]);
    assert!(run(again.env("SMALL_DISK", disk.path())).succeeds().contains("1 passed"));
}

on_stacks!(a_full_disk_is_reported_and_costs_no_key: software, softhsm);
fn a_full_disk_is_reported_and_costs_no_key(stack: Stack) {
    on_a_small_disk(|disk| {
        let mut broker = Broker::start(stack);
        let site = broker.site();
        let mut user = site.user();
        let (name, setting) =
            if stack == Stack::Software { ("keystore", "KEYSTORE") } else { ("softhsm", "TOKEN_DIR") };
        copy_folder(&broker.path(name), &disk.join(name));
        broker.set_env(&format!("HALFKEY_HSM__{setting}"), disk.join(name));
        broker.restart();
        let warnings = [broker.admin.get("/readyz").text, run(&mut broker.command("doctor")).succeeds()];

        fs::write(disk.join("filler"), vec![1; 17 << 20]).unwrap_err();
        let (readiness, doctor) = (broker.admin.get("/readyz"), run(&mut broker.command("doctor")));
        site.admin.post(&site.path("/rotations"), json!({})).refused(503, "hsm_unavailable");
        assert_eq!(site.verdict(&user), "current");
        if stack == Stack::SoftHsm {
            broker.node.stop();
            run(&mut broker.command("serve")).fails("is full");
        }
        fs::remove_file(disk.join("filler")).unwrap();
        broker.restart();
        assert_eq!((site.rotate(), site.login(&mut user).verdict()), (2, "renewed"));

        assert!(warnings[0].contains("nearly full") && warnings[1].contains("MiB free; free some"), "{warnings:?}");
        readiness.refused(503, "store_unavailable");
        doctor.fails("is full");
    });
}

#[test]
fn a_token_file_that_was_cut_short_is_put_back() {
    let mut broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    let user = site.user();
    let file = broker.token_files().into_iter().find(|file| file.ends_with("token.object")).unwrap();
    let whole = fs::read(&file).unwrap();
    for length in [0, 8, whole.len() / 2, whole.len() - 1] {
        broker.node.stop();
        fs::write(&file, &whole[..length]).unwrap();
        broker.restart();
        assert_eq!(site.verdict(&user), "current", "cut to {length} bytes");
    }
}

#[test]
fn no_row_is_committed_for_a_key_that_is_not_on_the_disk_and_the_leftover_needs_no_doctor() {
    let mut broker = Broker::builder(Stack::SoftHsm).start();
    let site = broker.site();
    let (mut user, before) = (site.user(), broker.token_files().len());
    broker.set_env("LD_PRELOAD", failing_disk(&broker));
    broker.set_env("UNSYNCABLE", "*[0-9a-f].object");
    broker.restart();
    site.admin.post(&site.path("/rotations"), json!({})).refused(503, "hsm_unavailable");
    assert_eq!((site.generations(), broker.token_files().len()), (vec![1], before + 1));

    broker.set_env("UNSYNCABLE", "");
    broker.restart();
    run(&mut broker.command("doctor")).succeeds();
    assert_eq!((site.rotate(), broker.token_files().len()), (2, before + 1));
    assert_eq!([site.login(&mut user).verdict(), &site.verdict(&user)], ["renewed", "current"]);
}
