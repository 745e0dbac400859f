//! The flags that several vault commands share.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;

use crate::agent::{Broker, Keyring};
use crate::cli::keyring::file::trusted;
use crate::cli::keyring::input;
use crate::protocol::Origin;
use crate::protocol::vault::{Recovery, RecoveryCode};

#[derive(Args)]
pub(in crate::cli::keyring) struct Place {
    /// The broker's login URL. An existing keyring knows its own
    #[arg(long, value_name = "URL")]
    broker: Option<Origin>,
    /// Trust these PEM certificates for the broker, in place of the system's
    #[arg(long, value_name = "FILE", requires = "broker")]
    ca_file: Option<PathBuf>,
}

#[derive(Args)]
pub(in crate::cli::keyring) struct Questions {
    /// Recover by five questions, which is weaker than by a printed code
    #[arg(long)]
    questions: bool,
    /// Read the five answers from this file, one on each line
    #[arg(long, value_name = "FILE")]
    answers_file: Option<PathBuf>,
}

impl Questions {
    pub(super) fn are_chosen(&self) -> bool {
        self.questions || self.answers_file.is_some()
    }

    pub(super) fn or_code(&self, code: impl FnOnce() -> anyhow::Result<RecoveryCode>) -> anyhow::Result<Recovery> {
        if self.are_chosen() {
            input::answers(self.answers_file.as_deref()).map(Recovery::Answers)
        } else {
            code().map(Recovery::Code)
        }
    }
}

impl Place {
    pub(super) fn is_given(&self) -> bool {
        self.broker.is_some()
    }

    pub(super) fn broker(self, keyring: Option<&Keyring>) -> anyhow::Result<Broker> {
        let given = self.broker.map(|origin| trusted(origin, self.ca_file)).transpose()?;
        given.or(keyring.map(Keyring::broker)).context("pass --broker URL, as on the recovery sheet")
    }
}
