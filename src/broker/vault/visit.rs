//! Letting a request in to the vault.

use std::net::IpAddr;
use std::ops::Deref;
use std::sync::Arc;

use crate::broker::admission::Admission;
use crate::broker::base::{Base, Clock, Code, InstallationKeys, Rates, RequestQuota, Result, work_for};
use crate::config::{Config, VaultConfig};
use crate::fair::Party;
use crate::hsm::Hsm;
use crate::store::Store;

pub(crate) struct Vaults {
    pub(super) store: Store,
    pub(super) hsm: Hsm,
    pub(super) clock: Clock,
    pub(super) own_keys: Arc<InstallationKeys>,
    pub(super) rates: Arc<Rates>,
    pub(super) admission: Arc<Admission>,
    pub(super) config: VaultConfig,
}

impl Vaults {
    pub(in crate::broker) fn new(base: &Base, config: &Config, admission: Arc<Admission>) -> Self {
        Self {
            store: base.store.clone(),
            hsm: base.hsm.clone(),
            clock: base.clock.clone(),
            own_keys: Arc::clone(&base.own_keys),
            rates: Arc::clone(&base.rates),
            admission,
            config: config.vault,
        }
    }

    /// Fails if the vault is off, or the address has made too many requests.
    pub(crate) fn visit(&self, address: IpAddr) -> Result<VaultVisit<'_>> {
        if !self.config.enabled {
            return Err(Code::FeatureDisabled.because("This broker's vault is turned off. Ask its operator."));
        }
        self.rates.count_stranger(RequestQuota::default(), address)?;
        work_for(Party::Vault)?;
        Ok(VaultVisit { vaults: self, address })
    }
}

/// One request that has been let in. The vault's use cases are its methods.
pub(crate) struct VaultVisit<'a> {
    vaults: &'a Vaults,
    pub(super) address: IpAddr,
}

impl Deref for VaultVisit<'_> {
    type Target = Vaults;
    fn deref(&self) -> &Vaults {
        self.vaults
    }
}
