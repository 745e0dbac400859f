//! The room that vaults share.

use crate::harness::*;
use crate::vault::{Vault, start};

/// A keyring that is stored in `bytes`, of which the broker's seal takes 32.
fn taking(bytes: usize) -> String {
    "k".repeat(bytes - 32)
}

/// The vaults, their newest bytes and their old bytes. What is kept must be what the versions add up to.
#[track_caller]
fn totals(broker: &Broker) -> [i64; 3] {
    let database = broker.database();
    let number = |sql: String| database.column::<i64>(&sql)[0];
    let sum = |which| {
        let versions = format!("vault_versions k JOIN vaults v ON v.id = k.vault_id AND k.version {which} v.version");
        number(format!("SELECT COALESCE(SUM(LENGTH(keyring)), 0) FROM {versions}"))
    };
    let kept = ["vaults", "newest_bytes", "old_bytes"].map(|total| number(format!("SELECT {total} FROM vault_totals")));
    assert_eq!(kept, [database.count("vaults"), sum("="), sum("<")]);
    kept
}

on_stacks!(old_versions_go_first_then_new_vaults_then_growth: software, postgres);
fn old_versions_go_first_then_new_vaults_then_growth(stack: Stack) {
    let mut broker = start(stack, &[("MAX_BYTES", "10000")]);
    let [hoarder, modest, third, late] = [1, 2, 3, 4].map(|seed| Vault::new(&broker, seed));
    let is_warned = |broker: &Broker| run(&mut broker.command("doctor")).succeeds().contains("warning vault");
    hoarder.create("code").ok(201);
    (1..=5).for_each(|version| drop(hoarder.write(version, &taking(1000)).ok(201)));
    modest.create_with(&[2], &taking(1000)).ok(201);
    modest.write_with(1, &[2], &taking(1000)).ok(201);
    assert_eq!((totals(&broker), broker.metric("vault_room_taken_percent")), ([2, 2000, 5045], 23.0));
    assert!(!is_warned(&broker));

    third.create_with(&[3], &taking(5000)).ok(201);
    assert_eq!((totals(&broker), hoarder.versions(), modest.versions()), ([3, 7000, 1000], 1, 2));
    assert!(is_warned(&broker));
    late.create_with(&[4], &taking(2001)).refused(403, "forbidden");
    late.create_with(&[4], &taking(2000)).ok(201);
    assert_eq!((totals(&broker), broker.metric("vault_room_taken_percent")), ([4, 9000, 0], 100.0));
    Vault::new(&broker, 5).create("code").refused(403, "forbidden");
    late.create_with(&[4], "again").refused(409, "conflict");

    modest.write_with(2, &[2], &taking(2001)).refused(403, "forbidden");
    modest.write_with(2, &[2], &taking(2000)).ok(201);
    hoarder.write(6, &taking(1001)).refused(403, "forbidden");
    assert_eq!(totals(&broker), [4, 10_000, 0]);
    broker.set_env("HALFKEY_VAULT__MAX_BYTES", "0");
    broker.restart();
    hoarder.write(6, &taking(1000)).ok(201);
    modest.write_with(3, &[2, 9], &taking(500)).ok(201);
    third.linked("deletions", json!({})).ok(204);
    assert_eq!(totals(&broker), [3, 3500, 0]);
}

#[test]
fn one_write_takes_old_versions_from_eight_vaults_at_most() {
    let mut broker = start(Stack::Software, &[]);
    let vaults: Vec<_> = (0..10).map(|seed| Vault::new(&broker, seed)).collect();
    for vault in &vaults {
        vault.create("code").ok(201);
        vault.write(1, "second").ok(201);
    }
    broker.set_env("HALFKEY_VAULT__MAX_BYTES", "0");
    broker.restart();
    for (replaces, left) in [(2, 12), (3, 10)] {
        vaults[0].write(replaces, "later").ok(201);
        assert_eq!(broker.database().count("vault_versions"), left);
    }
}

on_stacks!(the_totals_stay_right_while_vaults_come_grow_and_go_at_once: software, postgres);
fn the_totals_stay_right_while_vaults_come_grow_and_go_at_once(stack: Stack) {
    let broker = start(stack, &[("MAX_BYTES", "6000")]);
    let second = (stack == Stack::Postgres).then(|| broker.second_node());
    let vaults = at_once(6, |n| {
        let node = second.as_ref().filter(|_| n % 2 == 0).unwrap_or(&broker.node);
        let (vault, own) = (Vault::new(&broker, n as u8).on(node), [n as u8]);
        vault.create_with(&own, &taking(100)).ok(201);
        vault.write_with(1, &own, &taking(100)).ok(201);
        vault.linked("deletions", json!({})).ok(204);
        vault.create_with(&own, &taking(100)).ok(201);
        (1..=6).for_each(|version| drop(vault.write_with(version, &own, &taking(500)).ok(201)));
        vault
    });
    let mut statuses = at_once(6, |n| vaults[n].write_with(7, &[n as u8], &taking(2000)).status);
    statuses.sort_unstable();
    assert_eq!(statuses, [201, 201, 403, 403, 403, 403]);
    assert_eq!(totals(&broker), [6, 6000, 0]);
}

#[test]
fn an_address_adds_only_so_many_bytes_with_work_or_without() {
    let builder = Broker::builder(Stack::Software).with_clock().env("HALFKEY_PROXY__TRUSTED", "127.0.0.1");
    let broker = builder.env("HALFKEY_VAULT__WORK_BITS", "1").env("HALFKEY_VAULT__BYTES_PER_ADDRESS", "3000").start();
    let [old, new, neighbour] = [1, 2, 3].map(|seed| Vault::new(&broker, seed));
    old.create("code").ok(201);
    old.write(1, &taking(2000)).ok(201);
    new.create_with(&[2], &taking(1000)).ok(201);
    old.write(2, &taking(2001)).refused(429, "throttled");
    new.write_with(1, &[2], &taking(1001)).refused(429, "throttled");
    neighbour.create_with(&[3], "k").refused(429, "throttled");

    old.write(2, &taking(2000)).ok(201);
    Vault { api: neighbour.api.header("x-forwarded-for", "192.0.2.7"), ..neighbour }.create_with(&[3], "k").ok(201);
    broker.travel(601);
    old.write(3, &taking(2001)).ok(201);
}

on_stacks!(an_upgrade_counts_the_vaults_and_doctor_mends_a_count: software, postgres);
fn an_upgrade_counts_the_vaults_and_doctor_mends_a_count(stack: Stack) {
    let mut broker = start(stack, &[]);
    let [vault, other] = [1, 2].map(|seed| Vault::new(&broker, seed));
    assert_eq!([vault.create("code").status, other.create("code").status], [201; 2]);
    (1..=11).for_each(|version| drop(vault.write(version, &taking(100 * version as usize)).ok(201)));
    let counted = totals(&broker);
    assert_eq!(counted, [2, 1145, 5400]);

    broker.node.stop();
    if stack == Stack::Software {
        broker.database().execute("DROP TRIGGER vaults_in_no_order; DROP TRIGGER vault_versions_in_no_order");
    }
    broker.database().execute(
        "DROP TABLE vault_locators; DROP TABLE vault_totals; DROP TABLE login_host; DROP INDEX vaults_by_old_bytes; \
        ALTER TABLE vaults DROP COLUMN newest_bytes; ALTER TABLE vaults DROP COLUMN old_bytes; \
        DELETE FROM seaql_migrations WHERE version = 'm0006_unlockers'",
    );
    run(broker.command("backup").arg("--to").arg(broker.path("before.tar"))).succeeds();
    broker.restart();
    assert_eq!(totals(&broker), counted);
    run(&mut broker.command("doctor")).succeeds();

    for by_hand in ["DELETE FROM vaults WHERE version = 1", "DELETE FROM vault_totals"] {
        broker.database().execute(by_hand);
        run(&mut broker.command("doctor")).fails("--recount-vaults");
        run(broker.command("doctor").arg("--recount-vaults")).succeeds();
        assert_eq!(totals(&broker), [1, 1100, 5400]);
    }
}
