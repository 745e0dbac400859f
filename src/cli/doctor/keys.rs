//! Whether the database and the HSM agree.

use std::time::Duration;

use super::{DoctorArgs, Report};
use crate::broker::Clock;
use crate::broker::repair::{self, Adoption, Comparison};
use crate::clock;
use crate::hsm::Hsm;
use crate::store::{HsmKey, Installation, KeyKind, Reach, Store};

const TOPIC: &str = "keys";
/// Longer than the lease of a node that crashed while rotating.
const SECONDS_TO_WAIT: u32 = 90;
/// A serving broker destroys a retired key long before this.
const OVERDUE: Duration = Duration::from_mins(10);

fn name(key: &HsmKey) -> String {
    match key.kind {
        KeyKind::Secret => format!("{} (site {}, generation {})", key.label, key.owner_id, key.generation),
        kind if key.owner_id.is_nil() => format!("the installation's {} key {}", kind, key.label),
        kind => format!("the {} key {} (tenant {})", kind, key.label, key.owner_id),
    }
}

async fn adopt(store: &Store, hsm: &Hsm, key: &HsmKey, report: &Report) -> anyhow::Result<()> {
    for waited in 0..SECONDS_TO_WAIT {
        match repair::adopt(store, hsm, key, &Clock::SYSTEM).await? {
            Adoption::Done => report.ok(TOPIC, format_args!("adopted {}", name(key))),
            Adoption::Needless => report.ok(TOPIC, format_args!("{} was a rotation's new key", name(key))),
            Adoption::RotationUnderWay => {
                if waited == 0 {
                    report.ok(TOPIC, format_args!("waiting for a rotation of site {} to end", key.owner_id));
                }
                tokio::time::sleep(Duration::from_secs(1)).await;
                continue;
            }
        }
        return Ok(());
    }
    anyhow::bail!("site {} is still being rotated; run doctor with --adopt again later", key.owner_id)
}

pub(super) async fn check(
    args: &DoctorArgs,
    store: &Store,
    hsm: &Hsm,
    installation: &Installation,
    report: &mut Report,
) -> anyhow::Result<()> {
    let comparison = repair::compare(store, hsm, installation, &Clock::SYSTEM).await?;
    // Were this let through, --retire-missing would give up every key for a mistake in the config.
    anyhow::ensure!(
        comparison.agreed > 0,
        "the HSM holds none of this database's keys; point [hsm] at the right keystore or token"
    );
    check_unknown(args, store, hsm, &comparison, report).await?;
    check_faulty(args, store, &comparison, report).await?;
    for site in store.sites(Reach::EveryTenant).all().await? {
        let (length, most) = (store.keys(site.id).live().await?.len(), site.policy.max_keys);
        if length > most as usize {
            let finding = format!("site {} has {length} keys and a max_keys of {most}", site.id);
            let cure = "Raise max_keys, or rotate by hand, which destroys the excess";
            report.warn(TOPIC, format_args!("{finding}, so its scheduled rotations wait. {cure}"));
        }
    }
    for key in
        store.unscoped::<HsmKey>().retired().await?.iter().filter(|key| key.retired_at < Some(clock::now() - OVERDUE))
    {
        report.warn(
            TOPIC,
            format_args!("{} is out of use, and not yet destroyed. The log of `serve` says why", key.label),
        );
    }
    report.ok(TOPIC, format_args!("the database and the HSM agree on {} keys", comparison.agreed));
    Ok(())
}

/// The keys that only the HSM has.
async fn check_unknown(
    args: &DoctorArgs,
    store: &Store,
    hsm: &Hsm,
    comparison: &Comparison,
    report: &mut Report,
) -> anyhow::Result<()> {
    for key in &comparison.adoptable {
        if args.adopt {
            adopt(store, hsm, key, report).await?;
        } else {
            let cure = "If the database was restored, users hold keys from it. The site's scheduled rotations wait \
                        until you run doctor with --adopt, which destroys nothing";
            report.fault(TOPIC, format_args!("only the HSM knows {}. {cure}", name(key)));
        }
    }
    for key in &comparison.pending {
        if args.adopt && store.keys(key.owner_id).live().await?.len() < max_keys(store, key).await? {
            adopt(store, hsm, key, report).await?;
        } else {
            report.ok(TOPIC, format_args!("{} is from an unfinished rotation; the next one takes it over", name(key)));
        }
    }
    for label in &comparison.half_made {
        report
            .warn(TOPIC, format_args!("{label} does not work, and is not in use. A crash may have left it half made"));
    }
    for label in &comparison.orphans {
        let advice = "It is left from a crash, or belongs to a tenant or site that a restored database lacks";
        report.warn(TOPIC, format_args!("{label} belongs to nothing in the database. {advice}"));
    }
    Ok(())
}

/// The keys in use that do not work.
async fn check_faulty(
    args: &DoctorArgs,
    store: &Store,
    comparison: &Comparison,
    report: &mut Report,
) -> anyhow::Result<()> {
    let mut is_hsm_newer = !comparison.adoptable.is_empty();
    for key in comparison.missing.iter().filter(|key| key.kind == KeyKind::Secret) {
        // Once the newer keys are adopted, the sign that is left is a key past the end of its array.
        let place = store.keys(key.owner_id).live().await?.iter().position(|other| other.label == key.label);
        is_hsm_newer |= place >= Some(max_keys(store, key).await?);
    }
    let from_backup = if is_hsm_newer {
        "The HSM has keys that are newer than the database, and a backup put in its place would erase them"
    } else {
        "Restore the HSM from a backup that is no older than the database, and keep a copy of the present one"
    };
    let lost = [(&comparison.missing, true, args.retire_missing), (&comparison.damaged, false, args.retire_damaged)];
    for (keys, is_missing, may_give_up) in lost {
        let (finding, flag) =
            if is_missing { ("lacks", "--retire-missing") } else { ("has damaged", "--retire-damaged") };
        for key in keys {
            let otherwise = match key.kind {
                KeyKind::Secret if may_give_up => {
                    repair::give_up(store, key, is_missing, &Clock::SYSTEM).await?;
                    report.ok(TOPIC, format_args!("gave up {}", name(key)));
                    continue;
                }
                KeyKind::Secret if !is_missing => {
                    format!(
                        "docs/how-to/backup.md says how to take one key from an archive. If there is none, use {flag}"
                    )
                }
                KeyKind::Secret => format!("If the key is gone for good, run doctor with {flag}"),
                KeyKind::Signing => "Or rotate the tenant's signing key with revoke_older".to_owned(),
                _ => "If its tenant was deleted after the database's backup, delete it again".to_owned(),
            };
            report.fault(TOPIC, format_args!("the HSM {finding} {}. {from_backup}. {otherwise}", name(key)));
        }
    }
    for key in &comparison.misrecorded {
        let cure = "Set check_value to NULL in its row of hsm_keys, and restart `serve`, which records it anew";
        report.fault(TOPIC, format_args!("{} is sound, but the database's check value is damaged. {cure}", name(key)));
    }
    for (key, cause) in &comparison.failing {
        report.fault(TOPIC, format_args!("{} does not work: {cause}", name(key)));
    }
    Ok(())
}

async fn max_keys(store: &Store, key: &HsmKey) -> anyhow::Result<usize> {
    Ok(store.sites(Reach::EveryTenant).get(key.owner_id).await?.map_or(0, |site| site.policy.max_keys as usize))
}
