//! `halfkey backup` and `halfkey restore`. `docs/operations.md` gives the archive's format.

mod archive;
mod read;
mod settings;
mod write;

pub(super) use read::{RestoreArgs, restore};
pub(super) use write::{BackupArgs, back_up};

/// The archive's folder for the copy of the database. All else in it is laid out as in an installation.
const DATABASE: &str = "database";
