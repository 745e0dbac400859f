//! What the import prints. Bad rows are printed as they come, in JSON too, so none is held in memory.

use std::fmt::Display;

use anyhow::ensure;
use indicatif::ProgressBar;
use serde_json::json;

use super::client::Outcome;
use crate::cli::admin_api::printable;
use crate::cli::output;

const JSON_START: &str = r#"{"problems":["#;

pub(super) struct Report {
    progress: ProgressBar,
    json: bool,
    dry_run: bool,
    created: u64,
    exists: u64,
    invalid: u64,
}

impl Report {
    pub(super) fn new(progress: ProgressBar, json: bool, dry_run: bool) -> Self {
        Self { progress, json, dry_run, created: 0, exists: 0, invalid: 0 }
    }

    pub(super) fn note(&self, line: impl Display) {
        self.progress.suspend(|| output::note(line));
    }

    pub(super) fn record(&mut self, line: u64, outcome: Outcome) -> anyhow::Result<()> {
        match outcome {
            Outcome::Created => self.created += 1,
            Outcome::Exists => self.exists += 1,
            Outcome::Invalid { detail } => {
                let cause = printable(detail.as_deref().unwrap_or("the broker refused the row"));
                let text = if self.json {
                    let before = if self.invalid == 0 { JSON_START } else { "," };
                    format!("{before}{}", json!({"line": line, "cause": cause}))
                } else {
                    format!("line {line}: {cause}")
                };
                self.progress.suspend(|| output::print(text))?;
                self.invalid += 1;
            }
        }
        self.progress.set_message(format!("{} rows", self.rows()));
        Ok(())
    }

    /// Prints the totals, also of an import that stopped. Fails if it stopped or if any row was bad.
    pub(super) fn finish(self, ended: anyhow::Result<()>) -> anyhow::Result<()> {
        let Self { created, exists, invalid, dry_run, .. } = self;
        if self.json {
            let before = if invalid == 0 { JSON_START } else { "" };
            let error = json!(ended.as_ref().err().map(|error| format!("{error:#}")));
            let counts = format!(r#""created":{created},"exists":{exists},"invalid":{invalid}"#);
            output::print(format_args!(r#"{before}],{counts},"dry_run":{dry_run},"error":{error}}}"#))?;
        } else if self.rows() > 0 {
            let (before, verb) = if dry_run { ("Dry run: ", "to create") } else { ("", "created") };
            output::print(format_args!("{before}{created} {verb}, {exists} already there, {invalid} invalid"))?;
        }
        ended?;
        ensure!(invalid == 0, "bad rows: {invalid} of {}; mend them and run the import again", self.rows());
        Ok(())
    }

    fn rows(&self) -> u64 {
        self.created + self.exists + self.invalid
    }
}
