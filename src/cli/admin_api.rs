//! How a command reaches a running broker's admin API.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, anyhow, bail, ensure};
use reqwest::header::{AUTHORIZATION, HeaderMap, HeaderValue};
use reqwest::{Certificate, RequestBuilder, Response, StatusCode, redirect};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use zeroize::Zeroizing;

use crate::files;
use crate::protocol::Origin;

const CONNECT_DEADLINE: Duration = Duration::from_secs(10);
/// A batch of an import takes an HSM call per account, and some HSMs are slow.
const DEADLINE: Duration = Duration::from_secs(300);
const MAX_REPLY_BYTES: usize = 1024 * 1024;

#[derive(clap::Args)]
pub(super) struct AdminArgs {
    /// The broker's admin URL, such as http://localhost:8401
    #[arg(long, value_name = "URL")]
    pub(super) admin_url: Origin,
    /// A file with an admin token [default: the environment's HALFKEY_TOKEN]
    #[arg(long, value_name = "FILE")]
    token_file: Option<PathBuf>,
    /// Trust only the CA certificates in this PEM file
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
}

impl AdminArgs {
    /// A client that sends the token with every request.
    pub(super) fn client(&self) -> anyhow::Result<reqwest::Client> {
        let token = self.token()?;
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
        if !self.admin_url.is_https() {
            // A proxy would carry the token off this host in the clear.
            builder = builder.no_proxy().tls_certs_only([]);
        }
        if let Some(path) = &self.ca_file {
            let pem = files::read_text(path).with_context(|| format!("cannot read {}", path.display()))?;
            let roots = Certificate::from_pem_bundle(pem.as_bytes()).unwrap_or_default();
            ensure!(!roots.is_empty(), "{} holds no PEM certificate", path.display());
            builder = builder.tls_certs_only(roots);
        }
        builder.build().context("cannot set up TLS")
    }

    fn token(&self) -> anyhow::Result<Zeroizing<String>> {
        match (&self.token_file, std::env::var("HALFKEY_TOKEN")) {
            (Some(path), _) => files::read_secret(path).with_context(|| format!("cannot read {}", path.display())),
            (None, Ok(token)) => Ok(Zeroizing::new(token)),
            (None, Err(_)) => bail!("an admin token is needed: pass --token-file, or set HALFKEY_TOKEN"),
        }
    }
}

pub(super) async fn send(request: RequestBuilder) -> anyhow::Result<Response> {
    request.send().await.context("the broker did not answer; check --admin-url and --ca-file")
}

#[derive(Deserialize)]
struct Problem {
    detail: String,
}

/// The body of a success. A refusal is an error that says what to check.
pub(super) async fn accepted<T: DeserializeOwned>(response: Response) -> anyhow::Result<T> {
    let status = response.status();
    if status.is_success() {
        return read(response).await.context("the reply is not Halfkey's; check --admin-url");
    }
    let detail =
        read(response).await.map(|Problem { detail }| format!(": {}", printable(detail.trim_end_matches('.'))));
    Err(anyhow!("the broker replied {status}{}{}", detail.unwrap_or_default(), cure(status)))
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
