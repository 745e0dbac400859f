//! The command line: one module per command.

mod admin_api;
mod backup;
mod bench;
mod client;
mod demo;
mod doctor;
pub(crate) mod import;
mod init;
mod keyring;
mod logging;
mod openapi;
mod output;
mod recover;
mod serve;
mod server_certificate;
mod site_file;

use std::process::ExitCode;

use anyhow::Context;
use clap::{Parser, Subcommand};

use crate::hsm::HsmError;

/// sysexits' `EX_NOPERM`. It tells a service manager not to start the broker again with the same PIN.
const PIN_REJECTED: u8 = 77;

#[derive(Parser)]
#[command(name = "halfkey", version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Set up and run everything with a sample tenant and site
    Demo(demo::DemoArgs),
    /// Write the config, the database, the CA and the first operator token
    Init(init::InitArgs),
    /// Migrate the database and serve
    Serve(serve::ServeArgs),
    /// Check the config, database, HSM and certificates, and say what to do about each fault
    Doctor(doctor::DoctorArgs),
    /// Write one archive of the database, the keys and the settings, while the broker serves
    Backup(backup::BackupArgs),
    /// Set an installation up from such an archive, in an empty directory
    Restore(backup::RestoreArgs),
    /// Let a locked-out operator back in, with a one-time link or a new token
    Recover(recover::RecoverArgs),
    /// Print the OpenAPI specifications
    Openapi(openapi::OpenapiArgs),
    /// Keep your keys, and enrol and log in with them
    Keyring(keyring::KeyringArgs),
    /// Write the file with which a site's server reaches the broker, or renew it
    SiteFile(site_file::SiteFileArgs),
    /// Import users and their password hashes from CSV or JSON Lines
    Import(import::ImportArgs),
    /// Measure a scratch broker on this machine, against the least that its work could cost
    Bench(bench::BenchArgs),
    #[command(hide = true)]
    BenchPart(bench::PartArgs),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    let runtime = tokio::runtime::Runtime::new().context("cannot start the async runtime");
    match runtime.and_then(|runtime| runtime.block_on(run(command))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            output::note(format_args!("halfkey: {error:#}"));
            match error.downcast_ref() {
                Some(HsmError::PinRejected(_)) => PIN_REJECTED.into(),
                _ => ExitCode::FAILURE,
            }
        }
    }
}

async fn run(command: Command) -> anyhow::Result<()> {
    match command {
        Command::Demo(args) => demo::run(args).await,
        Command::Init(args) => init::run(args).await,
        Command::Serve(args) => serve::run(args).await,
        Command::Doctor(args) => doctor::run(args).await,
        Command::Backup(args) => backup::back_up(args).await,
        Command::Restore(args) => backup::restore(args).await,
        Command::Recover(args) => recover::run(args).await,
        Command::Openapi(args) => openapi::run(args),
        Command::Keyring(args) => keyring::run(args).await,
        Command::SiteFile(args) => site_file::run(args).await,
        Command::Import(args) => import::run(args).await,
        Command::Bench(args) => bench::run(args).await,
        Command::BenchPart(args) => bench::run_part(args).await,
    }
}
