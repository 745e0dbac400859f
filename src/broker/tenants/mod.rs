//! Tenants and what they have: sites, certificates, quotas and statistics, and the audit log.

mod audit_log;
mod certificate_warnings;
mod certificates;
mod lifecycle;
mod sites;
mod usage;

#[cfg(test)]
mod tests;

pub(crate) use audit_log::{AuditLog, AuditQuery};
pub(crate) use certificate_warnings::CertificateWarnings;
pub(crate) use certificates::{CertificateState, Certificates};
pub(crate) use lifecycle::Tenants;
pub(crate) use sites::Sites;
pub(crate) use usage::{QuotaView, Step, Usage};
