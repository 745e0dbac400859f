//! The use cases that only admins have.

mod certificates;
mod policy;
mod preview;
mod sites;
mod tenants;
mod tokens;

pub(crate) use certificates::CertificateState;
pub(crate) use preview::KeyView;
pub(super) use sites::lock_site;
pub(super) use tenants::lock_tenant;
pub(super) use tokens::new_token;
