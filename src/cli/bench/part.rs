//! The parts of the benchmark that run in processes of their own, inside its scratch installation.

use std::path::PathBuf;

use anyhow::ensure;
use serde_json::json;
use uuid::Uuid;

use crate::broker::{self, Broker, Clock};
use crate::cli::{init, output};
use crate::config::Config;
use crate::http::floor;

/// Only a folder with this file is the benchmark's to fill with accounts that share a key.
pub(super) const MARKER: &str = "benchmark";

#[derive(clap::Args)]
pub(in crate::cli) struct PartArgs {
    #[arg(long)]
    dir: PathBuf,
    #[command(subcommand)]
    part: Part,
}

#[derive(clap::Subcommand)]
enum Part {
    Seed { accounts: u32 },
    Floor { site: Uuid },
    Tables,
}

pub(in crate::cli) async fn run_part(args: PartArgs) -> anyhow::Result<()> {
    ensure!(args.dir.join(MARKER).exists(), "this is not a benchmark's folder; run `halfkey bench`");
    let config = Config::load(&args.dir.join(init::CONFIG))?;
    match args.part {
        Part::Seed { accounts } => {
            let broker = Broker::open(&config, Clock::SYSTEM).await?;
            let outcome = broker.bench.copy_first_accounts(accounts).await;
            broker.close().await;
            Ok(outcome?)
        }
        Part::Floor { site } => {
            let broker = Broker::open(&config, Clock::SYSTEM).await?;
            floor::serve(&config, broker.bench.bare_check(site).await?).await
        }
        Part::Tables => output::print(json!(crate::store::purged_table_sizes(&broker::connect(&config).await?).await?)),
    }
}
