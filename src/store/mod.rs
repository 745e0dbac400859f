//! The database, with caches in front.
//!
//! A row is reached through its owner, as in `store.accounts(site).get(id)`: see [`scope`]. Changes go through a
//! [`Tx`], which also tells every node's caches what it changed. Logins go through the [`Gate`], which commits many
//! at once. Each feature's queries are in a file of `queries/`.

mod cache;
mod connect;
mod database;
mod error;
mod feed;
mod gate;
mod handle;
mod handle_lookup;
mod integrity;
#[path = "../../migrations/mod.rs"]
mod migrations;
mod page;
mod pool;
mod postgres;
mod queries;
mod records;
mod revocations;
mod scope;
mod snapshot;
mod tx;

pub(crate) use error::StoreError;
pub(crate) use gate::{AccountWrite, Claim, Gate, Settled, Settlement, forget_failures, read_counter, void_device};
pub(crate) use handle::Store;
pub(crate) use page::{Page, Paging};
pub(crate) use queries::accounts::AccountFilter;
pub(crate) use queries::audit::AuditFilter;
pub(crate) use queries::census::Census;
pub(crate) use queries::expired::{purge_expired, purged_table_sizes};
pub(crate) use queries::invitations::Withdrawal;
pub(crate) use queries::leases::Lease;
pub(crate) use queries::outbox::{Queue, Recent};
pub(crate) use queries::people::Unwarned;
pub(crate) use queries::usage::{Resource, Totals};
pub(crate) use records::account::{Account, Invitation, Session};
pub(crate) use records::audit::AuditEntry;
pub(crate) use records::certificate::Certificate;
pub(crate) use records::hsm_key::{HsmKey, PublicHalf};
pub(crate) use records::installation::{Installation, LoginHost};
pub(crate) use records::member::{ConsoleSession, Member, MemberInvitation};
pub(crate) use records::oidc::{ClientFailure, Grant, GrantToken, OidcClient, ProviderSession, Watch};
pub(crate) use records::outbox::Outgoing;
pub(crate) use records::person::Person;
pub(crate) use records::site::{CheckProvider, SealedKey, Site, SiteLogo, SiteRecords};
pub(crate) use records::tenant::{Tenant, Token};
pub(crate) use records::usage::{HourCounts, Limits, Quota};
pub(crate) use records::values::{Json, KeyKind, LinkKind, Share};
pub(crate) use records::vault::{Vault, VaultLocator, VaultTotals, VaultVersion};
pub(crate) use records::webhook::{WarningPass, Webhook};
pub(crate) use scope::Reach;
pub(crate) use tx::Tx;
