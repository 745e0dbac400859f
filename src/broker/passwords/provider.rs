//! A site's outside provider of human checks.

use std::net::IpAddr;

use serde_json::json;

use super::Passwords;
use crate::broker::base::{Access, Destroy, Error, LiveSite, Result, lock_site};
use crate::human_check::Provider;
use crate::store::{CheckProvider, Json};

impl Passwords {
    /// Sets the provider with the site's key and secret there, or with `None` the built-in image.
    pub(crate) async fn set_check_provider(
        &self,
        access: &Access<Destroy>,
        provider: Option<(Provider, &str, &str)>,
    ) -> Result<()> {
        let live = access.site();
        let provider = provider.map(|(kind, site_key, secret)| {
            let secret = live.seal_provider_secret(credential("secret", secret)?.as_bytes());
            let site_key = credential("site_key", site_key)?.to_owned();
            Ok::<_, Error>(Json(CheckProvider { kind: kind.as_str().to_owned(), site_key, secret }))
        });
        let provider = provider.transpose()?;
        let detail = json!({ "kind": provider.as_ref().map_or("image", |provider| &provider.kind) });
        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, live).await?;
        site.check_provider = provider;
        tx.save(&site).await?;
        access.by().did("site.change_human_check").with(detail).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// Whether the check is solved, or `None` in an outage.
    pub(super) async fn ask_provider(
        &self,
        site: &LiveSite,
        answer: &str,
        address: Option<IpAddr>,
    ) -> Result<Option<bool>> {
        let Some(provider) = site.check_provider.as_deref() else { return Ok(Some(false)) };
        let unreadable = || Error::damaged("a site's human-check provider is unreadable");
        let kind: Provider = serde_json::from_value(provider.kind.clone().into()).map_err(|_| unreadable())?;
        let secret = site.open_provider_secret(&provider.secret, self.clock.now()).ok_or_else(unreadable)?;
        let secret = std::str::from_utf8(&secret).map_err(|_| unreadable())?;
        let origins = site.origins.iter().chain([self.signer.login_origin()]);
        let hosts: Vec<_> =
            origins.filter_map(|origin| Some(url::Url::parse(origin.as_str()).ok()?.host_str()?.to_owned())).collect();
        let verdict = self.verifier.verify(kind, &provider.site_key, secret, answer, address, &hosts).await;
        Ok(verdict
            .inspect_err(|outage| tracing::error!(site = %site.id, %outage, "the human-check provider gave no answer"))
            .ok())
    }
}

fn credential<'a>(field: &str, typed: &'a str) -> Result<&'a str> {
    Some(typed.trim())
        .filter(|text| (1..=512).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_graphic()))
        .ok_or_else(|| Error::invalid(field, "must be 1 to 512 characters, as the provider's dashboard shows it"))
}
