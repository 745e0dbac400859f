//! The server's log, on standard error.

use std::io::{self, IsTerminal};

use anyhow::Context;
use tracing_subscriber::EnvFilter;

use crate::config::{Log, LogFormat};

/// At their lower levels these libraries log queries with their values, and request headers.
/// cryptoki logs an error for each mechanism that it has no name for; real faults are returned.
/// sqlx quotes the parameters and the lines of `.pgpass` that it cannot use, passwords included.
const QUIET: &str = "sqlx=warn,sea_orm=warn,sea_orm_migration=warn,poem=warn,hyper=warn,hyper_util=warn,h2=warn,\
                     rustls=error,reqwest=warn,cryptoki=off,sqlx_postgres::options=off";

pub(super) fn start(log: &Log) -> anyhow::Result<()> {
    let filter = EnvFilter::try_new(format!("{},{QUIET}", log.level)).context("log.level")?;
    let logger = tracing_subscriber::fmt().with_env_filter(filter).with_writer(io::stderr).log_internal_errors(false);
    match log.format {
        LogFormat::Text => logger.with_ansi(io::stderr().is_terminal()).with_target(false).try_init(),
        LogFormat::Json => logger.json().flatten_event(true).with_span_list(false).try_init(),
    }
    .map_err(|cause| anyhow::anyhow!("cannot start the log: {cause}"))
}
