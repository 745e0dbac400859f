//! `halfkey site-file`: all that a site's server needs, in one file. The key is made here, and never sent.

use std::io::ErrorKind::NotFound;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use serde::{Deserialize, Serialize};
use serde_json::json;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::admin_api::{AdminArgs, accepted, send};
use super::output;
use crate::protocol::Origin;
use crate::protocol::time::Timestamp;
use crate::{files, pki};

#[derive(clap::Args)]
pub(super) struct SiteFileArgs {
    /// The site's id
    #[arg(long, value_name = "ID")]
    site: Uuid,
    #[command(flatten)]
    admin: AdminArgs,
    /// Where to write it. An earlier file of the same site is replaced in one step
    #[arg(long, value_name = "FILE", default_value = "halfkey-site.json")]
    to: PathBuf,
    /// How long the certificate lasts, from 1 to 825
    #[arg(long, value_name = "DAYS", default_value_t = 365)]
    lifetime_days: u32,
    /// Let it replace users' keys and passwords. Whoever then holds the file can take over any account
    #[arg(long)]
    may_reenrol: bool,
}

#[derive(Serialize)]
struct SiteFile<'a> {
    site_id: Uuid,
    login_url: Origin,
    sites_url: Origin,
    /// Without it, a site trusts its system's roots.
    #[serde(skip_serializing_if = "Option::is_none")]
    ca: Option<String>,
    certificate: String,
    key: &'a str,
}

#[derive(Deserialize)]
struct Earlier {
    site_id: Uuid,
}

#[derive(Deserialize)]
struct Urls {
    login: Origin,
    sites: Origin,
}

#[derive(Deserialize)]
struct Authority {
    certificate: String,
    certifies_site_api: bool,
}

#[derive(Deserialize)]
struct Issued {
    certificate: String,
    expires_at: Timestamp,
}

pub(super) async fn run(args: SiteFileArgs) -> anyhow::Result<()> {
    let (http, url, to) = (args.admin.client()?, &args.admin.admin_url, args.to.display());
    let is_renewal = holds_this_site(&args.to, args.site)?;
    // The room is taken first, so that no certificate is issued for a key that cannot be saved.
    let mut file = files::Replacement::begin(&args.to).with_context(|| format!("cannot write {to}"))?;
    file.reserve(8 * 1024).with_context(|| format!("cannot write {to}"))?;

    let urls: Urls = accepted(send(http.get(format!("{url}/v1/urls"))).await?).await?;
    let authority: Authority = accepted(send(http.get(format!("{url}/v1/ca"))).await?).await?;
    let (key, csr) = pki::new_client_key()?;
    let request = json!({ "csr": csr, "lifetime_days": args.lifetime_days, "may_reenrol": args.may_reenrol });
    let issue = http.post(format!("{url}/v1/sites/{}/certificates", args.site)).json(&request);
    let Issued { certificate, expires_at } = accepted(send(issue).await?).await?;

    let ca = authority.certifies_site_api.then_some(authority.certificate);
    let contents =
        SiteFile { site_id: args.site, login_url: urls.login, sites_url: urls.sites, ca, certificate, key: &key };
    let mut text = Zeroizing::new(serde_json::to_vec_pretty(&contents)?);
    text.push(b'\n');
    file.finish(&text).with_context(|| format!("cannot write {to}"))?;
    let next = if is_renewal { "Once every server has it, revoke the earlier certificate." } else { "Keep it secret." };
    output::note(format_args!("Wrote {to}, whose certificate ends on {}. {next}", expires_at.date_time().date()));
    Ok(())
}

/// Whether the file exists. Anything else there may be the only copy of a key, so it is not overwritten.
fn holds_this_site(path: &Path, site: Uuid) -> anyhow::Result<bool> {
    let text = match files::read_text(path) {
        Err(cause) if cause.kind() == NotFound => return Ok(false),
        read => read.with_context(|| format!("cannot read {}", path.display()))?,
    };
    let is_same = serde_json::from_str(&text).is_ok_and(|earlier: Earlier| earlier.site_id == site);
    ensure!(is_same, "{} is not this site's file; move it away, or choose another with --to", path.display());
    Ok(true)
}
