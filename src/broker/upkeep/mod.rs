//! The work that no request starts. Every node does it, and it is safe for several to at once.
//!
//! The jobs call the features, and no feature calls a job.

mod jobs;
mod runner;

#[cfg(test)]
mod tests;

pub(crate) use jobs::Upkeep;
pub(crate) use runner::{Job, RunningJobs};
