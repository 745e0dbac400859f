//! `halfkey import`: moves another system's users, with their password hashes, into a site.

mod args;
mod client;
mod columns;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) mod fuzz;
mod lines;
mod reader;
mod report;
mod table;

#[cfg(test)]
mod reader_tests;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, Read};

use anyhow::{Context, ensure};
use indicatif::{ProgressBar, ProgressStyle};

pub(crate) use self::args::ImportArgs;
use self::client::{ImportClient, Outcome};
use self::reader::{REMEMBERED_NAMES, Reader, Row};
use self::report::Report;

const MAX_BATCH_ROWS: usize = 200;
/// The API's 64 KiB, less room for what surrounds the accounts.
const MAX_BATCH_BYTES: usize = 63 * 1024;

pub(crate) async fn run(args: ImportArgs) -> anyhow::Result<()> {
    let progress = ProgressBar::no_length().with_style(ProgressStyle::with_template("{spinner} {bytes} {msg}")?);
    let mut report = Report::new(progress.clone(), args.json, args.dry_run);
    let ended = import(&args, &progress, &mut report).await;
    progress.finish_and_clear();
    report.finish(ended)
}

async fn import(args: &ImportArgs, progress: &ProgressBar, report: &mut Report) -> anyhow::Result<()> {
    let client = ImportClient::new(args, progress.clone())?;
    let name = || format!("cannot import {}", args.file.display());
    let input = progress.wrap_read(open(args, progress).with_context(name)?);
    let mut reader = Reader::new(input, args.encoding, args.columns.clone()).with_context(name)?;
    // Bad rows wait in the batch too, so that the report is in the file's order.
    let (mut batch, mut bytes, mut rows) = (Vec::new(), 0, 0_u64);
    while let Some(row) = reader.next_row().with_context(name)? {
        let size =
            row.account.as_ref().map_or(Ok(0), |account| serde_json::to_vec(account).map(|json| json.len() + 1))?;
        if batch.len() == MAX_BATCH_ROWS || bytes + size > MAX_BATCH_BYTES {
            send(&client, std::mem::take(&mut batch), report).await?;
            bytes = 0;
        }
        if let Some(source) = reader.take_source() {
            report.note(source);
        }
        batch.push(row);
        bytes += size;
        rows += 1;
    }
    ensure!(rows > 0, "{}: it has a header but no rows", name());
    if reader.forgot_names() {
        report.note(format_args!("Only the first {REMEMBERED_NAMES} user names were checked for repeats."));
    }
    send(&client, batch, report).await
}

async fn send(client: &ImportClient, batch: Vec<Row>, report: &mut Report) -> anyhow::Result<()> {
    let accounts: Vec<_> = batch.iter().filter_map(|row| row.account.as_ref().ok()).collect();
    let first = batch.first().map_or(1, |row| row.line);
    let stopped = || format!("stopped at line {first} (it is safe to run the import again)");
    let mut outcomes = client.import(&accounts).await.with_context(stopped)?.into_iter();
    for Row { line, account } in batch {
        let outcome = match account {
            Ok(_) => outcomes.next().context("the broker left a row unanswered").with_context(stopped)?,
            Err(cause) => Outcome::Invalid { detail: Some(cause) },
        };
        report.record(line, outcome)?;
    }
    Ok(())
}

fn open(args: &ImportArgs, progress: &ProgressBar) -> anyhow::Result<Box<dyn Read>> {
    if args.file.as_os_str() == "-" {
        return Ok(Box::new(io::stdin()));
    }
    let file = File::open(&args.file)?;
    let metadata = file.metadata()?;
    if metadata.is_file() {
        progress.set_length(metadata.len());
        progress.set_style(ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left  {msg}")?);
    }
    Ok(Box::new(file))
}
