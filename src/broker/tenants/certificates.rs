//! A site's client certificates: issued by the built-in CA, or pinned from the site's own PKI.

use rcgen::KeyPair;
use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{Access, Author, Base, Cap, Clock, Code, Destroy, Error, Read, Result};
use crate::hsm::{Hsm, HsmError};
use crate::pki::{Authority, Fingerprint, ServerPem, SubjectKey, Summary, pem};
use crate::protocol::time::{Timestamp, days};
use crate::store::{Certificate, Page, Paging, Reach, Store, StoreError, Tx, Withdrawal};

const CAP: Cap = Cap { most: 1000, refusal: "A site can have 1,000 certificates in force. Revoke one first." };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CertificateState {
    Pending,
    Active,
    Expired,
    Revoked,
}

impl CertificateState {
    pub(crate) fn of(certificate: &Certificate, now: Timestamp) -> Self {
        match certificate {
            Certificate { revoked_at: Some(_), .. } => Self::Revoked,
            Certificate { expires_at, .. } if *expires_at <= now => Self::Expired,
            Certificate { active_fingerprint: None, .. } => Self::Pending,
            _ => Self::Active,
        }
    }
}

pub(crate) struct Certificates {
    store: Store,
    hsm: Hsm,
    clock: Clock,
    authority: Authority,
}

impl Certificates {
    pub(in crate::broker) fn new(base: &Base, ca_certificate: Vec<u8>) -> Self {
        Self {
            store: base.store.clone(),
            hsm: base.hsm.clone(),
            clock: base.clock.clone(),
            authority: Authority { label: base.own_keys.authority.clone(), certificate: ca_certificate },
        }
    }

    pub(crate) fn authority(&self) -> &Authority {
        &self.authority
    }

    /// A certificate and key for this server, from the built-in CA.
    pub(crate) async fn issue_for_server(&self, hosts: &[String]) -> Result<ServerPem, HsmError> {
        self.authority.issue_server(&self.hsm, hosts, self.clock.now()).await
    }

    pub(crate) async fn certify_server(&self, hosts: &[String], key: &KeyPair) -> Result<String, HsmError> {
        self.authority.certify_server(&self.hsm, hosts, key, self.clock.now()).await
    }

    /// Signs the key in a CSR, and returns the certificate's row and PEM.
    pub(crate) async fn issue(
        &self,
        access: &Access<Destroy>,
        csr: &str,
        lifetime_days: u32,
        may_reenrol: bool,
    ) -> Result<(Certificate, String)> {
        let key = SubjectKey::from_csr(csr).map_err(|rule| Error::invalid("csr", rule))?;
        let lifetime = days(lifetime_days.into());
        let issued = self.authority.issue_client(&self.hsm, &key, access.site().id, self.clock.now(), lifetime).await?;
        Ok((self.add(access, &issued, false, may_reenrol).await?, pem::encode_certificate(&issued.der)))
    }

    /// Certificates are public, so a pinned one does nothing until its holder activates it.
    pub(crate) async fn pin(&self, access: &Access<Destroy>, pem: &str, may_reenrol: bool) -> Result<Certificate> {
        let pinned = Summary::from_pem(pem).map_err(|rule| Error::invalid("certificate", rule))?;
        if pinned.not_after <= self.clock.now() {
            return Err(Error::invalid("certificate", format!("expired at {}; pin a current one", pinned.not_after)));
        }
        self.add(access, &pinned, true, may_reenrol).await
    }

    async fn add(
        &self,
        access: &Access<Destroy>,
        summary: &Summary,
        pinned: bool,
        may_reenrol: bool,
    ) -> Result<Certificate> {
        let fingerprint = summary.fingerprint.as_bytes().to_vec();
        let certificate = Certificate {
            id: Uuid::now_v7(),
            site_id: access.site().id,
            active_fingerprint: (!pinned).then(|| fingerprint.clone()),
            fingerprint,
            pinned,
            may_reenrol,
            not_before: summary.not_before,
            expires_at: summary.not_after,
            created_at: self.clock.now(),
            revoked_at: None,
            warned_at: None,
        };
        let action = if pinned { "certificate.pin" } else { "certificate.issue" };
        let detail = json!({ "fingerprint": summary.fingerprint.to_string(), "may_reenrol": may_reenrol });
        let tx = self.store.begin().await?;
        CAP.require_room(tx.certificates(certificate.site_id).count_in_force(self.clock.now()).await?)?;
        tx.insert(&certificate).await?;
        access.by().did(action).to(certificate.id).with(detail).record(&tx).await?;
        tx.commit().await?;
        Ok(certificate)
    }

    /// The holder names the pin that it means, so nobody else's pin of the same certificate can
    /// capture its calls. The TLS handshake has proved that it holds the key.
    pub(crate) async fn activate(&self, id: Uuid, presented: Option<Fingerprint>) -> Result<Certificate> {
        let tx = self.store.begin().await?;
        let row = match presented {
            Some(fingerprint) => tx.unscoped::<Certificate>().lock_presented(id, fingerprint.as_bytes()).await?,
            None => None,
        };
        let row = row.filter(|row| row.revoked_at.is_none() && self.clock.now() < row.expires_at);
        let mut certificate = row.ok_or_else(|| {
            Code::Unauthenticated
                .because("Connect with the certificate that was pinned under this id, before it expires.")
        })?;
        if certificate.active_fingerprint.replace(certificate.fingerprint.clone()).is_some() {
            return Ok(certificate);
        }
        match tx.save(&certificate).await {
            Err(StoreError::Conflict) => {
                return Err(
                    Code::Conflict.because("This certificate is already active under another id. Revoke that first.")
                );
            }
            outcome => outcome?,
        }
        let site = self
            .store
            .sites(Reach::EveryTenant)
            .get(certificate.site_id)
            .await?
            .ok_or_else(|| Error::not_found("site"))?;
        Author::new(format!("certificate {id}"), &self.clock)
            .in_site(&site)
            .did("certificate.activate")
            .to(id)
            .record(&tx)
            .await?;
        tx.commit().await?;
        Ok(certificate)
    }

    pub(crate) async fn list(&self, access: &Access<Read>, paging: Paging) -> Result<Page<Certificate>> {
        Ok(self.store.certificates(access.site().id).page(paging).await?)
    }

    pub(crate) async fn change(&self, access: &Access<Destroy>, id: Uuid, may_reenrol: bool) -> Result<Certificate> {
        let tx = self.store.begin().await?;
        let certificate = Certificate { may_reenrol, ..lock_certificate(&tx, access, id).await? };
        tx.save(&certificate).await?;
        if !may_reenrol {
            tx.invitations(access.site().id).withdraw(Withdrawal::ReenrolmentsBy(id)).await?;
        }
        access.by().did("certificate.change").to(id).with(json!({ "may_reenrol": may_reenrol })).record(&tx).await?;
        tx.commit().await?;
        Ok(certificate)
    }

    pub(crate) async fn revoke(&self, access: &Access<Destroy>, id: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        let certificate = lock_certificate(&tx, access, id).await?;
        let revoked_at = certificate.revoked_at.or(Some(self.clock.now()));
        tx.save(&Certificate { active_fingerprint: None, revoked_at, ..certificate }).await?;
        tx.invitations(access.site().id).withdraw(Withdrawal::ByCertificate(id)).await?;
        access.by().did("certificate.revoke").to(id).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}

async fn lock_certificate(tx: &Tx, access: &Access<Destroy>, id: Uuid) -> Result<Certificate> {
    tx.certificates(access.site().id).lock(id).await?.ok_or_else(|| Error::not_found("certificate"))
}
