//! The URLs that people bring, against PostgreSQL and PgBouncer.

mod pgbouncer;
mod tls;
mod urls;

use std::process::Command;

use tempfile::TempDir;

use crate::harness::*;

/// Runs `halfkey init` in a new folder, which is also its home.
fn init_under(url: &str, variables: &[(&str, &str)]) -> Outcome {
    let folder = TempDir::new().unwrap();
    let mut command = halfkey();
    command.args(["init", "--database", url, "--dir"]).arg(folder.path()).env("HOME", folder.path());
    run(command.envs(variables.iter().copied()))
}

fn init(url: &str) -> Outcome {
    init_under(url, &[])
}

/// One of a broker's commands, with another URL.
fn at(broker: &Broker, subcommand: &str, url: &str) -> Command {
    let mut command = broker.command(subcommand);
    command.env("HALFKEY_DATABASE__URL", url);
    command
}

/// Demands that `serve` stops with these words, and without the password.
#[track_caller]
fn serve_stops(broker: &Broker, url: &str, words: &str) {
    // The broker itself has the ports, so a `serve` that got past the database stops too, with other words.
    let outcome = run(&mut at(broker, "serve", url));
    outcome.fails(words);
    assert!(!outcome.stderr.contains("heron"), "{outcome:?}");
}

fn logs_in(broker: &Broker) {
    let site = broker.site();
    site.login(&mut site.user()).ok(200);
}
