//! Devices that change one account's key apart, and then meet in the vault.

use crate::harness::*;
use crate::vault_commands::{Device, switch_vault};

/// Two linked devices that hold one account's key in slot 7.
fn pair(flags: &str) -> (Broker, Site, Device, Device) {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_VAULT__WORK_BITS", "4").start();
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true}));
    let (first, _) = Device::with_vault(&broker, flags, "");
    first.run(&format!("enrol --site {} --user ada --slot 7 --yes", site.id)).succeeds();
    let second = first.another("second.json");
    std::fs::copy(&first.path, &second.path).unwrap();
    (broker, site, first, second)
}

fn with_fast_clock(device: &Device) -> Device {
    let library = library("faketime/libfaketimeMT.so.1", "libfaketime");
    device.knowing(&[("LD_PRELOAD", library.to_str().unwrap()), ("FAKETIME", "+400d")])
}

#[track_caller]
fn log_in(device: &Device, site: &Site, key_state: &str) {
    let login = device.run(&format!("login --site {} --user ada --slot 7", site.id)).json();
    assert_eq!((&login["key_state"], &login["slot"]), (&json!(key_state), &json!(7)));
}

/// The first device renews three times, and the second once but later. `policy` then ends the older key.
fn the_later_renewal_survives(site: &Site, first: &Device, second: &Device, policy: Value) {
    for device in [first, first, first, second] {
        site.rotate();
        log_in(device, site, "renewed");
    }
    assert_eq!(first.run("vault sync").json()["moved"], json!([]));
    site.rotate();
    site.set_policy(policy);
    log_in(first, site, "renewed");

    second.run("vault sync").succeeds();
    log_in(second, site, "current");
}

#[test]
fn more_renewals_do_not_beat_a_later_one() {
    let (_broker, site, first, second) = pair("--blank");
    let destroying = json!({"max_keys": 2, "max_active_keys": 2, "confirm_terminations": 1});
    the_later_renewal_survives(&site, &first, &second, destroying);
    second.run(&format!("login --site {} --user ada --slot 100", site.id)).fails("no slot 100");
}

#[test]
fn a_fast_clock_does_not_beat_a_later_renewal() {
    let (_broker, site, first, second) = pair("");
    let expiring = json!({"max_active_keys": 2, "auto_reinstate": false});
    the_later_renewal_survives(&site, &with_fast_clock(&first), &second, expiring);
    assert_eq!(second.run("list").json()["slots"].as_array().unwrap().len(), 1);
}

#[test]
fn an_ended_key_that_a_fast_clock_dated_does_not_lock_its_owner_out() {
    let (mut broker, site, first, second) = pair("");
    let account = json!({"account_id": first.run("login").json()["account_id"]});
    switch_vault(&mut broker, false);
    for device in [&with_fast_clock(&first), &second] {
        let invitation = text(&site.post("/invitations", account.clone()).ok(201)["url"]);
        device.run(&format!("enrol --user ada --invitation {invitation}")).succeeds();
    }
    switch_vault(&mut broker, true);
    site.set_policy(json!({"wait_after_failures": 1}));
    for device in [&first, &second, &first] {
        device.run("vault sync").succeeds();
    }
    for device in [&second, &second, &first] {
        assert_eq!(device.run("login").json()["key_state"], "current");
    }
}
