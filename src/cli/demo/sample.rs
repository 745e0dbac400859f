//! The sample sites, each of its own tenant, and this run's certificates for them.

use std::path::Path;

use anyhow::Context;
use reqwest::Method;
use secrecy::ExposeSecret;
use serde_json::json;
use uuid::Uuid;

use super::state::{Made, State};
use crate::cli::client::{ApiClient, field};
use crate::cli::init;
use crate::config::Config;
use crate::protocol::Origin;
use crate::{files, pki};

/// What tells one sample site from the other.
pub(super) struct Brand {
    pub(super) name: &'static str,
    /// The two share a port. To a browser and to a keyring, another host is another site.
    pub(super) host: &'static str,
    pub(super) colour: &'static str,
    pub(super) logo: &'static [u8],
    tenant: &'static str,
    made: fn(&mut State) -> &mut Made,
}

pub(super) const SHOP: Brand = Brand {
    name: "Sample shop",
    host: "localhost",
    colour: "#a2400f",
    logo: include_bytes!("shop/shop.png"),
    tenant: "Sample tenant",
    made: |state| &mut state.shop,
};

pub(super) const BAKERY: Brand = Brand {
    name: "Sample bakery",
    host: "127.0.0.1",
    colour: "#6b3fa0",
    logo: include_bytes!("shop/bakery.png"),
    tenant: "Second tenant",
    made: |state| &mut state.bakery,
};

pub(super) struct Sample {
    pub(super) brand: &'static Brand,
    pub(super) origin: Origin,
    pub(super) site: Uuid,
    /// This run made the site, so it has no users yet.
    pub(super) is_new: bool,
    pub(super) admin: ApiClient,
    pub(super) site_api: ApiClient,
}

impl Sample {
    pub(super) async fn prepare(
        config: &Config,
        dir: &Path,
        state: &mut State,
        brand: &'static Brand,
        port: u16,
    ) -> anyhow::Result<Self> {
        let ca = files::read_text(&dir.join(init::CA)).context("cannot read the demo's CA")?;
        let admin = ApiClient::new(&config.urls.admin, &ca, Some(state.operator_token.expose_secret()), None)?;
        let (origin, earlier) = (format!("http://{}:{port}", brand.host).parse()?, *(brand.made)(state));
        let site = match earlier.site {
            Some(site) if admin.get(&format!("/v1/sites/{site}")).await.is_ok() => site,
            _ => create_site(&admin, brand, &origin).await?,
        };
        (brand.made)(state).site = Some(site);
        state.save(dir)?;

        let certificates = format!("/v1/sites/{site}/certificates");
        if let Some(old) = earlier.certificate {
            // Any answer will do: it may have been revoked already, or gone with its site.
            admin.send(Method::DELETE, &format!("{certificates}/{old}"), None).await?;
        }
        let (key, csr) = pki::new_client_key()?;
        let issued = admin.post(&certificates, json!({ "csr": csr, "may_reenrol": false })).await?;
        (brand.made)(state).certificate = Some(field(&issued, "id")?.parse()?);
        state.save(dir)?;
        let identity = format!("{}{}", field(&issued, "certificate")?, *key);
        let site_api = ApiClient::new(&config.urls.sites, &ca, None, Some(&identity))?;
        Ok(Self { brand, origin, site, is_new: earlier.site != Some(site), admin, site_api })
    }
}

async fn create_site(admin: &ApiClient, brand: &Brand, origin: &Origin) -> anyhow::Result<Uuid> {
    let tenant = admin.post("/v1/tenants", json!({ "name": brand.tenant })).await?;
    let site = json!({ "name": brand.name, "origins": [origin] });
    let site = admin.post(&format!("/v1/tenants/{}/sites", field(&tenant, "id")?), site).await?;
    let id = field(&site, "id")?;
    // The first two are for `halfkey keyring`. The shop needs neither.
    let policy = json!({
        "hosted_login": true, "open_signup": true,
        "email": "optional", "recovery": "email", "account_page": true, "self_delete": true,
    });
    admin.call(Method::PATCH, &format!("/v1/sites/{id}/policy"), Some(policy)).await?;
    admin
        .call(Method::PUT, &format!("/v1/sites/{id}/branding/colour"), Some(json!({ "colour": brand.colour })))
        .await?;
    admin.upload(&format!("/v1/sites/{id}/branding/logo"), brand.logo).await?;
    Ok(id.parse()?)
}
