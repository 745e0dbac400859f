//! The options of `halfkey import`.

use std::path::PathBuf;

use anyhow::Context;
use encoding_rs::Encoding;
use uuid::Uuid;

use super::columns::Columns;
use crate::cli::admin_api::AdminArgs;

#[derive(clap::Args)]
pub(crate) struct ImportArgs {
    /// CSV with a header, or JSON Lines, with `username` and `password_hash`; `-` reads standard input
    pub(super) file: PathBuf,
    /// The id of the site that gets the accounts
    #[arg(long, value_name = "ID")]
    pub(super) site: Uuid,
    #[command(flatten)]
    pub(super) admin: AdminArgs,
    /// Check every row, and create nothing
    #[arg(long)]
    pub(super) dry_run: bool,
    /// Print the result as one JSON object
    #[arg(long)]
    pub(super) json: bool,
    /// The encoding of a file that is neither UTF-8 nor UTF-16, such as windows-1252
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub(super) encoding: Option<&'static Encoding>,
    #[command(flatten)]
    pub(super) columns: Columns,
}

fn encoding(label: &str) -> anyhow::Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).context("use a name such as windows-1252 or shift_jis")
}
