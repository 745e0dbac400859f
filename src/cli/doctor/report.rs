//! The doctor's findings.

use std::fmt::Display;

use crate::cli::output;

/// Prints each finding as it is made.
#[derive(Default)]
pub(super) struct Report {
    pub(super) faults: usize,
}

impl Report {
    fn line(mark: &str, topic: &str, finding: impl Display) {
        drop(output::print(format_args!("{mark:<8}{topic:<14}{finding}")));
    }

    pub(super) fn ok(&self, topic: &str, finding: impl Display) {
        Self::line("ok", topic, finding);
    }

    pub(super) fn warn(&self, topic: &str, finding: impl Display) {
        Self::line("warning", topic, finding);
    }

    pub(super) fn fault(&mut self, topic: &str, finding: impl Display) {
        self.faults += 1;
        Self::line("FAULT", topic, finding);
    }

    pub(super) fn check<T>(&mut self, topic: &str, outcome: anyhow::Result<T>) -> Option<T> {
        outcome.inspect_err(|cause| self.fault(topic, format_args!("{cause:#}"))).ok()
    }
}
