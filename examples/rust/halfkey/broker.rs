//! Calls to the site API, with the certificate that is in the site file now.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use reqwest::header::{HeaderValue, RETRY_AFTER};
use reqwest::{Certificate, Client, Identity, Method, StatusCode, redirect};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::replies::Away;

const CHECK: Duration = Duration::from_secs(5);
pub const RELAY: Duration = Duration::from_secs(25);
const SECOND: Duration = Duration::from_secs(1);

#[derive(Deserialize)]
pub struct SiteFile {
    pub site_id: String,
    pub login_url: String,
    sites_url: String,
    ca: Option<String>,
    certificate: String,
    key: String,
}

pub struct Answer {
    pub status: StatusCode,
    pub wait: Option<HeaderValue>,
    pub body: Value,
}

struct State {
    text: String,
    file: Arc<SiteFile>,
    client: Client,
    read_at: Instant,
    logged_at: Option<Instant>,
}

pub struct Broker {
    path: PathBuf,
    state: Mutex<State>,
}

fn connect(text: &str) -> anyhow::Result<(Arc<SiteFile>, Client)> {
    // The parser's own message may quote the key.
    let file: SiteFile =
        serde_json::from_str(text.trim_start_matches('\u{feff}')).ok().context("it is no site file")?;
    let identity = Identity::from_pem(format!("{}\n{}", file.certificate, file.key).as_bytes())?;
    let mut builder =
        Client::builder().identity(identity).no_proxy().https_only(true).redirect(redirect::Policy::none());
    if let Some(ca) = &file.ca {
        builder = builder.tls_certs_only(Certificate::from_pem_bundle(ca.as_bytes())?);
    }
    Ok((Arc::new(file), builder.pool_idle_timeout(CHECK).build()?))
}

impl Broker {
    pub fn open(path: PathBuf) -> anyhow::Result<Self> {
        let cure = || format!("cannot use {}; get it from the console or `halfkey site-file`", path.display());
        let text = std::fs::read_to_string(&path).with_context(cure)?;
        let (file, client) = connect(&text).with_context(cure)?;
        let state = State { text, file, client, read_at: Instant::now(), logged_at: None };
        Ok(Self { path, state: Mutex::new(state) })
    }

    /// The file is read again at most once a second. One that is unusable leaves the earlier one in use.
    fn state(&self) -> MutexGuard<'_, State> {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        if state.read_at.elapsed() > SECOND {
            state.read_at = Instant::now();
            if let Some(text) = std::fs::read_to_string(&self.path).ok().filter(|text| *text != state.text) {
                match connect(&text) {
                    Ok((file, client)) if file.site_id == state.file.site_id => {
                        (state.file, state.client) = (file, client)
                    }
                    Ok(_) => eprintln!("halfkey: {} is now another site's, and is ignored", self.path.display()),
                    Err(cause) => eprintln!("halfkey: the new {} is ignored: {cause:#}", self.path.display()),
                }
                state.text = text;
            }
        }
        state
    }

    pub fn file(&self) -> Arc<SiteFile> {
        Arc::clone(&self.state().file)
    }

    /// A call with a body is a POST. A refusal of the request is an answer, and a refusal of the certificate is not.
    pub async fn call(&self, path: &str, body: Option<Value>, patience: Duration) -> Result<Answer, Away> {
        self.try_call(path, body, patience).await.map_err(|cause| self.away(&format!("{cause:#}")))
    }

    /// The body of a success. `session_invalid` gives `None`, and any other refusal is a failure.
    pub async fn check<T: DeserializeOwned>(&self, path: &str, body: Option<Value>) -> Result<Option<T>, Away> {
        let Answer { status, body, .. } = self.call(path, body, CHECK).await?;
        match status {
            StatusCode::UNAUTHORIZED => Ok(None),
            _ if status.is_success() => T::deserialize(body).map(Some).map_err(|_| self.away("it is not Halfkey")),
            _ => Err(self.away(&format!("it answers {status}; see its log"))),
        }
    }

    /// Logs the cause, at most once a minute.
    fn away(&self, cause: &str) -> Away {
        let mut state = self.state();
        if state.logged_at.is_none_or(|at| at.elapsed() > 60 * SECOND) {
            state.logged_at = Some(Instant::now());
            eprintln!("halfkey: cannot use the broker at {}: {cause}", state.file.sites_url);
        }
        Away
    }

    async fn try_call(&self, path: &str, body: Option<Value>, patience: Duration) -> anyhow::Result<Answer> {
        let method = if body.is_some() { Method::POST } else { Method::GET };
        let mut request = {
            let state = self.state();
            state.client.request(method, format!("{}{path}", state.file.sites_url)).timeout(patience)
        };
        if let Some(body) = body {
            request = request.json(&body);
        }
        let reply = request.send().await?;
        let (status, wait) = (reply.status(), reply.headers().get(RETRY_AFTER).cloned());
        let bytes = reply.bytes().await?;
        let body = if bytes.is_empty() && status.is_success() { Value::Null } else { serde_json::from_slice(&bytes)? };
        let is_refused = body.get("code").is_some_and(|code| code == "unauthenticated");
        ensure!(!is_refused, "it refuses the certificate; renew the site file");
        Ok(Answer { status, wait, body })
    }
}
