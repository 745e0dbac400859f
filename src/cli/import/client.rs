//! The admin API's `password-imports` call.

use std::time::Duration;

use anyhow::{Context, bail, ensure};
use indicatif::ProgressBar;
use reqwest::header::{AUTHORIZATION, HeaderMap, HeaderValue, RETRY_AFTER};
use reqwest::{Certificate, Response, StatusCode, redirect};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use zeroize::Zeroizing;

use super::ImportArgs;
use super::reader::Account;
use crate::files;

const TRIES: u32 = 10;
const MAX_WAIT_SECONDS: u64 = 600;
const CONNECT_DEADLINE: Duration = Duration::from_secs(10);
/// A batch takes an HSM call per account, and some HSMs are slow.
const DEADLINE: Duration = Duration::from_secs(300);
const MAX_REPLY_BYTES: usize = 1024 * 1024;

#[derive(Deserialize)]
#[serde(tag = "outcome", rename_all = "lowercase")]
pub(super) enum Outcome {
    Created,
    Exists,
    Invalid { detail: Option<String> },
}

#[derive(Deserialize)]
struct Reply {
    results: Vec<Outcome>,
}

#[derive(Deserialize)]
struct Problem {
    detail: String,
}

pub(super) struct ImportClient {
    http: reqwest::Client,
    url: String,
    dry_run: bool,
    progress: ProgressBar,
}

impl ImportClient {
    pub(super) fn new(args: &ImportArgs, token: &str, progress: ProgressBar) -> anyhow::Result<Self> {
        let token = token.trim();
        ensure!(
            !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_graphic()),
            "the admin token must be one word; give the token and nothing else"
        );
        let mut bearer = HeaderValue::from_str(&Zeroizing::new(format!("Bearer {token}")))?;
        bearer.set_sensitive(true);
        let mut builder = reqwest::Client::builder()
            .default_headers(HeaderMap::from_iter([(AUTHORIZATION, bearer)]))
            .redirect(redirect::Policy::none())
            .connect_timeout(CONNECT_DEADLINE)
            .timeout(DEADLINE);
        if !args.admin_url.is_https() {
            // A proxy would carry the token and the hashes off this host in the clear.
            builder = builder.no_proxy().tls_certs_only([]);
        }
        if let Some(path) = &args.ca_file {
            let pem = files::read_text(path).with_context(|| format!("cannot read {}", path.display()))?;
            let roots = Certificate::from_pem_bundle(pem.as_bytes()).unwrap_or_default();
            ensure!(!roots.is_empty(), "{} holds no PEM certificate", path.display());
            builder = builder.tls_certs_only(roots);
        }
        let url = format!("{}/v1/sites/{}/password-imports", args.admin_url, args.site);
        Ok(Self { http: builder.build().context("cannot set up TLS")?, url, dry_run: args.dry_run, progress })
    }

    /// One outcome per account, in order. The broker leaves existing accounts alone, so a retry is safe.
    pub(super) async fn import(&self, accounts: &[&Account]) -> anyhow::Result<Vec<Outcome>> {
        if accounts.is_empty() {
            return Ok(Vec::new());
        }
        let body = json!({"accounts": accounts, "dry_run": self.dry_run});
        let mut tries = 1;
        loop {
            let sent = self.http.post(&self.url).json(&body).send().await;
            let response = sent.context("the broker did not answer; check --admin-url and --ca-file")?;
            match response.status() {
                StatusCode::OK => {
                    let reply: Reply = read(response).await.context("the reply is not Halfkey's; check --admin-url")?;
                    let (answered, sent) = (reply.results.len(), accounts.len());
                    ensure!(answered == sent, "the broker answered for {answered} of {sent} rows");
                    return Ok(reply.results);
                }
                StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE if tries < TRIES => {
                    let seconds = wait_seconds(response.headers(), tries);
                    let busy = format_args!("The broker is busy; trying again in {seconds} s.");
                    self.progress.suspend(|| crate::cli::output::note(busy));
                    tokio::time::sleep(Duration::from_secs(seconds)).await;
                    tries += 1;
                }
                status => {
                    let detail = read(response).await.map(|Problem { detail }| format!(": {}", printable(&detail)));
                    bail!("the broker replied {status}{}{}", detail.unwrap_or_default(), cure(status));
                }
            }
        }
    }
}

/// `Retry-After` in seconds, which is how the broker writes it; else a wait that doubles.
pub(super) fn wait_seconds(headers: &HeaderMap, tries: u32) -> u64 {
    let asked = headers.get(RETRY_AFTER).and_then(|value| value.to_str().ok()?.parse().ok());
    asked.unwrap_or(1 << (tries - 1).min(5)).min(MAX_WAIT_SECONDS)
}

fn cure(status: StatusCode) -> &'static str {
    match status.as_u16() {
        401 | 403 => "; check the admin token",
        404 => "; check --site, and that --admin-url is the admin listener's",
        300..=399 | 405 => "; check --admin-url",
        _ => "",
    }
}

async fn read<T: DeserializeOwned>(mut response: Response) -> anyhow::Result<T> {
    let mut body = Vec::new();
    while let Some(chunk) = response.chunk().await? {
        ensure!(body.len() + chunk.len() <= MAX_REPLY_BYTES, "it is over {MAX_REPLY_BYTES} bytes");
        body.extend_from_slice(&chunk);
    }
    serde_json::from_slice(&body).ok().context("it is not the expected JSON")
}

/// Text from the network, cut short and without the characters that steer a terminal.
pub(super) fn printable(text: &str) -> String {
    text.chars().take(500).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
