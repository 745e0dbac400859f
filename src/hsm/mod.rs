//! The one boundary to the keys. No call here exports a stored key, and none blocks an async thread.
//!
//! [`Hsm`] turns each request into one job for the `pool`, whose threads run it on a `device`:
//! the `software` keystore or a `pkcs11` token. `docs/hsm.md` is the operator's view.

mod check;
mod check_value;
mod cluster;
mod config;
mod device;
mod examine;
mod key_files;
mod metrics;
mod pkcs11;
mod pool;
mod provision;
mod software;
mod types;

#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::thread;
use std::time::Duration;

use tokio::sync::oneshot;
use zeroize::Zeroizing;

pub(crate) use cluster::{Cluster, ClusterView};
pub(crate) use config::HsmConfig;
pub(crate) use key_files::KeyFiles;
pub(crate) use provision::provision;
pub(crate) use types::{
    AesKey, AesUse, Backend, Custody, HsmError, Label, Profile, ProofMatch, PublicKey, SigningAlgorithm,
};

use crate::protocol::seal::RootBlock;
use crate::protocol::{Delivery, Proof, SiteKey, SiteProof, Transcript, WrappedKey};
use device::{Device, PairUse, Task};
use pool::Pool;

/// How long a device may take to load, log in and open its sessions.
const OPEN_DEADLINE: Duration = Duration::from_secs(60);

/// An open HSM. Clones share its sessions and its queue.
#[derive(Clone)]
pub(crate) struct Hsm {
    pool: Arc<Pool>,
    profile: Profile,
    cluster: Option<Cluster>,
    never_destroy: bool,
}

impl Hsm {
    /// Opens the keystore, or logs in to the token. A process can have a PKCS#11 module open only
    /// once at a time: [`close`](Self::close) it, or drop every clone, before opening it again.
    pub(crate) async fn open(config: &HsmConfig) -> Result<Self, HsmError> {
        config.check_backend()?;
        let (limits, cluster) = (config.limits()?, config.cluster()?);
        let never_destroy = config.never_destroy;
        let (reply, opened) = oneshot::channel();
        let config = config.clone();
        // Not `spawn_blocking`: the runtime would wait for a hung device before it let the process exit.
        thread::Builder::new()
            .name("hsm-open".into())
            .spawn(move || drop(reply.send(connect(&config, limits.workers))))
            .map_err(pool::no_thread)?;
        let Ok(Ok(connected)) = tokio::time::timeout(OPEN_DEADLINE, opened).await else {
            return Err(HsmError::Unavailable("it gave no answer while being opened; check its connection".into()));
        };
        let (device, profile) = connected?;
        Ok(Self {
            pool: Arc::new(Pool::start(device, limits)?),
            profile,
            cluster: cluster.map(Cluster::watch),
            never_destroy,
        })
    }

    pub(crate) fn profile(&self) -> Profile {
        self.profile
    }

    /// Whether the device is shared with another copy of the database, whose keys must all be left alone.
    pub(crate) fn never_destroys(&self) -> bool {
        self.never_destroy
    }

    /// CloudHSM's control plane, if `hsm.cluster_id` is set.
    pub(crate) fn cluster(&self) -> Option<&Cluster> {
        self.cluster.as_ref()
    }

    /// Why a key made now might be kept on one HSM alone. This can wait for AWS's first answer.
    pub(crate) async fn replication_obstacle(&self) -> Option<String> {
        self.cluster.as_ref()?.polled().await.obstacle()
    }

    pub(crate) fn register_metrics(&self, registry: &mut prometheus_client::registry::Registry) {
        self.pool.metrics.register(registry);
    }

    /// Makes a round trip to the device, reconnecting first if need be.
    pub(crate) async fn check_health(&self) -> Result<(), HsmError> {
        self.pool.run(Task::Use, |keys| keys.check_health()).await
    }

    /// Makes an AES-256 key. An existing label is an error, and its key stays as it was.
    pub(crate) async fn create_aes_key(&self, label: &Label, usage: AesUse) -> Result<(), HsmError> {
        let label = label.clone();
        self.pool.run(Task::Make, move |keys| keys.create_aes_key(&label, usage)).await
    }

    /// Makes an RSA-2048 pair that opens deliveries in the profile's algorithm.
    pub(crate) async fn create_delivery_key(&self, label: &Label) -> Result<PublicKey, HsmError> {
        let label = label.clone();
        self.pool.run(Task::Make, move |keys| keys.create_pair(&label, PairUse::Delivery)).await
    }

    pub(crate) async fn create_signing_key(
        &self,
        label: &Label,
        algorithm: SigningAlgorithm,
    ) -> Result<PublicKey, HsmError> {
        let label = label.clone();
        self.pool.run(Task::Make, move |keys| keys.create_pair(&label, PairUse::Signing(algorithm))).await
    }

    /// The labels that start with `prefix`, sorted. A pair counts once.
    pub(crate) async fn list(&self, prefix: &str) -> Result<Vec<Label>, HsmError> {
        let mut labels = self.pool.run(Task::List, |keys| keys.labels()).await?;
        labels.retain(|label| label.as_str().starts_with(prefix));
        labels.sort();
        labels.dedup();
        Ok(labels)
    }

    /// Destroys a key, or both halves of a pair. A label that names nothing is no error.
    pub(crate) async fn destroy(&self, label: &Label) -> Result<(), HsmError> {
        if self.never_destroy && !label.as_str().starts_with(Label::SCRATCH_PREFIX) {
            return Err(HsmError::Setup(format!("{label} is kept, because `hsm.never_destroy` is set")));
        }
        let label = label.clone();
        self.pool.run(Task::Destroy, move |keys| keys.destroy(&label)).await
    }

    /// Makes sure that a key which a killed process made would outlast a power cut.
    pub(crate) async fn flush(&self) -> Result<(), HsmError> {
        self.pool.run(Task::Flush, |_| Ok(())).await
    }

    /// Tries the Secret keys in order, and stops at the one whose user key made `proof`.
    ///
    /// `None` is a verdict, so it means that every key was tried and is sound. If none matches and one is
    /// missing or damaged, the proof may have been right, and the error names the first such key.
    pub(crate) async fn check_proof(
        &self,
        candidates: Vec<impl Into<AesKey>>,
        site_key: &SiteKey,
        transcript: &Transcript,
        proof: &Proof,
    ) -> Result<Option<ProofMatch>, HsmError> {
        let (site_key, transcript, proof) = (site_key.clone(), *transcript, *proof);
        let candidates: Vec<AesKey> = candidates.into_iter().map(Into::into).collect();
        let check = move |keys: &dyn device::Keys| {
            let message = transcript.proof_message();
            let mut faulty = None;
            for (position, key) in candidates.iter().enumerate() {
                let user_key = match keys.user_key(&key.label, &site_key) {
                    Err(error) if error.faulty_key().is_some() => {
                        faulty.get_or_insert((position, error));
                        continue;
                    }
                    other => other?,
                };
                // Equality of proofs takes constant time.
                if Proof::from(user_key.mac(&message)?) == proof {
                    let site_proof = user_key.mac(&transcript.site_proof_message(None))?.into();
                    return Ok(Some(ProofMatch { position, site_proof }));
                }
            }
            let tried = faulty.as_ref().map_or(candidates.len(), |(position, _)| *position);
            candidates.iter().take(tried).try_for_each(|key| key.verify(keys, AesUse::Secret))?;
            faulty.map_or(Ok(None), |(_, error)| Err(error))
        };
        self.pool.run(Task::Use, check).await
    }

    /// K_x = AES-KW(K_d, K_u), for the K_d inside `delivery`. A damaged key issues nothing: what it issued would
    /// stop working once the key was mended.
    pub(crate) async fn deliver(
        &self,
        secret_key: impl Into<AesKey>,
        site_key: &SiteKey,
        delivery_key: &Label,
        delivery: &Delivery,
    ) -> Result<WrappedKey, HsmError> {
        let (secret_key, site_key) = (secret_key.into(), site_key.clone());
        let (delivery_key, delivery) = (delivery_key.clone(), *delivery);
        let deliver = move |keys: &dyn device::Keys| {
            secret_key.verify(keys, AesUse::Secret)?;
            keys.deliver(&secret_key.label, &site_key, &delivery_key, &delivery)
        };
        self.pool.run(Task::Use, deliver).await
    }

    /// B_s for a reply that carries K_x. `secret_key` is the one that the agent proved.
    pub(crate) async fn site_proof(
        &self,
        secret_key: &Label,
        site_key: &SiteKey,
        transcript: &Transcript,
        wrapped: &WrappedKey,
    ) -> Result<SiteProof, HsmError> {
        let (secret_key, site_key) = (secret_key.clone(), site_key.clone());
        let message = transcript.site_proof_message(Some(wrapped));
        self.pool.run(Task::Use, move |keys| Ok(keys.user_key(&secret_key, &site_key)?.mac(&message)?.into())).await
    }

    pub(crate) async fn encrypt_block(
        &self,
        root: impl Into<AesKey>,
        block: &RootBlock,
    ) -> Result<Zeroizing<[u8; 16]>, HsmError> {
        let (root, block) = (root.into(), block.clone());
        let encrypt = move |keys: &dyn device::Keys| {
            root.verify(keys, AesUse::Root)?;
            keys.encrypt_block(&root.label, &block)
        };
        self.pool.run(Task::Use, encrypt).await
    }

    /// Signs the SHA-256 of `message`. The signature is in JOSE's form: r ‖ s for ES256.
    pub(crate) async fn sign(
        &self,
        label: &Label,
        algorithm: SigningAlgorithm,
        message: &[u8],
    ) -> Result<Vec<u8>, HsmError> {
        let (label, message) = (label.clone(), message.to_vec());
        self.pool.run(Task::Use, move |keys| keys.sign(&label, algorithm, &message)).await
    }

    /// K_s, from the device's own generator.
    pub(crate) async fn new_site_key(&self) -> Result<SiteKey, HsmError> {
        self.pool.run(Task::Use, |keys| keys.new_site_key()).await
    }

    /// Lets running jobs finish and gives the device's sessions back. Every later call fails.
    pub(crate) async fn close(&self) {
        let pool = Arc::clone(&self.pool);
        if let Err(cause) = tokio::task::spawn_blocking(move || pool.close()).await {
            tracing::warn!(%cause, "the HSM was not closed");
        }
    }
}

fn connect(config: &HsmConfig, sessions: usize) -> Result<(Arc<dyn Device>, Profile), HsmError> {
    if config.backend == Backend::Software {
        let (keystore, profile) = software::Keystore::open(config)?;
        Ok((Arc::new(keystore), profile))
    } else {
        let (token, profile) = pkcs11::Token::open(config, sessions)?;
        Ok((Arc::new(token), profile))
    }
}

/// A fresh software HSM, for other modules' tests. It works for as long as the directory is kept.
#[cfg(test)]
pub(crate) async fn scratch() -> (tempfile::TempDir, Hsm) {
    let dir = tempfile::tempdir().unwrap();
    let config = tests::parse(&provision(Backend::Software, dir.path()).unwrap(), dir.path());
    let hsm = Hsm::open(&config).await.unwrap();
    (dir, hsm)
}
