//! The options of `halfkey doctor`.

use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct DoctorArgs {
    /// The halfkey.toml to check
    #[arg(long, value_name = "FILE", env = "HALFKEY_CONFIG")]
    pub(super) config: PathBuf,
    /// Put Secret keys that only the HSM knows back into their sites' arrays, as after a restore
    #[arg(long)]
    pub(super) adopt: bool,
    /// Give up Secret keys that the HSM no longer has. Accounts that hold only those are lost
    #[arg(long)]
    pub(super) retire_missing: bool,
    /// Give up Secret keys that are damaged, and have them destroyed. Accounts that hold only those are lost
    #[arg(long)]
    pub(super) retire_damaged: bool,
    /// Put a changed host of urls.login on record. Passkeys and browsers' keyrings stay with the earlier one
    #[arg(long)]
    pub(super) accept_login_host: bool,
    /// Add up the vaults' sizes again, as after deleting some by hand
    #[arg(long)]
    pub(super) recount_vaults: bool,
}
