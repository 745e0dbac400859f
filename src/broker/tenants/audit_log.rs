//! Reading the audit log, and letting its oldest entries go.

use crate::broker::base::{Actor, Base, Clock, Result};
use crate::config;
use crate::config::Config;
use crate::protocol::time::days;
use crate::store::{AuditEntry, AuditFilter, Page, Paging, Reach, Store};

/// A filter, with what its reader may see.
pub(crate) struct AuditQuery(Reach, AuditFilter);

impl AuditQuery {
    /// An operator may also name a tenant that has been deleted: its entries outlive it.
    pub(crate) fn new(reader: &Actor, filter: AuditFilter) -> Result<Self> {
        reader.check_filter(filter.tenant)?;
        Ok(Self(reader.reach(), filter))
    }
}

pub(crate) struct AuditLog {
    store: Store,
    clock: Clock,
    settings: config::Audit,
}

impl AuditLog {
    pub(in crate::broker) fn new(base: &Base, config: &Config) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), settings: config.audit }
    }

    pub(crate) async fn entries(
        &self,
        AuditQuery(reach, filter): &AuditQuery,
        paging: Paging,
    ) -> Result<Page<AuditEntry>> {
        Ok(self.store.audit(*reach).search(filter, paging).await?)
    }

    /// An entry goes in no other way than this.
    pub(in crate::broker) async fn purge(&self) -> Result<()> {
        match self.settings.retention_days {
            0 => Ok(()),
            kept => Ok(self.store.unscoped::<AuditEntry>().purge(self.clock.now() - days(kept)).await?),
        }
    }
}
