//! The vaults' room, and the totals that it is judged by.

use super::{DoctorArgs, Report};
use crate::broker::vault::Budget;
use crate::config::VaultConfig;
use crate::store::{Store, VaultTotals};

const TOPIC: &str = "vault";
const WARNING_PERCENT: u64 = 75;

pub(super) async fn check(
    args: &DoctorArgs,
    config: &VaultConfig,
    store: &Store,
    report: &Report,
) -> anyhow::Result<()> {
    if args.recount_vaults {
        let tx = store.begin().await?;
        tx.unscoped::<VaultTotals>().recount().await?;
        tx.commit().await?;
        report.ok(TOPIC, "counted the vaults again");
    }
    let kept = store.unscoped::<VaultTotals>();
    let (Some(totals), true) = (kept.get().await?, kept.are_right().await?) else {
        anyhow::bail!(
            "the totals do not match the vaults, as after a change by hand. Run doctor with --recount-vaults"
        );
    };
    let (percent, VaultTotals { vaults, newest_bytes, old_bytes, .. }) =
        (Budget::new(&totals, config).percent_taken(), totals);
    let finding = format!(
        "{percent}% of the room is taken: {vaults} of {} vaults, and {newest_bytes} of {} bytes, \
        besides {old_bytes} bytes of old versions",
        config.max_vaults, config.max_bytes
    );
    if config.enabled && percent >= WARNING_PERCENT {
        let cure = "At 100% new vaults are refused. Raise vault.max_vaults or vault.max_bytes, if the disk has room";
        report.warn(TOPIC, format_args!("{finding}. {cure}"));
    } else {
        report.ok(TOPIC, finding);
    }
    Ok(())
}
