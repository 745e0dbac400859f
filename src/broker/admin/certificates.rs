//! A site's client certificates: issued by the built-in CA, or pinned from the site's own PKI.

use serde_json::json;
use uuid::Uuid;

use crate::broker::audit::Author;
use crate::broker::quotas::require_cap;
use crate::broker::{Access, Broker, Code, Error, Result};
use crate::clock;
use crate::pki::{Fingerprint, SubjectKey, Summary, pem};
use crate::protocol::policy::within;
use crate::protocol::time::{Timestamp, days};
use crate::store::{Capped, Certificate, Change, Page, Paging, Site, StoreError, Tx, Withdrawal};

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

impl Broker {
    /// Signs the key in a CSR, and returns the certificate's row and PEM.
    pub(crate) async fn issue_certificate(
        &self,
        access: &Access,
        csr: &str,
        lifetime_days: u32,
        may_reenrol: bool,
    ) -> Result<(Certificate, String)> {
        within("lifetime_days", lifetime_days, 1..=825)?;
        let key = SubjectKey::from_csr(csr).map_err(|rule| Error::invalid("csr", rule))?;
        let lifetime = days(lifetime_days.into());
        let issued = self.authority.issue_client(&self.hsm, &key, access.site().id, clock::now(), lifetime).await?;
        Ok((self.add_certificate(access, &issued, false, may_reenrol).await?, pem::encode_certificate(&issued.der)))
    }

    /// Certificates are public, so a pinned one does nothing until its holder activates it.
    pub(crate) async fn pin_certificate(&self, access: &Access, pem: &str, may_reenrol: bool) -> Result<Certificate> {
        let pinned = Summary::from_pem(pem).map_err(|rule| Error::invalid("certificate", rule))?;
        if pinned.not_after <= clock::now() {
            return Err(Error::invalid("certificate", format!("expired at {}; pin a current one", pinned.not_after)));
        }
        self.add_certificate(access, &pinned, true, may_reenrol).await
    }

    async fn add_certificate(
        &self,
        access: &Access,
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
            created_at: clock::now(),
            revoked_at: None,
        };
        let action = if pinned { "certificate.pin" } else { "certificate.issue" };
        let detail = json!({ "fingerprint": summary.fingerprint.to_string(), "may_reenrol": may_reenrol });
        let tx = self.store.begin().await?;
        require_cap(&tx, Capped::Certificates(certificate.site_id)).await?;
        tx.insert(&certificate).await?;
        tx.record(access.by().did(action).to(certificate.id).with(detail)).await?;
        tx.commit().await?;
        Ok(certificate)
    }

    /// The holder names the pin that it means, so nobody else's pin of the same certificate can
    /// capture its calls. The TLS handshake has proved that it holds the key.
    pub(crate) async fn activate_certificate(&self, id: Uuid, presented: Option<Fingerprint>) -> Result<Certificate> {
        let tx = self.store.begin().await?;
        let is_presented = |row: &Certificate| presented.is_some_and(|it| row.fingerprint == it.as_bytes());
        let is_usable = |row: &Certificate| row.revoked_at.is_none() && clock::now() < row.expires_at;
        let row = tx.lock::<Certificate>(id).await?.filter(|row| is_presented(row) && is_usable(row));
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
        let site = self.store.get::<Site>(certificate.site_id).await?.ok_or_else(|| Error::not_found("site"))?;
        tx.record(Author::new(format!("certificate {id}")).in_site(&site).did("certificate.activate").to(id)).await?;
        tx.commit().await?;
        Ok(certificate)
    }

    pub(crate) async fn certificates(&self, access: &Access, paging: Paging) -> Result<Page<Certificate>> {
        Ok(self.store.certificates(access.site().id, paging).await?)
    }

    pub(crate) async fn change_certificate(&self, access: &Access, id: Uuid, may_reenrol: bool) -> Result<Certificate> {
        let tx = self.store.begin().await?;
        let certificate = Certificate { may_reenrol, ..lock_certificate(&tx, access, id).await? };
        tx.save(&certificate).await?;
        if !may_reenrol {
            tx.withdraw_invitations(Withdrawal::ReenrolmentsBy(id)).await?;
        }
        tx.record(access.by().did("certificate.change").to(id).with(json!({ "may_reenrol": may_reenrol }))).await?;
        tx.commit().await?;
        Ok(certificate)
    }

    pub(crate) async fn revoke_certificate(&self, access: &Access, id: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        let certificate = lock_certificate(&tx, access, id).await?;
        let revoked_at = certificate.revoked_at.or(Some(clock::now()));
        tx.save(&Certificate { active_fingerprint: None, revoked_at, ..certificate }).await?;
        tx.withdraw_invitations(Withdrawal::ByCertificate(id)).await?;
        tx.record(access.by().did("certificate.revoke").to(id)).await?;
        Ok(tx.commit().await?)
    }
}

async fn lock_certificate(tx: &Tx, access: &Access, id: Uuid) -> Result<Certificate> {
    tx.publish(Change::Certificates);
    let certificate = tx.lock::<Certificate>(id).await?.filter(|row| row.site_id == access.site().id);
    certificate.ok_or_else(|| Error::not_found("certificate"))
}
