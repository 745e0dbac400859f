//! A site's colour and logo, which its login pages show.

mod colour;
mod picture;

#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::net::IpAddr;
use std::sync::{Arc, Mutex, PoisonError};

use serde_json::json;
use sha2::{Digest, Sha256};
use uuid::Uuid;

use crate::broker::base::{
    Access, Base, Code, Destroy, Error, LimitedEvent, LiveSite, Rates, Read, Result, TEN_MINUTES, lock_site,
};
use crate::fair::{Rate, Turnstile};
use crate::store::{SiteLogo, Store};

const UPLOADS: Rate = Rate { most: 60, within: TEN_MINUTES };

pub(crate) struct Branding {
    store: Store,
    rates: Arc<Rates>,
    /// The tenants whose file is being received or decoded. Each may have one in memory.
    uploading: Mutex<HashSet<Uuid>>,
    /// A node decodes one picture at a time.
    decoder: Turnstile,
}

/// A tenant's place in `uploading`.
struct Uploading<'a>(&'a Mutex<HashSet<Uuid>>, Uuid);

impl Drop for Uploading<'_> {
    fn drop(&mut self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).remove(&self.1);
    }
}

fn hash(png: &[u8]) -> String {
    format!("{:.32}", hex::encode(Sha256::digest(png)))
}

impl Branding {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        let (store, rates) = (base.store.clone(), Arc::clone(&base.rates));
        Self { store, rates, uploading: Mutex::default(), decoder: Turnstile::new(1) }
    }

    pub(crate) async fn set_colour(&self, access: &Access<Destroy>, typed: Option<&str>) -> Result<()> {
        let colour = typed.map(colour::read).transpose().map_err(|rule| Error::invalid("colour", rule))?;
        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, access.site()).await?;
        let before = std::mem::replace(&mut site.colour, colour);
        tx.save(&site).await?;
        let detail = json!({ "before": { "colour": before }, "after": { "colour": site.colour } });
        access.by().did("site.change_colour").with(detail).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// `file` is awaited only once the tenant has been given room for it.
    pub(crate) async fn set_logo(
        &self,
        access: &Access<Destroy>,
        file: impl Future<Output = Result<Vec<u8>>>,
    ) -> Result<()> {
        let tenant = access.site().tenant_id;
        if !self.uploading.lock().unwrap_or_else(PoisonError::into_inner).insert(tenant) {
            return Err(Code::Conflict.because("Another logo of this tenant is being uploaded. Try again after it."));
        }
        let _place = Uploading(&self.uploading, tenant);
        self.rates.count(LimitedEvent::LogoUpload(tenant), UPLOADS, "logos for one tenant")?;
        let (file, turn) = (file.await?, self.decoder.enter().await);
        let made = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            picture::to_logo(&file)
        });
        let png = made.await.unwrap_or_else(|_| Err(picture::DAMAGED.to_owned()));
        self.replace_logo(access, Some(png.map_err(|rule| Error::invalid("logo", rule))?)).await
    }

    pub(crate) async fn remove_logo(&self, access: &Access<Destroy>) -> Result<()> {
        self.replace_logo(access, None).await
    }

    async fn replace_logo(&self, access: &Access<Destroy>, png: Option<Vec<u8>>) -> Result<()> {
        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, access.site()).await?;
        let before = std::mem::replace(&mut site.logo_hash, png.as_deref().map(hash));
        tx.save(&site).await?;
        tx.logos(site.id).remove().await?;
        if let Some(png) = png {
            tx.insert(&SiteLogo { site_id: site.id, png }).await?;
        }
        let detail = json!({ "before": { "logo": before }, "after": { "logo": site.logo_hash } });
        access.by().did("site.change_logo").with(detail).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    pub(crate) async fn logo(&self, access: &Access<Read>) -> Result<Option<Vec<u8>>> {
        let site = access.site().id;
        Ok(self.store.logos(site).get(site).await?.map(|logo| logo.png))
    }

    /// The reply is cached for good, so `asked` must be the hash of the very bytes that are read.
    pub(crate) async fn public_logo(&self, site: &LiveSite, asked: &str, address: IpAddr) -> Result<Vec<u8>> {
        self.rates.admit_stranger(site.quota(), address)?;
        let png = self.store.logos(site.id).get(site.id).await?.map(|logo| logo.png);
        png.filter(|png| hash(png) == asked).ok_or_else(|| Error::not_found("logo"))
    }
}
