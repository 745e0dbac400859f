//! The admin API's `password-imports` call.

use std::time::Duration;

use indicatif::ProgressBar;
use reqwest::StatusCode;
use reqwest::header::{HeaderMap, RETRY_AFTER};
use serde::Deserialize;
use serde_json::json;

use super::ImportArgs;
use crate::cli::admin_api::{accepted, send};
use crate::import::{Outcome, User};

const TRIES: u32 = 10;
const MAX_WAIT_SECONDS: u64 = 600;

#[derive(Deserialize)]
struct RowResult {
    outcome: Outcome,
    detail: Option<String>,
}

#[derive(Deserialize)]
struct Reply {
    results: Vec<RowResult>,
}

pub(super) struct ImportClient {
    http: reqwest::Client,
    url: String,
    dry_run: bool,
    progress: ProgressBar,
}

impl ImportClient {
    pub(super) fn new(args: &ImportArgs, progress: ProgressBar) -> anyhow::Result<Self> {
        let url = format!("{}/v1/sites/{}/password-imports", args.admin.admin_url, args.site);
        Ok(Self { http: args.admin.client()?, url, dry_run: args.dry_run, progress })
    }

    /// One outcome per account, in order. The broker leaves existing accounts alone, so a retry is safe.
    /// `earlier` is how many the run has created so far, or would have.
    pub(super) async fn import(
        &self,
        accounts: &[&User],
        earlier: u64,
    ) -> anyhow::Result<Vec<(Outcome, Option<String>)>> {
        if accounts.is_empty() {
            return Ok(Vec::new());
        }
        let body = if self.dry_run {
            json!({"accounts": accounts, "dry_run": true, "planned": earlier})
        } else {
            json!({"accounts": accounts, "dry_run": false})
        };
        let mut tries = 1;
        loop {
            let response = send(self.http.post(&self.url).json(&body)).await?;
            match response.status() {
                StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE if tries < TRIES => {
                    let seconds = wait_seconds(response.headers(), tries);
                    let busy = format_args!("The broker is busy; trying again in {seconds} s.");
                    self.progress.suspend(|| crate::cli::output::note(busy));
                    tokio::time::sleep(Duration::from_secs(seconds)).await;
                    tries += 1;
                }
                _ => {
                    let reply: Reply = accepted(response).await?;
                    return Ok(reply.results.into_iter().map(|it| (it.outcome, it.detail)).collect());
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
