//! A site's client certificates.

use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{Destroy, Read, Result};
use crate::http::kinds;
use crate::http::number::Within;
use crate::http::payload::{Body, Created, Done, done};
use crate::http::shapes::certificate::Certificate;
use crate::http::shapes::list::{Cursor, Limit, List, paging};
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::store;

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct CertificateRequest {
    /// PEM. Only its key is taken: RSA of 2,048 to 8,192 bits, P-256, P-384, P-521 or Ed25519.
    csr: Text<kinds::RequestPem>,
    /// Whether it may replace an account's key or password. True unless given.
    may_reenrol: Option<bool>,
    /// 365 unless given.
    lifetime_days: Option<Within<1, 825, 365>>,
}

#[derive(Object)]
struct CreatedCertificate {
    #[oai(flatten)]
    listed: Certificate,
    /// PEM.
    certificate: Text<kinds::CertificatePem>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct PinRequest {
    /// PEM. Of a chain, the leaf is pinned.
    certificate: Text<kinds::CertificatePem>,
    /// Whether it may replace an account's key or password. True unless given.
    may_reenrol: Option<bool>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct CertificateChange {
    may_reenrol: bool,
}

#[derive(Object)]
struct ExpiringCertificate {
    id: Uuid,
    site_id: Uuid,
    site_name: Text<kinds::Title>,
    expires_at: Text<Timestamp>,
}

impl From<(store::Certificate, String)> for ExpiringCertificate {
    fn from((row, site_name): (store::Certificate, String)) -> Self {
        Self { id: row.id, site_id: row.site_id, site_name: site_name.into(), expires_at: Text(row.expires_at) }
    }
}

pub(super) struct CertificatesApi;

#[OpenApi(tag = "Topic::Certificates")]
impl CertificatesApi {
    /// Issue a certificate from the built-in CA
    #[oai(path = "/v1/sites/:site/certificates", method = "post", operation_id = "issue_certificate")]
    async fn issue(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        body: Body<CertificateRequest>,
    ) -> Result<Created<CreatedCertificate>> {
        let (access, request) = (admin.site::<Destroy>(site).await?, body.read()?);
        let (days, may_reenrol) = (request.lifetime_days.map_or(365, u32::from), request.may_reenrol.unwrap_or(true));
        let (row, certificate) = admin.broker.certificates.issue(&access, &request.csr, days, may_reenrol).await?;
        Ok(Created(CreatedCertificate { listed: row.into(), certificate: certificate.into() }))
    }

    /// Pin a certificate from the site's own PKI
    ///
    /// It is `pending` until the site calls `POST /v1/certificates/{id}/activation` with it.
    #[oai(path = "/v1/sites/:site/pinned-certificates", method = "post", operation_id = "pin_certificate")]
    async fn pin(&self, admin: Admin, site: Path<Uuid>, body: Body<PinRequest>) -> Result<Created<Certificate>> {
        let (access, request) = (admin.site::<Destroy>(site).await?, body.read()?);
        Ok(Created(
            admin
                .broker
                .certificates
                .pin(&access, &request.certificate, request.may_reenrol.unwrap_or(true))
                .await?
                .into(),
        ))
    }

    /// List a site's certificates
    #[oai(path = "/v1/sites/:site/certificates", method = "get", operation_id = "list_certificates")]
    async fn list(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<Certificate>>> {
        let access = admin.site::<Read>(site).await?;
        Ok(Json(admin.broker.certificates.list(&access, paging(cursor, limit)?).await?.into()))
    }

    /// List the active certificates that end within 30 days
    ///
    /// Refusals: `not_found`.
    #[oai(path = "/v1/expiring-certificates", method = "get", operation_id = "list_expiring_certificates")]
    async fn expiring(
        &self,
        admin: Admin,
        /// Without it, an operator gets every tenant's.
        tenant: Query<Option<Uuid>>,
        cursor: Cursor,
        limit: Limit,
    ) -> Result<Json<List<ExpiringCertificate>>> {
        let page = admin.broker.certificate_warnings.list(&admin.actor, tenant.0, paging(cursor, limit)?).await?;
        Ok(Json(page.into()))
    }

    /// Give or withhold a certificate's permission to replace credentials
    #[oai(path = "/v1/sites/:site/certificates/:id", method = "patch", operation_id = "change_certificate")]
    async fn change(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        id: Path<Uuid>,
        body: Body<CertificateChange>,
    ) -> Result<Json<Certificate>> {
        let access = admin.site::<Destroy>(site).await?;
        Ok(Json(admin.broker.certificates.change(&access, id.0, body.read()?.may_reenrol).await?.into()))
    }

    /// Revoke a certificate
    ///
    /// It stops working on connections that are already open, and its invitations end.
    #[oai(path = "/v1/sites/:site/certificates/:id", method = "delete", operation_id = "revoke_certificate")]
    async fn revoke(&self, admin: Admin, site: Path<Uuid>, id: Path<Uuid>) -> Result<Done> {
        admin.broker.certificates.revoke(&admin.site::<Destroy>(site).await?, id.0).await.map(done)
    }
}
