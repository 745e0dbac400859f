//! What the import prints. Bad rows are printed as they come, in JSON too, so none is held in memory.

use std::fmt::Display;

use anyhow::ensure;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

use crate::cli::admin_api::printable;
use crate::cli::output;
use crate::import::{Counts, Finding, Reading};

const JSON_START: &str = r#"{"problems":["#;
/// Without a terminal, a line for this many rows stands in for the bar.
const ROWS_PER_NOTE: u64 = 10_000;

pub(super) struct Report {
    progress: ProgressBar,
    json: bool,
    dry_run: bool,
    reading: Option<Reading>,
    has_problems: bool,
    pub(super) counts: Counts,
}

impl Report {
    pub(super) fn new(progress: ProgressBar, json: bool, dry_run: bool) -> Self {
        Self { progress, json, dry_run, reading: None, has_problems: false, counts: Counts::default() }
    }

    fn note(&self, line: impl Display) {
        self.progress.suspend(|| output::note(printable(&line.to_string())));
    }

    /// Says what was recognised, and how each column is read.
    pub(super) fn start(&mut self, reading: Reading) -> anyhow::Result<()> {
        self.note(format_args!("Reading {} in {}.", users(reading.users), reading.format));
        let mut left_out = Vec::new();
        for column in &reading.columns {
            match &column.meaning {
                Some(meaning) => self.note(format_args!("  {:?}: {meaning}", column.name)),
                None => left_out.push(format!("{:?}", column.name)),
            }
        }
        for names in left_out.chunks(8) {
            self.note(format_args!("  left out: {}", names.join(", ")));
        }
        self.progress.set_length(reading.users);
        self.progress.set_style(ProgressStyle::with_template("{wide_bar} {pos} of {len} rows, {eta} left")?);
        self.progress.reset();
        self.reading = Some(reading);
        Ok(())
    }

    pub(super) fn record(&mut self, findings: Vec<Finding>) -> anyhow::Result<()> {
        for Finding { line, cause, is_bad } in findings {
            if !is_bad {
                self.note(format_args!("line {line}: {cause}"));
                continue;
            }
            let (cause, is_first) = (printable(&cause), !std::mem::replace(&mut self.has_problems, true));
            let text = if self.json {
                format!("{}{}", if is_first { JSON_START } else { "," }, json!({"line": line, "cause": cause}))
            } else {
                format!("line {line}: {cause}")
            };
            self.progress.suspend(|| output::print(text))?;
        }
        let rows = self.counts.rows();
        if self.progress.is_hidden() && rows / ROWS_PER_NOTE > self.progress.position() / ROWS_PER_NOTE {
            self.note(format_args!("{rows} of {} rows", self.progress.length().unwrap_or(rows)));
        }
        self.progress.set_position(rows);
        Ok(())
    }

    /// Prints the totals, also of an import that stopped. Fails if it stopped or if any row was bad.
    pub(super) fn finish(self, ended: anyhow::Result<()>) -> anyhow::Result<()> {
        let Counts { created, exists, invalid, .. } = self.counts;
        if self.json {
            let before = if self.has_problems { "" } else { JSON_START };
            let error = json!(ended.as_ref().err().map(|error| format!("{error:#}")));
            let (counts, reading, dry_run) = (serde_json::to_string(&self.counts)?, json!(self.reading), self.dry_run);
            let counts = counts.trim_matches(['{', '}']);
            output::print(format_args!(
                r#"{before}],{counts},"dry_run":{dry_run},"error":{error},"reading":{reading}}}"#
            ))?;
        } else if self.counts.rows() > 0 {
            self.explain_counts();
            let (before, verb) = if self.dry_run { ("Dry run: ", "to create") } else { ("", "created") };
            output::print(format_args!("{before}{created} {verb}, {exists} already there, {invalid} invalid"))?;
        }
        ended?;
        ensure!(invalid == 0, "bad rows: {invalid} of {}; mend them and run the import again", self.counts.rows());
        Ok(())
    }

    fn explain_counts(&self) {
        let Counts { without_password, without_way_in, disabled, weak, .. } = self.counts;
        for (count, what) in [
            (disabled, "whom the old system shut out. A new account of theirs is disabled"),
            (without_password, "without a password. Recovery by e-mail or an invitation lets them in"),
            (without_way_in, "with neither a password nor a verified address. Only an invitation lets them in"),
            (weak, "with a weak hash. It is stored under a key in the HSM, and replaced at the first login"),
        ] {
            if count > 0 {
                self.note(format_args!("The file has {} {what}.", users(count)));
            }
        }
    }
}

fn users(count: u64) -> String {
    format!("{count} user{}", if count == 1 { "" } else { "s" })
}
