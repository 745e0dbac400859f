//! The room that all vaults share.
//!
//! Only newest versions decide what is refused. Old ones have the room that is left, until it is needed.

use super::{VaultVisit, Vaults};
use crate::broker::base::{AddressEvent, Code, Error, Result, TEN_MINUTES};
use crate::config::VaultConfig;
use crate::fair::Rate;
use crate::store::{Tx, Vault, VaultTotals};

/// How many vaults one write may take the old versions of. It leaves old versions in one, so the writes catch up.
const STEPS: u64 = 8;

/// What the vaults take, beside what they may.
pub(crate) struct Budget {
    vaults: u64,
    newest_bytes: u64,
    old_bytes: u64,
    max_vaults: u64,
    max_bytes: u64,
}

impl Budget {
    pub(crate) fn new(totals: &VaultTotals, config: &VaultConfig) -> Self {
        let [vaults, newest_bytes, old_bytes] =
            [totals.vaults, totals.newest_bytes, totals.old_bytes].map(|total| total.max(0).unsigned_abs());
        Self { vaults, newest_bytes, old_bytes, max_vaults: config.max_vaults, max_bytes: config.max_bytes }
    }

    /// The last tenth is for the vaults that exist to grow into.
    fn shared_bytes(&self) -> u64 {
        self.max_bytes - self.max_bytes / 10
    }

    fn is_crowded(&self) -> bool {
        self.old_bytes > 0 && self.newest_bytes + self.old_bytes > self.shared_bytes()
    }

    fn fits_new_vault(&self, bytes: u64) -> bool {
        self.vaults < self.max_vaults && self.newest_bytes + bytes <= self.shared_bytes()
    }

    /// Of the room for new vaults, by whichever limit is nearer. It is rounded up, so a full budget never shows 99.
    pub(crate) fn percent_taken(&self) -> u64 {
        let percent = |taken: u64, most| if taken >= most { 100 } else { (taken * 100).div_ceil(most) };
        percent(self.vaults, self.max_vaults).max(percent(self.newest_bytes, self.shared_bytes()))
    }
}

fn uncounted() -> Error {
    Error::damaged("the vaults' totals are missing")
}

/// Every change to a vault's size or locators holds this lock. It is taken after the vault's own.
pub(super) async fn lock_totals(tx: &Tx) -> Result<VaultTotals> {
    tx.unscoped::<VaultTotals>().lock().await?.ok_or_else(uncounted)
}

impl Vaults {
    pub(crate) async fn budget(&self) -> Result<Budget> {
        Ok(Budget::new(&self.store.unscoped::<VaultTotals>().get().await?.ok_or_else(uncounted)?, &self.config))
    }

    /// Drops old versions while they are in the way, from the vaults that have the most.
    pub(super) async fn make_room(&self, totals: &VaultTotals) -> Result<()> {
        if !Budget::new(totals, &self.config).is_crowded() {
            return Ok(());
        }
        for id in self.store.unscoped::<Vault>().with_most_old_bytes(STEPS).await? {
            let tx = self.store.begin().await?;
            let Some(mut vault) = tx.vault(id).lock_row().await? else { continue };
            let mut totals = lock_totals(&tx).await?;
            // Another write may have made the room meanwhile.
            if !Budget::new(&totals, &self.config).is_crowded() {
                break;
            }
            tx.vault_versions(id).drop_up_to(vault.version - 1).await?;
            totals.old_bytes -= std::mem::take(&mut vault.old_bytes);
            tx.save(&vault).await?;
            tx.save(&totals).await?;
            tx.commit().await?;
        }
        Ok(())
    }
}

impl VaultVisit<'_> {
    /// Admits `added` more bytes of a newest version, and counts them against the address.
    pub(super) fn admit_growth(&self, totals: &VaultTotals, is_new: bool, added: u64) -> Result<()> {
        let budget = Budget::new(totals, &self.config);
        if added == 0 {
            return Ok(());
        }
        if is_new && !budget.fits_new_vault(added) {
            return Err(Code::Forbidden.because("This broker has no room for another vault. Ask its operator."));
        }
        if budget.newest_bytes + added > budget.max_bytes {
            return Err(Code::Forbidden.because("This broker has no room for a vault to grow. Ask its operator."));
        }
        let (rate, added) = (Rate { most: self.config.bytes_per_address, within: TEN_MINUTES }, added.try_into());
        let (event, what) = (AddressEvent::VaultByte, "new bytes for vaults");
        self.rates.count_many_for_address(event, added.unwrap_or(u32::MAX), self.address, rate, what)
    }
}
