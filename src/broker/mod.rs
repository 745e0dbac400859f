//! The use cases. Each folder is a feature, with a type of its own that holds only what it uses. They join the
//! protocol's rules, the store and the HSM, and know nothing of HTTP. [`Broker`] builds them and hands them out.

mod accounts;
mod admission;
mod base;
pub(crate) mod bench;
mod branding;
mod calls;
mod data_keys;
pub(crate) mod health;
mod install;
mod keyring;
mod mail;
mod members;
pub(crate) mod oidc;
mod own_account;
mod passwords;
mod people;
pub(crate) mod repair;
mod rotation;
mod sessions;
mod tenants;
mod upkeep;
pub(crate) mod vault;
mod webhooks;

#[cfg(test)]
mod misuse;
#[cfg(test)]
pub(crate) mod scratch;

use std::sync::Arc;

use anyhow::Context;
use futures_util::future::OptionFuture;

pub(crate) use accounts::{AccountChange, AccountQuery, AccountView, KeyState, Link, LinkPreview};
pub(crate) use admission::{LoginContext, OpenedSession};
pub(crate) use base::{
    Access, Actor, Addressee, BrowserKey, Capacity, Check, Clock, Code, Destroy, Error, Event, Extra, Jwk, Level,
    LiveSite, Own, Owner, Read, Result, SiteCaller, SiteServer, Team, Write,
};
pub(crate) use install::{Installed, NOT_SET_UP, connect, install};
pub(crate) use keyring::{Channel, Enrolled, KeyOutcome, KeyringLogin, LoggedIn};
pub(crate) use mail::{MailView, ServerState};
pub(crate) use members::{Cookies, JoinLink, SignIn};
pub(crate) use own_account::OwnView;
pub(crate) use passwords::{FileImport, ImportOutcome, ImportRun, NewPassword, OnOutage, PasswordLogin};
pub(crate) use people::{Chooser, ProfileChange, RecoveryRequest};
pub(crate) use rotation::KeyView;
pub(crate) use tenants::{AuditQuery, CertificateState, QuotaView, Step};
pub(crate) use upkeep::{Job, RunningJobs};
pub(crate) use webhooks::{Delivery, WebhookSettings};

use self::accounts::{Accounts, Invitations};
use self::admission::{Admission, Hasher};
use self::base::{Base, Callers, Courier, LiveSites, Rates, Signer};
use self::bench::Bench;
use self::branding::Branding;
use self::calls::CallCarrier;
use self::data_keys::DataKeyRotation;
use self::health::{Health, KeyChecks};
use self::keyring::Keyring;
use self::mail::{MailCarrier, MailReports, Outbox};
use self::members::{Console, MemberInvitations, Members, Tokens};
use self::oidc::{BackChannel, Clients, OidcProvider, SigningKeys};
use self::own_account::OwnAccounts;
use self::passwords::Passwords;
use self::people::People;
use self::rotation::Rotation;
use self::sessions::Sessions;
use self::tenants::{AuditLog, CertificateWarnings, Certificates, Sites, Tenants, Usage};
use self::upkeep::Upkeep;
use self::vault::Vaults;
use self::webhooks::Webhooks;
use crate::config::Config;
use crate::hsm::Hsm;
use crate::human_check::Verifier;
use crate::mail::MailServer;

pub(crate) struct Broker {
    pub(crate) accounts: Arc<Accounts>,
    pub(crate) admission: Arc<Admission>,
    pub(crate) audit_log: Arc<AuditLog>,
    pub(crate) bench: Bench,
    pub(crate) branding: Branding,
    pub(crate) callers: Callers,
    pub(crate) certificates: Certificates,
    pub(crate) certificate_warnings: Arc<CertificateWarnings>,
    pub(crate) clients: Clients,
    pub(crate) console: Console,
    pub(crate) data_keys: Arc<DataKeyRotation>,
    pub(crate) health: Arc<Health>,
    pub(crate) invitations: Invitations,
    pub(crate) keyring: Keyring,
    pub(crate) live_sites: LiveSites,
    pub(crate) mail_reports: MailReports,
    pub(crate) member_invitations: MemberInvitations,
    pub(crate) members: Members,
    pub(crate) oidc: OidcProvider,
    pub(crate) own_accounts: OwnAccounts,
    pub(crate) passwords: Passwords,
    pub(crate) people: Arc<People>,
    pub(crate) rates: Arc<Rates>,
    pub(crate) rotation: Arc<Rotation>,
    pub(crate) sessions: Arc<Sessions>,
    pub(crate) signer: Signer,
    pub(crate) signing_keys: Arc<SigningKeys>,
    pub(crate) sites: Sites,
    pub(crate) tenants: Tenants,
    pub(crate) tokens: Tokens,
    pub(crate) usage: Arc<Usage>,
    pub(crate) vaults: Vaults,
    pub(crate) webhooks: Arc<Webhooks>,
    back_channel: Arc<BackChannel>,
    call_courier: Arc<Courier<CallCarrier>>,
    mail_courier: Option<Arc<Courier<MailCarrier>>>,
    hasher: Arc<Hasher>,
    key_checks: Arc<KeyChecks>,
    base: Base,
}

impl Broker {
    /// Opens the database and the HSM, migrates, and checks that the two belong together.
    pub(crate) async fn open(config: &Config, clock: Clock) -> anyhow::Result<Arc<Self>> {
        let mail_server = config.mail.as_ref().map(MailServer::new).transpose()?.map(Arc::new);
        let (store, gate) = install::connect_with_gate(config).await?;
        anyhow::ensure!(store.migration_state().await.context("cannot use the database")?.0 > 0, NOT_SET_UP);
        store.migrate().await.context("cannot migrate the database")?;
        let installation = store.installation().await?.context(NOT_SET_UP)?;
        store.start_caching().await?;
        let hsm = Hsm::open(&config.hsm).await.context("cannot open the HSM")?;
        let base = Base::open(config, store, hsm, installation.label_prefix, clock).await?;

        let (admission, hasher) = (Arc::new(Admission::new(&base, gate)), Arc::new(Hasher::new(&base, config)));
        let (sessions, key_checks) = (Arc::new(Sessions::new(&base)), Arc::new(KeyChecks::new(&base)));
        let outbox = Arc::new(Outbox::new(&base, mail_server.is_some()));
        let people = Arc::new(People::new(&base, Arc::clone(&outbox)));
        let (webhooks, back_channel) = (Arc::new(Webhooks::new(&base)), Arc::new(BackChannel::new(&base)));
        let signing_keys = Arc::new(SigningKeys::new(&base));
        let mail_carrier = mail_server.clone().map(|server| MailCarrier::new(&base, Arc::clone(&outbox), server));
        Ok(Arc::new(Self {
            accounts: Arc::new(Accounts::new(&base, Arc::clone(&people))),
            bench: Bench::new(&base),
            branding: Branding::new(&base),
            callers: Callers::new(&base, config),
            certificates: Certificates::new(&base, installation.ca_certificate),
            certificate_warnings: Arc::new(CertificateWarnings::new(&base, config, Arc::clone(&outbox))),
            clients: Clients::new(&base, Arc::clone(&signing_keys)),
            console: Console::new(&base, config, Arc::clone(&admission), Arc::clone(&hasher), Arc::clone(&outbox)),
            call_courier: Courier::new(
                &base,
                CallCarrier::new(&base, Arc::clone(&webhooks), Arc::clone(&back_channel)),
            ),
            mail_courier: mail_carrier.map(|carrier| Courier::new(&base, carrier)),
            data_keys: Arc::new(DataKeyRotation::new(&base)),
            invitations: Invitations::new(&base, Arc::clone(&people), Arc::clone(&outbox)),
            keyring: Keyring::new(&base, Arc::clone(&admission), Arc::clone(&people)),
            mail_reports: MailReports::new(&base, Arc::clone(&outbox), mail_server),
            member_invitations: MemberInvitations::new(&base, config, Arc::clone(&outbox)),
            members: Members::new(&base),
            oidc: OidcProvider::new(&base, Arc::clone(&sessions), Arc::clone(&people)),
            own_accounts: OwnAccounts::new(&base, Arc::clone(&people), outbox),
            passwords: Passwords::new(
                &base,
                Arc::clone(&admission),
                Arc::clone(&hasher),
                Verifier::new(&config.human_check)?,
                Arc::clone(&people),
            ),
            sites: Sites::new(&base),
            tenants: Tenants::new(&base),
            tokens: Tokens::new(&base),
            vaults: Vaults::new(&base, config, Arc::clone(&admission)),
            audit_log: Arc::new(AuditLog::new(&base, config)),
            health: Arc::new(Health::new(&base, config, Arc::clone(&key_checks))),
            rotation: Arc::new(Rotation::new(&base)),
            usage: Arc::new(Usage::new(&base)),
            live_sites: base.sites.clone(),
            rates: Arc::clone(&base.rates),
            signer: base.signer.clone(),
            admission,
            hasher,
            key_checks,
            people,
            sessions,
            signing_keys,
            webhooks,
            back_channel,
            base,
        }))
    }

    /// Puts the login host on record. If another is there, that is returned, and stays.
    pub(crate) async fn settle_login_host(&self) -> Result<Option<String>> {
        repair::settle_host(&self.base.store, &self.base.login_origin).await
    }

    pub(crate) fn upkeep(&self) -> Vec<Job> {
        Upkeep {
            base: &self.base,
            admission: &self.admission,
            audit_log: &self.audit_log,
            accounts: &self.accounts,
            back_channel: &self.back_channel,
            certificate_warnings: &self.certificate_warnings,
            data_keys: &self.data_keys,
            call_courier: &self.call_courier,
            mail_courier: &self.mail_courier,
            hasher: &self.hasher,
            health: &self.health,
            key_checks: &self.key_checks,
            people: &self.people,
            rotation: &self.rotation,
            signing_keys: &self.signing_keys,
            usage: &self.usage,
            webhooks: &self.webhooks,
        }
        .jobs()
    }

    pub(crate) async fn close(&self) {
        let mail = OptionFuture::from(self.mail_courier.as_ref().map(|courier| courier.finish()));
        tokio::join!(mail, self.call_courier.finish());
        if let Err(cause) = self.base.counts.flush().await {
            tracing::warn!(%cause, "the latest statistics are lost");
        }
        self.base.store.close().await;
        self.base.hsm.close().await;
    }
}
