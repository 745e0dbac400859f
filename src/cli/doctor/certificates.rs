//! The server's own certificates, and the sites'.

use super::Report;
use crate::broker::CertificateState;
use crate::clock;
use crate::config::Config;
use crate::http::listener::ServerIdentity;
use crate::protocol::time::days;
use crate::store::{Certificate, Store};

const CURE: &str = "replace it; one from the built-in CA is renewed by `halfkey serve`";

pub(super) fn check_servers(config: &Config, report: &mut Report) {
    let tls = &config.tls;
    for (topic, files) in
        [("tls.sites", Some(&tls.sites)), ("tls.login", tls.login.as_ref()), ("tls.admin", tls.admin.as_ref())]
    {
        let Some(files) = files else { continue };
        if topic == "tls.sites" && !(files.certificate.exists() && files.key.exists()) {
            let certificate = files.certificate.display();
            let missing = if files.key.exists() { &files.certificate } else { &files.key };
            let cure = format!(
                "Put it back, or leave no {certificate}, and `halfkey serve` will issue one from the built-in CA"
            );
            report.fault(topic, format_args!("{} is missing. {cure}", missing.display()));
            continue;
        }
        let Some(identity) = report.check(topic, ServerIdentity::load(files)) else { continue };
        let (file, end) = (files.certificate.display(), identity.not_after());
        if end <= clock::now() {
            report.fault(topic, format_args!("{file} expired at {end}; {CURE}"));
        } else if end <= clock::now() + days(30) {
            report.warn(topic, format_args!("{file} expires at {end}; {CURE}"));
        } else {
            report.ok(topic, format_args!("{file}, valid until {end}"));
        }
    }
}

/// Warns of each site whose last certificate has run out, or soon will.
pub(super) async fn check_sites(store: &Store, report: &Report) -> anyhow::Result<()> {
    let now = clock::now();
    let mut last_by_site = std::collections::BTreeMap::new();
    let certificates = store.unscoped::<Certificate>().activated().await?;
    for certificate in &certificates {
        let last = last_by_site.entry(certificate.site_id).or_insert(certificate.expires_at);
        *last = certificate.expires_at.max(*last);
    }
    for (site, last) in last_by_site.into_iter().filter(|(_, last)| *last <= now + days(30)) {
        report.warn("certificates", format_args!("site {site} has none that is valid past {last}; issue it a new one"));
    }
    let active = certificates.iter().filter(|row| CertificateState::of(row, now) == CertificateState::Active).count();
    report.ok("certificates", format_args!("{active} of the sites' certificates are active"));
    Ok(())
}
