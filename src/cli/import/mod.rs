//! `halfkey import`: moves another system's users, with their password hashes, into a site.

mod args;
mod client;
mod report;
mod spool;

#[cfg(test)]
mod tests;

use std::fs::File;
use std::io;
use std::path::Path;

use anyhow::Context;
use indicatif::{ProgressBar, ProgressStyle};

pub(crate) use self::args::ImportArgs;
use self::client::ImportClient;
use self::report::Report;
use self::spool::Spool;
use crate::clock;
use crate::import::{Export, Source};

pub(crate) async fn run(args: ImportArgs) -> anyhow::Result<()> {
    let progress = ProgressBar::no_length().with_style(ProgressStyle::with_template("{spinner} Checking the file")?);
    let mut report = Report::new(progress.clone(), args.json, args.dry_run);
    let ended = import(&args, &progress, &mut report).await;
    progress.finish_and_clear();
    report.finish(ended)
}

async fn import(args: &ImportArgs, progress: &ProgressBar, report: &mut Report) -> anyhow::Result<()> {
    let (client, options) = (ImportClient::new(args, progress.clone())?, args.options()?);
    let name = || format!("cannot import {}", args.file.display());
    let source = open(&args.file).with_context(name)?;
    progress.enable_steady_tick(std::time::Duration::from_millis(200));
    let export = Export::survey(source, options, clock::now()).with_context(name)?;
    report.start(export.reading())?;
    let mut batches = export.batches();
    while let Some(batch) = batches.recv().await {
        let batch = batch.with_context(name)?;
        let line = batch.first_line();
        let stopped = || format!("stopped at line {line} (it is safe to run the import again)");
        let results = client.import(&batch.users(), report.counts.created).await.with_context(stopped)?;
        let findings = report.counts.add(batch, results).with_context(stopped)?;
        report.record(findings)?;
    }
    Ok(())
}

fn open(path: &Path) -> io::Result<Box<dyn Source>> {
    if path.as_os_str() == "-" {
        return Ok(Box::new(Spool::new(io::stdin())?));
    }
    let file = File::open(path)?;
    Ok(if file.metadata()?.is_file() { Box::new(file) } else { Box::new(Spool::new(file)?) })
}
