//! The sample tenant and site, and this run's certificate for it.

use std::path::Path;

use anyhow::Context;
use reqwest::Method;
use secrecy::ExposeSecret;
use serde_json::json;
use uuid::Uuid;

use super::state::State;
use crate::cli::client::{ApiClient, field};
use crate::cli::{init, output};
use crate::config::Config;
use crate::protocol::Origin;
use crate::{files, pki};

pub(super) struct Sample {
    pub(super) site: Uuid,
    pub(super) admin: ApiClient,
    pub(super) site_api: ApiClient,
}

impl Sample {
    pub(super) async fn prepare(config: &Config, dir: &Path, state: &mut State, shop: &Origin) -> anyhow::Result<Self> {
        let ca = files::read_text(&dir.join(init::CA)).context("cannot read the demo's CA")?;
        let admin = ApiClient::new(&config.urls.admin, &ca, Some(state.operator_token.expose_secret()), None)?;
        let site = match state.site {
            Some(site) if admin.get(&format!("/v1/sites/{site}")).await.is_ok() => site,
            _ => create_site(&admin, shop).await?,
        };
        state.site = Some(site);
        state.save(dir)?;

        let certificates = format!("/v1/sites/{site}/certificates");
        if let Some(old) = state.certificate {
            // Any answer will do: it may have been revoked already, or gone with its site.
            admin.send(Method::DELETE, &format!("{certificates}/{old}"), None).await?;
        }
        let (key, csr) = pki::new_client_key()?;
        let issued = admin.post(&certificates, json!({ "csr": csr, "may_reenrol": false })).await?;
        state.certificate = Some(field(&issued, "id")?.parse()?);
        state.save(dir)?;
        let identity = format!("{}{}", field(&issued, "certificate")?, *key);
        Ok(Self { site, admin, site_api: ApiClient::new(&config.urls.sites, &ca, None, Some(&identity))? })
    }
}

async fn create_site(admin: &ApiClient, shop: &Origin) -> anyhow::Result<Uuid> {
    let tenant = admin.post("/v1/tenants", json!({ "name": "Sample tenant" })).await?;
    let site = json!({ "name": "Sample shop", "origins": [shop] });
    let site = admin.post(&format!("/v1/tenants/{}/sites", field(&tenant, "id")?), site).await?;
    let id = field(&site, "id")?;
    // For `halfkey keyring`. The shop needs neither.
    let policy = json!({ "hosted_login": true, "open_signup": true });
    admin.call(Method::PATCH, &format!("/v1/sites/{id}/policy"), Some(policy)).await?;
    output::print("Created a tenant, and its site \"Sample shop\".")?;
    Ok(id.parse()?)
}
