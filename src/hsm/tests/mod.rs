//! The contract that every backend keeps, and what is particular to each.

mod config;
pub(super) mod contract;
#[path = "../../../tests/devices/mod.rs"]
mod doubles;
mod keystore;
mod pool;
mod softhsm;
mod yubihsm;

use std::path::Path;

use tempfile::TempDir;
use tokio::sync::{Mutex, MutexGuard};
use uuid::Uuid;

use self::doubles::Double;
use super::*;
use crate::protocol::{Challenge, DeliveryKey, DeliverySecret, Nonce, UserKey};

/// A process can have SoftHSM open only once at a time, so its tests take turns.
static SOFTHSM: Mutex<()> = Mutex::const_new(());

/// A freshly provisioned backend. It fails, saying what to install, if SoftHSM is missing.
pub(super) struct Rig {
    pub(super) config: HsmConfig,
    pub(super) dir: TempDir,
    double: Option<Double>,
    _turn: Option<MutexGuard<'static, ()>>,
}

impl Rig {
    pub(super) async fn new(backend: Backend, custody: Option<Custody>) -> Self {
        let turn = if backend == Backend::Software { None } else { Some(SOFTHSM.lock().await) };
        let dir = tempfile::tempdir().unwrap();
        let section = provision(backend, dir.path()).unwrap();
        Self { config: HsmConfig { custody, ..parse(&section, dir.path()) }, dir, double: None, _turn: turn }
    }

    /// The doubles take turns too, since each sets a variable of the process.
    async fn on(double: Double) -> Self {
        let (turn, dir) = (Some(SOFTHSM.lock().await), tempfile::tempdir().unwrap());
        let keys: String = double.settings.iter().map(|(key, value)| format!("{key} = {value:?}\n")).collect();
        let config = parse(&format!("[hsm]\ncustody = 'transient'\n{keys}"), dir.path());
        Self { config, dir, double: Some(double), _turn: turn }
    }

    pub(super) async fn open(&self) -> Hsm {
        Hsm::open(&self.config).await.unwrap()
    }
}

/// An account at a site with one Secret key, and the agent that enrolled it.
#[derive(Clone)]
pub(super) struct Account {
    pub(super) site_key: SiteKey,
    pub(super) delivery_key: DeliveryKey,
    pub(super) public: PublicKey,
    pub(super) user_key: UserKey,
}

impl Account {
    /// Makes the keys `secret` and `delivery`, and enrols under them.
    pub(super) async fn enrol(hsm: &Hsm) -> Self {
        hsm.create_aes_key(&label("secret"), AesUse::Secret).await.unwrap();
        let public = hsm.create_delivery_key(&label("delivery")).await.unwrap();
        let PublicKey::Rsa { n, e } = &public else { panic!("a delivery key is an RSA key") };
        let delivery_key = DeliveryKey::new(hsm.profile().delivery_algorithm, n, e).unwrap();
        let site_key = hsm.new_site_key().await.unwrap();
        let mut account = Self { site_key, delivery_key, public, user_key: UserKey::random() };
        account.user_key = account.fetch(hsm, "secret").await.unwrap();
        account
    }

    pub(super) async fn fetch(&self, hsm: &Hsm, secret_key: &str) -> Result<UserKey, HsmError> {
        let secret = DeliverySecret::random();
        let delivery = self.delivery_key.encrypt(&secret).unwrap();
        let wrapped = hsm.deliver(&label(secret_key), &self.site_key, &label("delivery"), &delivery).await?;
        Ok(secret.unwrap_key(&wrapped).unwrap())
    }

    /// The position of the candidate that `key` proves, once the broker's own proof has checked.
    pub(super) async fn prove(&self, hsm: &Hsm, key: &UserKey, candidates: &[&str]) -> Result<Option<usize>, HsmError> {
        let transcript = transcript();
        let candidates = candidates.iter().copied().map(label).collect();
        let found = hsm.check_proof(candidates, &self.site_key, &transcript, &key.proof(&transcript)).await?;
        Ok(found
            .inspect(|found| assert_eq!(found.site_proof, key.site_proof(&transcript, None)))
            .map(|found| found.position))
    }

    pub(super) async fn log_in(&self, hsm: &Hsm) -> Result<Option<usize>, HsmError> {
        self.prove(hsm, &self.user_key, &["secret"]).await
    }
}

pub(super) fn label(text: &str) -> Label {
    Label::new(text).unwrap()
}

fn transcript() -> Transcript {
    let challenge = Challenge::try_from(&[7; 32][..]).unwrap();
    let origin = "https://shop.example".parse().unwrap();
    Transcript::new(Uuid::nil(), &origin, &[1; 32].into(), &challenge, &Nonce::random(), &[2; 256].into())
}

/// The text with which opening refuses `config`.
async fn refusal(config: &HsmConfig) -> String {
    match Hsm::open(config).await.map(|hsm| hsm.profile()) {
        Err(refusal @ (HsmError::Setup(_) | HsmError::PinRejected(_))) => refusal.to_string(),
        other => panic!("expected a refusal, not {other:?}"),
    }
}

/// Waits for a broker to get its device back.
pub(super) async fn recovery(hsm: &Hsm) {
    for _ in 0..1200 {
        if hsm.check_health().await.is_ok() {
            return;
        }
        tokio::time::sleep(Duration::from_millis(50)).await;
    }
    panic!("the HSM did not come back: {:?}", hsm.check_health().await);
}

/// Reads an `[hsm]` section as if it stood in a file in `dir`.
pub(super) fn parse(section: &str, dir: &Path) -> HsmConfig {
    #[derive(serde::Deserialize)]
    struct File {
        hsm: HsmConfig,
    }
    let mut config = toml::from_str::<File>(section).unwrap().hsm;
    config.resolve_paths(dir);
    config
}
