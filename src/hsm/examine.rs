//! What an operator can learn of a real device: whether it keeps the contract, how fast, and its room.

use std::time::{Duration, Instant};

use aws_lc_rs::signature::{
    ECDSA_P256_SHA256_FIXED, RSA_PKCS1_2048_8192_SHA256, RsaPublicKeyComponents, UnparsedPublicKey,
};
use uuid::Uuid;

use super::device::Task;
use super::{AesUse, Hsm, HsmError, Label, PublicKey, SigningAlgorithm};
use crate::clock;
use crate::protocol::seal::RootBlock;
use crate::protocol::{Challenge, DeliveryKey, DeliverySecret, Invalid, Nonce, Transcript, UserKey, random};

/// A run's calls all end sooner than this, so an older scratch key was left by a run that was killed.
const SCRATCH_LIFETIME_SECONDS: i64 = 2 * 3600;

/// One operation that gave the right answer, and how long it took, once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub(crate) operation: &'static str,
    pub(crate) took: Duration,
}

impl Hsm {
    /// How many more objects fit, or `None` if the device has no cap. It counts every key that the HSM's
    /// user can see, whoever made it. An AES key takes one; see [`Profile::objects_per_pair`].
    ///
    /// [`Profile::objects_per_pair`]: super::Profile::objects_per_pair
    pub(crate) async fn room_left(&self) -> Result<Option<u64>, HsmError> {
        let Some(most) = self.profile.max_objects else { return Ok(None) };
        Ok(Some(most.saturating_sub(self.pool.run(Task::List, |keys| keys.count_objects()).await?)))
    }

    /// Enrols, logs in and signs with scratch keys, checking each answer as an agent would. It touches
    /// no other key, holds at most two at a time, and destroys them whatever the outcome.
    pub(crate) async fn examine(&self) -> Result<Vec<Timing>, HsmError> {
        let now = clock::now().seconds();
        for label in self.list(Label::SCRATCH_PREFIX).await? {
            if made_at(&label).is_some_and(|made| now - made > SCRATCH_LIFETIME_SECONDS) {
                self.destroy(&label).await?;
            }
        }
        let run = format!("{now:09x}-{}", hex::encode(random::bytes::<3>()));
        let scratch = |name: &str| Label::new(&format!("{}{run}-{name}", Label::SCRATCH_PREFIX));
        let labels = [scratch("secret")?, scratch("pair")?, scratch("root")?, scratch("rs256")?, scratch("es256")?];
        let [secret, pair, root, rs256, es256] = &labels;
        let mut exam = Exam { hsm: self, timings: Vec::new() };
        let mut outcome = async {
            exam.login(secret, pair).await?;
            exam.root(root).await?;
            exam.signing(rs256, SigningAlgorithm::Rs256, ["make an RS256 key", "sign with RS256"]).await?;
            exam.signing(es256, SigningAlgorithm::Es256, ["make an ES256 key", "sign with ES256"]).await
        }
        .await;
        for label in &labels {
            outcome = outcome.and(self.destroy(label).await);
        }
        outcome.map(|()| exam.timings)
    }
}

fn made_at(scratch: &Label) -> Option<i64> {
    i64::from_str_radix(scratch.as_str().strip_prefix(Label::SCRATCH_PREFIX)?.split_once('-')?.0, 16).ok()
}

struct Exam<'a> {
    hsm: &'a Hsm,
    timings: Vec<Timing>,
}

impl Exam<'_> {
    async fn time<T>(&mut self, operation: &'static str, call: impl Future<Output = T>) -> T {
        let start = Instant::now();
        let output = call.await;
        self.timings.push(Timing { operation, took: start.elapsed() });
        output
    }

    async fn login(&mut self, secret_key: &Label, pair: &Label) -> Result<(), HsmError> {
        let hsm = self.hsm;
        self.time("make a Secret key", hsm.create_aes_key(secret_key, AesUse::Secret)).await?;
        let PublicKey::Rsa { n, e } = self.time("make a delivery key", hsm.create_delivery_key(pair)).await? else {
            return Err(wrong("its delivery key is not an RSA key"));
        };
        let invalid = |cause: Invalid| wrong(&cause.to_string());
        let secret = DeliverySecret::random();
        let delivery_key = DeliveryKey::new(hsm.profile.delivery_algorithm, &n, &e).map_err(invalid)?;
        let delivery = delivery_key.encrypt(&secret).map_err(invalid)?;
        let site_key = self.time("draw a site key", hsm.new_site_key()).await?;
        let wrapped = self.time("deliver a user key", hsm.deliver(secret_key, &site_key, pair, &delivery)).await?;
        let user_key = secret.unwrap_key(&wrapped).map_err(invalid)?;
        let garbled = hsm.deliver(secret_key, &site_key, pair, &[1; 256].into()).await;
        require(garbled == Err(HsmError::BadDelivery), "it did not refuse a garbled delivery as such")?;

        let origin = "https://scratch.invalid".parse().map_err(invalid)?;
        let challenge = Challenge::try_from(&random::bytes::<32>()[..]).map_err(invalid)?;
        let transcript =
            Transcript::new(Uuid::nil(), &origin, &[0; 32].into(), &challenge, &Nonce::random(), &delivery);
        let (right, guess) = (user_key.proof(&transcript), UserKey::random().proof(&transcript));
        let check = |proof| hsm.check_proof(vec![secret_key.clone()], &site_key, &transcript, proof);
        let site_proof = self.time("check a proof", check(&right)).await?.map(|found| found.site_proof);
        require(site_proof == Some(user_key.site_proof(&transcript, None)), "it did not answer a right proof")?;
        require(check(&guess).await?.is_none(), "it accepted a wrong proof")?;

        self.time("destroy a key", hsm.destroy(secret_key)).await?;
        require(matches!(check(&right).await, Err(HsmError::MissingKey(_))), "it kept a destroyed key")?;
        hsm.destroy(pair).await
    }

    async fn root(&mut self, root: &Label) -> Result<(), HsmError> {
        let (hsm, block) = (self.hsm, RootBlock::new("halfkey/1 scratch", b"", b""));
        hsm.create_aes_key(root, AesUse::Root).await?;
        let first = self.time("encrypt under a root key", hsm.encrypt_block(root, &block)).await?;
        require(first == hsm.encrypt_block(root, &block).await?, "it encrypted one block in two ways")?;
        hsm.destroy(root).await
    }

    async fn signing(
        &mut self,
        label: &Label,
        algorithm: SigningAlgorithm,
        [making, signing]: [&'static str; 2],
    ) -> Result<(), HsmError> {
        let (hsm, message) = (self.hsm, b"halfkey/1 scratch");
        let public = self.time(making, hsm.create_signing_key(label, algorithm)).await?;
        let signature = self.time(signing, hsm.sign(label, algorithm, message)).await?;
        require(verifies(&public, message, &signature), "its signature does not verify")?;
        hsm.destroy(label).await
    }
}

pub(super) fn verifies(key: &PublicKey, message: &[u8], signature: &[u8]) -> bool {
    let checked = match key {
        PublicKey::Rsa { n, e } => {
            RsaPublicKeyComponents { n, e }.verify(&RSA_PKCS1_2048_8192_SHA256, message, signature)
        }
        PublicKey::P256 { point } => UnparsedPublicKey::new(&ECDSA_P256_SHA256_FIXED, point).verify(message, signature),
    };
    checked.is_ok()
}

fn require(holds: bool, otherwise: &str) -> Result<(), HsmError> {
    if holds { Ok(()) } else { Err(wrong(otherwise)) }
}

fn wrong(what: &str) -> HsmError {
    HsmError::Setup(format!("the HSM gave a wrong answer: {what}; do not serve from it with these settings"))
}
