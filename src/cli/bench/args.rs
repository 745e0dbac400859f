//! The options of `halfkey bench`.

use std::path::PathBuf;

use clap::value_parser;

use crate::hsm::Backend;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Measure {
    Keyring,
    Sessions,
    Passwords,
    Rotation,
}

#[derive(clap::Args)]
pub(crate) struct BenchArgs {
    /// Accounts in all, shared evenly among the sites
    #[arg(long, default_value_t = 10_000, value_parser = value_parser!(u32).range(1..=100_000_000))]
    pub(super) accounts: u32,
    #[arg(long, default_value_t = 1, value_parser = value_parser!(u32).range(1..=1000))]
    pub(super) sites: u32,
    /// Secret keys in each site's array
    #[arg(long, default_value_t = 12, value_parser = value_parser!(u32).range(1..=12))]
    pub(super) keys: u32,
    /// How long the broker and its floor are each timed, for each measure
    #[arg(long, default_value_t = 12, value_parser = value_parser!(u32).range(1..=3600))]
    pub(super) seconds: u32,
    /// Calls in flight at once
    #[arg(long, default_value_t = 384, value_parser = value_parser!(u32).range(1..=1000))]
    pub(super) connections: u32,
    /// What to measure, with commas between [default: all]
    #[arg(long, value_enum, value_delimiter = ',')]
    pub(super) only: Vec<Measure>,
    /// Instead, log in for this many minutes, with sessions of one minute, and report memory and table sizes after each
    #[arg(long, value_name = "MINUTES", conflicts_with = "only", value_parser = value_parser!(u32).range(1..=1440))]
    pub(super) soak: Option<u32>,
    /// `softhsm` or `software`
    #[arg(long, value_enum, default_value = "softhsm", hide_possible_values = true)]
    pub(super) hsm: Backend,
    /// An empty PostgreSQL database, which is left full of scratch data [default: SQLite]
    #[arg(long, value_name = "URL")]
    pub(super) database: Option<String>,
    /// Where the scratch folder goes. Its disk decides what a commit costs
    #[arg(long, value_name = "D", default_value = ".")]
    pub(super) dir: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    pub(super) json: bool,
}
