//! The site API's own certificate, where it comes from the built-in CA.

use std::io::ErrorKind::NotFound;
use std::path::Path;

use anyhow::Context;
use rcgen::KeyPair;
use zeroize::Zeroizing;

use crate::broker::Broker;
use crate::config::{Config, TlsFiles};
use crate::pki::pem;
use crate::{clock, files};

/// The names by which clients reach this broker.
pub(super) fn hosts(config: &Config) -> Vec<String> {
    let urls = [&config.urls.sites, &config.urls.login, &config.urls.admin];
    let named = urls.into_iter().filter_map(|origin| {
        Some(url::Url::parse(origin.as_str()).ok()?.host_str()?.trim_matches(['[', ']']).to_owned())
    });
    let mut hosts = Vec::new();
    for host in named.chain(["localhost", "127.0.0.1", "::1"].map(str::to_owned)) {
        if !hosts.contains(&host) {
            hosts.push(host);
        }
    }
    hosts
}

/// Renews the certificate if the built-in CA issued it, and it is near its end or lacks a host.
pub(super) async fn renew_if_due(config: &Config, broker: &Broker) -> anyhow::Result<()> {
    let is_due = || {
        files::read_text(&config.tls.sites.certificate)
            .is_ok_and(|pem| broker.certificates.authority().should_renew(&pem, &hosts(config), clock::now()))
    };
    if is_due() {
        issue(config, broker, is_due).await?;
        tracing::info!("renewed the site API's certificate");
    }
    Ok(())
}

/// Issues a certificate if there is none. It overwrites nothing, since a path may only have been mistyped.
pub(super) async fn reissue_if_missing(config: &Config, broker: &Broker) -> anyhow::Result<()> {
    // A link that leads nowhere is not missing: its volume is yet to be mounted.
    let is_missing = |path: &Path| path.symlink_metadata().is_err_and(|cause| cause.kind() == NotFound);
    let TlsFiles { certificate, key } = &config.tls.sites;
    if !is_missing(certificate) {
        return Ok(());
    } else if is_missing(key) {
        issue(config, broker, || is_missing(certificate)).await?;
    } else {
        let key = pem::private_key(&Zeroizing::new(files::read_text(key)?)).context("its key cannot be read")?;
        let issued =
            broker.certificates.certify_server(&hosts(config), &Zeroizing::new(KeyPair::try_from(&key)?)).await?;
        files::create(certificate, issued.as_bytes())?;
    }
    tracing::warn!("{} was missing, so the built-in CA has issued a certificate", certificate.display());
    Ok(())
}

/// Writes a new certificate and key, unless another node has done so and they are no longer due.
async fn issue(config: &Config, broker: &Broker, is_due: impl Fn() -> bool) -> anyhow::Result<()> {
    let (paths, issued) = (&config.tls.sites, broker.certificates.issue_for_server(&hosts(config)).await?);
    let write = || {
        // Nodes may share the files. The certificate goes last, so after a crash it is still due.
        let _lock = files::lock(&paths.certificate)?;
        if !is_due() {
            Ok(())
        } else if paths.key == paths.certificate {
            files::replace(&paths.key, Zeroizing::new(format!("{}{}", *issued.key, issued.certificate)).as_bytes())
        } else {
            files::replace(&paths.key, issued.key.as_bytes())?;
            files::replace(&paths.certificate, issued.certificate.as_bytes())
        }
    };
    write().with_context(|| format!("cannot write {}", paths.certificate.display()))
}
