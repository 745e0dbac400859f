//! Vaults of version 2, which a locator finds. An unlocker is a byte here: its locator is 32 of them.

use crate::harness::*;
use crate::vault::{Vault, bytes, locator_hash, raw_locator_hash, start};

fn open(broker: &Broker, unlocker: u8) -> Option<String> {
    match broker.public.post("/v1/vault/openings", json!({"locator": bytes(unlocker, 32)})) {
        reply if reply.status == 200 => Some(text(&reply.body["keyring"])),
        reply => {
            reply.refused(404, "not_found");
            None
        }
    }
}

on_stacks!(a_locator_reads_the_newest_version_until_a_write_removes_it: software, postgres);
fn a_locator_reads_the_newest_version_until_a_write_removes_it(stack: Stack) {
    let broker = start(stack, &[]);
    let [vault, other, third] = [1, 2, 3].map(|seed| Vault::new(&broker, seed));
    let opened = || [201, 202, 203, 204].map(|unlocker| open(&broker, unlocker).unwrap_or_default());
    vault.create_with(&[201, 202], "one").ok(201);
    other.create_with(&[203], "own").ok(201);
    vault.write_with(1, &[202, 201], "two").ok(201);

    let before = broker.database().dump();
    assert_eq!(opened(), ["two", "two", "own", ""]);
    broker.public.post("/v1/vault/openings", json!({"locator": locator_hash(201)})).refused(404, "not_found");
    Vault { token: bytes(201, 32), ..vault.clone() }.linked("reads", json!({})).refused(401, "unauthenticated");
    let rekeyed = Vault { token: third.token.clone(), ..vault.clone() };
    let change = |unlockers| json!({"replaces": 2, "keyring": "new", "unlockers": rekeyed.unlockers(unlockers)});
    vault.linked("writes", change(&[204, 203])).refused(403, "forbidden");
    vault.write(2, "old").invalid("unlockers");
    assert_eq!(broker.database().dump(), before);

    third.create_with(&[204, 203], "taken").refused(403, "forbidden");
    vault.create_with(&[203], "taken").refused(409, "conflict");
    assert_eq!(vault.versions(), 2);
    vault.linked("writes", change(&[202, 204])).ok(201);
    assert_eq!((opened(), rekeyed.versions()), (["", "new", "own", "new"].map(String::from), 1));
    vault.linked("reads", json!({})).refused(401, "unauthenticated");
    rekeyed.linked("deletions", json!({})).ok(204);
    third.create_with(&[201, 202], "free").ok(201);
    assert_eq!(opened(), ["free", "free", "own", ""]);
}

#[test]
fn of_vaults_that_race_on_two_nodes_one_gets_the_locator_and_one_the_number() {
    let broker = start(Stack::Postgres, &[]);
    let second = broker.second_node();
    let race = |seed: fn(u8) -> u8, unlockers: fn(u8) -> [u8; 2]| {
        let mut statuses = at_once(6, |n| {
            let vault = Vault::new(&broker, seed(n as u8)).on([&broker.node, &second][n % 2]);
            vault.create_with(&unlockers(n as u8), "keyring").status
        });
        statuses.sort_unstable();
        statuses
    };
    assert_eq!(race(|n| n, |n| [n, 200]), [201, 403, 403, 403, 403, 403]);
    assert_eq!(race(|_| 9, |n| [n + 10, 201]), [201, 409, 409, 409, 409, 409]);
    assert_eq!(["vaults", "vault_locators"].map(|table| broker.database().count(table)), [2, 4]);
}

#[test]
fn a_pin_and_a_sheet_outlive_a_conversion_and_once_ended_look_like_no_vault() {
    let broker = start(Stack::Software, &[]);
    let vault = Vault::new(&broker, 1);
    let fetch = || vault.paying("fetches", vault.answer());
    let (decoy, no_fetch, no_recovery) = (vault.positions(), fetch().body, vault.recover("code", &vault.proof).body);
    let write = |replaces: i64, keep_pin: bool, keep_sheet: bool, parts: Value| {
        let unlockers = with(vault.unlockers(&[1]), json!({"keep_pin": keep_pin, "keep_sheet": keep_sheet}));
        vault
            .linked("writes", with(json!({"replaces": replaces, "keyring": "v2", "unlockers": unlockers}), parts))
            .ok(201)
    };
    vault.create("code").ok(201);
    write(1, true, true, json!({"passphrase": {"token": vault.token, "sealed": bytes(9, 60)}}));
    assert_eq!((fetch().ok(200), vault.versions()), (json!({"keyring": "v2"}), 2));
    let recovered = vault.recover("code", &vault.proof).ok(200);
    assert_eq!(recovered, json!({"keyring": "v2", "access": bytes(1, 60), "passphrase": bytes(9, 60)}));

    write(2, false, true, json!({}));
    assert_eq!((vault.positions(), fetch().body), (decoy.clone(), no_fetch));
    vault.recover("code", &vault.proof).ok(200);
    let mut access = vault.parts("code")["access"].clone();
    access.as_object_mut().unwrap().remove("sealed");
    write(3, true, false, json!({"access": access}));
    fetch().ok(200);
    assert_eq!(vault.recover("code", &vault.proof).body, no_recovery);

    write(4, false, false, json!({}));
    write(5, true, true, json!({"passphrase": vault.parts("code")["passphrase"]}));
    assert_eq!((vault.positions(), vault.recover("code", &vault.proof).body), (decoy, no_recovery));
    let left = "SELECT LENGTH(phrase || positions || recovery_digest || access_box || passphrase_box) FROM vaults";
    assert_eq!(broker.database().column::<i64>(left), [0]);
}

#[test]
fn parts_that_do_not_go_together_are_named_and_change_nothing() {
    let broker = start(Stack::Software, &[]);
    let (vault, other) = (Vault::new(&broker, 1), Vault::new(&broker, 2));
    vault.create("code").ok(201);
    let (before, parts) = (broker.database().dump(), vault.parts("code"));
    let unboxed = with(parts["access"].clone(), json!({"sealed": null}));
    let unlockers = |change| with(vault.unlockers(&[1]), change);
    let (many, both) = (Vec::from_iter(0..33), json!({"keep_pin": true, "keep_sheet": true}));
    for (field, body) in [
        ("locator_hashes", json!({"unlockers": vault.unlockers(&[])})),
        ("locator_hashes", json!({"unlockers": vault.unlockers(&many)})),
        ("locator_hashes", json!({"unlockers": vault.unlockers(&[1, 2, 1])})),
        ("locator_hashes", json!({"unlockers": unlockers(json!({"locator_hashes": [bytes(1, 31)]}))})),
        ("keep_pin", json!({"unlockers": unlockers(json!({})), "access": parts["access"]})),
        ("keep_sheet", json!({"unlockers": unlockers(json!({})), "passphrase": parts["passphrase"]})),
        ("access.sealed", json!({"unlockers": unlockers(both.clone()), "access": unboxed})),
        ("access.sealed", json!({"access": unboxed})),
        (
            "passphrase.token",
            json!({"unlockers": unlockers(both.clone()), "passphrase": other.parts("code")["passphrase"]}),
        ),
        ("recovery", with(parts.clone(), json!({"unlockers": unlockers(both.clone())}))),
        ("challenge", json!({"work": "1"})),
        ("work", json!({"challenge": vault.toll(1)["challenge"]})),
    ] {
        vault.linked("writes", with(json!({"replaces": 1, "keyring": "k"}), body)).invalid(field);
    }
    for part in ["access", "passphrase", "recovery"] {
        other.paying("creations", with(parts.clone(), json!({part: null}))).invalid(part);
        let body = json!({"keyring": "k", "unlockers": unlockers(both.clone()), part: parts[part]});
        other.paying("creations", body).invalid(part);
    }
    assert_eq!(broker.database().dump(), before);
    vault.write_with(1, &many[1..], "k").ok(201);
}

#[test]
fn growth_costs_work_by_its_size_and_a_challenge_pays_once() {
    let broker = start(Stack::Software, &[("WORK_BITS", "9")]);
    let vault = Vault::new(&broker, 1);
    let body = |length: usize| json!({"keyring": "k".repeat(length), "unlockers": vault.unlockers(&[1])});
    let bits = |reply: Reply| reply.refused(403, "work_required")["work_bits"].clone();
    assert_eq!([8192, 8193, 256 << 10].map(|length| bits(vault.paying("creations", body(length)))), [9, 10, 14]);
    assert_eq!(bits(vault.paying("creations", with(vault.parts("code"), json!({"keyring": "k".repeat(9000)})))), 9);
    broker.public.post("/v1/vault/creations", with(vault.toll(10), body(9000))).ok(201);

    let write = |replaces: i64, added: usize, toll: &Value| {
        vault.linked("writes", with(with(body(9000 + added), json!({"replaces": replaces})), toll.clone()))
    };
    let unpaid = json!({});
    assert_eq!([1, 8192, 8193, 16384, 16385].map(|added| bits(write(1, added, &unpaid))), [9, 9, 10, 10, 11]);
    assert_eq!(bits(write(1, 1, &vault.toll(1))), 9);
    write(1, 0, &unpaid).ok(201);
    write(1, 1, &unpaid).refused(409, "conflict");
    let toll = vault.toll(9);
    write(2, 1, &toll).ok(201);
    write(3, 2, &toll).refused(400, "challenge_invalid");
    write(3, 0, &unpaid).ok(201);
}

#[test]
fn wrong_tokens_and_locators_from_one_address_hold_up_nobody_else_there() {
    let broker = start(Stack::Software, &[("LOOKUPS_PER_ADDRESS", "2")]);
    let (vault, stranger) = (Vault::new(&broker, 1), Vault::new(&broker, 2));
    vault.create_with(&[1], "keyring").ok(201);
    assert_eq!([(); 3].map(|()| stranger.linked("reads", json!({})).status), [401; 3]);
    vault.linked("reads", json!({})).ok(200);
    assert!((2..10).all(|unlocker| open(&broker, unlocker).is_none()));
    assert_eq!(open(&broker, 1).unwrap(), "keyring");
}

on_stacks!(a_restored_archive_opens_and_shows_no_locator_and_no_order: software, postgres);
fn a_restored_archive_opens_and_shows_no_locator_and_no_order(stack: Stack) {
    let broker = start(stack, &[]);
    // Each is longer than the last, so that sizes give the order in which they came.
    for seed in 1..=16 {
        Vault::new(&broker, seed).create_with(&[seed], &"k".repeat(seed.into())).ok(201);
    }
    let (archive, folder, mut restore) = (broker.path("backup.tar"), broker.path("restored"), halfkey());
    run(broker.command("backup").arg("--to").arg(&archive)).succeeds();
    let url =
        if stack == Stack::Postgres { create_database() } else { format!("sqlite://{}/halfkey.db", folder.display()) };
    restore
        .args(["restore", "--from"])
        .arg(&archive)
        .arg("--dir")
        .arg(&folder)
        .arg("--pin-file")
        .arg(broker.path("hsm.pin"));
    run(restore.args((stack == Stack::Postgres).then(|| format!("--database={url}")))).succeeds();

    let (database, place) = (Database::open(&url), if stack == Stack::Postgres { "ctid" } else { "rowid" });
    for (table, id) in [("vaults", "id"), ("vault_versions", "vault_id"), ("vault_locators", "vault_id")] {
        let sql = format!("SELECT v.newest_bytes FROM {table} t JOIN vaults v ON v.id = t.{id} ORDER BY t.{place}");
        let sizes: Vec<i64> = database.column(&sql);
        assert!(sizes.len() == 16 && !sizes.is_sorted(), "{table}: {sizes:?}");
    }
    let rows = database.dump().join("\n").replace('-', "").to_lowercase();
    let hash: String = raw_locator_hash(7)[..8].iter().map(|byte| format!("{byte:02x}")).collect();
    assert!(!rows.contains(&hash) && !rows.contains(&"07".repeat(8)));

    let restored = |command| {
        let mut halfkey = halfkey();
        halfkey.args([command, "--config"]).arg(folder.join("halfkey.toml"));
        halfkey
    };
    assert!(run(&mut restored("doctor")).succeeds().contains("16 of 2000000 vaults"));
    let node = Node::on_free_ports(&mut restored("serve"));
    let opened = broker.public.at(&node.login_url()).post("/v1/vault/openings", json!({"locator": bytes(3, 32)}));
    assert_eq!(opened.ok(200)["keyring"], "kkk");
}
