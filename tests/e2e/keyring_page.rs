//! Stands in for the keyring page, which alone makes passkeys. It follows `docs/unlockers.md`, and shares no code
//! with the agent. A passkey is its 32 bytes of U.

use std::path::Path;

use aes_gcm::Aes256Gcm;
use aes_gcm::aead::{Aead, KeyInit, Payload};
use aws_lc_rs::agreement::{self, PrivateKey, UnparsedPublicKey, X25519};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use halfkey::protocol::work;
use sha2::{Digest, Sha256};

use crate::harness::*;

pub type Key = [u8; 32];

fn encode(bytes: impl AsRef<[u8]>) -> Value {
    URL_SAFE_NO_PAD.encode(bytes).into()
}

fn decode(value: &Value) -> Vec<u8> {
    URL_SAFE_NO_PAD.decode(text(value)).unwrap()
}

fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).unwrap();
    bytes
}

fn frame(fields: &[&[u8]]) -> Vec<u8> {
    fields.iter().flat_map(|field| [&(field.len() as u16).to_be_bytes(), *field].concat()).collect()
}

fn kdf(secret: &[u8], info: &[u8]) -> Key {
    let mut key = [0; 32];
    hkdf::Hkdf::<Sha256>::new(None, secret).expand(info, &mut key).unwrap();
    key
}

fn seal(key: &Key, aad: &[u8], msg: &[u8]) -> Vec<u8> {
    let nonce: [u8; 12] = random();
    [&nonce[..], &Aes256Gcm::new(key.into()).encrypt(&nonce.into(), Payload { msg, aad }).unwrap()].concat()
}

fn unseal(key: &Key, aad: &[u8], sealed: &[u8]) -> Option<Vec<u8>> {
    let (nonce, msg) = sealed.split_first_chunk::<12>()?;
    Aes256Gcm::new(key.into()).decrypt(nonce.into(), Payload { msg, aad }).ok()
}

fn pair(secret: &[u8]) -> (PrivateKey, Vec<u8>) {
    let private = PrivateKey::from_private_key(&X25519, &kdf(secret, b"halfkey/2 unlock")).unwrap();
    let public = private.compute_public_key().unwrap().as_ref().to_vec();
    (private, public)
}

fn box_key(private: &PrivateKey, peer: &[u8], sender: &[u8], recipient: &[u8]) -> Key {
    let derive = |shared: &[u8]| Ok(kdf(shared, &frame(&[b"halfkey/1 vault box", sender, recipient])));
    agreement::agree(private, UnparsedPublicKey::new(&X25519, peer), (), derive).unwrap()
}

fn locator(secret: &[u8]) -> Key {
    kdf(secret, b"halfkey/2 vault locator")
}

fn cost(argon2id: &Value) -> [u32; 3] {
    ["memory_kib", "passes", "lanes"].map(|name| argon2id[name].as_u64().unwrap() as u32)
}

fn stretch(passphrase: &str, argon2id: &Value) -> Key {
    let ([memory, passes, lanes], mut key) = (cost(argon2id), [0; 32]);
    let hasher = argon2::Argon2::from(argon2::Params::new(memory, passes, lanes, None).unwrap());
    hasher.hash_password_into(passphrase.as_bytes(), &decode(&argon2id["salt"]), &mut key).unwrap();
    key
}

fn header(file: &Value) -> Vec<u8> {
    let first = |argon2id: &Value| {
        let [memory, passes, lanes] = cost(argon2id).map(u32::to_be_bytes);
        frame(&[b"halfkey/1 keyring", &memory, &passes, &lanes, &decode(&argon2id["salt"])])
    };
    let Some(boxes) = file["unlockers"].as_array() else { return first(&file["argon2id"]) };
    let fields = |it: &Value| {
        frame(&[text(&it["kind"]).as_bytes(), &it.get("argon2id").map(first).unwrap_or_default(), &decode(&it["box"])])
    };
    frame(&[b"halfkey/2 keyring"]).into_iter().chain(boxes.iter().flat_map(fields)).collect()
}

fn contents(file: &Value, master: &[u8]) -> Option<Value> {
    let key = kdf(master, format!("halfkey/{} keyring file", file["version"]).as_bytes());
    Some(serde_json::from_slice(&unseal(&key, &header(file), &decode(&file["sealed"]))?).unwrap())
}

pub fn read_file(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

/// The file that the vault gives for an unlocker's secret.
pub fn opening(api: &Api, secret: &[u8]) -> Option<Value> {
    let reply = api.post("/v1/vault/openings", json!({"locator": encode(locator(secret))}));
    (reply.code() != "not_found").then(|| serde_json::from_str(&text(&reply.ok(200)["keyring"])).unwrap())
}

#[derive(Clone)]
pub struct Page {
    api: Api,
    master: Key,
    /// The master whose token the vault takes.
    stored: Key,
    pub contents: Value,
}

impl Page {
    /// A first sign-up's keyring, whose vault has not been made.
    pub fn new(broker: &Broker, passkey: &Key) -> Self {
        let vault = json!({"number": "0B0Y3TPFC144PV0S2", "synced": "", "no_pin": true});
        let (id, master) = (encode(random::<16>()), random());
        let contents =
            json!({"kind": "labelled", "id": id, "broker": broker.node.login_url(), "slots": [], "vault": vault});
        Self { api: broker.public.clone(), master, stored: master, contents }.adding("passkey", passkey)
    }

    /// Gives a linked version 1 file's keyring a passkey. The file is left as it is.
    pub fn convert(broker: &Broker, path: &Path, passphrase: &str, passkey: &Key) -> Self {
        let file = read_file(path);
        let master = stretch(passphrase, &file["argon2id"]);
        let page =
            Self { api: broker.public.clone(), master, stored: master, contents: contents(&file, &master).unwrap() };
        let argon2id = with(file["argon2id"].clone(), json!({"salt": encode(random::<16>())}));
        let mut page = page.adding("passphrase", &stretch(passphrase, &argon2id));
        page.contents["unlockers"][0]["argon2id"] = argon2id;
        page.adding("passkey", passkey)
    }

    /// What a new device gets with this secret alone.
    pub fn fetch(api: &Api, secret: &[u8]) -> Option<Self> {
        Self::open(api, &opening(api, secret)?, secret)
    }

    pub fn open(api: &Api, file: &Value, secret: &[u8]) -> Option<Self> {
        let (private, public) = pair(secret);
        let master = file["unlockers"].as_array()?.iter().find_map(|it| {
            let boxed = decode(&it["box"]);
            let (sender, sealed) = boxed.split_at(32);
            Key::try_from(unseal(&box_key(&private, sender, sender, &public), &frame(&[b"master"]), sealed)?).ok()
        })?;
        Some(Self { api: api.clone(), master, stored: master, contents: contents(file, &master).unwrap() })
    }

    pub fn adding(mut self, kind: &str, secret: &[u8]) -> Self {
        let hash = encode(Sha256::digest(frame(&[b"halfkey/2 locator hash", &locator(secret)])));
        let (public, added_at) = (encode(pair(secret).1), "2030-01-31T12:00:00.000Z");
        let record = json!({"kind": kind, "public": public, "locator_hash": hash, "name": "", "added_at": added_at});
        self.list("unlockers").push(record);
        self
    }

    pub fn removing(mut self, secret: &[u8]) -> Self {
        let (public, old) = (encode(pair(secret).1), std::mem::replace(&mut self.master, random()));
        self.list("unlockers").retain(|it| it["public"] != public);
        self.list("retired").push(public);
        self.list("retired_masters").insert(0, encode(old));
        self
    }

    pub fn users(&self) -> Vec<String> {
        self.contents["slots"].as_array().unwrap().iter().map(|slot| text(&slot["label"]["user"])).collect()
    }

    /// Whether this page's master opens the file.
    pub fn opens(&self, file: &Value) -> bool {
        contents(file, &self.master).is_some()
    }

    pub fn file(&self) -> String {
        let boxed = |record: &Value| {
            let ((private, sender), public) = (pair(&random::<32>()), decode(&record["public"]));
            let sealed = seal(&box_key(&private, &public, &sender, &public), &frame(&[b"master"]), &self.master);
            let boxed = json!({"kind": record["kind"], "box": encode([sender, sealed].concat())});
            with(boxed, record.get("argon2id").map_or(json!({}), |it| json!({"argon2id": it})))
        };
        let boxes: Vec<_> = self.contents["unlockers"].as_array().unwrap().iter().map(boxed).collect();
        let file = json!({"format": "halfkey-keyring", "version": 2, "unlockers": boxes});
        let sealed =
            seal(&kdf(&self.master, b"halfkey/2 keyring file"), &header(&file), self.contents.to_string().as_bytes());
        with(file, json!({"sealed": encode(sealed)})).to_string()
    }

    pub fn read(&self) -> Reply {
        self.api.post("/v1/vault/reads", self.linked())
    }

    /// Writes over the vault's newest version, without a merge.
    pub fn saved(self) -> Self {
        self.serve(&self.file());
        Self { stored: self.master, ..self }
    }

    /// Has the vault give out `file`, to this page's unlockers and token.
    pub fn serve(&self, file: &str) {
        let (vault, records) = (&self.contents["vault"], self.contents["unlockers"].as_array().unwrap());
        let unlockers = json!({
            "token": self.token(&self.master),
            "locator_hashes": records.iter().map(|it| &it["locator_hash"]).collect::<Vec<_>>(),
            "keep_pin": vault["no_pin"] != true,
            "keep_sheet": vault.get("recovery_key").is_some(),
        });
        let write = json!({"replaces": self.read().ok(200)["version"], "keyring": file, "unlockers": unlockers});
        let challenge = text(&self.api.post("/v1/vault/challenges", json!({})).ok(201)["challenge"]);
        let work = work::solve(&challenge.parse().unwrap(), 10).unwrap().to_string();
        let write = with(write, json!({"challenge": challenge, "work": work}));
        self.api.post("/v1/vault/writes", with(write, self.linked())).ok(201);
    }

    fn linked(&self) -> Value {
        let tag = Sha256::digest(frame(&[b"halfkey/1 vault tag", text(&self.contents["vault"]["number"]).as_bytes()]));
        json!({"tag": encode(tag), "token": self.token(&self.stored)})
    }

    fn token(&self, master: &Key) -> Value {
        encode(kdf(master, &frame(&[b"halfkey/1 vault token", text(&self.contents["vault"]["number"]).as_bytes()])))
    }

    fn list(&mut self, name: &str) -> &mut Vec<Value> {
        self.contents.as_object_mut().unwrap().entry(name).or_insert(json!([])).as_array_mut().unwrap()
    }
}
