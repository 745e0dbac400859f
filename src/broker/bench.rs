//! What `halfkey bench` needs from inside its scratch broker.

use uuid::Uuid;

use super::base::{Base, Clock, Code, Error, LiveSite, LiveSites, Result};
use crate::hsm::{Hsm, Label};
use crate::protocol::{Handle, Proof, SiteKey, SiteProof, Transcript, hash_frame};
use crate::store::{Account, KeyKind, Reach, Store};

const ROWS_PER_COMMIT: usize = 20_000;

/// The handle of a site's account number `number`. Number 0 is enrolled, and the others copy its key.
pub(crate) fn handle(site: Uuid, number: u32) -> Handle {
    hash_frame(&[b"halfkey bench", site.as_bytes(), &number.to_be_bytes()]).into()
}

/// A login's HSM calls, and nothing else.
pub(crate) struct BareCheck {
    pub(crate) site: Uuid,
    hsm: Hsm,
    secret_key: Label,
    site_key: SiteKey,
}

impl BareCheck {
    pub(crate) async fn run(&self, transcript: &Transcript, proof: &Proof) -> Result<SiteProof> {
        let found = self.hsm.check_proof(vec![self.secret_key.clone()], &self.site_key, transcript, proof).await?;
        found.map(|found| found.site_proof).ok_or_else(|| Code::LoginFailed.because("The key is wrong."))
    }
}

pub(crate) struct Bench {
    store: Store,
    hsm: Hsm,
    clock: Clock,
    sites: LiveSites,
}

impl Bench {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), hsm: base.hsm.clone(), clock: base.clock.clone(), sites: base.sites.clone() }
    }

    async fn first_account(&self, site: &LiveSite) -> Result<(Account, SiteKey)> {
        let account = self.store.accounts(site.id).by_handle(&handle(site.id, 0)).await?;
        let opened = account.and_then(|row| Some((Account::clone(&row), site.open_site_key(&row, self.clock.now())?)));
        opened.ok_or_else(|| Error::not_found("account"))
    }

    /// Brings every site up to `accounts`. Enrolling each would take an RSA operation and a commit.
    pub(crate) async fn copy_first_accounts(&self, accounts: u32) -> Result<()> {
        for site in self.store.sites(Reach::EveryTenant).all().await? {
            let site = self.sites.public(site.id).await?;
            let (first, key) = self.first_account(&site).await?;
            let mut copies = (1..accounts).map(|number| {
                let (id, handle) = (Uuid::now_v7(), handle(site.id, number));
                let (handle, site_key) = (handle.as_bytes().to_vec(), site.seal_site_key(id, &handle, &key));
                let first = Account { awaits_first_login: false, lapses_at: None, ..first.clone() };
                Account { id, handle: Some(handle), site_key: Some(site_key), ..first }
            });
            while copies.len() > 0 {
                let tx = self.store.begin().await?;
                tx.accounts(site.id).insert(&copies.by_ref().take(ROWS_PER_COMMIT).collect::<Vec<_>>()).await?;
                tx.commit().await?;
            }
        }
        Ok(())
    }

    pub(crate) async fn bare_check(&self, site: Uuid) -> Result<BareCheck> {
        let live = self.sites.public(site).await?;
        let (_, site_key) = self.first_account(&live).await?;
        Ok(BareCheck { site, hsm: self.hsm.clone(), secret_key: live.newest(KeyKind::Secret)?, site_key })
    }
}
