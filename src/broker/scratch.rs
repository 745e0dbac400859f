//! A broker for the features' quick tests: the software keystore, a scratch SQLite and a clock that the test moves.

use std::net::IpAddr;
use std::ops::Deref;
use std::sync::Arc;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use uuid::Uuid;

use super::base::{Base, keys};
use super::{
    Access, Actor, Broker, Channel, Clock, Code, Destroy, Error, KeyOutcome, KeyringLogin, Level, LiveSite, LoggedIn,
    LoginContext, Result, SiteServer, Write,
};
use crate::config::{self, Config};
use crate::hsm::{self, Backend, Hsm, PublicKey, SigningAlgorithm};
use crate::pki::{self, Summary};
use crate::protocol::policy::Policy;
use crate::protocol::{Delivery, DeliveryKey, DeliverySecret, Handle, Nonce, Transcript, UserKey, random};
use crate::store::{KeyKind, Paging, Tenant};

pub(crate) const ORIGIN: &str = "https://shop.example";
pub(crate) const ADDRESS: IpAddr = IpAddr::V4(std::net::Ipv4Addr::new(192, 0, 2, 1));
pub(crate) const ALL: Paging = Paging { after: None, limit: 1000 };
/// The least by which a test can miss a deadline.
pub(crate) const TICK: Duration = Duration::from_millis(1);

pub(crate) struct Scratch {
    broker: Arc<Broker>,
    pub(crate) operator: Actor,
    _folder: tempfile::TempDir,
}

impl Deref for Scratch {
    type Target = Broker;
    fn deref(&self) -> &Broker {
        &self.broker
    }
}

/// Somebody with a keyring.
pub(crate) struct User {
    pub(crate) site: Uuid,
    pub(crate) id: Uuid,
    pub(crate) handle: Handle,
    pub(crate) key: UserKey,
    pub(crate) device: Option<SecretString>,
}

/// The code of a refusal, or `None` for a success.
pub(crate) fn refusal<T>(outcome: Result<T, Error>) -> Option<Code> {
    outcome.err().map(|error| error.code)
}

impl Scratch {
    pub(crate) async fn new() -> Self {
        Self::configured(|_| {}).await
    }

    pub(crate) async fn configured(edit: impl FnOnce(&mut Config)) -> Self {
        let (folder, clock) = (tempfile::tempdir().unwrap(), Clock::stopped());
        let section = hsm::provision(Backend::Software, folder.path()).unwrap();
        let mut config =
            Config::from_text(&config::template(8400, "sqlite:halfkey.db", &section), folder.path()).unwrap();
        edit(&mut config);
        std::fs::write(folder.path().join("halfkey.db"), "").unwrap();
        let (store, hsm) = (super::connect(&config).await.unwrap(), Hsm::open(&config.hsm).await.unwrap());
        let installed = super::install(&store, &hsm, &config.urls.admin, &clock, async |_| Ok(())).await.unwrap();
        store.close().await;
        hsm.close().await;
        let broker = Broker::open(&config, clock).await.unwrap();
        let operator = broker.callers.by_token(installed.operator_token.expose_secret()).await.unwrap();
        Self { broker, operator, _folder: folder }
    }

    /// A broker with one tenant and one site, whose id comes with it.
    pub(crate) async fn with_site(edit: impl Fn(&mut Policy)) -> (Self, Uuid) {
        let scratch = Self::new().await;
        let site = scratch.add_site(scratch.add_tenant().await, edit).await;
        (scratch, site)
    }

    pub(crate) fn base(&self) -> &Base {
        &self.broker.base
    }

    pub(crate) fn wait(&self, time: Duration) {
        self.base().clock.advance(time);
    }

    pub(crate) async fn add_tenant(&self) -> Uuid {
        let operator = self.operator.as_operator().unwrap();
        self.tenants.create(&operator, "Acme".parse().unwrap(), SigningAlgorithm::Es256).await.unwrap().id
    }

    pub(crate) async fn add_site(&self, tenant: Uuid, edit: impl Fn(&mut Policy)) -> Uuid {
        let (access, origins) = (self.tenant::<Write>(tenant).await, vec![ORIGIN.parse().unwrap()]);
        let id = self.sites.create(&access, "Shop".parse().unwrap(), origins).await.unwrap().id;
        self.rotation.change_policy(&self.access(id).await, edit, None).await.unwrap();
        id
    }

    pub(crate) async fn tenant<L: Level>(&self, id: Uuid) -> Access<L, Tenant> {
        self.callers.tenant(&self.operator, id).await.unwrap()
    }

    pub(crate) async fn access<L: Level>(&self, site: Uuid) -> Access<L> {
        self.callers.site(&self.operator, site).await.unwrap()
    }

    /// The site as a login finds it, which may be in the cache.
    pub(crate) async fn site(&self, id: Uuid) -> LiveSite {
        self.live_sites.public(id).await.unwrap()
    }

    /// Issues a certificate for 30 days, and returns its id and summary.
    pub(crate) async fn certify(&self, site: Uuid, may_reenrol: bool) -> (Uuid, Summary) {
        let (access, csr) = (self.access::<Destroy>(site).await, pki::new_client_key().unwrap().1);
        let (row, pem) = self.certificates.issue(&access, &csr, 30, may_reenrol).await.unwrap();
        (row.id, Summary::from_pem(&pem).unwrap())
    }

    pub(crate) async fn server(&self, site: Uuid) -> SiteServer {
        self.callers.by_certificate(Some(self.certify(site, true).await.1.fingerprint), false).await.unwrap()
    }

    pub(crate) fn context(&self, site: &LiveSite, device: Option<SecretString>) -> LoginContext {
        let challenge = self.admission.issue_challenge(site).0;
        LoginContext { device, address: Some(ADDRESS), ..LoginContext::new(challenge) }
    }

    pub(crate) fn delivery(&self, site: &LiveSite) -> (DeliverySecret, Delivery) {
        let row = keys::newest_row(site.hsm_keys(), KeyKind::Delivery).unwrap();
        let PublicKey::Rsa { n, e } = keys::public_key(row).unwrap() else { panic!("a delivery key is RSA") };
        let key = DeliveryKey::new(self.health.hsm_profile().delivery_algorithm, &n, &e).unwrap();
        let secret = DeliverySecret::random();
        let delivery = key.encrypt(&secret).unwrap();
        (secret, delivery)
    }

    /// Enrols a new account, which has yet to log in.
    pub(crate) async fn enrol(&self, site: Uuid) -> User {
        let (server, handle) = (self.server(site).await, Handle::from(random::bytes::<32>()));
        let (secret, delivery) = self.delivery(server.site());
        let enrolled = self.keyring.enrol(&server, &handle, &delivery, None).await.unwrap();
        User {
            site,
            id: enrolled.account_id,
            handle,
            key: secret.unwrap_key(&enrolled.wrapped_key).unwrap(),
            device: None,
        }
    }

    /// The user's request, and the secret that opens a renewed key.
    pub(crate) fn login(&self, site: &LiveSite, user: &User) -> (KeyringLogin, DeliverySecret) {
        let (context, (secret, delivery)) = (self.context(site, user.device.clone()), self.delivery(site));
        let (origin, nonce) = (ORIGIN.parse().unwrap(), Nonce::random());
        let proof =
            user.key.proof(&Transcript::new(site.id, &origin, &user.handle, &context.challenge, &nonce, &delivery));
        (KeyringLogin { handle: user.handle, origin, nonce, delivery, proof, context }, secret)
    }

    /// Logs in as an agent would, keeping the device token and any renewed key.
    pub(crate) async fn log_in(&self, user: &mut User) -> Result<LoggedIn> {
        let site = self.site(user.site).await;
        let (login, secret) = self.login(&site, user);
        let logged_in = self.keyring.log_in(&site, Channel::Site, &login).await?;
        if let KeyOutcome::Renewed(wrapped) = &logged_in.key {
            user.key = secret.unwrap_key(wrapped).unwrap();
        }
        user.device = Some(logged_in.session.device.clone());
        Ok(logged_in)
    }

    /// A new account that has logged in, and its session's token.
    pub(crate) async fn user_in_session(&self, site: Uuid) -> (User, String) {
        let mut user = self.enrol(site).await;
        let token = self.log_in(&mut user).await.unwrap().session.token.expose_secret().to_owned();
        (user, token)
    }

    pub(crate) async fn is_live(&self, site: Uuid, token: &str) -> bool {
        let refused = refusal(self.sessions.verify(&self.site(site).await, token, Some(ADDRESS)).await);
        assert!(matches!(refused, None | Some(Code::SessionInvalid)), "{refused:?}");
        refused.is_none()
    }
}
