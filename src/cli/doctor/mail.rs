//! The mail server, and the mail that waits for it.

use anyhow::anyhow;

use super::Report;
use crate::config::Config;
use crate::mail::{MailServer, Route};
use crate::protocol::policy::{AskEmail, Recovery};
use crate::store::{Paging, Reach, Site, Store};

pub(super) const TOPIC: &str = "mail";
const MOST_COUNTED: u32 = 200;

/// Connects and logs in, and sends nothing.
pub(super) async fn check_server(config: &Config, report: &Report) -> anyhow::Result<()> {
    let Some(mail) = &config.mail else { return Ok(()) };
    let Route::Smtp { url, .. } = &mail.route else { return Ok(()) };
    let server = MailServer::new(mail)?;
    server.check().await.map_err(|failure| {
        anyhow!(
            "cannot use {url:?}: {}; check mail.url, and mail.ca_file for a private CA. Mail waits meanwhile",
            failure.detail
        )
    })?;
    report
        .ok(TOPIC, format_args!("{url:?} lets the broker in; the console can send a test mail from {}", server.from()));
    Ok(())
}

pub(super) async fn check_outbox(config: &Config, store: &Store, report: &Report) -> anyhow::Result<()> {
    let wants_mail = |site: &&Site| site.policy.email != AskEmail::Off || site.policy.recovery != Recovery::Off;
    let sites = store.sites(Reach::EveryTenant).all().await?.iter().filter(wants_mail).count();
    if config.mail.is_none() && sites > 0 {
        report.warn(
            TOPIC,
            format_args!("{sites} site(s) have email or recovery on, which do nothing until mail.url is set"),
        );
    }
    let failing = store.outbox(Reach::EveryTenant).mails(true, Paging { after: None, limit: MOST_COUNTED }).await?;
    if !failing.items.is_empty() {
        let (count, more) = (failing.items.len(), if failing.next.is_some() { " or more" } else { "" });
        report.warn(TOPIC, format_args!("{count}{more} mail(s) could not be sent; the console's Mail page says why"));
    }
    Ok(())
}
