//! The vault's routes. To the broker an agent's keys are opaque, so any 32 bytes stand in for them.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use halfkey::protocol::work;
use sha2::{Digest, Sha256};

use crate::harness::*;

const PHRASE: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub fn bytes(fill: u8, length: usize) -> String {
    URL_SAFE_NO_PAD.encode(vec![fill; length])
}

/// For the unlocker whose locator is 32 times this byte.
pub fn raw_locator_hash(unlocker: u8) -> [u8; 32] {
    Sha256::digest([&b"\0\x16halfkey/2 locator hash\0\x20"[..], &[unlocker; 32]].concat()).into()
}

pub fn locator_hash(unlocker: u8) -> String {
    URL_SAFE_NO_PAD.encode(raw_locator_hash(unlocker))
}

pub fn start(stack: Stack, settings: &[(&str, &str)]) -> Broker {
    let builder = Broker::builder(stack).env("HALFKEY_VAULT__WORK_BITS", "1");
    settings.iter().fold(builder, |it, (key, value)| it.env(&format!("HALFKEY_VAULT__{key}"), value)).start()
}

#[derive(Clone)]
pub struct Vault {
    pub api: Api,
    pub tag: String,
    pub locator: String,
    pub token: String,
    pub proof: String,
}

impl Vault {
    pub fn new(broker: &Broker, seed: u8) -> Self {
        let [tag, locator, token, proof] = [0, 50, 100, 150].map(|offset| bytes(seed + offset, 32));
        Self { api: broker.public.clone(), tag, locator, token, proof }
    }

    /// A challenge, with work of exactly `bits`, or of a little more.
    pub fn toll(&self, bits: u32) -> Value {
        loop {
            let issued = text(&self.api.post("/v1/vault/challenges", json!({})).ok(201)["challenge"]);
            let solve = |bits| work::solve(&issued.parse().unwrap(), bits).unwrap();
            if bits > 1 || solve(bits) != solve(8) {
                return json!({"tag": self.tag, "challenge": issued, "work": solve(bits).to_string()});
            }
        }
    }

    pub fn paying(&self, route: &str, body: Value) -> Reply {
        self.api.post(&format!("/v1/vault/{route}"), with(self.toll(1), body))
    }

    pub fn linked(&self, route: &str, body: Value) -> Reply {
        self.api.post(&format!("/v1/vault/{route}"), with(json!({"tag": self.tag, "token": self.token}), body))
    }

    pub fn parts(&self, method: &str) -> Value {
        json!({
            "keyring": "first keyring",
            "access": {"locator": self.locator, "phrase": PHRASE, "sealed": bytes(1, 60)},
            "passphrase": {"token": self.token, "sealed": bytes(2, 60)},
            "recovery": {"method": method, "proof": self.proof},
        })
    }

    pub fn create(&self, method: &str) -> Reply {
        self.paying("creations", self.parts(method))
    }

    pub fn positions(&self) -> Vec<usize> {
        serde_json::from_value(self.paying("lookups", json!({})).ok(200)["positions"].clone()).unwrap()
    }

    /// Where there is no vault, the positions are a decoy's, and may lie past the phrase's end.
    pub fn answer(&self) -> Value {
        let at = |position: &usize| PHRASE.get(position - 1..*position).unwrap_or("0");
        let characters: String = self.positions().iter().map(at).collect();
        json!({"locator": self.locator, "characters": characters})
    }

    pub fn write(&self, replaces: i64, keyring: &str) -> Reply {
        self.linked("writes", json!({"replaces": replaces, "keyring": keyring}))
    }

    pub fn on(self, node: &Node) -> Self {
        Self { api: self.api.at(&node.login_url()), ..self }
    }

    pub fn versions(&self) -> usize {
        self.linked("reads", json!({})).ok(200)["versions"].as_array().unwrap().len()
    }

    pub fn unlockers(&self, unlockers: &[u8]) -> Value {
        let hashes: Vec<_> = unlockers.iter().copied().map(locator_hash).collect();
        json!({"token": self.token, "locator_hashes": hashes, "keep_pin": false, "keep_sheet": false})
    }

    pub fn create_with(&self, unlockers: &[u8], keyring: &str) -> Reply {
        self.paying("creations", json!({"keyring": keyring, "unlockers": self.unlockers(unlockers)}))
    }

    pub fn write_with(&self, replaces: i64, unlockers: &[u8], keyring: &str) -> Reply {
        let unlockers = self.unlockers(unlockers);
        self.paying(
            "writes",
            json!({"token": self.token, "replaces": replaces, "keyring": keyring, "unlockers": unlockers}),
        )
    }

    pub fn recover(&self, method: &str, proof: &str) -> Reply {
        self.paying("recoveries", json!({"recovery": {"method": method, "proof": proof}}))
    }
}

on_stacks!(positions_stay_until_answered_and_strangers_learn_nothing);
fn positions_stay_until_answered_and_strangers_learn_nothing(stack: Stack) {
    let mut broker = start(stack, &[]);
    let (vault, unknown) = (Vault::new(&broker, 1), Vault::new(&broker, 2));
    vault.create("code").ok(201);
    let (asked, decoy, right) = (vault.positions(), unknown.positions(), vault.answer());
    assert!(decoy.len() == 3 && decoy.is_sorted() && decoy[0] >= 1);

    let wrong =
        |vault: &Vault, change| vault.paying("fetches", with(right.clone(), change)).refused(401, "login_failed");
    let refusal = wrong(&vault, json!({"characters": "000"}));
    assert_eq!(wrong(&vault, json!({"locator": unknown.locator})), refusal);
    assert_eq!(wrong(&unknown, json!({})), refusal);
    broker.restart();
    assert_eq!((vault.positions(), unknown.positions()), (asked.clone(), decoy));

    let replies = at_once(3, |_| vault.paying("fetches", right.clone()));
    let opened: Vec<_> = replies.iter().filter(|reply| reply.status == 200).collect();
    assert_eq!(opened.len(), 1, "{replies:?}");
    assert_eq!(opened[0].body, json!({"keyring": "first keyring"}));
    assert_ne!(vault.positions(), asked);
}

#[test]
fn wrong_tries_meet_the_guard_which_cannot_hold_up_a_code_or_a_linked_device() {
    let broker = start(Stack::Software, &[]);
    let [vault, asking, unknown] = [1, 2, 3].map(|seed| Vault::new(&broker, seed));
    vault.create("code").ok(201);
    asking.create("answers").ok(201);
    for target in [&vault, &unknown] {
        let guess =
            |pin: usize| target.paying("fetches", json!({"locator": bytes(pin as u8, 32), "characters": "ABC"}));
        let replies = at_once(6, guess);
        assert_eq!(replies.iter().filter(|reply| reply.code() == "login_failed").count(), 3, "{replies:?}");
        assert_eq!(guess(7).refused(403, "work_required")["work_bits"], 16);
    }
    vault.paying("fetches", vault.answer()).refused(403, "work_required");
    for _ in 0..3 {
        vault.recover("answers", &unknown.proof).refused(401, "login_failed");
        vault.recover("code", &unknown.proof).refused(401, "login_failed");
        asking.recover("answers", &unknown.proof).refused(401, "login_failed");
    }
    asking.recover("answers", &asking.proof).refused(403, "work_required");
    asking.recover("code", &asking.proof).refused(401, "login_failed");
    unknown.recover("answers", &asking.proof).refused(401, "login_failed");

    let recovered = vault.recover("code", &vault.proof).ok(200);
    assert_eq!(recovered, json!({"keyring": "first keyring", "access": bytes(1, 60), "passphrase": bytes(2, 60)}));
    vault.write(1, "second").ok(201);
    broker.public.post("/v1/vault/fetches", with(vault.toll(16), vault.answer())).ok(200);
    vault.paying("fetches", vault.answer()).ok(200);
}

on_stacks!(only_the_token_writes_and_ten_versions_are_kept: software, postgres);
fn only_the_token_writes_and_ten_versions_are_kept(stack: Stack) {
    let broker = start(stack, &[]);
    let (vault, other) = (Vault::new(&broker, 1), Vault::new(&broker, 2));
    vault.create("code").ok(201);
    other.create("code").ok(201);
    for token in [&vault.locator, &vault.tag, &vault.proof, &other.token] {
        let reader = Vault { token: token.clone(), ..vault.clone() };
        reader.write(1, "forged").refused(401, "unauthenticated");
        reader.linked("reads", json!({})).refused(401, "unauthenticated");
        reader.linked("deletions", json!({})).refused(401, "unauthenticated");
    }
    Vault { token: other.token.clone(), ..vault.clone() }.create("code").refused(409, "conflict");

    let mut statuses = at_once(4, |_| vault.write(1, "version 2").status);
    statuses.sort_unstable();
    assert_eq!(statuses, [201, 409, 409, 409]);
    for version in 3..=12 {
        assert_eq!(vault.write(version - 1, &format!("version {version}")).ok(201)["version"], version);
    }
    let read = vault.linked("reads", json!({"version": 3})).ok(200);
    assert_eq!((&read["keyring"], read["versions"].as_array().unwrap().len()), (&json!("version 3"), 10));
    vault.linked("reads", json!({"version": 2})).refused(404, "not_found");

    let change = |part: &str| json!({"replaces": 12, "keyring": "rekeyed", part: other.parts("code")[part]});
    vault.linked("writes", change("recovery")).invalid("recovery");
    vault.linked("writes", change("passphrase")).ok(201);
    vault.linked("reads", json!({})).refused(401, "unauthenticated");
    let vault = Vault { token: other.token.clone(), ..vault };
    assert_eq!(vault.linked("reads", json!({})).ok(200)["versions"].as_array().unwrap().len(), 1);
    assert_eq!(vault.recover("code", &vault.proof).ok(200)["keyring"], "rekeyed");

    vault.linked("deletions", json!({})).ok(204);
    vault.recover("code", &vault.proof).refused(401, "login_failed");
    assert_eq!(["vaults", "vault_versions"].map(|table| broker.database().count(table)), [1, 1]);
}

#[test]
fn a_write_that_fails_or_crashes_leaves_one_whole_version() {
    let mut broker = start(Stack::Software, &[]);
    let (vault, other) = (Vault::new(&broker, 1), Vault::new(&broker, 2));
    vault.create("code").ok(201);
    let database = broker.database();
    database.execute("CREATE TRIGGER full BEFORE INSERT ON vault_versions BEGIN SELECT RAISE(FAIL, 'full'); END");
    let before = database.dump();
    vault.linked("writes", with(other.parts("code"), json!({"replaces": 1}))).refused(503, "store_unavailable");
    assert_eq!(database.dump(), before);
    database.execute("DROP TRIGGER full");

    let keyring = |version: i64| format!("{version} ").repeat(5000);
    let acknowledged = std::thread::scope(|scope| {
        let writer = scope.spawn(|| {
            let is_written = |replaces: &i64| {
                let body = json!({"tag": vault.tag, "token": vault.token, "replaces": replaces, "keyring": keyring(replaces + 1)});
                let body = Some(("application/json", body.to_string().into_bytes()));
                vault.api.try_send("POST", "/v1/vault/writes", body).is_ok_and(|reply| reply.status == 201)
            };
            (1..10_000).take_while(is_written).count() as i64 + 1
        });
        eventually("some writes are done", || database.count("vault_versions") > 3);
        broker.node.kill();
        writer.join().unwrap()
    });
    broker.restart();
    let read = vault.linked("reads", json!({})).ok(200);
    let version = read["version"].as_i64().unwrap();
    assert!(version == acknowledged || version == acknowledged + 1);
    assert_eq!(read["keyring"], keyring(version));
}

on_stacks!(the_quota_holds_in_a_race: software, postgres);
fn the_quota_holds_in_a_race(stack: Stack) {
    let broker = start(stack, &[("MAX_VAULTS", "2")]);
    let mut statuses = at_once(5, |seed| Vault::new(&broker, seed as u8).create("code").status);
    statuses.sort_unstable();
    assert_eq!(statuses, [201, 201, 403, 403, 403]);
}

#[test]
fn size_work_and_addresses_are_limited_and_the_vault_can_be_off() {
    let mut broker = start(Stack::Software, &[("CREATIONS_PER_ADDRESS", "1"), ("LOOKUPS_PER_ADDRESS", "2")]);
    let vault = Vault::new(&broker, 1);
    vault.create("code").ok(201);
    Vault::new(&broker, 2).create("code").refused(429, "throttled");
    let toll = vault.toll(1);
    broker.public.post("/v1/vault/lookups", toll.clone()).ok(200);
    broker.public.post("/v1/vault/lookups", toll).refused(400, "challenge_invalid");
    vault.recover("code", &vault.proof).ok(200);
    vault.paying("lookups", json!({})).refused(429, "throttled");
    vault.paying("fetches", json!({"locator": vault.locator, "characters": "ABC"})).refused(429, "throttled");

    vault.write(1, &"k".repeat(256 << 10)).ok(201);
    vault.write(2, &"k".repeat((256 << 10) + 1)).refused(413, "too_large");
    vault.write(2, &"k".repeat(320 << 10)).refused(413, "too_large");
    vault.linked("reads", json!({"token": "k".repeat(64 << 10)})).refused(413, "too_large");

    broker.set_env("HALFKEY_VAULT__WORK_BITS", "12");
    broker.restart();
    assert_eq!(vault.paying("lookups", json!({})).refused(403, "work_required")["work_bits"], 12);
    broker.set_env("HALFKEY_VAULT__ENABLED", "false");
    broker.restart();
    for (_, path) in routes("login").iter().filter(|(_, path)| path.starts_with("/v1/vault/")) {
        broker.public.post(path, json!({})).refused(403, "feature_disabled");
    }
    assert_eq!(broker.database().count("vaults"), 1);
}

#[test]
fn a_token_reads_and_writes_only_so_often() {
    let broker = start(Stack::Software, &[]);
    let (vault, other) = (Vault::new(&broker, 1), Vault::new(&broker, 2));
    assert_eq!([vault.create("code").status, other.create("code").status], [201; 2]);
    (1..=120).for_each(|version| drop(vault.write(version, "keyring").ok(201)));
    vault.write(121, "keyring").refused(429, "throttled");
    at_once(4, |_| (0..150).for_each(|_| drop(vault.linked("reads", json!({})).ok(200))));
    vault.linked("reads", json!({})).refused(429, "throttled");
    other.write(1, "keyring").ok(201);
}
